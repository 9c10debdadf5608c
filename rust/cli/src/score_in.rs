//! Reads the score that a command is given.

use std::fmt::Display;
use std::path::Path;

use anyhow::{Context, Result};
use tonebrush_score::{Composition, format};
use tonebrush_synth::Instrument;

/// Reads a composition or a MIDI file, and prints its warnings.
pub fn read(path: &Path) -> Result<Composition> {
    let mut reading = format::read_file(path).with_context(|| path.display().to_string())?;
    reading.name_after(path);
    for warning in reading
        .warnings
        .iter()
        .chain(&Instrument::warnings_for(&reading.composition))
    {
        warn(path, warning);
    }
    Ok(reading.composition)
}

pub fn warn(path: &Path, warning: impl Display) {
    eprintln!("warning: {}: {warning}", path.display());
}
