//! Plays a preset: brings each player's features to its scene by its routes. It reads no clock.

use std::sync::Arc;

use tonebrush_score::{Pitch, Range};
use tonebrush_sensor::feature::{Control, Controls, Feature, Quantity, Readings};
use tonebrush_synth::{Instrument, Weather};

use crate::MAX_PLAYERS;
use crate::cue::{Act, Cue};
use crate::preset::{Parameter, Preset, Route, Trigger};
use crate::scene::wind::Winds;
use crate::scene::{Part, Scene, Seat};

/// How hard a drum is struck by something that has no strength of its own.
const PLAIN_STRENGTH: f64 = 0.6;

pub(crate) struct Router {
    preset: Arc<Preset>,
    part: Box<dyn Part>,
    winds: Winds,
    /// For each seat that has been heard.
    readings: [Option<Readings>; MAX_PLAYERS],
    triggers: [Trigger; MAX_PLAYERS],
    /// Who was heard last. A scene's own rhythms are shaped by them.
    latest: Seat,
}

impl Router {
    /// `lead` plays the first player's melody.
    pub(crate) fn new(preset: &Arc<Preset>, lead: &Arc<Instrument>) -> Self {
        Self {
            part: preset.scene().begin(lead),
            preset: preset.clone(),
            winds: Winds::default(),
            readings: Default::default(),
            triggers: Default::default(),
            latest: 0,
        }
    }

    /// Goes on by other routes of the same scene.
    pub(crate) fn reroute(&mut self, preset: &Arc<Preset>) {
        self.preset = preset.clone();
    }

    /// Silence, unless the scene is the wind.
    pub(crate) fn weather(&self) -> [Weather; MAX_PLAYERS] {
        self.winds.weather()
    }

    pub(crate) fn hear(&mut self, seat: Seat, feature: &Feature, cues: &mut Vec<Cue>) {
        let (readings, first) = (self.readings[seat].get_or_insert_default(), cues.len());
        readings.hear(feature);
        self.latest = seat;
        if self.preset.scene() == Scene::Wind {
            return self.winds.hear(seat, &self.preset, readings, feature, cues);
        }
        if let Some(routed) = routed(&self.preset, feature, readings, &mut self.triggers[seat]) {
            self.part.hear(seat, &routed, cues);
        }
        self.shape(&mut cues[first..]);
    }

    /// Time has come to `now`, whether or not anything was heard.
    pub(crate) fn advance(&mut self, now: f64, cues: &mut Vec<Cue>) {
        let first = cues.len();
        for (seat, readings) in self.readings.iter_mut().enumerate() {
            if let Some(readings) = readings {
                readings.pass_to(now);
                self.winds.advance(seat, &self.preset, readings);
            }
        }
        self.part.advance(now, cues);
        self.shape(&mut cues[first..]);
    }

    /// Nothing more comes from `seat` for now.
    pub(crate) fn lose(&mut self, seat: Seat, now: f64, cues: &mut Vec<Cue>) {
        let first = cues.len();
        self.part.lose(seat, now, cues);
        self.shape(&mut cues[first..]);
        if let Some(readings) = &mut self.readings[seat] {
            readings.lose();
            self.winds.lose(seat, &self.preset, readings, now, cues);
        }
    }

    /// Gives notes the volume and the transposition that stand as they are played.
    pub(crate) fn shape(&self, cues: &mut [Cue]) {
        if cues.is_empty() {
            return;
        }
        let at_rest = Readings::default();
        let readings = self.readings[self.latest].as_ref().unwrap_or(&at_rest);
        let [volume, semitones] =
            [Parameter::Volume, Parameter::Transpose].map(|it| self.preset.value(it, readings));
        let transpose = |pitch: &mut Pitch| pitch.0 = Range::KEY.clamp(pitch.0 + semitones.round());
        for cue in cues {
            let (pitch, loudness) = match &mut cue.act {
                Act::Play(sound) | Act::Hold(_, sound) | Act::Correct(_, sound) => {
                    (&mut sound.pitch, Some(&mut sound.loudness))
                }
                Act::Steer(_, pitch, loudness) => (pitch, Some(loudness)),
                Act::Amend(_, pitch) => (pitch, None),
                Act::Release(_) | Act::Tempo(_) => continue,
            };
            transpose(pitch);
            loudness
                .into_iter()
                .for_each(|loudness| *loudness *= volume);
        }
    }
}

/// What the scene is to hear, now that `feature` has come.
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
    .map(|it| preset.route(it));
    if let Some(routes) = pitch.or(x).zip(pitch.or(y)) {
        return controls_for(routes.into(), feature, readings).map(Feature::Controls);
    }
    if !trigger.fires(striking, readings, event.map(|event| event.0)) {
        return None;
    }
    let is_its_own = striking
        .and_then(|route| route.from)
        .is_some_and(Quantity::is_event);
    Some(match (preset.scene(), feature) {
        (Scene::Pulse, Feature::Beat { .. }) | (Scene::AirDrum, Feature::Hit { .. })
            if is_its_own =>
        {
            feature.clone()
        }
        (Scene::Pulse, _) => Feature::Beat { time, bpm: None },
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
