//! The user's work on disk.
//!
//! `library/` holds a file for each piece, named by an id and never by its title. `previous/` holds
//! each one as it was before the last save, `versions/` its earlier versions, and `trash/` what was
//! deleted in the last 30 days.

mod audio;
mod backup;
mod designs;
mod error;
mod files;
mod layout;
mod pieces;
mod space;
mod trash;
mod versions;

use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use tonebrush_messages as messages;

pub use self::backup::Restored;
pub use self::error::LibraryError;
use self::error::disk;
use self::files::{files_in, is_older, time_of, write_file};
use self::layout::PREVIOUS;
pub use self::layout::{PieceId, Stored};
pub use self::pieces::Revision;
pub use self::space::Portion;
pub use self::trash::KEPT_IN_TRASH;
pub use self::versions::Version;
use crate::pending_file::PendingFile;

/// No save takes this long, so a pending file of this age was left by a killed process.
const ABANDONED_AFTER: Duration = Duration::from_secs(600);

/// The library in a data folder. Its folders are made when they are first needed.
#[derive(Clone, Debug)]
pub struct Library {
    home: PathBuf,
}

impl Library {
    /// The library under `home`.
    pub fn at(home: &Path) -> Self {
        Self { home: home.into() }
    }

    /// All of a kind, readable or not, with the time of each one's last save. The latest comes first.
    pub fn list(&self, kind: Stored) -> Result<Vec<(PieceId, SystemTime)>, LibraryError> {
        self.list_in(kind.folder(), kind)
    }

    /// Where its file is, or would be.
    pub fn path(&self, kind: Stored, id: &PieceId) -> PathBuf {
        self.path_in(kind.folder(), kind, id)
    }

    /// Puts `contents` in its file, whole or not at all.
    pub fn write(&self, kind: Stored, id: &PieceId, contents: &[u8]) -> Result<(), LibraryError> {
        write_file(&self.path(kind, id), contents).map_err(disk(messages::library_not_saved()))
    }

    /// Removes what is of no more use: files half written, old trash, surplus versions, and recordings that no file refers to.
    pub fn sweep(&self) -> io::Result<()> {
        let names = Stored::ALL
            .map(Stored::folder)
            .into_iter()
            .chain([PREVIOUS, ""]);
        let folders = names.map(|name| self.home.join(name));
        for folder in folders.chain(self.versions_folders()?) {
            for path in files_in(&folder)? {
                if PendingFile::is_one(&path) && is_older(&path, ABANDONED_AFTER) {
                    fs::remove_file(path)?;
                }
            }
        }
        self.sweep_trash()?;
        self.sweep_versions()?;
        self.sweep_audio()
    }

    fn list_in(
        &self,
        folder: &str,
        kind: Stored,
    ) -> Result<Vec<(PieceId, SystemTime)>, LibraryError> {
        let files = self
            .files_in(folder)
            .map_err(disk(messages::library_unreadable()))?;
        let entry = |path: &PathBuf| {
            path.extension()
                .filter(|&extension| extension == kind.extension())?;
            let id = PieceId::try_from(path.file_stem()?.to_str()?.to_owned()).ok()?;
            Some((id, time_of(path).unwrap_or(SystemTime::UNIX_EPOCH)))
        };
        let mut entries = Vec::from_iter(files.iter().filter_map(entry));
        entries.sort_by(|a, b| (b.1, &b.0).cmp(&(a.1, &a.0)));
        Ok(entries)
    }

    fn files_in(&self, folder: &str) -> io::Result<Vec<PathBuf>> {
        files_in(&self.home.join(folder))
    }

    fn path_in(&self, folder: &str, kind: Stored, id: &PieceId) -> PathBuf {
        self.home
            .join(folder)
            .join(format!("{id}.{}", kind.extension()))
    }
}

#[cfg(test)]
mod tests {
    use super::files::set_time_of;
    use super::*;
    use crate::Composition;

    pub(super) fn new_library() -> (Library, tempfile::TempDir) {
        let home = tempfile::tempdir().unwrap();
        (Library::at(home.path()), home)
    }

    pub(super) fn titled(title: &str) -> Composition {
        Composition {
            title: title.into(),
            ..Composition::default()
        }
    }

    pub(super) fn add(library: &Library, title: &str) -> PieceId {
        let id = PieceId::unused();
        library.save(&id, &titled(title), None).unwrap();
        id
    }

    #[test]
    fn an_id_cannot_lead_out_of_the_library() {
        assert!(PieceId::try_from("../settings".to_owned()).is_err());
        assert!(serde_json::from_str::<PieceId>("\"/etc/x\"").is_err());
    }

    #[test]
    fn a_half_written_file_is_swept_away_once_nobody_can_be_writing_it() {
        let (library, home) = new_library();
        let [old, new] = [0, 1].map(|number| {
            home.path()
                .join(format!("previous/.tonebrush-{number}.part"))
        });
        write_file(&old, b"half")
            .and(write_file(&new, b"half"))
            .unwrap();
        set_time_of(&old, SystemTime::now() - 2 * ABANDONED_AFTER).unwrap();

        library.sweep().unwrap();
        assert!(!old.exists() && new.exists());
    }
}
