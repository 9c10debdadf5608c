//! The notes of a composition, found by identity or by time, and the drawings and the arrangement that go with them.
//!
//! The maps are persistent: a clone costs nothing and never changes, so playback and saving each
//! work on a snapshot of their own while editing goes on. Searching them allocates nothing.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::arrangement::Arrangement;
use crate::drawing::{Drawing, DrawingId};
use crate::note::{InstrumentId, Note};
use crate::part::{Part, PartId};
use crate::units::Beats;

/// An edit copies one chunk of this many entries.
type Map<Key, Value> = immutable_chunkmap::map::Map<Key, Value, 64>;
type ByStart = Map<(Beats, NoteId), (Note, Tags)>;
type Tagged<'a> = (NoteId, &'a Note, Tags);

/// Tells a note from the others for as long as its composition is open. Later notes have larger ids.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
pub struct NoteId(pub u64);

/// What a note belongs to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tags {
    /// Its part. See [`Part::place_of`] for a note that has none.
    pub part: Option<PartId>,
    /// The drawing that it plays.
    pub drawing: Option<DrawingId>,
}

impl Tags {
    /// Those of a note that is in no drawing.
    pub fn of_part(part: Option<PartId>) -> Self {
        Self {
            part,
            drawing: None,
        }
    }
}

/// A set of notes. Looking up a span of time costs in proportion to the notes near it.
#[derive(Clone, Debug, Default)]
pub struct Notes {
    by_id: Map<NoteId, (Note, Tags)>,
    /// `by_length[n]` holds the notes of up to 2^n beats by their start, so one that sounds at some
    /// moment started no more than 2^n beats before it. One long note slows no search for the rest.
    by_length: Vec<ByStart>,
    by_drawing: Map<(DrawingId, NoteId), ()>,
    /// How many notes there are of each instrument with each tag.
    counts: Arc<BTreeMap<(InstrumentId, Option<PartId>), usize>>,
    unused_id: NoteId,

