//! Tone control.

use std::f64::consts::TAU;

use pulp::{Simd, WithSimd, bytemuck};

use crate::block::{Tick, flush_tiny};
use crate::simd::{self, LANES};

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
        self.lows = flush_tiny(simd::run(Filter(self, tick, high_gain)));
    }
}

/// Gives the last of the lows.
struct Filter<'a>(&'a Shelf, &'a mut Tick, f32);

impl WithSimd for Filter<'_> {
    type Output = f32;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> f32 {
        let (Self(shelf, tick, high_gain), lanes) = (self, S::F32_LANES);
        let first_vector =
            |samples: &[f32]| bytemuck::cast_slice::<_, S::f32s>(&samples[..lanes])[0];

        let mut past = shelf.lows;
        for samples in tick.chunks_exact_mut(lanes) {
            let mut fresh = simd.splat_f32s(-0.0);
            for (i, &sample) in samples.iter().enumerate() {
                let answer = first_vector(&shelf.response[LANES - i..]);
                fresh = simd.mul_add_e_f32s(simd.splat_f32s(sample), answer, fresh);
            }
            let lows =
                simd.mul_add_e_f32s(simd.splat_f32s(past), first_vector(&shelf.decay), fresh);
            past =
                past * shelf.decay[lanes - 1] + bytemuck::cast_slice::<_, f32>(&[fresh])[lanes - 1];

            let highs = simd.sub_f32s(first_vector(samples), lows);
            let shelved = simd.mul_add_e_f32s(highs, simd.splat_f32s(high_gain), lows);
            samples.copy_from_slice(bytemuck::cast_slice(&[shelved]));
        }
        past
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::TICK;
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
