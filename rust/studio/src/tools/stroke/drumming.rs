//! A brush in the drum lane: a hit in every cell that the finger passes.

use tonebrush_score::{Beats, History, Note, NoteId, Operation, OutOfRange, Part, Pitch, Tags};

use super::painting::{ROWS_TO_NEXT_NOTE, apply_loudness};
use crate::canvas::{Grid, Point};
use crate::document::PartRef;

/// A drum rings as long as it likes, and a short mark leaves room for the next.
pub(super) const LONGEST_HIT: Beats = Beats(0.5);

pub(crate) struct Drumming {
    part: PartRef,
    /// The cell and the row that the finger is in.
    cell: i64,
    row: f64,
    /// The hit that was painted or passed last.
    last: (NoteId, Note),
    is_a_tap: bool,
}

impl Drumming {
    pub(super) fn begin(
        at: Point,
        part: &PartRef,
        grid: &Grid,
        history: &mut History,
    ) -> Result<Self, OutOfRange> {
        let hit = Note::new(
            &part.instrument,
            Beats(0.0),
            grid.cell().min(LONGEST_HIT),
            Pitch(0.0),
        );
        let mut drumming = Self {
            part: part.clone(),
            cell: cell_at(at, grid),
            row: grid.row(at.row),
            last: (NoteId::default(), hit),
            is_a_tap: true,
        };
        let start = if grid.snaps {
            drumming.start(grid)
        } else {
            at.beat.max(Beats(0.0))
        };
        drumming.strike(start, grid, history)?;
        Ok(drumming)
    }

    pub(super) fn note(&self) -> NoteId {
        self.last.0
    }

    pub(super) fn is_a_tap(&self) -> bool {
        self.is_a_tap
    }

    pub(super) fn set_loudness(
        &mut self,
        loudness: f64,
        is_first: bool,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        apply_loudness(self.last.0, &mut self.last.1, loudness, is_first, history)
    }

    pub(super) fn drag(
        &mut self,
        to: Point,
        grid: &Grid,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        let cell = cell_at(to, grid);
        while self.cell != cell {
            self.cell += (cell - self.cell).signum();
            self.is_a_tap = false;
            self.strike(self.start(grid), grid, history)?;
        }
        if (to.row - self.row).abs() >= ROWS_TO_NEXT_NOTE && grid.row(to.row) != self.row {
            (self.row, self.is_a_tap) = (grid.row(to.row), false);
            self.strike(self.start(grid), grid, history)?;
        }
        Ok(())
    }

    fn start(&self, grid: &Grid) -> Beats {
        Beats(self.cell as f64 / f64::from(grid.cells_per_beat))
    }

    /// Adds a hit on its row at `start`, unless its part has one there.
    fn strike(
        &mut self,
        start: Beats,
        grid: &Grid,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        let hit = Note {
            start,
            ..grid.on_row(&self.last.1, self.row)
        };
        let (piece, half) = (history.composition(), Beats(grid.cell().0 / 2.0));
        let (notes, parts) = (&piece.notes, &piece.arrangement().parts);
        let is_alike = |&(id, note): &(NoteId, &Note)| {
            let place = notes
                .get_tagged(id)
                .and_then(|(_, tags)| Part::place_of(parts, note, tags));
            note.instrument == hit.instrument
                && grid.row_of(note) == self.row
                && place == self.part.place_in(parts)
        };
        if let Some((id, there)) = notes
            .starting_in(start - half + Beats::HAIR..start + half)
            .find(is_alike)
        {
            self.last = (id, there.clone());
            return Ok(());
        }

        let id = notes.unused_id();
        history.perform(Operation::Note(
            id,
            Some((hit.clone(), Tags::of_part(self.part.tag))),
        ))?;
        self.last = (id, hit);
        Ok(())
    }
}

fn cell_at(at: Point, grid: &Grid) -> i64 {
    ((at.beat + Beats::HAIR).0 * f64::from(grid.cells_per_beat)).max(0.0) as i64
}
