//! What a scene asks to be played, and the live voices that play it.

use std::collections::BTreeMap;

use tonebrush_score::Pitch;
use tonebrush_synth::{Engine, LiveNote, Sound};

/// Tells apart the notes that a scene holds at once.
pub(crate) type VoiceId = usize;

#[derive(Clone, Debug)]
pub(crate) struct Cue {
    pub time: f64,
    pub act: Act,
}

#[derive(Clone, Debug)]
pub(crate) enum Act {
    /// A note of known length.
    Play(Sound),
    /// A note that lasts until its voice is given another, or is released.
    Hold(VoiceId, Sound),
    /// The held note turns out to be this one. It is heard anew, but written down once.
    Correct(VoiceId, Sound),
    /// The held note was meant at this pitch. Nothing is heard of that, but it is written there.
    Amend(VoiceId, Pitch),
    /// The held note slides to this pitch and loudness.
    Steer(VoiceId, Pitch, f64),
    Release(VoiceId),
    /// A heart beats at this many beats a minute.
    Tempo(f64),
}

/// The notes that are held. Dropping it lets them all go.
#[derive(Default)]
pub(crate) struct Voices(BTreeMap<VoiceId, LiveNote>);

impl Voices {
    pub(crate) fn perform(&mut self, act: Act, engine: &Engine) {
        match act {
            Act::Play(sound) => drop(engine.strike(sound)),
            Act::Hold(voice, sound) => drop(self.0.insert(voice, engine.strike(sound))),
            Act::Correct(voice, sound) => {
                if let Some(mistaken) = self.0.insert(voice, engine.strike(sound)) {
                    mistaken.cancel();
                }
            }
            Act::Steer(voice, pitch, loudness) => {
                if let Some(note) = self.0.get(&voice) {
                    note.steer(pitch, loudness);
                }
            }
            Act::Release(voice) => drop(self.0.remove(&voice)),
            Act::Amend(..) | Act::Tempo(_) => {}
        }
    }
}
