//! SoundFonts: SF2 by version 2.04 of E-mu's specification, and SF3, whose samples are Ogg Vorbis.
//!
//! Opening one reads its tables alone. A sample is read when a note needs it, and is then kept as
//! any recording is, so the size of the file does not matter.

mod envelope;
mod error;
mod generator;
mod modulator;
mod preset;
mod tables;
mod zone;

use std::fs::File;
use std::io::{BufReader, Cursor, Read};
use std::path::Path;
use std::sync::{LazyLock, OnceLock};

pub(crate) use self::envelope::{Lfo, Stages};
pub use self::error::FontError;
use self::error::MAX_BYTES;
pub(crate) use self::generator::{Generator, OPEN, hertz_of};
pub(crate) use self::preset::{Preset, velocity_of};
pub use self::tables::PresetName;
use self::tables::Tables;
pub(crate) use self::zone::{Settings, Zone};
use crate::recorded::Container;

/// The bank of the drum kits.
pub(crate) const KIT_BANK: u16 = 128;

/// An open SoundFont.
pub struct Font {
    container: Container,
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
            container: Container::File(path.into()),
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
        let preset = self
            .place_of(bank, program)
            .map(|place| Preset::of(place, &self.tables, &self.container))
            .transpose()?;
        preset.flatten().ok_or(FontError::NoSound(bank, program))
    }

    fn place_of(&self, bank: u16, program: u16) -> Option<usize> {
        let mut presets = self.tables.presets.iter();
        presets.position(|(name, _)| (name.bank, name.program) == (bank, program))
    }
}

/// A preset of the General MIDI SoundFont that comes with Tonebrush, which must have it. Each is built when it is first needed.
pub(crate) fn bundled(bank: u16, program: u16) -> &'static Preset {
    const VALID: &str = "the bundled SoundFont has every preset that the instruments name";
    static FONT: LazyLock<(Font, Vec<OnceLock<Preset>>)> = LazyLock::new(|| {
        let bytes = tonebrush_assets::soundfont();
        let tables = Tables::read(Cursor::new(bytes), bytes.len() as u64).expect(VALID);
        let presets = tables.presets.iter().map(|_| OnceLock::new()).collect();
        let container = Container::Bundled;
        (Font { container, tables }, presets)
    });
    let (font, presets) = &*FONT;
    presets[font.place_of(bank, program).expect(VALID)]
        .get_or_init(|| font.preset(bank, program).expect(VALID))
}
