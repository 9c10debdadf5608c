//! The ways to find and add notes without a finger: for a keyboard, a switch or a screen reader.

use tonebrush_score::{Beats, Draft, NoteId};

use super::{Tools, audition};
use crate::canvas::{self, Point};
use crate::error::{Error, Refusal};

impl Tools<'_> {
    /// Selects and plays a note, and brings the cursor to its end.
    pub fn visit(&mut self, id: NoteId) {
        self.select([id]);
        if let Some(note) = self.document.piece().notes.get(id) {
            self.state.cursor = self.document.grid().point_at(note, 1.0);
        }
        self.canvas().audition();
    }

    /// Visits the note after or before the selected one, or the cursor, in the order in which a screen reader has them.
    pub fn visit_next(&mut self, is_forwards: bool) -> Result<(), Error> {
        let (canvas, piece) = (self.canvas(), self.document.piece());
        let here = match self
            .state
            .selection
            .only()
            .and_then(|it| it.first_note(piece))
        {
            Some((id, note, _)) => canvas.reading_order((id, note)),
            None => (self.state.cursor.beat, f64::MIN, NoteId(0)),
        };
        let is_before = |a: &(Beats, f64, NoteId), b: &(Beats, f64, NoteId)| {
            if is_forwards { a < b } else { a > b }
        };

        let places = piece
            .notes
            .iter_tagged()
            .filter(|&(id, note, tags)| {
                canvas.is_spoken_of(id, tags) && canvas::is_editable(piece, note, tags)
            })
            .map(|(id, note, _)| canvas.reading_order((id, note)));
        let nearest = places
            .filter(|place| is_before(&here, place))
            .reduce(|best, next| if is_before(&next, &best) { next } else { best });
        let (_, _, id) = nearest.ok_or(Error::NoMoreNotes)?;
        self.visit(id);
        Ok(())
    }

    /// Adds what a tap at the cursor would, plays it, and moves the cursor past it.
    pub fn add_at_cursor(&mut self) -> Result<(), Refusal> {
        self.select([]);
        let (note, part) = (
            self.state.note_at_cursor(self.document),
            self.document.brush(),
        );
        let mut draft = Draft::new(self.document.piece());
        draft.add_note(note.clone(), part.tag);
        self.step(
            [
                self.document.ready_to_paint([part.clone()])?,
                draft.finish(),
            ]
            .concat(),
        )?;
        self.state.cursor.beat = note.end();
        audition::play_note(self.document, &note, part.tag);
        Ok(())
    }

    pub(super) fn move_cursor(&mut self, beats: Beats, rows: f64) {
        let (grid, note) = (
            self.document.grid(),
            self.state.note_at_cursor(self.document),
        );
        self.state.cursor = Point {
            beat: (note.start + beats).max(Beats(0.0)),
            row: grid.row(grid.row_of(&note) + rows),
        };
        if rows != 0.0 {
            let note = self.state.note_at_cursor(self.document);
            audition::play_note(self.document, &note, self.document.brush().tag);
        }
    }
}
