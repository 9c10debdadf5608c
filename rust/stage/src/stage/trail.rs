//! The notes of the last few seconds, as they were heard, for drawing.

use std::collections::{BTreeMap, VecDeque};

use tonebrush_synth::{Length, Sound};

use crate::cue::Action;
use crate::slot::VoiceId;
use crate::take::Played;

const SECONDS: f64 = 12.0;
/// A slide is drawn in pieces no shorter than this.
const FINEST: f64 = 0.02;

#[derive(Default)]
pub(super) struct Trail {
    past: VecDeque<Played>,
    held: BTreeMap<VoiceId, (f64, Sound)>,
}

impl Trail {
    pub(super) fn write(&mut self, action: Action, now: f64) {
        match action {
            Action::Play(sound) => {
                if let Length::Natural(length) | Length::Fit(length) = sound.length {
                    self.past.push_back(Played::new(now, length.0, sound));
                }
            }
            Action::Hold(voice, sound) => self.replace(voice, Some(sound), now),
            Action::Steer(voice, pitch, loudness) => {
                if let Some((start, sound)) = self.held.get(&voice).cloned()
                    && now - start >= FINEST
                {
                    self.replace(
                        voice,
                        Some(Sound {
                            pitch,
                            loudness,
                            ..sound
                        }),
                        now,
                    );
                }
            }
            Action::Release(voice) => self.replace(voice, None, now),
            Action::Tempo(_) => {}
        }
        let is_old = |played: &Played| now - played.start - played.seconds > SECONDS;
        while self.past.front().is_some_and(is_old) {
            self.past.pop_front();
        }
    }

    /// With `now` as time 0. What still sounds ends there or later.
    pub(super) fn until(&self, now: f64) -> Vec<Played> {
        let held = self
            .held
            .values()
            .map(|(start, sound)| Played::new(*start, now - start, sound.clone()));
        let all = self.past.iter().cloned().chain(held);
        all.map(|played| Played::new(played.start - now, played.seconds, played.sound))
            .collect()
    }

    fn replace(&mut self, voice: VoiceId, next: Option<Sound>, now: f64) {
        if let Some((start, sound)) = self.held.remove(&voice) {
            self.past.push_back(Played::new(start, now - start, sound));
        }
        self.held.extend(next.map(|sound| (voice, (now, sound))));
    }
}
