//! Saves pieces, their earlier versions, instruments and settings on a thread of its own, soon after they change.
//!
//! What could not be saved stays in memory and is tried again, even once another piece is open.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel};
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::{Duration, SystemTime};

use tonebrush_messages::{Message, ToMessage};
use tonebrush_score::{Composition, Design, InstrumentId, Library, LibraryError, PieceId};

use super::save_target::SaveTarget;
use super::takes::TakeFile;
use super::unsaved_marker::UnsavedMarker;
use crate::settings::Settings;
use crate::sync::lock;

/// Edits within this time share one save.
const GATHER: Duration = Duration::from_millis(250);
const RETRY: Duration = Duration::from_secs(2);

/// A piece as it was at some time, to be kept as an earlier version.
pub(crate) struct UnsavedVersion {
    pub piece: Composition,
    pub time: SystemTime,
    /// Whether the next change removes much. That change is not saved until this version is.
    pub is_before_removal: bool,
}

#[derive(Default)]
struct Unsaved {
    versions: Vec<(SaveTarget, Arc<UnsavedVersion>)>,
    pieces: Vec<(SaveTarget, Arc<Composition>)>,
    /// `None` for one that is deleted.
    designs: BTreeMap<InstrumentId, Option<Arc<Design>>>,
    settings: Option<Settings>,
    /// The files of takes that are in those pieces and designs.
    takes: Vec<TakeFile>,
    failure: Option<Message>,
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
    /// Makes writers take turns, so that an older snapshot never lands on a newer one. Editing never waits for it.
    disk: Mutex<Option<UnsavedMarker>>,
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
        UnsavedMarker::remove_abandoned(&self.store.home)
    }

    pub(crate) fn save_piece(&self, target: &SaveTarget, piece: &Composition) {
        let mut unsaved = self.store.unsaved();
        unsaved.pieces.retain(|(other, _)| !other.is(target));
        unsaved
            .pieces
            .push((target.clone(), Arc::new(piece.clone())));
        self.wake.try_send(()).ok();
    }

    /// Keeps a version of the piece in `target`. Call it before saving the change that follows that version.
    pub(crate) fn save_version(&self, target: &SaveTarget, version: UnsavedVersion) {
        self.store
            .unsaved()
            .versions
            .push((target.clone(), version.into()));
        self.wake.try_send(()).ok();
    }

    /// Removes the file of a take once everything that has been handed in so far is saved.
    pub(crate) fn remove_when_saved(&self, take: TakeFile) {
        self.store.unsaved().takes.push(take);
        self.wake.try_send(()).ok();
    }

    /// Gives up what is unsaved of the piece or the instrument `id`, which is about to be deleted for good.
    pub(crate) fn forget(&self, id: &PieceId) {
        let _disk = self.store.lock_disk();
        let mut unsaved = self.store.unsaved();
        unsaved.pieces.retain(|(target, _)| target.id() != *id);
        unsaved.versions.retain(|(target, _)| target.id() != *id);
        unsaved
            .designs
            .retain(|other, _| other.as_str() != id.to_string());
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
    pub(crate) fn unsaved_pieces(&self) -> Vec<(SaveTarget, Arc<Composition>)> {
        self.store.unsaved().pieces.clone()
    }

    /// Those pieces, and the earlier versions that are still to be written.
    pub(crate) fn all_unsaved(&self) -> Vec<Composition> {
        let unsaved = self.store.unsaved();
        let pieces = unsaved.pieces.iter().map(|(_, piece)| &**piece);
        pieces
            .chain(unsaved.versions.iter().map(|(_, version)| &version.piece))
            .cloned()
            .collect()
    }

    pub(crate) fn is_saving(&self) -> bool {
        self.store.unsaved().has_work()
    }

    /// Whether a piece has gone on under a new id since this was last asked.
    pub(crate) fn check_and_clear_forked(&self) -> bool {
        std::mem::take(&mut self.store.unsaved().has_forked)
    }

    /// Why the last try to save a piece or an instrument failed, if it did.
    pub(crate) fn failure(&self) -> Option<Message> {
        self.store.unsaved().failure.clone()
    }
}

