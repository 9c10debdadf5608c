//! Why a stage refuses something.

use std::io;
use std::net::SocketAddr;

use tonebrush_messages::{self as messages, Message, ToMessage};

use crate::scene::Unsuited;
use crate::slot::MAX_PLAYERS;

/// Why something was not done, in words fit to show.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.to_message())]
pub enum StageError {
    /// Every slot is taken.
    Full,
    /// No source can drive the scene.
    Unsuited {
        /// One of the sources.
        name: String,
        /// What it lacks.
        cause: Unsuited,
    },
    /// A melody needs pitches.
    Unpitched,
    /// A signal was asked for before any was recorded.
    NoSignal,
    /// A take is of notes or of sound, and cannot change from one to the other.
    OtherKindOfTake,
    /// What was asked for does not exist or is not allowed: a route, a parameter, a scene or a strap.
    Route(String),
    /// The system would not give a socket.
    Port(SocketAddr, io::Error),
    /// The disk refused.
    Save(#[from] io::Error),
}

impl ToMessage for StageError {
    fn to_message(&self) -> Message {
        match self {
            Self::Full => messages::stage_full(MAX_PLAYERS),
            Self::Unsuited { name, cause } => messages::stage_unsuited(name, cause),
            Self::Unpitched => messages::stage_unpitched(),
            Self::NoSignal => messages::stage_no_signal(),
            Self::OtherKindOfTake => messages::stage_other_kind_of_take(),
            Self::Route(cause) => cause.to_message(),
            Self::Port(address, cause) => messages::stage_port(address, cause),
            Self::Save(cause) => messages::stage_signal_not_saved(cause),
        }
    }
}
