//! Ties the easel, the shelf, the stage and the speaker together.
//!
//! Any thread may call. Whatever reads or writes files does so without holding the easel, so it can
//! run in the background while the canvas is drawn and touched.

mod backup;
mod files;
mod presets;
mod room;
mod sounds;
mod staging;
mod state;
mod taping;

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use tonebrush_score::{Composition, Library, PieceId, Stored};
use tonebrush_stage::Stage;
use tonebrush_synth::Engine;

pub use self::files::{Format, Imported, Progress};
pub use self::presets::SavedPreset;
pub(crate) use self::sounds::levelled;
pub use self::sounds::{Catalogue, Fit, Offer};
pub use self::staging::{Kept, Question, StageReport};
pub use self::state::State;
use self::taping::Tape;
pub use self::taping::Taping;
use crate::autosave::Autosave;
use crate::cabinet::Cabinet;
use crate::deck::Deck;
use crate::easel::Easel;
use crate::error::Error;
use crate::output::Output;
use crate::settings::Settings;
use crate::shelf::{Card, Key, Opened, Shelf};

const CUT_OFF: &str =
    "Tonebrush was stopped before it had finished saving, so your last changes may be missing";
const SETTINGS_LOST: &str =
    "the settings were damaged, so they have started afresh. Your pieces are not affected";
const FORKED: &str = "a piece was changed by another window or program, so your changes go on in a copy. Both are in the library";

/// The whole app, less its screen. Dropping it saves what is unsaved and closes the speaker.
pub struct Studio {
    easel: Mutex<Easel>,
    shelf: Shelf,
    library: Library,
    deck: Arc<Deck>,
    tape: Mutex<Option<Tape>>,
    progress: Progress,
    autosave: Arc<Autosave>,
    output: Output,
    stage: OnceLock<Stage>,
    home: PathBuf,
    notices: Mutex<Vec<String>>,
}

impl Studio {
    /// Opens the data folder `home` at the piece that was open last. The speaker starts closed.
    pub fn open(home: &Path, speaker_stand_in: Option<PathBuf>) -> Result<Self, Error> {
        let (autosave, output) = (
            Arc::new(Autosave::spawn(home)?),
            Output::new(speaker_stand_in)?,
        );
        let (shelf, settings) = (Shelf::new(home, autosave.clone()), Settings::load(home));
        let mishaps = [
            autosave.was_cut_off().then_some(CUT_OFF),
            settings.is_none().then_some(SETTINGS_LOST),
        ];
        let mut notices = Vec::from_iter(mishaps.into_iter().flatten().map(String::from));
        let settings = settings.unwrap_or_default();
        let named = settings.open.as_ref().and_then(|key| key.parse().ok());
        // A mishap may have cost the settings the name of the piece.
        let last = named.or_else(|| shelf.latest().filter(|_| !notices.is_empty()));
        let last = last.map(|key| shelf.reopen(&key));

        let library = Library::at(home);
        let (deck, swept) = (
            Deck::new(library.clone(), output.engine().clone()),
            library.clone(),
        );
        // What cannot be swept away now is tried again the next time.
        std::thread::Builder::new()
            .name("sweeper".into())
            .spawn(move || swept.sweep())?;

        let (cabinet, warnings) =
            Cabinet::open(library.clone(), output.engine().clone(), autosave.clone());
        notices.extend(warnings);
        let easel = Mutex::new(Easel::new(
            settings,
            cabinet,
            output.engine().clone(),
            autosave.clone(),
            deck.clone(),
        ));
        let studio = Self {
            easel,
            shelf,
            library,
            deck,
            tape: Mutex::default(),
            progress: Progress::default(),
            autosave,
            output,
            stage: OnceLock::new(),
            home: home.into(),
            notices: Mutex::new(notices),
        };
        let has_four = studio.easel().settings().four_speakers;
        studio.set_four_speakers(has_four);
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

    /// The open piece as it stands, to be looked at without holding the easel.
    pub fn snapshot(&self) -> Composition {
        self.easel().piece().clone()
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
        self.follow_forks();
        self.autosave.flush();
    }

    /// What the user has yet to be told about files and takes.
    pub fn take_notices(&self) -> Vec<String> {
        self.follow_forks();
        std::mem::take(&mut self.notices.lock().unwrap_or_else(PoisonError::into_inner))
    }

    /// Everything that can be opened. Reads every file.
    pub fn cards(&self) -> Result<Vec<Card>, Error> {
        self.shelf.cards()
    }

    /// The pieces in the trash. Reads every file.
    pub fn deleted_cards(&self) -> Result<Vec<Card>, Error> {
        self.shelf.deleted_cards()
    }

    /// Starts an empty piece. It enters the library with its first edit.
    pub fn new_piece(&self) {
        self.take_up(Opened::blank(), None);
    }

    /// Opens a piece by its card's key. An example becomes a copy in the library when it is edited.
    pub fn open_piece(&self, key: &str) -> Result<(), Error> {
        let key = key.parse()?;
        if !matches!(&key, Key::Piece(id) if self.is_open(id)) {
            let (opened, notice) = self.shelf.load_or_recover(&key)?;
            self.take_up(opened, notice);
        }
        Ok(())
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
            ..self.shelf.load(&key.parse()?)?.piece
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
        let id = self
            .library
            .bring_back(Stored::Piece, &key.to_owned().try_into()?)?;
        if *self.easel().piece() == Composition::default() {
            // A damaged piece is back all the same, and its card says why it does not open.
            if let Ok(opened) = self.shelf.load(&Key::Piece(id)) {
                self.take_up(opened, None);
            }
        }
        Ok(())
    }

    fn is_open(&self, id: &PieceId) -> bool {
        self.easel().id() == *id
    }

    fn follow_forks(&self) {
        if self.autosave.take_has_forked() {
            self.easel().remember_as_open();
            self.notify([FORKED.into()]);
        }
    }

    fn take_up(&self, opened: Opened, notices: impl IntoIterator<Item = String>) {
        self.notify(notices);
        let (piece, mut easel) = (opened.piece.clone(), self.easel());
        easel.take_up(opened);
        let orchestra = easel.orchestra().clone();
        drop(easel);
        self.notify(orchestra.warnings_for(&piece));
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
