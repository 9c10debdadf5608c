//! The Select tool on empty canvas. A straight drag spans a box, and a curved one is a lasso.

use tonebrush_score::{Note, NoteId, Notes};

use crate::canvas::{Grid, Point, Reach, corners_of};

/// A path is straight if it is no more than this many times as long as the way between its ends.
const STRAIGHT: f64 = 1.15;
/// Points closer than this many reaches add only the tremble of the hand.
const FINEST: f64 = 0.25;
/// A note is caught by its middle, or by its head, which lies this many beats into it.
const HEAD: f64 = 0.125;

pub(crate) struct Lasso {
    reach: Reach,
    path: Vec<Point>,
    length: f64,
    /// The corners of the box, while the path is straight.
    frame: Option<[Point; 4]>,
}

impl Lasso {
    pub(super) fn new(at: Point, reach: Reach) -> Self {
        Self {
            reach,
            path: vec![at],
            length: 0.0,
            frame: None,
        }
    }

    pub(super) fn drag(&mut self, to: Point) {
        let (first, last) = (self.path[0], self.path[self.path.len() - 1]);
        let step = self.reach.between(last, to);
        let is_straight = self.length + step <= STRAIGHT * self.reach.between(first, to);
        if step >= FINEST {
            self.path.push(to);
            self.length += step;
        }

        // A box takes in the whole of each row that it touches, so a level drag catches one row.
        let (low, high) = (
            first.row.min(to.row).round() - 0.5,
            first.row.max(to.row).round() + 0.5,
        );
        let corners = [
            (first.beat, low),
            (to.beat, low),
            (to.beat, high),
            (first.beat, high),
        ];
        self.frame = is_straight.then(|| corners.map(|(beat, row)| Point { beat, row }));
    }

    /// The corners of what it encloses.
    pub(crate) fn outline(&self) -> &[Point] {
        self.frame.as_ref().map_or(&self.path, |frame| frame)
    }

    pub(crate) fn caught(&self, notes: &Notes, grid: &Grid) -> Vec<NoteId> {
        let [from, to] = corners_of(self.outline().iter().copied()).unwrap_or_default();
        let is_caught = |note: &Note| {
            let shares = [(HEAD / note.length.0).min(0.5), 0.5];
            shares
                .iter()
                .any(|&share| self.encloses(grid.point_at(note, share)))
        };
        let near = notes.sounding_in(from.beat..to.beat);
        near.filter(|(_, note)| is_caught(note))
            .map(|(id, _)| id)
            .collect()
    }

    /// By the winding number, so that a lasso that goes round more than once loses nothing.
    fn encloses(&self, point: Point) -> bool {
        let outline = self.outline();
        let sides = outline.iter().zip(outline.iter().cycle().skip(1));
        let crossing = |(from, to): (&Point, &Point)| {
            let beat = from.beat.0
                + (to.beat - from.beat).0 * (point.row - from.row) / (to.row - from.row);
            let turn = i32::from(to.row > point.row) - i32::from(from.row > point.row);
            if beat > point.beat.0 { turn } else { 0 }
        };
        sides.map(crossing).sum::<i32>() != 0
    }
}
