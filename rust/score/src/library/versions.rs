//! Earlier versions of each piece, in `versions/<piece>/`. Each is an ordinary composition, named for its time.

mod thinning;
mod version;

use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use tonebrush_messages as messages;

use self::version::REMOVAL_SUFFIX;
pub use self::version::Version;
use super::Library;
use super::error::{LibraryError, disk};
use super::files::{files_in, is_older, write_file};
use super::layout::{PieceId, Stored, TRASH};
use crate::composition::Composition;
use crate::format::{self, EXTENSION};

pub(super) const VERSIONS: &str = "versions";
/// A younger folder may belong to a piece whose first save is still to come.
const YOUNG: Duration = Duration::from_secs(24 * 3_600);

impl Library {
    /// The earlier versions of a piece, the latest first.
    pub fn versions(&self, id: &PieceId) -> Result<Vec<Version>, LibraryError> {
        versions_in(&self.versions_folder(id)).map_err(disk(messages::library_unreadable()))
    }

    /// Keeps `piece` as the version that `id` had at `time`, and thins out the older ones.
    /// One from before a removal is kept for longer. No two versions are alike.
    pub fn keep_version(
        &self,
        id: &PieceId,
        piece: &Composition,
        time: SystemTime,
        is_before_removal: bool,
    ) -> Result<(), LibraryError> {
        let (folder, contents) = (self.versions_folder(id), format::write(piece));
        let is_alike = |version: &&Version| {
            version.bytes == contents.len() as u64
                && fs::read(&version.path).is_ok_and(|own| own == contents)
        };
        let keep = || {
            let versions = versions_in(&folder)?;
            let twin = versions.iter().find(is_alike);
            let is_before_removal =
                is_before_removal || twin.is_some_and(|it| it.is_before_removal);
            let path = unused_path(&folder, &versions, time, is_before_removal);
            match twin {
                Some(twin) => fs::rename(&twin.path, &path)?,
                None => write_file(&path, &contents)?,
            }

            let older = versions_in(&folder)?
                .into_iter()
                .filter(|it| it.path != path);
            remove(thinning::surplus_of_piece(older.collect(), time))
        };
        keep().map_err(disk(messages::library_piece_not_saved()))
    }

    pub(super) fn versions_folder(&self, id: &PieceId) -> PathBuf {
        self.home.join(VERSIONS).join(&id.0)
    }

    /// The folder of each piece that has versions.
    pub(super) fn versions_folders(&self) -> io::Result<Vec<PathBuf>> {
        let mut folders = files_in(&self.home.join(VERSIONS))?;
        folders.retain(|folder| folder.is_dir());
        Ok(folders)
    }

    /// Removes the versions of pieces that are gone, and those beyond the limit for the whole library.
    pub(super) fn sweep_versions(&self) -> io::Result<()> {
        let mut all = Vec::new();
        for folder in self.versions_folders()? {
            let id = PieceId(
                folder
                    .file_name()
                    .unwrap_or_default()
                    .to_string_lossy()
                    .into(),
            );
            let is_in = |place| self.path_in(place, Stored::Piece, &id).exists();
            // The library is looked at twice, in case the piece comes back from the trash meanwhile.
            let places = [Stored::Piece.folder(), TRASH, Stored::Piece.folder()];
            if is_older(&folder, YOUNG) && !places.into_iter().any(is_in) {
                fs::remove_dir_all(folder)?;
            } else {
                all.extend(versions_in(&folder)?);
            }
        }
        remove(thinning::surplus_of_library(all, SystemTime::now()))
    }
}

fn versions_in(folder: &Path) -> io::Result<Vec<Version>> {
    let mut versions = Vec::from_iter(files_in(folder)?.into_iter().filter_map(Version::at));
    versions.sort_by_key(|version| std::cmp::Reverse(version.time));
    Ok(versions)
}

/// A version that would share its millisecond with another takes the next free one.
fn unused_path(folder: &Path, others: &[Version], time: SystemTime, is_removal: bool) -> PathBuf {
    let milliseconds_of = |time: SystemTime| {
        let since_1970 = time.duration_since(SystemTime::UNIX_EPOCH);
        since_1970.unwrap_or_default().as_millis()
    };
    let mut milliseconds = milliseconds_of(time);
    while others
        .iter()
        .any(|it| milliseconds_of(it.time) == milliseconds)
    {
        milliseconds += 1;
    }
    let suffix = if is_removal { REMOVAL_SUFFIX } else { "" };
    folder.join(format!("{milliseconds}{suffix}.{EXTENSION}"))
}

fn remove(versions: Vec<Version>) -> io::Result<()> {
    versions.iter().try_for_each(|it| fs::remove_file(&it.path))
}

#[cfg(test)]
mod tests {
    use super::super::files::set_time_of;
    use super::super::tests::{add, new_library, titled};
    use super::*;

    fn titles_of(library: &Library, id: &PieceId) -> Vec<(String, bool)> {
        let versions = library.versions(id).unwrap();
        let describe = |it: &Version| (it.load().unwrap().title, it.is_before_removal());
        versions.iter().map(describe).collect()
    }

    #[test]
    fn versions_of_one_moment_are_all_kept_and_one_that_repeats_another_takes_its_place() {
        let (library, _home) = new_library();
        let (id, now) = (add(&library, "now"), SystemTime::now());
        for (title, is_removal) in [("a", true), ("b", false), ("a", false)] {
            library
                .keep_version(&id, &titled(title), now, is_removal)
                .unwrap();
        }
        assert_eq!(
            titles_of(&library, &id),
            [("a".into(), true), ("b".into(), false)]
        );
    }

    #[test]
    fn versions_last_as_long_as_their_piece_is_in_the_library_or_the_trash() {
        let (library, _home) = new_library();
        let ids = [add(&library, ""), add(&library, ""), PieceId::unused()];
        for id in &ids {
            library
                .keep_version(id, &titled("old"), SystemTime::now(), false)
                .unwrap();
            set_time_of(&library.versions_folder(id), SystemTime::now() - 2 * YOUNG).unwrap();
        }
        library.delete(Stored::Piece, &ids[1]).unwrap();

        library.sweep().unwrap();
        assert_eq!(ids.map(|id| titles_of(&library, &id).len()), [1, 1, 0]);
    }
}
