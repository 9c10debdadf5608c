//! Where notes and drawings lie on the canvas, and what a finger has hit.

mod grid;
mod hit;
mod lane;
mod legend;
mod mark;
mod point;
mod shape;

pub(crate) use self::grid::{Grid, is_plain, next_step, with_pitch};
pub(crate) use self::hit::{
    Disc, Item, distance, is_editable, is_in_reach, is_of_band, note_at, part_of,
};
pub use self::lane::LOWEST_DRUM_ROW;
pub(crate) use self::lane::{Lane, is_in_lane, key_of as drum_key_of};
pub use self::legend::{Legend, RowLegend};
pub use self::mark::Mark;
pub(crate) use self::point::corners_of;
pub use self::point::{Point, Reach};
pub use self::shape::{Shape, ShapeKind, Window};
