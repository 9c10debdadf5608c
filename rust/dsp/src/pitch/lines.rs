//! The lines in a spectrum, which settle what a period alone leaves in doubt.

use rustfft::num_complex::Complex32;

use crate::real_fft::RealFft;
use crate::stft::hann;

/// The lowest pitch that is looked for: just below a piano's lowest A.
pub(super) const LOWEST_HZ: f64 = 25.0;
/// The odd partials of our recordings have -7 dB of the even ones' power or more, and what lies between partials -20 dB or less.
const ODD_SHARE: f64 = 0.05;

/// The spectrum of `samples`, padded with silence to `size`.
pub(super) fn spectrum_of(samples: impl Iterator<Item = f32>, size: usize) -> Vec<Complex32> {
    let fft = RealFft::of(size);
    let (mut frame, mut spectrum) = (fft.frame(), vec![Complex32::ZERO; size / 2 + 1]);
    for (padded, sample) in frame.samples().iter_mut().zip(samples) {
        *padded = sample;
    }
    fft.forward(&mut frame, &mut spectrum);
    spectrum
}

/// The power spectrum of a signal.
pub(super) struct Lines {
    pub powers: Vec<f64>,
    pub hz_per_bin: f64,
}

impl Lines {
    pub(super) fn of(signal: &[f32], rate: f64, padding: usize) -> Self {
        let size = (padding * signal.len())
            .next_power_of_two()
            .max(RealFft::SHORTEST);
        let windowed = signal
            .iter()
            .zip(hann(signal.len()))
            .map(|(x, weight)| x * weight);
        let powers = spectrum_of(windowed, size)
            .into_iter()
            .map(|bin| bin.norm_sqr().into());
        Self {
            powers: powers.collect(),
            hz_per_bin: rate / size as f64,
        }
    }

    /// The frequencies and the powers within a quarter of a semitone of `hz`.
    fn around(&self, hz: f64) -> impl Iterator<Item = (f64, f64)> {
        let [low, high] = [0.985, 1.015].map(|side| (side * hz / self.hz_per_bin).round() as usize);
        let bins = self.powers.iter().enumerate().take(high + 1).skip(low);
        bins.map(|(bin, &power)| (bin as f64 * self.hz_per_bin, power))
    }

    fn power_at(&self, hz: f64) -> f64 {
        self.around(hz).map(|(_, power)| power).sum()
    }

    pub(super) fn has_odd_partials_of(&self, hz: f64) -> bool {
        let sum_from = |first: i32| {
            (first..=12)
                .step_by(2)
                .map(|n| self.power_at(f64::from(n) * hz))
                .sum::<f64>()
        };
        hz >= LOWEST_HZ && sum_from(1) > ODD_SHARE * sum_from(2)
    }

    /// Whether it has the first harmonic of `hz`, or two that follow each other.
    pub(super) fn has_series_of(&self, hz: f64) -> bool {
        let least = 0.01 * self.strongest();
        let is_there = |number: u32| self.power_at(f64::from(number) * hz) > least;
        is_there(1) || (2..12).any(|number| is_there(number) && is_there(number + 1))
    }

    /// The frequency of the lowest line that is within 13 dB of the strongest.
    pub(super) fn lowest_line(&self) -> f64 {
        let least = 0.05 * self.strongest();
        let first = self
            .powers
            .iter()
            .position(|&power| power > least)
            .unwrap_or(0);
        let rise = self.powers[first..]
            .windows(2)
            .take_while(|pair| pair[1] > pair[0])
            .count();
        (first + rise) as f64 * self.hz_per_bin
    }

    fn strongest(&self) -> f64 {
        self.powers.iter().copied().fold(0.0, f64::max)
    }

    /// The frequency of the strongest line, if that has a third of all the power.
    pub(super) fn dominant(&self) -> Option<f64> {
        let (bin, _) = self
            .powers
            .iter()
            .enumerate()
            .max_by(|a, b| a.1.total_cmp(b.1))?;
        let peak_hz = bin as f64 * self.hz_per_bin;
        let power = self.power_at(peak_hz);
        let stands_out = peak_hz >= LOWEST_HZ && 3.0 * power > self.powers.iter().sum();
        stands_out.then(|| {
            self.around(peak_hz)
                .map(|(hz, power)| hz * power)
                .sum::<f64>()
                / power
        })
    }
}
