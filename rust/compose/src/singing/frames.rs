//! What is measured of a recording every 5 ms: the pitches that it may have, and its level in a few bands.

use arrayvec::ArrayVec;
use tonebrush_dsp::{Framing, Periods, Spectra};

use crate::statistics::{decibels, quantile};

/// Seconds from one frame to the next.
pub(super) const FRAME: f64 = 0.005;
/// Pitch needs three periods of a low voice.
const FOR_PITCH: Framing = Framing {
    rate: 16_000.0,
    hop: 80,
    window: 768,
    size: 1_024,
};
/// Level needs a window that is shorter than a consonant.
const FOR_LEVEL: Framing = Framing {
    window: 384,
    size: 512,
    ..FOR_PITCH
};
/// From a cello's lowest string to a high whistle.
const PITCHES_HZ: std::ops::Range<f64> = 63.0..4_000.0;
const CUTOFF_HZ: f64 = 4_400.0;
pub(super) const BAND_EDGES_HZ: [f64; BANDS + 1] =
    [60.0, 250.0, 600.0, 1_200.0, 2_400.0, 4_000.0, 7_500.0];
pub(super) const BANDS: usize = 6;

const MOST_CANDIDATES: usize = 4;
const LEAST_CLARITY: f32 = 0.3;
/// What repeats at one period repeats at twice that too, so the higher octave has this much in its favour.
const OCTAVE_BONUS: f32 = 0.02;
/// A pitch whose own partial has less than this share of the strongest one's power is likely too low.
const MISSING_SHARE: f32 = 0.002;
const MISSING_PENALTY: f32 = 0.15;
/// A hiss repeats for a short period or two, and a whistle for many. So no pitch is much clearer than the best of those below this one.
const LONG_PERIOD_HZ: f32 = 400.0;
const LONG_PERIOD_SLACK: f32 = 0.05;

/// A pitch that a frame may have.
#[derive(Clone, Copy, Debug)]
pub(super) struct Candidate {
    /// In semitones, as MIDI counts keys.
    pub pitch: f32,
    /// How well the frame repeats at it, from 0 to 1.
    pub clarity: f32,
    /// Whether there is a partial at the pitch itself. What the notes of a chord have in common has none.
    pub has_fundamental: bool,
}

impl Candidate {
    pub(super) fn strength(self) -> f32 {
        let missing = if self.has_fundamental {
            0.0
        } else {
            MISSING_PENALTY
        };
        self.clarity + OCTAVE_BONUS * (self.pitch - 60.0) / 12.0 - missing
    }
}

pub(super) struct Frame {
    /// The strongest first.
    pub candidates: ArrayVec<Candidate, MOST_CANDIDATES>,
    /// The mean square in each band.
    pub bands: [f32; BANDS],
}

impl Frame {
    /// The level of all bands but the highest, which holds only breath and consonants.
    pub(super) fn decibels(&self) -> f64 {
        self.decibels_in(0..BANDS - 1)
    }

    pub(super) fn decibels_in(&self, bands: std::ops::Range<usize>) -> f64 {
        decibels(self.bands[bands].iter().sum::<f32>().into())
    }
}

/// The level that a recording keeps up for a fifth of a second in all. One knock does not set it.
pub(super) fn loud_level(frames: &[Frame]) -> f64 {
    let share = (0.2 / FRAME / frames.len().max(1) as f64).clamp(0.02, 0.5);
    quantile(frames.iter().map(Frame::decibels), 1.0 - share)
}

/// So many seconds as a number of frames.
pub(super) const fn frames_in(seconds: f64) -> usize {
    (seconds / FRAME + 0.5) as usize
}

/// Makes frames of a stream.
pub(super) struct Frames {
    long: Spectra,
    short: Spectra,
    periods: Periods,
    frames: Vec<Frame>,
}

impl Frames {
    pub(super) fn new(rate: f64) -> Self {
        Self {
            long: Spectra::new(rate, FOR_PITCH),
            short: Spectra::new(rate, FOR_LEVEL),
            periods: Periods::new(FOR_PITCH, PITCHES_HZ, CUTOFF_HZ),
            frames: Vec::new(),
        }
    }

    pub(super) fn push(&mut self, samples: &[f32]) {
        self.long.push(samples);
        self.short.push(samples);
        self.measure();
    }

    pub(super) fn so_far(&self) -> &[Frame] {
        &self.frames
    }

    pub(super) fn finish(&mut self) -> &[Frame] {
        self.long.finish();
        self.short.finish();
        self.measure();
        &self.frames
    }

    /// The short window never needs more of the stream than the long one.
    fn measure(&mut self) {
        while let Some(long) = self.long.next_power()
            && let Some(short) = self.short.next_power()
        {
            let edges = BAND_EDGES_HZ.map(|hz| FOR_LEVEL.bin_of(hz));
            self.frames.push(Frame {
                candidates: candidates(long, &mut self.periods),
                bands: std::array::from_fn(|it| short[edges[it]..edges[it + 1]].iter().sum()),
            });
        }
    }
}

fn candidates(power: &[f32], periods: &mut Periods) -> ArrayVec<Candidate, MOST_CANDIDATES> {
    let strongest = tonebrush_dsp::peak(&power[FOR_PITCH.bin_of(PITCHES_HZ.start)..]);
    let periods = Vec::from_iter(periods.of(power, LEAST_CLARITY));
    let long = periods.iter().filter(|it| it.hz < LONG_PERIOD_HZ);
    let most_clarity = long.map(|it| it.clarity).fold(0.0, f32::max) + LONG_PERIOD_SLACK;
    let mut all = Vec::from_iter(periods.iter().map(|period| Candidate {
        pitch: 69.0 + 12.0 * (period.hz / 440.0).log2(),
        clarity: period.clarity.min(most_clarity),
        has_fundamental: power[FOR_PITCH.bin_of(period.hz.into())] > MISSING_SHARE * strongest,
    }));
    all.sort_by(|a, b| b.strength().total_cmp(&a.strength()));
    all.into_iter().take(MOST_CANDIDATES).collect()
}
