//! One sine of 300 (1 + y) Hz at the volume x, after Chen.

use tonebrush_score::{Hertz, Pitch};
use tonebrush_sensor::feature::Feature;
use tonebrush_synth::{Length, Sound};

use super::ensemble::Ensemble;
use super::{Part, Seat, instrument};
use crate::cue::{Act, Cue};

const LOWEST: Hertz = Hertz(300.0);
const VOICE: usize = 0;

#[derive(Default)]
pub(super) struct Glide {
    ensemble: Ensemble,
    is_sounding: bool,
}

impl Glide {
    fn follow(&mut self, time: f64, cues: &mut Vec<Cue>) {
        let [x, y] = self.ensemble.x_and_y();
        // The amplitude of a note is the square of its loudness.
        let (pitch, loudness) = (pitch_at(y.position), x.position.sqrt());
        let act = match (
            std::mem::replace(&mut self.is_sounding, x.is_active),
            x.is_active,
        ) {
            (false, false) => return,
            (true, false) => Act::Release(VOICE),
            (true, true) => Act::Steer(VOICE, pitch, loudness),
            (false, true) => {
                let plain = Sound::new(instrument("sine"), pitch, Length::Held);
                Act::Hold(VOICE, Sound { loudness, ..plain })
            }
        };
        cues.push(Cue { time, act });
    }
}

impl Part for Glide {
    fn hear(&mut self, seat: Seat, feature: &Feature, cues: &mut Vec<Cue>) {
        if let Feature::Controls(controls) = feature {
            self.ensemble.set(seat, Some(controls));
            self.follow(controls.time, cues);
        }
    }

    fn lose(&mut self, seat: Seat, now: f64, cues: &mut Vec<Cue>) {
        self.ensemble.set(seat, None);
        self.follow(now, cues);
    }
}

pub(super) fn pitch_at(y: f64) -> Pitch {
    Pitch::from_hertz(Hertz(LOWEST.0 * (1.0 + y))).expect("a control runs from 0 to 1")
}
