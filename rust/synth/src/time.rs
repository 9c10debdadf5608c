//! Time counted in samples.

use tonebrush_score::{OutOfRange, Range, Seconds};

/// A number of frames, or a moment that many frames from a start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Frames(pub u64);

/// Frames a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SampleRate(u32);

impl SampleRate {
    /// 48 kHz, the rate of nearly every tablet.
    pub const USUAL: Self = Self(48_000);

    /// A rate from 8 to 384 kHz.
    pub fn new(hz: u32) -> Result<Self, OutOfRange> {
        Range {
            name: "sample rate",
            low: 8_000.0,
            high: 384_000.0,
            unit: " Hz",
        }
        .check(hz.into())?;
        Ok(Self(hz))
    }

    /// The rate as a number.
    pub fn get(self) -> u32 {
        self.0
    }

    pub(crate) fn hz(self) -> f64 {
        self.0.into()
    }

    pub(crate) fn frames_in(self, time: Seconds) -> Frames {
        Frames((time.0 * self.hz()).round() as u64)
    }

    pub(crate) fn seconds_of(self, frames: Frames) -> Seconds {
        Seconds(frames.0 as f64 / self.hz())
    }
}
