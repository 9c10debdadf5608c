//! Ties the easel, the shelf, the stage and the speaker together.
//!
//! Any thread may call. Whatever reads or writes files does so without holding the easel, so it can
//! run in the background while the canvas is drawn and touched.

mod staging;

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use serde::Serialize;
use tonebrush_device::Status;
use tonebrush_score::{Beats, Composition, Metre, PieceId, Seconds, format};
use tonebrush_stage::Stage;
use tonebrush_synth::{Engine, Instrument};

pub use self::staging::{Kept, Question, StageReport};
use crate::autosave::Autosave;
use crate::canvas;
use crate::easel::{Easel, NoteDetails};
use crate::error::Error;
use crate::output::Output;
use crate::settings::Settings;
use crate::shelf::{Card, Key, Opened, Shelf};

/// The whole app, less its screen. Dropping it saves what is unsaved and closes the speaker.
pub struct Studio {
    easel: Mutex<Easel>,
    shelf: Shelf,
    autosave: Arc<Autosave>,
    output: Output,
    stage: OnceLock<Stage>,
    home: PathBuf,
    notices: Mutex<Vec<String>>,
}

/// All that the controls around the canvas show.
#[derive(Debug, Serialize)]
pub struct State {
    /// The key under which the open piece is in the library, or will be once it is edited.
    key: String,
    title: String,
    /// Whether it is an example that has not been changed.
    is_example: bool,
    note_count: usize,
    /// The beat and row of the first note.
    opening: Option<[f64; 2]>,
    bpm: f64,
    metre: Metre,
    bar_beats: f64,
    rows: [f64; 2],
    can_undo: bool,
    can_redo: bool,
    is_playing: bool,
    is_saving: bool,
    save_failure: Option<String>,
    speaker_failure: Option<String>,
    brush: usize,
    settings: Settings,
    selection: Option<NoteDetails>,
}

impl Studio {
    /// Opens the data folder `home` at the piece that was open last. The speaker starts closed.
    pub fn open(home: &Path, speaker_stand_in: Option<PathBuf>) -> Result<Self, Error> {
        let (autosave, output) = (
            Arc::new(Autosave::spawn(home)?),
            Output::new(speaker_stand_in)?,
        );
        let (shelf, settings) = (Shelf::new(home, autosave.clone()), Settings::load(home));
        let last = settings
            .open
            .as_ref()
            .and_then(|key| key.parse().ok())
            .map(|key| shelf.reopen(key));

        let easel = Mutex::new(Easel::new(
            settings,
            output.engine().clone(),
            autosave.clone(),
        ));
        let studio = Self {
            easel,
            shelf,
            autosave,
            output,
            stage: OnceLock::new(),
            home: home.into(),
            notices: Mutex::default(),
        };
        if let Some((opened, notice)) = last {
            studio.take_up(opened, notice);
        }
        Ok(studio)
    }

    /// The open piece. Hold it briefly.
    pub fn easel(&self) -> MutexGuard<'_, Easel> {
        self.easel.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// What plays the open piece.
    pub fn engine(&self) -> &Engine {
        self.output.engine()
    }

    /// Plays from the playhead, or from the start if nothing lies after the playhead.
    pub fn play(&self) {
        if self.engine().playhead() >= self.easel().piece().notes.end() {
            self.engine().seek(Beats(0.0));
        }
        self.engine().play();
    }

    /// Moves the playhead, as far as a piece can reach.
    pub fn seek(&self, to: Beats) {
        let last = self
            .easel()
            .piece()
            .tempo
            .beat_at(Seconds(tonebrush_score::MAX_SECONDS));
        self.engine().seek(to.clamp(Beats(0.0), last));
    }

    /// The app has come into sight.
    pub fn wake(&self) {
        self.output.open();
    }

    /// The app has gone out of sight, and may be killed: returns once everything is on the disk.
    pub fn sleep(&self) {
        self.easel().end_slide();
        let told = match self.close_stage() {
            Ok(kept) => kept.map(|_| {
                "recording stopped when the app was left, and the take is on the canvas".into()
            }),
            Err(error) => Some(error.to_string()),
        };
        self.notify(told);
        self.output.close();
        self.autosave.flush();
    }

