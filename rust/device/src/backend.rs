//! What every back end implements.

use std::time::Duration;

use tonebrush_messages::{Message, ToMessage};

use crate::callback::Callback;

/// Why there is no sound, in the words of the back end.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct DeviceError(String);

impl DeviceError {
    /// Wraps any cause.
    pub fn new(cause: impl ToString) -> Self {
        Self(cause.to_string())
    }
}

impl ToMessage for DeviceError {
    fn to_message(&self) -> Message {
        self.0.to_message()
    }
}

/// Something that plays sound.
pub trait Speaker: Send {
    /// Opens a stream at the device's own rate, not yet started. Called on the supervisor's thread.
    fn open(&mut self, callback: Callback) -> Result<Box<dyn Stream>, DeviceError>;
}

/// An open stream. It lives on the supervisor's thread, and closes when it is dropped.
pub trait Stream {
    /// The frames a second that were granted.
    fn rate(&self) -> u32;

    /// Whether it has four channels: front left and right, then rear left and right. Otherwise it has two.
    fn has_four(&self) -> bool {
        false
    }

    /// Starts the callbacks.
    fn start(&mut self) -> Result<(), DeviceError>;

    /// Called many times a second, for upkeep that a callback may not do.
    fn tend(&mut self) {}

    /// How long from now until the next frame to be filled is heard, if the system says.
    fn latency(&mut self) -> Option<Duration> {
        None
    }

    /// What the system granted, if it says.
    fn details(&mut self) -> Option<StreamDetails> {
        None
    }
}

/// What the system granted a stream, and how it has fared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StreamDetails {
    /// Frames a second.
    pub rate: u32,
    /// How many channels the device takes.
    pub channels: u32,
    /// How many frames the device takes at a time.
    pub burst_frames: u32,
    /// How many frames are kept ready for it.
    pub buffer_frames: u32,
    /// How often it has found none ready.
    pub underruns: u32,
    /// Whether it is on the system's fast path.
    pub is_low_latency: bool,
    /// Whether it passes the system's mixer by.
    pub is_exclusive: bool,
}
