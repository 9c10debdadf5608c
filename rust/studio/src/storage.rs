//! The data folder: pieces and their versions, the settings, and the files of takes.

mod autosave;
mod card;
mod key;
mod locked_file;
mod memory_file;
mod pieces;
mod settings_store;
mod slot;
mod takes;
mod unsaved_flag;

pub(crate) use self::autosave::{Autosave, UnsavedVersion};
pub use self::card::{Card, PieceCard, VersionCard};
pub(crate) use self::key::{Example, PieceKey};
pub(crate) use self::memory_file::MemoryFile;
pub(crate) use self::pieces::{OpenedPiece, PieceStore};
pub(crate) use self::settings_store::SettingsStore;
pub(crate) use self::slot::Slot;
pub use self::takes::{InterruptedTake, TakeKind};
pub(crate) use self::takes::{TakeFile, TakeStore};
