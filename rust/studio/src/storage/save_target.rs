//! Where one window saves a piece.

use std::sync::{Arc, Mutex};

use tonebrush_score::{Composition, Library, LibraryError, PieceId, Revision};

use crate::sync::lock;

/// A piece's id, and what its file held when this window last saw it. Clones are one and the same target.
#[derive(Clone)]
pub(crate) struct SaveTarget(Arc<Mutex<(PieceId, Option<Revision>)>>);

impl SaveTarget {
    /// For a piece that has no file yet.
    pub(crate) fn unused() -> Self {
        Self::new(PieceId::unused())
    }

    /// The same, with an id of the caller's choice.
    pub(crate) fn new(id: PieceId) -> Self {
        Self(Arc::new(Mutex::new((id, None))))
    }

    pub(crate) fn of(id: PieceId, seen: Revision) -> Self {
        Self(Arc::new(Mutex::new((id, Some(seen)))))
    }

    pub(crate) fn id(&self) -> PieceId {
        lock(&self.0).0.clone()
    }

    pub(super) fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    /// Returns whether the piece has gone on under a new id, because its file was changed elsewhere.
    /// One thread at a time may save. Others can ask for the id meanwhile, and do not wait for the disk.
    pub(super) fn save(
        &self,
        library: &Library,
        piece: &Composition,
    ) -> Result<bool, LibraryError> {
        let (from, seen) = lock(&self.0).clone();
        let (to, saved) = match library.save(&from, piece, seen) {
            Err(LibraryError::ChangedElsewhere) => {
                let copy = PieceId::unused();
                (copy.clone(), library.save(&copy, piece, None)?)
            }
            saved => (from.clone(), saved?),
        };
        *lock(&self.0) = (to.clone(), Some(saved));
        Ok(to != from)
    }
}
