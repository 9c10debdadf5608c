//! Finds attacks: the places where a sound's high frequencies jump in level.

use crate::block::rms;
use crate::sample::Sample;

const BLOCK_SECONDS: f64 = 0.001;
/// An attack is judged by this many blocks after it, against this many before. The time before
/// spans a period of the lowest notes, so that their single pulses do not count as attacks.
const BLOCKS_AFTER: usize = 8;
const BLOCKS_BEFORE: usize = 40;
/// 8 dB.
const SMALLEST_RISE: f32 = 2.5;
/// Against the loudest block: -50 dB.
const NOISE_FLOOR: f32 = 0.003;

/// The start of an attack.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Onset {
    pub sample: usize,
    /// By how much the level rises.
    pub strength: f32,
}

/// The attacks in `channels`, in order.
pub(crate) fn find_onsets(channels: &[Vec<impl Sample>], rate: f64) -> Vec<Onset> {
    let block = ((rate * BLOCK_SECONDS) as usize).max(1);
    let levels = slope_levels(channels, block);
    let floor = crate::peak(&levels) * NOISE_FLOOR;

    let mut onsets = Vec::new();
    let mut at = 0;
    while at < levels.len() {
        let before = crate::peak(&levels[at.saturating_sub(BLOCKS_BEFORE)..at]).max(floor);
        let ahead = &levels[at..levels.len().min(at + BLOCKS_AFTER)];
        let after = crate::peak(ahead);
        if after > SMALLEST_RISE * before {
            let rise = ahead.iter().position(|&level| level == after).unwrap_or(0);
            let top = crate::peak(&levels[at + rise..levels.len().min(at + rise + BLOCKS_AFTER)]);
            let threshold = (top / 4.0).max(before);
            let first = at
                + levels[at..]
                    .iter()
                    .position(|&level| level > threshold)
                    .unwrap_or(0);
            onsets.push(Onset {
                sample: first * block,
                strength: top - before,
            });
            at = first + BLOCKS_AFTER;
        }
        at += 1;
    }
    onsets
}

/// The level of each block's sample-to-sample differences, which favours the highs of an attack.
fn slope_levels(channels: &[Vec<impl Sample>], block: usize) -> Vec<f32> {
    let mut levels = vec![0.0f32; channels.first().map_or(0, Vec::len).div_ceil(block)];
    let mut slopes = Vec::with_capacity(block);
    for channel in channels {
        let mut previous = 0.0;
        for (level, samples) in levels.iter_mut().zip(channel.chunks(block)) {
            slopes.clear();
            slopes.extend(
                samples.iter().map(|sample| {
                    sample.value() - std::mem::replace(&mut previous, sample.value())
                }),
            );
            *level = level.max(rms(&slopes));
        }
    }
    levels
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_signals::{RATE, noise, sine};

    #[test]
    fn a_burst_over_a_steady_tone_is_found_within_a_millisecond() {
        let mut signal = sine(100.0, 48_000);
        signal[24_010..]
            .iter_mut()
            .zip(noise(2_000, 1))
            .for_each(|(sample, burst)| *sample += burst);

        let found: Vec<usize> = find_onsets(&[signal], RATE)
            .iter()
            .map(|onset| onset.sample)
            .collect();
        assert_eq!(found, [0, 24_000]);
    }
}
