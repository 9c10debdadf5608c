//! Recordings: where their samples are, and how those are decoded into memory.

mod clip;
mod recording;

pub use self::clip::RecordingInfo;
pub(crate) use self::clip::{BUNDLED, Clip};
pub(crate) use self::recording::Recording;
