//! A spectrogram to look at: so many columns, of a signal of any length, in memory that does not grow.

use rustfft::num_complex::Complex32;

use crate::stft::{FrameSize, Transform};

/// Takes a signal as it comes. A column that spans many frames holds the most of each bin, so that nothing short is missed.
pub struct Sonogram {
    size: FrameSize,
    transform: Transform,
    spectrum: Vec<Complex32>,
    /// The samples from `dropped` on.
    recent: Vec<f32>,
    dropped: usize,
    frames: usize,
    /// How many spectra each column takes, and how many are taken in all.
    per_column: usize,
    taken: usize,
    columns: Vec<Vec<f32>>,
}

impl Sonogram {
    /// For the first `frames` of a signal.
    pub fn new(size: FrameSize, frames: usize, columns: usize) -> Self {
        Self {
            size,
            transform: Transform::new(size),
            spectrum: size.empty_spectrum(),
            recent: Vec::new(),
            dropped: 0,
            frames: frames.max(1),
            per_column: frames.div_ceil(columns * size.hop()).max(1),
            taken: 0,
            columns: vec![vec![0.0; size.bins()]; columns],
        }
    }

    /// How many samples its columns span.
    pub fn frames(&self) -> usize {
        self.frames
    }

    /// The amplitudes in each column, from 0 Hz to half the rate. A sine at full scale has 1.
    pub fn finish(mut self) -> Vec<Vec<f32>> {
        self.take_spectra(usize::MAX);
        self.columns
    }

    /// Takes those whose frames end before the sample `known`.
    fn take_spectra(&mut self, known: usize) {
        let (all, half) = (
            self.columns.len() * self.per_column,
            self.size.samples() / 2,
        );
        let frames = self.frames;
        let centre_of = |taken: usize| ((taken as f64 + 0.5) / all as f64 * frames as f64) as usize;
        while self.taken < all && centre_of(self.taken) + half < known {
            self.transform.analyze(
                &self.recent[..],
                (centre_of(self.taken) - self.dropped) as isize,
                &mut self.spectrum,
            );
            for (level, bin) in self.columns[self.taken / self.per_column]
                .iter_mut()
                .zip(&self.spectrum)
            {
                *level = level.max(bin.norm_sqr().sqrt() * 2.0 / half as f32);
            }
            self.taken += 1;
        }
        let needed_from = if self.taken < all {
            centre_of(self.taken).saturating_sub(half)
        } else {
            usize::MAX
        };
        let spent = (needed_from - self.dropped).min(self.recent.len());
        self.recent.drain(..spent);
        self.dropped += spent;
    }
}

impl Extend<f32> for Sonogram {
    fn extend<Samples: IntoIterator<Item = f32>>(&mut self, samples: Samples) {
        let mut samples = samples.into_iter().peekable();
        while samples.peek().is_some() {
            self.recent
                .extend(samples.by_ref().take(self.size.samples()));
            self.take_spectra(self.dropped + self.recent.len());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_signals::sine;

    #[test]
    fn a_short_tone_in_a_long_signal_shows_in_its_column_and_bin_at_its_level() {
        let mut signal = vec![0.0; 400_000];
        signal[250_000..252_000].copy_from_slice(&sine(3_000.0, 2_000));
        let mut sonogram = Sonogram::new(FrameSize::at_least(1_024.0), signal.len(), 10);
        signal
            .chunks(777)
            .for_each(|chunk| sonogram.extend(chunk.iter().copied()));

        let (columns, level) = (sonogram.finish(), crate::peak(&signal));
        assert!((columns[6][64] / level - 1.0).abs() < 0.01);
        assert!(
            columns
                .iter()
                .enumerate()
                .all(|(column, levels)| column == 6 || crate::peak(levels) == 0.0)
        );
    }
}
