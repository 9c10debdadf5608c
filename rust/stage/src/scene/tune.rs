//! Each effort, hit or press plays the next note of a melody, and holds it. After the last note comes the first.

use std::sync::Arc;

use tonebrush_messages as messages;
use tonebrush_score::Pitch;
use tonebrush_sensor::feature::{Controls, Feature, Quantity};
use tonebrush_synth::{Instrument, Length, Sound};

use super::info::{Card, Generator, PieceUse, SceneInfo};
use super::input::Input;
use super::mapper::{Mapper, instrument_at};
use crate::cue::{Action, Cue};
use crate::effort::Gate;
use crate::music::Music;
use crate::parameter::Parameter;
use crate::route::Route;
use crate::slot::{MAX_PLAYERS, Slot};

const LOUDNESS: f64 = 0.8;
/// A hit cannot hold its note, so that lasts this long.
const HIT_LENGTH: f64 = 0.4;
/// A swing of the arm gives both a tilt and a hit. Two that come this close are one movement.
const ONE_MOVEMENT: f64 = 0.4;

pub(super) fn info() -> SceneInfo {
    let card = Card {
        name: messages::scene_tune(),
        hint: messages::scene_tune_hint(),
        icon: "icon_tune",
    };
    let generator = Generator::Mapper(|lead, music| Box::new(Tune::new(lead, music)));
    let routes = vec![
        Route::steered(Parameter::Trigger, Quantity::Effort, [0.0, 1.0]),
        Route::fixed(Parameter::Volume, 1.0),
        Route::fixed(Parameter::Transpose, 0.0),
    ];
    SceneInfo {
        has_instrument_choice: true,
        piece_use: PieceUse::Melody,
        compass: |_, music| {
            let keys = || music.melody().iter().map(|pitch| pitch.0);
            Some([keys().reduce(f64::min)?, keys().reduce(f64::max)?].map(Pitch))
        },
        ..SceneInfo::new("tune", card, Input::Triggers, generator, routes)
    }
}

#[derive(Default)]
struct Player {
    /// How many notes they have played.
    place: usize,
    gate: Gate,
    is_pressing: bool,
    /// What began the note that is sounding, and when.
    sounding: Option<(Cause, f64)>,
}

#[derive(Clone, Copy, PartialEq)]
enum Cause {
    Effort,
    Hit,
}

struct Tune {
    lead: Arc<Instrument>,
    melody: Arc<[Pitch]>,
    players: [Player; MAX_PLAYERS],
}

impl Tune {
    fn new(lead: &Arc<Instrument>, music: &Music) -> Self {
        Self {
            lead: lead.clone(),
            melody: music.melody().clone(),
            players: Default::default(),
        }
    }

    fn follow(&mut self, slot: Slot, controls: &Controls, cues: &mut Vec<Cue>) {
        let (player, control, time) = (&mut self.players[slot], controls.lead(), controls.time);
        let is_pressing = match (controls.are_a_finger, control.is_active) {
            (true, is_active) => is_active,
            (false, true) => player.gate.push(time, control.position),
            (false, false) => player.gate.push(time, 0.0),
        };
        match (
            std::mem::replace(&mut player.is_pressing, is_pressing),
            is_pressing,
        ) {
            (false, true) => self.play_next(slot, Cause::Effort, time, cues),
            (true, false) if player.sounding.is_some_and(|it| it.0 == Cause::Effort) => {
                self.end_note(slot, time, cues);
            }
            _ => {}
        }
    }

    fn play_next(&mut self, slot: Slot, cause: Cause, time: f64, cues: &mut Vec<Cue>) {
        let player = &mut self.players[slot];
        let is_same_movement = |(other, since)| other != cause && time - since < ONE_MOVEMENT;
        if player.sounding.is_some_and(is_same_movement) {
            return;
        }
        let pitch = self.melody[player.place % self.melody.len()];
        (player.place, player.sounding) = (player.place + 1, Some((cause, time)));
        let sound = Sound {
            loudness: LOUDNESS,
            ..Sound::new(instrument_at(slot, &self.lead), pitch, Length::Held)
        };
        let action = Action::Hold(slot, sound);
        cues.push(Cue { time, action });
    }

    fn end_note(&mut self, slot: Slot, time: f64, cues: &mut Vec<Cue>) {
        let action = Action::Release(slot);
        cues.extend(
            self.players[slot]
                .sounding
                .take()
                .map(|_| Cue { time, action }),
        );
    }
}

impl Mapper for Tune {
    fn process(&mut self, slot: Slot, feature: &Feature, cues: &mut Vec<Cue>) {
        self.advance(feature.time(), cues);
        match feature {
            Feature::Controls(controls) => self.follow(slot, controls, cues),
            Feature::Hit { time, .. } => self.play_next(slot, Cause::Hit, *time, cues),
            _ => {}
        }
    }

    fn place(&self, slot: Slot) -> usize {
        self.players[slot].place
    }

    fn set_place(&mut self, slot: Slot, place: usize) {
        self.players[slot].place = place;
    }

    fn advance(&mut self, now: f64, cues: &mut Vec<Cue>) {
        for slot in 0..MAX_PLAYERS {
            if let Some((Cause::Hit, since)) = self.players[slot].sounding
                && now >= since + HIT_LENGTH
            {
                self.end_note(slot, since + HIT_LENGTH, cues);
            }
        }
    }

    /// The player keeps their place in the melody.
    fn release(&mut self, slot: Slot, now: f64, cues: &mut Vec<Cue>) {
        self.end_note(slot, now, cues);
        self.players[slot] = Player {
            place: self.place(slot),
            ..Player::default()
        };
    }

    fn instrument(&self, slot: Slot) -> Option<&Arc<Instrument>> {
        Some(instrument_at(slot, &self.lead))
    }
}
