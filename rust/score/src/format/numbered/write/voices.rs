//! Splits the notes of a piece into voices, in each of which one chord sounds at a time.

use std::collections::BTreeSet;

use super::grid::UNMOVED;
use crate::composition::Composition;
use crate::note::InstrumentId;
use crate::part::Part;

/// A dense piece would else have thousands of voices, each of them mostly rests.
pub(super) const MOST_VOICES: usize = 64;
/// A chord may overlap the next one in its voice by so many beats.
const OVERLAP: f64 = 1.0 / 32.0;

/// Keys that begin and end together, in beats.
pub(super) struct Chord {
    pub keys: BTreeSet<i32>,
    pub span: [f64; 2],
}

pub(super) struct Voice<'a> {
    pub instrument: &'a InstrumentId,
    /// The place of its part among those that the piece lists.
    pub part: Option<usize>,
    pub chords: Vec<Chord>,
}

/// The voices of all notes but the drums. If there are more than [`MOST_VOICES`], some notes are missing.
pub(super) fn of(piece: &Composition) -> Vec<Voice<'_>> {
    let apart = split(piece, &piece.arrangement().parts);
    if apart.len() <= MOST_VOICES {
        apart
    } else {
        // Parts that share an instrument need fewer voices together.
        split(piece, &[])
    }
}

fn split<'a>(piece: &'a Composition, parts: &[Part]) -> Vec<Voice<'a>> {
    let notes = piece.notes.iter_tagged();
    let mut notes = Vec::from_iter(notes.filter(|(_, note, _)| !piece.is_drums(&note.instrument)));
    notes.sort_by_key(|(_, note, _)| note.start);

    let mut voices = Vec::<Voice>::new();
    for (_, note, tags) in notes {
        let (instrument, part) = (&note.instrument, Part::place_of(parts, note, tags));
        let own = voices
            .iter_mut()
            .filter(|voice| (voice.instrument, voice.part) == (instrument, part));
        let (key, span) = (note.pitch.0.round() as i32, [note.start.0, note.end().0]);
        if !add(own.collect(), key, span) && voices.len() <= MOST_VOICES {
            let keys = [key].into();
            voices.push(Voice {
                instrument,
                part,
                chords: vec![Chord { keys, span }],
            });
        }
    }
    voices.sort_by_key(|voice| voice.part.unwrap_or(usize::MAX));
    voices
}

/// Adds a note to the last chord of one of `voices`, or else after it. Returns whether any had room.
fn add(mut voices: Vec<&mut Voice>, key: i32, span: [f64; 2]) -> bool {
    let joins = |last: &&mut Chord| {
        (0..2).all(|end| (last.span[end] - span[end]).abs() < UNMOVED) && !last.keys.contains(&key)
    };
    let mut last_chords = voices.iter_mut().filter_map(|it| it.chords.last_mut());
    if let Some(last) = last_chords.find(joins) {
        return last.keys.insert(key);
    }

    let is_over = |last: &Chord| last.span[1] < span[0] + OVERLAP;
    let is_free = |voice: &&mut Voice| voice.chords.last().is_some_and(is_over);
    let Some(free) = voices.into_iter().find(is_free) else {
        return false;
    };
    let keys = [key].into();
    free.chords.push(Chord { keys, span });
    true
}
