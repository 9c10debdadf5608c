//! Decides what a finger has come down on, and so which stroke begins.

use tonebrush_score::{Beats, Composition, History, Note, NoteId, OutOfRange, Seconds, Tags};

use super::carrying::{Carrying, Grip};
use super::chording::Chording;
use super::drumming::Drumming;
use super::erasing::Erasing;
use super::gliding::Gliding;
use super::holding::{Holding, is_on_end};
use super::lasso::Lasso;
use super::painting::Painting;
use super::placing::Placing;
use super::sketching::Sketching;
use super::{CanvasTool, Stroke};
use crate::canvas::{self, Disc, Grid, Item, Point, Reach};
use crate::document::PartRef;
use crate::tools::selection::Selection;

/// How near to ink a finger must be to touch it, in reaches: with a brush, and with Select.
const INK_FOR_A_BRUSH: f64 = 0.3;
const INK_FOR_SELECT: f64 = 0.75;
/// The handle at the end of a selected note reaches this far along its row, in reaches.
const HANDLE: f64 = 0.75;

/// Where a stroke begins, and with what.
pub(crate) struct Press<'a> {
    pub at: Point,
    pub reach: Reach,
    pub tool: CanvasTool,
    /// See [`crate::Contact::seam`].
    pub seam: [f64; 2],
    /// Whether a selected note takes a whole touch target, and any note is resized by its end.
    pub is_generous: bool,
    /// The note that a tap has added a moment ago.
    pub just_added: Option<NoteId>,
    /// What it paints in.
    pub part: &'a PartRef,
    /// Whether new ink glides.
    pub glides: bool,
    pub selected: &'a Selection,
    /// The length of the whole of the backing's recording.
    pub recording: Seconds,
}

