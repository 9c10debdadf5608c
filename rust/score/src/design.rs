//! A user's own instrument, as data. The library keeps the collection, and a piece has its own
//! copy of each that it uses, so that it sounds the same wherever and whenever it is opened.

mod string;

use std::collections::BTreeMap;
use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use tonebrush_messages as messages;

pub use self::string::{Body, Harmonic, StringModel, StringNote};
use crate::backing::AudioId;
use crate::limits::{OutOfRange, Range};
use crate::note::InstrumentId;

/// No built-in instrument's id starts so.
const ID_PREFIX: &str = "my-";
const LONGEST_ID: usize = 64;

/// One instrument.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Design {
    /// As the user typed it.
    pub name: String,
    /// Which of the [`Self::INKS`] colours it is painted in.
    pub ink: u8,
    /// The factor that brings it to the loudness of the others.
    pub level: f64,
    /// How it makes its sound.
    pub timbre: Timbre,
}

/// The corners of an envelope: seconds in rising order, each with a level from 0 to 1.
/// It starts from silence, and its last level stays for as long as the note does.
pub type Contour = [(f64, f64); 5];

/// The ways of making a sound.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "lowercase", deny_unknown_fields)]
pub enum Timbre {
    /// A recording, shifted and stretched.
    Recorded {
        /// Its file.
        audio: AudioId,
        /// Its pitch. One that has none sounds as it was recorded at middle C.
        hz: Option<f64>,
        /// The samples between which it holds steady, if it does.
        sustain: Option<[usize; 2]>,
    },
    /// Harmonics under an envelope.
    Additive {
        /// Their amplitudes from the first up, from 0 to 1.
        harmonics: Vec<f64>,
        /// How their level rises and falls.
        envelope: Contour,
    },
    /// One sine that modulates another.
    Fm {
        /// The modulator's frequency over the note's.
        ratio: f64,
        /// Of the modulation at the start, in radians.
        depth: f64,
        /// The seconds in which the level and the depth fall by a factor of e.
        decay: f64,
    },
    /// A plucked string.
    String {
        /// Its numbers.
        model: Arc<StringModel>,
    },
    /// A preset of a SoundFont, which is too large to travel with a piece.
    SoundFont {
        /// The SoundFont's file.
        font: AudioId,
        /// What the user knows that file as.
        file: String,
        /// Bank 128 holds drum kits.
        bank: u16,
        /// Counted from 0.
        program: u16,
    },
}

impl Design {
    /// How many colours there are to choose from.
    pub const INKS: u8 = 8;
    /// The values of [`Self::level`].
    pub const LEVEL: Range = Range::new("instrument's level", 0.0, 100.0, "");

    /// An id for an instrument that is called `name`. No other, here or elsewhere, is likely to have it.
    pub fn unused_id(name: &str) -> InstrumentId {
        let words = name.split(|letter: char| !letter.is_ascii_alphanumeric());
        let words = words.filter(|word| (1..=16).contains(&word.len())).take(2);
        let words: String = words.map(|word| word.to_ascii_lowercase() + "-").collect();
        let words = words.strip_prefix(ID_PREFIX).unwrap_or(&words);
        let chance = RandomState::new().hash_one(name) as u32;
        format!("{ID_PREFIX}{words}{chance:08x}").as_str().into()
    }

    /// Whether it can be played, saved and opened again.
    pub fn check(&self) -> Result<(), OutOfRange> {
        Range::new("ink", 0.0, f64::from(Self::INKS - 1), "").check(self.ink.into())?;
        Self::LEVEL.check(self.level)?;
        self.timbre.check()
    }
}

impl Timbre {
    /// Whether it is a drum kit of a SoundFont, whose keys name drums.
    pub fn is_kit(&self) -> bool {
        matches!(self, Self::SoundFont { bank: 128, .. })
    }

    /// The most harmonics of an additive one.
    pub const HARMONICS: usize = 16;
    /// The times of an envelope's corners. Nothing rises faster without a click.
    pub const CORNER: Range = Range::new("time in the envelope", 0.002, 8.0, " s");
    /// The values of FM's ratio.
    pub const RATIO: Range = Range::new("ratio", 0.25, 8.0, "");
    /// The values of its depth.
    pub const DEPTH: Range = Range::new("depth", 0.0, 15.0, "");
    /// The values of its decay.
    pub const DECAY: Range = Range::new("decay", 0.05, 12.0, " s");

