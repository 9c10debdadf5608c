//! Why a recording cannot be read.

use std::io;

/// Each message is a clause to follow the file's name.
#[derive(Debug, thiserror::Error)]
pub enum SignalError {
    /// The system refused.
    #[error("it cannot be read: {0}")]
    Io(io::Error),
    /// It is some other kind of file.
    #[error("it is {0}")]
    Foreign(&'static str),
    /// There is nothing to play.
    #[error("it has fewer than two rows of numbers, so it is no recording of a sensor")]
    NoSamples,
    /// It needs [`super::Hints::kind`].
    #[error("it does not say what it is a recording of")]
    UnknownKind,
    /// It needs [`super::Hints::rate`].
    #[error("it does not say how many samples it has in a second")]
    UnknownRate,
    /// It is not of the kind that it was said to be.
    #[error("it holds no {0} signal")]
    Lacks(crate::Kind),
    /// Its rate cannot be right.
    #[error("its rate is {found:.3} samples a second, but must be from {} to {}", range[0], range[1])]
    Rate {
        /// As read or given.
        found: f64,
        /// The lowest and the highest.
        range: [f64; 2],
    },
    /// The cells of a column name a unit that is not known.
    #[error(
        "column {column} has numbers in “{unit}”, which is not a known unit. Convert them, or leave the unit out"
    )]
    UnknownUnit {
        /// Counted from 1.
        column: usize,
        /// As it is written.
        unit: String,
    },
    /// It is past [`super::MAX_SECONDS`].
    #[error("it is longer than 24 hours, the most that can be read")]
    TooLong,
    /// Its header is damaged, or describes what cannot be read.
    #[error("{0}")]
    Header(String),
}

impl tonebrush_messages::ToMessage for SignalError {
    fn to_message(&self) -> tonebrush_messages::Message {
        self.to_string().to_message()
    }
}

impl From<io::Error> for SignalError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}
