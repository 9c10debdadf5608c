//! Plays a preset: brings each player's features to its scene by its routes. It reads no clock.

use std::sync::Arc;

use tonebrush_score::{Range, Scale, Seconds};
use tonebrush_sensor::feature::{Control, Controls, Feature, Quantity, Readings};
use tonebrush_synth::{Instrument, PlayerParameters};

use crate::cue::{Action, Cue};
use crate::music::Music;
use crate::parameter::Parameter;
use crate::preset::Preset;
use crate::quantiser::Quantiser;
use crate::route::{Route, Trigger, route_to, value_of};
use crate::scene::{Generator, Input, Mapper, PieceUse, Winds};
use crate::slot::{MAX_PLAYERS, Slot};

/// How hard a drum is struck by something that has no strength of its own.
const PLAIN_STRENGTH: f64 = 0.6;

pub(crate) struct Router {
    preset: Arc<Preset>,
    /// `None` for a scene whose music is composed beforehand, or is a soundscape.
    mapper: Option<Box<dyn Mapper>>,
    winds: Winds,
    music: Music,
    /// The time of the piece's first beat, while its clock runs.
    origin: Option<f64>,
    quantiser: Quantiser,
    /// For each slot that has sent a feature.
    readings: [Option<Readings>; MAX_PLAYERS],
    triggers: [Trigger; MAX_PLAYERS],
    /// The slot that sent the last feature. Its readings set the volume and transposition of notes that no feature caused.
    latest: Slot,
}

impl Router {
    /// `lead` plays the first player's melody.
    pub(crate) fn new(preset: &Arc<Preset>, lead: &Arc<Instrument>, music: &Music) -> Self {
        Self {
            mapper: match preset.scene_info().generator {
                Generator::Mapper(start) => Some(start(lead, music)),
                Generator::Composer(_) | Generator::Soundscape => None,
            },
            preset: preset.clone(),
            winds: Winds::default(),
            music: music.clone(),
            origin: None,
            quantiser: Quantiser::default(),
            readings: Default::default(),
            triggers: Default::default(),
            latest: 0,
        }
    }

    /// Switches to another preset of the same scene, without ending any note.
    pub(crate) fn reroute(&mut self, preset: &Arc<Preset>) {
        self.preset = preset.clone();
    }

    /// Gives the time of the piece's first beat. Without one, the key is the opening key and nothing is quantised.
    pub(crate) fn set_origin(&mut self, origin: Option<f64>) {
        self.origin = origin;
    }

    /// Lets each player go on from their place in `earlier`, if that played the same melody.
    pub(crate) fn resume_from(&mut self, earlier: &Self) {
        let mappers = self.mapper.as_mut().zip(earlier.mapper.as_ref());
        if let Some((own, other)) =
            mappers.filter(|_| self.music.melody() == earlier.music.melody())
        {
            (0..MAX_PLAYERS).for_each(|slot| own.set_place(slot, other.place(slot)));
        }
    }

    /// The recorded instrument that `slot` plays, if it plays one.
    pub(crate) fn instrument(&self, slot: Slot) -> Option<&Arc<Instrument>> {
        self.mapper.as_ref()?.instrument(slot)
    }

    /// Each player's wind parameters. They are silent unless the scene is the wind.
    pub(crate) fn wind_parameters(&self) -> [PlayerParameters; MAX_PLAYERS] {
        self.winds.parameters()
    }

    pub(crate) fn process(&mut self, slot: Slot, feature: &Feature, cues: &mut Vec<Cue>) {
        let (readings, first) = (self.readings[slot].get_or_insert_default(), cues.len());
        readings.hear(feature);
        self.latest = slot;
        if self.preset.scene_info().is_sound() {
            return self
                .winds
                .process(slot, self.preset.routes(), readings, feature, cues);
        }
        if let Some(mapper) = &mut self.mapper
            && let Some(routed) = routed(&self.preset, feature, readings, &mut self.triggers[slot])
        {
            let onset = |origin: f64| self.music.onset_for(Seconds(feature.time() - origin));
            mapper.set_key(self.music.key_at(self.origin.map_or(Seconds(0.0), onset)));
            mapper.process(slot, &routed, cues);
        }
        self.finish(cues, first);
    }

    /// Adds the cues that are due by `now`, whether or not a feature has come.
    pub(crate) fn advance(&mut self, now: f64, cues: &mut Vec<Cue>) {
        let first = cues.len();
        for (slot, readings) in self.readings.iter_mut().enumerate() {
            if let Some(readings) = readings {
                readings.pass_to(now);
                self.winds.advance(slot, self.preset.routes(), readings);
            }
        }
        if let Some(mapper) = &mut self.mapper {
            mapper.advance(now, cues);
        }
        self.finish(cues, first);
    }

    /// Ends the notes and the wind of `slot`, since nothing more comes from it for now.
    pub(crate) fn release(&mut self, slot: Slot, now: f64, cues: &mut Vec<Cue>) {
        let first = cues.len();
        if let Some(mapper) = &mut self.mapper {
            mapper.release(slot, now, cues);
        }
        self.finish(cues, first);
        if let Some(readings) = &mut self.readings[slot] {
            readings.lose();
            self.winds
                .release(slot, self.preset.routes(), readings, now, cues);
        }
    }

