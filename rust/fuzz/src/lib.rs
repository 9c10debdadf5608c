//! What must hold of each parser, whatever it is given: it refuses, or it gives something that can be used.
//!
//! `seeds/` has a folder of sound inputs for each, and `findings/` keeps every input that once broke one.

mod bodies;
mod scores;
mod sounds;

use std::path::PathBuf;

use tempfile::TempDir;

/// Panics at a fault. Returns whether the input was accepted.
pub type Check = fn(&[u8]) -> bool;

/// Each parser's name, and its check.
pub const PARSERS: [(&str, Check); 12] = [
    ("composition", scores::score),
    ("midi", scores::score),
    ("notation", scores::score),
    ("archive", scores::archive),
    ("typed", scores::typed),
    ("preset", bodies::preset),
    ("table", bodies::table),
    ("wfdb", bodies::wfdb),
    ("strap", bodies::strap),
    ("osc", bodies::osc),
    ("wav", sounds::wav),
    ("soundfont", sounds::soundfont),
];

/// A scratch folder, for the parsers that read files.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn holding(&self, name: &str, contents: &[u8]) -> PathBuf {
        let path = self.0.path().join(name);
        std::fs::write(&path, contents).unwrap();
        path
    }
}

#[cfg(test)]
mod tests;
