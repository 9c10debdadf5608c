//! One sine of 300 (1 + y) Hz at the volume x, after Chen.

use tonebrush_messages as messages;
use tonebrush_score::{Hertz, Pitch};
use tonebrush_sensor::feature::{Feature, Quantity};
use tonebrush_synth::{Length, Sound};

use super::ensemble::Ensemble;
use super::info::{Card, Generator, SceneInfo};
use super::input::Input;
use super::mapper::{Context, Mapper, instrument};
use crate::cue::{Action, Cue};
use crate::parameter::Parameter;
use crate::route::Route;
use crate::slot::{Slot, VoiceId, voice_of};

const LOWEST: Hertz = Hertz(300.0);

pub(super) fn info() -> SceneInfo {
    let card = Card {
        name: messages::scene_glide(),
        hint: messages::scene_glide_hint(),
        icon: "icon_glide",
    };
    let generator = Generator::Mapper(|| Box::<Glide>::default());
    let routes = vec![
        Route::steered(Parameter::X, Quantity::X, [0.0, 1.0]),
        Route::steered(Parameter::Y, Quantity::Y, [0.0, 1.0]),
        Route::fixed(Parameter::Volume, 1.0),
        Route::fixed(Parameter::Transpose, 0.0),
    ];
    SceneInfo {
        compass: |_, _| Some([0.0, 1.0].map(pitch_at)),
        ..SceneInfo::new("glide", card, Input::Effort, generator, routes)
    }
}

#[derive(Default)]
struct Glide {
    ensemble: Ensemble,
    /// While it sounds: the voice of the player who began it.
    voice: Option<VoiceId>,
}

impl Glide {
    fn follow(&mut self, slot: Slot, time: f64, cues: &mut Vec<Cue>) {
        let [x, y] = self.ensemble.x_and_y();
        // The amplitude of a note is the square of its loudness.
        let (pitch, loudness) = (pitch_at(y.position), x.position.sqrt());
        let voice = self.voice.unwrap_or(voice_of(slot, 0));
        let action = match (self.voice.is_some(), x.is_active) {
            (false, false) => return,
            (true, false) => Action::Release(voice),
            (true, true) => Action::Steer(voice, pitch, loudness),
            (false, true) => {
                let plain = Sound::new(instrument("sine"), pitch, Length::Held);
                Action::Hold(voice, Sound { loudness, ..plain })
            }
        };
        self.voice = x.is_active.then_some(voice);
        cues.push(Cue { time, action });
    }
}

impl Mapper for Glide {
    fn process(&mut self, context: &Context, feature: &Feature, cues: &mut Vec<Cue>) {
        if let Feature::Controls(controls) = feature {
            self.ensemble.set(context.slot, Some(controls));
            self.follow(context.slot, controls.time, cues);
        }
    }

    fn release(&mut self, slot: Slot, now: f64, cues: &mut Vec<Cue>) {
        self.ensemble.set(slot, None);
        // Their voice may be wanted for another scene, so whoever goes on begins a note of their own.
        if let Some(voice) = self.voice.take_if(|it| *it == voice_of(slot, 0)) {
            let action = Action::Release(voice);
            cues.push(Cue { time: now, action });
        } else if self.voice.is_some() {
            self.follow(slot, now, cues);
        }
    }
}

fn pitch_at(y: f64) -> Pitch {
    Pitch::from_hertz(Hertz(LOWEST.0 * (1.0 + y))).expect("a control runs from 0 to 1")
}
