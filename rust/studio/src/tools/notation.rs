//! Notes that are typed or pasted as numbered notation, and written back as that.

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_messages::{Message, ToMessage};
use tonebrush_score::format::{Reading, read_numbered, write_numbered};
use tonebrush_score::{Arrangement, Beats, Composition, Draft, Edit, InstrumentId, Note};
use tonebrush_synth::Instrument;

use super::{Canvas, Tools};
use crate::canvas::Item;
use crate::document::{Document, PartRef};
use crate::error::{Error, Refusal};

/// Some notes as numbered notation.
#[derive(Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Notation {
    /// What can be typed to get them.
    pub text: String,
    /// What the text had to leave out.
    pub warnings: Vec<Message>,
}

impl Tools<'_> {
    /// Adds the notes of `text` as one step and selects them. Returns warnings.
    ///
    /// They go to the first empty bar, with their pickup before it. An empty piece takes the text's keys,
    /// metres, pickup, tempo and title as well.
    pub fn add_notation(&mut self, text: &str) -> Result<Vec<Message>, Refusal> {
        self.edit(Document::commit);
        let brush =
            Some(self.document.brush()).filter(|it| !self.document.grid().is_kit(&it.instrument));
        let part = brush.unwrap_or_else(|| PartRef::of_instrument(&Instrument::stand_in().id));
        let Reading {
            composition: typed,
            mut warnings,
        } = read_numbered(text, &part.instrument).map_err(Error::Notation)?;
        warnings.extend(self.document.orchestra().warnings_for(&typed));

        let part_for = |instrument: &InstrumentId| match *instrument == part.instrument {
            true => part.clone(),
            false => PartRef::of_instrument(instrument),
        };
        let readying = self
            .document
            .ready_to_paint(typed.instruments_named().into_iter().map(part_for))?;
        let (piece, pickup) = (self.document.piece(), typed.arrangement().pickup);
        let mut draft = Draft::new(piece);
        let from = if piece.is_empty() {
            take_signature(&typed, &mut draft);
            Beats(0.0)
        } else {
            piece.bars().line_from(piece.notes.end() + pickup) - pickup
        };
        let add = |note: &Note| {
            let tag = part_for(&note.instrument).tag;
            Item::Note(draft.add_note(
                Note {
                    start: from + note.start,
                    ..note.clone()
                },
                tag,
            ))
        };
        let added = Vec::from_iter(typed.notes.in_start_order().into_iter().map(add));
        self.step([readying, draft.finish()].concat())?;
        self.state.select(added, self.document);
        Ok(warnings.iter().map(ToMessage::to_message).collect())
    }
}

/// Gives an empty piece all that `typed` says besides its notes.
fn take_signature(typed: &Composition, draft: &mut Draft) {
    let piece = draft.piece();
    if typed.tempo != Composition::default().tempo {
        draft.push(Edit::Tempo(typed.tempo.clone()));
    }
    if piece.title.is_empty() {
        draft.push(Edit::Title(typed.title.clone()));
    }
    draft.push(Edit::Scale(typed.scale));
    draft.push(Edit::Metre(typed.metre));

    let (mut arrangement, typed) = (piece.arrangement().clone(), typed.arrangement());
    arrangement.pickup = typed.pickup;
    arrangement.metres.clone_from(&typed.metres);
    arrangement.keys.clone_from(&typed.keys);
    for part in &mut arrangement.parts {
        part.is_hidden = false;
    }
    draft.push(arrangement);
}

/// `notes` as a piece of their own, which begins with the bar of `piece` that `start` is in.
fn excerpt(piece: &Composition, start: Beats, notes: impl Iterator<Item = Note>) -> Composition {
    let (bar, old) = (piece.bars().at(start), piece.arrangement());
    let mut arrangement = Arrangement::default();
    arrangement.pickup = (old.pickup - bar.start).max(Beats(0.0));
    let metres = old.metres.iter().filter(|it| it.0 > bar.start);
    arrangement.metres = metres
        .map(|(beat, &metre)| (beat - bar.start, metre))
        .collect();
    Composition {
        notes: notes
            .map(|note| Note {
                start: (note.start - bar.start).max(Beats(0.0)),
                ..note
            })
            .collect(),
        metre: bar.metre,
        scale: piece.key_at(bar.start),
        backing: None,
        ..piece.clone()
    }
    .with_arrangement(arrangement)
}

impl Canvas<'_> {
    /// The selected notes from their first bar on, or with none the whole piece.
    pub fn notation(self) -> Notation {
        let mut piece = self.document.piece().clone();
        if let Some(group) = self.state.selection.group(&piece, self.document.grid()) {
            let drawn = group
                .drawings
                .iter()
                .flat_map(|it| piece.notes.of_drawing(it.0));
            let notes = group
                .notes
                .iter()
                .map(|it| &it.1)
                .chain(drawn.map(|it| it.1));
            piece = excerpt(&piece, group.start, notes.cloned());
        }
        let (text, warnings) = write_numbered(&piece);
        Notation {
            text,
            warnings: warnings.iter().map(ToMessage::to_message).collect(),
        }
    }
}
