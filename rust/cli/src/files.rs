//! Where a command finds the recordings and SoundFonts that a piece names by their hashes.

use std::collections::BTreeMap;
use std::fs::File;
use std::io;
use std::path::PathBuf;
use std::sync::Arc;

use anyhow::{Context, Result};
use tempfile::TempDir;
use tonebrush_score::AudioId;

/// Its temporary folders last for as long as it or a clone does.
#[derive(Clone, Default)]
pub struct Files {
    paths: BTreeMap<AudioId, PathBuf>,
    scratch: Vec<Arc<TempDir>>,
}

impl Files {
    /// A path that does not exist, if the file is not known.
    pub fn path_of(&self, id: &AudioId) -> PathBuf {
        self.paths.get(id).cloned().unwrap_or_default()
    }

    /// Reads the file at `path` for its hash.
    pub fn add(&mut self, path: PathBuf) -> Result<AudioId> {
        let id = File::open(&path).and_then(|file| AudioId::copying(file, io::sink()));
        let id = id.with_context(|| format!("{}: it cannot be read", path.display()))?;
        self.place(id.clone(), path);
        Ok(id)
    }

    /// Takes `path` for the file `id`, if there is one there.
    pub fn place(&mut self, id: AudioId, path: PathBuf) {
        self.paths.extend(path.exists().then_some((id, path)));
    }

    pub fn take_from(&mut self, other: Self) {
        self.paths.extend(other.paths);
        self.scratch.extend(other.scratch);
    }

    /// A new, empty folder.
    pub fn scratch(&mut self) -> Result<PathBuf> {
        let folder = tempfile::tempdir().context("there is no temporary folder")?;
        let path = folder.path().into();
        self.scratch.push(folder.into());
        Ok(path)
    }
}
