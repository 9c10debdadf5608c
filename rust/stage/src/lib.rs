//! Music from a body.
//!
//! A [`Scene`] turns a source's features into cues, and a [`Take`] keeps them as notes. Scenes read
//! no clock, so [`sonify`] gives from a recording what a [`Stage`] plays live. Times are in seconds.

mod cue;
mod scene;
mod sonify;
mod stage;
mod take;

pub use scene::{Means, Scene, Unsuited};
pub use sonify::{SonifyError, SonifySettings, sonify};
pub use stage::{
    MAX_PLAYERS, Memory, Notice, Origin, PlayerId, PlayerState, Recording, Stage, StageError,
    StageState, Status, Vitals,
};
pub use take::{Played, Take};
