//! Where notes lie on the canvas, and what a finger has hit.

mod grid;
mod hit;
mod legend;
mod mark;
mod point;

pub(crate) use self::grid::{Grid, next_step, with_pitch};
pub(crate) use self::hit::{distance, note_at};
pub use self::legend::{Legend, RowLegend};
pub use self::mark::Mark;
pub(crate) use self::point::corners_of;
pub use self::point::{Point, Reach};
