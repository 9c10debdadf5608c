//! What a scene asks to be played, and the live voices that play it.

use std::collections::BTreeMap;

use tonebrush_score::{Pitch, Seconds};
use tonebrush_synth::{Engine, LiveNote, Sound};

use crate::slot::VoiceId;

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
    /// The held note slides to this pitch and loudness.
    Steer(VoiceId, Pitch, f64),
    Release(VoiceId),
    /// A heart beats at this many beats a minute.
    Tempo(f64),
}

/// The notes that are held. Dropping it lets them all go.
#[derive(Default)]
pub(crate) struct Voices {
    held: BTreeMap<VoiceId, LiveNote>,
    /// What each voice is to hold from some time on: a note that the engine has been given already, or none.
    coming: Vec<(f64, VoiceId, Option<LiveNote>)>,
}

impl Voices {
    /// Carries out `action` at once.
    pub(crate) fn perform(&mut self, action: Action, engine: &Engine) {
        if let Action::Hold(voice, _) | Action::Release(voice) = action {
            // The clock may have stopped while a note of this voice was waiting for its line.
            self.coming.retain(|it| it.1 != voice);
        }
        match action {
            Action::Play(sound) => drop(engine.strike(sound)),
            Action::Hold(voice, sound) => drop(self.held.insert(voice, engine.strike(sound))),
            Action::Steer(voice, pitch, loudness) => {
                if let Some(note) = self.held.get(&voice) {
                    note.steer(pitch, loudness);
                }
            }
            Action::Release(voice) => drop(self.held.remove(&voice)),
            Action::Tempo(_) => {}
        }
    }

    /// Carries out `cue` at its time, which is `stream_time` by the engine's clock. The callback itself starts its note.
    pub(crate) fn schedule(&mut self, cue: Cue, stream_time: Seconds, engine: &Engine) {
        let (voice, note) = match cue.action {
            Action::Hold(voice, sound) => (voice, Some(engine.strike_at(sound, stream_time))),
            Action::Release(voice) => (voice, None),
            Action::Play(sound) => return drop(engine.strike_at(sound, stream_time)),
            action => return self.perform(action, engine),
        };
        // An earlier note's release may have been held back until after this, and must not end it.
        self.coming
            .retain(|it| it.1 != voice || it.2.is_some() || it.0 <= cue.time);
        self.coming.push((cue.time, voice, note));
    }

    /// Lets go of the notes that have been replaced or released by `now`.
    pub(crate) fn advance(&mut self, now: f64) {
        for (_, voice, note) in self.coming.extract_if(.., |it| it.0 <= now) {
            self.held.remove(&voice);
            self.held.extend(note.map(|note| (voice, note)));
        }
    }
}
