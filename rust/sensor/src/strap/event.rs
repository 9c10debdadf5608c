//! What the radio reports.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_messages::{self as messages, Message, ToMessage};

use super::device::Strap;
use super::kind::StrapKind;
use crate::{Sample, Senses};

pub(super) type Listener = Arc<dyn Fn(RadioEvent) + Send + Sync>;

/// What the radio reports.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum RadioEvent {
    /// Bluetooth has stopped working, or with `None` works again.
    Trouble(Option<Trouble>),
    /// Every strap that has been seen, whenever that changes.
    Nearby(Vec<Strap>),
    /// Something has happened to the link with the strap at this address.
    Link(String, LinkUpdate),
}

/// What has happened to the link with one strap.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum LinkUpdate {
    /// It is connected. This comes again if it turns out to sense less.
    Up(&'static StrapKind, Senses),
    /// What a notification held. Times count from the radio's epoch.
    Samples(Vec<Sample>),
    /// So many packets were short or garbled.
    Dropped(u32),
    /// It has come onto skin, or off it.
    Contact(bool),
    /// The link is lost or could not be made, for this reason. It is being tried again.
    Down(Message),
}

/// Why no strap can be reached.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE", tag = "kind", content = "cause")]
#[error("{}", self.to_message())]
pub enum Trouble {
    /// There is no adapter, or no service to run one.
    Missing,
    /// It is switched off.
    Off,
    /// The system will not let us use it.
    Forbidden,
    /// Anything else, in the system's words.
    Failed(String),
}

impl ToMessage for Trouble {
    fn to_message(&self) -> Message {
        match self {
            Self::Missing => messages::strap_bluetooth_missing(),
            Self::Off => messages::strap_bluetooth_off(),
            Self::Forbidden => messages::strap_bluetooth_forbidden(),
            Self::Failed(cause) => messages::strap_bluetooth_failed(cause),
        }
    }
}
