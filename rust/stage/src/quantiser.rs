//! Holds a scene's notes back until the next line of the grid.

use std::collections::BTreeMap;

use crate::cue::{Action, Cue, VoiceId};

#[derive(Default)]
pub(crate) struct Quantiser {
    /// For each voice, when its latest note sounds and by how long that was held back.
    latest: BTreeMap<VoiceId, (f64, f64)>,
}

impl Quantiser {
    /// Moves a note to `line`, and a release as far as its note was moved, so that the note keeps its length.
    ///
    /// Returns false for a voice's second note on one line. It must be left out, or the player would stay a line behind.
    pub(crate) fn admits(&mut self, cue: &mut Cue, line: f64) -> bool {
        match cue.action {
            Action::Hold(voice, _) if self.latest.get(&voice).is_some_and(|it| it.0 >= line) => {
                return false;
            }
            Action::Hold(voice, _) => {
                self.latest.insert(voice, (line, line - cue.time));
                cue.time = line;
            }
            Action::Release(voice) => cue.time += self.latest.get(&voice).map_or(0.0, |it| it.1),
            Action::Play(_) | Action::Steer(..) | Action::Tempo(_) => {}
        }
        true
    }
}
