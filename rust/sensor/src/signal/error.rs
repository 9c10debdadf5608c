//! Why a recording cannot be read.

use std::io;

use tonebrush_messages::{self as messages, Message, ToMessage};

/// Each message is a clause to follow the file's name.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.to_message())]
pub enum SignalError {
    /// The system refused.
    Io(io::Error),
    /// It is some other kind of file.
    Foreign(&'static str),
    /// There is nothing to play.
    NoSamples,
    /// It needs [`super::Hints::kind`].
    UnknownKind,
    /// It needs [`super::Hints::rate`].
    UnknownRate,
    /// It is not of the kind that it was said to be.
    Lacks(crate::Kind),
    /// Its rate cannot be right.
    Rate {
        /// As read or given.
        found: f64,
        /// The lowest and the highest.
        range: [f64; 2],
    },
    /// The cells of a column name a unit that is not known.
    UnknownUnit {
        /// Counted from 1.
        column: usize,
        /// As it is written.
        unit: String,
    },
    /// It is past [`super::MAX_SECONDS`].
    TooLong,
    /// Its header is damaged, or describes what cannot be read.
    Header(String),
}

/// The English of a [`SignalError::Foreign`] is this, and then the text that it holds.
const FOREIGN_OPENING: &str = "it is ";

impl SignalError {
    /// The error that displays as `message`, which says what other kind of file it is.
    pub(super) fn foreign(message: &Message) -> Self {
        Self::Foreign(message.static_text().trim_start_matches(FOREIGN_OPENING))
    }

    pub(super) fn header(message: Message) -> Self {
        Self::Header(message.into())
    }
}

impl ToMessage for SignalError {
    fn to_message(&self) -> Message {
        match self {
            Self::Io(cause) => messages::signal_unreadable(cause),
            Self::Foreign(what) => format!("{FOREIGN_OPENING}{what}").to_message(),
            Self::NoSamples => messages::signal_no_samples(),
            Self::UnknownKind => messages::signal_unknown_kind(),
            Self::UnknownRate => messages::signal_unknown_rate(),
            Self::Lacks(kind) => messages::signal_lacks(kind),
            Self::Rate { found, range } => {
                messages::signal_bad_rate(format!("{found:.3}"), range[0], range[1])
            }
            Self::UnknownUnit { column, unit } => messages::signal_unknown_unit(column, unit),
            Self::TooLong => messages::signal_too_long(),
            Self::Header(cause) => cause.to_message(),
        }
    }
}

impl From<io::Error> for SignalError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}
