//! Runs inner loops as vector code: AVX2 or NEON where the processor has it, chosen at run time.

mod recursion;
mod sums;

use pulp::{Arch, WithSimd};

pub(crate) use self::recursion::{RUN, answers, first_vector};
pub(crate) use self::sums::sums_of_lanes;

/// The widest vector that a kernel may use, in samples.
pub(crate) const LANES: usize = 8;

/// Runs a kernel that is written in vector operations.
#[inline(always)]
pub(crate) fn run<Kernel: WithSimd>(kernel: Kernel) -> Kernel::Output {
    #[cfg(test)]
    if tests::IS_PLAIN.get() {
        return Arch::Scalar.dispatch(kernel);
    }
    Arch::new().dispatch(kernel)
}

/// Runs `body` compiled for the best instruction set, so that its plain loops become vector code.
/// The closure and all that it calls must be `#[inline(always)]`.
#[inline(always)]
pub(crate) fn vectorized<R>(body: impl FnOnce() -> R) -> R {
    run(body)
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

#[cfg(test)]
mod tests;
