//! Writes a file so that it appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::thread::{self, JoinHandle};

use tempfile::NamedTempFile;

const PREFIX: &str = ".tonebrush-";
const SUFFIX: &str = ".part";

/// A temporary file beside its destination. Dropped unfinished, it leaves nothing behind, and
/// whatever was at the destination is untouched.
#[derive(Debug)]
pub struct PendingFile {
    temporary: NamedTempFile,
    destination: PathBuf,
    syncing: Option<JoinHandle<io::Result<()>>>,
}

impl PendingFile {
    /// Starts an empty file that will become `destination`.
    pub fn new(destination: &Path) -> io::Result<Self> {
        // Writing through a link, and not over it, is what a plain write would do.
        let destination = fs::canonicalize(destination).unwrap_or_else(|_| destination.into());
        if destination.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }

        let temporary = tempfile::Builder::new()
            .prefix(PREFIX)
            .suffix(SUFFIX)
            .make_in(folder_of(&destination), |path| File::create_new(path))?;
        if let Ok(old) = fs::metadata(&destination) {
            temporary.as_file().set_permissions(old.permissions())?;
        }
        Ok(Self {
            temporary,
            destination,
            syncing: None,
        })
    }

    /// Writes `contents` to `destination` in one go.
    pub fn write(destination: &Path, contents: &[u8]) -> io::Result<()> {
        let pending = Self::new(destination)?;
        pending.file().write_all(contents)?;
        pending.finish()
    }

    /// The file to write to.
    pub fn file(&self) -> &File {
        self.temporary.as_file()
    }

    /// Starts to put what is written so far on the disk, so that [`Self::finish`] waits less.
    pub fn hurry(&mut self) -> io::Result<()> {
        if self.syncing.as_ref().is_none_or(JoinHandle::is_finished) {
            self.end_syncing()?;
            let file = self.file().try_clone()?;
            self.syncing = thread::Builder::new().spawn(move || file.sync_data()).ok();
        }
        Ok(())
    }

    /// The system reports a failed write only once, so no sync's answer may be lost.
    fn end_syncing(&mut self) -> io::Result<()> {
        let answer = self.syncing.take().and_then(|thread| thread.join().ok());
        answer.unwrap_or(Ok(()))
    }

    /// Waits until the contents are on the disk, then puts the file in its place.
    pub fn finish(self) -> io::Result<()> {
        let destination = self.destination.clone();
        self.finish_as(&destination)
    }

    /// The same, for a file whose name in that folder is known only now.
    pub(crate) fn finish_as(mut self, destination: &Path) -> io::Result<()> {
        self.end_syncing()?;
        self.file().sync_all()?;
        self.temporary.persist(destination)?;
        // Not every file system can sync a folder, and the file is in place either way.
        File::open(folder_of(destination))
            .and_then(|folder| folder.sync_all())
            .ok();
        Ok(())
    }

    /// Whether `path` is a pending file, such as a killed process leaves.
    pub(crate) fn is_one(path: &Path) -> bool {
        let name = path
            .file_name()
            .and_then(|name| name.to_str())
            .unwrap_or_default();
        name.starts_with(PREFIX) && name.ends_with(SUFFIX)
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unfinished_file_leaves_the_old_one_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("song");
        PendingFile::write(&path, b"old").unwrap();

        let pending = PendingFile::new(&path).unwrap();
        pending.file().write_all(b"new").unwrap();
        drop(pending);

        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[test]
    fn a_hurried_file_appears_only_when_it_is_finished_and_has_all_its_parts() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("song");
        let mut pending = PendingFile::new(&path).unwrap();
        for part in ["do ", "re ", "mi"] {
            pending.file().write_all(part.as_bytes()).unwrap();
            pending.hurry().unwrap();
        }

        assert!(!path.exists());
        pending.finish().unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"do re mi");
    }
}