    /// Whether all its numbers are in their ranges.
    pub fn check(&self) -> Result<(), OutOfRange> {
        match self {
            Self::Recorded { hz, .. } => hz.iter().try_for_each(|&hz| Range::HERTZ.admit(hz)),
            Self::Additive {
                harmonics,
                envelope,
            } => {
                Range::new("number of harmonics", 1.0, Self::HARMONICS as f64, "")
                    .admit(harmonics.len() as f64)?;
                let mut corner = Self::CORNER;
                for &(seconds, level) in envelope {
                    corner.low = corner.check(seconds)?;
                    Range::new("level in the envelope", 0.0, 1.0, "").admit(level)?;
                }
                let strength = Range::new("strength of a harmonic", 0.0, 1.0, "");
                harmonics
                    .iter()
                    .try_for_each(|&harmonic| strength.admit(harmonic))
            }
            Self::Fm {
                ratio,
                depth,
                decay,
            } => {
                Self::RATIO.admit(*ratio)?;
                Self::DEPTH.admit(*depth)?;
                Self::DECAY.admit(*decay)
            }
            Self::String { model } => model.check(),
            Self::SoundFont { .. } => Ok(()),
        }
    }
}

/// Designs by their ids. Cloning it is cheap.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "BTreeMap<InstrumentId, Arc<Design>>")]
pub struct Designs(Arc<BTreeMap<InstrumentId, Arc<Design>>>);

impl Designs {
    /// How many there may be in one piece, or in the collection.
    pub const COUNT: Range = Range::new("number of instruments of your own", 0.0, 300.0, "");

    /// The one with `id`, in any letter case.
    pub fn get(&self, id: &InstrumentId) -> Option<&Arc<Design>> {
        self.0.get(id).or_else(|| {
            self.iter()
                .find(|(other, _)| other.is(id.as_str()))
                .map(|found| found.1)
        })
    }

    /// Each of them, with its id.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&InstrumentId, &Arc<Design>)> {
        self.0.iter()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The same with `design` under `id`, or with `None` without what was there.
    pub fn with(&self, id: &InstrumentId, design: Option<Arc<Design>>) -> Self {
        let mut designs = BTreeMap::clone(&self.0);
        designs.remove(id);
        designs.extend(design.map(|design| (id.clone(), design)));
        Self(designs.into())
    }

    /// These and those of `others`, which win where both have an id.
    pub fn and(&self, others: &Self) -> Self {
        self.iter().chain(others.iter()).collect()
    }

    /// Whether all could be saved and opened again.
    pub fn check(&self) -> Result<(), OutOfRange> {
        Self::COUNT.admit(self.0.len() as f64)?;
        self.0.values().try_for_each(|design| design.check())
    }
}

impl<'a> FromIterator<(&'a InstrumentId, &'a Arc<Design>)> for Designs {
    fn from_iter<T: IntoIterator<Item = (&'a InstrumentId, &'a Arc<Design>)>>(designs: T) -> Self {
        let owned = designs
            .into_iter()
            .map(|(id, design)| (id.clone(), design.clone()));
        Self(Arc::new(owned.collect()))
    }
}

/// An id becomes the name of a file in the library, so nothing else is let in.
impl TryFrom<BTreeMap<InstrumentId, Arc<Design>>> for Designs {
    type Error = String;

    fn try_from(designs: BTreeMap<InstrumentId, Arc<Design>>) -> Result<Self, String> {
        let is_plain = |byte: u8| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-');
        let is_own = |id: &str| {
            id.starts_with(ID_PREFIX) && id.len() <= LONGEST_ID && id.bytes().all(is_plain)
        };
        match designs.keys().find(|id| !is_own(id.as_str())) {
            Some(id) => Err(messages::json_bad_instrument_id(id, ID_PREFIX, LONGEST_ID).into()),
            None => Ok(Self(designs.into())),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_name_gives_a_new_id_that_can_be_read_back() {
        let design = Arc::new(Design {
            name: String::new(),
            ink: 0,
            level: 1.0,
            timbre: Timbre::Fm {
                ratio: 1.0,
                depth: 1.0,
                decay: 1.0,
            },
        });
        for name in [
            "",
            "../..",
            "=杯子 🍷",
            "My sound 2",
            &"long ".repeat(99),
            &"x".repeat(99),
        ] {
            let id = Design::unused_id(name);
            assert_ne!(id, Design::unused_id(name));
            let designs = Designs::default().with(&id, Some(design.clone()));
            let text = serde_json::to_string(&designs).unwrap();
            assert_eq!(serde_json::from_str::<Designs>(&text).unwrap(), designs);
        }
        assert!(
            Design::unused_id("Wine Glass")
                .as_str()
                .starts_with("my-wine-glass-")
        );
    }
}
