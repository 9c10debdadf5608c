//! The names of the data folder's folders and files.

use std::fmt;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use super::error::LibraryError;
use crate::format;

pub(super) const PREVIOUS: &str = "previous";
pub(super) const TRASH: &str = "trash";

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
    pub(super) const ALL: [Self; 3] = [Self::Instrument, Self::Preset, Self::Piece];

    pub(super) fn folder(self) -> &'static str {
        match self {
            Self::Piece => "library",
            Self::Instrument => "instruments",
            Self::Preset => "presets",
        }
    }

    pub(super) fn extension(self) -> &'static str {
        match self {
            Self::Piece => format::EXTENSION,
            Self::Instrument | Self::Preset => "json",
        }
    }
}

/// Names a piece, or other stored work: its file's name without the extension. It cannot lead out of the library.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct PieceId(pub(super) String);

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
