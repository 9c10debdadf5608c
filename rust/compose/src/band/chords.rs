//! The part that plays the chords.
//!
//! In its patterns `x` strikes the whole chord, `d` and `u` strum it down and up, and `a` plays its next note.

use tonebrush_score::Beats;

use super::Played;
use super::chart::Chart;
use super::pattern::{Hit, split_at_chords};
use super::style::Style;
use super::voicing::voicings;

/// From one string of a strum to the next.
const STRUM: f64 = 0.02;
/// The voices in the order in which a broken chord plays them.
const BROKEN: [usize; 4] = [0, 1, 2, 1];

pub(super) fn play(style: &Style, chart: &Chart) -> Vec<Played> {
    let line = &style.chords;
    let voicings = voicings(&chart.chords, line.register);
    let mut hits = split_at_chords(line.pattern.hits(chart), chart);
    hits.extend(chart.ending.clone().map(|span| Hit {
        span,
        letter: if line.pattern.in_four.contains('x') {
            b'x'
        } else {
            b'd'
        },
        accent: 1.05,
    }));

    let (mut played, mut next_broken) = (Vec::new(), 0);
    for Hit {
        span,
        letter,
        accent,
    } in hits
    {
        let voicing = chart.chord_at(span.start).and(voicings.at(span.start));
        let Some((_, voicing)) = voicing else {
            continue;
        };
        if chart.is_fresh(span.start) {
            next_broken = 0;
        }
        let (voices, spread): (&[usize], f64) = match letter {
            b'a' => (&BROKEN[next_broken % BROKEN.len()..][..1], 0.0),
            b'd' => (&[0, 1, 2], STRUM),
            b'u' => (&[2, 1], STRUM),
            _ => (&[0, 1, 2], 0.0),
        };
        next_broken += 1;
        let spread = spread.min((span.end - span.start).0 / 4.0);
        played.extend(voices.iter().zip(0..).map(|(&voice, order)| Played {
            span: span.start + Beats(spread * f64::from(order))..span.end,
            key: voicing[voice],
            loudness: line.loudness * accent,
        }));
    }
    played
}