impl Drop for Autosave {
    fn drop(&mut self) {
        self.flush();
        // The thread may outlive this, and the next start must find the marker and the takes abandoned.
        self.store.lock_disk().take();
        self.store.unsaved().takes.clear();
    }
}

impl Store {
    fn serve(&self, woken: &Receiver<()>) {
        let mut patience = Duration::MAX;
        while woken.recv_timeout(patience) != Err(RecvTimeoutError::Disconnected) {
            drop(self.lock_disk());
            std::thread::sleep(GATHER);
            patience = if self.write() { Duration::MAX } else { RETRY };
        }
    }

    /// Waits for the disk, and creates the marker if there is work to save.
    fn lock_disk(&self) -> MutexGuard<'_, Option<UnsavedMarker>> {
        let mut marker = lock(&self.disk);
        let has_work = self.unsaved().has_work();
        if has_work && marker.is_none() {
            *marker = UnsavedMarker::create(&self.home).ok();
        }
        marker
    }

    /// Returns whether everything was written.
    fn write(&self) -> bool {
        let (mut marker, library) = (self.lock_disk(), Library::at(&self.home));
        // Taken together, so that the settings never name a piece that is not yet on the disk.
        let (pieces, designs, settings) = {
            let mut unsaved = self.unsaved();
            let settings = unsaved.settings.take();
            (unsaved.pieces.clone(), unsaved.designs.clone(), settings)
        };

        let pieces = pieces
            .iter()
            .map(|(target, piece)| self.write_piece(&library, target, piece));
        let designs = designs
            .iter()
            .map(|(id, design)| self.write_design(&library, id, design));
        let failures = Vec::from_iter(pieces.chain(designs).filter_map(Result::err));
        let failed_settings = settings.filter(|settings| settings.save(&self.home).is_err());

        let mut unsaved = self.unsaved();
        let is_complete = failures.is_empty() && failed_settings.is_none();
        unsaved.settings = unsaved.settings.take().or(failed_settings);
        unsaved.failure = failures.last().map(ToMessage::to_message);
        if !unsaved.has_work() {
            let takes = std::mem::take(&mut unsaved.takes);
            drop(unsaved);
            takes.into_iter().for_each(TakeFile::remove);
            marker.take().into_iter().for_each(UnsavedMarker::remove);
        }
        is_complete
    }

    /// Writes the piece's versions first, so that its file is never all that is left of what a change has removed.
    fn write_piece(
        &self,
        library: &Library,
        target: &SaveTarget,
        piece: &Arc<Composition>,
    ) -> Result<(), LibraryError> {
        let versions = self.unsaved().versions.clone();
        for (_, version) in versions.iter().filter(|(other, _)| other.is(target)) {
            let kept = library.keep_version(
                &target.id(),
                &version.piece,
                version.time,
                version.is_before_removal,
            );
            if version.is_before_removal {
                kept?;
            }
            self.unsaved()
                .versions
                .retain(|(_, other)| !Arc::ptr_eq(other, version));
        }

        let has_forked = target.save(library, piece)?;
        let mut unsaved = self.unsaved();
        unsaved
            .pieces
            .retain(|(_, latest)| !Arc::ptr_eq(latest, piece));
        unsaved.has_forked |= has_forked;
        Ok(())
    }

    fn write_design(
        &self,
        library: &Library,
        id: &InstrumentId,
        design: &Option<Arc<Design>>,
    ) -> Result<(), LibraryError> {
        library.save_design(id, design.as_deref())?;
        self.unsaved()
            .designs
            .retain(|other, latest| (other, &*latest) != (id, design));
        Ok(())
    }

    fn unsaved(&self) -> MutexGuard<'_, Unsaved> {
        lock(&self.unsaved)
    }
}
