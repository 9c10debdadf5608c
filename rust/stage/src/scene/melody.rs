//! An effort or a tilt picks a step of the scale, and holds it. Rest is silence.
//!
//! One effort is one note. It sounds once the effort has levelled off, and stays until the effort is let go
//! or moved on purpose. A finger is exact, so its note sounds and moves at once.

use std::sync::Arc;

use tonebrush_messages as messages;
use tonebrush_score::{Pitch, Scale};
use tonebrush_sensor::feature::{Controls, Feature, Quantity};
use tonebrush_synth::{Instrument, Length, Sound};

use super::info::{Card, Generator, PieceUse, SceneInfo};
use super::input::Input;
use super::mapper::{Mapper, instrument_at};
use crate::cue::{Action, Cue};
use crate::effort::LevelFinder;
use crate::music::Music;
use crate::parameter::Parameter;
use crate::route::Route;
use crate::slot::{MAX_PLAYERS, Slot};

/// A note moves only when the control is this far from the middle of its step, counted in steps.
const FINGER_MARGIN: f64 = 0.55;
const EFFORT_MARGIN: f64 = 0.7;

pub(super) fn info() -> SceneInfo {
    let card = Card {
        name: messages::scene_melody(),
        hint: messages::scene_melody_hint(),
        icon: "icon_notes",
    };
    let generator = Generator::Mapper(|lead, music| Box::new(Melody::new(lead, music)));
    let routes = vec![
        Route::steered(Parameter::Pitch, Quantity::Effort, [0.0, 1.0]),
        Route::fixed(Parameter::Volume, 1.0),
        Route::fixed(Parameter::Transpose, 0.0),
    ];
    SceneInfo {
        has_instrument_choice: true,
        has_steps: true,
        piece_use: PieceUse::Accompaniment,
        compass: |lead, music| {
            let pitch_of = |step| pitch_of(step, music.opening_key(), lead);
            Some([0, music.steps() - 1].map(pitch_of))
        },
        ..SceneInfo::new("melody", card, Input::Effort, generator, routes)
    }
}

#[derive(Default)]
struct Player {
    level: LevelFinder,
    /// The step that is sounding.
    step: Option<usize>,
}

struct Melody {
    lead: Arc<Instrument>,
    steps: usize,
    key: Scale,
    players: [Player; MAX_PLAYERS],
}

impl Melody {
    fn new(lead: &Arc<Instrument>, music: &Music) -> Self {
        Self {
            lead: lead.clone(),
            steps: music.steps(),
            key: music.opening_key(),
            players: Default::default(),
        }
    }

    fn sound(&self, slot: Slot, step: usize) -> Sound {
        let instrument = instrument_at(slot, &self.lead);
        let pitch = pitch_of(step, self.key, instrument);
        Sound {
            loudness: 0.7 + 0.2 * step as f64 / (self.steps - 1) as f64,
            ..Sound::new(instrument, pitch, Length::Held)
        }
    }
}

impl Player {
    /// The step that should sound after `controls`, out of `steps`.
    fn step_after(&mut self, controls: &Controls, steps: usize) -> Option<usize> {
        let (control, count) = (controls.lead(), steps as f64);
        let (place, margin) = if controls.are_a_finger {
            // Its ends are the middles of the first and the last step.
            let position = control.is_active.then_some(control.position)?;
            (position * (count - 1.0), FINGER_MARGIN)
        } else {
            // Each step has an equal share of the range.
            let level = if control.is_active {
                control.position
            } else {
                0.0
            };
            let meant = self.level.push(controls.time, level, control.doubt)?;
            (meant * count - 0.5, EFFORT_MARGIN)
        };
        let stays = |step: &usize| (place - *step as f64).abs() <= margin;
        let nearest = (place.round() as usize).min(steps - 1);
        Some(self.step.filter(stays).unwrap_or(nearest))
    }
}

impl Mapper for Melody {
    fn process(&mut self, slot: Slot, feature: &Feature, cues: &mut Vec<Cue>) {
        let Feature::Controls(controls) = feature else {
            return;
        };
        let player = &mut self.players[slot];
        let step = player.step_after(controls, self.steps);
        if std::mem::replace(&mut player.step, step) != step {
            let hold = |step| Action::Hold(slot, self.sound(slot, step));
            cues.push(Cue {
                time: controls.time,
                action: step.map_or(Action::Release(slot), hold),
            });
        }
    }

    fn set_key(&mut self, key: Scale) {
        self.key = key;
    }

    fn release(&mut self, slot: Slot, time: f64, cues: &mut Vec<Cue>) {
        let (player, action) = (
            std::mem::take(&mut self.players[slot]),
            Action::Release(slot),
        );
        cues.extend(player.step.map(|_| Cue { time, action }));
    }

    fn instrument(&self, slot: Slot) -> Option<&Arc<Instrument>> {
        Some(instrument_at(slot, &self.lead))
    }
}

/// Steps count from the first tonic at or above middle C, or above the nearest C that leaves the instrument room.
fn pitch_of(step: usize, key: Scale, instrument: &Instrument) -> Pitch {
    let [low, high] = instrument.range;
    let tonics = [60.0, 48.0, 72.0].map(|c| c + f64::from(key.tonic));
    let fits = |tonic: &f64| low.0 <= *tonic && tonic + 24.0 <= high.0;
    key.above(
        Pitch(tonics.into_iter().find(fits).unwrap_or(tonics[0])),
        step,
    )
}
