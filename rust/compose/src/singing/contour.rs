//! Chooses one pitch or none for each frame, so that the voice seldom leaps or breaks off.

use super::frames::{Candidate, Frame, loud_level};
use crate::statistics::quantile;
use crate::viterbi::Viterbi;

/// A loud frame has no pitch unless a candidate is stronger than this.
const VOICING: f64 = 0.55;
/// What a leap of an octave costs, and a start or a stop.
const OCTAVE_LEAP: f64 = 1.2;
const SWITCH: f64 = 0.5;
/// Nothing is sung this far below the loud level, in decibels, and the last `FADE` of those count against a pitch.
const RANGE: f64 = 38.0;
const FADE: f64 = 10.0;
/// Nor is anything sung at the level of the room, whose hum may have a pitch. If the quietest
/// frames are within this of the loud level, they are singing and not the room.
const LEAST_RANGE: f64 = 24.0;

/// The chosen candidate of each frame.
pub(super) type Contour = Vec<Option<Candidate>>;

pub(super) fn of(frames: &[Frame]) -> Contour {
    let (loud, room) = (
        loud_level(frames),
        quantile(frames.iter().map(Frame::decibels), 0.05),
    );
    let floor = (room - 3.0).clamp(loud - RANGE, loud - LEAST_RANGE);
    // State 0 has no pitch, and each other state is a candidate.
    let candidate = |frame: &Frame, state: usize| Some(frame.candidates[state.checked_sub(1)?]);
    let score = |frame: &Frame, state| match candidate(frame, state) {
        Some(it) => it.strength().into(),
        None => VOICING + (1.0 - (frame.decibels() - floor) / FADE).max(0.0),
    };

    let mut viterbi = Viterbi::new([0.0]);
    for (number, frame) in frames.iter().enumerate() {
        let before = number.checked_sub(1).map(|it| &frames[it]);
        let ways_to = |to| {
            let states = 0..=before.map_or(0, |it| it.candidates.len());
            states.map(move |from| {
                match (
                    before.and_then(|it| candidate(it, from)),
                    candidate(frame, to),
                ) {
                    (Some(a), Some(b)) => (
                        from,
                        -OCTAVE_LEAP * f64::from(a.pitch - b.pitch).abs() / 12.0,
                    ),
                    (None, None) => (from, 0.0),
                    _ => (from, -SWITCH),
                }
            })
        };
        viterbi.step(1 + frame.candidates.len(), ways_to, |state| {
            score(frame, state)
        });
    }
    let states = viterbi.path().into_iter().skip(1);
    frames
        .iter()
        .zip(states)
        .map(|(frame, state)| candidate(frame, state))
        .collect()
}
