//! Places and distances on the canvas, in beats and rows.

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_score::{Beats, InkPoint};

/// A place on the canvas.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, JsonSchema)]
pub struct Point {
    /// From the start of the piece.
    pub beat: Beats,
    /// Upwards; a whole number is the middle of a row.
    pub row: f64,
}

impl From<InkPoint> for Point {
    fn from(point: InkPoint) -> Self {
        Self {
            beat: point.beat,
            row: point.row,
        }
    }
}

/// Half the size of a touch target at the present zoom.
#[derive(Clone, Copy, Debug)]
pub struct Reach {
    /// Across.
    pub beats: f64,
    /// Up.
    pub rows: f64,
}

impl Reach {
    /// How many reaches lie between two points.
    pub(crate) fn between(self, from: Point, to: Point) -> f64 {
        ((to.beat - from.beat).0 / self.beats).hypot((to.row - from.row) / self.rows)
    }
}

/// The earliest and lowest corner of a box around `points`, and the latest and highest.
pub(crate) fn corners_of(points: impl IntoIterator<Item = Point>) -> Option<[Point; 2]> {
    let widen = |[from, to]: [Point; 2], [point, _]: [Point; 2]| {
        [
            Point {
                beat: from.beat.min(point.beat),
                row: from.row.min(point.row),
            },
            Point {
                beat: to.beat.max(point.beat),
                row: to.row.max(point.row),
            },
        ]
    };
    points.into_iter().map(|point| [point; 2]).reduce(widen)
}
