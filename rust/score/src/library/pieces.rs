//! Loads and saves pieces. A save keeps the version before it, and never overwrites one that it has not seen.

use std::fs::{self, File};
use std::hash::{DefaultHasher, Hasher};
use std::io::Write;
use std::sync::{Mutex, PoisonError};

use tonebrush_messages as messages;

use super::Library;
use super::error::{LibraryError, disk};
use super::files::{prepared, read_if_there, write_file};
use super::layout::{PREVIOUS, PieceId, Stored};
use crate::composition::Composition;
use crate::format::{self, ReadError};
use crate::pending_file::PendingFile;

/// Tells what a file held at one time from what it holds at another. It is never stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Revision(u64);

impl Revision {
    fn of(contents: &[u8]) -> Self {
        let mut hasher = DefaultHasher::new();
        hasher.write(contents);
        Self(hasher.finish())
    }
}

impl Library {
    /// The piece as it was last saved.
    pub fn load(&self, id: &PieceId) -> Result<(Composition, Revision), ReadError> {
        self.load_from(Stored::Piece.folder(), id)
    }

    /// The piece as it was before the last save, or after the only one.
    pub fn load_previous(&self, id: &PieceId) -> Result<Composition, ReadError> {
        Ok(self.load_from(PREVIOUS, id)?.0)
    }

    /// Saves the piece, unless its file is no longer as it was `seen`. At every moment that file is whole, old or new.
    pub fn save(
        &self,
        id: &PieceId,
        piece: &Composition,
        seen: Option<Revision>,
    ) -> Result<Revision, LibraryError> {
        let failed = || disk(messages::library_piece_not_saved());
        let (path, contents) = (self.path(Stored::Piece, id), format::write(piece));
        let pending = prepared(&path)
            .and_then(PendingFile::new)
            .map_err(failed())?;
        pending.file().write_all(&contents).map_err(failed())?;

        let _turn = self.wait_for_turn();
        let old = read_if_there(&path).map_err(failed())?;
        if old
            .as_ref()
            .is_some_and(|old| Some(Revision::of(old)) != seen)
        {
            return Err(LibraryError::ChangedElsewhere);
        }
        // Losing the spare copy is better than losing the save.
        write_file(
            &self.path_in(PREVIOUS, Stored::Piece, id),
            old.as_ref().unwrap_or(&contents),
        )
        .ok();
        pending.finish().map_err(failed())?;
        Ok(Revision::of(&contents))
    }

    pub(super) fn load_from(
        &self,
        folder: &str,
        id: &PieceId,
    ) -> Result<(Composition, Revision), ReadError> {
        let contents = fs::read(self.path_in(folder, Stored::Piece, id)).map_err(ReadError::Io)?;
        Ok((format::read_stored(&contents)?, Revision::of(&contents)))
    }

    /// Keeps other savers out. Not every system can lock a file, but on Android all windows are in one process.
    fn wait_for_turn(&self) -> impl Sized {
        static IN_THIS_PROCESS: Mutex<()> = Mutex::new(());
        let turn = IN_THIS_PROCESS
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        let folder = File::open(&self.home).ok();
        (folder.filter(|folder| folder.lock().is_ok()), turn)
    }
}

#[cfg(test)]
mod tests {
    use super::super::tests::{add, new_library, titled};
    use super::*;

    #[test]
    fn a_save_keeps_the_version_before_it_and_the_first_keeps_a_copy() {
        let (library, _home) = new_library();
        let id = add(&library, "first");
        assert_eq!(library.load_previous(&id).unwrap().title, "first");

        let mut seen = library.load(&id).unwrap().1;
        for title in ["second", "../third"] {
            seen = library.save(&id, &titled(title), Some(seen)).unwrap();
        }
        assert_eq!(library.load(&id).unwrap().0.title, "../third");
        assert_eq!(library.load_previous(&id).unwrap().title, "second");
        assert_eq!(library.list(Stored::Piece).unwrap().len(), 1);
    }

    #[test]
    fn of_many_who_save_over_one_revision_at_once_only_one_succeeds() {
        let (library, _home) = new_library();
        let id = add(&library, "first");
        let seen = library.load(&id).unwrap().1;

        let save = |title: &'static str| {
            library
                .save(&id, &titled(title), Some(seen))
                .ok()
                .map(|_| title)
        };
        let winners = std::thread::scope(|scope| {
            let savers = ["a", "b", "c", "d"].map(|title| scope.spawn(move || save(title)));
            Vec::from_iter(savers.into_iter().filter_map(|saver| saver.join().unwrap()))
        });
        assert_eq!(winners, [library.load(&id).unwrap().0.title]);
    }

    #[test]
    fn a_piece_that_has_outgrown_the_limit_for_other_files_still_opens() {
        let (library, _home) = new_library();
        let id = add(&library, &"a".repeat(format::MAX_BYTES));
        assert_eq!(library.load(&id).unwrap().0.title.len(), format::MAX_BYTES);
    }
}
