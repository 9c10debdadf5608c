//! An empty file that exists while something is unsaved, so that the next start can tell that it was never saved.

use std::io;
use std::path::Path;

use tonebrush_score::PieceId;

use super::locked_file::LockedFile;

const FOLDER: &str = "unsaved";

/// Dropping it leaves it raised, as being killed does.
pub(super) struct UnsavedFlag(LockedFile);

impl UnsavedFlag {
    pub(super) fn raise(home: &Path) -> io::Result<Self> {
        LockedFile::create(home.join(FOLDER).join(PieceId::unused().to_string())).map(Self)
    }

    pub(super) fn lower(self) {
        self.0.remove().ok();
    }

    /// Lowers those of windows that are gone, and returns whether there were any.
    pub(super) fn lower_abandoned(home: &Path) -> bool {
        let abandoned = LockedFile::claim_all(&home.join(FOLDER));
        abandoned.map(LockedFile::remove).count() > 0
    }
}
