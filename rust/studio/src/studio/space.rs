//! What takes the device's space, and deleting it for good. Neither needs any space free.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_score::{AudioId, Edit, LibraryError, PieceId, Portion, Stored};

use super::Studio;
use crate::document::Document;
use crate::error::Error;
use crate::instruments::file_of;
use crate::storage::{PieceCard, ThumbnailLine};
use crate::tuples::Dab;

/// A kind of thing that takes space.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
#[non_exhaustive]
pub enum SpaceKind {
    /// All that has been deleted, and could still be brought back.
    Trash,
    /// The recordings and SoundFonts that nothing uses.
    UnusedSounds,
    /// The earlier versions of every piece.
    Versions,
    /// One piece, with its earlier versions.
    Piece,
    /// One of the user's own instruments.
    Instrument,
    /// One take that was interrupted.
    Take,
}

/// Something that can be deleted for good.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct SpaceUse {
    /// What it is.
    pub kind: SpaceKind,
    /// Tells it from the others of its kind.
    pub key: String,
    /// The title of a piece, or the name of an instrument.
    pub name: String,
    /// What deleting it would free, with the recordings that nothing else uses.
    pub bytes: u64,
    /// The thumbnail of a piece.
    #[schemars(with = "Vec<Dab>")]
    pub thumbnail: Vec<(f32, f32, f32, usize)>,
    /// The drawings in that thumbnail.
    pub lines: Vec<ThumbnailLine>,
}

impl SpaceUse {
    fn new(kind: SpaceKind, key: String, name: String) -> Self {
        Self {
            kind,
            key,
            name,
            bytes: 0,
            thumbnail: Vec::new(),
            lines: Vec::new(),
        }
    }
}

impl Studio {
    /// All that takes space. What the user is least likely to miss comes first, and then the rest from the largest down. Reads every file.
    pub fn space_uses(&self) -> Result<Vec<SpaceUse>, Error> {
        let leftovers = [
            SpaceKind::Trash,
            SpaceKind::UnusedSounds,
            SpaceKind::Versions,
        ];
        let mut uses =
            Vec::from(leftovers.map(|kind| SpaceUse::new(kind, String::new(), String::new())));
        let cards = self.piece_cards()?.into_iter();
        uses.extend(cards.filter(|entry| entry.card.saved_at.is_some()).map(
            |PieceCard { card, lines, .. }| SpaceUse {
                lines,
                thumbnail: card.thumbnail,
                ..SpaceUse::new(SpaceKind::Piece, card.key, card.title)
            },
        ));
        let designs = self.editor().document().instruments().saved().clone();
        uses.extend(
            designs.iter().map(|(id, it)| {
                SpaceUse::new(SpaceKind::Instrument, id.to_string(), it.name.clone())
            }),
        );

        self.fill_in_sizes(&mut uses)?;
        uses.extend(self.interrupted_takes().into_iter().map(|take| SpaceUse {
            bytes: take.bytes,
            ..SpaceUse::new(SpaceKind::Take, take.key, String::new())
        }));

        uses[leftovers.len()..].sort_by_key(|entry| std::cmp::Reverse(entry.bytes));
        uses.retain(|entry| entry.bytes > 0);
        Ok(uses)
    }

    /// Deletes one of [`Self::space_uses`] for good, and saves whatever was waiting for the space.
    pub fn delete_for_good(&self, kind: SpaceKind, key: &str) -> Result<(), Error> {
        let portion = portion_of(kind, key)?;
        if let Some(Portion::Item(stored, id)) = &portion {
            self.stop_using(*stored, id);
        }
        if let Some(portion) = portion {
            let erased = self.library.erase(&portion, &self.sounds_in_use());
            self.forget_undo_of_erased_sounds();
            erased?;
        }
        if kind == SpaceKind::Take {
            self.claim_take(key)?.remove();
            self.note_takes_changed();
        }
        self.autosave.flush();
        Ok(())
    }

    /// Sets the size of each of `uses` that is a part of the library.
    fn fill_in_sizes(&self, uses: &mut [SpaceUse]) -> Result<(), Error> {
        let (mut portions, mut sizes) = (Vec::new(), Vec::new());
        for entry in uses {
            if let Some(portion) = portion_of(entry.kind, &entry.key)? {
                portions.push(portion);
                sizes.push(&mut entry.bytes);
            }
        }
        let measured = self.library.sizes_of(&portions, &self.sounds_in_use())?;
        for (size, bytes) in sizes.into_iter().zip(measured) {
            *size = bytes;
        }
        Ok(())
    }

    /// Closes a piece or drops an instrument, so that nothing saves it again.
    fn stop_using(&self, stored: Stored, id: &PieceId) {
        if stored == Stored::Instrument {
            self.editor()
                .instruments_mut()
                .forget(&id.to_string().as_str().into());
        } else if *id == self.open_id() {
            self.new_piece();
        }
        self.autosave.forget(id);
    }

    /// The recordings and SoundFonts of all that is in memory, since the disk may have had no room to save that.
    fn sounds_in_use(&self) -> Vec<AudioId> {
        let editor = self.editor();
        let mut sounds = Vec::from_iter(editor.document().instruments().files().cloned());
        for piece in self
            .autosave
            .all_unsaved()
            .iter()
            .chain([editor.document().piece()])
        {
            sounds.extend(piece.backings().map(|backing| backing.audio.clone()));
            sounds.extend(
                piece
                    .instruments_used()
                    .iter()
                    .filter_map(|(_, it)| file_of(it).cloned()),
            );
        }
        sounds
    }

    /// Gives up the undo history if it could bring back a backing or an instrument whose file has gone.
    fn forget_undo_of_erased_sounds(&self) {
        let sound_of = |edit: &Edit| match edit {
            Edit::Backing(Some(backing)) => Some(backing.audio.clone()),
            Edit::Instrument(_, Some(design)) => file_of(design).cloned(),
            _ => None,
        };
        let editor = self.editor();
        let history = editor.document().history();
        let more = history
            .stored_arrangements()
            .flat_map(|it| &it.more_backings);
        let mut sounds = Vec::from_iter(more.map(|backing| backing.audio.clone()));
        sounds.extend(history.stored_edits().filter_map(sound_of));
        drop(editor);
        if !sounds
            .iter()
            .all(|sound| self.library.audio_path(sound).exists())
        {
            self.edit(Document::forget_history);
        }
    }
}

/// The part of the library that an entry stands for. A take is no part of the library.
fn portion_of(kind: SpaceKind, key: &str) -> Result<Option<Portion>, LibraryError> {
    Ok(Some(match kind {
        SpaceKind::Trash => Portion::Trash,
        SpaceKind::UnusedSounds => Portion::UnusedRecordings,
        SpaceKind::Versions => Portion::Versions,
        SpaceKind::Piece => Portion::Item(Stored::Piece, key.to_owned().try_into()?),
        SpaceKind::Instrument => Portion::Item(Stored::Instrument, key.to_owned().try_into()?),
        SpaceKind::Take => return Ok(None),
    }))
}
