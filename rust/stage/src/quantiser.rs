//! Holds a scene's notes back until the next line of the grid.

use std::collections::BTreeMap;

use tonebrush_score::Pitch;

use crate::cue::{Action, Cue};
use crate::slot::{Slot, VoiceId};

/// Two times that are this close are one line, whatever rounding has done.
const SAME_LINE: f64 = 0.005;

#[derive(Default)]
pub(crate) struct Quantiser {
    /// For each voice, when its latest note sounds and by how long that was held back.
    latest: BTreeMap<VoiceId, (f64, f64)>,
    /// The line, the player and the pitch of each stroke that is waiting for its line.
    strokes: Vec<(f64, (Slot, Pitch))>,
}

impl Quantiser {
    /// Moves a note to `line`, and a release as far as its note was moved, so that the note keeps its length.
    ///
    /// Returns false for a voice's second note on one line. It must be left out, or the player would stay a line behind.
    /// So must a second stroke of one drum or string by the player in `slot`, which would only be louder.
    pub(crate) fn admits(&mut self, slot: Slot, cue: &mut Cue, line: f64) -> bool {
        match cue.action {
            Action::Hold(voice, _)
                if self
                    .latest
                    .get(&voice)
                    .is_some_and(|it| it.0 > line - SAME_LINE) =>
            {
                return false;
            }
            Action::Hold(voice, _) => {
                self.latest.insert(voice, (line, line - cue.time));
                cue.time = line;
            }
            Action::Release(voice) => cue.time += self.latest.get(&voice).map_or(0.0, |it| it.1),
            Action::Play(ref sound) => {
                self.strokes.retain(|it| it.0 > line - SAME_LINE);
                if self.strokes.iter().any(|it| it.1 == (slot, sound.pitch)) {
                    return false;
                }
                self.strokes.push((line, (slot, sound.pitch)));
                cue.time = line;
            }
            Action::Steer(..) | Action::Tempo(_) => {}
        }
        true
    }
}
