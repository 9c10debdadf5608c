//! What must hold of each parser, whatever it is given: it refuses, or it gives something that can be used.
//!
//! `seeds/` has a folder of sound inputs for each, and `findings/` keeps every input that once broke one.

mod bodies;
mod folder;
mod scores;
mod sounds;

/// Panics at a fault. Returns whether the input was accepted.
pub type Check = fn(&[u8]) -> bool;

/// Each parser's name, and its check.
pub const PARSERS: [(&str, Check); 18] = [
    ("composition", scores::score),
    ("midi", scores::score),
    ("notation", scores::score),
    ("abc", scores::score),
    ("musicxml", scores::score),
    ("archive", scores::archive),
    ("typed", scores::typed),
    ("preset", bodies::preset),
    ("journal", bodies::journal),
    ("table", bodies::table),
    ("wfdb", bodies::wfdb),
    ("edf", bodies::table),
    ("tables", bodies::table),
    ("strap", bodies::strap),
    ("osc", bodies::osc),
    ("wav", sounds::wav),
    ("recording", sounds::recording),
    ("soundfont", sounds::soundfont),
];

#[cfg(test)]
mod tests;
