//! Released items that something newer has replaced. They stay so that programs keep working.

use std::sync::Arc;

use crate::engine::Engine;
use crate::instrument::{Instrument, RELEASED_ROWS};
use crate::soundscape::{GrainSource, PlayerParameters, SoundscapeParameters};

/// The earlier name of [`SoundscapeParameters`].
pub type Climate = SoundscapeParameters;
/// The earlier name of [`PlayerParameters`].
pub type Weather = PlayerParameters;
/// The earlier name of [`GrainSource`].
pub type Grist = GrainSource;

impl Engine {
    /// The earlier name of [`Self::set_soundscape`].
    pub fn set_climate(&self, climate: &Climate) {
        self.set_soundscape(climate);
    }
}

impl Instrument {
    /// The first 25 of [`Self::bundled`]. This list never grows, because programs number the colours
    /// of the user's own instruments from its length.
    pub fn built_in() -> &'static [Arc<Self>] {
        &Self::bundled()[..RELEASED_ROWS]
    }
}
