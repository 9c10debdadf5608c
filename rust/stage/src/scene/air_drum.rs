//! A drum for every hit. Its direction picks the drum, and its strength the loudness.

use tonebrush_messages as messages;
use tonebrush_score::Drum::{self, *};
use tonebrush_sensor::feature::{Feature, Quantity};

use super::info::{Card, Generator, SceneInfo};
use super::input::Input;
use super::mapper::{Context, Mapper, drum};
use crate::cue::{Action, Cue};
use crate::parameter::Parameter;
use crate::route::Route;
use crate::slot::MAX_ON_STAGE;

/// For each player, the drums for a hit sideways, forwards and down, with the sensor lying face up.
const KITS: [[Drum; 3]; MAX_ON_STAGE] = [
    [ClosedHat, Tom3, Snare],
    [Crash, Tom5, Kick],
    [Ride, Tom1, Stick],
    [Splash, Tom6, Bell],
    [OpenHat, Tom2, TightSnare],
    [HighRide, Tom4, HighBell],
];
const SOFTEST: f64 = 0.45;

pub(super) fn info() -> SceneInfo {
    let card = Card {
        name: messages::scene_air_drum(),
        hint: messages::scene_air_drum_hint(),
        icon: "icon_drum",
    };
    let generator = Generator::Mapper(|| Box::new(AirDrum));
    let routes = vec![
        Route::steered(Parameter::Trigger, Quantity::Hit, [0.0, 1.0]),
        Route::fixed(Parameter::Volume, 1.0),
    ];
    SceneInfo::new("air-drum", card, Input::Hits, generator, routes)
}

struct AirDrum;

impl Mapper for AirDrum {
    fn process(&mut self, context: &Context, feature: &Feature, cues: &mut Vec<Cue>) {
        if let &Feature::Hit {
            time,
            strength,
            axis,
        } = feature
        {
            let loudness = SOFTEST + (1.0 - SOFTEST) * strength.sqrt();
            let action = Action::Play(drum(KITS[context.slot][axis], loudness));
            cues.push(Cue { time, action });
        }
    }
}
