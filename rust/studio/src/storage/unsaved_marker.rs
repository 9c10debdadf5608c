//! An empty file that exists while something is unsaved, so that the next start can tell that it was never saved.

use std::io;
use std::path::Path;

use tonebrush_score::PieceId;

use super::locked_file::LockedFile;

const FOLDER: &str = "unsaved";

/// Dropping it leaves its file, as being killed does.
pub(super) struct UnsavedMarker(LockedFile);

impl UnsavedMarker {
    pub(super) fn create(home: &Path) -> io::Result<Self> {
        LockedFile::create(home.join(FOLDER).join(PieceId::unused().to_string())).map(Self)
    }

    pub(super) fn remove(self) {
        self.0.remove().ok();
    }

    /// Removes those of windows that are gone, and returns whether there were any.
    pub(super) fn remove_abandoned(home: &Path) -> bool {
        let abandoned = LockedFile::claim_all(&home.join(FOLDER));
        abandoned.map(LockedFile::remove).count() > 0
    }
}
