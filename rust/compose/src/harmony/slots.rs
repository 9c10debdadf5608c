//! Cuts a piece into the stretches that each get one chord, and weighs the melody's notes in each.

use std::ops::Range;

use tonebrush_score::{Bar, Beats, Changes, Chord, Composition, Scale};

use super::grammar::{self, Place, Triad};
use super::own_chords;
use crate::error::Error;
use crate::melody::{Tone, key_of, tones_of};
use crate::pulse::{Pulse, pulses_of};

const MOST_BARS: u32 = 2_000;
/// What the notes of a whole bar weigh together, against the habits of [`grammar`].
const BAR_WEIGHT: f64 = 8.5;
/// What it costs to change the chord within a bar of four pulses, of two, and of three.
const CHANGE_IN_FOUR: f64 = 1.0;
const CHANGE_IN_TWO: f64 = 0.9;
const CHANGE_IN_THREE: f64 = 2.2;
/// A user's chord is left to hold for so many bars. Where it would hold for longer, it only has a head start.
const HELD_BARS: u32 = 2;
const HEAD_START: f64 = 1.5;
/// Notes that are played by hand begin this near to a pulse, and are on it.
const NEAR: Beats = Beats(0.1);

/// A bar, or a part of one.
pub(super) struct Slot {
    pub span: Range<Beats>,
    pub begins_bar: bool,
    pub key: Scale,
    /// What the user has set for it, which may be that it has no chord.
    pub own: Option<Option<Chord>>,
    /// The user's chord that held here until now, from long before.
    held: Option<Triad>,
    place: Place,
    share_of_bar: f64,
    change_cost: f64,
    /// How much of each pitch class is heard in it.
    weights: [f64; 12],
}

impl Slot {
    pub(super) fn has_notes(&self) -> bool {
        self.weights.iter().any(|&weight| weight > 0.0)
    }

    /// Whether the melody spends a good part of it on the pitch `class`.
    pub(super) fn leans_on(&self, class: u8) -> bool {
        self.weights[usize::from(class)] > 0.2 * self.weights.iter().sum::<f64>()
    }

    /// How well `triad` suits its notes, its key and its place.
    pub(super) fn fit(&self, triad: Triad) -> f64 {
        let of_class = |(class, weight)| grammar::consonance(self.key, triad, class) * weight;
        (0..12).zip(self.weights).map(of_class).sum::<f64>()
            + self.share_of_bar * grammar::usualness(self.key, triad)
            + grammar::suitability(self.key, triad, self.place)
    }

    /// The same, with the user's wishes counted in.
    pub(super) fn score(&self, triad: Triad) -> f64 {
        match self.own.flatten().map(Triad::nearest) {
            Some(own) if own == triad => 0.0,
            Some(_) => f64::NEG_INFINITY,
            None if self.held == Some(triad) => self.fit(triad) + HEAD_START * self.share_of_bar,
            None => self.fit(triad),
        }
    }

    /// The score of coming into it from one chord to another.
    pub(super) fn change(&self, from: Triad, to: Triad) -> f64 {
        grammar::progression(self.key, from, to) - if from == to { 0.0 } else { self.change_cost }
    }
}

/// Refuses a piece that goes on to `end`, if that is too far to work on.
pub(crate) fn check_length(piece: &Composition, end: Beats) -> Result<(), Error> {
    let bars = piece.bars().at(end - Beats(0.01)).number;
    match bars > MOST_BARS || end.0 > 4.0 * f64::from(MOST_BARS + 1) {
        true => Err(Error::TooLong(MOST_BARS)),
        false => Ok(()),
    }
}

/// Those of the melody's bars, from its first downbeat on. A piece with no melody has none.
pub(super) fn slots_of(piece: &Composition) -> Result<Vec<Slot>, Error> {
    let (tones, bars) = (tones_of(piece), piece.bars());
    let (Some(first), Some(last)) = (tones.first(), tones.last()) else {
        return Ok(Vec::new());
    };
    let (opening, closing) = (
        bars.at(first.span.start + NEAR),
        bars.at(last.span.start + NEAR),
    );
    check_length(piece, closing.end)?;
    let is_upbeat =
        opening.number == 0 || opening.end - first.span.start <= Beats(opening.length().0 / 2.0);
    let first_number = (opening.number + u32::from(is_upbeat)).min(closing.number);

    let (keys, own) = (keys_of(piece, &tones), own_chords(piece.arrangement()));
    let (mut slots, mut sounding, mut unheard) = (Vec::new(), Vec::new(), 0);
    for bar in (first_number..=closing.number).map(|number| bars.numbered(number)) {
        let begun = tones.partition_point(|tone| tone.span.start < bar.end);
        sounding.extend(unheard..begun);
        sounding.retain(|&place| tones[place].span.end > bar.start);
        unheard = begun;

        let (pulses, edges) = (pulses_of(bar), edges_in(bar, &own));
        for span in edges.windows(2).map(|pair| pair[0]..pair[1]) {
            let share_of_bar = (span.end - span.start).0 / bar.metre.bar().0;
            let ends_phrase = span.end == bar.end && (bar.number - first_number) % 4 == 3;
            let (own, held) = wishes_at(piece, &own, span.start);
            slots.push(Slot {
                begins_bar: span.start == bar.start,
                key: keys.at(span.start).map_or(piece.scale, |(_, key)| *key),
                own,
                held,
                place: if ends_phrase {
                    Place::PhraseEnd
                } else {
                    Place::Elsewhere
                },
                share_of_bar,
                change_cost: match pulses.len() {
                    _ if span.start == bar.start => 0.0,
                    2 => CHANGE_IN_TWO,
                    3 => CHANGE_IN_THREE,
                    _ => CHANGE_IN_FOUR,
                },
                weights: weights_in(&span, &tones, &sounding, &pulses)
                    .map(|it| it * BAR_WEIGHT * share_of_bar),
                span,
            });
        }
    }

    let ending = slots.partition_point(|slot| slot.span.end <= last.span.start + NEAR);
    slots[ending.saturating_sub(1)].place = Place::Cadence;
    slots[0].place = Place::Opening;
    slots[ending..]
        .iter_mut()
        .for_each(|slot| slot.place = Place::Ending);
    Ok(slots)
}

