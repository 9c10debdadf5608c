//! One player on the stage, with all that is known of them and of their source.

use tonebrush_messages::{Message, ToMessage};
use tonebrush_sensor::feature::{
    Aim, Calibration, Control, Controls, Feature, Quantity, Readings, Tracker,
};
use tonebrush_sensor::strap::Strap;
use tonebrush_sensor::{Sample, Senses, Stream};

use super::fingers::Fingers;
use super::signal_log::SignalLog;
use super::source::Source;
use super::trace::Trace;
use super::view::{PlayerId, PlayerView, Status, Verdict, Vitals};
use crate::effort::{Assistance, Assistant};
use crate::music::Music;
use crate::profile::{Choices, Profile, Tally};
use crate::role::Role;
use crate::scene::{Input, Means, SceneInfo, scenes};
use crate::slot::Slot;

/// How long a source that is no strap may send nothing.
const LONGEST_PAUSE: f64 = 0.6;
/// Another program may send only when a value changes.
const LONGEST_REMOTE_PAUSE: f64 = 3.0;
/// The time constant with which the meter of a hit falls.
const HIT_METER_DECAY: f64 = 0.25;

pub(super) struct Player {
    pub id: PlayerId,
    pub slot: Slot,
    pub source: Source,
    /// A player without one shares the stage's scene.
    pub profile: Option<Profile>,
    pub tally: Tally,
    pub fingers: Fingers,
    /// How the last calibration went, until that has been seen.
    pub verdict: Option<Verdict>,
    assistant: Assistant,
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
        Self {
            id,
            slot,
            senses: source.senses(),
            source,
            profile: None,
            tally: Tally::default(),
            fingers: Fingers::default(),
            verdict: None,
            assistant: Assistant::default(),
            tracker: Tracker::live(calibration),
            readings: Readings::default(),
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

    /// That of their source.
    pub(super) fn name(&self) -> &str {
        self.source.name()
    }

    pub(super) fn strap(&self) -> Option<&Strap> {
        match &self.source {
            Source::Strap(strap) => Some(strap),
            _ => None,
        }
    }

    pub(super) fn means(&self) -> Means {
        self.source.means(self.senses)
    }

    /// Has their profile remember their source as it is now.
    pub(super) fn remember_source(&mut self) {
        if let (Some(profile), Some(kept)) = (&mut self.profile, self.source.kept()) {
            profile.source = kept;
        }
    }

    pub(super) fn assistance(&self) -> Assistance {
        self.profile
            .as_ref()
            .map(|it| it.choices.assistance)
            .unwrap_or_default()
    }

    /// The level of their leading control, as the scene gets it.
    pub(super) fn level(&self) -> f64 {
        level_of(self.controls.lead())
    }

    /// Gives a sensor's `feature` the player's assistance, and tallies it if the scene that they play by `counts` it.
    pub(super) fn assist(&mut self, feature: &mut Feature, counts: Option<Input>) {
        match feature {
            Feature::Controls(controls) => {
                let strength = level_of(controls.lead());
                self.assistant.apply(self.assistance(), controls);
                if matches!(counts, Some(Input::Effort | Input::Triggers)) {
                    self.tally
                        .follow(controls.time, level_of(controls.lead()), strength);
                } else {
                    self.tally.interrupt();
                }
            }
            Feature::Hit { time, strength, .. } if counts == Some(Input::Hits) => {
                self.tally.add([*time; 2], Some(*strength));
            }
            _ => {}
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
            Source::Pad | Source::Switches { .. } | Source::Midi(_) => Status::Playing,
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
            Source::Pad | Source::Switches { .. } | Source::Midi(_) => return false,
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

    /// Sets its meters to zero, and forgets what was held down.
    pub(super) fn rest(&mut self) {
        (self.fingers, self.assistant) = Default::default();
        self.tally.interrupt();
        self.controls_received_at = None;
        self.controls.channels.fill(Default::default());
    }

    /// What the header of its signal's file calls it. `None` for a source whose signal is not logged.
    pub(super) fn log_title(&self) -> Option<&str> {
        match &self.source {
            Source::Strap(strap) => Some(&strap.name),
            Source::Tablet { .. } => Some("the tablet's motion"),
            _ => None,
        }
    }

    /// Their profile's, or else those that `role` stands for.
    pub(super) fn choices(&self, role: &Role) -> Choices {
        let shared = || Choices {
            scene: role.scene().id().into(),
            instrument: role.instrument.id.to_string(),
            steps: role.steps,
            ..Choices::default()
        };
        self.profile
            .as_ref()
            .map_or_else(shared, |it| it.choices.clone())
    }

    /// It leaves out the chord, which only their scene knows.
    pub(super) fn view(&self, role: &Role, music: &Music) -> PlayerView {
        let (preset, scene) = (&role.preset, role.scene());
        let (switches, is_learning) = match &self.source {
            Source::Switches { keys, is_learning } => (keys.len(), *is_learning),
            _ => (0, false),
        };
        let suits = |other: &&SceneInfo| *other == scene || other.suits(self.means());
        let sittings = self.profile.as_ref().map_or(&[][..], |it| &it.sittings);
        let calibration = self.tracker.calibration();
        let lacks = |aim| match aim {
            Aim::Effort => !calibration.has_effort(),
            Aim::Hits => !calibration.has_hits(),
        };
        PlayerView {
            id: self.id,
            name: self.name().into(),
            origin: self.source.origin(),
            source: self.source.kind(),
            choices: self.choices(role),
            offered: scenes()
                .iter()
                .filter(suits)
                .map(|it| it.id().into())
                .collect(),
            compass: (scene.compass)(role, music),
            chord: None,
            switches,
            is_learning,
            can_calibrate: self.aim_in(scene).is_some(),
            guidance: self.tracker.guidance(),
            verdict: self.verdict.clone(),
            sittings: sittings.len(),
            last_sitting: sittings.last().cloned(),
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

fn level_of(control: Control) -> f64 {
    if control.is_active {
        control.position
    } else {
        0.0
    }
}
