//! The pieces that can be opened: the user's library, and the bundled examples.

mod card;

use std::fmt;
use std::path::Path;
use std::str::FromStr;
use std::sync::Arc;
use std::time::SystemTime;

use tonebrush_score::format::{self, EXTENSION, ReadError};
use tonebrush_score::{Composition, Library, PieceId, Stored};

pub use self::card::Card;
use crate::autosave::{Autosave, Slot};
use crate::error::Error;

/// No piece's id holds a slash, so the two kinds of key cannot be confused.
const EXAMPLE_PREFIX: &str = "example/";
static EXAMPLES: [Example; 3] = [
    Example(
        "twinkle",
        include_bytes!("../../../assets/examples/twinkle.tonebrush"),
    ),
    Example(
        "frere-jacques",
        include_bytes!("../../../assets/examples/frere-jacques.tonebrush"),
    ),
    Example(
        "puddles",
        include_bytes!("../../../assets/examples/puddles.tonebrush"),
    ),
];

pub(crate) struct Example(&'static str, &'static [u8]);

/// Names something on the shelf.
#[derive(Clone)]
pub(crate) enum Key {
    Piece(PieceId),
    Example(&'static Example),
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Piece(id) => id.fmt(f),
            Self::Example(Example(name, _)) => write!(f, "{EXAMPLE_PREFIX}{name}"),
        }
    }
}

impl FromStr for Key {
    type Err = Error;

    fn from_str(key: &str) -> Result<Self, Error> {
        match EXAMPLES
            .iter()
            .find(|Example(name, _)| key.strip_prefix(EXAMPLE_PREFIX) == Some(name))
        {
            Some(example) => Ok(Self::Example(example)),
            None => Ok(Self::Piece(key.to_owned().try_into()?)),
        }
    }
}

/// A piece on its way to the easel.
pub(crate) struct Opened {
    /// What it is a copy of, if it is an example.
    pub example: Option<&'static Example>,
    /// Where its changes will be saved.
    pub slot: Slot,
    pub piece: Composition,
}

impl Opened {
    pub(crate) fn blank() -> Self {
        Self::in_slot(Slot::unused(), Composition::default())
    }

    fn in_slot(slot: Slot, piece: Composition) -> Self {
        Self {
            example: None,
            slot,
            piece,
        }
    }
}

pub(crate) struct Shelf {
    library: Library,
    autosave: Arc<Autosave>,
}

impl Shelf {
    pub(crate) fn new(home: &Path, autosave: Arc<Autosave>) -> Self {
        Self {
            library: Library::at(home),
            autosave,
        }
    }

    /// The user's pieces, the latest first, and then the examples. A piece that cannot be read has a
    /// card that says why, and one that could not be saved is there as it is in memory.
    pub(crate) fn cards(&self) -> Result<Vec<Card>, Error> {
        self.autosave.flush();
        let unsaved = Vec::from_iter(
            self.autosave
                .unsaved_pieces()
                .iter()
                .map(|(slot, _)| slot.id()),
        );
        let mut saved = self.library.list(Stored::Piece)?;
        saved.retain(|(id, _)| !unsaved.contains(id));

        let pieces = unsaved
            .into_iter()
            .map(|id| (id, SystemTime::now()))
            .chain(saved);
        let keys = pieces.map(|(id, time)| (Key::Piece(id), Some(time)));
        let keys = keys.chain(EXAMPLES.iter().map(|example| (Key::Example(example), None)));
        let card =
            |(key, saved)| self.card(&key, saved, self.read(&key).map(|opened| opened.piece));
        Ok(keys.map(card).collect())
    }

    /// The pieces that can be brought back, the latest to be deleted first.
    pub(crate) fn deleted_cards(&self) -> Result<Vec<Card>, Error> {
        let card = |(id, deleted): (PieceId, SystemTime)| {
            let piece = self.library.load_deleted(&id);
            self.card(&Key::Piece(id), Some(deleted), piece)
                .deleted_at(deleted)
        };
        Ok(self
            .library
            .deleted_pieces()?
            .into_iter()
            .map(card)
            .collect())
    }

