//! What is remembered of one person: their source, its calibration, how they play, and their sittings.

mod sitting;

use std::collections::BTreeMap;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize};
use tonebrush_sensor::feature::Calibration;
use tonebrush_sensor::strap::Strap;

pub use self::sitting::Sitting;
pub(crate) use self::sitting::{Tally, table_of};
use crate::effort::Assistance;
use crate::music::Music;
use crate::scene::{scenes, usual_instrument};

/// On graded efforts, people hit the level that they mean 87 % of the time with three steps, and 64 % with five.
const FIRST_STEPS: usize = 3;
const MOST_OCTAVES: i8 = 2;
/// In characters.
const LONGEST_NAME: usize = 60;
/// Ten years of one a week. The oldest goes when there are more.
const MOST_SITTINGS: usize = 520;

/// All that a person chooses in setting up, apart from their source.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[schemars(rename = "PlayerChoices")]
#[non_exhaustive]
pub struct Choices {
    /// No two profiles have the same.
    pub name: String,
    /// The id of their way to play.
    pub scene: String,
    /// The id of their instrument.
    pub instrument: String,
    /// Among how many notes or drums they pick.
    pub steps: usize,
    /// How many octaves higher than usual they play, from -2 to 2.
    pub octave: i8,
    /// Whether their steps are the notes of the piece's present chord.
    pub follows_chords: bool,
    /// Whether their tune is Twinkle, even if the piece has a melody.
    pub plays_twinkle: bool,
    /// Whether the piece waits for each note of their tune.
    pub is_waited_for: bool,
    /// How much help they get.
    pub assistance: Assistance,
}

impl Default for Choices {
    fn default() -> Self {
        Self {
            name: String::new(),
            scene: scenes()[0].id().into(),
            instrument: usual_instrument().id.to_string(),
            steps: FIRST_STEPS,
            octave: 0,
            follows_chords: false,
            plays_twinkle: false,
            is_waited_for: false,
            assistance: Assistance::default(),
        }
    }
}

impl Choices {
    /// The same with every number in its range, and a name that fits on a line.
    pub(crate) fn tidied(self) -> Self {
        let name = Vec::from_iter(self.name.split_whitespace()).join(" ");
        Self {
            name: name.chars().take(LONGEST_NAME).collect(),
            steps: Music::STEPS.clamp(self.steps as f64) as usize,
            octave: self.octave.clamp(-MOST_OCTAVES, MOST_OCTAVES),
            assistance: self.assistance.in_range(),
            ..self
        }
    }
}

/// What a person plays with. A recording is not kept.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum KeptSource {
    #[default]
    Touch,
    /// The keys that are theirs. With none, they have all that are nobody else's.
    Switches(Vec<String>),
    /// The name of their device. If it is empty, they have all that are nobody else's.
    Midi(String),
    Tablet,
    Strap(Strap),
    /// Their number in OSC's addresses, less one.
    Remote(usize),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Profile {
    pub choices: Choices,
    #[serde(deserialize_with = "known_source")]
    pub source: KeptSource,
    /// By a strap's address, or under `tablet`.
    pub calibrations: BTreeMap<String, Calibration>,
    /// Whether they were on the stage when it was last used.
    pub is_seated: bool,
    /// The oldest comes first.
    pub sittings: Arc<Vec<Sitting>>,
}

impl Profile {
    pub(crate) fn is_named(&self, name: &str) -> bool {
        self.choices.name.to_lowercase() == name.to_lowercase()
    }

    /// Adds `sitting`, in the place of what was known of it before.
    pub(crate) fn record(&mut self, sitting: Sitting) {
        let sittings = Arc::make_mut(&mut self.sittings);
        sittings.pop_if(|last| last.began == sitting.began);
        sittings.push(sitting);
        sittings.drain(..sittings.len().saturating_sub(MOST_SITTINGS));
    }

    /// Takes the calibrations and the sittings that it lacks from `other`, which is the same person's on another device.
    pub(crate) fn merge(&mut self, other: &Self) {
        for (key, calibration) in &other.calibrations {
            self.calibrations
                .entry(key.clone())
                .or_insert_with(|| calibration.clone());
        }
        let sittings = Arc::make_mut(&mut self.sittings);
        sittings.extend(other.sittings.iter().cloned());
        sittings.sort_by_key(|it| it.began);
        sittings.dedup_by_key(|it| it.began);
    }
}

/// A source that only a later version knows becomes touch, so that the rest of the profile is still read.
fn known_source<'de, D: Deserializer<'de>>(deserializer: D) -> Result<KeptSource, D::Error> {
    let stored = serde_json::Value::deserialize(deserializer)?;
    Ok(KeptSource::deserialize(stored).unwrap_or_default())
}
