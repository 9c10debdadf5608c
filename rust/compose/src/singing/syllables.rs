//! Cuts the contour where the voice breaks off or starts afresh, whatever its pitch does.

use std::ops::Range;

use super::contour::Contour;
use super::frames::{Frame, frames_in};
use crate::statistics::{best_by, max, mean};

/// A gap this short is the tracker's and not the singer's, unless the level dips as well.
const LONGEST_BRIDGE: usize = frames_in(0.035);
/// A dip is measured against the loudest frames this near to either side.
const AROUND: usize = frames_in(0.11);
/// How deep a dip begins a note, in decibels: in the whole sound, and in the bands of the vowels, which an m, n or l muffles.
const DIP: f64 = 5.0;
const VOWEL_DIP: f64 = 10.0;
const VOWEL_BANDS: Range<usize> = 2..5;
/// The vowels' bands count only down to this far below the whole sound, since a hum has only noise there.
const VOWEL_RANGE: f64 = 32.0;
/// A struck or plucked note needs no dip before it, if the level rises this much this quickly.
const ATTACK: f64 = 7.0;
const ATTACK_FRAMES: usize = frames_in(0.025);
/// No two notes begin closer than this.
const CLOSEST: usize = frames_in(0.07);

/// The frames of each, in order. One may have a few frames without a pitch inside it.
pub(super) fn of(frames: &[Frame], contour: &Contour) -> Vec<Range<usize>> {
    let levels = smoothed(frames, Frame::decibels);
    let vowels = smoothed(frames, |it| {
        it.decibels_in(VOWEL_BANDS).max(it.decibels() - VOWEL_RANGE)
    });

    let mut syllables = Vec::new();
    for run in voiced_runs(contour) {
        let mut starts = onsets(&levels[run.clone()], DIP, ATTACK);
        starts.extend(onsets(&vowels[run.clone()], VOWEL_DIP, f64::INFINITY));
        starts.sort_unstable();

        let mut start = run.start;
        for next in starts.into_iter().map(|it| run.start + it) {
            if next >= start + CLOSEST && next + CLOSEST <= run.end {
                syllables.push(std::mem::replace(&mut start, next)..next);
            }
        }
        syllables.push(start..run.end);
    }
    syllables
}

fn smoothed(frames: &[Frame], level: impl Fn(&Frame) -> f64) -> Vec<f64> {
    let levels = Vec::from_iter(frames.iter().map(level));
    let around = |it: usize| &levels[it.saturating_sub(1)..levels.len().min(it + 2)];
    (0..levels.len())
        .map(|it| mean(around(it).iter().copied()))
        .collect()
}

fn voiced_runs(contour: &Contour) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for frame in (0..contour.len()).filter(|&it| contour[it].is_some()) {
        match runs.last_mut() {
            Some(run) if frame - run.end <= LONGEST_BRIDGE => run.end = frame + 1,
            _ => runs.push(frame..frame + 1),
        }
    }
    runs
}

/// Where `levels` rise out of a dip that is `depth` deep, or leap by `attack`.
fn onsets(levels: &[f64], depth: f64, attack: f64) -> Vec<usize> {
    let onset_after = |low: usize| {
        let before = &levels[low.saturating_sub(AROUND)..low];
        let after = &levels[low..levels.len().min(low + AROUND)];
        // Each side is measured only as far as it stays above this frame.
        let height = |side: &mut dyn Iterator<Item = &f64>| {
            max(side.map(|it| it - levels[low]).take_while(|&it| it >= 0.0))
        };
        let (fall, rise) = (height(&mut before.iter().rev()), height(&mut after.iter()));
        let leap = max(after.iter().take(ATTACK_FRAMES + 1).copied()) - levels[low];
        if fall < 0.0 || (fall.min(rise) < depth && (leap < attack || low < AROUND)) {
            return None;
        }
        let rising = 1 + after
            .iter()
            .take_while(|&&it| it < levels[low] + 0.9 * rise)
            .count();
        let steepest = best_by(1..rising.min(after.len()), |&it| after[it] - after[it - 1])?;
        Some(low + steepest - 1)
    };
    (1..levels.len()).filter_map(onset_after).collect()
}
