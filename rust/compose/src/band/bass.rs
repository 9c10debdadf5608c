//! The bass line.
//!
//! In its patterns `1`, `3`, `5` and `8` are the chord's root, third, fifth and octave, and `w` walks towards the next chord.
//! Whatever the pattern, it plays in every bar from the bar line on, and begins each chord with its root.

use tonebrush_score::{Beats, Chord};

use super::Played;
use super::chart::Chart;
use super::pattern::{Hit, split_at_chords};
use super::style::Style;

/// The longest that a note lasts which the pattern does not have.
const ADDED: Beats = Beats(1.0);

pub(super) fn play(style: &Style, chart: &Chart) -> Vec<Played> {
    let line = &style.bass;
    let mut hits = on_every_strong_beat(split_at_chords(line.pattern.hits(chart), chart), chart);
    hits.extend(chart.ending.clone().map(|span| Hit {
        span,
        letter: b'1',
        accent: 1.0,
    }));

    let root_of = |chord: Chord| line.register + (chord.root + 12 - line.register % 12) % 12;
    let note = |Hit {
                    span,
                    letter,
                    accent,
                }| {
        let (since, chord) = chart.chords.at(span.start)?;
        let (root, intervals) = (root_of((*chord)?), (*chord)?.intervals());
        // A high root has its fifth below it.
        let fifth = root + intervals[2] - if root < line.register + 6 { 0 } else { 12 };
        let next = chart
            .chord_at(span.end)
            .filter(|next| Some(*next) != *chord);
        let key = match (letter, next) {
            _ if span.start - since <= Beats::HAIR => root,
            (b'3', _) => root + intervals[1],
            (b'8', _) => root + 12,
            (b'w', Some(next)) if !chart.is_fresh(span.start) => root_of(next) - 1,
            (b'5' | b'w', _) => fifth,
            _ => root,
        };
        let loudness = line.loudness * accent;
        Some(Played {
            span,
            key,
            loudness,
        })
    };
    hits.into_iter().filter_map(note).collect()
}

/// `hits`, with a root wherever a chord begins or a strong beat comes while they rest.
fn on_every_strong_beat(hits: Vec<Hit>, chart: &Chart) -> Vec<Hit> {
    let pulses = chart.measures.iter().flat_map(|measure| &measure.pulses);
    let strong = pulses.filter(|it| it.is_strong()).map(|it| it.start);
    let mut due = Vec::from_iter(strong.chain(chart.chords.iter().map(|(beat, _)| beat)));
    due.retain(|&beat| beat < chart.end_of_patterns() - Beats::HAIR);
    due.sort();
    due.dedup_by(|later, earlier| *later - *earlier <= Beats::HAIR);

    let mut all = hits.clone();
    for (place, &beat) in due.iter().enumerate() {
        let later = hits.partition_point(|hit| hit.span.start <= beat + Beats::HAIR);
        if hits[..later]
            .last()
            .is_none_or(|hit| hit.span.end <= beat + Beats::HAIR)
        {
            let ends = [
                hits.get(later).map(|it| it.span.start),
                due.get(place + 1).copied(),
            ];
            let end = ends.into_iter().flatten().fold(beat + ADDED, Beats::min);
            all.push(Hit {
                span: beat..end.min(chart.end_of_patterns()),
                letter: b'1',
                accent: 1.0,
            });
        }
    }
    all.sort_by_key(|hit| hit.span.start);
    all
}
