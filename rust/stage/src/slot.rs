//! How the players who play at once are numbered.

use tonebrush_sensor::strap::MAX_STRAPS;

/// How many sources can play at once.
pub const MAX_PLAYERS: usize = MAX_STRAPS;

/// A player's number among those who play at once, from 0. It chooses their instrument, drum or wind.
pub(crate) type Slot = usize;
