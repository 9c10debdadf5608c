//! A copy of some notes and drawings, and what becomes of them when they are changed as one.

use std::collections::BTreeMap;

use tonebrush_score::{
    Beats, Composition, Draft, Drawing, DrawingId, InkPoint, InstrumentId, Note, NoteId, Operation,
    Part, PartId, Pitch,
};

use crate::canvas::{self, Grid, Item, Point, corners_of};
use crate::document::PartRef;

/// Drums that are in a group with pitched notes keep their rows, or a kick would turn into a tom.
#[derive(Clone, Debug)]
pub(crate) struct Group {
    pub notes: Vec<(NoteId, Note, Option<PartId>)>,
    pub drawings: Vec<(DrawingId, Drawing, PartRef)>,
    /// The notes of each of those drawings.
    drawn: BTreeMap<DrawingId, Vec<Note>>,
    pub start: Beats,
    pub end: Beats,
    are_all_drums: bool,
}

impl Group {
    /// Copies `items`, which lie between `corners`.
    pub(crate) fn new(
        items: impl Iterator<Item = Item>,
        corners: [Point; 2],
        piece: &Composition,
        grid: &Grid,
    ) -> Self {
        let (mut notes, mut drawings) = (Vec::new(), Vec::new());
        for (id, note, tags) in items.filter_map(|item| item.first_note(piece)) {
            match tags
                .drawing
                .and_then(|id| Some((id, piece.notes.drawing(id)?)))
            {
                Some((id, drawing)) => {
                    drawings.push((id, drawing.clone(), PartRef::of(note, tags)))
                }
                None => notes.push((id, note.clone(), tags.part)),
            }
        }
        let notes_of = |id| piece.notes.of_drawing(id).map(|it| it.1.clone()).collect();
        Self {
            drawn: drawings.iter().map(|it| (it.0, notes_of(it.0))).collect(),
            are_all_drums: drawings.is_empty() && notes.iter().all(|it| grid.is_drum(&it.1)),
            start: corners[0].beat,
            end: corners[1].beat,
            notes,
            drawings,
        }
    }

    pub(crate) fn length(&self) -> Beats {
        self.end - self.start
    }

    /// Puts each note through one change, and each drawing through another.
    pub(crate) fn changed(
        &self,
        piece: &Composition,
        note: impl Fn(&Note) -> Note,
        drawing: impl Fn(&Drawing) -> Drawing,
    ) -> Vec<Operation> {
        let mut draft = Draft::new(piece);
        for (id, old, part) in &self.notes {
            draft.set_note(*id, note(old), *part);
        }
        for (id, old, part) in &self.drawings {
            draft.set_drawing(*id, drawing(old), &part.instrument, part.tag);
        }
        draft.finish()
    }

    /// The same for a change that leaves the tune alone. The notes of drawings go through it too, and are not made anew.
    pub(crate) fn carried(
        &self,
        piece: &Composition,
        note: impl Fn(&Note) -> Note,
        drawing: impl Fn(&Drawing) -> Drawing,
    ) -> Vec<Operation> {
        let mut draft = Draft::new(piece);
        for (id, old, part) in &self.notes {
            draft.set_note(*id, note(old), *part);
        }
        for (id, old, part) in &self.drawings {
            draft.set_drawing_with(
                *id,
                drawing(old),
                self.drawn[id].iter().map(&note).collect(),
                part.tag,
            );
        }
        draft.finish()
    }

    /// Puts it into the parts of `piece`, which may be another than it was copied from.
    pub(crate) fn retag_for(&mut self, piece: &Composition) {
        let parts = &piece.arrangement().parts;
        let tag_for = |instrument: &InstrumentId, tag| {
            Some(parts[Part::place_for(parts, instrument.as_str(), tag)?].id)
        };
        self.notes
            .iter_mut()
            .for_each(|(_, note, tag)| *tag = tag_for(&note.instrument, *tag));
        self.drawings
            .iter_mut()
            .for_each(|(.., part)| part.tag = tag_for(&part.instrument, part.tag));
    }

    /// Removes it from the piece.
    pub(crate) fn removed(&self, piece: &Composition) -> Vec<Operation> {
        let mut draft = Draft::new(piece);
        self.notes.iter().for_each(|it| draft.remove_note(it.0));
        self.drawings
            .iter()
            .for_each(|it| draft.remove_drawing(it.0));
        draft.finish()
    }

    /// Adds a copy of all that would start before `end` when it is `shift` later. Returns the copies.
    pub(crate) fn copy_into(&self, draft: &mut Draft, shift: Beats, end: Beats) -> Vec<Item> {
        let fits = |start: Beats| start + shift + Beats::HAIR < end;
        let mut copies = Vec::new();
        for (_, note, part) in self.notes.iter().filter(|it| fits(it.1.start)) {
            copies.push(Item::Note(draft.add_note(later(note, shift), *part)));
        }
        for (old, drawing, part) in self.drawings.iter().filter(|it| fits(it.1.span().start)) {
            let (id, notes) = (
                draft.new_drawing_id(),
                self.drawn[old].iter().map(|it| later(it, shift)),
            );
            draft.set_drawing_with(id, drawing.shifted(shift), notes.collect(), part.tag);
            copies.push(Item::Drawing(id));
        }
        copies
    }

    /// The part of each note and each drawing.
    pub(crate) fn parts(&self) -> impl Iterator<Item = PartRef> {
        let of_notes = self.notes.iter().map(|(_, note, tag)| PartRef {
            instrument: note.instrument.clone(),
            tag: *tag,
        });
        of_notes.chain(self.drawings.iter().map(|it| it.2.clone()))
    }

