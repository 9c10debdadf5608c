//! What one finger does to the composition between touching the canvas and leaving it.
//!
//! A stroke edits within the history's open step. Its owner commits or cancels that step.

mod carrying;
mod gliding;
mod lasso;
mod painting;
mod placing;

use tonebrush_score::{Beats, Edit, History, Note, NoteId, OutOfRange, Pitch, Seconds};
use tonebrush_synth::{Articulation, Instrument};

use self::carrying::Carrying;
pub(crate) use self::carrying::Grip;
use self::gliding::Gliding;
use self::lasso::Lasso;
use self::painting::Painting;
pub(crate) use self::painting::tapped;
use self::placing::Placing;
use super::selection::Selection;
use crate::canvas::{self, Grid, Point, Reach};

/// What the finger holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Tool {
    /// Adds, moves and resizes notes.
    Notes,
    /// The same, but what it adds is one note whose pitch follows the finger.
    Glide,
    /// Selects them, and moves what is selected.
    Select,
    /// Removes them.
    Erase,
    /// Moves and trims the backing, and touches no note.
    Backing,
}

/// What a finished stroke did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, schemars::JsonSchema)]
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
    /// Other notes are selected than before, or none.
    Selected,
    /// Notes or the backing were moved.
    Moved,
    /// A note's end was moved, or several were stretched.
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
    Carrying(Carrying),
    Lassoing(Lasso),
    Placing(Option<Placing>),
    Erasing {
        last: Point,
        reach: Reach,
    },
}

/// Where a stroke begins, and with what.
pub(crate) struct Press<'a> {
    pub at: Point,
    pub reach: Reach,
    pub tool: Tool,
    pub instrument: &'a Instrument,
    pub selected: &'a Selection,
    /// The length of the whole of the backing's recording.
    pub recording: Seconds,
}

impl Press<'_> {
    /// Drums and pitched notes share the rows, so a brush of one kind paints over notes of the other.
    fn can_hit(&self, note: &Note) -> bool {
        let has_drums = self.instrument.articulation == Articulation::Drums;
        self.tool == Tool::Select || note.instrument.is_drums() == has_drums
    }

    /// How it holds several selected notes, if it does. `hit` is the note under it.
    fn grip(&self, hit: Option<NoteId>) -> Option<Grip> {
        let [from, to] = self
            .selected
            .corners()
            .filter(|_| self.selected.len() > 1)?;
        // The handle stands outside the box, where it takes nothing from the last notes.
        let handle = Point {
            beat: to.beat + Beats(self.reach.beats / 2.0),
            row: (from.row + to.row) / 2.0,
        };
        let is_inside = (from.beat..to.beat).contains(&self.at.beat)
            && (from.row - 0.5..to.row + 0.5).contains(&self.at.row);
        match hit {
            Some(id) if self.selected.contains(id) => Some(Grip::Note(id)),
            _ if self.reach.between(handle, self.at) <= 1.0 => Some(Grip::Handle),
            None if is_inside && self.tool == Tool::Select => Some(Grip::Box),
            _ => None,
        }
    }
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
            if let Some(id) = canvas::note_at(notes, grid, at, reach, 1.0, |_| true) {
                history.apply(Edit::Note(id, None))?;
            }
            return Ok(Self::Erasing { last: at, reach });
        }
        if press.tool == Tool::Backing {
            return Ok(Self::Placing(Placing::begin(
                at.beat,
                reach,
                history.composition(),
                press.recording,
            )));
        }

        if let Some(grip) = press.grip(canvas::note_at(notes, grid, at, reach, 0.0, |_| true))
            && let Some(group) = press.selected.group(notes)
        {
            return Ok(Self::Carrying(Carrying::new(group, grip, at)));
        }

        // Rows are narrower than a fingertip. If every note took a whole touch target, none could be
        // added beside another, so only the selected one does.
        let selected = press
            .selected
            .only()
            .and_then(|id| Some((id, notes.get(id)?)))
            .filter(|(_, note)| press.can_hit(note));
        let by_handle = selected.filter(|(_, note)| {
            is_on_end(note, at, reach.beats)
                && (grid.point_at(note, 1.0).row - at.row).abs() <= reach.rows
        });
        let hit = canvas::note_at(notes, grid, at, reach, 0.0, |note| press.can_hit(note));
        let direct = || hit.and_then(|id| Some((id, notes.get(id)?)));
        let nearby =
            || selected.filter(|(_, note)| canvas::distance(note, grid, at, reach, 1.0).is_some());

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
            None if press.tool == Tool::Select => Ok(Self::Lassoing(Lasso::new(at, reach))),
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
            Self::Carrying(carrying) => carrying.drag(to, grid, history),
            Self::Placing(placing) => placing
                .as_ref()
                .map_or(Ok(()), |it| it.drag(to.beat, history)),
            Self::Lassoing(lasso) => {
                lasso.drag(to);
                Ok(())
            }
            Self::Erasing { last, reach } => {
                erase_between(std::mem::replace(last, to), to, *reach, grid, history)
            }
        }
    }

    /// A stylus presses for this loudness. Only what is being painted takes it.
    pub(crate) fn set_loudness(
        &mut self,
        loudness: f64,
        is_first: bool,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        match self {
            Self::Painting(painting) => painting.set_loudness(loudness, is_first, history),
            Self::Gliding(gliding) => gliding.set_loudness(loudness, is_first, history),
            _ => Ok(()),
        }
    }

    /// For a glide that is being painted, the pitch and the loudness under the finger.
    pub(crate) fn glide_position(&self, grid: &Grid) -> Option<(Pitch, f64)> {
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
            Self::Holding { id, .. }
            | Self::Carrying(Carrying {
                grip: Grip::Note(id),
                ..
            }) => Some(*id),
            _ => None,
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
            (Self::Carrying(carrying), true) if carrying.grip == Grip::Handle => Outcome::Resized,
            (Self::Holding { .. } | Self::Carrying(_) | Self::Placing(_), true) => Outcome::Moved,
            (Self::Carrying(_) | Self::Lassoing(_), _) => Outcome::Selected,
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

fn moved(note: &Note, beats: f64, rows: f64, grid: &Grid) -> Note {
    let stays = grid.snaps_to_rows() && rows.abs() < 0.5;
    let placed = if stays {
        note.clone()
    } else {
        grid.on_row(note, grid.row(grid.row_of(note) + rows))
    };
    Note {
        start: grid.shifted(note.start, beats),
        ..placed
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

/// A quick finger reports points far apart, so the line between them is erased too.
fn erase_between(
    from: Point,
    to: Point,
    reach: Reach,
    grid: &Grid,
    history: &mut History,
) -> Result<(), OutOfRange> {
    const SLACK: f64 = 0.25;
    const MAX_STEPS: f64 = 1_000.0;
    let (beats, rows) = ((to.beat - from.beat).0, to.row - from.row);
    let steps = (reach.between(from, to) / SLACK)
        .ceil()
        .clamp(1.0, MAX_STEPS);

    for share in (1..=steps as u32).map(|step| f64::from(step) / steps) {
        let at = Point {
            beat: from.beat + Beats(beats * share),
            row: from.row + rows * share,
        };
        while let Some(id) =
            canvas::note_at(&history.composition().notes, grid, at, reach, SLACK, |_| {
                true
            })
        {
            history.apply(Edit::Note(id, None))?;
        }
    }
    Ok(())
}
