//! The engine, wired to a supervised speaker.

use std::io;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use tonebrush_device::{DeviceError, Render, Status, Supervisor, raise_thread_priority};
use tonebrush_synth::{Engine, SampleRate, Speakers};

use crate::sync::lock;

/// An engine that is heard whenever its speaker is open.
pub struct Output {
    supervisor: Supervisor,
    engine: Arc<Engine>,
    /// Whether four speakers are wanted, and whether the system has so many.
    four: Mutex<(bool, bool)>,
}

impl Output {
    /// Starts closed. With `stand_in`, that WAV file takes the place of the system's speaker.
    pub fn new(stand_in: Option<PathBuf>) -> io::Result<Self> {
        let engine = Arc::new(Engine::with_render_threads(raise_thread_priority)?);
        let shared = engine.clone();
        let connect = move |rate, has_four| {
            let speakers = if has_four {
                Speakers::Four
            } else {
                Speakers::Two
            };
            let mut mixer =
                shared.connect_to(speakers, SampleRate::new(rate).map_err(DeviceError::new)?);
            Ok(Box::new(move |out: &mut [f32]| mixer.fill(out)) as Render)
        };
        let supervisor = Supervisor::spawn(tonebrush_device::speaker(stand_in), connect)?;
        let shared = engine.clone();
        supervisor.on_timestamp(move |it| shared.set_timestamp(it.frame, it.heard_at));
        Ok(Self {
            supervisor,
            engine,
            four: Mutex::new((false, true)),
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

    /// Asks the device for so many speakers. One that has not got four plays on two.
    pub fn set_speakers(&self, speakers: Speakers) {
        self.choose_speakers(|(are_wanted, _)| *are_wanted = speakers == Speakers::Four);
    }

    /// Android opens four channels on any output, and drops those that it has no speaker for. So it must be told.
    pub fn set_offers_four(&self, does: bool) {
        self.choose_speakers(|(_, are_there)| *are_there = does);
    }

    fn choose_speakers(&self, change: impl FnOnce(&mut (bool, bool))) {
        let mut four = lock(&self.four);
        change(&mut four);
        self.supervisor.want_four(four.0 && four.1);
    }

    pub(crate) fn supervisor(&self) -> &Supervisor {
        &self.supervisor
    }

    /// Whether sound can be heard.
    pub fn status(&self) -> Status {
        self.supervisor.status()
    }
}
