//! A drum for every hit. Its direction picks the drum, and its strength the loudness.

use tonebrush_score::Drum::{self, *};
use tonebrush_sensor::feature::Feature;

use super::{Part, Seat, drum};
use crate::MAX_PLAYERS;
use crate::cue::{Act, Cue};

/// For each player, the drums for a hit sideways, forwards and down, with the sensor lying face up.
const KITS: [[Drum; 3]; MAX_PLAYERS] = [
    [ClosedHat, Tom3, Snare],
    [Crash, Tom5, Kick],
    [Ride, Tom1, Stick],
    [Splash, Tom6, Bell],
];
const SOFTEST: f64 = 0.45;

pub(super) struct AirDrum;

impl Part for AirDrum {
    fn hear(&mut self, seat: Seat, feature: &Feature, cues: &mut Vec<Cue>) {
        if let &Feature::Hit {
            time,
            strength,
            axis,
        } = feature
        {
            let loudness = SOFTEST + (1.0 - SOFTEST) * strength.sqrt();
            let act = Act::Play(drum(KITS[seat][axis], loudness));
            cues.push(Cue { time, act });
        }
    }
}
