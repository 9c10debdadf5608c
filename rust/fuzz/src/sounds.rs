//! Recordings and SoundFonts.

use std::io;

use tonebrush_score::{AudioId, Timbre};
use tonebrush_synth::making::design_of;
use tonebrush_synth::{Font, audio_file};

use crate::folder::Folder;

pub(crate) fn wav(input: &[u8]) -> bool {
    input.get(8..12) == Some(b"WAVE") && input.starts_with(b"R") && recording(input)
}

pub(crate) fn recording(input: &[u8]) -> bool {
    let Ok(audio) = audio_file::read(&Folder::new().holding("in", input)) else {
        return false;
    };
    for channel in &audio.channels {
        assert!(
            channel.len() == audio.channels[0].len()
                && channel.iter().all(|sample| sample.is_finite())
        );
    }
    true
}

/// Levelling a preset plays it.
pub(crate) fn soundfont(input: &[u8]) -> bool {
    let folder = Folder::new();
    let path = folder.holding("in", input);
    let Some(preset) = Font::open(&path).ok().and_then(|font| font.presets().pop()) else {
        return false;
    };
    let timbre = Timbre::SoundFont {
        font: AudioId::copying(input, io::sink()).unwrap(),
        file: String::new(),
        bank: preset.bank,
        program: preset.program,
    };
    design_of(&preset.name, 0, timbre, |_| path.clone())
        .map(|design| design.check().unwrap())
        .is_ok()
}
