//! Four voices on the pentatonic scale, each in a rhythm of its own, after Chen.

use tonebrush_messages as messages;
use tonebrush_score::{Pitch, Scale, Seconds};
use tonebrush_sensor::feature::{Control, Feature, Quantity};
use tonebrush_synth::{Length, Sound};

use super::ensemble::Ensemble;
use super::info::{Card, Generator, PieceUse, SceneInfo};
use super::input::Input;
use super::mapper::{Context, Mapper, instrument};
use crate::cue::{Action, Cue};
use crate::parameter::Parameter;
use crate::route::Route;
use crate::slot::Slot;

/// The unit of the rhythms.
const EIGHTH: f64 = 0.125;
/// A voice keeps its step for a whole note, so a sensor's effort is given this long to show itself.
const ONSET_DELAY: f64 = 0.08;
/// The gain that would be played at full loudness. It makes the four together as loud as one note of another scene.
const FULL_GAIN: f64 = 3.8;
/// A note of less volume would not be heard.
const LEAST_VOLUME: f64 = 0.01;

struct Voice {
    instrument: &'static str,
    lowest: Pitch,
    steps: usize,
    /// Which of x and y sets its pitch. The other sets its volume.
    pitch_axis: usize,
    rhythm: &'static [u8],
    gain: f64,
}

const FLUTE: Voice = Voice {
    instrument: "reedy-flute",
    lowest: Pitch(48.0),
    steps: 10,
    pitch_axis: 1,
    rhythm: &[8, 4, 4, 2, 2, 4],
    gain: 0.4,
};
const PIANO: Voice = Voice {
    instrument: "low-piano-1",
    lowest: Pitch(36.0),
    steps: 10,
    pitch_axis: 0,
    rhythm: &[4, 4, 2, 2, 2, 2, 1, 1, 1, 1, 2, 2],
    gain: 1.6,
};
const VOICES: [Voice; 4] = [
    FLUTE,
    Voice {
        instrument: "soft-flute",
        lowest: Pitch(60.0),
        steps: 5,
        ..FLUTE
    },
    PIANO,
    Voice {
        instrument: "low-piano-2",
        steps: 5,
        gain: 2.0,
        ..PIANO
    },
];

pub(super) fn info() -> SceneInfo {
    let card = Card {
        name: messages::scene_quartet(),
        hint: messages::scene_quartet_hint(),
        icon: "icon_quartet",
    };
    let generator = Generator::Mapper(|| Box::<Quartet>::default());
    let routes = vec![
        Route::steered(Parameter::X, Quantity::X, [0.0, 1.0]),
        Route::steered(Parameter::Y, Quantity::Y, [0.0, 1.0]),
        Route::fixed(Parameter::Volume, 1.0),
        Route::fixed(Parameter::Transpose, 0.0),
    ];
    SceneInfo {
        piece_use: PieceUse::Key,
        compass: |_, music| {
            Some([36.0, 69.0].map(|key| Scale::C_MAJOR.carry_to(music.opening_key(), Pitch(key))))
        },
        ..SceneInfo::new("quartet", card, Input::Effort, generator, routes)
    }
}

#[derive(Default)]
struct Quartet {
    ensemble: Ensemble,
    /// When each voice's next note is due, and its place in the rhythm. `None` while all is at rest.
    next: Option<[(f64, usize); 4]>,
}

impl Mapper for Quartet {
    fn process(&mut self, context: &Context, feature: &Feature, cues: &mut Vec<Cue>) {
        let Feature::Controls(controls) = feature else {
            return;
        };
        self.ensemble.set(context.slot, Some(controls));
        if self.next.is_none() && controls.channels.iter().any(|control| control.is_active) {
            let on_the_grid = ((controls.time + ONSET_DELAY) / EIGHTH).ceil() * EIGHTH;
            let start = if controls.are_a_finger {
                controls.time
            } else {
                on_the_grid
            };
            self.next = Some([(start, 0); 4]);
        }
        self.advance(controls.time, cues);
    }

    fn advance(&mut self, now: f64, cues: &mut Vec<Cue>) {
        let Some(next) = &mut self.next else {
            return;
        };
        let (channels, pair) = (self.ensemble.channels(), self.ensemble.x_and_y());
        let mut is_due = false;
        for (number, (voice, (time, place))) in VOICES.iter().zip(next).enumerate() {
            // A late start is made up for by leaving notes out, and never by playing them together.
            while *time <= now {
                let length = f64::from(voice.rhythm[*place]) * EIGHTH;
                let axes = if channels.len() >= VOICES.len() {
                    [channels[number]; 2]
                } else {
                    pair
                };
                let action = voice.note(axes, length).filter(|_| *time + length > now);
                cues.extend(action.map(|action| Cue {
                    time: *time,
                    action,
                }));
                (*time, *place, is_due) = (*time + length, (*place + 1) % voice.rhythm.len(), true);
            }
        }
        // A rest that is shorter than the next note does not break the rhythm.
        if is_due && !channels.iter().any(|control| control.is_active) {
            self.next = None;
        }
    }

    fn release(&mut self, slot: Slot, _: f64, _: &mut Vec<Cue>) {
        self.ensemble.set(slot, None);
    }
}

impl Voice {
    fn note(&self, axes: [Control; 2], length: f64) -> Option<Action> {
        let (height, volume) = (axes[self.pitch_axis].position, axes[1 - self.pitch_axis]);
        let step = ((height * self.steps as f64) as usize).min(self.steps - 1);
        let pitch = Scale::C_MAJOR_PENTATONIC.above(self.lowest, step);
        let sound = Sound {
            loudness: (volume.position * self.gain / FULL_GAIN).sqrt(),
            ..Sound::new(
                instrument(self.instrument),
                pitch,
                Length::Fit(Seconds(length)),
            )
        };
        (volume.is_active && volume.position >= LEAST_VOLUME).then_some(Action::Play(sound))
    }
}
