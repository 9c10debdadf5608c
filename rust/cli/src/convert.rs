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
    /// The file to write: .tonebrush
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

pub fn run(Options { score, output }: &Options) -> Result<()> {
    ensure!(
        is_composition(output),
        "{}: the name must end in .{EXTENSION}",
        output.display()
    );
    write(&score_in::read(score)?, output)
}

pub fn is_composition(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case(EXTENSION))
}

pub fn write(piece: &Composition, output: &Path) -> Result<()> {
    PendingFile::write(output, &format::write(piece))
        .with_context(|| format!("{}: it cannot be written", output.display()))
}
