//! The wind: each player's routes set the parameters of their part in a soundscape.
//!
//! A score cannot hold that, so it gets a sketch: the wind brush for the wind, and a note for each of the pad's and each step.

use tonebrush_messages as messages;
use tonebrush_score::{Drum, Hertz, Pitch, Seconds};
use tonebrush_sensor::feature::{Feature, Quantity, Readings};
use tonebrush_synth::{Fader, Layer, Length, PlayerParameters, Sound};

use super::info::{Card, Face, Generator, SceneInfo};
use super::input::Input;
use super::mapper::{drum, instrument};
use crate::cue::{Action, Cue};
use crate::parameter::Parameter;
use crate::route::{Curve, Route, Trigger, route_to, value_of};
use crate::slot::{MAX_PLAYERS, Slot, voice_of};

/// Each player's wind has a pitch of its own: the first's, a tone up, a minor third down and a fourth up.
const VOICES: [f64; MAX_PLAYERS] = [1.0, 1.122, 0.841, 1.335];
/// In the order of [`PlayerParameters::counts`].
const STARTED: [Layer; 3] = [Layer::Pad, Layer::Voice, Layer::Step];
/// The sketch follows the wind this often, and from this level on.
const SKETCH_PERIOD: f64 = 0.1;
const SKETCHED_LEVEL: f32 = 0.3;

pub(super) fn info() -> SceneInfo {
    use {Parameter as P, Quantity as Q};

    let card = Card {
        name: messages::scene_wind(),
        hint: messages::scene_wind_hint(),
        icon: "icon_wind",
    };
    let generator = Generator::Soundscape;
    let routes = vec![
        Route::steered(P::Level(Layer::Wind), Q::Activity, [0.2, 1.0]),
        Route::steered(P::Hertz, Q::State, [160.0, 400.0]),
        Route::steered(P::Ratio, Q::State, [1.15, 1.3]),
        Route::steered(P::Direction, Q::Heading, [-180.0, 180.0]),
        Route::fixed(P::Hall(Layer::Wind), 0.3),
        Route::fixed(P::Echo(Layer::Wind), 0.0),
        Route::steered(P::Level(Layer::Air), Q::Height, [0.0, 0.8]).curved(Curve::Early),
        Route::steered(P::Height, Q::Height, [0.0, 1.0]),
        Route::steered(P::Blend, Q::Forward, [0.0, 1.0]).curved(Curve::Smooth),
        Route::fixed(P::Hall(Layer::Air), 0.6),
        Route::fixed(P::Echo(Layer::Air), 0.0),
        Route::steered(P::Start(Layer::Pad), Q::Still, [0.0, 1.0]),
        Route::fixed(P::Level(Layer::Pad), 0.6),
        Route::fixed(P::Hall(Layer::Pad), 1.0),
        Route::fixed(P::Echo(Layer::Pad), 0.3),
        Route::steered(P::Start(Layer::Voice), Q::Away, [0.0, 1.0]),
        Route::fixed(P::Level(Layer::Voice), 0.8),
        Route::fixed(P::Hall(Layer::Voice), 0.8),
        Route::fixed(P::Echo(Layer::Voice), 0.3),
        Route::steered(P::Start(Layer::Step), Q::Step, [0.0, 1.0]),
        Route::fixed(P::Level(Layer::Step), 0.6),
        Route::steered(P::Across, Q::Across, [-1.0, 1.0]),
        Route::steered(P::Forward, Q::Forward, [-1.0, 1.0]),
        Route::fixed(P::Hall(Layer::Step), 0.5),
        Route::fixed(P::Echo(Layer::Step), 0.15),
    ];
    SceneInfo {
        face: Face::Wind,
        compass: |_, _| Some([Pitch(43.0), Pitch(72.0)]),
        ..SceneInfo::new("wind", card, Input::Motion, generator, routes)
    }
}

#[derive(Default)]
pub(crate) struct Winds([PlayerWind; MAX_PLAYERS]);

#[derive(Default)]
struct PlayerWind {
    /// Who plays it, or last did.
    owner: Option<Slot>,
    parameters: PlayerParameters,
    triggers: [Trigger; STARTED.len()],
    is_here: bool,
    /// When the sketch's held note was last written, if it has one.
    sketched_at: Option<f64>,
}

impl Winds {
    pub(crate) fn parameters(&self) -> [PlayerParameters; MAX_PLAYERS] {
        self.0.each_ref().map(|wind| wind.parameters)
    }

    /// Who plays each wind.
    pub(crate) fn owners(&self) -> [Option<Slot>; MAX_PLAYERS] {
        self.0.each_ref().map(|wind| wind.owner)
    }

