//! A polyphase resampler for any ratio, even one that changes from sample to sample.
//!
//! The ratio is a *step*: input samples for each output sample. Only kept samples are computed,
//! each from the two nearest rows of a windowed-sinc table.

mod polyphase;
mod table;

use self::polyphase::Polyphase;
use self::table::{MAX_STEP, TAPS, Table};
use crate::block::{TICK, Tick};
use crate::simd;

/// How far the widest filter reaches to either side.
const REACH: usize = TAPS * MAX_STEP / 2;
const CAPACITY: usize = 2 * REACH + (TICK + 2) * MAX_STEP + SMALLEST_READ;
/// Asking the source for less than this at a time would waste calls.
const SMALLEST_READ: usize = 256;
const FIXED_ONE: f64 = (1u64 << 32) as f64;

/// Reads a stream of samples at a varying speed. The first output is the first input: no delay.
pub struct Resampler {
    input: Box<[f32]>,
    filled: usize,
    /// Of the next output within `input`, in 32.32 fixed point. Never less than `REACH`.
    position: u64,
    /// The one that was used last.
    table: Option<&'static Table>,
}

impl Default for Resampler {
    fn default() -> Self {
        Self {
            input: vec![0.0; CAPACITY].into(),
            filled: REACH,
            position: (REACH as u64) << 32,
            table: None,
        }
    }
}

impl Resampler {
    /// Builds every filter table. Without it, the first use of a step allocates.
    pub fn prepare_for_real_time() {
        Table::design_all();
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
        let kept = self.table.filter(|table| table.suits(fastest));
        let table = *self
            .table
            .insert(kept.unwrap_or_else(|| Table::for_step(fastest)));
        self.read_ahead(
            (fastest * TICK as f64) as usize + table.taps() / 2 + 2,
            source,
        );

        let lead = (table.taps() as u64 / 2 - 1) << 32;
        let filter = Polyphase {
            table,
            input: &self.input[..self.filled],
            position: self.position - lead,
            step: (from_step * FIXED_ONE + 0.5) as u64,
            step_change: ((to_step - from_step) * FIXED_ONE / TICK as f64) as i64,
            out,
        };
        self.position = simd::run(filter) + lead;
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
    fn no_leap_of_the_step_loses_the_place() {
        let step_at = |tick: usize| [0.0, 64.0, 1.0, 63.999, 0.01, 17.3][tick % 6];
        let output = resample(sine(5.0, 400_000), 200, step_at);

        let mut position = 0.0;
        for (i, &sample) in output.iter().enumerate() {
            let error = f64::from(sample) - (TAU * 5.0 * position / RATE).sin();
            assert!(
                i < 128 || error.abs() < 1e-4,
                "sample {i} is off by {error}"
            );
            let [from, to] = [i / TICK, i / TICK + 1].map(step_at);
            position += from + (to - from) * (i % TICK) as f64 / TICK as f64;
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
