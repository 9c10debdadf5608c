//! Changes to a composition, as values. Applying one yields the one that takes it back.

use std::mem::replace;
use std::sync::Arc;

use crate::backing::Backing;
use crate::composition::{Composition, Metre, check_note_count};
use crate::design::Design;
use crate::limits::OutOfRange;
use crate::mix::Mix;
use crate::note::{InstrumentId, Note};
use crate::notes::NoteId;
use crate::scale::Scale;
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
    /// Moves the bar lines.
    Metre(Metre),
    /// Changes the rows, and no note.
    Scale(Scale),
    /// Replaces the mix.
    Mix(Mix),
    /// Lays a recording under the piece, changes it, or with `None` takes it away.
    Backing(Option<Backing>),
    /// Replaces its copy of one of the user's own instruments, or with `None` removes it.
    Instrument(InstrumentId, Option<Arc<Design>>),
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
            Self::Note(_, None) => Ok(()),
            other => {
                let mut changed = composition.clone();
                other.clone().apply(&mut changed);
                changed.check()
            }
        }
    }

    /// Makes the change, and returns its inverse.
    pub(crate) fn apply(self, composition: &mut Composition) -> Self {
        match self {
            Self::Note(id, note) => Self::Note(id, composition.notes.set(id, note)),
            Self::Tempo(tempo) => Self::Tempo(replace(&mut composition.tempo, tempo)),
            Self::Title(title) => Self::Title(replace(&mut composition.title, title)),
            Self::Metre(metre) => Self::Metre(replace(&mut composition.metre, metre)),
            Self::Scale(scale) => Self::Scale(replace(&mut composition.scale, scale)),
            Self::Mix(mix) => Self::Mix(replace(&mut composition.mix, mix)),
            Self::Backing(backing) => Self::Backing(replace(&mut composition.backing, backing)),
            Self::Instrument(id, design) => {
                let changed = composition.instruments.with(&id, design);
                let before = replace(&mut composition.instruments, changed)
                    .get(&id)
                    .cloned();
                Self::Instrument(id, before)
            }
        }
    }

    /// Whether the composition is already as this edit would leave it.
    pub(crate) fn changes_nothing_in(&self, composition: &Composition) -> bool {
        match self {
            Self::Note(id, note) => composition.notes.get(*id) == note.as_ref(),
            Self::Tempo(tempo) => composition.tempo == *tempo,
            Self::Title(title) => composition.title == *title,
            Self::Metre(metre) => composition.metre == *metre,
            Self::Scale(scale) => composition.scale == *scale,
            Self::Mix(mix) => composition.mix == *mix,
            Self::Backing(backing) => composition.backing == *backing,
            Self::Instrument(id, design) => composition.instruments.get(id) == design.as_ref(),
        }
    }

    pub(crate) fn target(&self) -> Target {
        match self {
            Self::Note(id, _) => Target::Note(*id),
            Self::Tempo(_) => Target::Tempo,
            Self::Title(_) => Target::Title,
            Self::Metre(_) => Target::Metre,
            Self::Scale(_) => Target::Scale,
            Self::Mix(_) => Target::Mix,
            Self::Backing(_) => Target::Backing,
            Self::Instrument(id, _) => Target::Instrument(id.clone()),
        }
    }
}

/// The part of a composition that an edit replaces. Edits of different parts can go in any order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Target {
    Note(NoteId),
    Tempo,
    Title,
    Metre,
    Scale,
    Mix,
    Backing,
    Instrument(InstrumentId),
}
