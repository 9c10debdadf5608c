//! Turns a stream's readings of its latency into a steady account of when each frame is heard.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

/// A reading that is taken during a callback is a whole burst off, so the median of this many is used.
const READINGS: usize = 7;
/// Even a Bluetooth speaker is not this late, so a longer latency is the device's mistake.
const LONGEST_LATENCY: Duration = Duration::from_secs(2);

/// When a frame is heard. A stream's frames count from 0, and follow each other at its rate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Timestamp {
    /// The next frame to be filled.
    pub frame: u64,
    /// When it will be heard.
    pub heard_at: Instant,
}

pub(crate) struct TimestampFilter {
    rate: f64,
    readings: VecDeque<Timestamp>,
}

impl TimestampFilter {
    pub(crate) fn new(rate: u32) -> Self {
        Self {
            rate: rate.into(),
            readings: VecDeque::with_capacity(READINGS),
        }
    }

    /// Takes a reading made at `now`, and returns the median of the latest readings, each carried on to `frame`.
    pub(crate) fn add(&mut self, frame: u64, now: Instant, latency: Duration) -> Option<Timestamp> {
        if latency > LONGEST_LATENCY {
            return None;
        }
        if self.readings.len() == READINGS {
            self.readings.pop_front();
        }
        self.readings.push_back(Timestamp {
            frame,
            heard_at: now + latency,
        });

        let carried_on = |reading: &Timestamp| {
            reading.heard_at + Duration::from_secs_f64((frame - reading.frame) as f64 / self.rate)
        };
        let mut times = Vec::from_iter(self.readings.iter().map(carried_on));
        times.sort();
        Some(Timestamp {
            frame,
            heard_at: times[times.len() / 2],
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stray_reading_is_left_out_and_a_lasting_change_is_followed() {
        let (start, mut filter) = (Instant::now(), TimestampFilter::new(1));
        let readings = [200, 200, 220, 200, 9_000, 200, 300, 300, 300, 300];
        let latencies = (0..).zip(readings).filter_map(|(second, latency)| {
            let now = start + Duration::from_secs(second);
            let timestamp = filter.add(second, now, Duration::from_millis(latency))?;
            Some((timestamp.heard_at - now).as_millis())
        });
        assert_eq!(
            Vec::from_iter(latencies),
            [200, 200, 200, 200, 200, 200, 200, 220, 300]
        );
    }
}
