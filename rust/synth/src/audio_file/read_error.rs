//! Why a recording cannot be read.

use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};

use symphonia::core::errors::Error as DecodeError;
use tonebrush_messages::{self as messages, Message, ToMessage};
use tonebrush_score::OutOfRange;

/// Why a recording cannot be read. The message is to follow the file's name.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.to_message())]
pub enum ReadError {
    /// The system could not read it.
    Io(io::Error),
    /// It is something else.
    WrongKind,
    /// It is a variant that the decoder lacks.
    Unsupported(&'static str),
    /// It breaks the rules of its format.
    Damaged(String),
    /// It holds no sound.
    Empty,
    /// It lasts too long.
    TooLong,
    /// Its file, or what that decodes to, takes too much room.
    TooLarge,
    /// Its rate cannot be played.
    #[error(transparent)]
    Rate(#[from] OutOfRange),
}

impl ToMessage for ReadError {
    fn to_message(&self) -> Message {
        match self {
            Self::Io(cause) => messages::read_failed(cause),
            Self::WrongKind => messages::audio_wrong_kind(),
            Self::Unsupported(cause) => messages::audio_unsupported(cause),
            Self::Damaged(cause) => messages::read_damaged(cause),
            Self::Empty => messages::audio_empty(),
            Self::TooLong => messages::audio_too_long(),
            Self::TooLarge => messages::audio_too_large(),
            Self::Rate(cause) => cause.to_message(),
        }
    }
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::UnexpectedEof => Self::Damaged(messages::audio_cut_short().into()),
            _ => Self::Io(error),
        }
    }
}

impl From<DecodeError> for ReadError {
    fn from(error: DecodeError) -> Self {
        match error {
            DecodeError::Unsupported(what) if what.ends_with("audio codec") => {
                Self::Unsupported(messages::audio_unknown_codec().static_text())
            }
            DecodeError::Unsupported(what) => Self::Unsupported(what),
            DecodeError::ResetRequired => {
                Self::Unsupported(messages::audio_chained().static_text())
            }
            DecodeError::IoError(error) => error.into(),
            other => Self::Damaged(other.to_string()),
        }
    }
}

/// Runs `work`, which calls a decoder. Some of those panic at a damaged file, which is an error like any other.
pub(super) fn guarded<T>(work: impl FnOnce() -> Result<T, ReadError>) -> Result<T, ReadError> {
    let damaged = |_| Err(ReadError::Damaged(messages::audio_undecodable().into()));
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(damaged)
}
