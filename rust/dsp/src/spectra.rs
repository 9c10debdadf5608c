//! The power spectra of a stream that arrives in blocks of any size. It allocates, so it is not for the audio callback.

use rustfft::num_complex::Complex32;
use std::sync::Arc;

use crate::block::TICK;
use crate::real_fft::{Frame, RealFft};
use crate::resampler::Resampler;
use crate::sample::Signal;
use crate::stft::hann;

/// How a stream is cut into frames. All lengths are in samples at its own `rate`, to which the stream is resampled.
#[derive(Clone, Copy, Debug)]
pub struct Framing {
    /// Samples a second.
    pub rate: f64,
    /// From one frame to the next. It is no longer than the window.
    pub hop: usize,
    /// The length of the Hann window.
    pub window: usize,
    /// The power of two to which the window is padded.
    pub size: usize,
}

impl Framing {
    /// From one bin to the next.
    pub fn hz_per_bin(self) -> f64 {
        self.rate / self.size as f64
    }

    /// The bin that is nearest to `hz`.
    pub fn bin_of(self, hz: f64) -> usize {
        ((hz / self.hz_per_bin()).round() as usize).min(self.size / 2)
    }
}

/// The part of the input that is still needed.
#[derive(Default)]
struct Recent {
    first: usize,
    samples: Vec<f32>,
}

impl Signal for Recent {
    fn read(&self, start: usize, out: &mut [f32]) {
        self.samples[..].read(start - self.first, out);
    }
}

/// Takes samples, and gives a spectrum for each hop. Frame `n` is centred `n` hops into the stream.
pub struct Spectra {
    framing: Framing,
    step: f64,
    input: Recent,
    is_finished: bool,
    /// Resampled, from the start of the next frame on.
    waiting: Vec<f32>,
    /// How many samples have been resampled, and how many frames given.
    resampled: usize,
    frames: usize,
    window: Box<[f32]>,
    fft: Arc<RealFft>,
    frame: Frame,
    spectrum: Vec<Complex32>,
    power: Vec<f32>,
}

impl Spectra {
    /// For a stream of `input_rate` samples a second.
    pub fn new(input_rate: f64, framing: Framing) -> Self {
        let (fft, bins) = (RealFft::of(framing.size), framing.size / 2 + 1);
        // With this gain, the bins add up to the mean square of the samples.
        let gain = (16.0 / (3 * framing.window * framing.size) as f32).sqrt();
        Self {
            framing,
            step: input_rate / framing.rate,
            input: Recent::default(),
            is_finished: false,
            waiting: vec![0.0; framing.window / 2],
            resampled: 0,
            frames: 0,
            window: hann(framing.window).map(|it| it * gain).collect(),
            frame: fft.frame(),
            fft,
            spectrum: vec![Complex32::ZERO; bins],
            power: vec![0.0; bins],
        }
    }

    /// Appends to the stream.
    pub fn push(&mut self, samples: &[f32]) {
        let needed = Resampler::span_for(self.step, self.resampled, 1).start;
        let spent = (needed.saturating_sub(self.input.first)).min(self.input.samples.len());
        self.input.samples.drain(..spent);
        self.input.first += spent;
        self.input.samples.extend_from_slice(samples);
    }

    /// Ends the stream, so that its last frames are filled with silence.
    pub fn finish(&mut self) {
        self.is_finished = true;
    }

    /// The power of each bin of the next frame, if enough of the stream has come. The bins add up to its mean square.
    pub fn next_power(&mut self) -> Option<&[f32]> {
        let received = self.input.first + self.input.samples.len();
        if (self.frames * self.framing.hop) as f64 * self.step >= received as f64 {
            return None;
        }
        while self.waiting.len() < self.framing.window {
            let needed = Resampler::span_for(self.step, self.resampled, 1).end;
            if needed > received && !self.is_finished {
                return None;
            }
            let mut tick = [[0.0; TICK]];
            Resampler::read_at(&self.input, self.step, self.resampled, &mut tick);
            self.waiting.extend_from_slice(&tick[0]);
            self.resampled += TICK;
        }

        let (windowed, padding) = self.frame.samples().split_at_mut(self.framing.window);
        for ((out, sample), weight) in windowed.iter_mut().zip(&self.waiting).zip(&self.window) {
            *out = sample * weight;
        }
        padding.fill(0.0);
        self.fft.forward(&mut self.frame, &mut self.spectrum);
        for (power, bin) in self.power.iter_mut().zip(&self.spectrum) {
            *power = bin.norm_sqr();
        }
        self.waiting.drain(..self.framing.hop);
        self.frames += 1;
        Some(&self.power)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_signals::{RATE, sine};

    const FRAMING: Framing = Framing {
        rate: 16_000.0,
        hop: 80,
        window: 384,
        size: 512,
    };

    fn powers(samples: &[f32], block: usize) -> Vec<Vec<f32>> {
        let (mut spectra, mut powers) = (Spectra::new(RATE, FRAMING), Vec::new());
        for block in samples.chunks(block).map(Some).chain([None]) {
            match block {
                Some(block) => spectra.push(block),
                None => spectra.finish(),
            }
            powers.extend(std::iter::from_fn(|| Some(spectra.next_power()?.to_vec())));
        }
        powers
    }

    #[test]
    fn a_sine_has_its_mean_square_in_its_own_bins() {
        let frames = powers(&sine(1_000.0, 24_000), 1_000);
        assert_eq!(frames.len(), 100);
        let around: f32 = frames[50][29..=35].iter().sum();
        assert!((around - 0.5).abs() < 0.005, "{around}");
    }

    #[test]
    fn a_click_is_loudest_in_the_frame_of_its_time_whatever_the_blocks() {
        let mut click = vec![0.0; 9_600];
        click[4_800] = 1.0;
        let frames = powers(&click, 9_600);
        let loudest = (0..frames.len()).max_by(|&a, &b| frames[a][9].total_cmp(&frames[b][9]));
        assert_eq!(loudest, Some(20));
        assert_eq!(frames, powers(&click, 7));
    }
}
