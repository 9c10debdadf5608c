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
mod press;
mod profile;
mod quantiser;
mod released;
mod role;
mod route;
mod router;
mod scene;
mod slot;
mod sonify;
mod stage;
mod sync;
mod take;
mod timebase;

pub use effort::Assistance;
pub use error::StageError;
pub use music::Music;
pub use parameter::Parameter;
pub use preset::{Preset, PresetError};
pub use profile::{Choices, Sitting};
pub use released::{PlayerState, Scene, StageState};
pub use route::{Curve, Route};
pub use scene::{
    Face, Input, Means, PieceUse, Preview, SceneInfo, Unsuited, scenes, usual_instrument,
};
pub use slot::{MAX_ON_STAGE, MAX_PLAYERS};
pub use sonify::{SonifyError, SonifySettings, sonify, sonify_in, sonify_wind};
pub use stage::{
    Adjustments, BarView, Knobs, Memory, NearbyStrap, Notice, Options, Origin, OscState, PlayerId,
    PlayerView, ProfileView, Recording, SourceKind, Stage, StageView, Status, Vane, Verdict,
    Vitals,
};
pub use take::{Played, Take, TakenSound};
