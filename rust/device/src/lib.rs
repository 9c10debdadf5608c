//! The speaker, behind one trait, and a supervisor that keeps a stream open on it.
//!
//! The back ends are thin: each opens a stream and hands its buffers to a [`Callback`]. All that
//! can be tested without hardware lives outside them.

#[cfg(all(target_os = "android", not(feature = "oboe")))]
mod aaudio;
mod callback;
#[cfg(not(target_os = "android"))]
mod cpal;
mod file;
#[cfg(any(target_os = "android", test))]
mod latency;
#[cfg(all(target_os = "android", feature = "oboe"))]
mod oboe;
mod supervisor;

use std::path::PathBuf;

pub use callback::{Callback, LossSignal, Render};
pub use supervisor::{Status, Supervisor};

#[cfg(all(target_os = "android", not(feature = "oboe")))]
use crate::aaudio::AAudio as SystemSpeaker;
#[cfg(not(target_os = "android"))]
use crate::cpal::Cpal as SystemSpeaker;
#[cfg(all(target_os = "android", feature = "oboe"))]
use crate::oboe::Oboe as SystemSpeaker;

/// Why there is no sound, in the words of the back end.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct DeviceError(String);

impl DeviceError {
    /// Wraps any cause.
    pub fn new(cause: impl ToString) -> Self {
        Self(cause.to_string())
    }
}

/// Something that plays sound.
pub trait Speaker: Send {
    /// Opens a stream at the device's own rate, not yet started. Called on the supervisor's thread.
    fn open(&mut self, callback: Callback) -> Result<Box<dyn Stream>, DeviceError>;
}

/// An open stream. It lives on the supervisor's thread, and closes when it is dropped.
pub trait Stream {
    /// The frames a second that were granted.
    fn rate(&self) -> u32;

    /// Whether it has four channels: front left and right, then rear left and right. Otherwise it has two.
    fn has_four(&self) -> bool {
        false
    }

    /// Starts the callbacks.
    fn start(&mut self) -> Result<(), DeviceError>;

    /// Called many times a second, for upkeep that a callback may not do.
    fn tend(&mut self) {}
}

/// The system's speaker, or with a path, a WAV file that stands in for it in real time.
pub fn speaker(stand_in: Option<PathBuf>) -> Box<dyn Speaker> {
    match stand_in {
        Some(path) => Box::new(file::WavFile::at(path)),
        None => Box::new(SystemSpeaker::default()),
    }
}
