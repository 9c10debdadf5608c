//! Reads the score that a command is given.

use std::fmt::Display;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result};
use tempfile::TempDir;
use tonebrush_score::{Composition, Library, format};
use tonebrush_synth::{Instrument, Track};

/// A piece, with the file of its backing if that could be found.
pub struct Score {
    pub piece: Composition,
    audio: Option<PathBuf>,
    /// Holds what came out of a bundle.
    _unpacked: Option<TempDir>,
}

impl From<Composition> for Score {
    fn from(piece: Composition) -> Self {
        Self {
            piece,
            audio: None,
            _unpacked: None,
        }
    }
}

impl Score {
    /// Reads a score and finds its recording: inside it, or in the data folder that it lies in.
    pub fn open(path: &Path) -> Result<Self> {
        let piece = read(path)?;
        let Some(backing) = &piece.backing else {
            return Ok(piece.into());
        };

        let unpacked = tempfile::tempdir().context("there is no temporary folder")?;
        let is_inside = format::unpack(path, &backing.audio, |file| {
            Library::at(unpacked.path()).keep_audio(file)
        });
        let home = if is_inside.with_context(|| path.display().to_string())? {
            unpacked.path().into()
        } else {
            path.with_file_name("..")
        };
        let audio =
            Some(Library::at(&home).audio_path(&backing.audio)).filter(|audio| audio.exists());
        if audio.is_none() {
            warn(
                path,
                format!(
                    "its recording “{}” is not in it, and is left out",
                    backing.name
                ),
            );
        }
        Ok(Self {
            piece,
            audio,
            _unpacked: Some(unpacked),
        })
    }

    pub fn audio(&self) -> Result<Option<File>> {
        Ok(self.audio.as_ref().map(File::open).transpose()?)
    }

    /// Decodes the recording.
    pub fn track(&self) -> Result<Option<Arc<Track>>> {
        let Some((backing, path)) = self.piece.backing.as_ref().zip(self.audio.as_ref()) else {
            return Ok(None);
        };
        let track =
            Track::open(backing.audio.clone(), path).with_context(|| backing.name.clone())?;
        Ok(Some(track.into()))
    }
}

/// Reads a score, and prints its warnings.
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
