//! One source on the stage, with all that is known of it.

use std::fs::File;
use std::io::{self, BufWriter, Seek};
use std::path::Path;
use std::sync::{Arc, Mutex};

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_score::PendingFile;
use tonebrush_sensor::feature::{
    Aim, Calibration, Control, Controls, Feature, Quantity, Readings, Tracker,
};
use tonebrush_sensor::signal::Writer;
use tonebrush_sensor::strap::Nearby;
use tonebrush_sensor::{Sample, Senses, Stream};

use super::recording::Recording;
use super::state::{Origin, PlayerState, Status, Vitals};
use super::trace::Trace;
use crate::preset::Preset;
use crate::scene::{Means, Scene, Seat};

/// How long a source that is no strap may send nothing.
const LONGEST_PAUSE: f64 = 0.6;
/// Another program may send only when a value changes.
const LONGEST_REMOTE_PAUSE: f64 = 3.0;
/// The time constant with which the meter of a hit falls.
const FLASH: f64 = 0.25;

/// Names a source for as long as it is on the stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
pub struct PlayerId(pub u32);

pub(super) enum Source {
    Strap(Nearby),
    /// `offset` turns the sensor's clock into the stage's.
    Tablet {
        offset: Option<f64>,
    },
    Pad,
    Recording(Box<Recording>),
    /// By OSC: the `number` in its addresses, less one, and when it last told an acceleration.
    Remote {
        number: usize,
        felt_at: f64,
    },
}

impl Source {
    /// What its calibration is remembered under, if it is one that can be calibrated.
    pub(super) fn key(&self) -> Option<&str> {
        match self {
            Self::Strap(strap) => Some(&strap.address),
            Self::Tablet { .. } => Some("tablet"),
            Self::Pad | Self::Recording(_) | Self::Remote { .. } => None,
        }
    }

    /// Whether there can be only one of the two on a stage.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Remote { number, .. }, Self::Remote { number: other, .. }) => number == other,
            _ => {
                std::mem::discriminant(self) == std::mem::discriminant(other)
                    && self.key() == other.key()
            }
        }
    }
}

/// What a source sent during a take, in a file without a name.
#[derive(Clone)]
pub(super) struct SignalLog(Arc<Mutex<File>>);

impl SignalLog {
    pub(super) fn copy_to(&self, path: &Path) -> io::Result<()> {
        let (mut file, pending) = (super::lock(&self.0), PendingFile::new(path)?);
        file.rewind()?;
        io::copy(&mut *file, &mut pending.file())?;
        pending.finish()
    }
}

pub(super) struct Player {
    pub id: PlayerId,
    pub seat: Seat,
    pub source: Source,
    pub tracker: Tracker,
    pub readings: Readings,
    pub senses: Senses,
    pub status: Status,
    pub cause: Option<String>,
    pub dropped: u32,
    pub log: Option<SignalLog>,
    logging: Option<Writer<BufWriter<File>>>,
    /// By the stage's clock: when anything last came, and when controls did, unless they have been given up.
    heard_at: f64,
    controls_heard_at: Option<f64>,
    controls: Controls,
    /// When the last hit came, and its strength.
    flash: (f64, f64),
    battery: Option<u8>,
    bpm: Option<f64>,
    trace: Trace,
}

impl Player {
    pub(super) fn new(id: PlayerId, seat: Seat, source: Source, calibration: Calibration) -> Self {
        let senses = match &source {
            Source::Strap(strap) => strap.profile.senses(),
            Source::Tablet { .. } => Senses::of(&[Stream::AccG]),
            Source::Pad => Senses::default(),
            // It can tell any feature.
            Source::Remote { .. } => Senses::of(&[Stream::AccG, Stream::RrMs]),
            Source::Recording(recording) => recording.signal.senses(),
        };
        Self {
            id,
            seat,
            source,
            tracker: Tracker::live(calibration),
            readings: Readings::default(),
            senses,
            status: Status::Seeking,
            cause: None,
            dropped: 0,
            log: None,
            logging: None,
            heard_at: 0.0,
            controls_heard_at: None,
            controls: Controls::default(),
            flash: (f64::NEG_INFINITY, 0.0),
            battery: None,
            bpm: None,
            trace: Trace::default(),
        }
    }

    pub(super) fn name(&self) -> &str {
        match &self.source {
            Source::Strap(strap) => &strap.name,
            Source::Recording(recording) => &recording.name,
            Source::Remote { number, .. } => ["OSC 1", "OSC 2", "OSC 3", "OSC 4"][*number],
            Source::Tablet { .. } | Source::Pad => "",
        }
    }

    pub(super) fn means(&self) -> Means {
        Means {
            senses: self.senses,
            is_finger: matches!(self.source, Source::Pad),
            is_recording: matches!(self.source, Source::Recording(_)),
        }
    }

    /// A heartbeat is learnt of late, and unevenly. Played this long after its time, it keeps its rhythm.
    pub(super) fn beat_delay(&self) -> f64 {
        if matches!(self.source, Source::Strap(_)) {
            1.3
        } else {
            0.4
        }
    }

    /// What it would be calibrated for in `scene`, if it can be.
    pub(super) fn aim_in(&self, scene: Scene) -> Option<Aim> {
        let aim = match scene {
            Scene::Melody | Scene::Glide | Scene::Quartet => Aim::Effort,
            Scene::AirDrum => Aim::Hits,
            Scene::Pulse | Scene::Blocks | Scene::Wind => return None,
        };
        let is_ready = self.source.key().is_some() && self.status == Status::Playing;
        (is_ready && scene.suits(self.means())).then_some(aim)
    }

