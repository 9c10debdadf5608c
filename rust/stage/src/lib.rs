//! Music from a body.
//!
//! A [`Preset`] routes a source's features to one of the [`scenes`], which turns them into cues, and a [`Take`] keeps them as
//! notes. Scenes read no clock, so [`sonify`] gives from a recording what a [`Stage`] plays live. Times are in seconds.

mod cue;
mod effort;
mod error;
mod music;
mod parameter;
mod preset;
mod quantiser;
mod released;
mod route;
mod router;
mod scene;
mod slot;
mod sonify;
mod stage;
mod sync;
mod take;

pub use error::StageError;
pub use music::Music;
pub use parameter::Parameter;
pub use preset::{Preset, PresetError};
pub use released::{PlayerState, Scene, StageState};
pub use route::{Curve, Route};
pub use scene::{Input, Means, PieceUse, SceneInfo, Unsuited, scenes, usual_instrument};
pub use slot::MAX_PLAYERS;
pub use sonify::{SonifyError, SonifySettings, sonify, sonify_in, sonify_wind};
pub use stage::{
    Adjustments, Knobs, Memory, NearbyStrap, Notice, Origin, OscState, PlayerId, PlayerView,
    Recording, Stage, StageView, Status, Vane, Vitals,
};
pub use take::{Played, Take, TakenSound};
