//! The files of takes, in `takes/`. A take is written there as it is played, and its file goes only
//! once the piece that holds it is saved. So any file that no window holds is a take that was interrupted.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_score::{Beats, PeriodicSync, PieceId};

use super::card::milliseconds_of;
use super::locked_file::LockedFile;

const FOLDER: &str = "takes";

/// What a take is of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
#[non_exhaustive]
pub enum TakeKind {
    /// Notes that were played on the stage.
    Notes,
    /// The sound of the wind.
    Wind,
    /// The microphone, for a backing.
    Backing,
    /// The microphone, for an instrument.
    Instrument,
    /// The microphone, for the wind's voice.
    Voice,
    /// The microphone, for notes.
    Singing,
}

/// The extension of each kind's file. Notes are a journal, and all the others are FLAC.
const EXTENSIONS: [(TakeKind, &str); 6] = [
    (TakeKind::Notes, "notes"),
    (TakeKind::Wind, "wind"),
    (TakeKind::Backing, "backing"),
    (TakeKind::Instrument, "instrument"),
    (TakeKind::Voice, "voice"),
    (TakeKind::Singing, "singing"),
];

/// A take that never reached a piece, because the app was stopped or the device was full.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct InterruptedTake {
    /// Names it to the studio.
    pub key: String,
    /// What it is of.
    pub kind: TakeKind,
    /// When it ended, in milliseconds since 1970.
    pub ended_at: u64,
    /// The size of its file.
    pub bytes: u64,
}

/// The file of one take, held by this window. Dropping it leaves an interrupted take.
pub(crate) struct TakeFile {
    locked: LockedFile,
    kind: TakeKind,
    /// Where the playhead was when it began.
    start: Beats,
    _sync: Option<PeriodicSync>,
}

impl TakeFile {
    /// Reads the kind and the start from a name such as `1a2b@16.backing`.
    fn named_by_path(locked: LockedFile) -> Option<Self> {
        let (stem, extension) = locked.path().file_name()?.to_str()?.rsplit_once('.')?;
        let &(kind, _) = EXTENSIONS.iter().find(|(_, own)| *own == extension)?;
        let start: f64 = stem.rsplit_once('@')?.1.parse().ok()?;
        start.is_finite().then_some(Self {
            locked,
            kind,
            start: Beats(start),
            _sync: None,
        })
    }

    pub(crate) fn kind(&self) -> TakeKind {
        self.kind
    }

    pub(crate) fn start(&self) -> Beats {
        self.start
    }

    pub(crate) fn path(&self) -> &Path {
        self.locked.path()
    }

    pub(crate) fn file(&self) -> &Arc<File> {
        self.locked.file()
    }

    /// Has what is written reach the disk regularly, for as long as this window holds the file.
    pub(crate) fn sync_in_background(&mut self) -> io::Result<()> {
        self._sync = Some(PeriodicSync::start(self.file().clone())?);
        Ok(())
    }

    pub(crate) fn describe(&self) -> InterruptedTake {
        let metadata = self.file().metadata().ok();
        let ended = metadata.as_ref().and_then(|it| it.modified().ok());
        InterruptedTake {
            key: self
                .path()
                .file_name()
                .unwrap_or_default()
                .to_string_lossy()
                .into(),
            kind: self.kind,
            ended_at: milliseconds_of(ended.unwrap_or(SystemTime::UNIX_EPOCH)),
            bytes: metadata.map_or(0, |it| it.len()),
        }
    }

    /// A file that cannot be removed is only offered once more.
    pub(crate) fn remove(self) {
        self.locked.remove().ok();
    }
}

#[derive(Clone)]
pub(crate) struct TakeStore {
    folder: PathBuf,
}

impl TakeStore {
    pub(crate) fn at(home: &Path) -> Self {
        Self {
            folder: home.join(FOLDER),
        }
    }

    /// Makes the file for a take that begins at the beat `start`.
    pub(crate) fn create(&self, kind: TakeKind, start: Beats) -> io::Result<TakeFile> {
        let extension = EXTENSIONS[kind as usize].1;
        let name = format!("{}@{}.{extension}", PieceId::unused(), start.0);
        let locked = LockedFile::create(self.folder.join(name))?;
        Ok(TakeFile {
            locked,
            kind,
            start,
            _sync: None,
        })
    }

    /// The interrupted takes, the oldest first.
    pub(crate) fn interrupted(&self) -> impl Iterator<Item = TakeFile> {
        LockedFile::claim_all(&self.folder).filter_map(TakeFile::named_by_path)
    }

    /// The interrupted take with that key, unless another window has dealt with it.
    pub(crate) fn claim(&self, key: &str) -> Option<TakeFile> {
        // A key is a bare file name, so that none leads out of the folder.
        let name = Path::new(key).file_name().filter(|&name| name == key)?;
        TakeFile::named_by_path(LockedFile::claim(self.folder.join(name)).ok()?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_take_is_claimed_by_its_key_and_by_no_path_to_it() {
        let home = tempfile::tempdir().unwrap();
        let store = TakeStore::at(home.path());
        let take = store.create(TakeKind::Wind, Beats(4.0)).unwrap();
        let key = take.describe().key;
        assert!(store.claim(&key).is_none());

        drop(take);
        assert!(store.claim(&format!("../{FOLDER}/{key}")).is_none());
        assert_eq!(store.claim(&key).unwrap().kind(), TakeKind::Wind);
    }
}
