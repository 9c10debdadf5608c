//! The Draw brush: ink that stays wherever the finger goes.
//!
//! The ink is the stroke's own until the finger leaves. Only then does it become a drawing of the piece.

use tonebrush_score::{
    Beats, Draft, Drawing, DrawingId, Edit, History, InkPoint, Note, NoteId, OutOfRange, Pitch,
    Range, Tags,
};

use super::Press;
use super::painting::{apply_loudness, tapped};
use crate::canvas::{Grid, Point, Reach};

/// The ink strays from the finger by no more than so many reaches, which is less than a pixel.
const TOLERANCE: f64 = 0.0125;
/// The same for its loudness.
const LOUDNESS_TOLERANCE: f64 = 0.03;
/// A straight stretch stands for no more touches than this, which bounds the work of checking it.
const LONGEST_STRETCH: usize = 256;

pub(crate) struct Sketching {
    /// What is heard under the finger. While the touch is a tap on empty canvas, it is in the piece too.
    id: NoteId,
    note: Note,
    tags: Tags,
    /// The drawing that the finger came down on. A tap there adds no note.
    pub on_drawing: Option<DrawingId>,
    glides: bool,
    reach: Reach,
    is_a_tap: bool,
    corners: Vec<InkPoint>,
    /// Where the finger has been since the last corner. It is all within the tolerance of one straight line.
    stretch: Vec<InkPoint>,
    loudness: f64,
}

impl Sketching {
    pub(super) fn begin(
        press: &Press,
        on_drawing: Option<DrawingId>,
        grid: &Grid,
        history: &mut History,
    ) -> Result<Self, OutOfRange> {
        let (id, note) = match on_drawing {
            None => super::painting::tap_at(press.at, press.part, grid, history)?,
            Some(_) => {
                let piece = history.composition();
                (
                    NoteId(u64::MAX),
                    tapped(press.at, &press.part.instrument, grid, piece),
                )
            }
        };
        Ok(Self {
            id,
            tags: Tags::of_part(press.part.tag),
            on_drawing,
            glides: press.glides,
            reach: press.reach,
            is_a_tap: true,
            corners: vec![on_canvas(press.at, note.loudness, grid)],
            stretch: Vec::new(),
            loudness: note.loudness,
            note,
        })
    }

    /// The note that is heard under the finger.
    pub(crate) fn note(&self) -> (NoteId, &Note, Tags) {
        (self.id, &self.note, self.tags)
    }

    pub(crate) fn is_a_tap(&self) -> bool {
        self.is_a_tap
    }

    /// Where the finger is.
    pub(crate) fn tip(&self) -> InkPoint {
        *self
            .stretch
            .last()
            .unwrap_or(&self.corners[self.corners.len() - 1])
    }

    /// The corners of the ink so far.
    pub(crate) fn path(&self) -> Vec<InkPoint> {
        self.corners
            .iter()
            .chain(self.stretch.last())
            .copied()
            .collect()
    }

    /// For ink that glides, the pitch and the loudness under the finger.
    pub(super) fn glide_position(&self, grid: &Grid) -> Option<(Pitch, f64)> {
        let pitch = Pitch(Range::KEY.clamp(grid.scale.pitch_at(self.tip().row).0));
        (self.glides && !self.is_a_tap).then_some((pitch, self.loudness))
    }

    pub(super) fn set_loudness(
        &mut self,
        loudness: f64,
        is_first: bool,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        self.loudness = loudness;
        if is_first {
            self.corners[0].loudness = loudness;
        }
        if self.is_a_tap && self.on_drawing.is_none() {
            return apply_loudness(self.id, &mut self.note, loudness, is_first, history);
        }
        self.note.loudness = loudness;
        Ok(())
    }

    /// Follows a finger that has not gone far enough yet to be more than a tap.
    pub(super) fn trace(&mut self, to: Point, grid: &Grid) {
        let (point, corner) = (
            on_canvas(to, self.loudness, grid),
            self.corners[self.corners.len() - 1],
        );
        let is_full = self.corners.len() + 1 >= Drawing::POINTS.high as usize;
        if is_full || self.reach.between(self.tip().into(), point.into()) < TOLERANCE {
            return;
        }

        let is_straight = self.stretch.len() < LONGEST_STRETCH
            && self
                .stretch
                .iter()
                .all(|&it| is_on_line(it, [corner, point], self.reach));
        if !is_straight {
            self.corners.push(self.tip());
            self.stretch.clear();
        }
        self.stretch.push(point);
    }

    pub(super) fn drag(
        &mut self,
        to: Point,
        grid: &Grid,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        self.trace(to, grid);
        if self.is_a_tap && !self.stretch.is_empty() {
            self.is_a_tap = false;
            if self.on_drawing.is_none() {
                history.apply(Edit::Note(self.id, None))?;
            }
        }
        if !self.glides {
            let tip = self.tip();
            let here = Note {
                start: tip.beat,
                ..grid.on_row(&self.note, tip.row.round())
            };
            self.note = grid.in_key(here, history.composition());
        }
        Ok(())
    }

    /// Adds the ink to the piece.
    pub(super) fn finish(&self, grid: &Grid, history: &mut History) -> Result<(), OutOfRange> {
        if self.is_a_tap {
            return Ok(());
        }
        let drawing = Drawing::new(self.path(), grid.scale)
            .gliding(self.glides)
            .snapped_to(if grid.snaps { grid.cells_per_beat } else { 0 });
        let mut draft = Draft::new(history.composition());
        draft.add_drawing(drawing, &self.note.instrument, self.tags.part);
        history.perform_all(draft.finish())
    }
}

fn on_canvas(at: Point, loudness: f64, grid: &Grid) -> InkPoint {
    let row = at.row.clamp(grid.rows.start() - 0.5, grid.rows.end() + 0.5);
    InkPoint::new(at.beat.max(Beats(0.0)), row, loudness)
}

/// Whether `point` is within the tolerances of the straight stretch between two others.
fn is_on_line(point: InkPoint, [from, to]: [InkPoint; 2], reach: Reach) -> bool {
    let in_reaches = |it: InkPoint| {
        (
            (it.beat - from.beat).0 / reach.beats,
            (it.row - from.row) / reach.rows,
        )
    };
    let ((x, y), (dx, dy)) = (in_reaches(point), in_reaches(to));
    let share = (x * dx + y * dy) / (dx * dx + dy * dy).max(f64::MIN_POSITIVE);
    let nearest = from.towards(to, share.clamp(0.0, 1.0));
    reach.between(nearest.into(), point.into()) <= TOLERANCE
        && (nearest.loudness - point.loudness).abs() <= LOUDNESS_TOLERANCE
}
