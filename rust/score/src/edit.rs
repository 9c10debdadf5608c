//! Changes to a composition's notes and settings, as values. An [`Operation`] is one of these or a change to what they do not cover.

use std::mem::replace;
use std::sync::Arc;

use crate::backing::Backing;
use crate::composition::Composition;
use crate::design::Design;
use crate::drawing::DrawingId;
use crate::metre::Metre;
use crate::mix::Mix;
use crate::note::{InstrumentId, Note};
use crate::notes::{NoteId, Tags};
use crate::operation::Operation;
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
    /// Makes the change, and returns its inverse.
    pub(crate) fn apply(self, composition: &mut Composition) -> Operation {
        Operation::Edit(match self {
            Self::Note(id, note) => {
                let old = composition.notes.get_tagged(id);
                let tagged = note.map(|note| in_place_of(old, note));
                return Operation::Note(id, composition.notes.set(id, tagged));
            }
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
        })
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

/// `note` with the tags that it takes over from `old`: its part if the instrument is the same, and its drawing if all is.
fn in_place_of(old: Option<(&Note, Tags)>, note: Note) -> (Note, Tags) {
    let tags = match old {
        Some((old, tags)) if *old == note => tags,
        Some((old, tags)) if old.instrument == note.instrument => Tags::of_part(tags.part),
        _ => Tags::default(),
    };
    (note, tags)
}

/// What an operation replaces. Operations on different targets can go in any order.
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
    Drawing(DrawingId),
    Arrangement,
}
