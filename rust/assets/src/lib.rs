//! The recordings and the SoundFont that come with Tonebrush.
//!
//! They have a crate of their own, so that a change to the code does not compile their 60 MB again.

use include_dir::{Dir, include_dir};

static RECORDINGS: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../assets/recordings");

/// The file at `path` within `assets/recordings`.
#[inline(never)]
pub fn recording(path: &str) -> Option<&'static [u8]> {
    Some(RECORDINGS.get_file(path)?.contents())
}

/// The General MIDI SoundFont, in the format SF3.
#[inline(never)]
pub fn soundfont() -> &'static [u8] {
    include_bytes!("../../../assets/soundfont/FluidR3Mono_GM.sf3")
}
