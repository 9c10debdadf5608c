//! Saves pieces, instruments and settings on a thread of its own, soon after they change.
//!
//! What could not be saved stays in memory and is tried again, even once another piece is open.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use tonebrush_score::{Composition, Design, InstrumentId, Library, PieceId};

use crate::settings::Settings;

/// Edits within this time share one save.
const GATHER: Duration = Duration::from_millis(250);
const RETRY: Duration = Duration::from_secs(2);

#[derive(Default)]
struct Unsaved {
    pieces: BTreeMap<PieceId, Arc<Composition>>,
    /// `None` for one that is deleted.
    designs: BTreeMap<InstrumentId, Option<Arc<Design>>>,
    settings: Option<Settings>,
    failure: Option<String>,
}

struct Store {
    home: PathBuf,
    unsaved: Mutex<Unsaved>,
    /// Held while writing, so that an older snapshot never lands on a newer one.
    disk: Mutex<()>,
}

/// Dropping it saves what is left.
pub(crate) struct Autosave {
    store: Arc<Store>,
    wake: SyncSender<()>,
}

impl Autosave {
    pub(crate) fn spawn(home: &Path) -> io::Result<Self> {
        let store = Arc::new(Store {
            home: home.into(),
            unsaved: Mutex::default(),
            disk: Mutex::default(),
        });
        let (wake, woken) = sync_channel(1);
        let shared = store.clone();
        std::thread::Builder::new()
            .name("autosave".into())
            .spawn(move || shared.serve(&woken))?;
        Ok(Self { store, wake })
    }

    pub(crate) fn save_piece(&self, id: &PieceId, piece: &Composition) {
        self.store
            .unsaved()
            .pieces
            .insert(id.clone(), Arc::new(piece.clone()));
        self.wake.try_send(()).ok();
    }

    pub(crate) fn save_design(&self, id: &InstrumentId, design: Option<Arc<Design>>) {
        self.store.unsaved().designs.insert(id.clone(), design);
        self.wake.try_send(()).ok();
    }

    pub(crate) fn save_settings(&self, settings: &Settings) {
        self.store.unsaved().settings = Some(settings.clone());
        self.wake.try_send(()).ok();
    }

    /// Writes everything now, on the caller's thread.
    pub(crate) fn flush(&self) {
        self.store.write();
    }

    /// The pieces that are newer than their files.
    pub(crate) fn unsaved_pieces(&self) -> BTreeMap<PieceId, Arc<Composition>> {
        self.store.unsaved().pieces.clone()
    }

    pub(crate) fn is_saving(&self) -> bool {
        let unsaved = self.store.unsaved();
        !unsaved.pieces.is_empty() || !unsaved.designs.is_empty()
    }

    /// Why the last try to save a piece or an instrument failed, if it did.
    pub(crate) fn failure(&self) -> Option<String> {
        self.store.unsaved().failure.clone()
    }
}

impl Drop for Autosave {
    fn drop(&mut self) {
        self.flush();
    }
}

impl Store {
    fn serve(&self, woken: &Receiver<()>) {
        let mut patience = Duration::MAX;
        while woken.recv_timeout(patience) != Err(RecvTimeoutError::Disconnected) {
            std::thread::sleep(GATHER);
            patience = if self.write() { Duration::MAX } else { RETRY };
        }
    }

    /// Returns whether everything was written.
    fn write(&self) -> bool {
        let _disk = self.disk.lock().unwrap_or_else(PoisonError::into_inner);
        // Taken together, so that the settings never name a piece that is not yet on the disk.
        let (pieces, designs, settings) = {
            let mut unsaved = self.unsaved();
            (
                unsaved.pieces.clone(),
                unsaved.designs.clone(),
                unsaved.settings.take(),
            )
        };

        let mut failure = None;
        for (id, piece) in pieces {
            match Library::at(&self.home).save(&id, &piece) {
                Ok(()) => self
                    .unsaved()
                    .pieces
                    .retain(|_, latest| !Arc::ptr_eq(latest, &piece)),
                Err(error) => failure = Some(error.to_string()),
            }
        }
        for (id, design) in designs {
            match Library::at(&self.home).save_design(&id, design.as_deref()) {
                Ok(()) => self
                    .unsaved()
                    .designs
                    .retain(|other, latest| (other, &*latest) != (&id, &design)),
                Err(error) => failure = Some(error.to_string()),
            }
        }
        let failed_settings = settings.filter(|settings| settings.save(&self.home).is_err());

        let mut unsaved = self.unsaved();
        let is_complete = failure.is_none() && failed_settings.is_none();
        unsaved.settings = unsaved.settings.take().or(failed_settings);
        unsaved.failure = failure;
        is_complete
    }

    fn unsaved(&self) -> MutexGuard<'_, Unsaved> {
        self.unsaved.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
