//! The ways to find and add notes without a finger: for a keyboard, a switch or a screen reader.

use serde::Serialize;
use tonebrush_score::{Beats, Note, NoteId, Pitch, Seconds};
use tonebrush_synth::Gesture;

use super::Easel;
use crate::canvas::{Mark, Point};
use crate::error::Error;
use crate::stroke;

/// A screen reader is given no more notes at a time. Zooming in or scrolling reaches the rest.
const MOST_LABELS: usize = 300;

/// A note as it is spoken of.
#[derive(Debug, Serialize)]
pub struct Label {
    /// The note that would be added at the cursor has none.
    id: Option<NoteId>,
    #[serde(flatten)]
    mark: Mark,
    bar: u32,
    count: f64,
    /// Its length, in the metre's unit.
    counts: f64,
    /// For a glide, the key on which it ends.
    glides_to: Option<usize>,
}

impl Easel {
    /// The notes between two corners, by time and then from the lowest up.
    pub fn labels(&self, from: Point, to: Point) -> Vec<Label> {
        let mut notes: Vec<(NoteId, &Note)> = self.notes_between(from, to).collect();
        notes.sort_by(|a, b| {
            self.place_in_order(*a)
                .partial_cmp(&self.place_in_order(*b))
                .expect("rows are numbers")
        });
        notes.truncate(MOST_LABELS);
        let label = |(id, note)| self.label(Some(id), note, self.mark_of(id, note));
        notes.into_iter().map(label).collect()
    }

    pub(crate) fn cursor_label(&self) -> Label {
        let note = self.note_at_cursor();
        self.label(None, &note, Mark::of(&note, &self.grid, self.orchestra()))
    }

    fn label(&self, id: Option<NoteId>, note: &Note, mark: Mark) -> Label {
        let metre = self.piece().metre;
        let (bar, count) = metre.place_of(note.start);
        let bend = note.bend.at(1.0).filter(|_| !note.instrument.is_drums());
        Label {
            id,
            mark,
            bar,
            count,
            counts: metre.counts_in(note.length),
            glides_to: bend.map(|bend| (note.pitch.0 + bend).round() as usize),
        }
    }

    /// Selects and plays a note, and brings the cursor to its end.
    pub fn visit(&mut self, id: NoteId) {
        self.select([id]);
        if let Some(note) = self.piece().notes.get(id) {
            self.cursor = self.grid.point_at(note, 1.0);
        }
        self.audition();
    }

    /// Visits the note after or before the selected one, or the cursor, in the order of [`Self::labels`].
    pub fn visit_next(&mut self, is_forwards: bool) -> Result<(), Error> {
        let notes = &self.piece().notes;
        let here = match self
            .selected
            .only()
            .and_then(|id| Some((id, notes.get(id)?)))
        {
            Some(selected) => self.place_in_order(selected),
            None => (self.cursor.beat, f64::MIN, NoteId(0)),
        };
        let is_before = |a: &(Beats, f64, NoteId), b: &(Beats, f64, NoteId)| {
            if is_forwards { a < b } else { a > b }
        };
        let ahead = notes
            .iter()
            .map(|note| self.place_in_order(note))
            .filter(|place| is_before(&here, place));
        let (_, _, id) = ahead
            .reduce(|nearest, next| {
                if is_before(&next, &nearest) {
                    next
                } else {
                    nearest
                }
            })
            .ok_or(Error::NoMoreNotes)?;
        self.visit(id);
        Ok(())
    }

    /// Adds what a tap at the cursor would, plays it, and moves the cursor past it.
    pub fn add_at_cursor(&mut self) -> Result<(), Error> {
        self.select([]);
        let note = self.note_at_cursor();
        self.step(vec![tonebrush_score::Edit::Note(
            self.piece().notes.unused_id(),
            Some(note.clone()),
        )])?;
        self.cursor.beat = note.end();
        self.hear(&note);
        Ok(())
    }

    /// The note that [`Self::add_at_cursor`] would add.
    fn note_at_cursor(&self) -> Note {
        // A sum of thirds may fall a hair short of its cell.
        let at = Point {
            beat: Beats(self.grid.beat(self.cursor.beat.0, f64::round)),
            ..self.cursor
        };
        stroke::tapped(at, self.instrument(), &self.grid, &self.piece().notes)
    }

    pub(super) fn move_cursor(&mut self, beats: Beats, rows: f64) {
        let note = self.note_at_cursor();
        self.cursor = Point {
            beat: (note.start + beats).max(Beats(0.0)),
            row: self.grid.row(self.grid.row_of(&note) + rows),
        };
        if rows != 0.0 {
            self.hear(&self.note_at_cursor());
        }
    }

    /// Puts the cursor near middle C.
    pub(super) fn home_cursor(&mut self) {
        self.cursor.row = self.grid.scale.row_of(Pitch(60.0)).round();
    }

    /// Plays `note`, or its beginning. A muted instrument is heard too, or a touch would get no answer.
    pub(super) fn hear(&self, note: &Note) {
        let longest = Seconds(if note.bend.is_none() {
            1.0
        } else {
            super::touch::LONGEST_GLIDE.0
        });
        let gesture =
            Gesture::of(note, &self.piece().tempo, self.orchestra()).no_longer_than(longest);
        self.engine.strike(super::mixing::unmuted(
            gesture,
            self.piece(),
            note,
            self.orchestra(),
        ));
    }

    fn place_in_order(&self, (id, note): (NoteId, &Note)) -> (Beats, f64, NoteId) {
        (note.start, self.grid.row_of(note), id)
    }
}
