//! Ties three clocks together: the stage's, the audio stream's, and the seconds of the piece.
//!
//! The stream is the master, since a note and the piece are heard together if they are mixed together.
//! The clock counts on when the piece has ended, and through each lap of a loop.

use tonebrush_score::Seconds;

/// The stream's time moves by a burst at once. A greater difference than this is drift, or a stream that has stalled.
const LARGEST_JITTER: f64 = 0.08;

/// When the piece's first beat was, or would have been if it had been played from there without a loop.
#[derive(Clone, Copy)]
pub(super) struct PieceClock {
    /// By the stage's clock.
    origin: f64,
    /// By the stream's.
    stream_origin: f64,
}

impl PieceClock {
    /// The clock of a piece that is at `position` when the stage is at `now` and the stream at `stream_time`.
    pub(super) fn at(now: f64, stream_time: Seconds, position: Seconds) -> Self {
        Self {
            origin: now - position.0,
            stream_origin: stream_time.0 - position.0,
        }
    }

    pub(super) fn origin(self) -> f64 {
        self.origin
    }

    /// The stream's time at the stage's `time`.
    pub(super) fn stream_time_at(self, time: f64) -> Seconds {
        Seconds(self.stream_origin + time - self.origin)
    }

    /// Keeps in step with a stream that is playing the piece at `position`, in a loop of `lap` seconds if there is one.
    pub(super) fn follow_piece(
        &mut self,
        now: f64,
        stream_time: Seconds,
        position: Seconds,
        lap: Option<f64>,
    ) {
        let in_laps = |lap: f64| lap * ((now - self.origin - position.0) / lap).round();
        let measured = Self::at(
            now,
            stream_time,
            Seconds(position.0 + lap.map_or(0.0, in_laps)),
        );
        self.stream_origin = measured.stream_origin;
        if (measured.origin - self.origin).abs() > LARGEST_JITTER {
            self.origin = measured.origin;
        }
    }

    /// Keeps in step with a stream that is not playing the piece.
    pub(super) fn follow_stream(&mut self, now: f64, stream_time: Seconds) {
        if (self.stream_time_at(now) - stream_time).0.abs() > LARGEST_JITTER {
            self.stream_origin = stream_time.0 - (now - self.origin);
        }
    }
}
