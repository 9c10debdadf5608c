//! Measures the noise that lies between the partials of a note.

use std::ops::Range;

use crate::stft::{FrameSize, Transform};

/// A bow's scratch and a breath are strongest here, and little rumble is.
const BAND_HZ: Range<f64> = 500.0..6_000.0;

/// The noise's level in decibels around each multiple of the hop of `size`. Only differences between levels have a meaning.
///
/// It is the lower quartile of the band's bins, so the frames must be long enough for the partials to leave a quarter of them free.
pub fn noise_floor(samples: &[f32], rate: f64, size: FrameSize) -> Vec<f32> {
    let (mut transform, mut spectrum) = (Transform::new(size), size.empty_spectrum());
    let bin_of = |hz: f64| ((hz / rate * size.samples() as f64) as usize).min(size.bins() - 1);
    let band = bin_of(BAND_HZ.start)..=bin_of(BAND_HZ.end);

    let level_around = |centre: usize| {
        transform.analyze(samples, centre as isize, &mut spectrum);
        let mut powers = Vec::from_iter(spectrum[band.clone()].iter().map(|bin| bin.norm_sqr()));
        let quartile = powers.len() / 4;
        let (_, power, _) = powers.select_nth_unstable_by(quartile, f32::total_cmp);
        10.0 * power.max(f32::MIN_POSITIVE).log10()
    };
    (0..samples.len())
        .step_by(size.hop())
        .map(level_around)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_signals::{noise, sine};

    #[test]
    fn it_follows_the_noise_and_not_the_tone() {
        let (tone, hiss) = (sine(1_000.0, 48_000), noise(48_000, 1));
        let mixed = |at: usize| match at < 24_000 {
            true => tone[at] + 0.001 * hiss[at],
            false => 0.1 * tone[at] + 0.01 * hiss[at],
        };
        let samples = Vec::from_iter((0..48_000).map(mixed));
        let levels = noise_floor(&samples, 48_000.0, FrameSize::at_least(2_048.0));
        assert!((levels[70] - levels[20] - 20.0).abs() < 2.5, "{levels:?}");
    }
}
