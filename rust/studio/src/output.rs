//! The engine, wired to a supervised speaker.

use std::io;
use std::path::PathBuf;
use std::sync::Arc;

use tonebrush_device::{DeviceError, Render, Status, Supervisor};
use tonebrush_synth::{Engine, SampleRate};

/// An engine that is heard whenever its speaker is open.
pub struct Output {
    supervisor: Supervisor,
    engine: Arc<Engine>,
}

impl Output {
    /// Starts closed. With `stand_in`, that WAV file takes the place of the system's speaker.
    pub fn new(stand_in: Option<PathBuf>) -> io::Result<Self> {
        let engine = Arc::new(Engine::new()?);
        let shared = engine.clone();
        let connect = move |rate| {
            let mut mixer = shared.connect(SampleRate::new(rate).map_err(DeviceError::new)?);
            Ok(Box::new(move |out: &mut [f32]| mixer.fill(out)) as Render)
        };
        Ok(Self {
            supervisor: Supervisor::spawn(tonebrush_device::speaker(stand_in), connect)?,
            engine,
        })
    }

    /// What makes the sound.
    pub fn engine(&self) -> &Arc<Engine> {
        &self.engine
    }

    /// Opens the speaker in the background.
    pub fn open(&self) {
        self.supervisor.open();
    }

    /// Pauses, and gives the speaker back to the system.
    pub fn close(&self) {
        self.engine.pause();
        self.supervisor.close();
    }

    /// Whether sound can be heard.
    pub fn status(&self) -> Status {
        self.supervisor.status()
    }
}
