//! Tells which beat is being heard. A speaker plays what it was handed some time ago: over Bluetooth, a fifth of a second.
//!
//! The callback notes the position of every tick that it mixes, without a lock. The stream tells when
//! some frame is heard, and from that the clock finds the tick that is heard now.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;

use tonebrush_dsp::TICK;
use tonebrush_score::{Beats, Seconds};

use crate::time::{Frames, SampleRate};

/// How far back positions are kept. Only the later half is read, so none is read while it is overwritten.
const KEPT: Seconds = Seconds(4.0);
/// The master's limiter delays the sound by a tick.
const MASTER_DELAY_TICKS: u64 = 1;

/// Where playback stands in a tick.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Position {
    /// Runs count from 1, so the default position belongs to none.
    pub run: u64,
    pub beat: Beats,
    /// Whether the piece has ended before it.
    pub is_past_the_end: bool,
}

#[derive(Default)]
struct Entry {
    /// The run, shifted left by one bit, and in that bit whether the piece has ended.
    run_and_end: AtomicU64,
    beat_bits: AtomicU64,
}

/// The positions of one stream's latest ticks. Only its callback writes.
pub(super) struct History {
    entries: Box<[Entry]>,
    ticks: AtomicU64,
}

impl History {
    pub(super) fn push(&self, position: Position) {
        let tick = self.ticks.load(Ordering::Relaxed);
        let entry = self.entry(tick);
        let run_and_end = position.run << 1 | u64::from(position.is_past_the_end);
        entry.run_and_end.store(run_and_end, Ordering::Relaxed);
        let beat_bits = position.beat.0.to_bits();
        entry.beat_bits.store(beat_bits, Ordering::Relaxed);
        self.ticks.store(tick + 1, Ordering::Release);
    }

    /// The position in `tick`, or in the nearest tick that is known.
    fn nearest(&self, tick: u64) -> Option<Position> {
        let latest = self.ticks.load(Ordering::Acquire).checked_sub(1)?;
        let earliest = latest.saturating_sub(self.entries.len() as u64 / 2);
        let entry = self.entry(tick.clamp(earliest, latest));
        let run_and_end = entry.run_and_end.load(Ordering::Relaxed);
        Some(Position {
            run: run_and_end >> 1,
            beat: Beats(f64::from_bits(entry.beat_bits.load(Ordering::Relaxed))),
            is_past_the_end: run_and_end & 1 == 1,
        })
    }

    fn entry(&self, tick: u64) -> &Entry {
        &self.entries[(tick % self.entries.len() as u64) as usize]
    }
}

/// The engine's side of one stream's [`History`].
pub(super) struct Clock {
    rate: SampleRate,
    history: Arc<History>,
    /// A frame of the stream, and when it is heard.
    timestamp: Option<(u64, Instant)>,
}

impl Clock {
    pub(super) fn new(rate: SampleRate) -> (Self, Arc<History>) {
        let length = rate.frames_in(KEPT).0 as usize / TICK;
        let history = Arc::new(History {
            entries: std::iter::repeat_with(Entry::default)
                .take(length)
                .collect(),
            ticks: AtomicU64::new(0),
        });
        let clock = Self {
            rate,
            history: history.clone(),
            timestamp: None,
        };
        (clock, history)
    }

    pub(super) fn set_timestamp(&mut self, frame: u64, heard_at: Instant) {
        self.timestamp = Some((frame, heard_at));
    }

    /// The latest tick that has been mixed: when it is in the stream, and where playback stood in it.
    pub(super) fn mixed(&self) -> Option<(Seconds, Position)> {
        let tick = self.history.ticks.load(Ordering::Acquire).checked_sub(1)?;
        let seconds = self.rate.seconds_of(Frames(tick * TICK as u64));
        Some((seconds, self.history.nearest(tick)?))
    }

    /// What is heard at `now`. Without a timestamp, that is taken to be the latest tick.
    pub(super) fn heard(&self, now: Instant) -> Option<Position> {
        let Some((frame, heard_at)) = self.timestamp else {
            return self.history.nearest(u64::MAX);
        };
        let seconds = match now.checked_duration_since(heard_at) {
            Some(since) => since.as_secs_f64(),
            None => -(heard_at - now).as_secs_f64(),
        };
        let tick = (frame as f64 + seconds * self.rate.hz()) as u64 / TICK as u64;
        self.history
            .nearest(tick.saturating_sub(MASTER_DELAY_TICKS))
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    #[test]
    fn what_is_heard_lags_by_the_latency_and_never_passes_what_was_mixed() {
        // A tick is a millisecond, and each has its own number as its beat.
        let (mut clock, history) = Clock::new(SampleRate::new(64_000).unwrap());
        let now = Instant::now();
        assert_eq!(clock.heard(now), None);
        for tick in 0..10_000 {
            history.push(Position {
                run: 1,
                beat: Beats(tick.into()),
                is_past_the_end: false,
            });
        }
        let beat_after = |clock: &Clock, microseconds| {
            let then = now + Duration::from_micros(microseconds);
            clock.heard(then).unwrap().beat.0
        };
        assert_eq!(beat_after(&clock, 0), 9_999.0);

        clock.set_timestamp(640_000, now + Duration::from_millis(200));
        assert_eq!(
            [500, 50_500, 900_000].map(|time| beat_after(&clock, time)),
            [9_799.0, 9_849.0, 9_999.0]
        );
    }
}
