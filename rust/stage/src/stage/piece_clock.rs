//! Ties three clocks together: the stage's, the audio stream's, and the seconds of the piece.
//!
//! The stream is the master, since a note and the piece are heard together if they are mixed together.
//! The clock counts on when the piece has ended.

use tonebrush_score::{Seconds, TempoMap};
use tonebrush_synth::StreamTime;

/// The stream's time moves by a burst at once. A greater difference than this is drift, or a stream that has stalled.
const LARGEST_JITTER: f64 = 0.08;

/// When the piece's first beat was.
#[derive(Clone, Copy)]
pub(super) struct PieceClock {
    /// By the stage's clock.
    origin: f64,
    /// By the stream's.
    stream_origin: f64,
}

impl PieceClock {
    /// The clock of the piece that `stream` is playing. If it plays none, the first beat is `now`.
    pub(super) fn starting(now: f64, stream: StreamTime, tempo: &TempoMap) -> Self {
        let played = stream.beat.map_or(0.0, |beat| tempo.seconds_at(beat).0);
        Self {
            origin: now - played,
            stream_origin: stream.seconds.0 - played,
        }
    }

    pub(super) fn origin(self) -> f64 {
        self.origin
    }

    /// The stream's time at the stage's `time`.
    pub(super) fn stream_time_at(self, time: f64) -> Seconds {
        Seconds(self.stream_origin + time - self.origin)
    }

    /// Keeps in step with the stream, which stands at `stream` now.
    pub(super) fn follow(&mut self, now: f64, stream: StreamTime, tempo: &TempoMap) {
        if stream.beat.is_some() {
            let measured = Self::starting(now, stream, tempo);
            self.stream_origin = measured.stream_origin;
            if (measured.origin - self.origin).abs() > LARGEST_JITTER {
                self.origin = measured.origin;
            }
        } else if (self.stream_time_at(now) - stream.seconds).0.abs() > LARGEST_JITTER {
            self.stream_origin = stream.seconds.0 - (now - self.origin);
        }
    }
}
