//! What one finger does to the composition between touching the canvas and leaving it.
//!
//! A stroke edits within the history's open step. Its owner commits or cancels that step.

mod carrying;
mod chording;
mod drumming;
mod erasing;
mod gliding;
mod holding;
mod lasso;
mod painting;
mod placing;
mod press;
mod sketching;

use tonebrush_score::{History, Note, NoteId, Notes, OutOfRange, Pitch, Tags};

use self::carrying::Carrying;
pub(crate) use self::carrying::Grip;
use self::chording::Chording;
use self::drumming::Drumming;
use self::erasing::Erasing;
use self::gliding::Gliding;
use self::holding::Holding;
pub(crate) use self::lasso::Lasso;
use self::painting::Painting;
pub(crate) use self::painting::{tap_at, tapped};
use self::placing::Placing;
pub(crate) use self::press::Press;
use self::sketching::Sketching;
use crate::canvas::{Grid, Item, Point};

/// What a finger holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
#[schemars(rename = "Tool")]
#[non_exhaustive]
pub enum CanvasTool {
    /// Leaves ink wherever it goes. A tap adds a note, and a drag from a note moves it.
    Draw,
    /// The same, but it moves and selects nothing.
    FingerPaint,
    /// Adds long notes and runs on the grid, and moves and resizes notes.
    Notes,
    /// The same, but what it adds is one note whose pitch follows the finger.
    Glide,
    /// Adds three notes at once: the piece's chord at that beat, or else the key's triad on that row. A drag makes them longer.
    Chord,
    /// Selects notes and drawings, and moves and stretches what is selected.
    Select,
    /// Removes notes, and rubs out ink.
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
    /// A drag painted a drawing, a long note, a run, a glide or several hits.
    Drew,
    /// A note or a drawing was touched and left as it was.
    Touched,
    /// Other notes are selected than before, or none.
    Selected,
    /// Notes or the backing were moved.
    Moved,
    /// A note's end was moved, or several were stretched.
    Resized,
    /// Notes or ink were removed.
    Erased,
}

pub(crate) enum Stroke {
    Sketching(Sketching),
    Painting(Painting),
    Gliding(Gliding),
    Chording(Chording),
    Drumming(Drumming),
    Holding(Holding),
    Carrying(Carrying),
    Lassoing(Lasso),
    Placing(Option<Placing>),
    Erasing(Erasing),
}

impl Stroke {
    /// The finger moves, but has not left the place of a tap yet.
    pub(crate) fn waver(&mut self, to: Point, grid: &Grid) {
        if let Self::Sketching(sketching) = self {
            sketching.trace(to, grid);
        }
    }

    pub(crate) fn drag(
        &mut self,
        to: Point,
        grid: &Grid,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        match self {
            Self::Sketching(sketching) => sketching.drag(to, grid, history),
            Self::Painting(painting) => painting.drag(to, grid, history),
            Self::Gliding(gliding) => gliding.drag(to, grid, history),
            Self::Chording(chording) => chording.drag(to, grid, history),
            Self::Drumming(drumming) => drumming.drag(to, grid, history),
            Self::Holding(holding) => holding.drag(to, grid, history),
            Self::Carrying(carrying) => carrying.drag(to, grid, history),
            Self::Erasing(erasing) => erasing.drag(to, grid, history),
            Self::Placing(placing) => placing
                .as_ref()
                .map_or(Ok(()), |it| it.drag(to.beat, history)),
            Self::Lassoing(lasso) => {
                lasso.drag(to);
                Ok(())
            }
        }
    }

    /// The finger leaves.
    pub(crate) fn finish(&self, grid: &Grid, history: &mut History) -> Result<(), OutOfRange> {
        match self {
            Self::Sketching(sketching) => sketching.finish(grid, history),
            _ => Ok(()),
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
            Self::Sketching(sketching) => sketching.set_loudness(loudness, is_first, history),
            Self::Painting(painting) => painting.set_loudness(loudness, is_first, history),
            Self::Gliding(gliding) => gliding.set_loudness(loudness, is_first, history),
            Self::Drumming(drumming) => drumming.set_loudness(loudness, is_first, history),
            _ => Ok(()),
        }
    }

