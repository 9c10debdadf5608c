//! The user's pieces on disk.
//!
//! `library/` holds a file for each piece, named by an id and never by its title. `previous/` holds
//! each one's version before the last save, and `trash/` the deleted ones.

mod audio;
mod designs;

use std::fmt;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, SystemTime};

use serde::{Deserialize, Serialize};

use crate::composition::Composition;
use crate::format::{self, EXTENSION, ReadError};
use crate::pending_file::PendingFile;

const CURRENT: &str = "library";
const PREVIOUS: &str = "previous";
const TRASH: &str = "trash";
/// No save takes this long, so a pending file of this age was left by a killed process.
const ABANDONED_AFTER: Duration = Duration::from_secs(600);

/// Names a piece: its file's name without the extension. It cannot lead out of the library.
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
        let is_a_name = !id.is_empty() && !id.contains(std::path::is_separator);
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

/// Why the library could not do something.
#[derive(Debug, thiserror::Error)]
pub enum LibraryError {
    /// The id is not the name of a file.
    #[error("“{0}” is not a piece in the library")]
    BadId(String),
    /// The disk refused.
    #[error("{action}: {cause}")]
    Disk {
        /// What failed.
        action: &'static str,
        /// The system's reason.
        cause: io::Error,
    },
}

fn disk(action: &'static str) -> impl FnOnce(io::Error) -> LibraryError {
    move |cause| LibraryError::Disk { action, cause }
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

    /// Every piece, readable or not, with the time of its last save. The latest comes first.
    pub fn list(&self) -> Result<Vec<(PieceId, SystemTime)>, LibraryError> {
        let entries = match fs::read_dir(self.home.join(CURRENT)) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Vec::new()),
            entries => entries.map_err(disk("the library cannot be read"))?,
        };

        let mut pieces = Vec::new();
        for entry in entries.flatten() {
            let path = entry.path();
            let saved = entry
                .metadata()
                .and_then(|file| file.modified())
                .unwrap_or(SystemTime::UNIX_EPOCH);
            if PendingFile::is_one(&path) && saved.elapsed().is_ok_and(|age| age > ABANDONED_AFTER)
            {
                fs::remove_file(&path).ok();
            } else if path
                .extension()
                .is_some_and(|extension| extension == EXTENSION)
            {
                pieces.extend(
                    path.file_stem()
                        .and_then(|stem| stem.to_str())
                        .map(|id| (PieceId(id.into()), saved)),
                );
            }
        }
        pieces.sort_by(|a, b| (b.1, &b.0).cmp(&(a.1, &a.0)));
        Ok(pieces)
    }

    /// Whether the piece has a file.
    pub fn contains(&self, id: &PieceId) -> bool {
        self.path(CURRENT, id).exists()
    }

    /// The piece as it was last saved.
    pub fn load(&self, id: &PieceId) -> Result<Composition, ReadError> {
        Ok(format::read_file(&self.path(CURRENT, id))?.composition)
    }

    /// The piece as it was before the last save.
    pub fn load_previous(&self, id: &PieceId) -> Result<Composition, ReadError> {
        Ok(format::read_file(&self.path(PREVIOUS, id))?.composition)
    }

    /// Saves the piece. At every moment its file is whole, old or new.
    pub fn save(&self, id: &PieceId, composition: &Composition) -> Result<(), LibraryError> {
        let write = || {
            let path = self.prepared_path(CURRENT, id)?;
            let pending = PendingFile::new(&path)?;
            pending.file().write_all(&format::write(composition))?;
            // Losing the spare copy is better than losing the save.
            self.prepared_path(PREVIOUS, id)
                .and_then(|previous| fs::copy(&path, previous))
                .ok();
            pending.finish()
        };
        write().map_err(disk("the piece cannot be saved"))
    }

    /// Moves the piece to the trash.
    pub fn delete(&self, id: &PieceId) -> Result<(), LibraryError> {
        self.move_piece(id, CURRENT, TRASH)
            .map_err(disk("the piece cannot be deleted"))
    }

    /// Brings a deleted piece back.
    pub fn restore(&self, id: &PieceId) -> Result<(), LibraryError> {
        self.move_piece(id, TRASH, CURRENT)
            .map_err(disk("the piece cannot be brought back"))
    }

    fn move_piece(&self, id: &PieceId, from: &str, to: &str) -> io::Result<()> {
        fs::rename(self.path(from, id), self.prepared_path(to, id)?)
    }

    fn path(&self, folder: &str, id: &PieceId) -> PathBuf {
        self.home.join(folder).join(format!("{id}.{EXTENSION}"))
    }

    fn prepared_path(&self, folder: &str, id: &PieceId) -> io::Result<PathBuf> {
        fs::create_dir_all(self.home.join(folder))?;
        Ok(self.path(folder, id))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn titled(title: &str) -> Composition {
        Composition {
            title: title.into(),
            ..Composition::default()
        }
    }

    #[test]
    fn a_save_keeps_the_version_before_it() {
        let home = tempfile::tempdir().unwrap();
        let (library, id) = (Library::at(home.path()), PieceId::unused());
        for title in ["first", "second", "../third"] {
            library.save(&id, &titled(title)).unwrap();
        }

        assert_eq!(library.load(&id).unwrap().title, "../third");
        assert_eq!(library.load_previous(&id).unwrap().title, "second");
        assert_eq!(library.list().unwrap().len(), 1);
    }

    #[test]
    fn a_deleted_piece_can_be_brought_back() {
        let home = tempfile::tempdir().unwrap();
        let (library, id) = (Library::at(home.path()), PieceId::unused());
        library.save(&id, &titled("keep me")).unwrap();

        library.delete(&id).unwrap();
        assert_eq!(library.list().unwrap(), []);
        library.restore(&id).unwrap();
        assert_eq!(library.load(&id).unwrap().title, "keep me");
    }

    #[test]
    fn an_id_cannot_lead_out_of_the_library() {
        assert!(PieceId::try_from("../settings".to_owned()).is_err());
        assert!(serde_json::from_str::<PieceId>("\"/etc/x\"").is_err());
    }
}
