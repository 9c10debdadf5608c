//! Gathers the operations of one change. It hands out new ids, and keeps each drawing and its notes in step.

use std::collections::{BTreeMap, BTreeSet};

use crate::composition::Composition;
use crate::drawing::{Drawing, DrawingId};
use crate::note::{InstrumentId, Note};
use crate::notes::{NoteId, Tags};
use crate::operation::Operation;
use crate::part::PartId;

/// Operations that are yet to be made on a piece. It goes on seeing the piece as it was before them.
pub struct Draft<'a> {
    piece: &'a Composition,
    operations: Vec<Operation>,
    unused_note: NoteId,
    unused_drawing: DrawingId,
}

impl<'a> Draft<'a> {
    /// Starts with no operation.
    pub fn new(piece: &'a Composition) -> Self {
        Self {
            piece,
            operations: Vec::new(),
            unused_note: piece.notes.unused_id(),
            unused_drawing: piece.notes.unused_drawing_id(),
        }
    }

    /// The piece before any of the operations.
    pub fn piece(&self) -> &'a Composition {
        self.piece
    }

    /// Adds an operation as it is.
    pub fn push(&mut self, operation: impl Into<Operation>) {
        self.operations.push(operation.into());
    }

    /// Adds a note that is in no drawing.
    pub fn add_note(&mut self, note: Note, part: Option<PartId>) -> NoteId {
        let id = self.new_note_id();
        self.set_note(id, note, part);
        id
    }

    /// Replaces a note with one that is in no drawing.
    pub fn set_note(&mut self, id: NoteId, note: Note, part: Option<PartId>) {
        self.push(Operation::Note(id, Some((note, Tags::of_part(part)))));
    }

    /// Removes a note.
    pub fn remove_note(&mut self, id: NoteId) {
        self.push(Operation::Note(id, None));
    }

    /// Adds a drawing, and the notes with which `instrument` plays it.
    pub fn add_drawing(
        &mut self,
        drawing: Drawing,
        instrument: &InstrumentId,
        part: Option<PartId>,
    ) -> DrawingId {
        let id = self.new_drawing_id();
        self.set_drawing(id, drawing, instrument, part);
        id
    }

    /// Replaces a drawing, and makes its notes anew.
    pub fn set_drawing(
        &mut self,
        id: DrawingId,
        drawing: Drawing,
        instrument: &InstrumentId,
        part: Option<PartId>,
    ) {
        let notes = drawing.notes(instrument, self.piece);
        self.set_drawing_with(id, drawing, notes, part);
    }

    /// Replaces a drawing, and puts the notes that it has through `change` in place of making them anew.
    pub fn change_drawing(
        &mut self,
        id: DrawingId,
        drawing: Drawing,
        change: impl Fn(&Note) -> Note,
        part: Option<PartId>,
    ) {
        let notes = self
            .piece
            .notes
            .of_drawing(id)
            .map(|(_, note, _)| change(note));
        self.set_drawing_with(id, drawing, notes.collect(), part);
    }

    /// Removes a drawing and its notes.
    pub fn remove_drawing(&mut self, id: DrawingId) {
        for (note, ..) in self.piece.notes.of_drawing(id) {
            self.remove_note(note);
        }
        self.push(Operation::Drawing(id, None));
    }

    /// Removes the notes for which `goes` holds, and the drawings that they play.
    pub fn remove_where(&mut self, goes: impl Fn(&'a Note, Tags) -> bool) {
        let mut drawings = BTreeSet::new();
        for (id, _, tags) in self.piece.notes.iter_tagged().filter(|it| goes(it.1, it.2)) {
            self.remove_note(id);
            drawings.extend(tags.drawing);
        }
        drawings
            .into_iter()
            .for_each(|id| self.push(Operation::Drawing(id, None)));
    }

    /// Adds every note and every drawing of `other` as they are, with their parts.
    pub fn add_all(&mut self, other: &Composition) {
        let mut ids = BTreeMap::new();
        for (id, drawing) in other.notes.drawings() {
            let new = self.new_drawing_id();
            ids.insert(id, new);
            self.push(Operation::Drawing(new, Some(drawing.clone())));
        }
        for (_, note, tags) in other.notes.iter_tagged() {
            let drawing = tags.drawing.and_then(|id| ids.get(&id).copied());
            let id = self.new_note_id();
            self.push(Operation::Note(
                id,
                Some((note.clone(), Tags { drawing, ..tags })),
            ));
        }
    }

    /// The operations, in the order in which to make them.
    pub fn finish(self) -> Vec<Operation> {
        self.operations
    }

    /// Replaces a drawing, and has `notes` play it. The ids of its old notes are used again, which keeps undo small.
    pub fn set_drawing_with(
        &mut self,
        id: DrawingId,
        drawing: Drawing,
        notes: Vec<Note>,
        part: Option<PartId>,
    ) {
        self.push(Operation::Drawing(id, Some(drawing)));
        let tags = Tags {
            part,
            drawing: Some(id),
        };
        let mut old_ids = self.piece.notes.of_drawing(id).map(|(id, ..)| id);
        for note in notes {
            let id = old_ids.next().unwrap_or_else(|| self.new_note_id());
            self.push(Operation::Note(id, Some((note, tags))));
        }
        old_ids.for_each(|id| self.remove_note(id));
    }

    /// An id for a drawing that is yet to be set.
    pub fn new_drawing_id(&mut self) -> DrawingId {
        let next = DrawingId(self.unused_drawing.0 + 1);
        std::mem::replace(&mut self.unused_drawing, next)
    }

    fn new_note_id(&mut self) -> NoteId {
        let next = NoteId(self.unused_note.0 + 1);
        std::mem::replace(&mut self.unused_note, next)
    }
}
