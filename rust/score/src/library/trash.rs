//! Deleted work, in `trash/`. A file's time there is that of its deletion.

use std::fs;
use std::io;
use std::time::{Duration, SystemTime};

use tonebrush_messages as messages;

use super::Library;
use super::error::{LibraryError, disk};
use super::files::{is_older, prepared, set_time_of, time_of};
use super::layout::{PREVIOUS, PieceId, Stored, TRASH};
use crate::composition::Composition;
use crate::format::ReadError;

/// How long deleted work can be brought back.
pub const KEPT_IN_TRASH: Duration = Duration::from_secs(30 * 24 * 3_600);
/// From 1970 to 2026. An earlier time is that of a tablet whose clock was not set.
const EARLIEST_TRUE_TIME: Duration = Duration::from_secs(1_767_225_600);

impl Library {
    /// Moves a file to the trash.
    pub fn delete(&self, kind: Stored, id: &PieceId) -> Result<(), LibraryError> {
        let (kept, trashed) = (self.path(kind, id), self.path_in(TRASH, kind, id));
        set_time_of(&kept, SystemTime::now())
            .and_then(|()| fs::rename(&kept, prepared(&trashed)?))
            .map_err(disk(messages::library_not_deleted()))
    }

    /// Takes it out again, and returns its id. That is a new one if the old has been used since.
    pub fn bring_back(&self, kind: Stored, id: &PieceId) -> Result<PieceId, LibraryError> {
        let free = if self.path(kind, id).exists() {
            PieceId::unused()
        } else {
            id.clone()
        };
        prepared(&self.path(kind, &free))
            .and_then(|kept| fs::rename(self.path_in(TRASH, kind, id), kept))
            .map_err(disk(messages::library_not_brought_back()))?;
        Ok(free)
    }

    /// The pieces in the trash, with the time of each one's deletion. The latest comes first.
    pub fn deleted_pieces(&self) -> Result<Vec<(PieceId, SystemTime)>, LibraryError> {
        self.list_in(TRASH, Stored::Piece)
    }

    /// One of those.
    pub fn load_deleted(&self, id: &PieceId) -> Result<Composition, ReadError> {
        Ok(self.load_from(TRASH, id)?.0)
    }

    pub(super) fn sweep_trash(&self) -> io::Result<()> {
        for path in self.files_in(TRASH)? {
            if time_of(&path)? < SystemTime::UNIX_EPOCH + EARLIEST_TRUE_TIME {
                set_time_of(&path, SystemTime::now())?;
            } else if is_older(&path, KEPT_IN_TRASH) {
                let name = path.file_name().unwrap_or_default();
                if !self.home.join(Stored::Piece.folder()).join(name).exists() {
                    fs::remove_file(self.home.join(PREVIOUS).join(name)).ok();
                }
                fs::remove_file(path)?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::super::tests::{add, new_library, titled};
    use super::*;

    const DAY: Duration = Duration::from_secs(24 * 3_600);

    #[test]
    fn a_deleted_piece_stays_for_30_days_from_its_deletion_by_a_clock_that_was_set() {
        let (library, _home) = new_library();
        let now = SystemTime::now();
        let deletions = [
            ("just now", None),
            ("29 days ago", Some(now - 29 * DAY)),
            ("31 days ago", Some(now - 31 * DAY)),
            ("in 1970", Some(SystemTime::UNIX_EPOCH + DAY)),
        ];
        let ids = deletions.map(|(title, time)| {
            let id = add(&library, title);
            set_time_of(&library.path(Stored::Piece, &id), now - 99 * DAY).unwrap();
            library.delete(Stored::Piece, &id).unwrap();
            if let Some(time) = time {
                set_time_of(&library.path_in(TRASH, Stored::Piece, &id), time).unwrap();
            }
            id
        });
        assert_eq!(library.list(Stored::Piece).unwrap(), []);

        library.sweep().unwrap();
        let are_back = ids
            .each_ref()
            .map(|id| library.bring_back(Stored::Piece, id).is_ok());
        assert_eq!(are_back, [true, true, false, true]);
        assert_eq!(
            ids.each_ref().map(|id| library.load_previous(id).is_ok()),
            are_back
        );
        assert_eq!(library.load(&ids[1]).unwrap().0.title, "29 days ago");
    }

    #[test]
    fn a_piece_that_comes_back_replaces_none() {
        let (library, _home) = new_library();
        let id = add(&library, "deleted");
        library.delete(Stored::Piece, &id).unwrap();
        library
            .save(&id, &titled("saved by another window"), None)
            .unwrap();

        let back = library.bring_back(Stored::Piece, &id).unwrap();
        assert_eq!(
            [id, back].map(|id| library.load(&id).unwrap().0.title),
            ["saved by another window", "deleted"]
        );
    }
}
