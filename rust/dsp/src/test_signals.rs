//! Signals with known answers, and measures that share no code with what they check.

use std::f64::consts::TAU;

pub(crate) const RATE: f64 = 48_000.0;

pub(crate) fn sine(hz: f64, frames: usize) -> Vec<f32> {
    (0..frames)
        .map(|i| (TAU * hz * i as f64 / RATE).sin() as f32)
        .collect()
}

/// Repeatable white noise from -1 to 1.
pub(crate) fn noise(frames: usize, seed: u64) -> Vec<f32> {
    let next = |state: &u64| {
        Some(
            state
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1),
        )
    };
    let states = std::iter::successors(Some(seed), next).skip(2).take(frames);
    states
        .map(|state| (state >> 40) as f32 / (1 << 23) as f32 - 1.0)
        .collect()
}

pub(crate) fn decibels(gain: f64) -> f64 {
    20.0 * gain.log10()
}

/// Fits a sine of `hz` to `samples`. Returns its amplitude, and the level of all else, in decibels
/// against a full-scale sine.
pub(crate) fn sine_and_rest(samples: &[f32], hz: f64) -> (f64, f64) {
    let count = samples.len() as f64;
    let basis = |i: usize| (TAU * hz * i as f64 / RATE).sin_cos();
    let (mut along_sin, mut along_cos) = (0.0, 0.0);
    for (i, &sample) in samples.iter().enumerate() {
        let weight = 2.0 * (1.0 - (TAU * i as f64 / count).cos()) / count;
        along_sin += weight * f64::from(sample) * basis(i).0;
        along_cos += weight * f64::from(sample) * basis(i).1;
    }
    let rest = samples.iter().enumerate().map(|(i, &sample)| {
        (f64::from(sample) - along_sin * basis(i).0 - along_cos * basis(i).1).powi(2)
    });
    (
        along_sin.hypot(along_cos),
        decibels((2.0 * rest.sum::<f64>() / count).sqrt()),
    )
}
