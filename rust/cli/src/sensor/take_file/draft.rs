//! A visible file beside the output, which holds a take until that is saved.
//!
//! Its run keeps it locked until it is renamed or deleted. So one that is not locked was left by a run that has ended.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use tempfile::NamedTempFile;

/// Most file systems allow 255 bytes in a name. This leaves room for what is added to the output's.
const MAX_NAME_BYTES: usize = 230;

/// Dropping it leaves the file, unless that is empty.
pub(super) struct Draft {
    file: File,
    path: PathBuf,
    /// The output, or the file that it links to.
    target: PathBuf,
}

impl Draft {
    /// Makes an empty draft, whose name is the output's with `suffix` added.
    pub(super) fn create(output: &Path, suffix: &str) -> Result<Self> {
        let (target, path) = paths_of(output, suffix);
        let file = match File::create_new(&path) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists && path.is_file() => {
                return Err(busy(output));
            }
            created => {
                created.with_context(|| format!("{}: it cannot be written", path.display()))?
            }
        };
        if let Ok(old) = target.metadata() {
            // Not every file system has permissions.
            file.set_permissions(old.permissions()).ok();
        }
        Self::lock(file, path, target).ok_or_else(|| busy(output))
    }

    /// Opens the draft that an earlier run left behind, if there is one.
    pub(super) fn find(output: &Path, suffix: &str) -> Result<Option<Self>> {
        let (target, path) = paths_of(output, suffix);
        if !path.is_file() {
            return Ok(None);
        }
        let file = File::open(&path).with_context(|| path.display().to_string())?;
        Self::lock(file, path, target)
            .map(Some)
            .ok_or_else(|| busy(output))
    }

    /// Returns `None` if another run has the file, or has moved it since it was opened.
    fn lock(file: File, path: PathBuf, target: PathBuf) -> Option<Self> {
        // Not every file system has locks, so only a lock that is held elsewhere is a refusal.
        let is_held = matches!(file.try_lock(), Err(TryLockError::WouldBlock));
        (!is_held && is_at(&file, &path)).then(|| Self { file, path, target })
    }

    /// Its clones share the lock, which lasts until the last of them is closed.
    pub(super) fn file(&self) -> &File {
        &self.file
    }

    pub(super) fn path(&self) -> &Path {
        &self.path
    }

    pub(super) fn folder(&self) -> &Path {
        let parent = self.path.parent().filter(|it| !it.as_os_str().is_empty());
        parent.unwrap_or(Path::new("."))
    }

    /// Makes an empty file in `folder`, under a new name that begins as the output's does.
    pub(super) fn new_file_in(&self, folder: &Path, extension: &str) -> io::Result<NamedTempFile> {
        let stem = self
            .target
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy();
        let file = tempfile::Builder::new()
            .prefix(&format!("{}-", shortened(&stem)))
            .suffix(&format!(".{extension}"))
            .tempfile_in(folder)?;
        // In any other folder, which may be shared, it stays private to the user.
        if folder == self.folder() {
            let permissions = self.file.metadata()?.permissions();
            file.as_file().set_permissions(permissions).ok();
        }
        Ok(file)
    }

    /// Makes it the output.
    pub(super) fn replace_output(&self) -> io::Result<()> {
        fs::rename(&self.path, &self.target)?;
        self.sync_folder();
        Ok(())
    }

    /// Deletes it. If that fails, the next run only recovers the take once more.
    pub(super) fn remove(self) {
        // The name of the file that replaces it must reach the disk first.
        self.sync_folder();
        fs::remove_file(&self.path).ok();
    }

    /// Not every file system can sync a folder, so a failure is ignored.
    fn sync_folder(&self) {
        File::open(self.folder())
            .and_then(|folder| folder.sync_all())
            .ok();
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        if self.file.metadata().is_ok_and(|it| it.len() == 0) && is_at(&self.file, &self.path) {
            fs::remove_file(&self.path).ok();
        }
    }
}

fn busy(output: &Path) -> anyhow::Error {
    anyhow!(
        "{}: it cannot be written: another command is recording to it",
        output.display()
    )
}

/// The file that `output` stands for, and the draft's path beside that.
fn paths_of(output: &Path, suffix: &str) -> (PathBuf, PathBuf) {
    let linked = output.is_symlink().then(|| output.canonicalize().ok());
    let target = linked.flatten().unwrap_or_else(|| output.into());
    let name = target.file_name().unwrap_or_default().to_string_lossy();
    let path = target.with_file_name(format!("{}{suffix}", shortened(&name)));
    (target, path)
}

fn shortened(name: &str) -> &str {
    let mut ends = (0..=MAX_NAME_BYTES).rev();
    ends.find_map(|end| name.get(..end)).unwrap_or_default()
}

/// Whether `path` still names the open `file`.
#[cfg(unix)]
fn is_at(file: &File, path: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;

    let identity = |metadata: fs::Metadata| (metadata.dev(), metadata.ino());
    matches!(
        (file.metadata().map(identity), path.metadata().map(identity)),
        (Ok(open), Ok(named)) if open == named
    )
}

#[cfg(not(unix))]
fn is_at(_: &File, path: &Path) -> bool {
    path.exists()
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn an_output_with_the_longest_name_has_a_draft() {
        let folder = tempfile::tempdir().unwrap();
        let output = folder.path().join("风".repeat(83) + "01.wav");
        let draft = Draft::create(&output, ".unfinished.flac").unwrap();
        draft.new_file_in(draft.folder(), "tonebrush").unwrap();
        draft.replace_output().unwrap();
        assert!(output.exists());
    }

    #[cfg(unix)]
    #[test]
    fn an_output_that_is_a_link_is_written_through() {
        let folder = tempfile::tempdir().unwrap();
        let [link, real] = ["link.wav", "real.wav"].map(|name| folder.path().join(name));
        fs::write(&real, "old").unwrap();
        std::os::unix::fs::symlink(&real, &link).unwrap();

        let draft = Draft::create(&link, ".draft").unwrap();
        draft.file().write_all(b"new").unwrap();
        draft.replace_output().unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::read(real).unwrap(), b"new");
    }
}
