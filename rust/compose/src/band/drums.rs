//! The drums: a groove, a fill at the end of each phrase, a cymbal after every second one, and the last hit.
//!
//! In their patterns `x` is a hit, `X` a hard one and `o` a soft one.

use tonebrush_score::Beats;

use super::Played;
use super::chart::{Chart, Measure};
use super::pattern::{Hit, add_word, cut_at};
use super::style::Style;

/// A drum rings for as long as it will, so its note only has to be seen.
const LENGTH: Beats = Beats(0.25);
/// The cymbal marks the start of every so many bars.
const LONG_PHRASE: usize = 8;

pub(super) fn play(style: &Style, chart: &Chart) -> Vec<Played> {
    let (kit, mut played) = (&style.drums, Vec::new());
    let mut strike = |key: u8, loudness: f64, hit: &Hit| {
        let force = match hit.letter {
            b'X' => 1.15,
            b'o' => 0.65,
            _ => 1.0,
        };
        played.push(Played {
            span: hit.span.start..hit.span.end.min(hit.span.start + LENGTH),
            key,
            loudness: loudness * force * hit.accent,
        });
    };
    let mark = |start: Beats| Hit {
        span: start..start + LENGTH,
        letter: b'x',
        accent: 1.0,
    };

    for (number, measure) in chart.measures.iter().enumerate() {
        let fill = fill_in(measure, style, chart);
        let groove_end = fill
            .first()
            .map_or(measure.span.end, |(_, hit)| hit.span.start);
        for row in kit.rows {
            let mut hits = row.pattern.hits_in(measure, chart);
            cut_at(&mut hits, groove_end);
            hits.iter()
                .for_each(|hit| strike(row.key, row.loudness, hit));
        }
        fill.iter()
            .for_each(|(key, hit)| strike(*key, kit.fill_loudness, hit));

        let begins_phrase = number > 0 && measure.place % LONG_PHRASE == 0;
        if begins_phrase && measure.span.start < chart.end_of_patterns() - Beats::HAIR {
            strike(kit.cymbal, kit.fill_loudness, &mark(measure.span.start));
        }
    }
    if let Some(ending) = &chart.ending {
        strike(kit.rows[0].key, kit.rows[0].loudness, &mark(ending.start));
        strike(kit.cymbal, kit.fill_loudness, &mark(ending.start));
    }
    played
}

/// The hits that end `measure`, each with its drum. They take one pulse, and two at the end of a long phrase.
fn fill_in(measure: &Measure, style: &Style, chart: &Chart) -> Vec<(u8, Hit)> {
    let is_long = measure.place % LONG_PHRASE == LONG_PHRASE - 1;
    let pulses = (1 + usize::from(is_long)).min(measure.pulses.len() / 2);
    let mut hits = Vec::new();
    if measure.has_fill {
        for &pulse in &measure.pulses[measure.pulses.len() - pulses..] {
            add_word(&mut hits, style.drums.fill, pulse, chart);
        }
    }
    cut_at(&mut hits, measure.span.end.min(chart.end_of_patterns()));

    let (keys, count) = (style.drums.fill_keys, hits.len());
    let with_key = |(place, hit): (usize, Hit)| {
        // A fill grows towards the bar line.
        let accent = 0.85 + 0.2 * place as f64 / count as f64;
        (keys[place * keys.len() / count], Hit { accent, ..hit })
    };
    hits.into_iter().enumerate().map(with_key).collect()
}
