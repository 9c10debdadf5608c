//! The pieces that can be opened: the user's library with its earlier versions, and the bundled examples.

use std::io;
use std::sync::Arc;
use std::time::SystemTime;

use tonebrush_messages::{self as messages, Message, ToMessage};
use tonebrush_score::format::{self, EXTENSION, ReadError};
use tonebrush_score::{AudioId, Composition, Library, PieceId, Stored};

use super::autosave::Autosave;
use super::card::{Card, PieceCard, VersionCard, days_left_after};
use super::key::{EXAMPLES, Example, PieceKey};
use super::save_target::SaveTarget;
use crate::error::Error;

/// A piece that has been read, and is about to be edited.
pub(crate) struct OpenedPiece {
    /// What it is a copy of, if it is an example.
    pub example: Option<&'static Example>,
    /// Where its changes will be saved.
    pub target: SaveTarget,
    pub piece: Composition,
}

impl OpenedPiece {
    pub(crate) fn blank() -> Self {
        Self::saved_to(SaveTarget::unused(), Composition::default())
    }

    fn saved_to(target: SaveTarget, piece: Composition) -> Self {
        Self {
            example: None,
            target,
            piece,
        }
    }
}

/// Reads the library, and writes to it through the autosave. A piece that could not be saved is read from memory.
pub(crate) struct PieceStore {
    library: Library,
    autosave: Arc<Autosave>,
}

impl PieceStore {
    pub(crate) fn new(library: Library, autosave: Arc<Autosave>) -> Self {
        Self { library, autosave }
    }

    /// The user's pieces, the latest first, and then the examples. A piece that cannot be read has a card that says why.
    pub(crate) fn cards(&self) -> Result<Vec<PieceCard>, Error> {
        self.autosave.flush();
        let unsaved = Vec::from_iter(
            self.autosave
                .unsaved_pieces()
                .iter()
                .map(|(target, _)| target.id()),
        );
        let mut saved = self.library.list(Stored::Piece)?;
        saved.retain(|(id, _)| !unsaved.contains(id));

        let pieces = unsaved
            .into_iter()
            .map(|id| (id, SystemTime::now()))
            .chain(saved);
        let keys = pieces.map(|(id, time)| (PieceKey::Own(id), Some(time)));
        let keys = keys.chain(
            EXAMPLES
                .iter()
                .map(|example| (PieceKey::Example(example), None)),
        );
        let card =
            |(key, saved)| self.card(&key, saved, self.read(&key).map(|opened| opened.piece));
        Ok(keys.map(card).collect())
    }

    /// The pieces that can be brought back, the latest to be deleted first.
    pub(crate) fn deleted_cards(&self) -> Result<Vec<PieceCard>, Error> {
        let card = |(id, deleted): (PieceId, SystemTime)| {
            let piece = self.library.load_deleted(&id);
            let mut entry = self.card(&PieceKey::Own(id), Some(deleted), piece);
            entry.card.days_left = Some(days_left_after(deleted));
            entry
        };
        Ok(self
            .library
            .deleted_pieces()?
            .into_iter()
            .map(card)
            .collect())
    }

    /// The earlier versions of a piece that can be read, the latest first.
    pub(crate) fn version_cards(&self, id: &PieceId) -> Result<Vec<VersionCard>, Error> {
        self.autosave.flush();
        let cards = self
            .library
            .versions(id)?
            .into_iter()
            .filter_map(|version| {
                let piece = version.load().ok()?;
                let note_count = piece.notes.len();
                let (card, lines) = Card::new(version.name(), Some(version.time()), piece);
                Some(VersionCard {
                    note_count,
                    is_before_removal: version.is_before_removal(),
                    card,
                    lines,
                })
            });
        Ok(cards.collect())
    }

    /// One of those, by its card's key.
    pub(crate) fn load_version(&self, id: &PieceId, key: &str) -> Result<Composition, Error> {
        let versions = self.library.versions(id)?;
        let version = versions.iter().find(|version| version.name() == key);
        let version = version.ok_or_else(|| Error::Unknown {
            kind: "version",
            name: key.into(),
        })?;
        version.load().map_err(|cause| Error::Unreadable {
            name: format!("{key}.{EXTENSION}"),
            cause,
        })
    }

    /// The piece that was saved last.
    pub(crate) fn latest(&self) -> Option<PieceKey> {
        let (id, _) = self.library.list(Stored::Piece).ok()?.into_iter().next()?;
        Some(PieceKey::Own(id))
    }

    pub(crate) fn load(&self, key: &PieceKey) -> Result<OpenedPiece, Error> {
        self.read(key)
            .map_err(|cause| unreadable(key, self.last_known_title(key), cause))
    }

