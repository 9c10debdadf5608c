//! How a struck or plucked note goes on dying away when its recording has run out.
//!
//! The note goes back and forth through a late part of the recording, and is turned down by as much as it
//! would have fallen meanwhile. So its strings go on beating, which one frozen spectrum would not do.

use tonebrush_dsp::{Signal, decibels_to_gain, rms};

use super::Recording;

/// The part that is repeated, in shares of the recording. The last eighth is faded out.
const REPEATED: [f64; 2] = [0.6, 0.85];
/// The decay is measured between a tenth of the recording from each of these shares, which is after the quick first fall.
const MEASURED: [f64; 2] = [0.15, 0.75];
/// In decibels a second. A recording's end is partly noise, which makes its decay seem slower than it is.
const SLOWEST_DECAY: f32 = 2.5;
/// A note is over once it has fallen by so many decibels. One whose recording falls by the second of these needs no tail.
const SILENT_FALL: f32 = 75.0;
const FAINT_FALL: f32 = 50.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Tail {
    /// In decibels for each sample of the recording.
    decay: f32,
    /// By how many decibels the repeated part lies under the start.
    fallen: f32,
}

impl Tail {
    /// The samples between which a recording of `frames` is repeated.
    pub(crate) fn span_in(frames: usize) -> [usize; 2] {
        REPEATED.map(|share| (share * frames as f64) as usize)
    }

    pub(super) fn of(recording: &Recording) -> Self {
        let clip = recording.clip();
        let [early, late] = MEASURED.map(|share| (share * clip.frames as f64) as usize);
        let mut samples = vec![0.0; clip.frames / 10];
        let level_from = |start| {
            recording.read(start, &mut samples);
            20.0 * rms(&samples).log10()
        };
        let [first, at_early, at_late] = [0, early, late].map(level_from);
        let measured = (at_early - at_late) / (late - early) as f32;
        Self {
            decay: measured.max(SLOWEST_DECAY / clip.rate as f32),
            fallen: first - at_late,
        }
    }

    /// Whether the recording ends before its note has all but died away.
    pub(crate) fn is_needed(self) -> bool {
        self.fallen < FAINT_FALL
    }

    /// The gain below which nothing of it is heard.
    pub(crate) fn silent_gain(self) -> f32 {
        decibels_to_gain(self.fallen - SILENT_FALL)
    }

    /// The gain of a note that has gone on for `samples` more than the place in the recording that it is playing.
    pub(crate) fn gain_after(self, samples: f64) -> f32 {
        decibels_to_gain(-self.decay * samples as f32)
    }
}
