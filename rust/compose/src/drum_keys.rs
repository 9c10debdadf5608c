//! The General MIDI keys of the drums that are played here.

pub(crate) const DEEP_KICK: u8 = 35;
pub(crate) const KICK: u8 = 36;
pub(crate) const STICK: u8 = 37;
pub(crate) const SNARE: u8 = 38;
pub(crate) const CLAP: u8 = 39;
pub(crate) const TIGHT_SNARE: u8 = 40;
pub(crate) const CLOSED_HAT: u8 = 42;
pub(crate) const LOW_TOM: u8 = 43;
pub(crate) const OPEN_HAT: u8 = 46;
pub(crate) const MID_TOM: u8 = 47;
pub(crate) const CRASH: u8 = 49;
pub(crate) const HIGH_TOM: u8 = 50;
pub(crate) const RIDE: u8 = 51;
pub(crate) const TAMBOURINE: u8 = 54;
pub(crate) const SPLASH: u8 = 55;
pub(crate) const HIGH_CONGA: u8 = 63;
pub(crate) const LOW_CONGA: u8 = 64;
pub(crate) const SHAKER: u8 = 70;
pub(crate) const TRIANGLE: u8 = 81;
