//! One earlier version, as its file's name tells of it.

use std::fs;
use std::path::PathBuf;
use std::time::{Duration, SystemTime};

use crate::composition::Composition;
use crate::format::{self, EXTENSION, ReadError};

/// Follows the time in the name of a version from before a removal.
pub(super) const REMOVAL_SUFFIX: &str = "-removal";

/// One earlier version of a piece.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Version {
    pub(super) path: PathBuf,
    pub(super) time: SystemTime,
    pub(super) is_before_removal: bool,
    pub(super) bytes: u64,
}

impl Version {
    /// When the piece was like this.
    pub fn time(&self) -> SystemTime {
        self.time
    }

    /// Whether it was kept because the next change removed much.
    pub fn is_before_removal(&self) -> bool {
        self.is_before_removal
    }

    /// Tells it from the other versions of its piece.
    pub fn name(&self) -> String {
        let stem = self.path.file_stem().unwrap_or_default();
        stem.to_string_lossy().into()
    }

    /// Reads it.
    pub fn load(&self) -> Result<Composition, ReadError> {
        format::read_stored(&fs::read(&self.path).map_err(ReadError::Io)?)
    }

    /// The version in that file, if it is named as one.
    pub(super) fn at(path: PathBuf) -> Option<Self> {
        let stem = path.file_name()?.to_str()?.strip_suffix(EXTENSION)?;
        let stem = stem.strip_suffix('.')?;
        let removal = stem.strip_suffix(REMOVAL_SUFFIX);
        let milliseconds = removal.unwrap_or(stem).parse().ok()?;
        Some(Self {
            time: SystemTime::UNIX_EPOCH.checked_add(Duration::from_millis(milliseconds))?,
            is_before_removal: removal.is_some(),
            bytes: path.metadata().ok()?.len(),
            path,
        })
    }
}
