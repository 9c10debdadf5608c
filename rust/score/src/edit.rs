//! Changes to a composition, as values. Applying one yields the one that takes it back.

use std::mem::replace;

use crate::composition::{Composition, check_duration, check_note_count};
use crate::limits::OutOfRange;
use crate::note::Note;
use crate::notes::NoteId;
use crate::tempo::TempoMap;

/// One change.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    /// Adds or replaces the note with this id, or with `None` removes it.
    Note(NoteId, Option<Note>),
    /// Replaces the tempo map.
    Tempo(TempoMap),
    /// Renames the piece.
    Title(String),
}

impl Edit {
    /// Whether the result would be a composition that can be saved and opened again.
    pub(crate) fn check(&self, composition: &Composition) -> Result<(), OutOfRange> {
        match self {
            Self::Note(id, Some(note)) => {
                let notes = &composition.notes;
                check_note_count(notes.len() + usize::from(notes.get(*id).is_none()))?;
                composition.check_note(note)
            }
            Self::Tempo(tempo) => check_duration(tempo.seconds_at(composition.notes.end())),
            Self::Note(_, None) | Self::Title(_) => Ok(()),
        }
    }

    /// Makes the change, and returns its inverse.
    pub(crate) fn apply(self, composition: &mut Composition) -> Self {
        match self {
            Self::Note(id, note) => Self::Note(id, composition.notes.set(id, note)),
            Self::Tempo(tempo) => Self::Tempo(replace(&mut composition.tempo, tempo)),
            Self::Title(title) => Self::Title(replace(&mut composition.title, title)),
        }
    }

    /// Whether the composition is already as this edit would leave it.
    pub(crate) fn changes_nothing_in(&self, composition: &Composition) -> bool {
        match self {
            Self::Note(id, note) => composition.notes.get(*id) == note.as_ref(),
            Self::Tempo(tempo) => composition.tempo == *tempo,
            Self::Title(title) => composition.title == *title,
        }
    }

    pub(crate) fn target(&self) -> Target {
        match self {
            Self::Note(id, _) => Target::Note(*id),
            Self::Tempo(_) => Target::Tempo,
            Self::Title(_) => Target::Title,
        }
    }
}

/// The part of a composition that an edit replaces. Edits of different parts can go in any order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Target {
    Note(NoteId),
    Tempo,
    Title,
}
