//! What the app remembers apart from the pieces: `settings.json` in the data folder.

use std::collections::BTreeSet;
use std::fs;
use std::io;
use std::path::Path;

use serde::{Deserialize, Serialize};
use tonebrush_score::{PendingFile, format};
use tonebrush_synth::Instrument;

const FILE: &str = "settings.json";
const SET_ASIDE: &str = "settings.unreadable.json";

/// A setting that is on or off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Switch {
    /// Notes snap to the scale and the beat.
    Snap,
    /// Each instrument has a pattern as well as a colour.
    Patterns,
    /// The view follows the playhead.
    Follow,
    /// Notes ring in a hall.
    Reverb,
}

/// What the rows of the canvas are called.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum RowNames {
    /// Do, re, mi, from the tonic of the major key.
    Syllables,
    /// As numbered notation has them.
    Numbers,
    /// C, D, E. These also stand in for what a later Tonebrush has chosen.
    #[serde(other)]
    Letters,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Settings {
    /// The shelf's key for the piece on the easel.
    pub open: Option<String>,
    /// The id of the instrument on the brush.
    pub instrument: String,
    /// The ids of those that are kept at hand.
    pub palette: BTreeSet<String>,
    pub row_names: RowNames,
    pub snap: bool,
    /// From 1 to 4.
    pub cells_per_beat: u8,
    pub patterns: bool,
    pub follow: bool,
    pub reverb: bool,
    pub four_speakers: bool,
    /// The id of the instrument that the wind's grains are cut from.
    pub voice: Option<String>,
    /// How many steps of the first run are done.
    pub lessons_done: u32,
    /// What the stage remembers. It is read only there, so that a fault in it costs no other setting.
    #[serde(skip_serializing_if = "serde_json::Value::is_null")]
    pub stage: serde_json::Value,
    /// What a later Tonebrush has added, kept for it.
    #[serde(flatten)]
    unknown: serde_json::Map<String, serde_json::Value>,
}

impl Default for Settings {
    fn default() -> Self {
        let recorded = Instrument::built_in()
            .iter()
            .filter(|instrument| ["recorded", "drums"].contains(&instrument.kind()));
        Self {
            open: None,
            palette: recorded
                .map(|instrument| instrument.id.to_string())
                .collect(),
            row_names: RowNames::Letters,
            instrument: Instrument::stand_in().id.to_string(),
            snap: true,
            cells_per_beat: 2,
            patterns: false,
            follow: true,
            reverb: true,
            four_speakers: false,
            voice: None,
            lessons_done: 0,
            stage: serde_json::Value::Null,
            unknown: serde_json::Map::new(),
        }
    }
}

impl Settings {
    /// The stored settings, or the usual ones if there are none yet. A damaged file gives `None`, and is set aside.
    pub(crate) fn load(home: &Path) -> Option<Self> {
        let Ok(bytes) = fs::read(home.join(FILE)) else {
            return Some(Self::default());
        };
        let settings = serde_json::from_str(&format::decode_text(&bytes).0);
        settings
            .inspect_err(|_| drop(fs::rename(home.join(FILE), home.join(SET_ASIDE))))
            .ok()
    }

    pub(crate) fn save(&self, home: &Path) -> io::Result<()> {
        fs::create_dir_all(home)?;
        PendingFile::write(&home.join(FILE), &serde_json::to_vec_pretty(self)?)
    }

    pub(crate) fn set(&mut self, switch: Switch, is_on: bool) {
        *match switch {
            Switch::Snap => &mut self.snap,
            Switch::Patterns => &mut self.patterns,
            Switch::Follow => &mut self.follow,
            Switch::Reverb => &mut self.reverb,
        } = is_on;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_settings_open_whole_and_the_stage_understands_its_part() {
        /// Files of a released version must open for ever: never change this one.
        const SAMPLE: &str = include_str!("../fixtures/settings-1.json");
        let home = tempfile::tempdir().unwrap();
        fs::write(home.path().join(FILE), SAMPLE).unwrap();
        let mut settings = Settings::load(home.path()).unwrap();
        let memory: tonebrush_stage::Memory = serde_json::from_value(settings.stage).unwrap();
        settings.stage = serde_json::to_value(memory).unwrap();

        assert!(settings.unknown.is_empty());
        assert_eq!(
            serde_json::to_value(settings).unwrap(),
            SAMPLE.parse::<serde_json::Value>().unwrap()
        );
    }

    #[test]
    fn what_a_later_version_stored_survives_a_save() {
        let home = tempfile::tempdir().unwrap();
        fs::write(
            home.path().join(FILE),
            "\u{feff}{\"snap\": false, \"strap\": [1]}",
        )
        .unwrap();
        Settings::load(home.path())
            .unwrap()
            .save(home.path())
            .unwrap();

        let settings = Settings::load(home.path()).unwrap();
        assert!(!settings.snap && settings.follow);
        assert_eq!(settings.unknown["strap"], serde_json::json!([1]));
    }

    #[test]
    fn a_damaged_file_is_set_aside() {
        let home = tempfile::tempdir().unwrap();
        fs::write(home.path().join(FILE), "{\"snap").unwrap();
        assert_eq!(Settings::load(home.path()), None);
        assert_eq!(
            fs::read_to_string(home.path().join(SET_ASIDE)).unwrap(),
            "{\"snap"
        );
    }
}
