//! Why a recording cannot be written.

use std::io;

use tonebrush_messages::{self as messages, Message, ToMessage};

/// Why a recording cannot be written. The message is to follow the file's name.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.to_message())]
pub enum WriteError {
    /// The system refused.
    Io(io::Error),
    /// The format cannot hold this sound.
    Format(String),
}

impl ToMessage for WriteError {
    fn to_message(&self) -> Message {
        match self {
            Self::Io(cause) => messages::write_failed(cause),
            Self::Format(cause) => messages::write_failed(cause),
        }
    }
}

impl From<io::Error> for WriteError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<hound::Error> for WriteError {
    fn from(error: hound::Error) -> Self {
        match error {
            hound::Error::IoError(error) => Self::Io(error),
            other => Self::Format(other.to_string()),
        }
    }
}
