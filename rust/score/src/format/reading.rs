//! What every reader of scores returns.

use std::path::Path;

use crate::composition::Composition;

/// A score that was read.
#[derive(Debug)]
pub struct Reading {
    /// What it holds.
    pub composition: Composition,
    /// What had to be guessed or left out, in words for the user.
    pub warnings: Vec<String>,
}

impl Reading {
    /// Gives an untitled piece the name of its file, less the extension.
    pub fn name_after(&mut self, file_name: &Path) {
        if self.composition.title.is_empty() {
            self.composition.title = file_name
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .into();
        }
    }
}
