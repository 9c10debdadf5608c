//! `tonebrush convert`

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use tonebrush_score::PendingFile;
use tonebrush_score::format::{self, EXTENSION};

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
    let is_composition = output
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case(EXTENSION));
    ensure!(
        is_composition,
        "{}: the name must end in .{EXTENSION}",
        output.display()
    );
    let file = format::write(&score_in::read(score)?);
    PendingFile::write(output, &file)
        .with_context(|| format!("{}: it cannot be written", output.display()))
}
