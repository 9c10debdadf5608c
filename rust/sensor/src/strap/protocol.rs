//! What each kind of strap implements: bytes in, samples and replies out.

use uuid::Uuid;

use crate::{Sample, Senses};

/// What a protocol produces from a notification, or as time passes.
#[derive(Debug, Default, PartialEq)]
pub struct ProtocolOutput {
    /// In the order in which they were taken.
    pub samples: Vec<Sample>,
    /// Packets that were short or garbled.
    pub dropped: u32,
    /// Whether the strap is on skin, if it has said.
    pub contact: Option<bool>,
    /// What to write to the strap next, and to which characteristic.
    pub writes: Vec<(Uuid, Vec<u8>)>,
}

/// The state of one connection to one kind of strap. It reads no clock: `now` is passed in, from any steady one.
pub trait Protocol: Send {
    /// What the strap can play by, as far as is known yet.
    fn senses(&self) -> Senses;

    /// Takes a notification.
    fn receive(
        &mut self,
        characteristic: Uuid,
        bytes: &[u8],
        now: f64,
        output: &mut ProtocolOutput,
    );

    /// Called once subscribed, and then about ten times a second.
    fn poll(&mut self, _now: f64, _output: &mut ProtocolOutput) {}

    /// Begins to stop the strap's streams.
    fn take_leave(&mut self, _now: f64, _output: &mut ProtocolOutput) {}

    /// Whether a request has yet to be answered.
    fn is_busy(&self) -> bool {
        false
    }
}
