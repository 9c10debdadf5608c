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
mod pieces;
mod space;
mod trash;
mod versions;

use std::fmt;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, SystemTime};

use serde::{Deserialize, Serialize};
use tonebrush_messages as messages;

pub use self::backup::Restored;
pub use self::error::LibraryError;
use self::error::disk;
use self::files::{files_in, is_older, time_of, write_file};
pub use self::pieces::Revision;
pub use self::space::Portion;
pub use self::trash::KEPT_IN_TRASH;
pub use self::versions::Version;
use crate::format;
use crate::pending_file::PendingFile;

const PREVIOUS: &str = "previous";
const TRASH: &str = "trash";
/// No save takes this long, so a pending file of this age was left by a killed process.
const ABANDONED_AFTER: Duration = Duration::from_secs(600);

/// The kinds of work that are kept in a file each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stored {
    /// A composition.
    Piece,
    /// One of the user's own instruments.
    Instrument,
    /// How a scene is adjusted.
    Preset,
}

impl Stored {
    const ALL: [Self; 3] = [Self::Instrument, Self::Preset, Self::Piece];

    fn folder(self) -> &'static str {
        match self {
            Self::Piece => "library",
            Self::Instrument => "instruments",
            Self::Preset => "presets",
        }
    }

    fn extension(self) -> &'static str {
        match self {
            Self::Piece => format::EXTENSION,
            Self::Instrument | Self::Preset => "json",
        }
    }
}

/// Names a piece, or other stored work: its file's name without the extension. It cannot lead out of the library.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct PieceId(String);

impl PieceId {
    /// An id that no piece has had.
    pub fn unused() -> Self {
        static COUNT: AtomicU64 = AtomicU64::new(0);
        let milliseconds = SystemTime::UNIX_EPOCH
            .elapsed()
            .unwrap_or_default()
            .as_millis();
        Self(format!(
            "{milliseconds:x}-{:x}-{:x}",
            std::process::id(),
            COUNT.fetch_add(1, Ordering::Relaxed)
        ))
    }
}

impl TryFrom<String> for PieceId {
    type Error = LibraryError;

    fn try_from(id: String) -> Result<Self, LibraryError> {
        let is_a_name = !id.is_empty() && !id.contains(['/', '\\', '\0']);
        if is_a_name {
            Ok(Self(id))
        } else {
            Err(LibraryError::BadId(id))
        }
    }
}

impl fmt::Display for PieceId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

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

    /// Removes what is of no more use: files half written, old trash, surplus versions, and recordings that nothing names.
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
