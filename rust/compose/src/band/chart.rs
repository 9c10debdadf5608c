//! What a band reads: the bars that it plays, their chords, and where the fills and the ending come.

use std::ops::Range;

use tonebrush_score::{Beats, Changes, Chord, Composition, TempoMap};

use crate::error::Error;
use crate::harmony::check_length;
use crate::pulse::{Pulse, pulses_of};

/// Phrases are so many bars long, unless a section cuts one short.
const PHRASE: usize = 4;

/// One bar of a [`Chart`].
pub(super) struct Measure {
    pub span: Range<Beats>,
    pub pulses: Vec<Pulse>,
    /// Its place in its section, from 0.
    pub place: usize,
    /// Whether it ends a phrase, and so leads into the next bar with a fill.
    pub has_fill: bool,
}

pub(super) struct Chart {
    pub measures: Vec<Measure>,
    /// Only where the chord really changes.
    pub chords: Changes<Option<Chord>>,
    /// The last chord, which everyone strikes together and holds. The patterns stop at its start.
    pub ending: Option<Range<Beats>>,
    pub is_swung: bool,
}

impl Chart {
    /// From the first chord of `piece` to where its chords end, or else to the end of the last one's bar.
    pub(super) fn of(piece: &Composition) -> Result<Self, Error> {
        let (signs, bars) = (&piece.arrangement().chords, piece.bars());
        let mut starts = signs.iter().filter(|it| it.1.is_some()).map(|it| it.0);
        let Some(first) = starts.next() else {
            return Ok(Self::of_bars(piece, Beats(0.0)..Beats(0.0)));
        };
        let last = starts.next_back().unwrap_or(first);
        let end = signs.next_after(last).unwrap_or(bars.at(last).end);
        check_length(piece, end)?;

        let mut changes = Vec::from_iter(signs.iter().map(|(beat, chord)| (beat, *chord)));
        changes.dedup_by_key(|change| change.1);
        let mut chart = Self::of_bars(piece, first..end);
        let last_change = changes
            .iter()
            .rfind(|it| it.1.is_some())
            .map_or(first, |it| it.0);
        if let [.., before, closing] = &mut chart.measures[..] {
            let start = last_change.max(closing.span.start);
            before.has_fill |= start == closing.span.start;
            chart.ending = Some(start..end);
        }
        chart.chords = changes.into_iter().chain([(end, None)]).collect();
        Ok(chart)
    }

    /// The bars that `span` reaches into, with no chords and no ending.
    pub(super) fn of_bars(piece: &Composition, span: Range<Beats>) -> Self {
        let (bars, sections) = (piece.bars(), &piece.arrangement().sections);
        let (mut measures, mut place) = (Vec::new(), 0);
        for bar in bars
            .from(span.start)
            .take_while(|bar| bar.start < span.end - Beats::HAIR)
        {
            let ends_section = sections
                .next_after(bar.start)
                .is_some_and(|next| next <= bar.end + Beats::HAIR);
            measures.push(Measure {
                span: bar.start..bar.end,
                pulses: pulses_of(bar),
                place,
                has_fill: bar.number > 0 && (ends_section || place % PHRASE == PHRASE - 1),
            });
            place = if ends_section || bar.number == 0 {
                0
            } else {
                place + 1
            };
        }
        Self {
            measures,
            chords: Changes::default(),
            ending: None,
            is_swung: piece.tempo.swing() != TempoMap::STRAIGHT,
        }
    }

    /// Whether two pieces are alike in all that a chart is made of.
    pub(super) fn has_same_source(one: &Composition, other: &Composition) -> bool {
        let [a, b] = [one, other].map(Composition::arrangement);
        (one.metre, one.tempo.swing()) == (other.metre, other.tempo.swing())
            && (&a.chords, &a.sections) == (&b.chords, &b.sections)
            && (a.pickup, &a.metres) == (b.pickup, &b.metres)
    }

    pub(super) fn chord_at(&self, beat: Beats) -> Option<Chord> {
        *self.chords.at(beat)?.1
    }

    /// Where the patterns stop.
    pub(super) fn end_of_patterns(&self) -> Beats {
        let last = self.measures.last().map(|measure| measure.span.end);
        self.ending
            .as_ref()
            .map(|it| it.start)
            .or(last)
            .unwrap_or_default()
    }

    /// Whether a bar or a chord begins at `beat`.
    pub(super) fn is_fresh(&self, beat: Beats) -> bool {
        let passed = self
            .measures
            .partition_point(|it| it.span.start <= beat + Beats::HAIR);
        let bar = passed
            .checked_sub(1)
            .map(|place| self.measures[place].span.start);
        let chord = self.chords.at(beat).map(|(since, _)| since);
        bar.max(chord)
            .is_some_and(|since| beat - since <= Beats::HAIR)
    }
}
