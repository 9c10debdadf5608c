//! Steps that are tried one after another, such as the styles of a band. Each takes the place of the one before it.
//!
//! So every try is heard and saved as any step is, and one Undo takes back all of them.

use std::sync::Arc;

use tonebrush_compose::Transcription;
use tonebrush_score::Operation;

use super::{Document, PartRef};
use crate::error::Refusal;

#[derive(Clone)]
pub(super) enum Trial {
    /// A band or a beat.
    Band,
    /// A tempo that is being tapped.
    Taps,
    /// What was sung, in this part and this tidy.
    Singing(Arc<Transcription>, PartRef, f64),
}

impl Document {
    /// The last step, if it was a try and nothing has happened since.
    pub(super) fn trial(&self) -> Option<&Trial> {
        let (trial, revision) = self.trial.as_ref()?;
        (*revision == self.revision).then_some(trial)
    }

    /// Keeps what was tried last, so that the next try does not take its place.
    pub fn end_trial(&mut self) {
        self.trial = None;
    }

    /// Makes what `edits` gives as one step. If it `replaces` the last step, they are asked for on the piece without that.
    pub(super) fn try_step(
        &mut self,
        trial: Trial,
        replaces: bool,
        edits: impl FnOnce(&Self) -> Result<Vec<Operation>, Refusal>,
    ) -> Result<(), Refusal> {
        if replaces {
            self.history.undo();
        }
        let made = edits(self).and_then(|edits| Ok(self.history.perform_all(edits)?));
        // The drums of a try that is replaced give up their rows.
        if !replaces {
            self.lane_before_trial.clone_from(&self.grid.lane);
        } else if made.is_ok() {
            self.grid.lane.clone_from(&self.lane_before_trial);
        }
        match made {
            Err(_) if replaces => self.history.redo(),
            Err(_) => self.history.cancel(),
            Ok(()) if self.commit_leaving_band() => self.trial = Some((trial, self.revision)),
            Ok(()) if replaces => self.publish(),
            Ok(()) => {}
        }
        made
    }
}
