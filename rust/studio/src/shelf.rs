//! The pieces that can be opened: the user's library, and the bundled examples.

mod card;

use std::fmt;
use std::path::Path;
use std::str::FromStr;
use std::sync::Arc;
use std::time::SystemTime;

use tonebrush_score::format::{self, EXTENSION, ReadError};
use tonebrush_score::{Composition, Library, PieceId};

pub use self::card::Card;
use crate::autosave::Autosave;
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
    pub key: Key,
    pub piece: Composition,
}

impl Opened {
    pub(crate) fn blank() -> Self {
        Self {
            key: Key::Piece(PieceId::unused()),
            piece: Composition::default(),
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
        let unsaved = self.autosave.unsaved_pieces();
        let mut saved = self.library.list()?;
        saved.retain(|(id, _)| !unsaved.contains_key(id));

        let pieces = unsaved
            .into_keys()
            .map(|id| (id, SystemTime::now()))
            .chain(saved);
        let keys = pieces.map(|(id, time)| (Key::Piece(id), Some(time)));
        let keys = keys.chain(EXAMPLES.iter().map(|example| (Key::Example(example), None)));
        Ok(keys.map(|(key, saved)| self.card(&key, saved)).collect())
    }

    pub(crate) fn load(&self, key: &Key) -> Result<Composition, Error> {
        self.read(key)
            .map_err(|cause| unreadable(key, self.last_known_title(key), cause))
    }

    fn read(&self, key: &Key) -> Result<Composition, ReadError> {
        match key {
            Key::Example(Example(_, bytes)) => {
                format::read(bytes).map(|reading| reading.composition)
            }
            Key::Piece(id) => match self.autosave.unsaved_pieces().remove(id) {
                Some(unsaved) => Ok(Arc::unwrap_or_clone(unsaved)),
                None => self.library.load(id),
            },
        }
    }

    /// What a piece that cannot be read was called in the version before.
    fn last_known_title(&self, key: &Key) -> Option<String> {
        let Key::Piece(id) = key else { return None };
        Some(self.library.load_previous(id).ok()?.title).filter(|title| !title.is_empty())
    }

    fn card(&self, key: &Key, saved: Option<SystemTime>) -> Card {
        match self.read(key) {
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

    /// The piece that was open last time, if it was ever saved, and what to tell the user about it.
    ///
    /// If it cannot be read, the version before it is opened as a new piece. Its file is left alone.
    pub(crate) fn reopen(&self, key: Key) -> (Opened, Option<String>) {
        match (self.load(&key), &key) {
            (Ok(piece), _) => (Opened { key, piece }, None),
            (Err(error), Key::Piece(id)) if self.library.contains(id) => {
                match self.library.load_previous(id) {
                    Ok(piece) => (
                        self.add(piece),
                        Some(format!("{error}. This is a copy of the version before it")),
                    ),
                    Err(_) => (Opened::blank(), Some(error.to_string())),
                }
            }
            (Err(_), _) => (Opened::blank(), None),
        }
    }

    /// Puts `piece` in the library as a new one.
    pub(crate) fn add(&self, piece: Composition) -> Opened {
        let id = PieceId::unused();
        self.autosave.save_piece(&id, &piece);
        Opened {
            key: Key::Piece(id),
            piece,
        }
    }

    pub(crate) fn rename(&self, id: &PieceId, title: &str) -> Result<(), Error> {
        let piece = self.load(&Key::Piece(id.clone()))?;
        self.autosave.save_piece(
            id,
            &Composition {
                title: title.into(),
                ..piece
            },
        );
        Ok(())
    }

    pub(crate) fn delete(&self, id: &PieceId) -> Result<(), Error> {
        self.autosave.flush();
        Ok(self.library.delete(id)?)
    }

    pub(crate) fn restore(&self, id: &PieceId) -> Result<(), Error> {
        Ok(self.library.restore(id)?)
    }
}

fn unreadable(key: &Key, title: Option<String>, cause: ReadError) -> Error {
    let name = title.unwrap_or_else(|| format!("{key}.{EXTENSION}"));
    Error::Unreadable { name, cause }
}
