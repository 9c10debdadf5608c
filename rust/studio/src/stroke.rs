//! What one finger does to the composition between touching the canvas and leaving it.
//!
//! A stroke edits within the history's open step. Its owner commits or cancels that step.

mod gliding;
mod painting;

use tonebrush_score::{Beats, Edit, History, Note, NoteId, OutOfRange, Pitch};
use tonebrush_synth::Instrument;

use self::gliding::Gliding;
use self::painting::Painting;
use crate::canvas::{self, CELL, Grid, Point, Reach, SHORTEST};

/// What the finger holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Tool {
    /// Adds, moves and resizes notes.
    Notes,
    /// The same, but what it adds is one note whose pitch follows the finger.
    Glide,
    /// Removes them.
    Erase,
}

/// What a finished stroke did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Outcome {
    /// Nothing at all.
    Nothing,
    /// A tap added a note.
    Added,
    /// A drag painted a long note, a run or a glide.
    Drew,
    /// A note was touched and left as it was.
    Touched,
    /// A note was moved.
    Moved,
    /// A note's end was moved.
    Resized,
    /// Notes were removed.
    Erased,
}

pub(crate) enum Stroke {
    Painting(Painting),
    Gliding(Gliding),
    Holding {
        id: NoteId,
        original: Note,
        from: Point,
        is_by_the_end: bool,
    },
    Erasing {
        last: Point,
        reach: Reach,
    },
}

/// Where a stroke begins, and with what.
pub(crate) struct Press {
    pub at: Point,
    pub reach: Reach,
    pub tool: Tool,
    pub instrument: &'static Instrument,
    pub selected: Option<NoteId>,
}

impl Stroke {
    pub(crate) fn begin(
        press: &Press,
        grid: &Grid,
        history: &mut History,
    ) -> Result<Self, OutOfRange> {
        let &Press { at, reach, .. } = press;
        let notes = &history.composition().notes;
        if press.tool == Tool::Erase {
            if let Some(id) = canvas::note_at(notes, at, reach, 1.0) {
                history.apply(Edit::Note(id, None))?;
            }
            return Ok(Self::Erasing { last: at, reach });
        }

        // Rows are narrower than a fingertip. If every note took a whole touch target, none could be
        // added beside another, so only the selected one does.
        let selected = press.selected.and_then(|id| Some((id, notes.get(id)?)));
        let by_handle = selected.filter(|(_, note)| {
            is_on_end(note, at, reach.beats)
                && (canvas::row_at(note, 1.0) - at.row).abs() <= reach.rows
        });
        let direct =
            || canvas::note_at(notes, at, reach, 0.0).and_then(|id| Some((id, notes.get(id)?)));
        let nearby =
            || selected.filter(|(_, note)| canvas::distance(note, at, reach, 1.0).is_some());

        match by_handle.or_else(direct).or_else(nearby) {
            Some((id, note)) => {
                let is_by_the_end = by_handle.is_some() || is_on_end(note, at, reach.beats / 2.0);
                Ok(Self::Holding {
                    id,
                    original: note.clone(),
                    from: at,
                    is_by_the_end,
                })
            }
            None if press.tool == Tool::Glide => {
                Gliding::begin(at, press.instrument, grid, history).map(Self::Gliding)
            }
            None => Painting::begin(at, press.instrument, grid, history).map(Self::Painting),
        }
    }

    pub(crate) fn drag(
        &mut self,
        to: Point,
        grid: &Grid,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        match self {
            Self::Painting(painting) => painting.drag(to, grid, history),
            Self::Gliding(gliding) => gliding.drag(to, grid, history),
            Self::Holding {
                id,
                original,
                from,
                is_by_the_end,
            } => {
                let (beats, rows) = ((to.beat - from.beat).0, to.row - from.row);
                let note = if *is_by_the_end {
                    resized(original, beats, grid)
                } else {
                    moved(original, beats, rows, grid)
                };
                history.apply(Edit::Note(*id, Some(note)))
            }
            Self::Erasing { last, reach } => {
                erase_between(std::mem::replace(last, to), to, *reach, history)
            }
        }
    }

