//! The inner loops, in vector code: AVX2 or NEON where the processor has it, chosen at run time.

use pulp::{Arch, Simd, WithSimd};

/// The widest vector that a kernel here may use, in samples.
pub(crate) const LANES: usize = 8;

/// Runs `body` compiled for the best instruction set, so that its plain loops become vector code.
/// The closure and all that it calls must be `#[inline(always)]`.
#[inline(always)]
pub(crate) fn vectorized<R>(body: impl FnOnce() -> R) -> R {
    Arch::new().dispatch(body)
}

/// Adds `source * gain` to `sum`, as far as the shorter of them reaches.
pub fn add_scaled(sum: &mut [f32], source: &[f32], gain: f32) {
    vectorized(
        #[inline(always)]
        || {
            sum.iter_mut()
                .zip(source)
                .for_each(|(sum, sample)| *sum += sample * gain)
        },
    );
}

/// Turns 16-bit samples into floats from -1 to 1, as far as the shorter slice reaches.
pub fn widen(out: &mut [f32], source: &[i16]) {
    vectorized(
        #[inline(always)]
        || {
            out.iter_mut()
                .zip(source)
                .for_each(|(out, &sample)| *out = f32::from(sample) / 32768.0)
        },
    );
}

/// A run of outputs of a polyphase filter. Positions are in input samples, in 32.32 fixed point.
pub(crate) struct Polyphase<'a> {
    /// `phases + 1` rows of `taps` coefficients.
    pub coefficients: &'a [f32],
    /// A multiple of [`LANES`].
    pub taps: usize,
    pub phases: u64,
    pub input: &'a [f32],
    /// Where the first output's window starts in `input`.
    pub position: u64,
    pub step: u64,
    /// Added to `step` after each output.
    pub step_change: i64,
    pub out: &'a mut [f32],
}

impl Polyphase<'_> {
    /// Fills `out`, and returns the position after it.
    pub(crate) fn run(self) -> u64 {
        Arch::new().dispatch(self)
    }
}

impl WithSimd for Polyphase<'_> {
    type Output = u64;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> u64 {
        let Self {
            coefficients,
            taps,
            phases,
            input,
            mut position,
            mut step,
            step_change,
            out,
        } = self;

        for sample in out {
            let phase = u64::from(position as u32) * phases;
            let between_rows = phase as u32 as f32 / (1u64 << 32) as f32;
            let rows = &coefficients[(phase >> 32) as usize * taps..][..2 * taps];
            let (window, _) = S::as_simd_f32s(&input[(position >> 32) as usize..][..taps]);
            let (early_row, _) = S::as_simd_f32s(&rows[..taps]);
            let (late_row, _) = S::as_simd_f32s(&rows[taps..]);

            let mut early = simd.splat_f32s(0.0);
            let mut late = simd.splat_f32s(0.0);
            for ((&x, &a), &b) in window.iter().zip(early_row).zip(late_row) {
                early = simd.mul_add_e_f32s(x, a, early);
                late = simd.mul_add_e_f32s(x, b, late);
            }
            let blend = simd.splat_f32s(between_rows);
            *sample =
                simd.reduce_sum_f32s(simd.mul_add_e_f32s(simd.sub_f32s(late, early), blend, early));

            position += step;
            step = step.wrapping_add_signed(step_change);
        }
        position
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_signals::noise;

    #[test]
    fn the_vector_filter_agrees_with_the_plain_one() {
        let (coefficients, input) = (noise(9 * 24, 1), noise(400, 2));
        let filter = |arch: Arch| {
            let mut out = [0.0; 100];
            arch.dispatch(Polyphase {
                coefficients: &coefficients,
                taps: 24,
                phases: 8,
                input: &input,
                position: 12_345,
                step: 5_678_901_234,
                step_change: -777_777,
                out: &mut out,
            });
            out
        };

        for (vector, plain) in filter(Arch::new()).iter().zip(filter(Arch::Scalar)) {
            assert!((vector - plain).abs() < 1e-5, "{vector} against {plain}");
        }
    }
}
