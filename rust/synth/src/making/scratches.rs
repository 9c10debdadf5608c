//! Finds the part of a held note that can be repeated without a change of bow or a knock coming round again.

use tonebrush_dsp::{FrameSize, noise_floor};

use super::Take;

/// A frame of this many periods leaves room between the partials, even under a vibrato.
const PERIODS_PER_FRAME: f64 = 12.0;
/// A shorter frame has too few bins for its level to be steady.
const SHORTEST_FRAME_SECONDS: f64 = 0.04;
/// Noise that stands this far above the note's usual noise is a scratch.
const SCRATCH_DECIBELS: f32 = 5.0;
/// A scratch builds up and dies away for this long on either side.
const MARGIN_SECONDS: f64 = 0.08;
/// A shorter part would itself be heard going round.
const SHORTEST_SECONDS: f64 = 0.6;

impl Take {
    /// The longest part of `sustain` in which a note of `hz` has no scratch, or all of it if every such part is too short.
    pub fn without_scratches(&self, sustain @ [start, end]: [usize; 2], hz: f64) -> [usize; 2] {
        let size =
            FrameSize::at_least((PERIODS_PER_FRAME / hz).max(SHORTEST_FRAME_SECONDS) * self.rate);
        let places = (0..).step_by(size.hop());
        let levels = places.zip(noise_floor(&self.samples, self.rate, size));
        let levels = Vec::from_iter(levels.filter(|(place, _)| (start..end).contains(place)));

        let mut sorted = Vec::from_iter(levels.iter().map(|it| it.1));
        sorted.sort_by(f32::total_cmp);
        let Some(&usual) = sorted.get(sorted.len() / 2) else {
            return sustain;
        };
        let scratches = levels
            .iter()
            .filter(|it| it.1 > usual + SCRATCH_DECIBELS)
            .map(|it| it.0);

        let margin = self.frames_in(MARGIN_SECONDS);
        let starts = [start]
            .into_iter()
            .chain(scratches.clone().map(|place| place + margin));
        let ends = scratches
            .map(|place| place.saturating_sub(margin))
            .chain([end]);
        starts
            .zip(ends)
            .filter(|&(from, to)| to >= from + self.frames_in(SHORTEST_SECONDS))
            .max_by_key(|(from, to)| to - from)
            .map_or(sustain, Into::into)
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;

    /// Five seconds of a tone over faint noise, which is ten times as strong for 50 ms from each of `scratches`.
    fn clean_seconds(scratches: &[f64]) -> [f64; 2] {
        let mut state = 1_u32;
        let sample = |frame: u32| {
            state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            let time = f64::from(frame) / 48e3;
            let is_scratch = scratches
                .iter()
                .any(|at| (0.0..0.05).contains(&(time - at)));
            let noise = (f64::from(state) / f64::from(u32::MAX) - 0.5)
                * if is_scratch { 0.1 } else { 0.01 };
            (0.5 * (TAU * 440.0 * time).sin() + noise) as f32
        };
        let take = Take::from_strongest_channel(vec![(0..240_000).map(sample).collect()], 48e3);
        take.without_scratches([24_000, 228_000], 440.0)
            .map(|frame| (frame as f64 / 4_800.0).round() / 10.0)
    }

    #[test]
    fn the_longest_clean_part_is_kept_unless_none_is_long_enough() {
        assert_eq!(clean_seconds(&[]), [0.5, 4.8]);
        assert_eq!(clean_seconds(&[3.0]), [0.5, 2.9]);
        assert_eq!(clean_seconds(&[1.05, 4.0]), [1.2, 3.9]);
        assert_eq!(
            clean_seconds(&[1.0, 1.6, 2.2, 2.8, 3.4, 4.0, 4.6]),
            [0.5, 4.8]
        );
    }
}
