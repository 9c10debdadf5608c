//! A drum for each effort, press or hit.
//!
//! A finger's height or a hit's direction picks it. Several switches are a drum each, and a MIDI key plays its
//! General MIDI drum. An effort or a single switch plays the first two in turn, which makes a beat.

use tonebrush_messages as messages;
use tonebrush_score::Drum::{self, *};
use tonebrush_score::Pitch;
use tonebrush_sensor::feature::{Feature, Quantity};

use super::info::{Card, Face, Generator, PieceUse, SceneInfo};
use super::input::Input;
use super::mapper::{Context, Mapper, Preview, drum};
use super::onsets::{Edge, Onsets};
use crate::cue::{Action, Cue};
use crate::parameter::Parameter;
use crate::press::Target;
use crate::route::Route;
use crate::slot::{MAX_ON_STAGE, Slot};

/// A player has the first of these, one for each of their steps. A tom comes first, since a tablet's speaker cannot play a kick.
const KIT: [Drum; 15] = [
    Tom2, Snare, ClosedHat, Crash, Tom5, Kick, Ride, Stick, OpenHat, Tom3, Bell, Splash, Tom6,
    China, HighBell,
];
/// The places in it for a hit sideways, forwards and down.
const DIRECTIONS: [usize; 3] = [2, 0, 1];
const LOUDNESS: f64 = 0.9;
const SOFTEST_HIT: f64 = 0.55;

pub(super) fn info() -> SceneInfo {
    let card = Card {
        name: messages::scene_drums(),
        hint: messages::scene_drums_hint(),
        icon: "icon_drum",
    };
    let generator = Generator::Mapper(|| Box::<Drums>::default());
    let routes = vec![
        Route::steered(Parameter::Trigger, Quantity::Effort, [0.0, 1.0]),
        Route::fixed(Parameter::Volume, 1.0),
    ];
    SceneInfo {
        has_steps: true,
        face: Face::Drums,
        piece_use: PieceUse::Accompaniment,
        ..SceneInfo::new("drums", card, Input::Triggers, generator, routes)
    }
}

#[derive(Default)]
struct Player {
    onsets: Onsets,
    /// Which of the first two drums is next, once they have played those in turn.
    next: Option<usize>,
    last: Option<Drum>,
}

#[derive(Default)]
struct Drums([Player; MAX_ON_STAGE]);

impl Player {
    fn drum_for(&mut self, feature: &Feature, context: &Context) -> Drum {
        let count = context.role.steps;
        let place = match (context.target(), feature) {
            (Some(Target::Key { key, .. }), _) => return Drum::for_pitch(Pitch(key.into())),
            (Some(Target::Place([_, up])), _) => {
                (up.clamp(0.0, 1.0) * (count - 1) as f64).round() as usize
            }
            (Some(Target::Switch { number, of }), _) if of > 1 => number,
            (None, Feature::Hit { axis, .. }) => DIRECTIONS[axis % DIRECTIONS.len()],
            _ => {
                let place = self.next.unwrap_or(0);
                self.next = Some(1 - place);
                place
            }
        };
        KIT[place % count]
    }
}

impl Mapper for Drums {
    fn process(&mut self, context: &Context, feature: &Feature, cues: &mut Vec<Cue>) {
        let player = &mut self.0[context.slot];
        if player.onsets.follow(feature, context.finger()) != Some(Edge::Start) {
            return;
        }
        let loudness = match feature {
            Feature::Hit { strength, .. } => SOFTEST_HIT + (1.0 - SOFTEST_HIT) * strength.sqrt(),
            _ => context.loudness_or(LOUDNESS),
        };
        let struck = player.drum_for(feature, context);
        player.last = Some(struck);
        cues.push(Cue {
            time: feature.time(),
            action: Action::Play(drum(struck, loudness)),
        });
    }

    fn preview(&self, context: &Context) -> Preview {
        let (player, kit) = (&self.0[context.slot], &KIT[..context.role.steps]);
        let struck = player.last.filter(|_| player.onsets.is_held());
        let place = kit.iter().position(|&it| Some(it) == struck);
        Preview {
            pitches: kit.iter().map(|it| it.pitch()).collect(),
            next: player.next,
            sounding: place.map_or(0, |place| 1 << place),
            ..Preview::default()
        }
    }

    fn advance(&mut self, now: f64, _: &mut Vec<Cue>) {
        for player in &mut self.0 {
            player.onsets.end_hit(now);
        }
    }

    fn release(&mut self, slot: Slot, _: f64, _: &mut Vec<Cue>) {
        self.0[slot] = Player::default();
    }
}
