//! An effort or a tilt picks a step of the scale or of the chord, and holds it. Rest is silence.
//!
//! One effort is one note. It sounds once the effort has levelled off, and stays until the effort is let go
//! or moved on purpose. A finger is exact, so its note sounds and moves at once. Several switches are a step
//! each, a single one walks up and down the steps, and a MIDI key plays the nearest note that fits.

use tonebrush_messages as messages;
use tonebrush_score::Pitch;
use tonebrush_sensor::feature::{Controls, Feature, Quantity};
use tonebrush_synth::Length;

use super::info::{Card, Face, Generator, PieceUse, SceneInfo};
use super::input::Input;
use super::mapper::{Context, Mapper, Preview};
use crate::cue::{Action, Cue};
use crate::effort::LevelFinder;
use crate::parameter::Parameter;
use crate::press::Target;
use crate::route::Route;
use crate::slot::{MAX_FINGERS, MAX_ON_STAGE, Slot, voice_of};

/// A note moves only when the control is this far from the middle of its step, counted in steps.
const FINGER_MARGIN: f64 = 0.55;
const EFFORT_MARGIN: f64 = 0.7;
/// Of the lowest step and of the highest.
const LOUDNESS: [f64; 2] = [0.7, 0.9];

pub(super) fn info() -> SceneInfo {
    let card = Card {
        name: messages::scene_melody(),
        hint: messages::scene_melody_hint(),
        icon: "icon_notes",
    };
    let generator = Generator::Mapper(|| Box::<Melody>::default());
    let routes = vec![
        Route::steered(Parameter::Pitch, Quantity::Effort, [0.0, 1.0]),
        Route::fixed(Parameter::Volume, 1.0),
        Route::fixed(Parameter::Transpose, 0.0),
    ];
    SceneInfo {
        has_instrument_choice: true,
        has_steps: true,
        can_follow_chords: true,
        face: Face::Steps,
        piece_use: PieceUse::Accompaniment,
        compass: |role, music| {
            let key = music.opening_key();
            Some([0, role.steps - 1].map(|step| key.above(role.tonic_in(key), step)))
        },
        ..SceneInfo::new("melody", card, Input::Effort, generator, routes)
    }
}

#[derive(Default)]
struct Player {
    level: LevelFinder,
    /// The step that each finger is sounding.
    steps: [Option<usize>; MAX_FINGERS],
    /// The step that an effort is passing, or that a single switch will play.
    next: Option<usize>,
    /// How often a single switch has been pressed.
    presses: usize,
}

#[derive(Default)]
struct Melody([Player; MAX_ON_STAGE]);

impl Player {
    /// The step that the finger should sound after `controls`.
    fn step_after(&mut self, controls: &Controls, context: &Context) -> Option<usize> {
        let (control, steps) = (controls.lead(), context.role.steps);
        let held = self.steps[context.finger()];
        if !controls.are_a_finger {
            let level = if control.is_active {
                control.position
            } else {
                0.0
            };
            // Each step has an equal share of the range.
            let place_of = |level: f64| level * steps as f64 - 0.5;
            self.next = control.is_active.then(|| nearest(place_of(level), steps));
            let meant = self.level.push(controls.time, level, control.doubt)?;
            return Some(settled(held, place_of(meant), EFFORT_MARGIN, steps));
        }

        control.is_active.then(|| match (context.target(), held) {
            (None | Some(Target::Place(_)), _) => {
                // The ends of a finger's range are the middles of the first and the last step.
                let place = control.position * (steps - 1) as f64;
                settled(held, place, FINGER_MARGIN, steps)
            }
            (_, Some(held)) => held,
            (Some(Target::Switch { of: 1, .. }), None) => self.walk(steps),
            (Some(Target::Switch { number, .. }), None) => number % steps,
            (Some(Target::Key { key, .. }), None) => {
                let pitch = fitted(key, context);
                let below = |&step: &usize| pitch_of(step, context) < pitch;
                (0..steps - 1).take_while(below).count()
            }
        })
    }

    /// The next step on a walk from the lowest to the highest and back.
    fn walk(&mut self, steps: usize) -> usize {
        let top = steps - 1;
        let step_at = |presses: usize| top - (presses % (2 * top)).abs_diff(top);
        self.presses += 1;
        self.next = Some(step_at(self.presses));
        step_at(self.presses - 1)
    }
}

impl Mapper for Melody {
    fn process(&mut self, context: &Context, feature: &Feature, cues: &mut Vec<Cue>) {
        let Feature::Controls(controls) = feature else {
            return;
        };
        let (player, finger) = (&mut self.0[context.slot], context.finger());
        let step = player.step_after(controls, context);
        if std::mem::replace(&mut player.steps[finger], step) == step {
            return;
        }

        let voice = voice_of(context.slot, finger);
        let hold = |step: usize| {
            let pitch = match context.target() {
                Some(Target::Key { key, .. }) => fitted(key, context),
                _ => pitch_of(step, context),
            };
            let height = step as f64 / (context.role.steps - 1) as f64;
            let loudness = context.loudness_or(LOUDNESS[0] + height * (LOUDNESS[1] - LOUDNESS[0]));
            Action::Hold(voice, context.sound(pitch, loudness, Length::Held))
        };
        cues.push(Cue {
            time: controls.time,
            action: step.map_or(Action::Release(voice), hold),
        });
    }

    fn preview(&self, context: &Context) -> Preview {
        let player = &self.0[context.slot];
        let sounding = player
            .steps
            .iter()
            .flatten()
            .fold(0, |bits, step| bits | 1 << step);
        Preview {
            pitches: (0..context.role.steps)
                .map(|step| pitch_of(step, context))
                .collect(),
            next: player.next.filter(|_| sounding == 0),
            sounding,
            ..Preview::default()
        }
    }

    fn release(&mut self, slot: Slot, time: f64, cues: &mut Vec<Cue>) {
        let steps = std::mem::take(&mut self.0[slot]).steps;
        for finger in (0..MAX_FINGERS).filter(|&finger| steps[finger].is_some()) {
            let action = Action::Release(voice_of(slot, finger));
            cues.push(Cue { time, action });
        }
    }
}

fn nearest(place: f64, steps: usize) -> usize {
    (place.round() as usize).min(steps - 1)
}

/// The `held` step while `place` stays within `margin` of it, and else the nearest.
fn settled(held: Option<usize>, place: f64, margin: f64, steps: usize) -> usize {
    let stays = |step: &usize| (place - *step as f64).abs() <= margin;
    held.filter(stays).unwrap_or(nearest(place, steps))
}

fn pitch_of(step: usize, context: &Context) -> Pitch {
    let (key, role) = (context.key(), context.role);
    let tonic = role.tonic_in(key);
    // The lowest step is the first root that is not below the tonic.
    let in_chord = role.follows_chords.then(|| {
        context
            .chord()
            .pitches_around(Pitch(tonic.0 + 5.0))
            .nth(step)
    });
    in_chord.flatten().unwrap_or(key.above(tonic, step))
}

/// The note of the key, or of the chord, that is nearest to a MIDI key.
fn fitted(key: u8, context: &Context) -> Pitch {
    let (scale, struck) = (context.key(), context.role.moved(Pitch(key.into())));
    if !context.role.follows_chords {
        return scale.pitch_at(scale.row_of(struck).round());
    }
    let chord = context.chord();
    let nearby = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0].map(|by| Pitch(struck.0 + by));
    nearby
        .into_iter()
        .find(|&it| chord.contains(it))
        .unwrap_or(struck)
}
