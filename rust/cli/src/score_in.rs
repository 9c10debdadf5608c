//! Reads the score that a command is given.

use std::fmt::Display;
use std::fs::File;
use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, bail};
use tonebrush_score::format::{self, ReadError, Reading};
use tonebrush_score::{AudioId, Composition, History, Library, Operation, Timbre};
use tonebrush_sensor::signal::Signal;
use tonebrush_synth::{ExportSettings, Mixdown, Orchestra, Track};

use crate::files::Files;

/// A piece, with those of its files that could be found.
#[derive(Clone)]
pub struct Score {
    pub piece: Composition,
    pub files: Files,
}

impl From<Composition> for Score {
    fn from(piece: Composition) -> Self {
        Self {
            piece,
            files: Files::default(),
        }
    }
}

impl Score {
    /// Reads a score and finds its files: inside it, or in the data folder that it lies in.
    pub fn open(path: &Path) -> Result<Self> {
        Self::of(format::read_file(path), path)
    }

    /// The same, of the file at `path` once it has been read.
    pub fn of(reading: Result<Reading, ReadError>, path: &Path) -> Result<Self> {
        let name = || path.display().to_string();
        let mut reading = match reading {
            Err(ReadError::Text(_) | ReadError::WrongKind(_)) if Signal::is_evidently_one(path) => {
                bail!(
                    "{}: it is a recording of a sensor, which `tonebrush sonify` plays",
                    name()
                )
            }
            reading => reading.with_context(name)?,
        };
        reading.name_after(path);
        reading
            .warnings
            .iter()
            .for_each(|warning| warn(path, warning));

        let (piece, mut files) = (reading.composition, Files::default());
        let beside = Library::at(&path.with_file_name(".."));
        for (_, design) in piece.instruments.iter() {
            if let Timbre::SoundFont { font, .. } = &design.timbre {
                files.place(font.clone(), beside.audio_path(font));
            }
        }
        for (audio, _) in piece.recordings() {
            let unpacked = Library::at(&files.scratch()?);
            let is_inside = format::unpack(path, &audio, |file| unpacked.keep_audio(file))
                .with_context(name)?;
            let place = if is_inside { &unpacked } else { &beside }.audio_path(&audio);
            files.place(audio, place);
        }
        Ok(Self { piece, files })
    }

    /// The same, once it has printed what will not be heard as it was meant. `path` is where it is from.
    pub fn warned(self, path: &Path) -> Self {
        let missing = self
            .piece
            .backings()
            .filter(|it| !self.files.path_of(&it.audio).exists());
        missing.for_each(|it| {
            warn(
                path,
                format!("its recording “{}” is not in it, and is left out", it.name),
            )
        });
        self.orchestra()
            .warnings_for(&self.piece)
            .iter()
            .for_each(|warning| warn(path, warning));
        self
    }

    pub fn orchestra(&self) -> Orchestra {
        Orchestra::default().with(&self.piece.instruments, |file| self.files.path_of(file))
    }

    pub fn mixdown(&self, settings: ExportSettings) -> Result<Mixdown> {
        let (piece, orchestra) = (self.piece.clone(), self.orchestra());
        Ok(Mixdown::new(piece, orchestra, self.tracks()?, settings))
    }

    /// Those of the piece's recordings that are here.
    pub fn recordings(&self) -> Vec<(AudioId, File)> {
        let open = |(audio, _)| {
            File::open(self.files.path_of(&audio))
                .ok()
                .map(|file| (audio, file))
        };
        self.piece
            .recordings()
            .into_iter()
            .filter_map(open)
            .collect()
    }

    /// Decodes those of the backings that are here.
    pub fn tracks(&self) -> Result<Vec<Arc<Track>>> {
        let mut tracks: Vec<Arc<Track>> = Vec::new();
        for backing in self.piece.backings() {
            let path = self.files.path_of(&backing.audio);
            if path.exists() && tracks.iter().all(|it| *it.id() != backing.audio) {
                let track = Track::open(backing.audio.clone(), &path);
                tracks.push(track.with_context(|| backing.name.clone())?.into());
            }
        }
        Ok(tracks)
    }

    /// The same score after `edits`.
    pub fn edited(self, edits: impl IntoIterator<Item = impl Into<Operation>>) -> Result<Self> {
        let mut history = History::new(self.piece);
        history.perform_all(edits)?;
        let piece = history.composition().clone();
        Ok(Self { piece, ..self })
    }
}

/// Reads a score, and prints its warnings.
pub fn read(path: &Path) -> Result<Score> {
    Ok(Score::open(path)?.warned(path))
}

pub fn warn(path: &Path, warning: impl Display) {
    eprintln!("warning: {}: {warning}", path.display());
}
