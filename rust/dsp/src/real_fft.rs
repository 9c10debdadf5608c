//! The Fourier transform of real samples, by RustFFT's complex one of half the length.
//!
//! Even samples go in as real parts and odd ones as imaginary parts, and one more pass untangles
//! their spectra. The `realfft` crate makes that pass bin by bin. Here it is vector code.

use std::f64::consts::PI;
use std::slice;
use std::sync::{Arc, OnceLock};

use pulp::{Simd, WithSimd, bytemuck};
use rustfft::num_complex::{Complex32, Complex64};
use rustfft::{Fft, FftPlanner};

use crate::simd;

/// Both directions of the transform of one length.
pub(crate) struct RealFft {
    forward: Direction,
    inverse: Direction,
}

struct Direction {
    fft: Arc<dyn Fft<f32>>,
    twiddles: Box<[Complex32]>,
}

/// The room in which a transform works, and which holds its samples.
pub(crate) struct Frame {
    pairs: Box<[Complex32]>,
    /// The complex transform's bins, and its first bin once more.
    tangled: Box<[Complex32]>,
    scratch: Box<[Complex32]>,
}

impl Frame {
    pub(crate) fn samples(&mut self) -> &mut [f32] {
        bytemuck::cast_slice_mut(&mut self.pairs)
    }
}

impl RealFft {
    /// Half of this many complex numbers fill the widest vector.
    pub(crate) const SHORTEST: usize = simd::LANES;

    /// For a power of two from [`Self::SHORTEST`] up. Planning is slow, so all but very long ones are kept.
    pub(crate) fn of(samples: usize) -> Arc<Self> {
        static KEPT: [OnceLock<Arc<RealFft>>; 17] = [const { OnceLock::new() }; _];
        let plan = || Arc::new(Self::plan(samples));
        KEPT.get(samples.ilog2() as usize)
            .map_or_else(plan, |kept| kept.get_or_init(plan).clone())
    }

    fn plan(samples: usize) -> Self {
        let (half, mut planner) = (samples / 2, FftPlanner::new());
        let twiddle =
            |it: Complex64| Complex32::new((0.5 - 0.5 * it.im) as f32, (-0.5 * it.re) as f32);
        let twiddles = Box::from_iter(circle(PI / half as f64).take(half).map(twiddle));
        Self {
            inverse: Direction {
                fft: planner.plan_fft_inverse(half),
                twiddles: twiddles.iter().map(Complex32::conj).collect(),
            },
            forward: Direction {
                fft: planner.plan_fft_forward(half),
                twiddles,
            },
        }
    }

    /// A silent one.
    pub(crate) fn frame(&self) -> Frame {
        let zeros = |count: usize| vec![Complex32::ZERO; count].into();
        let scratch = |direction: &Direction| direction.fft.get_outofplace_scratch_len();
        Frame {
            pairs: zeros(self.forward.fft.len()),
            tangled: zeros(self.forward.fft.len() + 1),
            scratch: zeros(scratch(&self.forward).max(scratch(&self.inverse))),
        }
    }

    /// Writes the bins from 0 Hz to half the rate, and spoils the frame's samples.
    pub(crate) fn forward(&self, frame: &mut Frame, spectrum: &mut [Complex32]) {
        let Frame {
            pairs,
            tangled,
            scratch,
        } = frame;
        let (half, Direction { fft, twiddles }) = (pairs.len(), &self.forward);

        fft.process_outofplace_with_scratch(pairs, &mut tangled[..half], scratch);
        tangled[half] = tangled[0];
        simd::run(Untangle {
            twiddles,
            bins: tangled,
            out: &mut spectrum[..half],
        });
        spectrum[half] = (tangled[0].re - tangled[0].im).into();
    }

    /// Writes the frame's samples, too large by half their number. Both outermost bins count as real.
    pub(crate) fn inverse(&self, spectrum: &[Complex32], frame: &mut Frame) {
        let Frame {
            pairs,
            tangled,
            scratch,
        } = frame;
        let (half, Direction { fft, twiddles }) = (pairs.len(), &self.inverse);

        simd::run(Untangle {
            twiddles,
            bins: &spectrum[..=half],
            out: &mut tangled[..half],
        });
        let (lowest, highest) = (spectrum[0].re, spectrum[half].re);
        tangled[0] = 0.5 * Complex32::new(lowest + highest, lowest - highest);
        fft.process_outofplace_with_scratch(&mut tangled[..half], pairs, scratch);
    }
}

/// Points of the unit circle from 1 on, an `angle` apart. Turning each from the last is far quicker than a sine, and as exact as a float.
pub(crate) fn circle(angle: f64) -> impl Iterator<Item = Complex64> {
    let turn = Complex64::from_polar(1.0, angle);
    std::iter::successors(Some(Complex64::ONE), move |point| Some(point * turn))
}

/// Gives `m + t (b - m)` for each bin `b`, its twiddle `t`, and the conjugate `m` of the bin that is
/// as far from the other end. With conjugate twiddles, it undoes itself.
struct Untangle<'a> {
    twiddles: &'a [Complex32],
    /// One more than the others.
    bins: &'a [Complex32],
    out: &'a mut [Complex32],
}

impl WithSimd for Untangle<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let vectors = bytemuck::cast_slice::<Complex32, S::c32s>;
        let rising = vectors(&self.bins[..self.out.len()]).iter();
        let falling = vectors(&self.bins[1..]).iter().rev();
        let terms = rising.zip(falling).zip(vectors(self.twiddles));

        let outs = bytemuck::cast_slice_mut::<Complex32, S::c32s>(self.out);
        for (out, ((&bin, &(mut mirror)), &twiddle)) in outs.iter_mut().zip(terms) {
            bytemuck::cast_slice_mut::<_, Complex32>(slice::from_mut(&mut mirror)).reverse();
            let mirror = simd.conj_c32s(mirror);
            *out = simd.mul_add_e_c32s(twiddle, simd.sub_c32s(bin, mirror), mirror);
        }
    }
}

#[cfg(test)]
mod tests {
    use rustfft::num_complex::Complex64;

    use super::*;
    use crate::test_signals::noise;

    #[test]
    fn the_bins_are_those_of_the_definition_and_lead_back_to_the_samples() {
        let (fft, signal) = (RealFft::of(256), noise(256, 7));
        let (mut frame, mut spectrum) = (fft.frame(), [Complex32::ZERO; 129]);
        frame.samples().copy_from_slice(&signal);
        fft.forward(&mut frame, &mut spectrum);

        for (bin, found) in spectrum.iter().enumerate() {
            let term = |(i, &sample): (usize, &f32)| {
                Complex64::from_polar(sample.into(), -PI * (bin * i) as f64 / 128.0)
            };
            let sum: Complex64 = signal.iter().enumerate().map(term).sum();
            let error = sum - Complex64::new(found.re.into(), found.im.into());
            assert!(error.norm() < 1e-4, "bin {bin} is off by {error}");
        }

        // A turned spectrum has imaginary parts at its ends, which no real signal has.
        (spectrum[0].im, spectrum[128].im) = (3.0, -2.0);
        fft.inverse(&spectrum, &mut frame);
        for (found, sample) in frame.samples().iter().zip(signal) {
            assert!((found / 128.0 - sample).abs() < 1e-5);
        }
    }
}