    fn place_of(&self, slot: Slot) -> Option<usize> {
        self.0.iter().position(|wind| wind.owner == Some(slot))
    }

    /// `readings` have taken in `feature` already.
    pub(crate) fn process(
        &mut self,
        slot: Slot,
        routes: &[Route],
        readings: &Readings,
        feature: &Feature,
        cues: &mut Vec<Cue>,
    ) {
        // There are fewer winds than slots. A player gets the one with their own number if it is free.
        let mut places = std::iter::once(slot % MAX_PLAYERS).chain(0..MAX_PLAYERS);
        let free = || places.find(|&place| !self.0[place].is_here);
        let Some(place) = self.place_of(slot).or_else(free) else {
            return;
        };
        let wind = &mut self.0[place];
        (wind.owner, wind.is_here) = (Some(slot), true);
        wind.follow(place, routes, readings);
        let started = wind.start(routes, readings, feature.event().map(|event| event.0));
        wind.sketch(slot, started, feature.time(), cues);
    }

    /// Updates a player's wind without a new feature, since events decay and routes may have changed.
    pub(crate) fn advance(&mut self, slot: Slot, routes: &[Route], readings: &Readings) {
        if let Some(place) = self.place_of(slot).filter(|&place| self.0[place].is_here) {
            self.0[place].follow(place, routes, readings);
        }
    }

    /// Silences a player's wind and air. A layer that their leaving triggers still sounds.
    pub(crate) fn release(
        &mut self,
        slot: Slot,
        routes: &[Route],
        readings: &Readings,
        now: f64,
        cues: &mut Vec<Cue>,
    ) {
        if let Some(wind) = self.place_of(slot).map(|place| &mut self.0[place])
            && std::mem::take(&mut wind.is_here)
        {
            [Layer::Wind, Layer::Air]
                .into_iter()
                .for_each(|layer| wind.parameters.faders[layer as usize].level = 0.0);
            let started = wind.start(routes, readings, None);
            wind.sketch(slot, started, now, cues);
        }
    }
}

impl PlayerWind {
    fn follow(&mut self, place: usize, routes: &[Route], readings: &Readings) {
        use Parameter::*;
        let value = |parameter| value_of(routes, parameter, readings) as f32;
        self.parameters = PlayerParameters {
            faders: Layer::ALL.map(|layer| Fader {
                level: value(Level(layer)),
                hall: value(Hall(layer)),
                echo: value(Echo(layer)),
            }),
            hz: value(Hertz) * VOICES[place] as f32,
            ratio: value(Ratio),
            direction: value(Direction),
            height: value(Height),
            blend: value(Blend),
            position: [value(Across), value(Forward)],
            counts: self.parameters.counts,
        };
    }

    /// Returns which of the layers are set off.
    fn start(
        &mut self,
        routes: &[Route],
        readings: &Readings,
        event: Option<Quantity>,
    ) -> [bool; STARTED.len()] {
        std::array::from_fn(|place| {
            let fires = self.triggers[place].fires(
                route_to(routes, Parameter::Start(STARTED[place])),
                readings,
                event,
            );
            self.parameters.counts[place] += u32::from(fires);
            fires
        })
    }

    fn sketch(&mut self, slot: Slot, [pad, _, step]: [bool; 3], time: f64, cues: &mut Vec<Cue>) {
        let mut cue = |action| cues.push(Cue { time, action });
        let level_of = |layer: Layer| self.parameters.faders[layer as usize].level;
        if pad {
            // Going round by fifths comes to each of the twelve keys.
            let key = Pitch(f64::from(60 + self.parameters.counts[0] % 12 * 7 % 12));
            cue(Action::Play(Sound {
                loudness: level_of(Layer::Pad).into(),
                ..Sound::new(instrument("pad"), key, Length::Natural(Seconds(2.0)))
            }));
        }
        if step {
            cue(Action::Play(drum(Drum::Tom1, level_of(Layer::Step).into())));
        }

        let (level, pitch) = (
            level_of(Layer::Wind),
            Pitch::from_hertz(Hertz(self.parameters.hz.into())).unwrap_or(Pitch(60.0)),
        );
        let voice = voice_of(slot, 0);
        let action = match self.sketched_at {
            None if level > 1.1 * SKETCHED_LEVEL => Action::Hold(
                voice,
                Sound {
                    loudness: level.into(),
                    ..Sound::new(instrument("wind"), pitch, Length::Held)
                },
            ),
            Some(_) if level < SKETCHED_LEVEL => Action::Release(voice),
            Some(then) if time - then >= SKETCH_PERIOD => Action::Steer(voice, pitch, level.into()),
            _ => return,
        };
        self.sketched_at = (level >= SKETCHED_LEVEL).then_some(time);
        cue(action);
    }
}
