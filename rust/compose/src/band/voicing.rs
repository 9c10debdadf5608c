//! Chooses the inversion of each chord, so that three voices move as little as they can.

use tonebrush_score::{Changes, Chord};

use crate::viterbi::Viterbi;

/// No voice goes further than this from the middle of the style's register, in semitones.
const REACH: u8 = 8;
/// What a semitone between the register's middle and the chord's costs, where one of movement costs 1.
const STRAYING: f64 = 0.4;
const PARALLEL_FIFTHS: f64 = 4.0;

/// Three keys, from the lowest up.
pub(super) type Voicing = [u8; 3];

/// One for each chord of `chords`, around the key `middle`.
pub(super) fn voicings(chords: &Changes<Option<Chord>>, middle: u8) -> Changes<Voicing> {
    let present = chords
        .iter()
        .filter_map(|(beat, chord)| Some((beat, (*chord)?)));
    let choices = Vec::from_iter(present.map(|(beat, chord)| (beat, inversions(chord, middle))));
    let Some((_, first)) = choices.first() else {
        return Changes::default();
    };

    let centredness = |voicing: &Voicing| {
        let mean = voicing.iter().map(|&it| f64::from(it)).sum::<f64>() / 3.0;
        -STRAYING * (mean - f64::from(middle)).abs()
    };
    let mut viterbi = Viterbi::new(first.iter().map(centredness));
    for pair in choices.windows(2) {
        let (before, after) = (&pair[0].1, &pair[1].1);
        let ways_to = |to: usize| {
            before
                .iter()
                .map(move |&it| -effort(it, after[to]))
                .enumerate()
        };
        viterbi.step(after.len(), ways_to, |it| centredness(&after[it]));
    }
    let chosen = choices.iter().zip(viterbi.path());
    chosen
        .map(|((beat, inversions), it)| (*beat, inversions[it]))
        .collect()
}

/// Each close position of `chord` within reach. A seventh chord leaves its root to the bass, or else drops its fifth.
fn inversions(chord: Chord, middle: u8) -> Vec<Voicing> {
    let choices = match *chord.intervals() {
        [root, third, fifth, seventh] => vec![[third, fifth, seventh], [root, third, seventh]],
        ref triad => vec![[triad[0], triad[1], triad[2]]],
    };
    let of_intervals = |intervals: [u8; 3]| {
        let is_in_chord = |key: &u8| intervals.contains(&((key + 12 - chord.root) % 12));
        let keys = Vec::from_iter((middle - REACH..=middle + REACH).filter(is_in_chord));
        Vec::from_iter(keys.windows(3).map(|it| [it[0], it[1], it[2]]))
    };
    choices.into_iter().flat_map(of_intervals).collect()
}

fn effort(from: Voicing, to: Voicing) -> f64 {
    let movement: u8 = (0..3).map(|voice| from[voice].abs_diff(to[voice])).sum();
    let are_parallel = from[0] != to[0] && from[2] - from[0] == 7 && to[2] - to[0] == 7;
    f64::from(movement) + if are_parallel { PARALLEL_FIFTHS } else { 0.0 }
}
