//! Finds attacks: the places where a sound's high frequencies jump in level.

use crate::block::peak;
use crate::simd::LANES;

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

/// Finds the attacks of a recording as it comes, a block at a time.
pub(crate) struct OnsetFinder {
    /// The samples of which one level is taken.
    block: usize,
    /// Of each channel: the last sample that has been measured, and those after it.
    unmeasured: Vec<Vec<f32>>,
    /// The latest levels, of which the first has this number.
    levels: Vec<f32>,
    first: usize,
    /// The place among them that is judged next.
    next: usize,
    loudest: f32,
    /// Each with the level that it rises to.
    found: Vec<(Onset, f32)>,
}

impl OnsetFinder {
    pub(crate) fn new(channels: usize, rate: f64) -> Self {
        Self {
            block: ((rate * BLOCK_SECONDS) as usize).max(1),
            unmeasured: vec![vec![0.0]; channels],
            levels: Vec::new(),
            first: 0,
            next: 0,
            loudest: 0.0,
            found: Vec::new(),
        }
    }

    /// Takes in the next samples of each channel, which are equally many.
    pub(crate) fn add(&mut self, channels: &[Vec<f32>]) {
        let known = self.levels.len();
        for (unmeasured, samples) in self.unmeasured.iter_mut().zip(channels) {
            unmeasured.extend_from_slice(samples);
            let count = (unmeasured.len() - 1) / self.block;
            self.levels.resize(known + count, 0.0);
            let blocks = unmeasured.windows(self.block + 1).step_by(self.block);
            for (level, block) in self.levels[known..].iter_mut().zip(blocks) {
                *level = level.max(slope_level(block));
            }
            unmeasured.drain(..count * self.block);
        }
        self.judge_up_to(self.levels.len().saturating_sub(2 * BLOCKS_AFTER));

        let spent = self
            .next
            .min(self.levels.len())
            .saturating_sub(BLOCKS_BEFORE);
        self.levels.drain(..spent);
        (self.first, self.next) = (self.first + spent, self.next - spent);
    }

    /// The attacks, in order. Those that a later, far louder sound shows to be noise are left out.
    pub(crate) fn finish(mut self) -> Vec<Onset> {
        self.judge_up_to(self.levels.len());
        let least = SMALLEST_RISE * NOISE_FLOOR * self.loudest;
        let heard = self.found.into_iter().filter(|&(_, level)| level > least);
        heard.map(|(onset, _)| onset).collect()
    }

    fn judge_up_to(&mut self, end: usize) {
        let levels = &self.levels;
        let ahead_of = |at: usize| &levels[at..levels.len().min(at + BLOCKS_AFTER)];
        while self.next < end {
            let (at, after) = (self.next, peak(ahead_of(self.next)));
            self.loudest = self.loudest.max(after);
            let before =
                peak(&levels[at.saturating_sub(BLOCKS_BEFORE)..at]).max(self.loudest * NOISE_FLOOR);
            if after > SMALLEST_RISE * before {
                let rise = ahead_of(at).iter().position(|&level| level == after);
                let top = peak(ahead_of(at + rise.unwrap_or(0)));
                let threshold = (top / 4.0).max(before);
                let start = levels[at..].iter().position(|&level| level > threshold);
                let start = at + start.unwrap_or(0);
                let onset = Onset {
                    sample: (self.first + start) * self.block,
                    strength: top - before,
                };
                self.found.push((onset, top));
                (self.next, self.loudest) = (start + BLOCKS_AFTER, self.loudest.max(top));
            }
            self.next += 1;
        }
    }
}

/// The level of the sample-to-sample differences, which favours the highs of an attack.
fn slope_level(samples: &[f32]) -> f32 {
    let (mut sums, count) = ([0.0; LANES], samples.len() - 1);
    for (earlier, later) in samples.chunks(LANES).zip(samples[1..].chunks(LANES)) {
        for ((sum, earlier), later) in sums.iter_mut().zip(earlier).zip(later) {
            *sum += (later - earlier).powi(2);
        }
    }
    (sums.iter().sum::<f32>() / count as f32).sqrt()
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

        let mut finder = OnsetFinder::new(1, RATE);
        signal.chunks(1_001).for_each(|it| finder.add(&[it.into()]));
        let found = Vec::from_iter(finder.finish().iter().map(|onset| onset.sample));
        assert_eq!(found, [0, 24_000]);
    }
}
