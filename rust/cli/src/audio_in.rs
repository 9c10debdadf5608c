//! Reads a recording that a command listens to.

use std::path::Path;

use anyhow::{Context, Result};
use tonebrush_synth::Track;

use crate::score_in::warn;

/// Decodes the recording at `path`, and warns if its file is cut short.
pub fn read(path: &Path) -> Result<Track> {
    let track = Track::of_file(path).with_context(|| path.display().to_string())?;
    if track.is_cut_short() {
        warn(path, "it ends before its header says that it does");
    }
    Ok(track)
}
