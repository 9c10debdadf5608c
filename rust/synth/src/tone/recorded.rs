//! The tone of a recorded instrument: its mid and side channels, and the noise of its key.

mod player;
mod time_map;

use tonebrush_dsp::{TICK, Tick, add_scaled, apply_ramp};
use tonebrush_score::{Hertz, Seconds};

use self::player::Player;
use super::{Cue, Tone};
use crate::instrument::Source;
use crate::kit::{self, Choke, KitSound};
use crate::recorded::Adsr;
use crate::samples::RecordingChoice;

pub(crate) struct RecordedTone {
    mid: Player,
    side: Option<Player>,
    key_noise: Option<KeyNoise>,
    envelope: Option<Adsr>,
    choke: Choke,
    /// In seconds, as is the length of a tick.
    age: f64,
    tick: f64,
}

struct KeyNoise {
    player: Player,
    /// The note's age at which it begins. It is infinite before that is known, and once it is over.
    start: f64,
}

impl RecordedTone {
    pub(super) fn new(choice: &RecordingChoice, cue: Cue) -> Self {
        let is_kit = matches!(cue.gesture.sound.instrument.source, Source::Kit);
        Self {
            mid: Player::of_note(choice.clip, choice.natural, false, cue),
            side: choice
                .side
                .map(|it| Player::of_note(it, choice.natural, true, cue)),
            key_noise: choice.key_noise.map(|clip| KeyNoise {
                player: Player::of_noise(clip, cue),
                start: f64::INFINITY,
            }),
            envelope: choice.clip.envelope,
            choke: match is_kit.then(|| kit::sound_of(cue.gesture)) {
                Some(KitSound::Recorded(piece)) => piece.choke,
                _ => Choke::default(),
            },
            age: cue.elapsed.0,
            tick: TICK as f64 / cue.rate.hz(),
        }
    }
}

impl Tone for RecordedTone {
    fn play(&mut self, from: Hertz, to: Hertz, out: &mut Tick) -> bool {
        let goes_on = self.mid.play(from, to, out);
        if let Some(envelope) = self.envelope {
            apply_ramp(
                out,
                envelope.at(self.age),
                envelope.at(self.age + self.tick),
            );
        }
        if let Some(noise) = self.key_noise.as_mut().filter(|it| it.start <= self.age) {
            let mut tick = [0.0; TICK];
            if !noise.player.play(Player::NOISE, Player::NOISE, &mut tick) {
                noise.start = f64::INFINITY;
            }
            add_scaled(out, &tick, 1.0);
        }
        self.age += self.tick;
        goes_on
    }

    fn is_stereo(&self) -> bool {
        self.side.is_some()
    }

    fn play_side(&mut self, from: Hertz, to: Hertz, out: &mut Tick) {
        if let Some(side) = &mut self.side {
            side.play(from, to, out);
        }
    }

    fn let_go(&mut self, age: Seconds) {
        if let Some(noise) = &mut self.key_noise {
            noise.start = age.0;
        }
    }

    fn choke(&self) -> Choke {
        self.choke
    }
}