/// The key that the melody is in, from each of the piece's changes of key on.
fn keys_of(piece: &Composition, tones: &[Tone]) -> Changes<Scale> {
    let changes = &piece.arrangement().keys;
    let place_of = |beat| tones.partition_point(|tone| tone.span.start < beat);
    let from = |start: Beats| {
        let end = changes.next_after(start).map_or(tones.len(), place_of);
        (
            start,
            key_of(&tones[place_of(start)..end], piece.key_at(start)),
        )
    };
    let starts = changes.iter().map(|(beat, _)| beat).chain([Beats(0.0)]);
    starts.map(from).collect()
}

/// The bar lines of `bar`, and between them its middle and wherever the user has changed the chord.
fn edges_in(bar: Bar, own: &Changes<Option<Chord>>) -> Vec<Beats> {
    let may_change = |it: &Pulse| it.is_strong() || it.place + 1 == it.group && it.group < 4;
    let middles = pulses_of(bar)
        .into_iter()
        .filter(may_change)
        .map(|it| it.start);
    let signs = std::iter::successors(Some(bar.start), |&beat| own.next_after(beat));
    let mut edges =
        Vec::from_iter(middles.chain(signs.take_while(|&it| it < bar.end - Beats::HAIR)));
    edges.sort();
    edges.dedup_by(|later, earlier| *later - *earlier <= Beats::HAIR);
    edges[0] = bar.start;
    edges.push(bar.end);
    edges
}

/// What the user has set for `beat`, or else the chord of theirs that has long held there.
fn wishes_at(
    piece: &Composition,
    own: &Changes<Option<Chord>>,
    beat: Beats,
) -> (Option<Option<Chord>>, Option<Triad>) {
    let (arrangement, bars) = (piece.arrangement(), piece.bars());
    let latest = arrangement.chords.at(beat).map(|(since, _)| since);
    let Some((since, &chord)) = own.at(beat).filter(|&(since, _)| Some(since) == latest) else {
        return (None, None);
    };
    let bars_to = |beat| bars.at(beat).number - bars.at(since).number;
    let next = arrangement.chords.next_after(since);
    match bars_to(beat) == 0 || next.is_some_and(|next| bars_to(next) <= HELD_BARS) {
        true => (Some(chord), None),
        false => (None, chord.map(Triad::nearest)),
    }
}

/// How much of `span` each pitch class takes, by length and accent. They add up to 1 at most.
fn weights_in(
    span: &Range<Beats>,
    tones: &[Tone],
    sounding: &[usize],
    pulses: &[Pulse],
) -> [f64; 12] {
    let mut weights = [0.0; 12];
    for &place in sounding {
        let tone = &tones[place];
        let heard = (tone.span.end.min(span.end) - tone.span.start.max(span.start)).0;
        let is_on = |beat: Beats| (tone.span.start - beat).0.abs() < NEAR.0;
        // A passing note is likely no note of the chord. On the chord's own beat, only one that falls is taken for that.
        let is_ornament = match steps_around(tones, place) {
            Some([into, out]) => !is_on(span.start) || (into < 0.0 && out < 0.0),
            None => false,
        };
        let accent = match () {
            () if is_ornament => 0.55,
            () if is_on(span.start) => 1.5,
            () if pulses.iter().any(|pulse| is_on(pulse.start)) => 1.0,
            () => 0.7,
        };
        weights[usize::from(tone.pitch.class())] += heard.max(0.0) * accent;
    }
    let total = weights.iter().sum::<f64>().max((span.end - span.start).0);
    weights.map(|weight| weight / total)
}

/// The semitones into the tone at `place` and out of it, if both are steps, as for one that only passes between a chord's notes.
fn steps_around(tones: &[Tone], place: usize) -> Option<[f64; 2]> {
    let [before, own, after] = tones[place.checked_sub(1)?..]
        .first_chunk()?
        .each_ref()
        .map(|it| it.pitch.0);
    Some([own - before, after - own])
        .filter(|steps| steps.iter().all(|it| (0.5..2.5).contains(&it.abs())))
}
