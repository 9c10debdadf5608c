//! The short-time Fourier transform and its inverse: Hann windows, a hop of a quarter frame.

use std::f64::consts::TAU;
use std::sync::{Arc, OnceLock};

use realfft::num_complex::Complex32;
use realfft::{ComplexToReal, RealFftPlanner, RealToComplex};

use crate::sample::Sample;
use crate::simd::vectorized;

/// How many frames cover each sample.
pub(crate) const OVERLAP: usize = 4;
/// Four overlapping squared Hann windows sum to 3/2.
const OVERLAP_GAIN: f32 = 2.0 / 3.0;
/// With fewer periods in a frame, neighbouring partials share bins and the vocoder smears them.
const PERIODS_PER_FRAME: f64 = 6.0;
const SMALLEST_LOG2: u32 = 10;
const LARGEST_LOG2: u32 = 16;

/// The length of an analysis frame: a power of two from 1,024 to 65,536 samples.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct FrameSize {
    log2: u32,
}

impl FrameSize {
    /// The shortest frame that holds `samples`, as far as frames go.
    pub fn at_least(samples: f64) -> Self {
        Self {
            log2: (samples.log2().ceil() as u32).clamp(SMALLEST_LOG2, LARGEST_LOG2),
        }
    }

    /// The shortest frame that tells the partials of a note apart.
    pub fn for_pitch(hz: f64, rate: f64) -> Self {
        Self::at_least(PERIODS_PER_FRAME * rate / hz)
    }

    /// Samples in a frame.
    pub fn samples(self) -> usize {
        1 << self.log2
    }

    /// Samples from one frame to the next.
    pub fn hop(self) -> usize {
        self.samples() / OVERLAP
    }

    pub(crate) fn bins(self) -> usize {
        self.samples() / 2 + 1
    }

    pub(crate) fn empty_spectrum(self) -> Vec<Complex32> {
        vec![Complex32::ZERO; self.bins()]
    }

    fn plan(self) -> &'static Plan {
        static PLANS: [OnceLock<Plan>; LARGEST_LOG2 as usize + 1] = [const { OnceLock::new() }; _];
        PLANS[self.log2 as usize].get_or_init(|| {
            let mut planner = RealFftPlanner::new();
            Plan {
                forward: planner.plan_fft_forward(self.samples()),
                inverse: planner.plan_fft_inverse(self.samples()),
                window: hann(self.samples()).collect(),
            }
        })
    }
}

/// What all transforms of one size share.
struct Plan {
    forward: Arc<dyn RealToComplex<f32>>,
    inverse: Arc<dyn ComplexToReal<f32>>,
    window: Box<[f32]>,
}

/// The periodic Hann window.
pub(crate) fn hann(length: usize) -> impl Iterator<Item = f32> {
    (0..length).map(move |i| (0.5 - 0.5 * (TAU * i as f64 / length as f64).cos()) as f32)
}

/// Takes spectra of a signal.
pub(crate) struct Analyzer {
    plan: &'static Plan,
    frame: Vec<f32>,
    scratch: Vec<Complex32>,
}

impl Analyzer {
    pub(crate) fn new(size: FrameSize) -> Self {
        let plan = size.plan();
        Self {
            plan,
            frame: plan.forward.make_input_vec(),
            scratch: plan.forward.make_scratch_vec(),
        }
    }

    /// Writes the spectrum of the frame around `centre`. Beyond its ends, `signal` is silent.
    pub(crate) fn analyze(
        &mut self,
        signal: &[impl Sample],
        centre: isize,
        spectrum: &mut [Complex32],
    ) {
        let start = centre - self.frame.len() as isize / 2;
        let padding = (start.min(0).unsigned_abs()).min(self.frame.len());
        let present = signal.get(start.max(0) as usize..).unwrap_or_default();

        self.frame.fill(0.0);
        let windowed = self.frame[padding..]
            .iter_mut()
            .zip(&self.plan.window[padding..]);
        windowed
            .zip(present)
            .for_each(|((out, weight), sample)| *out = weight * sample.value());
        self.plan
            .forward
            .process_with_scratch(&mut self.frame, spectrum, &mut self.scratch)
            .expect("the buffers are of the plan's size");
    }
}

/// Turns a run of spectra back into a signal, by overlap-add.
pub(crate) struct Synthesizer {
    size: FrameSize,
    spectrum: Vec<Complex32>,
    frame: Vec<f32>,
    scratch: Vec<Complex32>,
    sum: Vec<f32>,
}

impl Synthesizer {
    pub(crate) fn new(size: FrameSize) -> Self {
        Self {
            size,
            spectrum: size.empty_spectrum(),
            frame: vec![0.0; size.samples()],
            scratch: size.plan().inverse.make_scratch_vec(),
            sum: vec![0.0; size.samples()],
        }
    }

    /// Adds a frame, one hop after the one before.
    pub(crate) fn add(&mut self, spectrum: &[Complex32]) {
        let (plan, samples, hop) = (self.size.plan(), self.size.samples(), self.size.hop());

        // The transform uses up its input, and wants the outermost bins real.
        self.spectrum.copy_from_slice(spectrum);
        self.spectrum[0].im = 0.0;
        self.spectrum[samples / 2].im = 0.0;
        plan.inverse
            .process_with_scratch(&mut self.spectrum, &mut self.frame, &mut self.scratch)
            .expect("the buffers are of the plan's size");

        self.sum.copy_within(hop.., 0);
        self.sum[samples - hop..].fill(0.0);
        let gain = OVERLAP_GAIN / samples as f32;
        let terms = self.sum.iter_mut().zip(&self.frame).zip(&plan.window);
        vectorized(
            #[inline(always)]
            || terms.for_each(|((sum, sample), weight)| *sum += sample * weight * gain),
        );
    }

    /// The first hop of the latest frame, to which no later frame will add.
    pub(crate) fn finished(&self) -> &[f32] {
        &self.sum[..self.size.hop()]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_frame_holds_six_periods_and_1024_samples_at_least() {
        assert_eq!(FrameSize::for_pitch(41.2, 44_100.0).samples(), 8_192);
        assert_eq!(FrameSize::for_pitch(196.0, 44_100.0).samples(), 2_048);
        assert_eq!(FrameSize::for_pitch(2_000.0, 44_100.0).samples(), 1_024);
    }
}
