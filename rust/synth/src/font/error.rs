//! Why a SoundFont cannot be used.

use std::io;

use tonebrush_messages::{self as messages, Message, ToMessage};

/// The largest SoundFont.
pub(super) const MAX_BYTES: u64 = 512 << 20;

/// Why a SoundFont cannot be used. The message is to follow the file's name.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.to_message())]
pub enum FontError {
    /// The system could not read it.
    Io(io::Error),
    /// It is something else.
    WrongKind,
    /// Its samples are compressed in a way that cannot be read. An SF3 can be, so nothing gives this any more.
    Compressed,
    /// It is past the limit.
    TooLarge,
    /// It breaks the rules of its format.
    Damaged(String),
    /// The preset is not there, or has no sample to play.
    NoSound(u16, u16),
}

impl ToMessage for FontError {
    fn to_message(&self) -> Message {
        match self {
            Self::Io(cause) => messages::read_failed(cause),
            Self::WrongKind => messages::soundfont_wrong_kind(),
            Self::Compressed => messages::soundfont_compressed(),
            Self::TooLarge => messages::soundfont_too_large(MAX_BYTES >> 20),
            Self::Damaged(cause) => messages::soundfont_damaged(cause),
            Self::NoSound(bank, program) => messages::soundfont_no_sound(bank, program),
        }
    }
}

impl From<io::Error> for FontError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

pub(super) fn damaged(cause: Message) -> FontError {
    FontError::Damaged(cause.into())
}
