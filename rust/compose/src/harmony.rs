//! Finds chords for a melody, one for each bar or half of a bar, around those that the user has set.

mod grammar;
mod slots;

use tonebrush_score::{Arrangement, Beats, Changes, Chord, Composition, Quality};

use self::grammar::{TRIADS, Triad};
pub(crate) use self::slots::check_length;
use self::slots::{Slot, slots_of};
use crate::error::Error;
use crate::viterbi::Viterbi;

/// What a chord that fits far worse than the best may lose, and still be offered.
const WORST_CHOICE: f64 = 12.0;

/// The arrangement of `piece` with chords for all of its melody. The user's own are kept, and those found earlier are found anew.
pub fn with_found_chords(piece: &Composition) -> Result<Arrangement, Error> {
    let slots = slots_of(piece)?;
    let last = slots.last().ok_or(Error::NoMelody)?;

    let triads = best_triads(&slots);
    let mut arrangement = piece.arrangement().clone();
    let mut signs = Vec::from_iter(own_chords(&arrangement).iter().map(|it| (it.0, *it.1)));
    let mut found = vec![(Beats(0.0), false)];
    for (place, slot) in slots.iter().enumerate() {
        found.push((slot.span.start, slot.own.is_none()));
        let goes_on = !slot.begins_bar && triads[place - 1] == triads[place];
        if slot.own.is_none() && !goes_on {
            signs.push((
                slot.span.start,
                Some(spelled(&slots[place..], &triads[place..])),
            ));
        }
    }
    // The chords end with the tune, which tells a band where to stop.
    if signs.iter().all(|it| it.0 < last.span.end - Beats::HAIR) {
        signs.push((last.span.end, None));
        found.push((last.span.end, true));
    } else {
        found.push((last.span.end, false));
    }

    let mut found = Vec::from_iter(Changes::from_iter(found).iter().map(|it| (it.0, *it.1)));
    found.dedup_by_key(|mark| mark.1);
    arrangement.found_chords = found.into_iter().skip_while(|mark| !mark.1).collect();
    arrangement.chords = signs.into_iter().collect();
    Ok(arrangement)
}

/// Up to `count` chords that suit the melody from `beat` to the next chord or bar line, and the chords around it. The best comes first.
pub fn fitting_chords(piece: &Composition, beat: Beats, count: usize) -> Vec<Chord> {
    let signs = &piece.arrangement().chords;
    let bar_end = piece.bars().at(beat).end;
    let end = signs.next_after(beat).map_or(bar_end, |it| it.min(bar_end));
    let mut slots = slots_of(piece).unwrap_or_default();
    slots.retain(|slot| (beat..end).contains(&(slot.span.start + Beats::HAIR)));
    let Some(slot) = slots.first().filter(|_| slots.iter().any(Slot::has_notes)) else {
        return Vec::new();
    };

    let neighbour = |beat| piece.chord_at(beat).map(Triad::nearest);
    let (before, after) = (neighbour(beat - Beats(0.01)), neighbour(end));
    let score = |triad: Triad| {
        let fit: f64 = slots.iter().map(|slot| slot.fit(triad)).sum();
        fit + before.map_or(0.0, |it| grammar::progression(slot.key, it, triad))
            + after.map_or(0.0, |it| grammar::progression(slot.key, triad, it))
    };
    let mut ranked = Vec::from_iter(Triad::all().map(|triad| (score(triad), triad)));
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    let good = ranked
        .iter()
        .take_while(|it| it.0 > ranked[0].0 - WORST_CHOICE);
    good.take(count).map(|it| it.1.chord()).collect()
}

/// The signs that the user has set.
fn own_chords(arrangement: &Arrangement) -> Changes<Option<Chord>> {
    let signs = arrangement.chords.iter();
    let own = signs.filter(|&(beat, _)| !arrangement.is_chord_found(beat));
    own.map(|(beat, chord)| (beat, *chord)).collect()
}

fn best_triads(slots: &[Slot]) -> Vec<Triad> {
    let mut viterbi = Viterbi::new(Triad::all().map(|triad| slots[0].score(triad)));
    for slot in &slots[1..] {
        let ways_to = |to| (0..TRIADS).map(move |from| (from, slot.change(Triad(from), Triad(to))));
        viterbi.step(TRIADS, ways_to, |it| slot.score(Triad(it)));
    }
    viterbi.path().into_iter().map(Triad).collect()
}

/// The first of `triads` as a chord. A dominant has its seventh where the melody leans on that, and in the last cadence.
fn spelled(slots: &[Slot], triads: &[Triad]) -> Chord {
    let (mut chord, key) = (triads[0].chord(), slots[0].key);
    let in_bar = 1 + slots[1..].iter().take_while(|it| !it.begins_bar).count();
    let held = triads[..in_bar].iter().take_while(|it| **it == triads[0]);
    let (under, later) = slots.split_at(held.count());

    let is_dominant = chord.quality == Quality::Major && chord.root == (key.tonic + 7) % 12;
    let has_seventh = under
        .iter()
        .any(|slot| slot.leans_on((chord.root + 10) % 12));
    let is_last_cadence = (1..=2).contains(&later.len())
        && triads[under.len()..]
            .iter()
            .all(|it| it.chord().root == key.tonic);
    if is_dominant && (has_seventh || is_last_cadence) {
        chord.quality = Quality::Seventh;
    }
    chord
}