    drawings: Map<DrawingId, Drawing>,
    unused_drawing_id: DrawingId,
    arrangement: Arc<Arrangement>,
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
        Some(self.get_tagged(id)?.0)
    }

    /// The same with its tags.
    pub fn get_tagged(&self, id: NoteId) -> Option<(&Note, Tags)> {
        self.by_id.get(&id).map(|(note, tags)| (note, *tags))
    }

    /// An id that no note of this set has had.
    pub fn unused_id(&self) -> NoteId {
        self.unused_id
    }

    /// All notes, oldest first.
    pub fn iter(&self) -> impl Iterator<Item = (NoteId, &Note)> {
        self.iter_tagged().map(untagged)
    }

    /// The same with their tags.
    pub fn iter_tagged(&self) -> impl Iterator<Item = (NoteId, &Note, Tags)> {
        self.by_id
            .into_iter()
            .map(|(&id, (note, tags))| (id, note, *tags))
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
            .map(untagged)
    }

    /// The notes that sound at some time within `span`, longer kinds first.
    pub fn sounding_in(&self, span: Range<Beats>) -> impl Iterator<Item = (NoteId, &Note)> {
        self.tagged_sounding_in(span).map(untagged)
    }

    /// The same with their tags.
    pub fn tagged_sounding_in(
        &self,
        span: Range<Beats>,
    ) -> impl Iterator<Item = (NoteId, &Note, Tags)> {
        let Range { start, end } = span;
        let classes = self.by_length.iter().enumerate().rev();
        classes
            .flat_map(move |(n, class)| starting_in(class, start - longest_in(n)..end))
            .filter(move |(_, note, _)| note.end() > start)
    }

    /// The note that starts first.
    pub fn first(&self) -> Option<&Note> {
        self.by_length
            .iter()
            .filter_map(|class| class.into_iter().next())
            .min_by_key(|(key, _)| **key)
            .map(|(_, (note, _))| note)
    }

    /// When the last note is let go.
    pub fn end(&self) -> Beats {
        let ends = self.by_length.iter().enumerate().filter_map(|(n, class)| {
            let ((last_start, _), _) = class.into_iter().next_back()?;
            starting_in(class, *last_start - longest_in(n)..Beats(f64::INFINITY))
                .map(|(_, note, _)| note.end())
                .max()
        });
        ends.max().unwrap_or_default()
    }

    /// Each instrument and part tag that some notes have, and how many do.
    pub fn counts(&self) -> impl Iterator<Item = (&InstrumentId, Option<PartId>, usize)> {
        self.counts
            .iter()
            .map(|((instrument, part), &count)| (instrument, *part, count))
    }

    /// The drawing with that id. One whose notes have all been removed or set free is gone.
    pub fn drawing(&self, id: DrawingId) -> Option<&Drawing> {
        self.stored_drawing(id).filter(|_| self.is_played(id))
    }

    /// All drawings, oldest first.
    pub fn drawings(&self) -> impl Iterator<Item = (DrawingId, &Drawing)> {
        self.drawings_in(Beats(0.0)..Beats(f64::INFINITY))
    }

    /// Those that have ink within `span`.
    pub fn drawings_in(&self, span: Range<Beats>) -> impl Iterator<Item = (DrawingId, &Drawing)> {
        let all = self
            .drawings
            .into_iter()
            .map(|(&id, drawing)| (id, drawing));
        all.filter(move |(id, drawing)| {
            drawing.span().start <= span.end
                && drawing.span().end >= span.start
                && self.is_played(*id)
        })
    }

    /// The notes that play a drawing, oldest first.
    pub fn of_drawing(&self, id: DrawingId) -> impl Iterator<Item = (NoteId, &Note, Tags)> {
        let keys = self
            .by_drawing
            .range((id, NoteId(0))..=(id, NoteId(u64::MAX)));
        keys.filter_map(|(&(_, id), ())| self.get_tagged(id).map(|(note, tags)| (id, note, tags)))
    }

    /// Those that `is_kept`, in their parts but without their drawings and the arrangement.
    pub fn only(&self, is_kept: impl Fn(&Note, Tags) -> bool) -> Self {
        let mut kept = Self::default();
        for (_, note, tags) in self.iter_tagged().filter(|it| is_kept(it.1, it.2)) {
            kept.push(note.clone(), Tags::of_part(tags.part));
        }
        kept
    }

    /// The same set with each note changed. Tags, drawings and the arrangement stay as they are.
    pub fn map(&self, change: impl Fn(&Note) -> Note) -> Self {
        self.map_tagged(|note, _| change(note))
    }

    /// The same for a change that depends on a note's tags.
    pub fn map_tagged(&self, change: impl Fn(&Note, Tags) -> Note) -> Self {
        let mut changed = self.clone();
        for (id, note, tags) in self.iter_tagged() {
            changed.set(id, Some((change(note, tags), tags)));
        }
        changed
    }

    pub(crate) fn arrangement(&self) -> &Arrangement {
        &self.arrangement
    }

    pub(crate) fn unused_drawing_id(&self) -> DrawingId {
        self.unused_drawing_id
    }

    /// The ink under that id, whether or not any note plays it.
    pub(crate) fn stored_drawing(&self, id: DrawingId) -> Option<&Drawing> {
        self.drawings.get(&id)
    }

    /// Adds a note under the next id.
    pub(crate) fn push(&mut self, note: Note, tags: Tags) {
        self.set(self.unused_id, Some((note, tags)));
    }

    /// Puts a note under `id`, or takes away what is there. Returns what was there.
    pub(crate) fn set(&mut self, id: NoteId, new: Option<(Note, Tags)>) -> Option<(Note, Tags)> {
        let old = self.by_id.remove_cow(&id);
        if let Some((note, tags)) = &old {
            self.class_of(note).remove_cow(&(note.start, id));
            self.count(note, *tags, -1);
            if let Some(drawing) = tags.drawing {
                self.by_drawing.remove_cow(&(drawing, id));
            }
        }
        if let Some((note, tags)) = new {
            self.class_of(&note)
                .insert_cow((note.start, id), (note.clone(), tags));
            self.count(&note, tags, 1);
            if let Some(drawing) = tags.drawing {
                self.by_drawing.insert_cow((drawing, id), ());
            }
            self.by_id.insert_cow(id, (note, tags));
            self.unused_id = self.unused_id.max(NoteId(id.0 + 1));
        }
        old
    }

    /// The same for the ink of a drawing.
    pub(crate) fn set_drawing(&mut self, id: DrawingId, new: Option<Drawing>) -> Option<Drawing> {
        self.unused_drawing_id = self
            .unused_drawing_id
            .max(DrawingId(id.0.saturating_add(1)));
        match new {
            Some(drawing) => self.drawings.insert_cow(id, drawing),
            None => self.drawings.remove_cow(&id),
        }
    }

    /// Replaces the arrangement, and returns the old one.
    pub(crate) fn set_arrangement(&mut self, new: Arc<Arrangement>) -> Arc<Arrangement> {
        std::mem::replace(&mut self.arrangement, new)
    }

    /// Each note with the listed part that it belongs to, and the place of its drawing among [`Self::drawings`].
    pub(crate) fn iter_placed(
        &self,
    ) -> impl Iterator<Item = (&Note, Option<PartId>, Option<usize>)> {
        let drawings = Vec::from_iter(self.drawings().map(|(id, _)| id));
        let parts = &self.arrangement.parts;
        self.iter_tagged().map(move |(_, note, tags)| {
            let part = Part::place_of(parts, note, tags).map(|place| parts[place].id);
            (
                note,
                part,
                tags.drawing.and_then(|id| drawings.binary_search(&id).ok()),
            )
        })
    }

    fn is_played(&self, id: DrawingId) -> bool {
        let mut keys = self
            .by_drawing
            .range((id, NoteId(0))..=(id, NoteId(u64::MAX)));
        keys.next().is_some()
    }

    fn count(&mut self, note: &Note, tags: Tags, by: isize) {
        let (counts, key) = (
            Arc::make_mut(&mut self.counts),
            (note.instrument.clone(), tags.part),
        );
        match counts
            .get(&key)
            .map_or(0, |&count| count)
            .saturating_add_signed(by)
        {
            0 => counts.remove(&key),
            count => counts.insert(key, count),
        };
    }

    fn class_of(&mut self, note: &Note) -> &mut ByStart {
        let class = (note.length.0.log2().ceil() as usize).min(f64::MAX_EXP as usize);
        if self.by_length.len() <= class {
            self.by_length.resize_with(class + 1, Map::new);
        }
        &mut self.by_length[class]
    }
}

