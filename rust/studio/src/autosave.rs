//! Saves pieces, instruments and settings on a thread of its own, soon after they change.
//!
//! What could not be saved stays in memory and is tried again, even once another piece is open.

mod flag;
mod slot;

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use tonebrush_score::{Composition, Design, InstrumentId, Library};

use self::flag::Flag;
pub(crate) use self::slot::Slot;
use crate::settings::Settings;

/// Edits within this time share one save.
const GATHER: Duration = Duration::from_millis(250);
const RETRY: Duration = Duration::from_secs(2);

#[derive(Default)]
struct Unsaved {
    pieces: Vec<(Slot, Arc<Composition>)>,
    /// `None` for one that is deleted.
    designs: BTreeMap<InstrumentId, Option<Arc<Design>>>,
    settings: Option<Settings>,
    failure: Option<String>,
    has_forked: bool,
}

impl Unsaved {
    fn has_work(&self) -> bool {
        !self.pieces.is_empty() || !self.designs.is_empty()
    }
}

struct Store {
    home: PathBuf,
    unsaved: Mutex<Unsaved>,
    /// Held while writing, so that an older snapshot never lands on a newer one.
    disk: Mutex<Option<Flag>>,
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

    /// Whether the app was ended with work unsaved. It says so once.
    pub(crate) fn was_cut_off(&self) -> bool {
        Flag::lower_abandoned(&self.store.home)
    }

    pub(crate) fn save_piece(&self, slot: &Slot, piece: &Composition) {
        let mut unsaved = self.store.unsaved();
        unsaved.pieces.retain(|(other, _)| !other.is(slot));
        unsaved.pieces.push((slot.clone(), Arc::new(piece.clone())));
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
    pub(crate) fn unsaved_pieces(&self) -> Vec<(Slot, Arc<Composition>)> {
        self.store.unsaved().pieces.clone()
    }

    pub(crate) fn is_saving(&self) -> bool {
        self.store.unsaved().has_work()
    }

    /// Whether a piece has gone on under a new id since this was last asked.
    pub(crate) fn take_has_forked(&self) -> bool {
        std::mem::take(&mut self.store.unsaved().has_forked)
    }

    /// Why the last try to save a piece or an instrument failed, if it did.
    pub(crate) fn failure(&self) -> Option<String> {
        self.store.unsaved().failure.clone()
    }
}

impl Drop for Autosave {
    fn drop(&mut self) {
        self.flush();
        // The thread may outlive this, and the next start must find the flag abandoned.
        self.store.flagged_disk().take();
    }
}

impl Store {
    fn serve(&self, woken: &Receiver<()>) {
        let mut patience = Duration::MAX;
        while woken.recv_timeout(patience) != Err(RecvTimeoutError::Disconnected) {
            drop(self.flagged_disk());
            std::thread::sleep(GATHER);
            patience = if self.write() { Duration::MAX } else { RETRY };
        }
    }

    /// Waits for the disk, and raises the flag if there is work to save.
    fn flagged_disk(&self) -> MutexGuard<'_, Option<Flag>> {
        let mut flag = self.disk.lock().unwrap_or_else(PoisonError::into_inner);
        let has_work = self.unsaved().has_work();
        if has_work && flag.is_none() {
            *flag = Flag::raise(&self.home).ok();
        }
        flag
    }

    /// Returns whether everything was written.
    fn write(&self) -> bool {
        let (mut flag, library) = (self.flagged_disk(), Library::at(&self.home));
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
        for (slot, piece) in pieces {
            match slot.save(&library, &piece) {
                Ok(has_forked) => {
                    let mut unsaved = self.unsaved();
                    unsaved
                        .pieces
                        .retain(|(_, latest)| !Arc::ptr_eq(latest, &piece));
                    unsaved.has_forked |= has_forked;
                }
                Err(error) => failure = Some(error.to_string()),
            }
        }
        for (id, design) in designs {
            match library.save_design(&id, design.as_deref()) {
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
        let spent = flag.take_if(|_| !unsaved.has_work());
        drop(unsaved);
        spent.into_iter().for_each(Flag::lower);
        is_complete
    }

    fn unsaved(&self) -> MutexGuard<'_, Unsaved> {
        self.unsaved.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
