//! One step of undo or redo, stored compactly.
//!
//! Moving a large selection changes every note in it, but mostly by the same few amounts. Such a
//! note is stored as one byte that names its amount, and not as a copy of the note.

use std::collections::HashMap;
use std::ops::Range;

use crate::arrangement::Arrangement;
use crate::composition::Composition;
use crate::edit::Edit;
use crate::note::Note;
use crate::notes::NoteId;
use crate::operation::Operation;
use crate::pitch::Pitch;
use crate::scale::Scale;
use crate::tempo::TempoChange;
use crate::units::{Beats, Seconds};

/// A generous size for a mix, a backing or an instrument, whose parts are all bounded.
const BYTES_OF_A_SETTING: usize = 4_096;

/// The edits that take a composition from the state after a step to the state before it.
#[derive(Debug)]
pub(super) struct Step {
    edits: Box<[Operation]>,
    shifted: Box<[ShiftedNotes]>,
    bytes: usize,
}

impl Step {
    /// Stores `edits`, which will be replayed on `composition` exactly as it is now.
    pub(super) fn new(
        edits: impl IntoIterator<Item = Operation>,
        composition: &Composition,
    ) -> Self {
        let (mut whole, mut packer) = (Vec::new(), Packer::default());
        for edit in edits {
            match shift_made_by(&edit, composition) {
                Some((id, shift)) => packer.add(id, shift),
                None => whole.push(edit),
            }
        }

        let shifted = packer.finish();
        let sizes = whole.iter().map(bytes_of);
        Self {
            bytes: sizes.chain(shifted.iter().map(ShiftedNotes::bytes)).sum(),
            edits: whole.into(),
            shifted,
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.edits.is_empty() && self.shifted.is_empty()
    }

    /// Those of its operations that are edits.
    pub(super) fn edits(&self) -> impl Iterator<Item = &Edit> {
        self.edits.iter().filter_map(|operation| match operation {
            Operation::Edit(edit) => Some(edit),
            _ => None,
        })
    }

    pub(super) fn arrangement(&self) -> Option<&Arrangement> {
        self.edits.iter().find_map(|operation| match operation {
            Operation::Arrangement(arrangement) => Some(&**arrangement),
            _ => None,
        })
    }

    /// About how much memory it holds.
    pub(super) fn bytes(&self) -> usize {
        self.bytes
    }

    /// The scale that it goes back to, if it changes nothing else.
    pub(super) fn only_scale(&self) -> Option<Scale> {
        match (&*self.edits, &*self.shifted) {
            (&[Operation::Edit(Edit::Scale(scale))], []) => Some(scale),
            _ => None,
        }
    }

    /// Makes its edits, and returns the step that takes them back.
    pub(super) fn replay(self, composition: &mut Composition) -> Self {
        let mut edits = self.edits.into_vec();
        for (id, shift) in self.shifted.iter().flat_map(ShiftedNotes::iter) {
            let tagged = composition.notes.get_tagged(id);
            edits.push(Operation::Note(
                id,
                tagged.map(|(note, tags)| (shift.applied_to(note), tags)),
            ));
        }
        let inverses = Vec::from_iter(edits.into_iter().map(|edit| edit.apply(composition)));
        Self::new(inverses, composition)
    }
}

/// What is added to a note's start, length, pitch and loudness.
#[derive(Clone, Copy, Debug)]
struct Shift([f64; 4]);

impl Shift {
    /// The shift from one note to another, if it gives that note exactly.
    fn between(from: &Note, to: &Note) -> Option<Self> {
        let shift = Self([
            to.start.0 - from.start.0,
            to.length.0 - from.length.0,
            to.pitch.0 - from.pitch.0,
            to.loudness - from.loudness,
        ]);
        (shift.applied_to(from) == *to).then_some(shift)
    }

    fn applied_to(self, note: &Note) -> Note {
        let Self([start, length, pitch, loudness]) = self;
        Note {
            start: note.start + Beats(start),
            length: note.length + Beats(length),
            pitch: Pitch(note.pitch.0 + pitch),
            loudness: note.loudness + loudness,
            ..note.clone()
        }
    }
}

fn shift_made_by(edit: &Operation, composition: &Composition) -> Option<(NoteId, Shift)> {
    let Operation::Note(id, Some((to, new_tags))) = edit else {
        return None;
    };
    let (from, _) = composition
        .notes
        .get_tagged(*id)
        .filter(|(_, tags)| tags == new_tags)?;
    Some((*id, Shift::between(from, to)?))
}

/// Notes that share no more different shifts than a byte can name.
#[derive(Debug, Default)]
struct ShiftedNotes {
    shifts: Vec<Shift>,
    /// Runs of consecutive ids.
    ids: Vec<Range<u64>>,
    /// For each of those notes, the index of its shift.
    choices: Vec<u8>,
}

impl ShiftedNotes {
    fn iter(&self) -> impl Iterator<Item = (NoteId, Shift)> {
        let ids = self.ids.iter().cloned().flatten().map(NoteId);
        let shifts = self.choices.iter().map(|&at| self.shifts[usize::from(at)]);
        ids.zip(shifts)
    }

    fn bytes(&self) -> usize {
        size_of::<Self>()
            + size_of_val(&*self.shifts)
            + size_of_val(&*self.ids)
            + self.choices.len()
    }
}

/// Sorts shifted notes into groups.
#[derive(Default)]
struct Packer {
    groups: Vec<ShiftedNotes>,
    /// The index of each shift of the last group, by its bits.
    indices: HashMap<[u64; 4], u8>,
}

impl Packer {
    fn add(&mut self, NoteId(id): NoteId, shift: Shift) {
        let bits = shift.0.map(f64::to_bits);
        let is_full = self.indices.len() > u8::MAX.into() && !self.indices.contains_key(&bits);
        if is_full || self.groups.is_empty() {
            self.groups.push(ShiftedNotes::default());
            self.indices.clear();
        }

        let group = self.groups.last_mut().expect("there is a group by now");
        group
            .choices
            .push(*self.indices.entry(bits).or_insert_with(|| {
                group.shifts.push(shift);
                (group.shifts.len() - 1) as u8
            }));
        match group.ids.last_mut() {
            Some(run) if run.end == id => run.end += 1,
            _ => group.ids.push(id..id + 1),
        }
    }

    fn finish(mut self) -> Box<[ShiftedNotes]> {
        for group in &mut self.groups {
            group.shifts.shrink_to_fit();
            group.ids.shrink_to_fit();
            group.choices.shrink_to_fit();
        }
        self.groups.into()
    }
}

/// What an edit shares with the composition is counted too, since it may come to be the only owner.
fn bytes_of(operation: &Operation) -> usize {
    size_of::<Operation>()
        + match operation {
            Operation::Note(_, Some((note, _))) => {
                size_of_val(note.bend.points()) + size_of_val(note.swell.points())
            }
            Operation::Drawing(_, Some(drawing)) => drawing.bytes(),
            Operation::Note(_, None) | Operation::Drawing(_, None) => 0,
            Operation::Arrangement(arrangement) => arrangement.bytes(),
            Operation::Edit(edit) => match edit {
                Edit::Tempo(tempo) => tempo.changes().count() * size_of::<(TempoChange, Seconds)>(),
                Edit::Title(title) => title.len(),
                Edit::Note(..) | Edit::Metre(_) | Edit::Scale(_) => 0,
                Edit::Mix(_) | Edit::Backing(_) | Edit::Instrument(..) => BYTES_OF_A_SETTING,
            },
        }
}
