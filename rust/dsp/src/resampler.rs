//! A polyphase resampler for any ratio, even one that changes from sample to sample.
//!
//! The ratio is a *step*: input samples for each output sample. Only kept samples are computed,
//! each from the two nearest rows of a windowed-sinc table. A step above one needs a lower cut-off
//! or it would alias, so there is a table for each eighth of an octave of step.

use std::f64::consts::PI;
use std::sync::OnceLock;

use crate::block::{TICK, Tick};
use crate::simd::{LANES, Polyphase};

/// Taps at a step of one or less. With the two constants below, the filter is level up to 0.35 of
/// the lower of the two sample rates, and 75 dB down from half of it.
const TAPS: usize = 32;
const CUTOFF_CYCLES_PER_SAMPLE: f64 = 0.425;
const KAISER_BETA: f64 = 7.4;
/// Rows at a step of one or less. Blending neighbours leaves an error below -85 dB.
const PHASES: usize = 128;

const OCTAVES: usize = 6;
const BANDS_PER_OCTAVE: usize = 8;
const MAX_STEP: usize = 1 << OCTAVES;
/// How far the widest filter reaches to either side.
const REACH: usize = TAPS * MAX_STEP / 2;
const CAPACITY: usize = 2 * REACH + (TICK + 2) * MAX_STEP + SMALLEST_READ;
/// Asking the source for less than this at a time would waste calls.
const SMALLEST_READ: usize = 256;
const FIXED_ONE: f64 = (1u64 << 32) as f64;

static TABLES: [OnceLock<Table>; OCTAVES * BANDS_PER_OCTAVE + 1] = [const { OnceLock::new() }; _];

/// Reads a stream of samples at a varying speed. The first output is the first input: no delay.
pub struct Resampler {
    input: Box<[f32]>,
    filled: usize,
    /// Of the next output within `input`, in 32.32 fixed point. Never less than `REACH`.
    position: u64,
}

impl Default for Resampler {
    fn default() -> Self {
        Self {
            input: vec![0.0; CAPACITY].into(),
            filled: REACH,
            position: (REACH as u64) << 32,
        }
    }
}

impl Resampler {
    /// Builds every filter table. Without it, the first use of a step allocates.
    pub fn prepare_for_real_time() {
        for band in 0..TABLES.len() {
            Table::of_band(band);
        }
    }

    /// Fills `out` while the step moves in a straight line from `from_step` to `to_step`.
    /// `source` fills its argument with the next input samples. Steps stop at 64.
    pub fn process(
        &mut self,
        from_step: f64,
        to_step: f64,
        out: &mut Tick,
        source: impl FnOnce(&mut [f32]),
    ) {
        let [from_step, to_step] =
            [from_step, to_step].map(|step| step.clamp(0.0, MAX_STEP as f64));
        let fastest = from_step.max(to_step);
        let table = Table::for_step(fastest);
        self.read_ahead(
            (fastest * TICK as f64) as usize + table.taps / 2 + 2,
            source,
        );

        let lead = (table.taps as u64 / 2 - 1) << 32;
        let filter = Polyphase {
            coefficients: &table.coefficients,
            taps: table.taps,
            phases: table.phases as u64,
            input: &self.input[..self.filled],
            position: self.position - lead,
            step: (from_step * FIXED_ONE).round() as u64,
            step_change: ((to_step - from_step) * FIXED_ONE / TICK as f64) as i64,
            out,
        };
        self.position = filter.run() + lead;
    }

    /// Makes sure that `count` samples lie ready from the position on.
    fn read_ahead(&mut self, count: usize, source: impl FnOnce(&mut [f32])) {
        let index = (self.position >> 32) as usize;
        if index + count <= self.filled {
            return;
        }

        let missing = (index + count - self.filled).max(SMALLEST_READ);
        if self.filled + missing > CAPACITY {
            let spent = index - REACH;
            self.input.copy_within(spent..self.filled, 0);
            self.filled -= spent;
            self.position -= (spent as u64) << 32;
        }
        source(&mut self.input[self.filled..][..missing]);
        self.filled += missing;
    }
}

