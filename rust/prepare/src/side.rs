//! Makes the side channel of a stereo note, which is added on the left and subtracted on the right.
//!
//! The sum of two spaced microphones cancels some notes by 8 dB. So the stronger microphone alone is the mid
//! channel, and the side is what only the other one heard. A mono speaker then plays the stronger one, whole.

use tonebrush_dsp::{Resampler, TICK, rms};
use tonebrush_synth::making::Take;

/// The side's level against the mid's. Left and right then correlate by about a half.
const WIDTH: f32 = 0.6;
/// The side is stored at the rate divided by this, since its highs add nothing to the width.
const DECIMATION: f64 = 2.0;

/// The channel that does not become the mid.
pub fn weaker_of(channels: &[Vec<f32>]) -> Vec<f32> {
    let weaker = channels.iter().min_by(|a, b| rms(a).total_cmp(&rms(b)));
    weaker.cloned().unwrap_or_default()
}

/// The side for `mid`, from the `other` microphone's take of the same span.
pub fn of(mid: &Take, mut other: Take) -> Take {
    let product =
        |a: &[f32], b: &[f32]| -> f64 { a.iter().zip(b).map(|(a, b)| f64::from(a * b)).sum() };
    // What the two have in common would only move the note to one side.
    let common = product(&other.samples, &mid.samples) / product(&mid.samples, &mid.samples);
    for (sample, mid) in other.samples.iter_mut().zip(&mid.samples) {
        *sample -= common as f32 * mid;
    }
    other.scale(WIDTH * rms(&mid.samples) / rms(&other.samples));

    let mut ticks = vec![[0.0; TICK]; other.samples.len() / DECIMATION as usize / TICK];
    Resampler::read_at(&other.samples[..], DECIMATION, 0, &mut ticks);
    (other.samples, other.rate) = (ticks.into_flattened(), other.rate / DECIMATION);
    other.fade_ends(false);
    other
}