    /// Quantises and shapes the cues from the `first` on.
    fn finish(&mut self, cues: &mut Vec<Cue>, first: usize) {
        if let Some(origin) = self.origin.filter(|_| self.music.is_quantised()) {
            let is_refused = |cue: &mut Cue| {
                let line = origin + self.music.onset_for(Seconds(cue.time - origin)).0;
                !self.quantiser.admits(cue, line)
            };
            for refused in cues.extract_if(first.., is_refused) {
                if let (Action::Hold(slot, _), Some(mapper)) = (refused.action, &mut self.mapper) {
                    mapper.set_place(slot, mapper.place(slot).saturating_sub(1));
                }
            }
        }
        self.shape(&mut cues[first..]);
    }

    /// Applies the key, and the preset's present volume and transposition, to `cues`.
    pub(crate) fn shape(&self, cues: &mut [Cue]) {
        if cues.is_empty() {
            return;
        }
        let at_rest = Readings::default();
        let readings = self.readings[self.latest].as_ref().unwrap_or(&at_rest);
        let [volume, semitones] = [Parameter::Volume, Parameter::Transpose]
            .map(|it| value_of(self.preset.routes(), it, readings));
        let follows_key = self.preset.scene_info().piece_use() == PieceUse::Key;
        for cue in cues {
            let (pitch, loudness) = match &mut cue.action {
                Action::Play(sound) | Action::Hold(_, sound) => {
                    (&mut sound.pitch, &mut sound.loudness)
                }
                Action::Steer(_, pitch, loudness) => (pitch, loudness),
                Action::Release(_) | Action::Tempo(_) => continue,
            };
            if follows_key {
                let time = self.origin.map_or(0.0, |origin| cue.time - origin);
                *pitch = Scale::C_MAJOR.carry_to(self.music.key_at(Seconds(time)), *pitch);
            }
            pitch.0 = Range::KEY.clamp(pitch.0 + semitones.round());
            *loudness *= volume;
        }
    }
}

/// Passes `feature` through the preset's routes, and returns the feature that the scene's mapper should get.
fn routed(
    preset: &Preset,
    feature: &Feature,
    readings: &Readings,
    trigger: &mut Trigger,
) -> Option<Feature> {
    let (time, event) = (feature.time(), feature.event());
    let [pitch, x, y, striking] = [
        Parameter::Pitch,
        Parameter::X,
        Parameter::Y,
        Parameter::Trigger,
    ]
    .map(|it| route_to(preset.routes(), it));
    if let Some(routes) = pitch.or(x).zip(pitch.or(y)) {
        return controls_for(routes.into(), feature, readings).map(Feature::Controls);
    }
    let is_its_own = striking
        .and_then(|route| route.from)
        .is_some_and(Quantity::is_event);
    // A trigger that is no event can be held. Where that is an effort, a hit will do as well.
    let held = striking.filter(|_| preset.scene_info().input == Input::Triggers && !is_its_own);
    let fires = match (held, event) {
        (Some(route), Some((Quantity::Hit, _))) => route.from == Some(Quantity::Effort),
        (Some(route), _) => {
            return controls_for([route; 2], feature, readings).map(Feature::Controls);
        }
        (None, _) => trigger.fires(striking, readings, event.map(|event| event.0)),
    };
    if !fires {
        return None;
    }
    Some(match (preset.scene_info().input, feature) {
        (Input::Heartbeats, Feature::Beat { .. }) | (Input::Hits, Feature::Hit { .. })
            if is_its_own =>
        {
            feature.clone()
        }
        (Input::Heartbeats, _) => Feature::Beat { time, bpm: None },
        _ => Feature::Hit {
            time,
            strength: event.map_or(PLAIN_STRENGTH, |event| event.1),
            axis: 2,
        },
    })
}

/// The two controls that `routes` give, and any further channels as they are. `None` if `feature` has no bearing on them.
fn controls_for(routes: [&Route; 2], feature: &Feature, readings: &Readings) -> Option<Controls> {
    let is_measured = |route: &&Route| {
        route
            .from
            .is_some_and(|from| readings.is_measured_effort(from))
    };
    let are_measured = routes.iter().all(is_measured);
    if are_measured && !matches!(feature, Feature::Controls(_)) {
        return None;
    }

    let control = |route: &Route| {
        let steady = Control {
            is_active: true,
            ..Control::default()
        };
        let raw = route.from.map_or(steady, |from| readings.control(from));
        Control {
            position: route.value_at(raw.position),
            doubt: raw.doubt * (route.range[1] - route.range[0]).abs(),
            ..raw
        }
    };
    let measured = readings.controls();
    Some(Controls {
        time: feature.time(),
        channels: routes
            .map(control)
            .into_iter()
            .chain(measured.channels.iter().skip(2).copied())
            .collect(),
        // Only a measured effort needs steadying.
        are_a_finger: measured.are_a_finger || !routes.iter().any(is_measured),
    })
}
