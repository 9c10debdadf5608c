//! Reads `assets/instruments.json`, which has one row for each instrument that comes with Tonebrush.
//!
//! A row also has the instrument's General MIDI programs, which `tonebrush-score` reads, and the
//! origin of its recordings, which `tonebrush-prepare` reads.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;
use serde::de::IgnoredAny;
use tonebrush_messages::Message;
use tonebrush_score::{Pitch, Seconds};

use super::family::{Articulation, Family};
use super::general_midi::{self, PRESETS};
use super::source::Source;
use crate::additive::{Envelope, Recipe};
use crate::fm::Bell;
use crate::string::Fitted;

/// The rows that `Instrument::built_in` returns. Programs count on there being just this many.
pub(crate) const RELEASED_ROWS: usize = 25;
/// How long a note rings after it is let go, unless its instrument says otherwise.
pub(super) const USUAL_RELEASE: Seconds = Seconds(0.25);

/// The name in the catalogue of each row, and then of each preset of General MIDI. The build script writes this list.
const NAMES: &[fn() -> Message] = include!(concat!(env!("OUT_DIR"), "/instrument_names.rs"));

pub(super) static TABLE: LazyLock<Table> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../../../assets/instruments.json"))
        .expect("the instrument table is valid")
});

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Table {
    /// The web address of each licence that a credit names.
    pub licences: BTreeMap<String, String>,
    /// The inks that the user's own instruments choose from.
    pub own_inks: Vec<InkRow>,
    pub instruments: Vec<Row>,
}

impl Table {
    /// The number of the row with `id`, in any letter case.
    pub(super) fn place_of(&self, id: &str) -> Option<usize> {
        let mut rows = self.instruments.iter();
        rows.position(|row| row.id.eq_ignore_ascii_case(id))
    }

    /// The name of the bundled instrument with `id`, if there is one.
    pub(super) fn name_of(&self, id: &str) -> Option<Message> {
        let preset = || Some(self.instruments.len() + general_midi::place_of(id)?);
        self.place_of(id)
            .or_else(preset)
            .map(|place| NAMES[place]())
    }

    /// The number of the row that the bundled instrument with `id` looks like, which may be its own.
    pub(super) fn place_of_look(&self, id: &str) -> Option<usize> {
        let of_preset = || self.place_of(&PRESETS[general_midi::place_of(id)?].1.looks_like);
        self.place_of(id).or_else(of_preset)
    }
}

/// One instrument. The fields that `Instrument` has too are explained there.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Row {
    pub id: String,
    pub family: Family,
    pub articulation: Articulation,
    pub range: [Pitch; 2],
    #[serde(default)]
    pub strings: Vec<Pitch>,
    pub level: Option<f32>,
    pub release_seconds: Option<f64>,
    #[serde(default)]
    pub pan: f32,
    #[serde(default)]
    pub width: f32,
    pub source: SourceRow,
    pub ink: InkRow,
    /// Who made its recordings, if it has any.
    pub credit: Option<Credit>,

    /// The publication that its numbers come from, for whoever reads the table.
    #[serde(default, rename = "reference")]
    _reference: IgnoredAny,
    #[serde(rename = "midi")]
    _midi: IgnoredAny,
    #[serde(default, rename = "recordings")]
    _recordings: IgnoredAny,
}

/// How an instrument makes its sound.
#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "lowercase", deny_unknown_fields)]
pub(super) enum SourceRow {
    /// The recordings in the folder of `assets/recordings` that is named after its id.
    Recorded,
    Kit,
    /// One of the bundled SoundFont's.
    Preset {
        #[serde(default)]
        bank: u16,
        program: u16,
    },
    Additive {
        /// The amplitudes of harmonics 1, 2, 3 and so on.
        harmonics: Vec<f64>,
        /// A name from [`Envelope::ALL`].
        envelope: String,
        /// Another envelope for notes that are held, or fitted to a length.
        held_envelope: Option<String>,
    },
    /// The fields are those of [`Bell`].
    Fm {
        ratio: f64,
        index: f64,
        decay_seconds: f64,
        length_seconds: f64,
    },
    String {
        /// The id of the recorded instrument that the model was measured from.
        fitted_to: String,
    },
    Pad,
    Wind,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct InkRow {
    pub day: Colour,
    pub night: Colour,
    pub pattern: Option<PatternRow>,
}

/// `0xRRGGBB`, which the table writes as `#RRGGBB`.
#[derive(Deserialize)]
#[serde(try_from = "&str")]
pub(super) struct Colour(pub u32);

impl TryFrom<&str> for Colour {
    type Error = String;

    fn try_from(text: &str) -> Result<Self, String> {
        let digits = text.strip_prefix('#').filter(|digits| digits.len() == 6);
        let colour = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok());
        colour.map(Self).ok_or(format!("“{text}” is not #RRGGBB"))
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PatternRow {
    pub thickness: f32,
    /// The x and y of each line's start, and then of its end.
    pub lines: Vec<[f32; 4]>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Credit {
    pub recorded_by: String,
    pub packaged_by: Option<String>,
    /// A key of [`Table::licences`].
    pub licence: String,
}

impl Row {
    pub(super) fn build_source(&'static self) -> Source {
        match &self.source {
            SourceRow::Recorded => Source::Recorded(&self.id),
            SourceRow::Kit => Source::Kit,
            &SourceRow::Preset { bank, program } => Source::GeneralMidi { bank, program },
            SourceRow::Additive {
                harmonics,
                envelope,
                held_envelope,
            } => {
                let held = held_envelope.as_ref().unwrap_or(envelope);
                let [natural, held] = [envelope, held].map(|name| envelope_named(name));
                Source::Additive(Recipe::new(harmonics, natural, held))
            }
            &SourceRow::Fm {
                ratio,
                index,
                decay_seconds,
                length_seconds,
            } => Source::Fm(Bell {
                ratio,
                index,
                decay: Seconds(decay_seconds),
                length: Seconds(length_seconds),
            }),
            SourceRow::String { fitted_to } => Source::String(Fitted::bundled(fitted_to)),
            SourceRow::Pad => Source::Pad,
            SourceRow::Wind => Source::Wind,
        }
    }
}

fn envelope_named(name: &str) -> Envelope {
    let found = Envelope::ALL.into_iter().find(|(known, _)| *known == name);
    found
        .unwrap_or_else(|| panic!("the instrument table names “{name}”, which is no envelope"))
        .1
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::Instrument;

    #[test]
    fn no_two_rows_share_an_id_and_none_could_be_taken_for_a_users_own() {
        for instrument in Instrument::bundled() {
            let id = instrument.id.as_str();
            assert!(
                Arc::ptr_eq(Instrument::named(id).unwrap(), instrument),
                "{id}"
            );
            assert!(!id.starts_with("my-"), "{id}");
        }
    }

    #[test]
    fn exactly_the_recorded_instruments_have_a_credit() {
        for row in &TABLE.instruments {
            let is_recorded = matches!(row.source, SourceRow::Recorded | SourceRow::Kit);
            assert_eq!(row.credit.is_some(), is_recorded, "{}", row.id);
        }
    }
}
