//! The Notes brush on empty canvas: a note for a tap, a long one along a row, a run across rows.
//!
//! A run is a melody: each note starts where the last one ends. So a steep stroke runs a little
//! ahead of the finger, and does not pile its notes into a cluster.

use tonebrush_score::{
    Beats, Composition, Edit, History, InstrumentId, Note, NoteId, Operation, OutOfRange, Pitch,
    Tags,
};

use super::drumming::LONGEST_HIT;
use crate::canvas::{Grid, Point};
use crate::document::PartRef;

const TAP_LENGTH: Beats = Beats(1.0);
/// A finger must go this far from the middle of its row to start a new note, so that an unsteady
/// one can still draw a long note.
pub(super) const ROWS_TO_NEXT_NOTE: f64 = 0.8;

/// A run goes back in time only if the finger has gone this far that way when it first changes row.
pub(super) const LEFTWARDS_FROM: Beats = Beats(0.125);

pub(crate) struct Painting {
    origin: Point,
    last: Point,
    /// The note under the finger.
    id: NoteId,
    note: Note,
    tags: Tags,
    row: f64,
    /// That the next note of a run begins with.
    loudness: f64,
    /// Set once the stroke has left its first row.
    run: Option<Run>,
}

/// Times in a run are multiplied by `direction`, so that it always runs towards larger ones.
#[derive(Clone, Copy)]
struct Run {
    direction: f64,
    /// Where the note under the finger began.
    anchor: f64,
}

impl Painting {
    pub(super) fn begin(
        at: Point,
        part: &PartRef,
        grid: &Grid,
        history: &mut History,
    ) -> Result<Self, OutOfRange> {
        let ((id, note), row) = (tap_at(at, part, grid, history)?, grid.row(at.row));
        Ok(Self {
            origin: at,
            last: at,
            id,
            loudness: note.loudness,
            note,
            tags: Tags::of_part(part.tag),
            row,
            run: None,
        })
    }

    pub(super) fn note(&self) -> NoteId {
        self.id
    }

    /// Whether the finger has made no more than a tap would.
    pub(super) fn is_a_tap(&self) -> bool {
        self.run.is_none() && self.note.length <= TAP_LENGTH
    }

    pub(super) fn set_loudness(
        &mut self,
        loudness: f64,
        is_first: bool,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        self.loudness = loudness;
        apply_loudness(self.id, &mut self.note, loudness, is_first, history)
    }

    pub(super) fn drag(
        &mut self,
        to: Point,
        grid: &Grid,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        let from = std::mem::replace(&mut self.last, to);
        while (to.row - self.row).abs() >= ROWS_TO_NEXT_NOTE {
            let step = (to.row - self.row).signum();
            let share = (self.row + step / 2.0 - from.row) / (to.row - from.row);
            let crossing = from.beat.0
                + (to.beat - from.beat).0 * if share > 0.0 { share.min(1.0) } else { 0.0 };
            if !self.turn_to(self.row + step, crossing, grid, history)? {
                break;
            }
        }

        match self.run {
            Some(run) => self.span(
                run,
                grid.beat(to.beat.0 * run.direction, f64::ceil),
                grid,
                history,
            ),
            None => {
                let start = grid
                    .beat(self.origin.beat.min(to.beat).0, f64::floor)
                    .max(0.0);
                let end = grid.beat(self.origin.beat.max(to.beat).0, f64::ceil);
                self.span(
                    Run {
                        direction: 1.0,
                        anchor: start,
                    },
                    end,
                    grid,
                    history,
                )
            }
        }
    }

    /// Ends the note at `beat`, and begins the next on `row`. Returns false at the canvas's edge.
    fn turn_to(
        &mut self,
        row: f64,
        beat: f64,
        grid: &Grid,
        history: &mut History,
    ) -> Result<bool, OutOfRange> {
        let next = Note {
            loudness: self.loudness,
            ..grid.on_row(&self.note, row)
        };
        if !grid.rows.contains(&row) {
            return Ok(false);
        }
        if next.pitch == self.note.pitch {
            // Beyond the kit, every row is the same drum.
            self.row = row;
            return Ok(true);
        }

        let run = self.run.unwrap_or_else(|| {
            let is_leftwards = self.last.beat < self.origin.beat - LEFTWARDS_FROM;
            let direction = if is_leftwards { -1.0 } else { 1.0 };
            Run {
                direction,
                anchor: grid.beat(self.origin.beat.0.max(0.0) * direction, f64::floor),
            }
        });
        let boundary = grid
            .beat(beat * run.direction, f64::round)
            .max(run.anchor + grid.shortest().0);
        if (boundary + grid.shortest().0) * run.direction < 0.0 {
            return Ok(false);
        }

        self.span(run, boundary, grid, history)?;
        let run = Run {
            anchor: boundary,
            ..run
        };
        (self.id, self.note, self.row, self.run) = (
            history.composition().notes.unused_id(),
            next,
            row,
            Some(run),
        );
        self.span(run, boundary, grid, history)?;
        Ok(true)
    }

    /// Makes the note reach from the run's anchor to `edge`, or as far as the shortest note does.
    fn span(
        &mut self,
        run: Run,
        edge: f64,
        grid: &Grid,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        let ends = [run.anchor, edge.max(run.anchor + grid.shortest().0)]
            .map(|time| (time * run.direction).max(0.0));
        self.note.start = Beats(ends[0].min(ends[1]) + 0.0);
        self.note.length = Beats((ends[1] - ends[0]).abs()).max(grid.shortest());
        let in_key = grid.in_key(self.note.clone(), history.composition());
        history.perform(Operation::Note(self.id, Some((in_key, self.tags))))
    }
}

/// Adds the note that a tap makes.
pub(crate) fn tap_at(
    at: Point,
    part: &PartRef,
    grid: &Grid,
    history: &mut History,
) -> Result<(NoteId, Note), OutOfRange> {
    let piece = history.composition();
    let (id, note) = (
        piece.notes.unused_id(),
        tapped(at, &part.instrument, grid, piece),
    );
    history.perform(Operation::Note(
        id,
        Some((note.clone(), Tags::of_part(part.tag))),
    ))?;
    Ok((id, note))
}

/// A note is as loud as the hardest that a stylus has pressed on it.
pub(super) fn apply_loudness(
    id: NoteId,
    note: &mut Note,
    loudness: f64,
    is_first: bool,
    history: &mut History,
) -> Result<(), OutOfRange> {
    if is_first || loudness > note.loudness {
        note.loudness = loudness;
        history.apply(Edit::Note(id, Some(note.clone())))?;
    }
    Ok(())
}

/// The note that a tap makes in `piece`.
pub(crate) fn tapped(
    at: Point,
    instrument: &InstrumentId,
    grid: &Grid,
    piece: &Composition,
) -> Note {
    let start = Beats(
        grid.beat(at.beat.0, |cells| (cells + 1e-6).floor())
            .max(0.0),
    );
    let note = Note::new(instrument, start, TAP_LENGTH, Pitch(0.0));
    let mut note = grid.in_key(grid.on_row(&note, grid.row(at.row)), piece);
    // A fine grid is chosen for quick notes.
    if grid.is_drum(&note) || (grid.snaps && grid.cells_per_beat > 2) {
        note.length = grid.cell().min(LONGEST_HIT);
    }

    let in_the_way = piece
        .notes
        .starting_in(start + grid.shortest()..note.end())
        .filter(|(_, other)| other.instrument == note.instrument && other.pitch == note.pitch);
    let length = in_the_way.map(|(_, other)| other.start - start).min();
    Note {
        length: length.unwrap_or(note.length),
        ..note
    }
}