/// A Kaiser-windowed sinc, sampled at `phases + 1` evenly spaced offsets from 0 to 1.
struct Table {
    taps: usize,
    phases: usize,
    coefficients: Box<[f32]>,
}

impl Table {
    fn for_step(step: f64) -> &'static Self {
        let band = if step <= 1.0 {
            0.0
        } else {
            (step.log2() * BANDS_PER_OCTAVE as f64).ceil()
        };
        Self::of_band(band as usize)
    }

    fn of_band(band: usize) -> &'static Self {
        TABLES[band].get_or_init(|| Self::design((band as f64 / BANDS_PER_OCTAVE as f64).exp2()))
    }

    /// A wider filter is smoother, so it needs fewer rows: all tables are about the same size.
    fn design(widening: f64) -> Self {
        let taps = ((TAPS as f64 * widening).ceil() as usize).next_multiple_of(LANES);
        let phases = (PHASES as f64 / widening).ceil() as usize;
        let cutoff = CUTOFF_CYCLES_PER_SAMPLE / widening;
        let half = taps as f64 / 2.0;

        let mut coefficients = Vec::with_capacity((phases + 1) * taps);
        for phase in 0..=phases {
            let centre = half - 1.0 + phase as f64 / phases as f64;
            let impulse = |t: f64| sinc(2.0 * cutoff * t) * kaiser(t / half);
            let row: Vec<f64> = (0..taps).map(|tap| impulse(tap as f64 - centre)).collect();
            let gain: f64 = row.iter().sum();
            coefficients.extend(row.iter().map(|tap| (tap / gain) as f32));
        }
        Self {
            taps,
            phases,
            coefficients: coefficients.into(),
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

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;
    use crate::test_signals::{RATE, decibels, sine, sine_and_rest};

    fn resample(input: Vec<f32>, ticks: usize, step_at: impl Fn(usize) -> f64) -> Vec<f32> {
        let mut resampler = Resampler::default();
        let mut input = input.into_iter();
        let mut output = Vec::new();
        for i in 0..ticks {
            let mut tick = [0.0; TICK];
            resampler.process(step_at(i), step_at(i + 1), &mut tick, |wanted| {
                wanted.fill_with(|| input.next().unwrap_or(0.0));
            });
            output.extend(tick);
        }
        output
    }

    fn shifted(hz: f64, step: f64) -> (f64, f64) {
        let output = resample(sine(hz, (step * 14_000.0) as usize + 4_000), 200, |_| step);
        sine_and_rest(&output[1_000..], hz * step)
    }

    #[test]
    fn a_shifted_sine_keeps_its_level_and_gains_no_other_tones() {
        for (hz, step) in [
            (1e3, 0.3),
            (15e3, 0.667),
            (5e3, 1.0),
            (9e3, 1.498),
            (440.0, 7.3),
            (99.0, 64.0),
        ] {
            let (amplitude, rest) = shifted(hz, step);
            assert!(
                decibels(amplitude).abs() < 0.1,
                "{hz} Hz by {step}: amplitude {amplitude}"
            );
            assert!(rest < -70.0, "{hz} Hz by {step}: other tones at {rest} dB");
        }
    }

    #[test]
    fn what_would_pass_half_the_rate_is_removed() {
        for (hz, step) in [(20e3, 1.498), (12.2e3, 2.0), (5e3, 5.0)] {
            let output = resample(sine(hz, 80_000), 200, |_| step);
            let level = decibels(f64::from(crate::peak(&output[1_000..])));
            assert!(level < -70.0, "{hz} Hz by {step} aliases at {level} dB");
        }
    }

    #[test]
    fn a_changing_step_gives_an_unbroken_chirp() {
        let step_at_sample = |i: usize| 0.5 + i as f64 / 4_000.0;
        let output = resample(sine(500.0, 40_000), 200, |tick| step_at_sample(tick * TICK));

        let mut position = 0.0;
        for (i, &sample) in output.iter().enumerate() {
            let error = f64::from(sample) - (TAU * 500.0 * position / RATE).sin();
            assert!(i < 64 || error.abs() < 1e-3, "sample {i} is off by {error}");
            position += step_at_sample(i);
        }
    }
}
