//! Any change to a composition, as a value. Applying one yields the one that takes it back.

use std::sync::Arc;

use crate::arrangement::Arrangement;
use crate::composition::{Composition, check_note_count};
use crate::drawing::{Drawing, DrawingId};
use crate::edit::{Edit, Target};
use crate::limits::OutOfRange;
use crate::note::Note;
use crate::notes::{NoteId, Tags};

/// One change. It is what an [`Edit`] is, and knows of parts, drawings and bars as well.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Operation {
    /// Makes the edit. A note that it changes stays in its part, and is set free from its drawing.
    Edit(Edit),
    /// Adds or replaces the note with this id together with its tags, or with `None` removes it.
    Note(NoteId, Option<(Note, Tags)>),
    /// The same for the ink of a drawing. A [`crate::Draft`] changes its notes to match.
    Drawing(DrawingId, Option<Drawing>),
    /// Replaces the whole [`Arrangement`], so of two in one step only the later counts.
    Arrangement(Arc<Arrangement>),
}

impl From<Edit> for Operation {
    fn from(edit: Edit) -> Self {
        Self::Edit(edit)
    }
}

impl From<Arrangement> for Operation {
    fn from(arrangement: Arrangement) -> Self {
        Self::Arrangement(arrangement.into())
    }
}

impl Operation {
    /// Whether the result would be a composition that can be saved and opened again.
    pub(crate) fn check(&self, composition: &Composition) -> Result<(), OutOfRange> {
        match self {
            Self::Edit(Edit::Note(id, Some(note))) | Self::Note(id, Some((note, _))) => {
                let notes = &composition.notes;
                check_note_count(notes.len() + usize::from(notes.get(*id).is_none()))?;
                composition.check_note(note)
            }
            Self::Edit(Edit::Note(_, None)) | Self::Note(_, None) | Self::Drawing(_, None) => {
                Ok(())
            }
            Self::Drawing(_, Some(drawing)) => drawing.check(),
            Self::Edit(_) | Self::Arrangement(_) => {
                let mut changed = composition.clone();
                self.clone().apply(&mut changed);
                changed.check()
            }
        }
    }

    /// Makes the change, and returns its inverse.
    pub(crate) fn apply(self, composition: &mut Composition) -> Self {
        let notes = &mut composition.notes;
        match self {
            Self::Edit(edit) => edit.apply(composition),
            Self::Note(id, tagged) => Self::Note(id, notes.set(id, tagged)),
            Self::Drawing(id, drawing) => Self::Drawing(id, notes.set_drawing(id, drawing)),
            Self::Arrangement(it) => Self::Arrangement(notes.set_arrangement(it)),
        }
    }

    /// Whether the composition is already as this would leave it.
    pub(crate) fn changes_nothing_in(&self, composition: &Composition) -> bool {
        let notes = &composition.notes;
        match self {
            Self::Edit(edit) => edit.changes_nothing_in(composition),
            Self::Note(id, it) => notes.get_tagged(*id) == it.as_ref().map(|it| (&it.0, it.1)),
            Self::Drawing(id, drawing) => notes.stored_drawing(*id) == drawing.as_ref(),
            Self::Arrangement(arrangement) => composition.arrangement() == &**arrangement,
        }
    }

    pub(crate) fn target(&self) -> Target {
        match self {
            Self::Edit(edit) => edit.target(),
            Self::Note(id, _) => Target::Note(*id),
            Self::Drawing(id, _) => Target::Drawing(*id),
            Self::Arrangement(_) => Target::Arrangement,
        }
    }
}
