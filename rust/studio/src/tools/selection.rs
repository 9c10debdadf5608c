//! The notes that are selected, and what becomes of them when they are moved as one.

use std::collections::BTreeSet;

use tonebrush_score::{Beats, Edit, Note, NoteId, Notes, Pitch};

use crate::canvas::{self, Grid, Point};

/// Some notes of the piece, and the box around them.
#[derive(Clone, Debug, Default)]
pub(crate) struct Selection {
    ids: BTreeSet<NoteId>,
    corners: Option<[Point; 2]>,
}

impl Selection {
    /// Those of `ids` that are among `notes`.
    pub(crate) fn of(ids: impl IntoIterator<Item = NoteId>, notes: &Notes, grid: &Grid) -> Self {
        let found: Vec<_> = ids
            .into_iter()
            .filter_map(|id| Some((id, notes.get(id)?)))
            .collect();
        Self {
            ids: found.iter().map(|&(id, _)| id).collect(),
            corners: grid.around(found.iter().map(|&(_, note)| note)),
        }
    }

    pub(crate) fn ids(&self) -> impl Iterator<Item = NoteId> {
        self.ids.iter().copied()
    }

    pub(crate) fn len(&self) -> usize {
        self.ids.len()
    }

    pub(crate) fn contains(&self, id: NoteId) -> bool {
        self.ids.contains(&id)
    }

    /// The note, if there is just one.
    pub(crate) fn only(&self) -> Option<NoteId> {
        self.ids().next().filter(|_| self.len() == 1)
    }

    pub(crate) fn corners(&self) -> Option<[Point; 2]> {
        self.corners
    }

    /// The notes as they are now, unless there are none.
    pub(crate) fn group(&self, notes: &Notes) -> Option<Group> {
        let notes: Vec<_> = self
            .ids()
            .filter_map(|id| Some((id, notes.get(id)?.clone())))
            .collect();
        let [from, to] = self.corners?;
        Some(Group {
            are_all_drums: notes.iter().all(|(_, note)| note.instrument.is_drums()),
            start: from.beat,
            end: to.beat,
            notes,
        })
    }
}

/// A copy of some notes, to be changed as one.
///
/// Drums that are selected together with pitched notes keep their rows, or a kick would turn into a tom.
#[derive(Clone, Debug)]
pub(crate) struct Group {
    pub notes: Vec<(NoteId, Note)>,
    pub start: Beats,
    pub end: Beats,
    are_all_drums: bool,
}

impl Group {
    pub(crate) fn length(&self) -> Beats {
        self.end - self.start
    }

    /// The edits that put each note through `change`.
    pub(crate) fn edits(&self, change: impl Fn(&Note) -> Note) -> Vec<Edit> {
        self.notes
            .iter()
            .map(|(id, note)| Edit::Note(*id, Some(change(note))))
            .collect()
    }

    /// Whether `note` takes part in a change of pitch or of instrument.
    pub(crate) fn follows_pitch(&self, note: &Note) -> bool {
        self.are_all_drums || !note.instrument.is_drums()
    }

    /// The most rows that it can go down, as a number up to 0, and up.
    pub(crate) fn room(&self, grid: &Grid) -> [f64; 2] {
        let movable = self
            .notes
            .iter()
            .map(|(_, note)| note)
            .filter(|note| self.follows_pitch(note));
        let [from, to] = grid.around(movable).unwrap_or_default();
        let [floor, ceiling] = if self.are_all_drums {
            grid.home()
        } else {
            [*grid.rows.start(), *grid.rows.end()]
        };
        [
            (floor - from.row).ceil().min(0.0),
            (ceiling - to.row).floor().max(0.0),
        ]
    }

    /// Moves it as far as there is room.
    pub(crate) fn moved(&self, beats: Beats, rows: f64, grid: &Grid) -> Vec<Edit> {
        let [down, up] = self.room(grid);
        let (beats, rows) = (beats.max(Beats(-self.start.0)), rows.clamp(down, up));
        self.edits(|note| Note {
            start: note.start + beats,
            ..if rows != 0.0 && self.follows_pitch(note) {
                transposed(note, rows, grid)
            } else {
                note.clone()
            }
        })
    }

    /// Makes it `factor` times as long from its start on.
    pub(crate) fn stretched(&self, factor: f64) -> Vec<Edit> {
        self.edits(|note| Note {
            start: self.start + Beats((note.start - self.start).0 * factor),
            length: Beats(note.length.0 * factor),
            ..note.clone()
        })
    }
}

/// A sharp or a flat that moves by whole rows must land on a key, and not between two.
fn transposed(note: &Note, rows: f64, grid: &Grid) -> Note {
    let moved = grid.on_row(note, grid.row_of(note) + rows);
    if rows.fract() == 0.0 && note.pitch.0.fract() == 0.0 && note.bend.is_none() {
        canvas::with_pitch(&moved, Pitch(moved.pitch.0.round()))
    } else {
        moved
    }
}
