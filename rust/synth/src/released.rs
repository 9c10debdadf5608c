//! Released items that something newer has replaced. They stay so that programs keep working.

use std::sync::Arc;

use crate::instrument::{Instrument, RELEASED_ROWS};

impl Instrument {
    /// The first 25 of [`Self::bundled`]. This list never grows, because programs number the colours
    /// of the user's own instruments from its length.
    pub fn built_in() -> &'static [Arc<Self>] {
        &Self::bundled()[..RELEASED_ROWS]
    }
}
