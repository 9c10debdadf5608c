//! An empty file that exists while something is unsaved, so that the next start can tell that it was never saved.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use tonebrush_score::PieceId;

const FOLDER: &str = "unsaved";

/// Dropping it leaves it up, as being killed does.
pub(super) struct Flag {
    path: PathBuf,
    /// Its lock tells other windows that this one is alive.
    _file: File,
}

impl Flag {
    pub(super) fn raise(home: &Path) -> io::Result<Self> {
        fs::create_dir_all(home.join(FOLDER))?;
        let path = home.join(FOLDER).join(PieceId::unused().to_string());
        let file = File::create_new(&path)?;
        file.try_lock().ok();
        Ok(Self { path, _file: file })
    }

    pub(super) fn lower(self) {
        fs::remove_file(&self.path).ok();
    }

    /// Lowers those of windows that are gone, and returns whether there were any.
    pub(super) fn lower_abandoned(home: &Path) -> bool {
        let is_held = |path: &PathBuf| {
            File::open(path)
                .is_ok_and(|file| matches!(file.try_lock(), Err(TryLockError::WouldBlock)))
        };
        let flags = fs::read_dir(home.join(FOLDER))
            .into_iter()
            .flatten()
            .flatten();
        let abandoned = flags
            .map(|entry| entry.path())
            .filter(|path| !is_held(path));
        abandoned.map(fs::remove_file).count() > 0
    }
}
