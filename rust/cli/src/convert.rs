//! `tonebrush convert`

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use tonebrush_score::format::{self, EXTENSION};
use tonebrush_score::{Composition, PendingFile};

use crate::score_in;

#[derive(clap::Args)]
pub struct Options {
    /// A composition or a MIDI file
    score: PathBuf,
    /// The file to write: .tonebrush or .mid
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

pub fn run(Options { score, output }: &Options) -> Result<()> {
    ensure!(
        is_score(output),
        "{}: the name must end in .{EXTENSION} or .mid",
        output.display()
    );
    write(&score_in::read(score)?, output)
}

/// Whether [`write`] knows the format that `path` names.
pub fn is_score(path: &Path) -> bool {
    writer_for(path).is_some()
}

pub fn write(piece: &Composition, output: &Path) -> Result<()> {
    let write = writer_for(output).unwrap_or(format::write);
    PendingFile::write(output, &write(piece))
        .with_context(|| format!("{}: it cannot be written", output.display()))
}

fn writer_for(path: &Path) -> Option<fn(&Composition) -> Vec<u8>> {
    match path.extension()?.to_ascii_lowercase().to_str()? {
        EXTENSION => Some(format::write),
        "mid" | "midi" => Some(format::write_midi),
        _ => None,
    }
}
