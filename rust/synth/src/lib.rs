//! Turns notes into sound.
//!
//! An [`Instrument`] makes a voice for each [`Sound`]. One renderer runs the voices of a
//! composition, for the speaker ([`Engine`]) and for files ([`Export`]) alike.

mod additive;
pub mod audio_file;
mod engine;
mod export;
mod fm;
mod gesture;
mod instrument;
mod kit;
mod master;
mod recorded;
mod renderer;
mod scheduler;
mod sound;
mod string;
mod time;
mod track;
mod voice;

pub use additive::Envelope;
pub use engine::{Engine, LiveNote, Mixer};
pub use export::{Export, ExportSettings, render_alone};
pub use gesture::Gesture;
pub use instrument::{Articulation, Family, Instrument, StringError};
pub use recorded::{RecordingInfo, Recordings};
pub use sound::{Length, Sound};
pub use string::{Body, Harmonic, Pluck, StringModel, StringNote};
pub use time::SampleRate;
pub use track::Track;
