//! The speaker, behind one trait, and a supervisor that keeps a stream open on it.
//!
//! The back ends are thin: each opens a stream and hands its buffers to a [`Callback`]. All that
//! can be tested without hardware lives outside them.

#[cfg(all(target_os = "android", not(feature = "oboe")))]
mod aaudio;
mod backend;
mod callback;
#[cfg(not(target_os = "android"))]
mod cpal;
mod file;
#[cfg(any(target_os = "android", test))]
mod latency;
#[cfg(all(target_os = "android", feature = "oboe"))]
mod oboe;
mod priority;
#[cfg(any(all(target_os = "android", not(feature = "oboe")), test))]
mod registry;
mod supervisor;
mod timestamp;

use std::path::PathBuf;

pub use backend::{DeviceError, Speaker, Stream, StreamDetails};
pub use callback::{Callback, LossSignal, Render};
pub use priority::raise_thread_priority;
pub use supervisor::{Status, Supervisor};
pub use timestamp::Timestamp;

#[cfg(all(target_os = "android", not(feature = "oboe")))]
use crate::aaudio::AAudio as SystemSpeaker;
#[cfg(not(target_os = "android"))]
use crate::cpal::Cpal as SystemSpeaker;
#[cfg(all(target_os = "android", feature = "oboe"))]
use crate::oboe::Oboe as SystemSpeaker;

/// The system's speaker, or with a path, a WAV file that stands in for it in real time.
pub fn speaker(stand_in: Option<PathBuf>) -> Box<dyn Speaker> {
    match stand_in {
        Some(path) => Box::new(file::WavFile::at(path)),
        None => Box::new(SystemSpeaker::default()),
    }
}