    /// The piece, and what to tell the user about it. If it cannot be read, a copy of the version
    /// before it is opened, and its file is left alone. Asking again opens that same copy.
    pub(crate) fn load_or_recover(
        &self,
        key: &PieceKey,
    ) -> Result<(OpenedPiece, Option<Message>), Error> {
        let error = match self.load(key) {
            Ok(opened) => return Ok((opened, None)),
            Err(error) => error,
        };
        let Some(piece) = self.last_readable(key) else {
            return Err(error);
        };

        let id = id_of_recovered(key, &piece)?;
        let opened = match self.read(&PieceKey::Own(id.clone())) {
            Ok(copy) => copy,
            Err(_) if self.library.path(Stored::Piece, &id).exists() => {
                self.load_or_recover(&PieceKey::Own(id))?.0
            }
            Err(_) => self.add_in(SaveTarget::new(id), piece),
        };
        Ok((opened, Some(messages::studio_recovered(error))))
    }

    /// The same for the piece that was open last time, which may never have been saved.
    pub(crate) fn reopen(&self, key: &PieceKey) -> (OpenedPiece, Option<Message>) {
        if matches!(key, PieceKey::Own(id) if !self.library.path(Stored::Piece, id).exists()) {
            return (OpenedPiece::blank(), None);
        }
        self.load_or_recover(key)
            .unwrap_or_else(|error| (OpenedPiece::blank(), Some(error.to_message())))
    }

    /// Puts `piece` in the library as a new one.
    pub(crate) fn add(&self, piece: Composition) -> OpenedPiece {
        self.add_in(SaveTarget::unused(), piece)
    }

    pub(crate) fn rename(&self, id: &PieceId, title: &str) -> Result<(), Error> {
        let mut opened = self.load(&PieceKey::Own(id.clone()))?;
        opened.piece.title = title.into();
        self.autosave.save_piece(&opened.target, &opened.piece);
        Ok(())
    }

    pub(crate) fn delete(&self, id: &PieceId) -> Result<(), Error> {
        self.autosave.flush();
        Ok(self.library.delete(Stored::Piece, id)?)
    }

    fn add_in(&self, target: SaveTarget, piece: Composition) -> OpenedPiece {
        self.autosave.save_piece(&target, &piece);
        OpenedPiece::saved_to(target, piece)
    }

    fn read(&self, key: &PieceKey) -> Result<OpenedPiece, ReadError> {
        let id = match key {
            PieceKey::Own(id) => id,
            PieceKey::Example(example) => {
                return Ok(OpenedPiece {
                    example: Some(example),
                    target: SaveTarget::unused(),
                    piece: example.read()?,
                });
            }
        };
        let mut unsaved = self.autosave.unsaved_pieces().into_iter();
        match unsaved.find(|(target, _)| target.id() == *id) {
            Some((target, piece)) => Ok(OpenedPiece::saved_to(target, Arc::unwrap_or_clone(piece))),
            None => {
                let (piece, seen) = self.library.load(id)?;
                Ok(OpenedPiece::saved_to(
                    SaveTarget::of(id.clone(), seen),
                    piece,
                ))
            }
        }
    }

    /// A piece as it was before its last save, or else as its latest earlier version that can be read.
    fn last_readable(&self, key: &PieceKey) -> Option<Composition> {
        let PieceKey::Own(id) = key else { return None };
        self.library.load_previous(id).ok().or_else(|| {
            let versions = self.library.versions(id).ok()?;
            versions.iter().find_map(|version| version.load().ok())
        })
    }

    fn last_known_title(&self, key: &PieceKey) -> Option<String> {
        Some(self.last_readable(key)?.title).filter(|title| !title.is_empty())
    }

    fn card(
        &self,
        key: &PieceKey,
        saved: Option<SystemTime>,
        piece: Result<Composition, ReadError>,
    ) -> PieceCard {
        let has_versions = |id| self.library.versions(id).is_ok_and(|all| !all.is_empty());
        match piece {
            Ok(piece) => {
                let (card, lines) = Card::new(key.to_string(), saved, piece);
                PieceCard {
                    card,
                    lines,
                    failure: None,
                    has_versions: matches!(key, PieceKey::Own(id) if has_versions(id)),
                }
            }
            Err(cause) => {
                let title = self.last_known_title(key);
                let failure = unreadable(key, title.clone(), cause).to_message();
                PieceCard {
                    card: Card {
                        title: title.unwrap_or_default(),
                        problem: Some(failure.to_string()),
                        ..Card::new(key.to_string(), saved, Composition::default()).0
                    },
                    lines: Vec::new(),
                    failure: Some(failure),
                    has_versions: false,
                }
            }
        }
    }
}

/// The id of the copy that is made of `piece` when `damaged` cannot be read. It is the same each time.
fn id_of_recovered(damaged: &PieceKey, piece: &Composition) -> Result<PieceId, Error> {
    let contents = [damaged.to_string().into_bytes(), format::write(piece)].concat();
    let hash = AudioId::copying(&contents[..], io::sink())?;
    Ok(format!("recovered-{}", &hash.as_str()[..16]).try_into()?)
}

fn unreadable(key: &PieceKey, title: Option<String>, cause: ReadError) -> Error {
    let name = title.unwrap_or_else(|| format!("{key}.{EXTENSION}"));
    Error::Unreadable { name, cause }
}
