//! Names a piece that can be opened: one of the user's, or a bundled example.

use std::fmt;
use std::str::FromStr;

use tonebrush_score::format::{self, ReadError};
use tonebrush_score::{Composition, PieceId};

use crate::error::Error;

/// No piece's id holds a slash, so the two kinds of key cannot be confused.
const EXAMPLE_PREFIX: &str = "example/";
pub(super) static EXAMPLES: [Example; 3] = [
    Example(
        "twinkle",
        include_bytes!("../../../../assets/examples/twinkle.tonebrush"),
    ),
    Example(
        "frere-jacques",
        include_bytes!("../../../../assets/examples/frere-jacques.tonebrush"),
    ),
    Example(
        "puddles",
        include_bytes!("../../../../assets/examples/puddles.tonebrush"),
    ),
];

/// The name and the file of a piece that comes with the app.
pub(crate) struct Example(&'static str, &'static [u8]);

impl Example {
    pub(super) fn read(&self) -> Result<Composition, ReadError> {
        Ok(format::read(self.1)?.composition)
    }
}

#[derive(Clone)]
pub(crate) enum PieceKey {
    Own(PieceId),
    Example(&'static Example),
}

impl fmt::Display for PieceKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Own(id) => id.fmt(f),
            Self::Example(Example(name, _)) => write!(f, "{EXAMPLE_PREFIX}{name}"),
        }
    }
}

impl FromStr for PieceKey {
    type Err = Error;

    fn from_str(key: &str) -> Result<Self, Error> {
        match EXAMPLES
            .iter()
            .find(|Example(name, _)| key.strip_prefix(EXAMPLE_PREFIX) == Some(name))
        {
            Some(example) => Ok(Self::Example(example)),
            None => Ok(Self::Own(key.to_owned().try_into()?)),
        }
    }
}
