//! SoundFonts (SF2, version 2.04 of E-mu's specification).
//!
//! Opening one reads its tables alone. A sample is read when a note needs it, and is then kept as
//! any recording is, so the size of the file does not matter.

mod error;
mod preset;
mod tables;
mod zone;

use std::fs::File;
use std::io::{BufReader, Read};
use std::path::Path;
use std::sync::Arc;

pub use self::error::FontError;
use self::error::MAX_BYTES;
pub(crate) use self::preset::{Preset, velocity_of};
pub use self::tables::PresetName;
pub(crate) use self::tables::Side;
use self::tables::Tables;
pub(crate) use self::zone::{Generator, OPEN, Stages, Zone, seconds_of};

/// The bank of the drum kits.
pub(crate) const KIT_BANK: u16 = 128;

/// An open SoundFont.
pub struct Font {
    path: Arc<Path>,
    tables: Tables,
}

impl Font {
    /// Whether the file at `path` begins as a SoundFont does.
    pub fn is_one(path: &Path) -> bool {
        let mut start = [0; 12];
        File::open(path)
            .and_then(|mut file| file.read_exact(&mut start))
            .is_ok()
            && tables::is_marked(&start)
    }

    /// Refuses a file of `size` bytes if that is past the limit.
    pub fn check_size(size: u64) -> Result<(), FontError> {
        (size <= MAX_BYTES).then_some(()).ok_or(FontError::TooLarge)
    }

    /// Reads and checks the tables of the file at `path`.
    pub fn open(path: &Path) -> Result<Self, FontError> {
        let file = File::open(path)?;
        let length = file.metadata()?.len();
        Self::check_size(length)?;
        Ok(Self {
            tables: Tables::read(BufReader::new(file), length)?,
            path: path.into(),
        })
    }

    /// Its presets, by bank and program.
    pub fn presets(&self) -> Vec<PresetName> {
        let mut names = Vec::from_iter(self.tables.presets.iter().map(|(name, _)| name.clone()));
        names.sort_by_key(|name| (name.bank, name.program));
        names.dedup_by_key(|name| (name.bank, name.program));
        names
    }

    pub(crate) fn preset(&self, bank: u16, program: u16) -> Result<Preset, FontError> {
        let mut presets = self.tables.presets.iter();
        let found = presets.find(|(name, _)| (name.bank, name.program) == (bank, program));
        let preset = found
            .map(|(_, bags)| Preset::of(bags, &self.tables, &self.path))
            .transpose()?;
        preset.flatten().ok_or(FontError::NoSound(bank, program))
    }
}
