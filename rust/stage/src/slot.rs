//! How the players who play at once, and the notes that they hold, are numbered.

use tonebrush_sensor::strap::MAX_STRAPS;

/// How many sources can play at once without a profile, sharing the stage's scene. The wind has as many voices.
pub const MAX_PLAYERS: usize = MAX_STRAPS;
/// How many can play at once, with or without a profile.
pub const MAX_ON_STAGE: usize = 6;
/// How many notes one player can hold at once.
pub(crate) const MAX_FINGERS: usize = 16;

/// A player's number among those who play at once, from 0.
pub(crate) type Slot = usize;
/// Tells apart the notes that are held at once.
pub(crate) type VoiceId = usize;

/// The voice of one of a player's fingers.
pub(crate) fn voice_of(slot: Slot, finger: usize) -> VoiceId {
    finger * MAX_ON_STAGE + slot
}

/// Whose voice it is.
pub(crate) fn slot_of(voice: VoiceId) -> Slot {
    voice % MAX_ON_STAGE
}
