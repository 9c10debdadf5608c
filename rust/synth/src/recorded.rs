//! Recordings: where their samples are, and how those are decoded into memory.

mod clip;
mod recording;
mod tail;

pub use self::clip::RecordingInfo;
pub(crate) use self::clip::{BUNDLED, Clip};
pub(crate) use self::recording::Recording;
pub(crate) use self::tail::Tail;
