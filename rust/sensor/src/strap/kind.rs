//! The descriptor of a kind of strap.

use std::fmt;

use tonebrush_messages::Message;
use uuid::Uuid;

use super::protocol::Protocol;
use crate::Senses;

/// How a kind of strap is recognised before it is connected. An advertisement seldom lists all of a device's services.
///
/// The names are prefixes, in capitals.
pub(super) enum Advertises {
    /// Its service, or else no known service and one of these names.
    ServiceOrName(&'static [&'static str]),
    /// Its service and one of these names, since devices that are not straps have the service too.
    ServiceAndName(&'static [&'static str]),
    /// Its service, or one of these names even if the services are those of another kind.
    NameFirst(&'static [&'static str]),
}

/// All that is known of one kind of strap. It displays as its id.
pub struct StrapKind {
    pub(super) id: &'static str,
    /// The services whose notifications it needs. The first identifies it.
    pub(super) services: &'static [Uuid],
    pub(super) advertises: Advertises,
    pub(super) description: fn() -> Message,
    pub(super) longest_pause: f64,
    pub(super) protocol: fn() -> Box<dyn Protocol>,
    /// The id of a simpler kind to treat it as, once it has dropped several links in a row.
    pub(super) fallback: Option<&'static str>,
}

impl StrapKind {
    /// Its name in commands and files, such as `heart_rate`.
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// What it senses, in a few words for a list of straps.
    pub fn description(&self) -> Message {
        (self.description)()
    }

    /// What such a strap usually senses. A connected one may turn out to sense less.
    pub fn senses(&self) -> Senses {
        self.protocol().senses()
    }

    /// The longest time, in seconds, for which a working one sends nothing.
    pub fn longest_pause(&self) -> f64 {
        self.longest_pause
    }

    /// Starts its protocol for a new connection.
    pub fn protocol(&self) -> Box<dyn Protocol> {
        (self.protocol)()
    }
}

impl PartialEq for StrapKind {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for StrapKind {}

impl fmt::Display for StrapKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id)
    }
}

impl fmt::Debug for StrapKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.id, f)
    }
}
