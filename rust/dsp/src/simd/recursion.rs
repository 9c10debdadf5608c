//! The part of a recursive filter that needs nothing from the past, and so need not wait for it.

use pulp::{Simd, bytemuck};

use super::LANES;

/// So many vectors are worked on side by side, which keeps the processor from waiting for each sum.
pub(crate) const RUN: usize = 4;

/// For each of the [`RUN`] vectors of `samples`, the filter's answer to that vector alone.
/// `response` is its answer to an impulse that comes after [`LANES`] samples.
#[inline(always)]
pub(crate) fn answers<S: Simd>(
    simd: S,
    response: &[f32; 2 * LANES],
    samples: &[f32],
) -> [S::f32s; RUN] {
    let mut sums = [simd.splat_f32s(-0.0); RUN];
    for i in 0..S::F32_LANES {
        let answer = first_vector::<S>(&response[LANES - i..]);
        for (number, sum) in sums.iter_mut().enumerate() {
            let sample = simd.splat_f32s(samples[number * S::F32_LANES + i]);
            *sum = simd.mul_add_e_f32s(sample, answer, *sum);
        }
    }
    sums
}

#[inline(always)]
pub(crate) fn first_vector<S: Simd>(samples: &[f32]) -> S::f32s {
    bytemuck::cast_slice(&samples[..S::F32_LANES])[0]
}
