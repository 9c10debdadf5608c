//! Turns notes into sound.
//!
//! An [`Instrument`] makes a voice for each [`Sound`]. One renderer runs the voices of a
//! composition, for the speaker ([`Engine`]) and for files ([`Export`]) alike.

mod additive;
pub mod audio_file;
mod engine;
mod export;
mod fm;
mod font;
mod gesture;
mod instrument;
mod kit;
pub mod making;
mod master;
mod orchestra;
mod pad;
mod recorded;
mod released;
mod renderer;
mod scheduler;
mod sound;
mod soundscape;
mod string;
mod time;
mod track;
mod voice;
mod wind;

pub use additive::Envelope;
pub use engine::{Engine, LiveNote, Mixer};
pub use export::{Export, ExportSettings, render_alone};
pub use font::{Font, FontError, PresetName};
pub use gesture::Gesture;
pub use instrument::{Articulation, Family, Ink, Instrument, StringError, credits, ink_of};
pub use orchestra::Orchestra;
pub use recorded::{RecordingInfo, Recordings};
pub use sound::{Length, Sound};
pub use soundscape::{Bounce, Climate, Fader, Grist, Layer, PLAYERS, Weather};
pub use string::Pluck;
pub use time::SampleRate;
pub use tonebrush_dsp::Speakers;
pub use track::Track;
