//! Rhythms that are written once and fit any metre.
//!
//! A pattern is a word for each pulse, and the letters of a word share its pulse evenly. `.` is a rest,
//! `-` holds the note before it, and any other letter strikes one. In a compound pulse, as of 6/8, a word
//! of two letters plays its second twice, and one of four lilts.

use std::ops::Range;

use tonebrush_score::Beats;

use super::chart::{Chart, Measure};
use crate::pulse::Pulse;

/// A rhythm in two forms. Each may last several bars.
pub(super) struct Pattern {
    /// For pulses in groups of four. A group of two plays half of it.
    pub in_four: &'static str,
    /// For groups of three.
    pub in_three: &'static str,
}

/// One note of a pattern, at its place in a piece.
#[derive(Clone, Debug)]
pub(super) struct Hit {
    pub span: Range<Beats>,
    pub letter: u8,
    /// A factor on its loudness, by its place in the bar.
    pub accent: f64,
}

impl Pattern {
    /// Its hits over all of `chart` up to the ending, in order. None is held over a bar line.
    pub(super) fn hits(&self, chart: &Chart) -> Vec<Hit> {
        let hits = chart.measures.iter().flat_map(|it| self.hits_in(it, chart));
        hits.collect()
    }

    pub(super) fn hits_in(&self, measure: &Measure, chart: &Chart) -> Vec<Hit> {
        let groups = measure.pulses.iter().filter(|it| it.place == 0).count();
        let (mut hits, mut group) = (Vec::new(), measure.place * groups);
        for (number, &pulse) in measure.pulses.iter().enumerate() {
            group += usize::from(number > 0 && pulse.place == 0);
            let (words, place) = match pulse.group {
                1 => (self.in_four, 0),
                3 => (self.in_three, 3 * group + pulse.place),
                size => (self.in_four, size * group + pulse.place),
            };
            let word = words.split(' ').nth(place % words.split(' ').count());
            add_word(&mut hits, word.unwrap_or_default(), pulse, chart);
        }
        cut_at(&mut hits, measure.span.end.min(chart.end_of_patterns()));
        hits
    }
}

/// Appends the hits of one pulse.
pub(super) fn add_word(hits: &mut Vec<Hit>, word: &str, pulse: Pulse, chart: &Chart) {
    let word = word.as_bytes();
    let (letters, edges): (&[u8], &[f64]) = match (word, pulse.is_compound) {
        (&[_], _) => (word, &[0.0, 1.0]),
        (&[_, _], false) => (word, &[0.0, 0.5, 1.0]),
        (&[first, second], true) => (&[first, second, second], &THIRDS),
        // The piece's own swing turns halves into a shuffle.
        (&[_, _, _], false) if chart.is_swung => (word, &[0.0, 0.25, 0.5, 1.0]),
        (&[_, _, _], _) => (word, &THIRDS),
        (_, false) => (word, &[0.0, 0.25, 0.5, 0.75, 1.0]),
        (_, true) => (word, &[0.0, 1.0 / 3.0, 2.0 / 3.0, 5.0 / 6.0, 1.0]),
    };
    for (&letter, shares) in letters.iter().zip(edges.windows(2)) {
        let [start, end] = [0, 1].map(|it| pulse.start + Beats(shares[it] * pulse.length.0));
        let held = hits
            .last_mut()
            .filter(|it| start - it.span.end <= Beats::HAIR);
        match (letter, held) {
            (b'-', Some(held)) => held.span.end = end,
            (b'-' | b'.', _) => {}
            _ => hits.push(Hit {
                span: start..end,
                letter,
                accent: match (shares[0] == 0.0, pulse.is_strong()) {
                    (true, true) => 1.0,
                    (true, false) => 0.94,
                    (false, _) => 0.86,
                },
            }),
        }
    }
}

const THIRDS: [f64; 4] = [0.0, 1.0 / 3.0, 2.0 / 3.0, 1.0];

/// Leaves nothing of `hits` after `end`.
pub(super) fn cut_at(hits: &mut Vec<Hit>, end: Beats) {
    hits.retain(|hit| hit.span.start < end - Beats::HAIR);
    hits.iter_mut()
        .for_each(|hit| hit.span.end = hit.span.end.min(end));
}

/// `hits`, of which each that is held over a change of chord is struck again there.
pub(super) fn split_at_chords(hits: Vec<Hit>, chart: &Chart) -> Vec<Hit> {
    let mut split = Vec::new();
    for mut hit in hits {
        while let Some(change) = chart.chords.next_after(hit.span.start)
            && change < hit.span.end - Beats::HAIR
        {
            let span = std::mem::replace(&mut hit.span.start, change)..change;
            split.push(Hit { span, ..hit });
        }
        split.push(hit);
    }
    split
}