    /// The piece that was saved last.
    pub(crate) fn latest(&self) -> Option<Key> {
        let (id, _) = self.library.list(Stored::Piece).ok()?.into_iter().next()?;
        Some(Key::Piece(id))
    }

    pub(crate) fn load(&self, key: &Key) -> Result<Opened, Error> {
        self.read(key)
            .map_err(|cause| unreadable(key, self.last_known_title(key), cause))
    }

    fn read(&self, key: &Key) -> Result<Opened, ReadError> {
        let id = match key {
            Key::Piece(id) => id,
            Key::Example(example @ Example(_, bytes)) => {
                return Ok(Opened {
                    example: Some(example),
                    slot: Slot::unused(),
                    piece: format::read(bytes)?.composition,
                });
            }
        };
        let mut unsaved = self.autosave.unsaved_pieces().into_iter();
        match unsaved.find(|(slot, _)| slot.id() == *id) {
            Some((slot, piece)) => Ok(Opened::in_slot(slot, Arc::unwrap_or_clone(piece))),
            None => {
                let (piece, seen) = self.library.load(id)?;
                Ok(Opened::in_slot(Slot::of(id.clone(), seen), piece))
            }
        }
    }

    /// What a piece that cannot be read was called in the version before.
    fn last_known_title(&self, key: &Key) -> Option<String> {
        let Key::Piece(id) = key else { return None };
        Some(self.library.load_previous(id).ok()?.title).filter(|title| !title.is_empty())
    }

    fn card(
        &self,
        key: &Key,
        saved: Option<SystemTime>,
        piece: Result<Composition, ReadError>,
    ) -> Card {
        match piece {
            Ok(piece) => Card::new(key, saved, Ok(piece)),
            Err(cause) => {
                let title = self.last_known_title(key);
                let card = Card::new(key, saved, Err(unreadable(key, title.clone(), cause)));
                Card {
                    title: title.unwrap_or_default(),
                    ..card
                }
            }
        }
    }

    /// The piece, and what to tell the user about it. If it cannot be read, the version before
    /// it is opened as a new piece, and its file is left alone.
    pub(crate) fn load_or_recover(&self, key: &Key) -> Result<(Opened, Option<String>), Error> {
        match (self.load(key), key) {
            (Err(error), Key::Piece(id)) => match self.library.load_previous(id) {
                Ok(piece) => Ok((
                    self.add(piece),
                    Some(format!("{error}. This is a copy of the version before it")),
                )),
                Err(_) => Err(error),
            },
            (opened, _) => Ok((opened?, None)),
        }
    }

    /// The same for the piece that was open last time, which may never have been saved.
    pub(crate) fn reopen(&self, key: &Key) -> (Opened, Option<String>) {
        if matches!(key, Key::Piece(id) if !self.library.path(Stored::Piece, id).exists()) {
            return (Opened::blank(), None);
        }
        self.load_or_recover(key)
            .unwrap_or_else(|error| (Opened::blank(), Some(error.to_string())))
    }

    /// Puts `piece` in the library as a new one.
    pub(crate) fn add(&self, piece: Composition) -> Opened {
        let slot = Slot::unused();
        self.autosave.save_piece(&slot, &piece);
        Opened::in_slot(slot, piece)
    }

    pub(crate) fn rename(&self, id: &PieceId, title: &str) -> Result<(), Error> {
        let Opened {
            slot, mut piece, ..
        } = self.load(&Key::Piece(id.clone()))?;
        piece.title = title.into();
        self.autosave.save_piece(&slot, &piece);
        Ok(())
    }

    pub(crate) fn delete(&self, id: &PieceId) -> Result<(), Error> {
        self.autosave.flush();
        Ok(self.library.delete(Stored::Piece, id)?)
    }
}

fn unreadable(key: &Key, title: Option<String>, cause: ReadError) -> Error {
    let name = title.unwrap_or_else(|| format!("{key}.{EXTENSION}"));
    Error::Unreadable { name, cause }
}
