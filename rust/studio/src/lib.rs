//! An open composition being painted, played and kept: all that the app does, without its screen.
//!
//! A [`Studio`] holds an [`Easel`] with the open piece, a shelf with the others, a stage for
//! sensors, and an [`Output`]. Places on the canvas are in beats and rows; pixels are the
//! caller's business.

mod autosave;
mod canvas;
mod deck;
mod easel;
mod error;
mod output;
mod overview;
mod selection;
mod settings;
mod shelf;
mod stroke;
mod studio;

pub use canvas::{Legend, Mark, Point, Reach, RowLegend};
pub use easel::{Aspect, BackingField, Control, Easel, Field, Label, Strip};
pub use error::Error;
pub use output::Output;
pub use overview::{all_marks, extent, overview};
pub use settings::{RowNames, Switch};
pub use shelf::Card;
pub use stroke::{Outcome, Tool};
pub use studio::{Format, Kept, Progress, Question, StageReport, State, Studio};
pub use tonebrush_device::Status as SpeakerStatus;
