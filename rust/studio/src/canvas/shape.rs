//! What a frame of the canvas is made of.

use tonebrush_score::Beats;

use super::mark::Mark;
use super::point::Point;

/// The part of the canvas that is in sight.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Window {
    /// Its earliest and lowest corner. The drum lane is in sight whatever its rows are.
    pub from: Point,
    /// The opposite corner.
    pub to: Point,
    /// The smallest step in time that can be seen.
    pub finest_beats: Beats,
    /// The smallest step between rows that can be seen.
    pub finest_rows: f64,
}

impl Window {
    /// The window between two corners, drawn at so many dots across and up.
    pub fn new(from: Point, to: Point, [across, up]: [f64; 2]) -> Self {
        Self {
            from,
            to,
            finest_beats: Beats((to.beat - from.beat).0 / across.max(1.0)),
            finest_rows: (to.row - from.row) / up.max(1.0),
        }
    }
}

/// How a [`Shape`] is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ShapeKind {
    /// A note. If corners follow it, it runs along them.
    #[default]
    Note,
    /// A drum in the lane. Its name is its General MIDI key.
    Hit,
    /// Ink along the corners that follow it.
    Drawing,
    /// A place where the ink of a drawing is being heard.
    Crossing,
}

/// One thing to draw, or a corner of the thing before it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Shape {
    /// Where it is, and how it stands.
    pub mark: Mark,
    /// What it is.
    pub kind: ShapeKind,
    /// The number of its colour.
    pub ink: usize,
}

impl Shape {
    /// A note in the colour with the number `ink`.
    pub fn note(mark: Mark, ink: usize) -> Self {
        Self {
            mark,
            kind: ShapeKind::Note,
            ink,
        }
    }

    /// One of its corners.
    pub(crate) fn corner(self, at: Point, loudness: f64) -> Self {
        let mark = Mark {
            at,
            loudness,
            is_corner: true,
            ..self.mark
        };
        Self { mark, ..self }
    }
}
