//! The periods at which a short frame repeats itself, by Boersma's method (1993): its autocorrelation over that of its window.

use std::f64::consts::TAU;
use std::ops::Range;
use std::sync::Arc;

use rustfft::num_complex::Complex32;

use crate::real_fft::{Frame, RealFft};
use crate::spectra::Framing;

/// Lags are this many times as fine as the samples, so that the peaks of a high pitch keep their height.
const OVERSAMPLING: usize = 2;

/// One peak of the autocorrelation.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Period {
    /// The frequency that has this period.
    pub hz: f32,
    /// How well the frame repeats, from 0 to 1.
    pub clarity: f32,
}

/// Finds the periods in the spectra of one [`Framing`].
pub struct Periods {
    lags_per_second: f32,
    lags: Range<usize>,
    /// The bins that count.
    band: Range<usize>,
    of_window: Box<[f32]>,
    fft: Arc<RealFft>,
    frame: Frame,
    spectrum: Vec<Complex32>,
}

impl Periods {
    /// For pitches within `hz`, judged by what sounds from the lowest of them up to `cutoff_hz`.
    /// The window must hold three periods of the lowest, and its padding one.
    pub fn new(framing: Framing, hz: Range<f64>, cutoff_hz: f64) -> Self {
        let lags_per_second = framing.rate * OVERSAMPLING as f64;
        let lags = (lags_per_second / hz.end) as usize..(lags_per_second / hz.start) as usize;
        let of_window = |lag: usize| {
            let share = lag as f64 / (OVERSAMPLING * framing.window) as f64;
            let (sin, cos) = (TAU * share).sin_cos();
            ((1.0 - share) * (2.0 + cos) / 3.0 + sin / TAU) as f32
        };
        let fft = RealFft::of(OVERSAMPLING * framing.size);
        Self {
            lags_per_second: lags_per_second as f32,
            of_window: (0..=lags.end).map(of_window).collect(),
            lags,
            band: framing.bin_of(hz.start)..framing.bin_of(cutoff_hz),
            frame: fft.frame(),
            fft,
            spectrum: vec![Complex32::ZERO; OVERSAMPLING * framing.size / 2 + 1],
        }
    }

    /// Those of the frame that has `power` with more than `least_clarity`, from the highest pitch down.
    pub fn of(&mut self, power: &[f32], least_clarity: f32) -> impl Iterator<Item = Period> {
        let bins = self.spectrum[self.band.clone()].iter_mut();
        for (bin, &power) in bins.zip(&power[self.band.clone()]) {
            *bin = power.into();
        }
        self.fft.inverse(&self.spectrum, &mut self.frame);
        let similarity = self.frame.samples();
        let energy = similarity[0].max(f32::MIN_POSITIVE);
        for (value, of_window) in similarity.iter_mut().zip(&self.of_window) {
            *value = *value / energy / of_window;
        }

        let (similarity, lags_per_second) = (&*similarity, self.lags_per_second);
        self.lags.clone().filter_map(move |lag| {
            let [before, top, after] = [lag - 1, lag, lag + 1].map(|it| similarity[it]);
            (top > least_clarity && top > before && top >= after).then(|| {
                let shift = 0.5 * (before - after) / (before - 2.0 * top + after);
                let height = top - 0.25 * (before - after) * shift;
                Period {
                    hz: lags_per_second / (lag as f32 + shift),
                    // A sound that swells or fades within the window may pass 1, and is the less steady for it.
                    clarity: height.min(1.0 / height),
                }
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spectra::Spectra;
    use crate::test_signals::{RATE, noise, sine};

    fn periods_of(samples: &[f32]) -> Vec<Period> {
        let framing = Framing {
            rate: 16_000.0,
            hop: 768,
            window: 768,
            size: 1_024,
        };
        let mut spectra = Spectra::new(RATE, framing);
        spectra.push(samples);
        spectra.next_power();
        let mut periods = Periods::new(framing, 63.0..4_000.0, 4_500.0);
        Vec::from_iter(periods.of(spectra.next_power().unwrap(), 0.5))
    }

    #[test]
    fn the_first_period_of_a_tone_is_its_own_from_a_bass_to_a_whistle() {
        for hz in [110.0, 261.6, 1_234.0, 3_100.0] {
            let first = periods_of(&sine(hz, 9_600))[0];
            let cents = 1_200.0 * (f64::from(first.hz) / hz).log2();
            assert!(cents.abs() < 5.0 && first.clarity > 0.98, "{hz}: {first:?}");
        }
    }

    #[test]
    fn noise_and_silence_have_none() {
        assert_eq!(periods_of(&noise(9_600, 1)), []);
        assert_eq!(periods_of(&[0.0; 9_600]), []);
    }
}
