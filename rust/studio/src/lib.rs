//! An open composition being painted, played and kept: all that the app does, without its screen.
//!
//! A [`Studio`] holds an [`Easel`] with the open piece, a shelf with the others, a stage for
//! sensors, and an [`Output`]. Places on the canvas are in beats and rows; pixels are the
//! caller's business.

mod autosave;
mod cabinet;
mod canvas;
mod deck;
mod easel;
mod editor;
mod error;
mod names;
mod output;
mod overview;
mod selection;
mod settings;
mod shelf;
mod stroke;
mod studio;

pub use canvas::{Legend, Mark, Point, Reach, RowLegend, ink_of};
pub use easel::{Aspect, BackingField, Control, Easel, Field, Label, Strip};
pub use editor::{Change, Knob};
pub use error::Error;
pub use output::Output;
pub use overview::{all_marks, extent, overview};
pub use settings::{RowNames, Switch};
pub use shelf::Card;
pub use stroke::{Outcome, Tool};
pub use studio::{
    Catalogue, Fit, Format, Imported, Kept, Offer, Progress, Question, SavedPreset, StageReport,
    State, Studio, Taping,
};
pub use tonebrush_device::Status as SpeakerStatus;
