//! A stream that has been started, and what the supervisor learns by looking at it.

use std::time::{Duration, Instant};

use crate::backend::Stream;
use crate::callback::CallbackHandle;
use crate::timestamp::{Timestamp, TimestampFilter};

/// Some Android 11 devices stop calling back when a headset is unplugged, and report no error.
const SILENT_POLLS_OF_A_LOST_STREAM: u32 = 50;

pub(super) struct Running {
    pub stream: Box<dyn Stream>,
    pub handle: CallbackHandle,
    silent_polls: u32,
    timestamps: TimestampFilter,
}

impl Running {
    pub(super) fn new(stream: Box<dyn Stream>, handle: CallbackHandle) -> Self {
        Self {
            timestamps: TimestampFilter::new(stream.rate()),
            stream,
            handle,
            silent_polls: 0,
        }
    }

    /// Call once for each poll. Returns why the stream is dead, if it is.
    pub(super) fn check_for_loss(&mut self) -> Option<&'static str> {
        self.silent_polls = match self.handle.has_run() {
            true => 0,
            false => self.silent_polls + 1,
        };
        if self.handle.is_lost() {
            Some("it reported an error")
        } else {
            (self.silent_polls >= SILENT_POLLS_OF_A_LOST_STREAM)
                .then_some("it stopped calling back")
        }
    }

    /// How much sound it has taken.
    pub(super) fn played(&self) -> Duration {
        Duration::from_secs(self.frames()) / self.stream.rate().max(1)
    }

    /// There is none if the stream tells no latency, or if a callback came while it was asked.
    pub(super) fn timestamp(&mut self) -> Option<Timestamp> {
        let frame = self.frames();
        let latency = self.stream.latency()?;
        let now = Instant::now();
        if self.frames() != frame {
            return None;
        }
        self.timestamps.add(frame, now, latency)
    }

    fn frames(&self) -> u64 {
        self.handle.rendered_samples() / if self.stream.has_four() { 4 } else { 2 }
    }
}
