//! The nearest of our instruments to each General MIDI program, and back.

use crate::design::{Designs, Timbre};
use crate::note::Note;

/// The id of the built-in instrument that stands for a General MIDI `program`, which counts from 0.
pub fn instrument_for(program: u8) -> &'static str {
    match program {
        // Pianos, harpsichord, clavinet
        0..=7 => "piano",
        // Tuned percussion, kalimba, bells, steel drums, blocks
        8..=14 | 108 | 112..=115 => "xylophone",
        // Dulcimer, guitars, pizzicato, harp, sitar, banjo, shamisen, koto
        15 | 24..=31 | 45 | 46 | 104..=107 | 120 => "guitar",
        // Basses, timpani, large drums
        32..=39 | 47 | 116..=118 => "bass",
        // Violin, viola, string sections, pads, fiddle
        40 | 41 | 44 | 48..=51 | 88..=95 | 110 => "violin",
        // Cello, double bass, bassoon
        42 | 43 | 70 => "cello",
        // Orchestra hit, brass, saxophones, hard leads, bagpipe, shawm
        55..=67 | 80 | 81 | 84 | 86 | 87 | 109 | 111 => "trumpet",
        // Organs, voices, reeds, pipes, soft leads, breath, birds
        16..=23 | 52..=54 | 68 | 69 | 71..=79 | 82 | 83 | 85 | 121 | 123 => "flute",
        // Sound effects
        _ => "piano",
    }
}

/// The program that is most like the instrument with `id`.
pub(super) fn usual_program_of(id: &str) -> u8 {
    match &*id.to_ascii_lowercase() {
        "low-piano-1" | "low-piano-2" => 4,
        "xylophone" => 13,
        bell if bell.starts_with("bell-") => 14,
        "guitar" | "string-guitar" => 24,
        "bass" | "string-bass" => 33,
        "violin" => 40,
        "cello" => 42,
        "trumpet" => 56,
        "reedy-flute" => 68,
        "flute" => 73,
        "soft-flute" => 74,
        "sine" => 79,
        "pad" => 89,
        "wind" => 122,
        _ => 0,
    }
}

/// The program that `note` came in with, unless it has been given to another instrument since.
pub(super) fn program_for(note: &Note, designs: &Designs) -> u8 {
    match designs.get(&note.instrument).map(|design| &design.timbre) {
        Some(&Timbre::SoundFont {
            bank: ..128,
            program: program @ ..128,
            ..
        }) => return program as u8,
        Some(Timbre::Fm { .. }) => return usual_program_of("bell-1"),
        Some(Timbre::String { .. }) => return usual_program_of("guitar"),
        _ => {}
    }
    let id = note.instrument.as_str();
    let is_still_its_own = |&program: &u8| instrument_for(program).eq_ignore_ascii_case(id);
    note.program
        .filter(is_still_its_own)
        .unwrap_or_else(|| usual_program_of(id))
}