impl Press<'_> {
    /// The stroke that moves, selects or erases what is there, unless the finger is to paint.
    pub(crate) fn take_hold(
        &self,
        grid: &Grid,
        history: &mut History,
    ) -> Result<Option<Stroke>, OutOfRange> {
        let (&Self { at, reach, .. }, piece) = (self, history.composition());
        Ok(match self.tool {
            CanvasTool::Erase => Some(Stroke::Erasing(Erasing::begin(at, reach, grid, history)?)),
            CanvasTool::Backing => Some(Stroke::Placing(Placing::begin(
                at.beat,
                reach,
                piece,
                self.recording,
            ))),
            CanvasTool::FingerPaint | CanvasTool::Chord => None,
            CanvasTool::Select => self
                .carry_selection(piece, grid)
                .or_else(|| self.hold_note(piece, grid))
                .or_else(|| self.carry_drawing(piece, grid))
                .or_else(|| Some(Stroke::Lassoing(Lasso::new(at, reach, self.seam)))),
            CanvasTool::Draw | CanvasTool::Notes | CanvasTool::Glide => self
                .carry_selection(piece, grid)
                .or_else(|| self.hold_note(piece, grid)),
        })
    }

    /// The stroke of a brush that holds nothing.
    pub(crate) fn paint(&self, grid: &Grid, history: &mut History) -> Result<Stroke, OutOfRange> {
        let (at, piece) = (self.at, history.composition());
        if canvas::is_in_lane(at.row) {
            return Drumming::begin(at, self.part, grid, history).map(Stroke::Drumming);
        }
        match self.tool {
            CanvasTool::Draw | CanvasTool::FingerPaint => {
                let touched = Disc::new(at, self.reach, INK_FOR_A_BRUSH)
                    .drawings(piece, |note, tags| self.can_hit(piece, grid, note, tags))
                    .last()
                    .filter(|_| self.tool == CanvasTool::Draw);
                Sketching::begin(self, touched.map(|it| it.0), grid, history).map(Stroke::Sketching)
            }
            CanvasTool::Glide => Gliding::begin(at, self.part, grid, history).map(Stroke::Gliding),
            CanvasTool::Chord => {
                Chording::begin(at, self.part, grid, history).map(Stroke::Chording)
            }
            _ => Painting::begin(at, self.part, grid, history).map(Stroke::Painting),
        }
    }

    /// A brush reaches its own part even while that is silenced, or it would pile notes up unseen.
    /// Without a lane drums and pitches share the rows, so a brush of one kind paints over notes of the other.
    fn can_hit(&self, piece: &Composition, grid: &Grid, note: &Note, tags: Tags) -> bool {
        if self.tool == CanvasTool::Select {
            return canvas::is_in_reach(piece, note, tags);
        }
        let is_own =
            note.instrument == self.part.instrument && canvas::is_editable(piece, note, tags);
        grid.is_drum(note) == grid.is_kit(&self.part.instrument)
            && (is_own || canvas::is_in_reach(piece, note, tags))
    }

    fn note_under(
        &self,
        piece: &Composition,
        grid: &Grid,
        counts: impl Fn(&Note, Tags) -> bool,
    ) -> Option<NoteId> {
        canvas::note_at(piece, grid, self.at, self.reach, 0.0, counts)
    }

    fn drawing_under(&self, piece: &Composition) -> Option<Item> {
        let disc = Disc::new(self.at, self.reach, INK_FOR_SELECT);
        let drawings = disc.drawings(piece, |note, tags| canvas::is_in_reach(piece, note, tags));
        drawings.last().map(|(id, _)| Item::Drawing(id))
    }

    fn carry_selection(&self, piece: &Composition, grid: &Grid) -> Option<Stroke> {
        let [from, to] = self
            .selected
            .corners()
            .filter(|_| self.selected.only_note().is_none())?;
        let is_selecting = self.tool == CanvasTool::Select;
        let note = self.note_under(piece, grid, |note, tags| {
            canvas::is_in_reach(piece, note, tags)
        });
        let hit = note
            .map(Item::Note)
            .or_else(|| self.drawing_under(piece).filter(|_| is_selecting));

        // The handles stand outside the box, where they take nothing from what is in it.
        let spans_both = canvas::is_in_lane(from.row) != canvas::is_in_lane(to.row);
        let side = Point {
            beat: to.beat + Beats(self.reach.beats / 2.0),
            row: if spans_both {
                to.row
            } else {
                (from.row + to.row) / 2.0
            },
        };
        let top = Point {
            beat: Beats((from.beat + to.beat).0 / 2.0),
            row: to.row + 0.5 + self.reach.rows / 4.0,
        };
        let is_on = |handle: Point| {
            (is_selecting || self.is_generous) && self.reach.between(handle, self.at) <= 1.0
        };
        let is_inside = (from.beat..to.beat).contains(&self.at.beat)
            && (from.row - 0.5..to.row + 0.5).contains(&self.at.row);

        let is_short_of_handles = (self.at.beat - to.beat).0 < self.reach.beats / 4.0
            && self.at.row - to.row < self.reach.rows / 3.0;

        let grip = match hit {
            Some(item @ Item::Note(_)) if self.selected.contains(item) => Grip::Item(item),
            Some(item) if self.selected.contains(item) && is_short_of_handles => Grip::Item(item),
            _ if is_on(side) => Grip::Side,
            _ if is_on(top) && self.selected.last_drawing().is_some() => Grip::Top,
            Some(item) if self.selected.contains(item) => Grip::Item(item),
            None if is_inside && is_selecting => Grip::Box,
            _ => return None,
        };
        Some(Stroke::Carrying(Carrying::new(
            self.selected.group(piece, grid)?,
            grip,
            self.at,
        )))
    }

    fn carry_drawing(&self, piece: &Composition, grid: &Grid) -> Option<Stroke> {
        let item = self.drawing_under(piece)?;
        let group = Selection::of([item], piece, grid).group(piece, grid)?;
        Some(Stroke::Carrying(Carrying::new(
            group,
            Grip::Item(item),
            self.at,
        )))
    }

    /// Rows are narrower than a fingertip. So that a note can be added right beside another, only what is drawn of a note counts.
    fn hold_note(&self, piece: &Composition, grid: &Grid) -> Option<Stroke> {
        let &Self { at, reach, .. } = self;
        let with_note = |id: NoteId| Some((id, piece.notes.get_tagged(id)?));
        let selected = self.selected.only_note().and_then(with_note);
        let selected = selected.filter(|&(_, (note, tags))| self.can_hit(piece, grid, note, tags));
        let direct = self.note_under(piece, grid, |note, tags| {
            self.can_hit(piece, grid, note, tags)
        });

        let is_roomy = self.is_generous || self.tool == CanvasTool::Select;
        let (along, up) = if is_roomy {
            (reach.beats, reach.rows)
        } else {
            (HANDLE * reach.beats, (reach.rows / 2.0).max(0.5))
        };
        let by_handle = selected.filter(|(_, (note, _))| {
            !canvas::is_in_lane(at.row)
                && is_on_end(note, at, along)
                && (grid.point_at(note, 1.0).row - at.row).abs() <= up
        });
        let nearby = selected.filter(|(_, (note, _))| {
            is_roomy && canvas::distance(note, grid, at, reach, 1.0).is_some()
        });

        let (id, (note, _)) = by_handle.or_else(|| with_note(direct?)).or(nearby)?;
        let mut holding = Holding::new(id, note, at);
        holding.is_by_the_end =
            by_handle.is_some() || (self.is_generous && is_on_end(note, at, reach.beats / 2.0));
        // Someone who taps quickly along a row means a note for each tap, though each lands on the tail of the last.
        let is_on_fresh_tail =
            self.just_added == Some(id) && at.beat >= note.start + grid.cell().max(grid.shortest());
        holding.adds_if_tapped = !is_roomy && (direct.is_none() || is_on_fresh_tail);
        Some(Stroke::Holding(holding))
    }
}
