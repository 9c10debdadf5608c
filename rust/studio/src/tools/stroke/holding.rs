//! A finger on one note: it moves it, or by its end resizes it.

use tonebrush_score::{Edit, History, Note, NoteId, OutOfRange};

use crate::canvas::{Grid, Point};

pub(crate) struct Holding {
    pub id: NoteId,
    pub is_by_the_end: bool,
    /// Whether it was meant to add a note, should it turn out to be a tap.
    pub adds_if_tapped: bool,
    pub from: Point,
    original: Note,
}

impl Holding {
    pub(super) fn new(id: NoteId, note: &Note, from: Point) -> Self {
        Self {
            id,
            is_by_the_end: false,
            adds_if_tapped: false,
            from,
            original: note.clone(),
        }
    }

    pub(super) fn drag(
        &mut self,
        to: Point,
        grid: &Grid,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        self.adds_if_tapped = false;
        let (note, beats, rows) = (
            &self.original,
            (to.beat - self.from.beat).0,
            to.row - self.from.row,
        );
        let changed = if self.is_by_the_end {
            resized(note, beats, grid)
        } else if grid.snaps_to_rows() && rows.abs() < 0.5 {
            shifted(note, beats, grid)
        } else {
            let row = grid.row(grid.row_of(note) + rows);
            grid.in_key(
                grid.on_row(&shifted(note, beats, grid), row),
                history.composition(),
            )
        };
        history.apply(Edit::Note(self.id, Some(changed)))
    }
}

/// Whether `at` is near the end of `note`. The first two thirds of even the shortest note are for moving it.
pub(super) fn is_on_end(note: &Note, at: Point, within_beats: f64) -> bool {
    let past_the_end = (at.beat - note.end()).0;
    (-within_beats.min(note.length.0 / 3.0)..=within_beats).contains(&past_the_end)
}

fn shifted(note: &Note, beats: f64, grid: &Grid) -> Note {
    Note {
        start: grid.shifted(note.start, beats),
        ..note.clone()
    }
}

fn resized(note: &Note, beats: f64, grid: &Grid) -> Note {
    let end = grid.shifted(note.end(), beats);
    if end == note.end() {
        note.clone()
    } else {
        Note {
            length: (end - note.start).max(grid.shortest()),
            ..note.clone()
        }
    }
}
