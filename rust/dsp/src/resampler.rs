//! A polyphase resampler for any ratio, even one that changes from sample to sample.
//!
//! The ratio is a *step*: input samples for each output sample. Only kept samples are computed,
//! each from the two nearest rows of a windowed-sinc table.

mod periodic;
mod polyphase;
mod table;

use std::ops::Range;

use self::periodic::{Periodic, Ratio};
use self::polyphase::Polyphase;
use self::table::{MAX_STEP, TAPS, Table};
use crate::block::{TICK, Tick};
use crate::sample::Signal;
use crate::simd;

/// How far the widest filter reaches to either side.
const REACH: usize = TAPS * MAX_STEP / 2;
const CAPACITY: usize = 2 * REACH + (TICK + 2) * MAX_STEP + SMALLEST_READ;
/// Asking the source for less than this at a time would waste calls.
const SMALLEST_READ: usize = 256;
/// A tenth of a cent, as a share of a step. It is far under what anyone hears.
const UNHEARD_DETUNING: f64 = 5.8e-5;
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

    /// A step within a tenth of a cent of `step` that [`Self::read_at`] is twice as quick at, or else `step` itself.
    pub fn quick_step_near(step: f64) -> f64 {
        Ratio::near(step, UNHEARD_DETUNING).map_or(step, Ratio::step)
    }

    /// Fills `out` with the outputs from number `first` on of reading `signal` at a steady `step`.
    /// No state is kept, so any part can be computed at any time and comes out the same. It allocates.
    pub fn read_at(signal: &(impl Signal + ?Sized), step: f64, first: usize, out: &mut [Tick]) {
        let (read, samples) = SteadyRead::new(step, first, out.len());
        let mut input = vec![0.0; samples];
        let silent = read.lead().saturating_sub(read.whole);
        signal.read(read.whole.saturating_sub(read.lead()), &mut input[silent..]);

        let (table, input) = (read.table, &input[..]);
        match read.pace {
            Pace::Periodic(ratio, phase) => {
                let out = out.as_flattened_mut();
                simd::run(Periodic {
                    table,
                    input,
                    ratio,
                    phase,
                    out,
                });
            }
            Pace::Any(step, mut position) => {
                for out in out {
                    let step_change = 0;
                    position = simd::run(Polyphase {
                        table,
                        input,
                        position,
                        step,
                        step_change,
                        out,
                    });
                }
            }
        }
    }

    /// The samples that [`Self::read_at`] reads for so many `ticks`.
    pub(crate) fn span_for(step: f64, first: usize, ticks: usize) -> Range<usize> {
        let (read, samples) = SteadyRead::new(step, first, ticks);
        let start = read.whole.saturating_sub(read.lead());
        start..start + samples
    }

    /// A resampler whose first output lies at `place` in a signal, and the sample of that signal
    /// at which its source must begin. So it can take over from [`Self::read_at`] without a seam.
    pub fn joining(place: f64, step: f64) -> (Self, usize) {
        let reach = Table::for_step(step.min(MAX_STEP as f64)).taps() / 2;
        let first = (place as usize).saturating_sub(reach.min(REACH / 2));
        let mut resampler = Self::default();
        resampler.position += ((place - first as f64) * FIXED_ONE) as u64;
        (resampler, first)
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

    /// How many samples it has taken from its source and not yet reached.
    pub fn unplayed(&self) -> usize {
        self.filled.saturating_sub((self.position >> 32) as usize)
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

/// Where a read at a steady step begins.
struct SteadyRead {
    table: &'static Table,
    /// The sample at or before its first output.
    whole: usize,
    pace: Pace,
}

/// A step, and how far after that sample the first output lies.
enum Pace {
    Periodic(Ratio, usize),
    /// Both in 32.32 fixed point.
    Any(u64, u64),
}

impl SteadyRead {
    /// Also returns how many input samples so many `ticks` can reach.
    fn new(step: f64, first: usize, ticks: usize) -> (Self, usize) {
        let step = step.clamp(0.0, MAX_STEP as f64);
        let (whole, pace) = match Ratio::near(step, 0.0) {
            Some(ratio) => {
                let parts = first * ratio.inputs;
                (
                    parts / ratio.outputs,
                    Pace::Periodic(ratio, parts % ratio.outputs),
                )
            }
            None => {
                let step = (step * FIXED_ONE + 0.5) as u64;
                let start = u128::from(step) * first as u128;
                (
                    (start >> 32) as usize,
                    Pace::Any(step, (start as u32).into()),
                )
            }
        };
        let table = Table::for_step(step);
        let samples = (step * (ticks * TICK) as f64) as usize + table.taps() + 2;
        (Self { table, whole, pace }, samples)
    }

    /// How many samples before that one the filter reaches.
    fn lead(&self) -> usize {
        self.table.taps() / 2 - 1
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
    fn any_part_read_by_itself_or_after_joining_is_that_part_of_the_stream() {
        let signal = sine(3_000.0, 40_000);
        for step in [0.37, 1.0, 1.06, 1.060_1, 1.45, 3.9] {
            let whole = resample(signal.clone(), 100, |_| step);
            for first in [0, 5, 4_099] {
                let mut read = [[0.0; TICK]; 30];
                Resampler::read_at(&signal[..], step, first, &mut read);
                let errors = (read.as_flattened().iter().zip(&whole[first..])).map(|(a, b)| a - b);
                // An output that falls on a sample may take the window on either side of it.
                assert!(crate::peak(&Vec::from_iter(errors)) < 2e-4, "{step}");

                let (mut resampler, start) = Resampler::joining(first as f64 * step, step);
                let mut joined = [0.0; TICK];
                resampler.process(step, step, &mut joined, |out| signal[..].read(start, out));
                let errors = joined.iter().zip(&whole[first..]).map(|(a, b)| a - b);
                assert!(crate::peak(&Vec::from_iter(errors)) < 1e-5);
            }
        }
    }

    #[test]
    fn nearly_every_step_has_a_quick_one_within_a_tenth_of_a_cent() {
        let steps = (0..2_400).map(|cents| (f64::from(cents) / 1_200.0 + 1e-3).exp2() / 2.0);
        let quick = steps.filter(|&step| {
            let near = Resampler::quick_step_near(step);
            assert!(1_200.0 * (near / step).log2().abs() < 0.101);
            Ratio::near(near, 0.0).is_some()
        });
        assert!(quick.count() > 2_200);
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
