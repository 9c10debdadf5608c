//! The nearest of our instruments to each General MIDI program.

/// `program` counts from 0.
pub(super) fn instrument_for(program: u8) -> &'static str {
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
