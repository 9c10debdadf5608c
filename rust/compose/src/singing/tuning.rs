//! Finds the key of sung notes, and the step of it that each one means, while the singer drifts.

use tonebrush_score::{Mode, Scale};

use super::Heard;
use crate::key::{ending_score, share_of};
use crate::statistics::{best_by, median};
use crate::viterbi::Viterbi;

/// The tonic is followed in steps of ten cents, round the octave.
const PER_SEMITONE: usize = 10;
const STATES: usize = 12 * PER_SEMITONE;
/// What one such step costs between two notes. More cost by their square.
const DRIFT: f64 = 0.6;
const MOST_STEPS: usize = 3;
/// A long note misses its pitch by so many semitones, and a short one by more.
const MISS: f64 = 0.22;
const MISS_SECONDS: f64 = 0.03;
/// Whoever hears the piece stays within so many semitones of it.
const ALONG_WITH: f64 = 0.6;
/// Notes that are further apart than so many semitones are two, and a step with more than this share of the notes is in the scale.
const CLEARLY_APART: f64 = 0.6;
const IN_SCALE: f64 = 0.02;

/// What is known of the key beforehand.
#[derive(Clone, Copy)]
pub(super) enum Known {
    Nothing,
    /// The tune is to be moved into this key, whichever it was sung in.
    Wanted(Scale),
    /// It was sung along with a piece in this key.
    Heard(Scale),
}

/// The key, and the pitch that each of `notes` means in it. There is at least one note.
pub(super) fn find(notes: &[Heard], known: Known) -> (Scale, Vec<f64>) {
    let fits = [false, true].map(|is_minor| {
        let tonic = match known {
            Known::Heard(key) => Some(tonic_with_notes_of(key, is_minor)),
            _ => None,
        };
        (is_minor, follow_tonic(notes, is_minor, tonic))
    });
    let (is_minor, (_, tonics)) = best_by(fits, |(_, (score, _))| *score).expect("there are two");

    // The singer meant the key that they began in.
    let sung = median(tonics.iter().copied().take(8));
    let (key, tonic) = match known {
        Known::Nothing => {
            let mode = if is_minor { Mode::Minor } else { Mode::Major };
            (
                Scale {
                    tonic: sung.round().rem_euclid(12.0) as u8,
                    mode,
                },
                sung.round(),
            )
        }
        Known::Wanted(key) | Known::Heard(key) => (
            key,
            sung + shortest_way(sung, tonic_with_notes_of(key, is_minor)),
        ),
    };
    let above = Vec::from_iter(
        notes
            .iter()
            .zip(&tonics)
            .map(|(note, tonic)| note.pitch - tonic),
    );
    let mut steps = Vec::from_iter(
        notes
            .iter()
            .zip(tonics)
            .map(|(note, tonic)| step_of(note, tonic, is_minor).0),
    );
    keep_apart(&mut steps, notes, &above, is_minor);
    (
        key,
        steps.into_iter().map(|step| tonic.round() + step).collect(),
    )
}

/// Two neighbours that were sung clearly apart did not mean one note. The one that strays further from it moves on to the next of the scale.
fn keep_apart(steps: &mut [f64], notes: &[Heard], above_tonic: &[f64], is_minor: bool) {
    for second in 1..steps.len() {
        let pair = [second - 1, second];
        if steps[pair[0]] == steps[pair[1]]
            && (notes[pair[0]].pitch - notes[pair[1]].pitch).abs() > CLEARLY_APART
        {
            let miss = |place: usize| above_tonic[place] - steps[place];
            let stray = pair[usize::from(miss(pair[1]).abs() > miss(pair[0]).abs())];
            let next = steps[stray] + miss(stray).signum();
            if share_of(next.rem_euclid(12.0) as usize, is_minor) > IN_SCALE {
                steps[stray] = next;
            }
        }
    }
}

/// The tonic of the major or the minor key that has the same notes as `key`.
fn tonic_with_notes_of(key: Scale, is_minor: bool) -> f64 {
    f64::from(key.major_tonic()) - if is_minor { 3.0 } else { 0.0 }
}

/// Semitones up or down from one pitch to the nearest octave of another.
fn shortest_way(from: f64, to: f64) -> f64 {
    (to - from + 6.0).rem_euclid(12.0) - 6.0
}

/// The score of the likeliest course of the tonic, and its pitch at each note.
fn follow_tonic(notes: &[Heard], is_minor: bool, heard: Option<f64>) -> (f64, Vec<f64>) {
    let tonic_of = |state: usize| state as f64 / PER_SEMITONE as f64;
    let score = |place: usize, state: usize| {
        let (step, fit) = step_of(&notes[place], tonic_of(state), is_minor);
        let degree = step.rem_euclid(12.0) as usize;
        let pull = heard.map_or(0.0, |it| {
            -0.5 * (shortest_way(tonic_of(state), it) / ALONG_WITH).powi(2)
        });
        let opening = if place == 0 {
            share_of(degree, is_minor).ln()
        } else {
            0.0
        };
        let ending = if place + 1 == notes.len() {
            ending_score(degree, is_minor)
        } else {
            0.0
        };
        fit + pull + opening + ending
    };
    let ways_to = |to: usize| {
        (0..=2 * MOST_STEPS).map(move |it| {
            (
                (to + STATES + it - MOST_STEPS) % STATES,
                -DRIFT * it.abs_diff(MOST_STEPS).pow(2) as f64,
            )
        })
    };
    let mut viterbi = Viterbi::new((0..STATES).map(|it| score(0, it)));
    for place in 1..notes.len() {
        viterbi.step(STATES, ways_to, |it| score(place, it));
    }

    let path = viterbi.path();
    let tonics = path.iter().scan(tonic_of(path[0]), |tonic, &state| {
        *tonic += shortest_way(*tonic, tonic_of(state));
        Some(*tonic)
    });
    (viterbi.best().1, tonics.collect())
}

/// The semitones above `tonic` that `note` most likely means, and the score of that.
fn step_of(note: &Heard, tonic: f64, is_minor: bool) -> (f64, f64) {
    let (above, spread) = (
        note.pitch - tonic,
        MISS + MISS_SECONDS / (note.end - note.start),
    );
    let scored = [above.floor(), above.floor() + 1.0].map(|step| {
        let share = share_of(step.rem_euclid(12.0) as usize, is_minor);
        (step, share.ln() - 0.5 * ((above - step) / spread).powi(2))
    });
    if scored[0].1 >= scored[1].1 {
        scored[0]
    } else {
        scored[1]
    }
}
