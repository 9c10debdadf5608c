//! Cuts each syllable into the notes that it rests on. A vibrato is one note, and a scoop belongs to the note that it reaches.

use std::ops::Range;

use super::contour::Contour;
use super::frames::{Candidate, FRAME, Frame, frames_in};
use super::{Heard, syllables};
use crate::statistics::{max, mean, median, quantile};
use crate::viterbi::Viterbi;

/// The pitches that a note is tried at lie this many semitones apart.
const STEP: f64 = 0.2;
/// A frame costs the square of its distance from its note in semitones, up to this.
const WORST_MISS: f64 = 1.5;
/// What another note costs. A semitone that is held for 80 ms is worth one.
const NEW_NOTE: f64 = 11.0;
/// A pitch that moves at this many semitones a second counts half, since it is on its way somewhere.
const GLIDING: f64 = 14.0;
const SLOPE_FRAMES: usize = frames_in(0.015);
/// Neighbours that are closer than this are one note that drifts.
const LEAST_INTERVAL: f64 = 0.65;
/// A note rests for at least this long, or is part of its neighbour. One that stands alone may be shorter.
const LEAST_REST: f64 = 0.06;
const SHORTEST_ALONE: usize = frames_in(0.055);
/// The first stretch of a syllable is a scoop into the next, unless it rests for this long.
const LEAST_FIRST_REST: f64 = 0.08;

/// A vibrato swings at 4 to 8.5 Hz, by no more than so many semitones from top to bottom, at least so many times up or down.
const HALF_PERIODS: Range<usize> = frames_in(0.055)..frames_in(0.135);
const SWINGS: Range<f64> = 0.25..3.2;
const LEAST_SWINGS: usize = 3;

/// A voice that fades strays in pitch, and may catch again. So the stretch that ends a syllable or a breath belongs to the note before it if
/// it is this short and this much softer, and so does one that is far softer and has the same pitch.
const LONGEST_TAIL: f64 = 0.17;
const TAIL_DECIBELS: f64 = 4.0;
const ECHO_DECIBELS: f64 = 8.0;
/// A silence this long is a breath.
const BREATH: usize = frames_in(0.2);

pub(super) fn of(frames: &[Frame], contour: &Contour) -> Vec<Heard> {
    let mut notes: Vec<Heard> = Vec::new();
    for syllable in syllables::of(frames, contour) {
        let pitches = without_vibrato(filled(&contour[syllable.clone()]));
        if pitches.len() < SHORTEST_ALONE {
            continue;
        }
        let line = Line::of(pitches);
        for part in line.merged(line.levels()) {
            let [start, end] = [part.start, part.end].map(|it| syllable.start + it);
            let note = Heard {
                start: start as f64 * FRAME,
                end: end as f64 * FRAME,
                pitch: line.pitch_of(&part),
                decibels: quantile(frames[start..end].iter().map(Frame::decibels), 0.8),
            };
            let ends_breath = contour[end..].iter().take(BREATH).all(Option::is_none);
            let is_last = ends_breath || (start > syllable.start && end == syllable.end);
            match notes
                .last_mut()
                .filter(|last| note.start - last.end < FRAME)
            {
                Some(last) if is_tail(&note, last, is_last) => last.end = note.end,
                _ => notes.push(note),
            }
        }
    }
    notes
}

fn is_tail(note: &Heard, before: &Heard, is_last: bool) -> bool {
    let softer = before.decibels - note.decibels;
    (is_last && note.end - note.start < LONGEST_TAIL && softer > TAIL_DECIBELS)
        || (softer > ECHO_DECIBELS && (note.pitch - before.pitch).abs() < LEAST_INTERVAL)
}

/// The pitch of each frame. One that has none takes that of the frame before it.
fn filled(contour: &[Option<Candidate>]) -> Vec<f64> {
    let Some(mut last) = contour.iter().flatten().next() else {
        return Vec::new();
    };
    let pitches = contour.iter().map(|frame| {
        last = frame.as_ref().unwrap_or(last);
        last.pitch.into()
    });
    pitches.collect()
}

