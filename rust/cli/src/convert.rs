//! `tonebrush convert`

use std::io::BufWriter;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use tonebrush_score::format::{self, EXTENSION};
use tonebrush_score::{Composition, PendingFile};

use crate::painting;
use crate::score_in::{self, Score};

#[derive(clap::Args)]
pub struct Options {
    /// A composition, a MIDI file or numbered notation
    score: PathBuf,
    /// The file to write: .tonebrush, .mid, .txt for numbered notation, or .png for a picture
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

pub fn run(Options { score, output }: &Options) -> Result<()> {
    let is_a = |wanted: &str| {
        output
            .extension()
            .is_some_and(|found| found.eq_ignore_ascii_case(wanted))
    };
    if is_a("png") {
        return painting::draw(&score_in::read(score)?).write(output);
    }
    ensure!(
        is_score(output),
        "{}: the name must end in .{EXTENSION}, .mid, .txt or .png",
        output.display()
    );

    let score = Score::open(score)?;
    let Some(audio) = score.audio()?.filter(|_| is_a(EXTENSION)) else {
        return write(&score.piece, output);
    };
    let bundle = || {
        let pending = PendingFile::new(output)?;
        format::write_bundle(&score.piece, audio, BufWriter::new(pending.file()))?;
        pending.finish()
    };
    bundle().with_context(|| format!("{}: it cannot be written", output.display()))
}

/// Whether [`write`] knows the format that `path` names.
pub fn is_score(path: &Path) -> bool {
    writer_for(path).is_some()
}

pub fn write(piece: &Composition, output: &Path) -> Result<()> {
    let (bytes, warnings) = writer_for(output).unwrap_or(composition)(piece);
    warnings
        .iter()
        .for_each(|warning| score_in::warn(output, warning));
    PendingFile::write(output, &bytes)
        .with_context(|| format!("{}: it cannot be written", output.display()))
}

/// A file's contents, and warnings of what it cannot hold.
type Written = (Vec<u8>, Vec<String>);

fn writer_for(path: &Path) -> Option<fn(&Composition) -> Written> {
    match path.extension()?.to_ascii_lowercase().to_str()? {
        EXTENSION => Some(composition),
        "mid" | "midi" => Some(|piece| (format::write_midi(piece), Vec::new())),
        "txt" => Some(|piece| {
            let (text, warnings) = format::write_numbered(piece);
            (text.into(), warnings)
        }),
        _ => None,
    }
}

fn composition(piece: &Composition) -> Written {
    (format::write(piece), Vec::new())
}
