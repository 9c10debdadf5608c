//! Live play: up to four sources, one scene, and the take that is being recorded.
//!
//! | Thread | Does |
//! | --- | --- |
//! | radio | decodes a packet, follows its features and starts its notes, all in one go |
//! | osc | does the same for a message from another program |
//! | stage | every few milliseconds: plays recordings and rhythms, and ends the notes of a silent source |
//! | any, through [`Stage`] | chooses, asks how things stand, and brings touches and the tablet's motion |
//!
//! They share one lock, which nobody holds for longer than a packet takes.

mod adjusting;
mod band;
mod memory;
mod network;
mod performance;
mod player;
mod recording;
mod state;
mod trace;
mod trail;

use std::io;
use std::net::SocketAddr;
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use tonebrush_sensor::osc::Listener;
use tonebrush_sensor::strap::{MAX_STRAPS, Nearby, Radio};
use tonebrush_sensor::{Sample, Stream};
use tonebrush_synth::{Articulation, Engine, Instrument, Orchestra};

pub use self::adjusting::{Adjustments, Knobs, Vane};
use self::band::Band;
pub use self::memory::Memory;
pub use self::player::PlayerId;
use self::player::Source;
pub use self::recording::Recording;
pub use self::state::{Notice, Origin, PlayerState, StageState, Status, Vitals};
use crate::scene::{Scene, Unsuited};
use crate::take::{Played, Take, TakenSound};

/// How many sources can play at once.
pub const MAX_PLAYERS: usize = MAX_STRAPS;
/// Short against the shortest note of any rhythm.
const TICK: Duration = Duration::from_millis(3);

/// Why something was not done, in words fit to show.
#[derive(Debug, thiserror::Error)]
pub enum StageError {
    /// Every seat is taken.
    #[error("only {MAX_PLAYERS} can play at once. Remove one first")]
    Full,
    /// No source can drive the scene.
    #[error("“{name}”: {cause}")]
    Unsuited {
        /// One of the sources.
        name: String,
        /// What it lacks.
        cause: Unsuited,
    },
    /// A melody needs pitches.
    #[error("the drums cannot play a melody")]
    Unpitched,
    /// A signal was asked for before any was recorded.
    #[error("there is no signal to save yet. Record a take first")]
    NoSignal,
    /// A take is of notes or of sound, and cannot change from one to the other.
    #[error("stop recording first. The wind is kept as sound, and the other scenes as notes")]
    OtherKindOfTake,
    /// A route cannot be as it was asked to be.
    #[error("{0}")]
    Route(String),
    /// The system would not give a socket.
    #[error("OSC cannot use {0}: {1}")]
    Port(SocketAddr, io::Error),
    /// The disk refused.
    #[error("the signal cannot be saved: {0}")]
    Save(#[from] io::Error),
}

/// A place to play. It starts closed. Dropping it stops every strap's streams.
pub struct Stage {
    band: Arc<Mutex<Band>>,
    epoch: Instant,
    radio: Radio,
    listener: Mutex<Option<Listener>>,
    /// The addresses that the radio has been told to keep up.
    linked: Mutex<Vec<String>>,
    ticker: JoinHandle<()>,
}

impl Stage {
    /// Plays on `engine`. The raw signals of a take are kept in nameless files in `scratch`, if given.
    pub fn new(
        engine: Arc<Engine>,
        orchestra: &Orchestra,
        memory: Memory,
        scratch: Option<&Path>,
    ) -> io::Result<Self> {
        let epoch = Instant::now();
        let band = Arc::new(Mutex::new(Band::new(engine, orchestra, memory, scratch)));

        let shared = band.clone();
        let radio = Radio::spawn(epoch, move |event| {
            lock(&shared).hear_radio(event, epoch.elapsed().as_secs_f64());
        })?;
        let weak = Arc::downgrade(&band);
        let tick = move || {
            let advance =
                |band: Arc<Mutex<Band>>| lock(&band).advance(epoch.elapsed().as_secs_f64());
            while let Some(is_open) = weak.upgrade().map(advance) {
                thread::park_timeout(if is_open {
                    TICK
                } else {
                    Duration::from_secs(5)
                });
            }
        };
        Ok(Self {
            ticker: thread::Builder::new().name("stage".into()).spawn(tick)?,
            band,
            epoch,
            radio,
            listener: Mutex::default(),
            linked: Mutex::default(),
        })
    }

    /// Takes up its sources again. `has_piece` says whether the engine has notes for a heart to lead.
    pub fn open(&self, has_piece: bool) {
        self.change(|band, now| band.open(has_piece, now));
        self.ticker.thread().unpark();
    }

    /// Falls silent, and lets the straps and the network go. Returns the take, if one was being recorded.
    pub fn close(&self) -> Option<Take> {
        let take = self.change(Band::close);
        // Only switching on can fail.
        self.listen(None).and(self.send_to(None)).ok();
        take
    }

    /// Whether Bluetooth may be used. Until it may, no strap is looked for.
    pub fn allow_radio(&self, is_allowed: bool) {
        self.change(|band, _| band.may_use_radio = is_allowed);
    }

    /// Starts or stops listing the straps nearby.
    pub fn search(&self, is_on: bool) {
        self.change(|band, _| band.is_searching = is_on);
    }

