//! Bluetooth straps. The [`Radio`] finds them and keeps them connected; what each kind says and
//! must be told is a `Protocol`, which does no input or output of its own.

mod clock;
mod heart_rate;
mod link;
mod polar;
mod profile;
mod radio;
mod search;
mod serial;
mod wit_motion;

use uuid::Uuid;

pub use self::profile::Profile;
pub use self::radio::{Event, LinkEvent, MAX_STRAPS, Radio, Trouble};
pub use self::search::Nearby;
use crate::{Sample, Senses};

/// What came of a notification, or of time passing.
#[derive(Debug, Default, PartialEq)]
pub struct Harvest {
    /// In the order in which they were taken.
    pub samples: Vec<Sample>,
    /// Packets that were short or garbled.
    pub dropped: u32,
    /// Whether the strap is on skin, if it has said.
    pub contact: Option<bool>,
    /// What to write to the strap next, and to which characteristic.
    pub writes: Vec<(Uuid, Vec<u8>)>,
}

/// One connection's conversation with one kind of strap. `now` is any steady clock.
pub trait Protocol: Send {
    /// What the strap can play by, as far as is known yet.
    fn senses(&self) -> Senses;

    /// Takes a notification.
    fn receive(&mut self, characteristic: Uuid, bytes: &[u8], now: f64, harvest: &mut Harvest);

    /// Called once subscribed, and then about ten times a second.
    fn poll(&mut self, _now: f64, _harvest: &mut Harvest) {}

    /// Begins to stop the strap's streams.
    fn take_leave(&mut self, _now: f64, _harvest: &mut Harvest) {}

    /// Whether a request has yet to be answered.
    fn is_busy(&self) -> bool {
        false
    }
}
