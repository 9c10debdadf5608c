//! Each effort, hit or press plays the next note of a melody, and holds it. After the last note comes the first.

use tonebrush_messages as messages;
use tonebrush_sensor::feature::{Feature, Quantity};
use tonebrush_synth::Length;

use super::info::{Card, Face, Generator, PieceUse, SceneInfo};
use super::input::Input;
use super::mapper::{Context, Mapper, Preview};
use super::onsets::{Edge, Onsets};
use crate::cue::{Action, Cue};
use crate::parameter::Parameter;
use crate::route::Route;
use crate::slot::{MAX_ON_STAGE, Slot, voice_of};

const LOUDNESS: f64 = 0.8;
/// A card shows so many notes on each side of the next.
const SHOWN_AROUND: usize = 2;

pub(super) fn info() -> SceneInfo {
    let card = Card {
        name: messages::scene_tune(),
        hint: messages::scene_tune_hint(),
        icon: "icon_tune",
    };
    let generator = Generator::Mapper(|| Box::<Tune>::default());
    let routes = vec![
        Route::steered(Parameter::Trigger, Quantity::Effort, [0.0, 1.0]),
        Route::fixed(Parameter::Volume, 1.0),
        Route::fixed(Parameter::Transpose, 0.0),
    ];
    SceneInfo {
        has_instrument_choice: true,
        has_tune: true,
        face: Face::Button,
        piece_use: PieceUse::Melody,
        compass: |role, music| {
            let compass = music.tune(role.plays_twinkle).compass()?;
            Some(compass.map(|pitch| role.moved(pitch)))
        },
        ..SceneInfo::new("tune", card, Input::Triggers, generator, routes)
    }
}

#[derive(Default)]
struct Player {
    /// That of their next note. It is the melody's length after the last.
    place: usize,
    onsets: Onsets,
}

#[derive(Default)]
struct Tune([Player; MAX_ON_STAGE]);

impl Mapper for Tune {
    fn process(&mut self, context: &Context, feature: &Feature, cues: &mut Vec<Cue>) {
        let (time, voice) = (feature.time(), voice_of(context.slot, 0));
        self.advance(time, cues);
        let player = &mut self.0[context.slot];
        let action = match player.onsets.follow(feature, context.finger()) {
            None => return,
            Some(Edge::End) => Action::Release(voice),
            Some(Edge::Start) => {
                let tune = context.music.tune(context.role.plays_twinkle);
                let pitch = context.role.moved(tune.pitch(player.place));
                player.place = player.place % tune.len() + 1;
                let loudness = context.loudness_or(LOUDNESS);
                Action::Hold(voice, context.sound(pitch, loudness, Length::Held))
            }
        };
        cues.push(Cue { time, action });
    }

    fn preview(&self, context: &Context) -> Preview {
        let (player, role) = (&self.0[context.slot], context.role);
        let (tune, is_held) = (
            context.music.tune(role.plays_twinkle),
            player.onsets.is_held(),
        );
        let place = player.place.saturating_sub(is_held.into()) % tune.len();
        let first = place.saturating_sub(SHOWN_AROUND);
        let shown = first..=first + 2 * SHOWN_AROUND;
        Preview {
            pitches: shown.map(|place| role.moved(tune.pitch(place))).collect(),
            next: Some(place - first),
            sounding: u32::from(is_held) << (place - first),
            ..Preview::default()
        }
    }

    fn place(&self, slot: Slot) -> usize {
        self.0[slot].place
    }

    fn set_place(&mut self, slot: Slot, place: usize) {
        self.0[slot].place = place;
    }

    fn advance(&mut self, now: f64, cues: &mut Vec<Cue>) {
        for (slot, player) in self.0.iter_mut().enumerate() {
            let action = Action::Release(voice_of(slot, 0));
            cues.extend(player.onsets.end_hit(now).map(|time| Cue { time, action }));
        }
    }

    /// The player keeps their place in the melody.
    fn release(&mut self, slot: Slot, time: f64, cues: &mut Vec<Cue>) {
        if std::mem::take(&mut self.0[slot].onsets).is_held() {
            let action = Action::Release(voice_of(slot, 0));
            cues.push(Cue { time, action });
        }
    }
}
