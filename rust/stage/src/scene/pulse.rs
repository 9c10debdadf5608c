//! A drum on every heartbeat, and the tempo of the first player's heart.

use tonebrush_messages as messages;
use tonebrush_score::Drum;
use tonebrush_sensor::feature::{Feature, Quantity};

use super::info::{Card, Generator, PieceUse, SceneInfo};
use super::input::Input;
use super::mapper::{Context, Mapper, drum};
use crate::cue::{Action, Cue};
use crate::parameter::Parameter;
use crate::route::Route;
use crate::slot::{MAX_ON_STAGE, Slot};

/// The first is a tom, since a tablet's speaker cannot play a kick.
const DRUMS: [Drum; MAX_ON_STAGE] = [
    Drum::Tom2,
    Drum::Tom5,
    Drum::Stick,
    Drum::Bell,
    Drum::Tom3,
    Drum::Tom6,
];
const LOUDNESS: f64 = 0.9;

pub(super) fn info() -> SceneInfo {
    let card = Card {
        name: messages::scene_pulse(),
        hint: messages::scene_pulse_hint(),
        icon: "icon_strap",
    };
    let generator = Generator::Mapper(|| Box::<Pulse>::default());
    let routes = vec![
        Route::steered(Parameter::Trigger, Quantity::Beat, [0.0, 1.0]),
        Route::fixed(Parameter::Volume, 1.0),
    ];
    SceneInfo {
        piece_use: PieceUse::Tempo,
        ..SceneInfo::new("pulse", card, Input::Heartbeats, generator, routes)
    }
}

#[derive(Default)]
struct Pulse {
    /// Whose heart sets the tempo.
    leader: Option<Slot>,
}

impl Mapper for Pulse {
    fn process(&mut self, context: &Context, feature: &Feature, cues: &mut Vec<Cue>) {
        let slot = context.slot;
        if let &Feature::Beat { time, bpm } = feature {
            let tempo = bpm.filter(|_| *self.leader.get_or_insert(slot) == slot);
            let actions = [
                tempo.map(Action::Tempo),
                Some(Action::Play(drum(DRUMS[slot], LOUDNESS))),
            ];
            cues.extend(
                actions
                    .into_iter()
                    .flatten()
                    .map(|action| Cue { time, action }),
            );
        }
    }

    fn release(&mut self, slot: Slot, _: f64, _: &mut Vec<Cue>) {
        self.leader.take_if(|leader| *leader == slot);
    }
}