    /// How things stand.
    pub fn state(&self) -> State {
        let (easel, speaker) = (self.easel(), self.output.status());
        let piece = easel.piece();
        State {
            key: easel.id().to_string(),
            title: piece.title.clone(),
            is_example: easel
                .settings()
                .open
                .as_ref()
                .is_some_and(|key| matches!(key.parse(), Ok(Key::Example(_)))),
            note_count: piece.notes.len(),
            opening: piece
                .notes
                .first()
                .map(|note| [note.start.0, canvas::row_of(note)]),
            bpm: piece.tempo.opening_bpm(),
            metre: piece.metre,
            bar_beats: piece.metre.bar().0,
            rows: [*easel.grid().rows.start(), *easel.grid().rows.end()],
            can_undo: easel.history().can_undo(),
            can_redo: easel.history().can_redo(),
            is_playing: self.engine().is_playing(),
            is_saving: self.autosave.is_saving(),
            save_failure: self.autosave.failure(),
            speaker_failure: if let Status::Unavailable(cause) = speaker {
                Some(cause.to_string())
            } else {
                None
            },
            brush: easel.instrument().index(),
            settings: easel.settings().clone(),
            selection: easel.details(),
        }
    }

    /// What the user has yet to be told about files and takes.
    pub fn take_notices(&self) -> Vec<String> {
        std::mem::take(&mut self.notices.lock().unwrap_or_else(PoisonError::into_inner))
    }

    /// Everything that can be opened. Reads every file.
    pub fn cards(&self) -> Result<Vec<Card>, Error> {
        self.shelf.cards()
    }

    /// Starts an empty piece. It enters the library with its first edit.
    pub fn new_piece(&self) {
        self.take_up(Opened::blank(), None);
    }

    /// Opens a piece by its card's key. An example becomes a copy in the library when it is edited.
    pub fn open_piece(&self, key: &str) -> Result<(), Error> {
        let key = key.parse()?;
        if !matches!(&key, Key::Piece(id) if self.is_open(id)) {
            self.take_up(
                Opened {
                    piece: self.shelf.load(&key)?,
                    key,
                },
                None,
            );
        }
        Ok(())
    }

    /// Adds a composition or MIDI file from elsewhere to the library, and opens it.
    pub fn import(&self, file_name: &str, bytes: &[u8]) -> Result<(), Error> {
        let mut reading = format::read(bytes).map_err(|cause| Error::Unreadable {
            name: file_name.into(),
            cause,
        })?;
        reading.name_after(Path::new(file_name));
        let notices = reading
            .warnings
            .iter()
            .map(|warning| format!("“{file_name}” is open, but {warning}"));
        self.take_up(self.shelf.add(reading.composition), notices);
        Ok(())
    }

    /// The open piece as a file.
    pub fn export(&self) -> Vec<u8> {
        let piece = self.easel().piece().clone();
        format::write(&piece)
    }

    /// The open piece as a MIDI file.
    pub fn export_midi(&self) -> Vec<u8> {
        let piece = self.easel().piece().clone();
        format::write_midi(&piece)
    }

    /// Names a piece of the library.
    pub fn rename_piece(&self, key: &str, title: &str) -> Result<(), Error> {
        let id = key.to_owned().try_into()?;
        if self.is_open(&id) {
            self.easel().rename(title)
        } else {
            self.shelf.rename(&id, title)
        }
    }

    /// Adds a copy of a piece or an example to the library.
    pub fn duplicate_piece(&self, key: &str, title: &str) -> Result<(), Error> {
        self.shelf.add(Composition {
            title: title.into(),
            ..self.shelf.load(&key.parse()?)?
        });
        Ok(())
    }

    /// Moves a piece to the trash. If it is the open one, an empty piece takes its place.
    pub fn delete_piece(&self, key: &str) -> Result<(), Error> {
        let id = key.to_owned().try_into()?;
        self.shelf.delete(&id)?;
        if self.is_open(&id) {
            self.new_piece();
        }
        Ok(())
    }

    /// Brings a piece back from the trash, and opens it if the easel holds nothing.
    pub fn restore_piece(&self, key: &str) -> Result<(), Error> {
        self.shelf.restore(&key.to_owned().try_into()?)?;
        if *self.easel().piece() == Composition::default() {
            // A damaged piece is back all the same, and its card says why it does not open.
            self.open_piece(key).ok();
        }
        Ok(())
    }

    fn is_open(&self, id: &PieceId) -> bool {
        self.easel().id() == id
    }

    fn take_up(&self, opened: Opened, notices: impl IntoIterator<Item = String>) {
        self.notify(notices);
        self.notify(Instrument::warnings_for(&opened.piece));
        self.easel().take_up(opened);
    }

    fn notify(&self, notices: impl IntoIterator<Item = String>) {
        self.notices
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .extend(notices);
    }
}

impl Drop for Studio {
    fn drop(&mut self) {
        // A take that fits no painting cannot be kept, and there is nobody left to tell.
        self.close_stage().ok();
    }
}
