//! The resampler's filters. A step above one needs a lower cut-off or it would alias, so there is
//! a table for each eighth of an octave of step. Each is designed when it is first needed.

use std::f64::consts::PI;
use std::ops::RangeInclusive;
use std::sync::OnceLock;

use crate::simd::LANES;

/// Taps at a step of one or less. With the two constants below, the filter is level up to 0.35 of
/// the lower of the two sample rates, and 75 dB down from half of it.
pub(super) const TAPS: usize = 32;
const CUTOFF_CYCLES_PER_SAMPLE: f64 = 0.425;
const KAISER_BETA: f64 = 7.4;
/// Rows at a step of one or less. Blending neighbours leaves an error below -85 dB.
const PHASES: usize = 128;

const OCTAVES: usize = 6;
const BANDS_PER_OCTAVE: usize = 8;
pub(super) const MAX_STEP: usize = 1 << OCTAVES;
const CACHE_LINE_BYTES: usize = 64;

static TABLES: [OnceLock<Table>; OCTAVES * BANDS_PER_OCTAVE + 1] = [const { OnceLock::new() }; _];

/// A Kaiser-windowed sinc, sampled at `phases + 1` evenly spaced offsets from 0 to 1.
pub(super) struct Table {
    steps: RangeInclusive<f64>,
    taps: usize,
    phases: usize,
    /// The rows begin at `first`, where a cache line does, so that no vector lies across two lines.
    storage: Vec<f32>,
    first: usize,
}

impl Table {
    pub(super) fn design_all() {
        for band in 0..TABLES.len() {
            Self::of_band(band);
        }
    }

    pub(super) fn for_step(step: f64) -> &'static Self {
        Self::of_band((step.max(1.0).log2() * BANDS_PER_OCTAVE as f64).ceil() as usize)
    }

    /// Whether [`Self::for_step`] gives this one, which is quicker to ask.
    pub(super) fn suits(&self, step: f64) -> bool {
        self.steps.contains(&step)
    }

    /// The length of a row, which is a multiple of [`LANES`].
    pub(super) fn taps(&self) -> usize {
        self.taps
    }

    pub(super) fn phases(&self) -> usize {
        self.phases
    }

    /// Row after row.
    pub(super) fn coefficients(&self) -> &[f32] {
        &self.storage[self.first..]
    }

    fn of_band(band: usize) -> &'static Self {
        let top = |band: usize| (band as f64 / BANDS_PER_OCTAVE as f64).exp2();
        TABLES[band].get_or_init(|| {
            let lowest = band
                .checked_sub(1)
                .map_or(0.0, |below| top(below).next_up());
            Self::design(lowest..=top(band))
        })
    }

    /// A wider filter is smoother, so it needs fewer rows: all tables are about the same size.
    fn design(steps: RangeInclusive<f64>) -> Self {
        let widening = *steps.end();
        let taps = ((TAPS as f64 * widening).ceil() as usize).next_multiple_of(LANES);
        let phases = (PHASES as f64 / widening).ceil() as usize;
        let cutoff = CUTOFF_CYCLES_PER_SAMPLE / widening;
        let half = taps as f64 / 2.0;

        let slack = CACHE_LINE_BYTES / size_of::<f32>();
        let mut storage = Vec::<f32>::with_capacity((phases + 1) * taps + slack);
        let first = storage.as_ptr().align_offset(CACHE_LINE_BYTES).min(slack);
        storage.resize(first, 0.0);
        for phase in 0..=phases {
            let centre = half - 1.0 + phase as f64 / phases as f64;
            let impulse = |t: f64| sinc(2.0 * cutoff * t) * kaiser(t / half);
            let row: Vec<f64> = (0..taps).map(|tap| impulse(tap as f64 - centre)).collect();
            let gain: f64 = row.iter().sum();
            storage.extend(row.iter().map(|tap| (tap / gain) as f32));
        }
        Self {
            steps,
            taps,
            phases,
            storage,
            first,
        }
    }
}

fn sinc(x: f64) -> f64 {
    if x == 0.0 {
        1.0
    } else {
        (PI * x).sin() / (PI * x)
    }
}

/// The Kaiser window from -1 to 1, unscaled: the Bessel function I0 by its power series.
fn kaiser(x: f64) -> f64 {
    let quarter_square = KAISER_BETA * KAISER_BETA * (1.0 - x * x).max(0.0) / 4.0;
    (1..=18)
        .rev()
        .fold(1.0, |sum, k| 1.0 + sum * quarter_square / f64::from(k * k))
}
