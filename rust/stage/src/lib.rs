//! Music from a body.
//!
//! A [`Preset`] routes a source's features to a [`Scene`], which turns them into cues, and a [`Take`] keeps them as notes. Scenes read
//! no clock, so [`sonify`] gives from a recording what a [`Stage`] plays live. Times are in seconds.

mod cue;
mod preset;
mod router;
mod scene;
mod sonify;
mod stage;
mod take;

pub use preset::{Curve, Parameter, Preset, PresetError, Route};
pub use scene::{Means, Scene, Unsuited};
pub use sonify::{SonifyError, SonifySettings, sonify, sonify_wind};
pub use stage::{
    Adjustments, Knobs, MAX_PLAYERS, Memory, Notice, Origin, PlayerId, PlayerState, Recording,
    Stage, StageError, StageState, Status, Vane, Vitals,
};
pub use take::{Played, Take, TakenSound};
