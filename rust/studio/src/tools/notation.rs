//! Notes that are typed or pasted as numbered notation, and written back as that.

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_messages::{Message, ToMessage};
use tonebrush_score::format::{Reading, read_numbered, write_numbered};
use tonebrush_score::{Beats, Composition, Edit, Note, NoteId};
use tonebrush_synth::Instrument;

use super::{Canvas, Tools};
use crate::document::Document;
use crate::error::Error;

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
    /// They go to the first empty bar. An empty piece takes the text's key, metre, tempo and title as well.
    pub fn add_notation(&mut self, text: &str) -> Result<Vec<Message>, Error> {
        self.edit(Document::commit);
        let brush = Some(self.canvas().brush()).filter(|brush| !brush.id.is_drums());
        let instrument = brush.unwrap_or(Instrument::stand_in()).id.clone();
        let Reading {
            composition: typed,
            mut warnings,
        } = read_numbered(text, &instrument).map_err(Error::Notation)?;
        warnings.extend(self.document.orchestra().warnings_for(&typed));

        let (piece, mut edits) = (self.document.piece(), Vec::new());
        if piece.is_empty() {
            let has_tempo = typed.tempo != Composition::default().tempo;
            edits.extend(has_tempo.then(|| Edit::Tempo(typed.tempo.clone())));
            edits.extend([Edit::Scale(typed.scale), Edit::Metre(typed.metre)]);
            edits.extend(
                piece
                    .title
                    .is_empty()
                    .then(|| Edit::Title(typed.title.clone())),
            );
        }
        let from = self.document.first_empty_bar();
        let ids = (piece.notes.unused_id().0..)
            .map(NoteId)
            .take(typed.notes.len());
        let notes = typed.notes.in_start_order().into_iter().map(|note| Note {
            start: from + note.start,
            ..note.clone()
        });
        edits.extend(
            ids.clone()
                .zip(notes)
                .map(|(id, note)| Edit::Note(id, Some(note))),
        );
        self.step(edits)?;
        self.select(ids);
        Ok(warnings.iter().map(ToMessage::to_message).collect())
    }
}

impl Canvas<'_> {
    /// The selected notes from their first bar on, or with none the whole piece.
    pub fn notation(self) -> Notation {
        let mut piece = self.document.piece().clone();
        if let Some(group) = self.state.selection.group(&piece.notes) {
            let bar = piece.metre.bar().0;
            let from = Beats((group.start.0 / bar).floor() * bar);
            let notes = group.notes.into_iter().map(|(_, note)| Note {
                start: note.start - from,
                ..note
            });
            (piece.notes, piece.backing) = (notes.collect(), None);
        }
        let (text, warnings) = write_numbered(&piece);
        Notation {
            text,
            warnings: warnings.iter().map(ToMessage::to_message).collect(),
        }
    }
}
