//! Tone control.

use std::f64::consts::TAU;

use pulp::{Simd, WithSimd, bytemuck};

use crate::block::{TICK, Tick, flush_tiny};
use crate::simd::{self, LANES, RUN, answers, first_vector};

/// A first-order high shelf: it leaves the lows alone and scales the highs.
///
/// The lows are those of a one-pole filter, in which each sample waits for the one before. A whole
/// vector of them is found at once, as the answer to each of its inputs and to the past.
#[derive(Clone, Copy, Debug)]
pub struct Shelf {
    /// The answer to an impulse that comes after [`LANES`] samples.
    response: [f32; 2 * LANES],
    /// What is left of the past after one sample, after two, and so on.
    decay: [f32; LANES],
    lows: f32,
}

impl Shelf {
    /// A shelf that begins at `corner_hz`.
    pub fn new(corner_hz: f64, rate: f64) -> Self {
        let left_after = |samples: usize| (-TAU * corner_hz / rate * samples as f64).exp();
        let answer = |age: usize| (left_after(age) - left_after(age + 1)) as f32;
        Self {
            response: std::array::from_fn(|i| i.checked_sub(LANES).map_or(0.0, answer)),
            decay: std::array::from_fn(|i| left_after(i + 1) as f32),
            lows: 0.0,
        }
    }

    /// Filters `tick` in place. A `high_gain` of 1 changes nothing.
    pub fn process(&mut self, tick: &mut Tick, high_gain: f32) {
        self.process_under(tick, high_gain, [1.0; 2]);
    }

    /// The same, and in the same pass a `ramp` of gain from its first value to its second; see [`crate::apply_ramp`].
    pub fn process_under(&mut self, tick: &mut Tick, high_gain: f32, ramp: [f32; 2]) {
        self.lows = flush_tiny(simd::run(Filter(self, tick, high_gain, ramp)));
    }
}

/// Gives the last of the lows.
struct Filter<'a>(&'a Shelf, &'a mut Tick, f32, [f32; 2]);

impl WithSimd for Filter<'_> {
    type Output = f32;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> f32 {
        let (Self(shelf, tick, high_gain, [from, to]), lanes) = (self, S::F32_LANES);
        let (decay, mut past) = (first_vector::<S>(&shelf.decay), shelf.lows);
        let slope = (to - from) / TICK as f32;
        let mut gains = first_vector::<S>(&std::array::from_fn::<_, LANES, _>(|i| {
            from + slope * i as f32
        }));
        for run in tick.chunks_exact_mut(RUN * lanes) {
            let fresh = answers(simd, &shelf.response, run);
            for (samples, fresh) in run.chunks_exact_mut(lanes).zip(fresh) {
                let lows = simd.mul_add_e_f32s(simd.splat_f32s(past), decay, fresh);
                past = past * shelf.decay[lanes - 1]
                    + bytemuck::cast_slice::<_, f32>(&[fresh])[lanes - 1];

                let highs = simd.sub_f32s(first_vector::<S>(samples), lows);
                let shelved = simd.mul_add_e_f32s(highs, simd.splat_f32s(high_gain), lows);
                samples.copy_from_slice(bytemuck::cast_slice(&[simd.mul_f32s(shelved, gains)]));
                gains = simd.add_f32s(gains, simd.splat_f32s(slope * lanes as f32));
            }
        }
        past
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_signals::{RATE, sine, sine_and_rest};

    fn gain_at(hz: f64) -> f64 {
        let (mut shelf, mut signal) = (Shelf::new(500.0, RATE), sine(hz, 48_000));
        signal
            .as_chunks_mut::<TICK>()
            .0
            .iter_mut()
            .for_each(|tick| shelf.process(tick, 0.5));
        sine_and_rest(&signal, hz).0
    }

    #[test]
    fn the_shelf_scales_only_the_highs() {
        assert!((gain_at(30.0) - 1.0).abs() < 0.01);
        assert!((gain_at(12_000.0) - 0.5).abs() < 0.03);
    }
}