    /// A stylus presses for this loudness. Only what is being painted takes it.
    pub(crate) fn lean(
        &mut self,
        loudness: f64,
        is_first: bool,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        match self {
            Self::Painting(painting) => painting.lean(loudness, is_first, history),
            Self::Gliding(gliding) => gliding.lean(loudness, is_first, history),
            Self::Holding { .. } | Self::Erasing { .. } => Ok(()),
        }
    }

    /// For a glide that is being painted, the pitch and the loudness under the finger.
    pub(crate) fn course(&self, grid: &Grid) -> Option<(Pitch, f64)> {
        match self {
            Self::Gliding(gliding) => Some(gliding.sounding(grid)),
            _ => None,
        }
    }

    /// The note under the finger.
    pub(crate) fn note(&self) -> Option<NoteId> {
        match self {
            Self::Painting(painting) => Some(painting.note()),
            Self::Gliding(gliding) => Some(gliding.note()),
            Self::Holding { id, .. } => Some(*id),
            Self::Erasing { .. } => None,
        }
    }

    pub(crate) fn outcome(&self, has_changed_anything: bool) -> Outcome {
        match (self, has_changed_anything) {
            (Self::Painting(painting), true) if painting.is_a_tap() => Outcome::Added,
            (Self::Gliding(gliding), true) if gliding.is_a_tap() => Outcome::Added,
            (Self::Painting(_) | Self::Gliding(_), true) => Outcome::Drew,
            (
                Self::Holding {
                    is_by_the_end: true,
                    ..
                },
                true,
            ) => Outcome::Resized,
            (Self::Holding { .. }, true) => Outcome::Moved,
            (Self::Holding { .. }, false) => Outcome::Touched,
            (Self::Erasing { .. }, true) => Outcome::Erased,
            (_, false) => Outcome::Nothing,
        }
    }
}

/// The first two thirds of even the shortest note are for moving it.
fn is_on_end(note: &Note, at: Point, within_beats: f64) -> bool {
    let past_the_end = (at.beat - note.end()).0;
    (-within_beats.min(note.length.0 / 3.0)..=within_beats).contains(&past_the_end)
}

/// A note off the grid stays off it along an axis that the finger has hardly moved on.
fn shifted(beat: Beats, by: f64, grid: &Grid) -> Beats {
    if grid.snaps && by.abs() < CELL.0 / 2.0 {
        beat
    } else {
        Beats(grid.beat(beat.0 + by, f64::round).max(0.0))
    }
}

fn moved(note: &Note, beats: f64, rows: f64, grid: &Grid) -> Note {
    let stays = grid.snaps && rows.abs() < 0.5;
    let placed = if stays {
        note.clone()
    } else {
        canvas::on_row(note, grid.row(canvas::row_of(note) + rows))
    };
    Note {
        start: shifted(note.start, beats, grid),
        ..placed
    }
}

fn resized(note: &Note, beats: f64, grid: &Grid) -> Note {
    let end = shifted(note.end(), beats, grid);
    if end == note.end() {
        note.clone()
    } else {
        Note {
            length: (end - note.start).max(SHORTEST),
            ..note.clone()
        }
    }
}

/// A quick finger reports points far apart, so the line between them is erased too.
fn erase_between(
    from: Point,
    to: Point,
    reach: Reach,
    history: &mut History,
) -> Result<(), OutOfRange> {
    const SLACK: f64 = 0.25;
    const MAX_STEPS: f64 = 1_000.0;
    let (beats, rows) = ((to.beat - from.beat).0, to.row - from.row);
    let steps = ((beats / reach.beats).hypot(rows / reach.rows) / SLACK)
        .ceil()
        .clamp(1.0, MAX_STEPS);

    for share in (1..=steps as u32).map(|step| f64::from(step) / steps) {
        let at = Point {
            beat: from.beat + Beats(beats * share),
            row: from.row + rows * share,
        };
        while let Some(id) = canvas::note_at(&history.composition().notes, at, reach, SLACK) {
            history.apply(Edit::Note(id, None))?;
        }
    }
    Ok(())
}
