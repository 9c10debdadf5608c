//! Why the library could not do something.

use std::io;

use tonebrush_messages::{self as messages, Message, ToMessage};

use crate::format::ReadError;

/// Why the library could not do something.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.to_message())]
pub enum LibraryError {
    /// The id is not the name of a file.
    BadId(String),
    /// The disk refused.
    Disk {
        /// What failed.
        action: &'static str,
        /// The system's reason.
        cause: io::Error,
    },
    /// Saving would have overwritten what someone else has saved.
    ChangedElsewhere,
    /// A backup cannot be read.
    #[error(transparent)]
    Backup(#[from] ReadError),
}

impl ToMessage for LibraryError {
    fn to_message(&self) -> Message {
        match self {
            Self::BadId(id) => messages::library_bad_id(id),
            Self::Disk { action, cause } => {
                messages::library_disk(*action, messages::disk_problem(cause))
            }
            Self::ChangedElsewhere => messages::library_changed_elsewhere(),
            Self::Backup(cause) => cause.to_message(),
        }
    }
}

/// Turns the system's error into the library's. `action` says what failed.
pub(super) fn disk(action: Message) -> impl FnOnce(io::Error) -> LibraryError {
    move |cause| LibraryError::Disk {
        action: action.static_text(),
        cause,
    }
}
