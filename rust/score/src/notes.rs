//! The notes of a composition, found by identity or by time.
//!
//! The maps are persistent: a clone costs nothing and never changes, so playback and saving each
//! work on a snapshot of their own while editing goes on.

use std::ops::Range;

use imbl::OrdMap;

use crate::note::Note;
use crate::units::Beats;

/// Tells a note from the others for as long as its composition is open. Later notes have larger ids.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct NoteId(u64);

/// A set of notes. Looking up a span of time costs in proportion to the notes near it.
#[derive(Clone, Debug, Default)]
pub struct Notes {
    by_id: OrdMap<NoteId, Note>,
    /// `by_length[n]` holds the notes of up to 2^n beats by their start, so one that sounds at some
    /// moment started no more than 2^n beats before it. One long note slows no search for the rest.
    by_length: Vec<OrdMap<(Beats, NoteId), Note>>,
    unused_id: NoteId,
}

impl Notes {
    /// How many there are.
    pub fn len(&self) -> usize {
        self.by_id.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.by_id.is_empty()
    }

    /// The note with that id.
    pub fn get(&self, id: NoteId) -> Option<&Note> {
        self.by_id.get(&id)
    }

    /// An id that no note of this set has had.
    pub fn unused_id(&self) -> NoteId {
        self.unused_id
    }

    /// All notes, oldest first.
    pub fn iter(&self) -> impl Iterator<Item = (NoteId, &Note)> {
        self.by_id.iter().map(|(&id, note)| (id, note))
    }

    /// All notes by their start; the older of two that start together comes first.
    pub fn in_start_order(&self) -> Vec<&Note> {
        let mut notes: Vec<&Note> = self.by_id.values().collect();
        notes.sort_by_key(|note| note.start);
        notes
    }

    /// The notes that start within `span`, in no order.
    pub fn starting_in(&self, span: Range<Beats>) -> impl Iterator<Item = (NoteId, &Note)> {
        self.by_length
            .iter()
            .flat_map(move |class| starting_in(class, span.clone()))
    }

    /// The notes that sound at some time within `span`, longer kinds first.
    pub fn sounding_in(&self, span: Range<Beats>) -> impl Iterator<Item = (NoteId, &Note)> {
        let Range { start, end } = span;
        let classes = self.by_length.iter().enumerate().rev();
        classes
            .flat_map(move |(n, class)| starting_in(class, start - longest_in(n)..end))
            .filter(move |(_, note)| note.end() > start)
    }

    /// The note that starts first.
    pub fn first(&self) -> Option<&Note> {
        self.by_length
            .iter()
            .filter_map(OrdMap::get_min)
            .min_by_key(|(key, _)| *key)
            .map(|(_, note)| note)
    }

    /// When the last note is let go.
    pub fn end(&self) -> Beats {
        let ends = self.by_length.iter().enumerate().filter_map(|(n, class)| {
            let ((last_start, _), _) = class.get_max()?;
            starting_in(class, *last_start - longest_in(n)..Beats(f64::INFINITY))
                .map(|(_, note)| note.end())
                .max()
        });
        ends.max().unwrap_or_default()
    }

    /// Puts `note` under `id`, or takes away what is there. Returns what was there.
    pub(crate) fn set(&mut self, id: NoteId, note: Option<Note>) -> Option<Note> {
        let old = self.by_id.remove(&id);
        if let Some(old) = &old {
            self.class_of(old).remove(&(old.start, id));
        }
        if let Some(note) = note {
            self.class_of(&note).insert((note.start, id), note.clone());
            self.by_id.insert(id, note);
            self.unused_id = self.unused_id.max(NoteId(id.0 + 1));
        }
        old
    }

    fn class_of(&mut self, note: &Note) -> &mut OrdMap<(Beats, NoteId), Note> {
        let class = (note.length.0.log2().ceil() as usize).min(f64::MAX_EXP as usize);
        if self.by_length.len() <= class {
            self.by_length.resize_with(class + 1, OrdMap::new);
        }
        &mut self.by_length[class]
    }
}

fn longest_in(class: usize) -> Beats {
    Beats((class as f64).exp2())
}

fn starting_in(
    class: &OrdMap<(Beats, NoteId), Note>,
    span: Range<Beats>,
) -> impl Iterator<Item = (NoteId, &Note)> {
    let keys = (span.start, NoteId(0))..(span.end.max(span.start), NoteId(0));
    class.range(keys).map(|(&(_, id), note)| (id, note))
}

impl FromIterator<Note> for Notes {
    fn from_iter<I: IntoIterator<Item = Note>>(notes: I) -> Self {
        let mut set = Self::default();
        for note in notes {
            set.set(set.unused_id, Some(note));
        }
        set
    }
}

/// Equal sets hold the same notes in the same order of age, whatever their ids.
impl PartialEq for Notes {
    fn eq(&self, other: &Self) -> bool {
        self.by_id.values().eq(other.by_id.values())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::Pitch;

    fn ids<'a>(notes: impl Iterator<Item = (NoteId, &'a Note)>) -> Vec<NoteId> {
        let mut ids: Vec<NoteId> = notes.map(|(id, _)| id).collect();
        ids.sort();
        ids
    }

    proptest! {
        #[test]
        fn a_search_finds_what_looking_at_every_note_finds(
            places in prop::collection::vec((0..200u8, 1..160u8), 0..150),
            from in 0..220u8,
            length in 0..40u8,
        ) {
            let beats = |quarters: u8| Beats(f64::from(quarters) / 4.0);
            let note = |&(start, length)| Note::new("piano", beats(start), beats(length), Pitch(60.0));
            let notes: Notes = places.iter().map(note).collect();
            let span = beats(from)..beats(from) + beats(length);

            let sounding = notes.iter().filter(|(_, note)| note.start < span.end && note.end() > span.start);
            prop_assert_eq!(ids(notes.sounding_in(span.clone())), ids(sounding));
            let starting = notes.iter().filter(|(_, note)| span.contains(&note.start));
            prop_assert_eq!(ids(notes.starting_in(span.clone())), ids(starting));
            prop_assert_eq!(notes.first(), notes.in_start_order().first().copied());
            prop_assert_eq!(notes.end(), notes.iter().map(|(_, note)| note.end()).max().unwrap_or_default());
        }
    }
}
