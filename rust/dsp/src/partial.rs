//! Follows one partial of a note through a recording. These functions allocate.

use std::f64::consts::TAU;

use rustfft::num_complex::Complex64;

use crate::stft::hann;

/// With a Hann window of whole periods, four or more, a neighbouring harmonic falls on a zero.
const FEWEST_PERIODS: f64 = 4.0;
const SHORTEST_WINDOW_SECONDS: f64 = 0.04;
/// A partial's frequency is that of its start, where it stands well above the noise.
const TUNING_SECONDS: f64 = 0.5;

/// A partial, as it was measured.
#[derive(Clone, Debug)]
pub struct Partial {
    /// Its frequency.
    pub hz: f64,
    /// Its phase as a sine at the first sample, in cycles from 0 to 1.
    pub phase: f64,
    /// Times in seconds, each with its amplitude there.
    pub levels: Vec<(f64, f64)>,
}

impl Partial {
    /// The partial near `hz` of a note whose pitch is `pitch_hz`. `None` if the signal is too short to tell.
    pub fn near(signal: &[f32], rate: f64, pitch_hz: f64, hz: f64) -> Option<Self> {
        let periods = (SHORTEST_WINDOW_SECONDS * pitch_hz)
            .max(FEWEST_PERIODS)
            .ceil();
        let length = (periods * rate / pitch_hz).round() as usize;
        let hop = (length / 4).max(1);
        let start = &signal[..signal.len().min(length + (TUNING_SECONDS * rate) as usize)];

        // What is left of a partial after taking its expected turning away turns at its distance from that.
        let rough = phasors(start, hz / rate, length, hop);
        let turn: Complex64 = rough.windows(2).map(|pair| pair[1] * pair[0].conj()).sum();
        let distance = turn.arg() / TAU * rate / hop as f64;
        let hz = hz + distance.clamp(-pitch_hz / 4.0, pitch_hz / 4.0);

        let found = phasors(signal, hz / rate, length, 2 * hop);
        let time = |index: usize| (index * 2 * hop + length / 2) as f64 / rate;
        (found.len() >= 4).then(|| Self {
            hz,
            phase: (found[0].arg() / TAU + 0.25).rem_euclid(1.0),
            levels: found
                .iter()
                .enumerate()
                .map(|(index, phasor)| (time(index), phasor.norm()))
                .collect(),
        })
    }
}

/// The amplitude and the phase, counted from the first sample, of `step` cycles a sample in each window.
fn phasors(signal: &[f32], step: f64, length: usize, hop: usize) -> Vec<Complex64> {
    let back = |samples: usize| Complex64::cis(-TAU * (step * samples as f64).fract());
    let kernel: Vec<Complex64> = hann(length)
        .enumerate()
        .map(|(i, weight)| back(i) * (4.0 * f64::from(weight) / length as f64))
        .collect();
    let windows = signal.windows(length).enumerate().step_by(hop);
    let phasor = |(start, window): (usize, &[f32])| {
        back(start)
            * window
                .iter()
                .zip(&kernel)
                .map(|(&x, k)| k * f64::from(x))
                .sum::<Complex64>()
    };
    windows.map(phasor).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_signals::RATE;

    #[test]
    fn a_sharp_partial_beside_a_stronger_one_is_measured() {
        let sample = |t: f64| {
            (TAU * 100.0 * t).sin() + 0.2 * (-2.0 * t).exp() * (TAU * (203.0 * t + 0.3)).sin()
        };
        let signal: Vec<f32> = (0..48_000)
            .map(|i| sample(f64::from(i) / RATE) as f32)
            .collect();
        let partial = Partial::near(&signal, RATE, 100.0, 200.0).unwrap();
        assert!(
            (partial.hz - 203.0).abs() < 0.1 && (partial.phase - 0.3).abs() < 0.01,
            "{partial:?}"
        );
        assert!(
            partial
                .levels
                .iter()
                .all(|(t, level)| (level - 0.2 * (-2.0 * t).exp()).abs() < 0.005)
        );
        assert!(Partial::near(&signal[..2_000], RATE, 100.0, 200.0).is_none());
    }
}