    /// Begins, or begins again: a recording from its start, and a sensor from when it next sends.
    pub(super) fn begin(&mut self, now: f64) {
        (self.cause, self.heard_at) = (None, now);
        self.status = match &mut self.source {
            Source::Strap(_) | Source::Remote { .. } => Status::Seeking,
            Source::Tablet { offset } => {
                *offset = None;
                Status::Seeking
            }
            Source::Pad => Status::Playing,
            Source::Recording(recording) => {
                self.tracker = recording.signal.tracker();
                self.cause = recording.rewind(now).err().map(|error| error.to_string());
                if self.cause.is_some() {
                    Status::Ended
                } else {
                    Status::Playing
                }
            }
        };
    }

    /// Adds what `sample` shows to `features`.
    pub(super) fn sense(&mut self, sample: &Sample, now: f64, features: &mut Vec<Feature>) {
        if !sample.is_sound() {
            return;
        }
        // A full disk ends the log, and must not end the music.
        self.logging.take_if(|writer| writer.write(sample).is_err());
        if sample.stream == Stream::BatteryPercent {
            self.battery = Some(sample.values[0] as u8);
            return;
        }
        self.be_heard(now);
        self.trace.push(sample);
        self.tracker.push(sample, features);
    }

    pub(super) fn be_heard(&mut self, now: f64) {
        if self.status != Status::OffSkin {
            (self.status, self.cause) = (Status::Playing, None);
        }
        self.heard_at = now;
    }

    /// Keeps what the meters show of `feature`.
    pub(super) fn note(&mut self, feature: &Feature, now: f64) {
        self.readings.hear(feature);
        match *feature {
            Feature::Controls(ref controls) => {
                self.controls.clone_from(controls);
                self.controls_heard_at = Some(now);
            }
            Feature::Beat { bpm, .. } => self.bpm = bpm.or(self.bpm),
            Feature::Hit { strength, .. } => self.flash = (now, 0.2 + 0.8 * strength),
            Feature::Step(_) | Feature::Movement(_) | Feature::Told { .. } => {}
        }
    }

    /// Whether it has just been found to have stopped, so that its notes must end.
    pub(super) fn has_fallen_silent(&mut self, now: f64) -> bool {
        let longest = match &self.source {
            Source::Strap(strap) => strap.profile.longest_pause(),
            Source::Tablet { .. } => LONGEST_PAUSE,
            Source::Recording(recording) => LONGEST_PAUSE + recording.signal.rate().recip(),
            Source::Remote { .. } => LONGEST_REMOTE_PAUSE,
            Source::Pad => return false,
        };
        let is_live = !matches!(self.source, Source::Recording(_));
        let is_lost = is_live && self.status == Status::Playing && now - self.heard_at > longest;
        if is_lost {
            self.status = Status::Lost;
        }
        // A Polar strap's pulse may go on when its motion has stopped.
        let is_remote = matches!(self.source, Source::Remote { .. });
        is_lost || (!is_remote && self.controls_heard_at.is_some_and(|at| now - at > longest))
    }

    /// Its meters fall to nothing.
    pub(super) fn rest(&mut self) {
        self.controls_heard_at = None;
        self.controls.channels.fill(Default::default());
    }

    pub(super) fn start_log(&mut self, folder: &Path) {
        let name = if self.name().is_empty() {
            "the tablet's motion"
        } else {
            self.name()
        };
        let file = self
            .source
            .key()
            .and_then(|_| tempfile::tempfile_in(folder).ok());
        self.logging = file.and_then(|file| Writer::new(BufWriter::new(file), name).ok());
    }

    pub(super) fn finish_log(&mut self) {
        let file = self
            .logging
            .take()
            .and_then(|writer| writer.finish().ok()?.into_inner().ok());
        self.log = file.map(|file| SignalLog(Arc::new(Mutex::new(file))));
    }

    pub(super) fn state(&self, preset: &Preset) -> PlayerState {
        let scene = preset.scene();
        let calibration = self.tracker.calibration();
        let lacks = |aim| match aim {
            Aim::Effort => !calibration.has_effort(),
            Aim::Hits => !calibration.has_hits(),
        };
        PlayerState {
            id: self.id,
            name: self.name().into(),
            origin: match &self.source {
                Source::Strap(_) => Origin::Strap,
                Source::Tablet { .. } => Origin::Tablet,
                Source::Pad => Origin::Pad,
                Source::Remote { .. } => Origin::Remote,
                Source::Recording(recording) => recording.origin,
            },
            senses: self.senses,
            status: self.status,
            cause: self.cause.clone(),
            battery: self.battery,
            rate: self.trace.rate(),
            bpm: self
                .bpm
                .filter(|_| self.status == Status::Playing)
                .map(|bpm| bpm.round() as u32),
            channels: self.controls.channels.len(),
            dropped: self.dropped,
            is_suited: preset.suits(self.means()),
            wants_calibration: self.aim_in(scene).is_some_and(lacks),
            has_signal: self.log.is_some(),
        }
    }

    pub(super) fn vitals(&self, scene: Scene, now: f64) -> Vitals {
        let (at, strength) = self.flash;
        let level = |control: &Control| {
            if control.is_active {
                0.04 + 0.96 * control.position as f32
            } else {
                0.0
            }
        };
        Vitals {
            meters: match scene {
                Scene::AirDrum => vec![(strength * ((at - now) / FLASH).exp()) as f32],
                Scene::Wind if self.senses.tilt => [Quantity::Activity, Quantity::Height]
                    .map(|it| self.readings.get(it) as f32)
                    .into(),
                _ => self.controls.channels.iter().map(level).collect(),
            },
            trace: self.trace.shape(),
        }
    }
}
