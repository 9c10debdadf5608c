//! The most voices that a renderer may use, and the notes that are silent because of that.

use tonebrush_score::{Note, NoteId};

#[derive(Default)]
pub(super) struct VoiceLimit {
    pub limit: usize,
    /// The notes that were shed. The last was the loudest.
    pub resting: Vec<(NoteId, Note)>,
}

impl VoiceLimit {
    pub(super) fn has_resting_notes(&self) -> bool {
        !self.resting.is_empty()
    }

    /// After a jump, all that is held has a new voice.
    pub(super) fn forget_notes(&mut self) {
        self.resting.clear();
    }
}
