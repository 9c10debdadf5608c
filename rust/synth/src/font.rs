//! SoundFonts (SF2, version 2.04 of E-mu's specification).
//!
//! Opening one reads its tables alone. A sample is read when a note needs it, and is then kept as
//! any recording is, so the size of the file does not matter.

mod preset;
mod tables;
mod tone;
mod zone;

use std::fs::File;
use std::io::{self, BufReader, Read};
use std::path::Path;
use std::sync::Arc;

use serde::Serialize;

pub(crate) use self::preset::Preset;
use self::tables::Tables;
pub(crate) use self::tone::FontTone;

/// The bank of the drum kits.
pub(crate) const KIT_BANK: u16 = 128;
const MAX_BYTES: u64 = 512 << 20;

/// Why a SoundFont cannot be used. The message is to follow the file's name.
#[derive(Debug, thiserror::Error)]
pub enum FontError {
    /// The system would not hand it over.
    #[error("it cannot be read: {0}")]
    Io(io::Error),
    /// It is something else.
    #[error("it is not a SoundFont. Choose a file whose name ends in .sf2")]
    WrongKind,
    /// It is an SF3.
    #[error("it is a compressed SoundFont (SF3). Get it as .sf2, or convert it with Polyphone")]
    Compressed,
    /// It is past the limit.
    #[error("it is larger than {} MB, which is the most for a SoundFont. Choose a smaller one", MAX_BYTES >> 20)]
    TooLarge,
    /// It breaks the rules of its format.
    #[error("it is damaged: {0}. Download or copy it again")]
    Damaged(String),
    /// The preset is not there, or has no sample to play.
    #[error("it has no sound for bank {0}, program {1}. Choose another preset")]
    NoSound(u16, u16),
}

impl From<io::Error> for FontError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

/// What a preset is listed as.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub struct PresetName {
    /// Bank 128 holds drum kits.
    pub bank: u16,
    /// Counted from 0.
    pub program: u16,
    /// What its maker calls it.
    pub name: String,
}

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
