//! The resampler's inner loop for a step that is a ratio of small whole numbers.
//!
//! The outputs then come back to the same few places between the input's samples. So each row of the filter is
//! blended once, and stays in registers for all the outputs that use it. That is under half the work.

use pulp::{Simd, WithSimd, bytemuck};

use super::table::Table;
use crate::simd::{LANES, sums_of_lanes};

/// The longest filter that is unrolled, in groups of [`LANES`]. It reaches up to a fifth above a recording's pitch.
const UNROLLED_GROUPS: usize = 6;

/// So many `inputs` go by for so many `outputs`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Ratio {
    pub inputs: usize,
    pub outputs: usize,
}

impl Ratio {
    /// With more outputs in a period, too few would share a row.
    const MOST_OUTPUTS: usize = 512;

    /// The first convergent of the continued fraction of `step` that is within the share `error` of it, if one is small enough.
    pub(super) fn near(step: f64, error: f64) -> Option<Self> {
        let (mut earlier, mut latest, mut rest) = ([0, 1], [1, 0], step);
        loop {
            let whole = (rest as usize).min(Self::MOST_OUTPUTS + 1);
            (earlier, latest) = (latest, [0, 1].map(|i| whole * latest[i] + earlier[i]));
            let [inputs, outputs] = latest;
            let ratio = Some(Self { inputs, outputs }).filter(|_| outputs <= Self::MOST_OUTPUTS)?;
            if (ratio.step() - step).abs() <= error * step {
                return Some(ratio);
            }
            rest = 1.0 / (rest - whole as f64);
        }
    }

    pub(super) fn step(self) -> f64 {
        self.inputs as f64 / self.outputs as f64
    }
}

/// Running it fills `out`.
pub(super) struct Periodic<'a> {
    pub table: &'a Table,
    /// The first output's window starts at its start.
    pub input: &'a [f32],
    pub ratio: Ratio,
    /// How far the first output lies after a sample, in parts of which a sample has `ratio.outputs`.
    pub phase: usize,
    pub out: &'a mut [f32],
}

impl WithSimd for Periodic<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        match self.table.taps() / LANES {
            4 => self.filter(simd, &mut [0.0; 4 * LANES]),
            5 => self.filter(simd, &mut [0.0; 5 * LANES]),
            UNROLLED_GROUPS => self.filter(simd, &mut [0.0; UNROLLED_GROUPS * LANES]),
            groups => self.filter(simd, &mut vec![0.0; groups * LANES]),
        }
    }
}

impl Periodic<'_> {
    /// `row` is room for the filter's taps.
    #[inline(always)]
    fn filter<S: Simd>(self, simd: S, row: &mut [f32]) {
        let (Ratio { inputs, outputs }, taps) = (self.ratio, row.len());
        let rows_per_part = self.table.phases() as f32 / outputs as f32;
        let (whole, parts) = (inputs / outputs, inputs % outputs);

        let (mut start, mut phase) = (0, self.phase);
        for first in 0..outputs.min(self.out.len()) {
            let place = phase as f32 * rows_per_part;
            let (number, blend) = (place as usize, place - (place as usize) as f32);
            let (early, late) =
                self.table.coefficients()[number * taps..][..2 * taps].split_at(taps);
            for ((tap, early), late) in row.iter_mut().zip(early).zip(late) {
                *tap = early + blend * (late - early);
            }

            let (mut at, mut window) = (first, start);
            while at + 3 * outputs < self.out.len() {
                let mut products = [simd.splat_f32s(0.0); 4];
                for slot in &mut products {
                    *slot = product(simd, &self.input[window..window + taps], row);
                    window += inputs;
                }
                for sum in sums_of_lanes(simd, products) {
                    self.out[at] = sum;
                    at += outputs;
                }
            }
            while at < self.out.len() {
                // Added up in the same order, so that an output is the same wherever in a read it falls.
                let last = product(simd, &self.input[window..window + taps], row);
                self.out[at] = sums_of_lanes(simd, [last; 4])[0];
                (at, window) = (at + outputs, window + inputs);
            }

            let is_past = phase + parts >= outputs;
            start += whole + usize::from(is_past);
            phase = phase + parts - if is_past { outputs } else { 0 };
        }
    }
}

/// A vector whose lanes add up to the product of `window` and `row`.
#[inline(always)]
fn product<S: Simd>(simd: S, window: &[f32], row: &[f32]) -> S::f32s {
    let vectors = bytemuck::cast_slice::<f32, S::f32s>;
    // Adding to -0 changes nothing, which lets the compiler leave the first addition out.
    let mut sum = simd.splat_f32s(-0.0);
    for (&samples, &taps) in vectors(window).iter().zip(vectors(row)) {
        sum = simd.mul_add_e_f32s(samples, taps, sum);
    }
    sum
}
