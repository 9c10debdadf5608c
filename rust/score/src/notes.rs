//! The notes of a composition, found by identity or by time.
//!
//! The maps are persistent: a clone costs nothing and never changes, so playback and saving each
//! work on a snapshot of their own while editing goes on. Searching them allocates nothing.

use std::ops::Range;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::note::Note;
use crate::units::Beats;

/// An edit copies one chunk of this many notes.
type Map<Key> = immutable_chunkmap::map::Map<Key, Note, 64>;
type ByStart = Map<(Beats, NoteId)>;

/// Tells a note from the others for as long as its composition is open. Later notes have larger ids.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
pub struct NoteId(pub u64);

/// A set of notes. Looking up a span of time costs in proportion to the notes near it.
#[derive(Clone, Debug, Default)]
pub struct Notes {
    by_id: Map<NoteId>,
    /// `by_length[n]` holds the notes of up to 2^n beats by their start, so one that sounds at some
    /// moment started no more than 2^n beats before it. One long note slows no search for the rest.
    by_length: Vec<ByStart>,
    unused_id: NoteId,
}

impl Notes {
    /// How many there are.
    pub fn len(&self) -> usize {
        self.by_id.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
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
        self.by_id.into_iter().map(|(&id, note)| (id, note))
    }

    /// All notes by their start; the older of two that start together comes first.
    pub fn in_start_order(&self) -> Vec<&Note> {
        let mut notes: Vec<&Note> = self.iter().map(|(_, note)| note).collect();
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
            .filter_map(|class| class.into_iter().next())
            .min_by_key(|(key, _)| **key)
            .map(|(_, note)| note)
    }

    /// When the last note is let go.
    pub fn end(&self) -> Beats {
        let ends = self.by_length.iter().enumerate().filter_map(|(n, class)| {
            let ((last_start, _), _) = class.into_iter().next_back()?;
            starting_in(class, *last_start - longest_in(n)..Beats(f64::INFINITY))
                .map(|(_, note)| note.end())
                .max()
        });
        ends.max().unwrap_or_default()
    }

    /// Puts `note` under `id`, or takes away what is there. Returns what was there.
    pub(crate) fn set(&mut self, id: NoteId, note: Option<Note>) -> Option<Note> {
        let old = self.by_id.remove_cow(&id);
        if let Some(old) = &old {
            self.class_of(old).remove_cow(&(old.start, id));
        }
        if let Some(note) = note {
            self.class_of(&note)
                .insert_cow((note.start, id), note.clone());
            self.by_id.insert_cow(id, note);
            self.unused_id = self.unused_id.max(NoteId(id.0 + 1));
        }
        old
    }

    fn class_of(&mut self, note: &Note) -> &mut ByStart {
        let class = (note.length.0.log2().ceil() as usize).min(f64::MAX_EXP as usize);
        if self.by_length.len() <= class {
            self.by_length.resize_with(class + 1, Map::new);
        }
        &mut self.by_length[class]
    }
}

fn longest_in(class: usize) -> Beats {
    Beats((class as f64).exp2())
}

fn starting_in(class: &ByStart, span: Range<Beats>) -> impl Iterator<Item = (NoteId, &Note)> {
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
        let [ours, theirs] = [self, other].map(|set| set.iter().map(|(_, note)| note));
        ours.eq(theirs)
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
        fn edits_agree_with_a_plain_map_and_leave_a_snapshot_alone(
            edits in prop::collection::vec((0..400u64, prop::option::weighted(0.7, 0..200u8)), 0..1_500),
        ) {
            let (mut notes, mut plain) = (Notes::default(), std::collections::BTreeMap::new());
            let mut snapshots = Vec::new();
            for (number, (id, start)) in edits.into_iter().enumerate() {
                let note = start.map(|start| Note::new("piano", Beats(start.into()), Beats(1.0), Pitch(60.0)));
                notes.set(NoteId(id), note.clone());
                plain.remove(&NoteId(id));
                plain.extend(note.map(|note| (NoteId(id), note)));
                snapshots.extend((number % 200 == 0).then(|| (notes.clone(), plain.clone())));
            }
            for (notes, plain) in snapshots.into_iter().chain([(notes, plain)]) {
                prop_assert!(notes.iter().eq(plain.iter().map(|(&id, note)| (id, note))));
                let late = plain.iter().filter(|(_, note)| note.start >= Beats(90.0)).map(|(&id, note)| (id, note));
                prop_assert_eq!(ids(notes.starting_in(Beats(90.0)..Beats(200.0))), ids(late));
                prop_assert_eq!(notes.end(), plain.values().map(Note::end).max().unwrap_or_default());
            }
        }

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
