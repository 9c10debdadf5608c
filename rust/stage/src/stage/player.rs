//! One source on the stage, with all that is known of it.

use tonebrush_messages::{Message, ToMessage};
use tonebrush_sensor::feature::{
    Aim, Calibration, Control, Controls, Feature, Quantity, Readings, Tracker,
};
use tonebrush_sensor::strap::Strap;
use tonebrush_sensor::{Sample, Senses, Stream};

use super::recording::Recording;
use super::signal_log::SignalLog;
use super::trace::Trace;
use super::view::{Origin, PlayerId, PlayerView, Status, Vitals};
use crate::preset::Preset;
use crate::scene::{Input, Means, SceneInfo};
use crate::slot::Slot;

/// How long a source that is no strap may send nothing.
const LONGEST_PAUSE: f64 = 0.6;
/// Another program may send only when a value changes.
const LONGEST_REMOTE_PAUSE: f64 = 3.0;
/// The time constant with which the meter of a hit falls.
const HIT_METER_DECAY: f64 = 0.25;

pub(super) enum Source {
    Strap(Strap),
    /// `offset` turns the sensor's clock into the stage's.
    Tablet {
        offset: Option<f64>,
    },
    Pad,
    Recording(Box<Recording>),
    /// By OSC: the `number` in its addresses, less one, and when it last sent an acceleration.
    Remote {
        number: usize,
        acceleration_at: f64,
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

pub(super) struct Player {
    pub id: PlayerId,
    pub slot: Slot,
    pub source: Source,
    pub tracker: Tracker,
    pub readings: Readings,
    pub senses: Senses,
    pub status: Status,
    pub cause: Option<Message>,
    pub dropped: u32,
    /// What it sent during the last take that has ended.
    pub log: Option<SignalLog>,
    /// By the stage's clock: when anything last came, and when controls did, unless they have been given up.
    received_at: f64,
    controls_received_at: Option<f64>,
    controls: Controls,
    /// When the last hit came, and its strength.
    last_hit: (f64, f64),
    battery: Option<u8>,
    bpm: Option<f64>,
    trace: Trace,
}

impl Player {
    pub(super) fn new(id: PlayerId, slot: Slot, source: Source, calibration: Calibration) -> Self {
        let senses = match &source {
            Source::Strap(strap) => strap.kind.senses(),
            Source::Tablet { .. } => Senses::of(&[Stream::AccG]),
            Source::Pad => Senses::default(),
            // It can tell any feature.
            Source::Remote { .. } => Senses::of(&[Stream::AccG, Stream::RrMs]),
            Source::Recording(recording) => recording.signal.senses(),
        };
        Self {
            id,
            slot,
            source,
            tracker: Tracker::live(calibration),
            readings: Readings::default(),
            senses,
            status: Status::Seeking,
            cause: None,
            dropped: 0,
            log: None,
            received_at: 0.0,
            controls_received_at: None,
            controls: Controls::default(),
            last_hit: (f64::NEG_INFINITY, 0.0),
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

    /// How long after its time a heartbeat is played. Beats are reported late and unevenly, and a fixed delay keeps their rhythm.
    pub(super) fn beat_delay(&self) -> f64 {
        if matches!(self.source, Source::Strap(_)) {
            1.3
        } else {
            0.4
        }
    }

    /// What it would be calibrated for in `scene`, if it can be.
    pub(super) fn aim_in(&self, scene: &SceneInfo) -> Option<Aim> {
        let aim = scene.input.aim()?;
        let is_ready = self.source.key().is_some() && self.status == Status::Playing;
        (is_ready && scene.suits(self.means())).then_some(aim)
    }

    /// Begins, or begins again: a recording from its start, and a sensor from when it next sends.
    pub(super) fn begin(&mut self, now: f64) {
        (self.cause, self.received_at) = (None, now);
        self.status = match &mut self.source {
            Source::Strap(_) | Source::Remote { .. } => Status::Seeking,
            Source::Tablet { offset } => {
                *offset = None;
                Status::Seeking
            }
            Source::Pad => Status::Playing,
            Source::Recording(recording) => {
                self.tracker = recording.signal.tracker();
                self.cause = recording.rewind(now).err().map(|error| error.to_message());
                if self.cause.is_some() {
                    Status::Ended
                } else {
                    Status::Playing
                }
            }
        };
    }

    /// Tracks a valid sample, and adds the features that it gives to `features`.
    pub(super) fn receive_sample(
        &mut self,
        sample: &Sample,
        now: f64,
        features: &mut Vec<Feature>,
    ) {
        if sample.stream == Stream::BatteryPercent {
            self.battery = Some(sample.values[0] as u8);
            return;
        }
        self.mark_active(now);
        self.trace.push(sample);
        self.tracker.push(sample, features);
    }

    pub(super) fn mark_active(&mut self, now: f64) {
        if self.status != Status::OffSkin {
            (self.status, self.cause) = (Status::Playing, None);
        }
        self.received_at = now;
    }

    /// Updates the readings and the meters with `feature`.
    pub(super) fn update_meters(&mut self, feature: &Feature, now: f64) {
        self.readings.hear(feature);
        match *feature {
            Feature::Controls(ref controls) => {
                self.controls.clone_from(controls);
                self.controls_received_at = Some(now);
            }
            Feature::Beat { bpm, .. } => self.bpm = bpm.or(self.bpm),
            Feature::Hit { strength, .. } => self.last_hit = (now, 0.2 + 0.8 * strength),
            Feature::Step(_) | Feature::Movement(_) | Feature::Told { .. } => {}
        }
    }

    /// Whether it has just been found to have stopped, so that its notes must end.
    pub(super) fn has_fallen_silent(&mut self, now: f64) -> bool {
        let longest = match &self.source {
            Source::Strap(strap) => strap.kind.longest_pause(),
            Source::Tablet { .. } => LONGEST_PAUSE,
            Source::Recording(recording) => LONGEST_PAUSE + recording.signal.rate().recip(),
            Source::Remote { .. } => LONGEST_REMOTE_PAUSE,
            Source::Pad => return false,
        };
        let is_live = !matches!(self.source, Source::Recording(_));
        let is_lost = is_live && self.status == Status::Playing && now - self.received_at > longest;
        if is_lost {
            self.status = Status::Lost;
        }
        // A Polar strap's pulse may go on when its motion has stopped.
        let is_remote = matches!(self.source, Source::Remote { .. });
        is_lost
            || (!is_remote
                && self
                    .controls_received_at
                    .is_some_and(|at| now - at > longest))
    }

    /// Sets its meters to zero.
    pub(super) fn rest(&mut self) {
        self.controls_received_at = None;
        self.controls.channels.fill(Default::default());
    }

    /// What the header of its signal's file calls it. `None` for a source whose signal is not logged.
    pub(super) fn log_title(&self) -> Option<&str> {
        match &self.source {
            Source::Strap(strap) => Some(&strap.name),
            Source::Tablet { .. } => Some("the tablet's motion"),
            Source::Pad | Source::Recording(_) | Source::Remote { .. } => None,
        }
    }

    pub(super) fn view(&self, preset: &Preset) -> PlayerView {
        let scene = preset.scene_info();
        let calibration = self.tracker.calibration();
        let lacks = |aim| match aim {
            Aim::Effort => !calibration.has_effort(),
            Aim::Hits => !calibration.has_hits(),
        };
        PlayerView {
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
            has_signal: self.log.as_ref().is_some_and(|log| !log.has_failed()),
        }
    }

    pub(super) fn vitals(&self, scene: &SceneInfo, now: f64) -> Vitals {
        let (at, strength) = self.last_hit;
        let level = |control: &Control| {
            if control.is_active {
                0.04 + 0.96 * control.position as f32
            } else {
                0.0
            }
        };
        Vitals {
            meters: match scene.input {
                Input::Hits => vec![(strength * ((at - now) / HIT_METER_DECAY).exp()) as f32],
                Input::Motion if self.senses.tilt => [Quantity::Activity, Quantity::Height]
                    .map(|it| self.readings.get(it) as f32)
                    .into(),
                _ => self.controls.channels.iter().map(level).collect(),
            },
            trace: self.trace.shape(),
        }
    }
}
