//! `tonebrush accompany`

use std::path::PathBuf;

use anyhow::{Context, Result};
use tonebrush_compose::Style;

use crate::{convert, score_in};

#[derive(clap::Args)]
pub struct Options {
    /// A composition, a MIDI file, MusicXML, ABC or numbered notation
    score: PathBuf,
    #[arg(long, value_name = "NAME", default_value = "pop", help = format!("One of {}", styles()))]
    style: String,
    /// The file to write: .tonebrush, .mid, or .txt for numbered notation
    #[arg(short, long, value_name = "SCORE")]
    output: PathBuf,
}

pub fn run(
    Options {
        score,
        style,
        output,
    }: &Options,
) -> Result<()> {
    let unknown = || format!("there is no style “{style}”; the styles are {}", styles());
    let style = Style::named(style).with_context(unknown)?;
    convert::check_score_name(output)?;

    let (name, score) = (|| score.display().to_string(), score_in::read(score)?);
    let edits = tonebrush_compose::accompany(&score.piece, style).with_context(name)?;
    convert::write_score(&score.edited(edits).with_context(name)?, output)
}

fn styles() -> String {
    Vec::from_iter(Style::all().iter().map(Style::id)).join(", ")
}
