//! The ways in which an instrument can make its tone.

use std::sync::Arc;

use crate::additive::Recipe;
use crate::fm::Bell;
use crate::font::Preset;
use crate::recorded::Clip;
use crate::string::Fitted;

/// Where an instrument's tone comes from.
#[derive(Clone, Debug)]
#[expect(
    clippy::large_enum_variant,
    reason = "an instrument is shared, and seldom moved"
)]
pub(crate) enum Source {
    /// The bundled recordings in this folder.
    Recorded(&'static str),
    Kit,
    /// One recording of a user's.
    Sampled(Arc<Clip>),
    /// A preset of a user's SoundFont.
    Font(Arc<Preset>),
    /// A preset of the bundled SoundFont.
    GeneralMidi {
        bank: u16,
        program: u16,
    },
    Additive(Recipe),
    Fm(Bell),
    String(Fitted),
    Pad,
    Wind,
}
