//! A file that one window holds. One that nobody holds was left by a window that has gone.

use std::collections::BTreeSet;
use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard};

use crate::sync::lock;

/// Dropping it leaves the file on the disk, as being killed does.
pub(super) struct LockedFile {
    path: PathBuf,
    file: Arc<File>,
}

impl LockedFile {
    /// Makes a new file to write to, and its folder.
    pub(super) fn create(path: PathBuf) -> io::Result<Self> {
        path.parent().map(fs::create_dir_all).transpose()?;
        Self::hold(path, |path| File::create_new(path))
    }

    /// Opens an old file to read. It is an error if another window holds it.
    pub(super) fn claim(path: PathBuf) -> io::Result<Self> {
        Self::hold(path, |path| File::open(path))
    }

    /// Claims each file in `folder` that nobody holds, in the order of their names.
    pub(super) fn claim_all(folder: &Path) -> impl Iterator<Item = Self> + use<> {
        let entries = fs::read_dir(folder).into_iter().flatten().flatten();
        let paths = BTreeSet::from_iter(entries.map(|entry| entry.path()));
        paths.into_iter().filter_map(|path| Self::claim(path).ok())
    }

    pub(super) fn path(&self) -> &Path {
        &self.path
    }

    pub(super) fn file(&self) -> &Arc<File> {
        &self.file
    }

    pub(super) fn remove(self) -> io::Result<()> {
        fs::remove_file(&self.path)
    }

    fn hold(path: PathBuf, open: impl FnOnce(&Path) -> io::Result<File>) -> io::Result<Self> {
        if !held_in_this_process().insert(path.clone()) {
            return Err(io::ErrorKind::ResourceBusy.into());
        }
        let locked = open(&path).and_then(|file| match file.try_lock() {
            Err(TryLockError::WouldBlock) => Err(io::ErrorKind::ResourceBusy.into()),
            Ok(()) | Err(TryLockError::Error(_)) => Ok(Arc::new(file)),
        });
        match locked {
            Ok(file) => Ok(Self { path, file }),
            Err(error) => {
                held_in_this_process().remove(&path);
                Err(error)
            }
        }
    }
}

impl Drop for LockedFile {
    fn drop(&mut self) {
        // Closing would not be enough while a writer still has a copy of the handle.
        self.file.unlock().ok();
        held_in_this_process().remove(&self.path);
    }
}

/// The system's lock tells other processes. Rust cannot take one on Android before version 1.98,
/// but there all windows are in one process, and this tells them.
fn held_in_this_process() -> MutexGuard<'static, BTreeSet<PathBuf>> {
    static HELD: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());
    lock(&HELD)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_cannot_be_claimed_while_it_is_held_even_where_the_system_locks_nothing() {
        let folder = tempfile::tempdir().unwrap();
        let held = LockedFile::create(folder.path().join("take")).unwrap();
        held.file().unlock().unwrap();
        assert_eq!(LockedFile::claim_all(folder.path()).count(), 0);

        drop(held);
        assert_eq!(LockedFile::claim_all(folder.path()).count(), 1);
    }
}