/// Puts the middle of each swing of a vibrato in its place.
fn without_vibrato(mut pitches: Vec<f64>) -> Vec<f64> {
    let turns = turning_points(&pitches);
    let swing_of = |pair: &[usize]| {
        let (from, to) = (pitches[pair[0]], pitches[pair[1]]);
        let is_vibrato =
            HALF_PERIODS.contains(&(pair[1] - pair[0])) && SWINGS.contains(&(to - from).abs());
        (
            pair[0]..pair[1] + 1,
            is_vibrato.then_some([(from + to) / 2.0, (to - from).abs()]),
        )
    };
    let swings = Vec::from_iter(turns.windows(2).map(swing_of));
    // A swing that is far wider than its neighbour goes to another note.
    let are_alike = |a: [f64; 2], b: [f64; 2]| a[1].max(b[1]) < 1.7 * a[1].min(b[1]);
    let runs = swings.chunk_by(|a, b| a.1.zip(b.1).is_some_and(|(a, b)| are_alike(a, b)));
    for (frames, swing) in runs.filter(|run| run.len() >= LEAST_SWINGS).flatten() {
        if let Some([middle, _]) = swing {
            pitches[frames.clone()].fill(*middle);
        }
    }
    pitches
}

/// The tops and bottoms of `pitches`, in turn. Turns that are smaller than a vibrato's are passed over.
fn turning_points(pitches: &[f64]) -> Vec<usize> {
    let (mut turns, mut extreme, mut direction) = (Vec::new(), 0, 0.0);
    for (frame, &pitch) in pitches.iter().enumerate() {
        let change = pitch - pitches[extreme];
        if change * direction > 0.0 {
            extreme = frame;
        } else if change.abs() > SWINGS.start {
            turns.extend((direction != 0.0).then_some(extreme));
            (extreme, direction) = (frame, change.signum());
        }
    }
    turns
}

/// The pitch of one syllable.
struct Line {
    pitches: Vec<f64>,
    /// How nearly each frame rests, from 0 to 1.
    steadiness: Vec<f64>,
}

impl Line {
    fn of(pitches: Vec<f64>) -> Self {
        let steadiness = (0..pitches.len()).map(|frame| {
            let [from, to] = [
                frame.saturating_sub(SLOPE_FRAMES),
                (frame + SLOPE_FRAMES).min(pitches.len() - 1),
            ];
            let slope = (pitches[to] - pitches[from]) / ((to - from) as f64 * FRAME);
            1.0 / (1.0 + (slope / GLIDING).powi(2))
        });
        Self {
            steadiness: steadiness.collect(),
            pitches,
        }
    }

    /// The stretches of the staircase that fits it best.
    fn levels(&self) -> Vec<Range<usize>> {
        let lowest = -max(self.pitches.iter().map(|it| -it));
        let states = ((max(self.pitches.iter().copied()) - lowest) / STEP) as usize + 2;
        let score = |frame: usize, state: usize| {
            let miss = (self.pitches[frame] - lowest - state as f64 * STEP).abs();
            -self.steadiness[frame] * miss.min(WORST_MISS).powi(2)
        };
        let mut viterbi = Viterbi::new((0..states).map(|it| score(0, it)));
        for frame in 1..self.pitches.len() {
            let (best, _) = viterbi.best();
            viterbi.step(
                states,
                |to| [(to, 0.0), (best, -NEW_NOTE)],
                |it| score(frame, it),
            );
        }

        let (path, mut end) = (viterbi.path(), 0);
        let stretches = path.chunk_by(PartialEq::eq).map(|stretch| {
            end += stretch.len();
            end - stretch.len()..end
        });
        stretches.collect()
    }

    /// Joins each stretch that is no note of its own to the one after it, and a last one to the one before it.
    fn merged(&self, stretches: Vec<Range<usize>>) -> Vec<Range<usize>> {
        let (mut notes, mut start) = (Vec::<Range<usize>>::new(), 0);
        for stretch in stretches {
            let rest = FRAME * self.steadiness[stretch.clone()].iter().sum::<f64>();
            let least = if stretch.start == 0 {
                LEAST_FIRST_REST
            } else {
                LEAST_REST
            };
            if rest < least {
                continue;
            }
            match notes.last_mut() {
                Some(last)
                    if (self.pitch_of(last) - self.pitch_of(&stretch)).abs() < LEAST_INTERVAL =>
                {
                    last.end = stretch.end
                }
                _ => notes.push(start..stretch.end),
            }
            start = stretch.end;
        }
        let start = notes.pop().map_or(0, |last| last.start);
        notes.push(start..self.pitches.len());
        notes
    }

    /// The pitch that is heard in `frames`: the mean of those that rest near its middle one.
    fn pitch_of(&self, frames: &Range<usize>) -> f64 {
        let steady = mean(self.steadiness[frames.clone()].iter().copied());
        let resting = frames
            .clone()
            .filter(|&it| self.steadiness[it] >= 0.7 * steady);
        let middle = median(resting.clone().map(|it| self.pitches[it]));
        mean(
            resting
                .map(|it| self.pitches[it])
                .filter(|it| (it - middle).abs() < 0.6),
        )
    }
}
