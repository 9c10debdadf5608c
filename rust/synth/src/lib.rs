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
mod levels;
pub mod making;
mod master;
mod orchestra;
mod recorded;
mod recording_cache;
mod released;
mod renderer;
mod samples;
mod scheduler;
mod sound;
mod soundscape;
mod string;
mod time;
mod tone;
mod track;
mod voice;

pub use additive::Envelope;
pub use engine::{Engine, LiveNote, Mixer, StreamTime};
pub use export::{Export, ExportSettings, Measurement, Mixdown, Stem, render_alone};
pub use font::{Font, FontError, PresetName};
pub use gesture::Gesture;
pub use instrument::{
    Articulation, Family, Ink, Instrument, PartInks, StringError, credits, ink_of,
};
pub use levels::Levels;
pub use orchestra::Orchestra;
pub use recorded::{Adsr, RecordingInfo};
pub use recording_cache::Recordings;
pub use released::{Climate, Grist, Weather};
pub use sound::{Length, Sound};
pub use soundscape::{
    Bounce, Fader, GrainSource, Layer, PLAYERS, PlayerParameters, SoundscapeParameters,
};
pub use string::Pluck;
pub use time::SampleRate;
pub use tonebrush_dsp::Speakers;
pub use track::Track;