    /// Whether it adds to the piece.
    pub(crate) fn paints(&self) -> bool {
        matches!(
            self,
            Self::Sketching(_)
                | Self::Painting(_)
                | Self::Gliding(_)
                | Self::Chording(_)
                | Self::Drumming(_)
        )
    }

    /// Whether it may go from the pitches into the drum lane and back.
    pub(crate) fn crosses_lanes(&self) -> bool {
        matches!(self, Self::Lassoing(_) | Self::Erasing(_))
    }

    /// For a glide that is being painted, the pitch and the loudness under the finger.
    pub(crate) fn glide_position(&self, grid: &Grid) -> Option<(Pitch, f64)> {
        match self {
            Self::Sketching(sketching) => sketching.glide_position(grid),
            Self::Gliding(gliding) => Some(gliding.sounding(grid)),
            _ => None,
        }
    }

    /// The id of the note under the finger.
    pub(crate) fn note_id(&self) -> Option<NoteId> {
        match self {
            Self::Sketching(sketching) => Some(sketching.note().0),
            Self::Painting(painting) => Some(painting.note()),
            Self::Gliding(gliding) => Some(gliding.note()),
            Self::Chording(chording) => Some(chording.lowest()),
            Self::Drumming(drumming) => Some(drumming.note()),
            Self::Holding(Holding { id, .. })
            | Self::Carrying(Carrying {
                grip: Grip::Item(Item::Note(id)),
                ..
            }) => Some(*id),
            _ => None,
        }
    }

    /// That note, which is the one to be heard.
    pub(crate) fn note<'a>(&'a self, notes: &'a Notes) -> Option<(NoteId, &'a Note, Tags)> {
        if let Self::Sketching(sketching) = self {
            return Some(sketching.note());
        }
        let id = self.note_id()?;
        notes.get_tagged(id).map(|(note, tags)| (id, note, tags))
    }

    pub(crate) fn outcome(&self, has_changed_anything: bool) -> Outcome {
        match (self, has_changed_anything) {
            (Self::Sketching(sketching), true) if sketching.is_a_tap() => Outcome::Added,
            (Self::Painting(painting), true) if painting.is_a_tap() => Outcome::Added,
            (Self::Gliding(gliding), true) if gliding.is_a_tap() => Outcome::Added,
            (Self::Drumming(drumming), true) if drumming.is_a_tap() => Outcome::Added,
            (
                Self::Sketching(_)
                | Self::Painting(_)
                | Self::Gliding(_)
                | Self::Chording(_)
                | Self::Drumming(_),
                true,
            ) => Outcome::Drew,
            (Self::Holding(holding), true) if holding.adds_if_tapped => Outcome::Added,
            (Self::Holding(holding), true) if holding.is_by_the_end => Outcome::Resized,
            (
                Self::Carrying(Carrying {
                    grip: Grip::Side | Grip::Top,
                    ..
                }),
                true,
            ) => Outcome::Resized,
            (Self::Holding(_) | Self::Carrying(_) | Self::Placing(_), true) => Outcome::Moved,
            (Self::Erasing(_), true) => Outcome::Erased,
            (
                Self::Carrying(Carrying {
                    grip: Grip::Item(Item::Drawing(_)),
                    ..
                })
                | Self::Holding(_),
                false,
            ) => Outcome::Touched,
            (Self::Sketching(sketching), false) if sketching.on_drawing.is_some() => {
                Outcome::Touched
            }
            (Self::Carrying(_) | Self::Lassoing(_), _) => Outcome::Selected,
            (_, false) => Outcome::Nothing,
        }
    }
}
