//! The Select tool on empty canvas. A straight drag spans a box, and a curved one is a lasso.

use tonebrush_score::{Composition, Drawing, Note};

use crate::canvas::{self, Grid, Item, Point, Reach, corners_of};

/// A path is straight if it is no more than this many times as long as the way between its ends.
const STRAIGHT: f64 = 1.15;
/// Points closer than this many reaches add only the tremble of the hand.
const FINEST: f64 = 0.25;
/// A note is caught by its middle, or by its head, which lies this many beats into it.
const HEAD: f64 = 0.125;

pub(crate) struct Lasso {
    reach: Reach,
    /// The lowest row of pitch that is in sight. The path counts the drum lane as lying right below it.
    lowest_row: f64,
    /// The row that stands for the top of the lane.
    top_of_lane: f64,
    path: Vec<Point>,
    length: f64,
    /// The corners of the box, while the path is straight.
    frame: Option<[Point; 4]>,
}

impl Lasso {
    pub(super) fn new(at: Point, reach: Reach, [lowest_row, top_of_lane]: [f64; 2]) -> Self {
        let mut lasso = Self {
            reach,
            lowest_row,
            top_of_lane,
            path: Vec::new(),
            length: 0.0,
            frame: None,
        };
        lasso.path.push(lasso.as_seen(at));
        lasso
    }

    pub(super) fn drag(&mut self, to: Point) {
        let to = self.as_seen(to);
        let (first, last) = (self.path[0], self.path[self.path.len() - 1]);
        let step = self.reach.between(last, to);
        let is_straight = self.length + step <= STRAIGHT * self.reach.between(first, to);
        if step >= FINEST {
            self.path.push(to);
            self.length += step;
        }

        // A box takes in the whole of each row that it touches, so a level drag catches one row.
        let edge = |row: f64, side: f64| {
            let row = self.on_canvas(Point { row, ..to }).row.round() + side;
            self.as_seen(Point { row, ..to }).row
        };
        let (low, high) = (
            edge(first.row.min(to.row), -0.5),
            edge(first.row.max(to.row), 0.5),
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

    /// The notes and drawings in it that are in sight and in reach. A drawing is caught by half of its corners.
    pub(crate) fn caught(&self, piece: &Composition, grid: &Grid) -> Vec<Item> {
        let [from, to] = corners_of(self.outline().iter().copied()).unwrap_or_default();
        let holds = |point: Point| {
            let is_in_sight = match canvas::is_in_lane(point.row) {
                true => point.row <= self.top_of_lane,
                false => point.row >= self.lowest_row - 0.5,
            };
            is_in_sight && self.encloses(self.as_seen(point))
        };
        let holds_note = |note: &Note| {
            let shares = [(HEAD / note.length.0).min(0.5), 0.5];
            shares
                .iter()
                .any(|&share| holds(grid.point_at(note, share)))
        };
        let holds_drawing = |drawing: &Drawing| {
            let path = drawing.path(grid.scale);
            2 * path.clone().filter(|&point| holds(point.into())).count() >= path.len()
        };

        let notes = piece.notes.tagged_sounding_in(from.beat..to.beat);
        let notes = notes
            .filter(|it| it.2.drawing.is_none() && holds_note(it.1))
            .map(|it| Item::Note(it.0));
        let drawings = piece.notes.drawings_in(from.beat..to.beat);
        let drawings = drawings
            .filter(|it| holds_drawing(it.1))
            .map(|it| Item::Drawing(it.0));
        let is_in_reach = |item: &Item| {
            item.first_note(piece)
                .is_some_and(|(_, note, tags)| canvas::is_in_reach(piece, note, tags))
        };
        notes.chain(drawings).filter(is_in_reach).collect()
    }

    /// The point of the canvas that a corner of [`Self::outline`] stands for.
    pub(crate) fn on_canvas(&self, corner: Point) -> Point {
        match corner.row < self.lowest_row {
            true => Point {
                row: corner.row - self.lowest_row + self.top_of_lane,
                ..corner
            },
            false => corner,
        }
    }

    /// The inverse of [`Self::on_canvas`].
    fn as_seen(&self, point: Point) -> Point {
        match canvas::is_in_lane(point.row) {
            true => Point {
                row: point.row - self.top_of_lane + self.lowest_row,
                ..point
            },
            false => point,
        }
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