    /// Whether `note` takes part in a change of pitch or of instrument.
    pub(crate) fn follows_pitch(&self, note: &Note, grid: &Grid) -> bool {
        self.are_all_drums || !grid.is_drum(note)
    }

    /// The lowest and the highest row of all that follows a change of pitch.
    pub(crate) fn rows(&self, grid: &Grid) -> [f64; 2] {
        let notes = self.notes.iter().map(|it| &it.1);
        let of_notes = grid.around(notes.filter(|note| self.follows_pitch(note, grid)));
        let of_drawings = self.drawings.iter().map(|it| grid.around_drawing(&it.1));
        let corners = corners_of(of_notes.into_iter().chain(of_drawings).flatten());
        corners.unwrap_or_default().map(|corner| corner.row)
    }

    /// The most rows that it can go down, as a number up to 0, and up.
    pub(crate) fn room(&self, grid: &Grid) -> [f64; 2] {
        let [low, high] = self.rows(grid);
        let [floor, ceiling] = if self.are_all_drums {
            grid.drum_rows()
        } else {
            [*grid.rows.start(), *grid.rows.end()]
        };
        [
            (floor - low).ceil().min(0.0),
            (ceiling - high).floor().max(0.0),
        ]
    }

    /// Moves it as far as there is room.
    pub(crate) fn moved(
        &self,
        beats: Beats,
        rows: f64,
        piece: &Composition,
        grid: &Grid,
    ) -> Vec<Operation> {
        let [down, up] = self.room(grid);
        let (beats, rows) = (beats.max(Beats(-self.start.0)), rows.clamp(down, up));
        if rows == 0.0 {
            return self.carried(piece, |it| later(it, beats), |it| it.shifted(beats));
        }
        let note = |note: &Note| match self.follows_pitch(note, grid) {
            true => on_row(&later(note, beats), grid.row_of(note) + rows, piece, grid),
            false => later(note, beats),
        };
        let point = |it: InkPoint| InkPoint::new(it.beat + beats, it.row + rows, it.loudness);
        self.changed(piece, note, |it| it.map(grid.scale, point))
    }

    /// Makes it `factor` times as long from its start on.
    pub(crate) fn stretched(&self, factor: f64, piece: &Composition) -> Vec<Operation> {
        let beat = |beat: Beats| self.start + Beats((beat - self.start).0 * factor);
        let note = |note: &Note| Note {
            start: beat(note.start),
            length: Beats(note.length.0 * factor),
            ..note.clone()
        };
        let point = |it: InkPoint| InkPoint::new(beat(it.beat), it.row, it.loudness);
        self.changed(piece, note, |it| it.map(piece.scale, point))
    }

    /// Makes it `factor` times as tall from its lowest row up, as far as there is room. Drums stay.
    pub(crate) fn heightened(
        &self,
        factor: f64,
        piece: &Composition,
        grid: &Grid,
    ) -> Vec<Operation> {
        let [low, high] = self.rows(grid);
        let factor = factor.min((grid.rows.end() - low) / (high - low));
        self.with_rows(|row| low + (row - low) * factor, 1.0, piece, grid)
    }

    /// Turns it upside down within its box. Drums stay.
    pub(crate) fn flipped_up(&self, piece: &Composition, grid: &Grid) -> Vec<Operation> {
        let [low, high] = self.rows(grid);
        self.with_rows(|row| low + high - row, -1.0, piece, grid)
    }

    /// Has it run backwards within its box.
    pub(crate) fn flipped_across(&self, piece: &Composition) -> Vec<Operation> {
        let beat = |beat: Beats| (self.start + self.end - beat).max(Beats(0.0));
        let note = |note: &Note| Note {
            start: beat(note.end()),
            bend: note.bend.reversed(),
            swell: note.swell.reversed(),
            ..note.clone()
        };
        let point = |it: InkPoint| InkPoint::new(beat(it.beat), it.row, it.loudness);
        self.changed(piece, note, |it| it.map(piece.scale, point))
    }

    /// Puts all that has a pitch on the rows that `row` gives. The bends of notes are multiplied by `bend`.
    fn with_rows(
        &self,
        row: impl Fn(f64) -> f64,
        bend: f64,
        piece: &Composition,
        grid: &Grid,
    ) -> Vec<Operation> {
        let note = |note: &Note| {
            if grid.is_drum(note) {
                return note.clone();
            }
            let bent = Note {
                bend: note.bend.map(|(share, it)| (share, it * bend)),
                ..note.clone()
            };
            on_row(&bent, grid.row(row(grid.row_of(note))), piece, grid)
        };
        let point = |it: InkPoint| InkPoint::new(it.beat, row(it.row), it.loudness);
        self.changed(piece, note, |it| it.map(grid.scale, point))
    }
}

fn later(note: &Note, by: Beats) -> Note {
    Note {
        start: (note.start + by).max(Beats(0.0)),
        ..note.clone()
    }
}

/// A sharp or a flat that moves by whole rows must land on a key, and not between two.
fn on_row(note: &Note, row: f64, piece: &Composition, grid: &Grid) -> Note {
    let moved = grid.on_row(note, row);
    let is_by_whole_rows = (row - grid.row_of(note)).fract() == 0.0;
    if is_by_whole_rows && note.pitch.0.fract() == 0.0 && note.bend.is_none() {
        grid.in_key(
            canvas::with_pitch(&moved, Pitch(moved.pitch.0.round())),
            piece,
        )
    } else {
        moved
    }
}
