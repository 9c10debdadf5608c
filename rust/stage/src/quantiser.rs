//! Holds a scene's notes back until the next line of the grid.

use std::collections::BTreeMap;

use tonebrush_score::Seconds;

use crate::cue::{Action, Cue, VoiceId};
use crate::music::Music;

#[derive(Default)]
pub(crate) struct Quantiser {
    /// For each voice, when its latest note sounds and by how long that was held back.
    latest: BTreeMap<VoiceId, (f64, f64)>,
}

impl Quantiser {
    /// When a note that `voice` plays at `time` would sound. `origin` is the time of the piece's first beat.
    ///
    /// A second note for one line takes the next line. A third would fall behind the player, so it shares that one.
    pub(crate) fn onset_for(&self, voice: VoiceId, time: f64, music: &Music, origin: f64) -> f64 {
        let line_after = |time: f64| origin + music.onset_for(Seconds(time - origin)).0;
        let line = line_after(time);
        match self.latest.get(&voice) {
            Some(&(taken, _)) if music.is_quantised() && taken >= line => line_after(line),
            _ => line,
        }
    }

    /// Moves a note onto the grid. Its release is moved as far, so that it keeps its length.
    pub(crate) fn delay(&mut self, cue: &mut Cue, music: &Music, origin: f64) {
        match cue.action {
            Action::Hold(voice, _) => {
                let onset = self.onset_for(voice, cue.time, music, origin);
                self.latest.insert(voice, (onset, onset - cue.time));
                cue.time = onset;
            }
            Action::Release(voice) => cue.time += self.latest.get(&voice).map_or(0.0, |it| it.1),
            Action::Play(_) | Action::Steer(..) | Action::Tempo(_) => {}
        }
    }
}
