//! `tonebrush beats`

use std::io::{Write, stdout};
use std::path::PathBuf;

use anyhow::{Context, Result};
use serde_json::json;
use tonebrush_compose::Beat;
use tonebrush_score::Pitch;

use crate::audio_in;

#[derive(clap::Args)]
pub struct Options {
    /// A WAV, FLAC, MP3, Ogg, Opus, M4A, AIFF, CAF or WebM recording
    audio: PathBuf,
    /// Print {"bpm", "first_beat", "tonic", "mode"}
    #[arg(long)]
    json: bool,
}

pub fn run(Options { audio, json }: &Options) -> Result<()> {
    let track = audio_in::read(audio)?;
    let found = Beat::of(track.rate(), track.mono_blocks());
    let Beat {
        bpm,
        first_beat,
        key,
        ..
    } = found.with_context(|| audio.display().to_string())?;

    let mode = if key.is_minor() { "minor" } else { "major" };
    let text = match json {
        true => json!({"bpm": bpm, "first_beat": first_beat, "tonic": key.tonic, "mode": mode})
            .to_string(),
        false => {
            let tonic = key.letter_of(Pitch(key.tonic.into()));
            format!(
                "{bpm} beats a minute from {:.3} s on, in {tonic} {mode}",
                first_beat.0
            )
        }
    };
    Ok(writeln!(stdout(), "{text}")?)
}
