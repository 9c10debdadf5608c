//! The short-time Fourier transform and its inverse: Hann windows, a hop of a quarter frame.

use std::f64::consts::TAU;
use std::sync::{Arc, OnceLock};

use rustfft::num_complex::Complex32;

use crate::real_fft::{Frame, RealFft, circle};
use crate::sample::Signal;
use crate::simd::vectorized;

/// How many frames cover each sample.
pub(crate) const OVERLAP: usize = 4;
/// Four overlapping squared Hann windows sum to 3/2.
const OVERLAP_GAIN: f32 = 2.0 / 3.0;
/// With fewer periods in a frame, neighbouring partials share bins and the vocoder smears them.
pub(crate) const PERIODS_PER_FRAME: f64 = 6.0;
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
        PLANS[self.log2 as usize].get_or_init(|| Plan {
            fft: RealFft::of(self.samples()),
            window: hann(self.samples()).collect(),
        })
    }
}

/// What all transforms of one size share.
struct Plan {
    fft: Arc<RealFft>,
    window: Box<[f32]>,
}

/// The periodic Hann window.
pub(crate) fn hann(length: usize) -> impl Iterator<Item = f32> {
    circle(TAU / length as f64)
        .take(length)
        .map(|point| (0.5 - 0.5 * point.re) as f32)
}

/// Takes spectra of a signal, and turns spectra back into one.
pub(crate) struct Transform {
    plan: &'static Plan,
    frame: Frame,
}

impl Transform {
    pub(crate) fn new(size: FrameSize) -> Self {
        let plan = size.plan();
        Self {
            plan,
            frame: plan.fft.frame(),
        }
    }

    /// Writes the spectrum of the frame around `centre`. Before its start, `signal` is silent.
    pub(crate) fn analyze(
        &mut self,
        signal: &(impl Signal + ?Sized),
        centre: isize,
        spectrum: &mut [Complex32],
    ) {
        self.cut_out(signal, centre);
        self.plan.fft.forward(&mut self.frame, spectrum);
    }

    /// Adds the frame that has `spectrum` to `sum`.
    pub(crate) fn synthesize(&mut self, spectrum: &[Complex32], sum: &mut OverlapAdd) {
        self.plan.fft.inverse(spectrum, &mut self.frame);
        let gain = 2.0 * OVERLAP_GAIN / self.plan.window.len() as f32;
        sum.add(self.frame.samples(), &self.plan.window, gain);
    }

    /// Does what [`Self::analyze`] and [`Self::synthesize`] do together, and needs no transform for it.
    pub(crate) fn pass(
        &mut self,
        signal: &(impl Signal + ?Sized),
        centre: isize,
        sum: &mut OverlapAdd,
    ) {
        self.cut_out(signal, centre);
        sum.add(self.frame.samples(), &self.plan.window, OVERLAP_GAIN);
    }

    fn cut_out(&mut self, signal: &(impl Signal + ?Sized), centre: isize) {
        let samples = self.frame.samples();
        let start = centre - samples.len() as isize / 2;
        let (before, within) = samples.split_at_mut(start.min(0).unsigned_abs().min(samples.len()));
        before.fill(0.0);
        signal.read(start.max(0) as usize, within);
        vectorized(
            #[inline(always)]
            || {
                for (sample, weight) in samples.iter_mut().zip(&self.plan.window) {
                    *sample *= weight;
                }
            },
        );
    }
}

/// The sum of a run of frames, each one hop after the one before.
pub(crate) struct OverlapAdd {
    /// A ring of hops, of which the one at `first` is the earliest.
    hops: [Box<[f32]>; OVERLAP],
    first: usize,
}

impl OverlapAdd {
    pub(crate) fn new(size: FrameSize) -> Self {
        Self {
            hops: std::array::from_fn(|_| vec![0.0; size.hop()].into()),
            first: 0,
        }
    }

    /// The first hop of the latest frame, to which no later frame will add.
    pub(crate) fn finished(&self) -> &[f32] {
        &self.hops[self.first]
    }

    fn add(&mut self, frame: &[f32], window: &[f32], gain: f32) {
        self.hops[self.first].fill(0.0);
        self.first = (self.first + 1) % OVERLAP;

        let hop = frame.len() / OVERLAP;
        for (number, (frame, window)) in frame.chunks(hop).zip(window.chunks(hop)).enumerate() {
            let sums = &mut self.hops[(self.first + number) % OVERLAP];
            vectorized(
                #[inline(always)]
                || {
                    for ((sum, sample), weight) in sums.iter_mut().zip(frame).zip(window) {
                        *sum += sample * weight * gain;
                    }
                },
            );
        }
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
