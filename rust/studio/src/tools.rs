//! What paints, selects and arranges notes, by a finger, a keyboard or a panel.
//!
//! Each action is one step of the document, or is refused whole. It cancels a stroke in progress first.

mod arranging;
mod audition;
mod brush;
mod cursor;
mod inspector;
mod notation;
mod ruler;
mod selection;
mod state;
mod stroke;
mod touch;
mod view;

use tonebrush_score::{Edit, NoteId};

pub use self::arranging::Aspect;
pub(crate) use self::audition::play_instrument;
pub use self::inspector::Field;
pub(crate) use self::inspector::NoteDetails;
pub use self::notation::Notation;
use self::selection::Selection;
pub(crate) use self::state::ToolState;
pub use self::stroke::{Outcome, Tool};
pub use self::view::{Canvas, Label};
use crate::document::Document;
use crate::error::Error;

/// The tools, at work on the open piece.
pub struct Tools<'a> {
    document: &'a mut Document,
    state: &'a mut ToolState,
}

impl<'a> Tools<'a> {
    pub(crate) fn new(document: &'a mut Document, state: &'a mut ToolState) -> Self {
        Self { document, state }
    }

    /// Selects these notes and no others.
    pub fn select(&mut self, ids: impl IntoIterator<Item = NoteId>) {
        self.cancel_touch();
        self.state.selection =
            Selection::of(ids, &self.document.piece().notes, self.document.grid());
    }

    /// Selects every note.
    pub fn select_all(&mut self) {
        let notes = self.document.piece().notes.clone();
        self.select(notes.iter().map(|(id, _)| id));
    }

    /// Cancels any stroke, changes the document, and brings the selection and the cursor up to date.
    pub(crate) fn edit<T>(&mut self, change: impl FnOnce(&mut Document) -> T) -> T {
        self.cancel_touch();
        let result = change(self.document);
        self.state.follow(self.document);
        result
    }

    fn step(&mut self, edits: Vec<Edit>) -> Result<(), Error> {
        self.edit(|document| document.step(edits))
    }

    /// Makes `edits` as one step, and plays what has become of the selected notes.
    fn step_aloud(&mut self, edits: Vec<Edit>) -> Result<(), Error> {
        self.step(edits)?;
        self.canvas().audition();
        Ok(())
    }

    fn canvas(&self) -> Canvas<'_> {
        Canvas::new(self.document, self.state)
    }
}
