//! Adds up the lanes of several vectors at once, which takes a third of the work of adding up each.

use std::any::Any;

use pulp::{Simd, bytemuck};

/// The sum of the lanes of each vector. The choice of code is made by the compiler.
#[inline(always)]
pub(crate) fn sums_of_lanes<S: Simd>(simd: S, vectors: [S::f32s; 4]) -> [f32; 4] {
    let kind: &dyn Any = &simd;

    #[cfg(target_arch = "x86_64")]
    if let Some(&pulp::x86::V3 { avx, sse, .. }) = kind.downcast_ref() {
        let [a, b, c, d] = bytemuck::cast(vectors);
        let halves = avx._mm256_hadd_ps(avx._mm256_hadd_ps(a, b), avx._mm256_hadd_ps(c, d));
        let [low, high] = bytemuck::cast(halves);
        return bytemuck::cast(sse._mm_add_ps(low, high));
    }

    #[cfg(target_arch = "aarch64")]
    if let Some(&pulp::aarch64::Neon { neon }) = kind.downcast_ref() {
        let [a, b, c, d] = bytemuck::cast(vectors);
        return bytemuck::cast(neon.vpaddq_f32(neon.vpaddq_f32(a, b), neon.vpaddq_f32(c, d)));
    }

    vectors.map(|vector| simd.reduce_sum_f32s(vector))
}
