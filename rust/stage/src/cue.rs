//! What a scene asks to be played, and the live voices that play it.

use std::collections::BTreeMap;

use tonebrush_score::Pitch;
use tonebrush_synth::{Engine, LiveNote, Sound};

/// Tells apart the notes that a scene holds at once.
pub(crate) type VoiceId = usize;

/// An action, and the time at which it is due.
#[derive(Clone, Debug)]
pub(crate) struct Cue {
    pub time: f64,
    pub action: Action,
}

#[derive(Clone, Debug)]
pub(crate) enum Action {
    /// A note of known length.
    Play(Sound),
    /// A note that lasts until its voice is given another, or is released.
    Hold(VoiceId, Sound),
    /// Replaces the held note, which was a wrong guess. The new one is struck, but a take gets only one note.
    Correct(VoiceId, Sound),
    /// Changes the pitch at which the held note is written in a take. What is heard stays.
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
    pub(crate) fn perform(&mut self, action: Action, engine: &Engine) {
        match action {
            Action::Play(sound) => drop(engine.strike(sound)),
            Action::Hold(voice, sound) => drop(self.0.insert(voice, engine.strike(sound))),
            Action::Correct(voice, sound) => {
                if let Some(mistaken) = self.0.insert(voice, engine.strike(sound)) {
                    mistaken.cancel();
                }
            }
            Action::Steer(voice, pitch, loudness) => {
                if let Some(note) = self.0.get(&voice) {
                    note.steer(pitch, loudness);
                }
            }
            Action::Release(voice) => drop(self.0.remove(&voice)),
            Action::Amend(..) | Action::Tempo(_) => {}
        }
    }
}