fn untagged((id, note, _): Tagged<'_>) -> (NoteId, &Note) {
    (id, note)
}

fn longest_in(class: usize) -> Beats {
    Beats((class as f64).exp2())
}

fn starting_in(class: &ByStart, span: Range<Beats>) -> impl Iterator<Item = Tagged<'_>> {
    let keys = (span.start, NoteId(0))..(span.end.max(span.start), NoteId(0));
    class
        .range(keys)
        .map(|(&(_, id), (note, tags))| (id, note, *tags))
}

impl FromIterator<Note> for Notes {
    fn from_iter<I: IntoIterator<Item = Note>>(notes: I) -> Self {
        let mut set = Self::default();
        for note in notes {
            set.push(note, Tags::default());
        }
        set
    }
}

/// Equal sets hold the same notes and drawings in the same order of age, whatever their ids, and are arranged alike.
impl PartialEq for Notes {
    fn eq(&self, other: &Self) -> bool {
        let [ours, theirs] = [self, other].map(|set| set.drawings().map(|(_, drawing)| drawing));
        self.len() == other.len()
            && self.arrangement == other.arrangement
            && ours.eq(theirs)
            && self.iter_placed().eq(other.iter_placed())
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
                notes.set(NoteId(id), note.clone().map(|note| (note, Tags::default())));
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