    /// Adds a strap, and stops the search.
    pub fn connect(&self, strap: Nearby) -> Result<PlayerId, StageError> {
        self.change(|band, now| {
            let id = band.add(Source::Strap(strap), now)?;
            band.is_searching = false;
            Ok(id)
        })
    }

    /// Adds the device's own motion, which [`Self::feel`] brings.
    pub fn add_tablet(&self) -> Result<PlayerId, StageError> {
        self.change(|band, now| band.add(Source::Tablet { offset: None }, now))
    }

    /// Adds the touch pad, which [`Self::touch`] plays.
    pub fn add_pad(&self) -> Result<PlayerId, StageError> {
        self.change(|band, now| band.add(Source::Pad, now))
    }

    /// Adds a recording, which plays from its start.
    pub fn add_recording(&self, recording: Recording) -> Result<PlayerId, StageError> {
        self.change(|band, now| band.add(Source::Recording(Box::new(recording)), now))
    }

    /// Removes a source. A strap keeps its calibration, but is not connected again unasked.
    pub fn remove(&self, id: PlayerId) {
        self.change(|band, now| band.remove(id, now));
    }

    /// A reading of the tablet's accelerometer or gyroscope, at `time` by the sensors' own clock.
    pub fn feel(&self, time: f64, stream: Stream, values: [f64; 3]) {
        self.band()
            .feel(Sample::new(time, stream, values), self.now());
    }

    /// Samples of a source that come some other way than by the radio, which takes the same path.
    pub fn hear(&self, id: PlayerId, samples: &[Sample]) {
        self.band().hear(id, samples, self.now());
    }

    /// A finger on the pad, with x and y from 0 to 1, or none.
    pub fn touch(&self, place: Option<[f64; 2]>) {
        self.band().touch(place, self.now());
    }

    /// Changes the scene.
    pub fn choose(&self, scene: Scene) -> Result<(), StageError> {
        self.band().choose(scene, self.now())
    }

    /// Changes what plays the first player's melody.
    pub fn set_instrument(&self, instrument: &Arc<Instrument>) -> Result<(), StageError> {
        if instrument.articulation == Articulation::Drums {
            return Err(StageError::Unpitched);
        }
        self.band()
            .rearrange(self.now(), |plan| plan.instrument = instrument.clone());
        Ok(())
    }

    /// Whether a heart sets the tempo of the engine's piece, or plays its own beat.
    pub fn set_leads_piece(&self, leads: bool) {
        self.band()
            .rearrange(self.now(), |plan| plan.leads_piece = leads);
    }

    /// Silences the players, who stay connected, or lets them be heard again.
    pub fn set_paused(&self, is_paused: bool) {
        self.band()
            .rearrange(self.now(), |plan| plan.is_paused = is_paused);
    }

    /// Starts the guided calibration of every source that the scene plays by, or stops it.
    pub fn calibrate(&self, is_on: bool) {
        self.band().calibrate(is_on, self.now());
    }

    /// Starts to record. Recordings start again from their beginning.
    pub fn start_take(&self) {
        self.start_take_of(None);
    }

    /// The same, and the wind goes into `sound` as well.
    pub fn start_take_of(&self, sound: Option<TakenSound>) {
        self.band().start_take(sound, self.now());
    }

    /// Stops recording, and returns what was played.
    pub fn stop_take(&self) -> Option<Take> {
        self.band().stop_take(self.now())
    }

    /// Writes what a source sent during the last take to `path`.
    pub fn save_signal(&self, id: PlayerId, path: &Path) -> Result<(), StageError> {
        let log = self.band().signal_of(id).ok_or(StageError::NoSignal)?;
        Ok(log.copy_to(path)?)
    }

    /// How things stand.
    pub fn state(&self) -> StageState {
        let listening = lock(&self.listener)
            .as_ref()
            .map(|it| (it.address(), it.dropped()));
        let mut state = self.band().state(self.now());
        state.osc.listening = listening.map(|it| it.0);
        state.osc.dropped = state
            .osc
            .dropped
            .saturating_add(listening.map_or(0, |it| it.1));
        state
    }

    /// A source's trace and meters.
    pub fn vitals(&self, id: PlayerId) -> Option<Vitals> {
        self.band().vitals(id, self.now())
    }

    /// What has sounded in the last few seconds, with now as time 0.
    pub fn trail(&self) -> Vec<Played> {
        self.band().trail(self.now())
    }

    /// What the players have yet to be told.
    pub fn take_notices(&self) -> Vec<Notice> {
        std::mem::take(&mut self.band().notices)
    }

    /// What should be remembered for next time.
    pub fn memory(&self) -> Memory {
        self.band().memory()
    }

    /// Makes a change that the radio must follow.
    fn change<T>(&self, change: impl FnOnce(&mut Band, f64) -> T) -> T {
        let mut linked = lock(&self.linked);
        let mut band = self.band();
        let result = change(&mut band, self.now());

        let (is_searching, wanted) = band.wishes_for_radio();
        self.radio.search(is_searching);
        for address in linked.iter().filter(|address| !wanted.contains(address)) {
            self.radio.disconnect(address);
        }
        wanted
            .iter()
            .for_each(|address| self.radio.connect(address));
        *linked = wanted;
        result
    }

    fn band(&self) -> MutexGuard<'_, Band> {
        lock(&self.band)
    }

    fn now(&self) -> f64 {
        self.epoch.elapsed().as_secs_f64()
    }
}

impl Drop for Stage {
    fn drop(&mut self) {
        self.close();
    }
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}
