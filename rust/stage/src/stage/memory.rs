//! What a stage remembers from one time to the next.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;
use tonebrush_sensor::feature::Calibration;
use tonebrush_sensor::strap::Strap;

use super::options::Options;
use crate::preset::Preset;
use crate::profile::Profile;
use crate::scene::SceneInfo;
use crate::slot::MAX_PLAYERS;

/// To be stored, and given to the next stage.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Memory {
    /// Those that were playing without a profile, which are connected again unasked.
    #[serde(deserialize_with = "known_straps")]
    pub(super) straps: Vec<Strap>,
    /// By a strap's address, or under `tablet`. They also serve a profile that has none of its own.
    pub(super) calibrations: BTreeMap<String, Calibration>,
    /// The id of the last scene. It is empty until a stage has stored its choices.
    pub(super) scene: String,
    /// The file of each scene's preset, where that is not the built-in one. One that cannot be read is kept, and not used.
    pub(super) presets: BTreeMap<String, String>,
    /// The id of what plays the melody.
    pub(super) instrument: String,
    /// Whether a heart plays its own beat even when there is a piece to lead.
    pub(super) own_beat: bool,
    /// Among how many steps an effort picks, unless that is the usual number.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) steps: Option<usize>,
    /// Those who played last come first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) profiles: Vec<Profile>,
    #[serde(skip_serializing_if = "Options::is_usual")]
    pub(super) options: Options,
}

impl Memory {
    /// How far its options lower the speaker's ceiling, for [`tonebrush_synth::Engine::lower_ceiling`].
    pub fn ceiling_decibels(&self) -> f32 {
        self.options.ceiling_decibels()
    }

    /// Returns it with whatever it lacks taken from `other`: calibrations, presets, profiles, choices, and as many straps as can play.
    #[must_use]
    pub fn or(mut self, mut other: Self) -> Self {
        let has_profiles = !self.profiles.is_empty();
        other
            .straps
            .retain(|strap| self.straps.iter().all(|own| own.address != strap.address));
        other
            .straps
            .truncate(MAX_PLAYERS.saturating_sub(self.straps.len()));
        self.straps.extend(other.straps);

        other.calibrations.extend(self.calibrations);
        other.presets.extend(self.presets);
        (self.calibrations, self.presets) = (other.calibrations, other.presets);

        for mut profile in other.profiles {
            match self
                .profiles
                .iter_mut()
                .find(|own| own.is_named(&profile.choices.name))
            {
                Some(own) => own.merge(&profile),
                None => {
                    profile.is_seated &= !has_profiles;
                    self.profiles.push(profile);
                }
            }
        }
        if self.options.is_usual() {
            self.options = other.options;
        }
        if self.scene.is_empty() {
            self.scene = other.scene;
            self.own_beat |= other.own_beat;
            self.steps = self.steps.or(other.steps);
        }
        if self.instrument.is_empty() {
            self.instrument = other.instrument;
        }
        self
    }

    /// The preset with which `scene` was last played.
    pub(super) fn preset_for(&self, scene: &SceneInfo) -> Arc<Preset> {
        let kept = self
            .presets
            .get(scene.id())
            .and_then(|text| Preset::read(text).ok());
        kept.filter(|preset| preset.scene_info() == scene)
            .map_or_else(|| scene.built_in_preset().clone(), Arc::new)
    }

    pub(super) fn keep(&mut self, preset: &Arc<Preset>) {
        let scene = preset.scene_info();
        if preset == scene.built_in_preset() {
            self.presets.remove(scene.id());
        } else {
            self.presets.insert(scene.id().into(), preset.write());
        }
    }
}

/// Leaves out a strap of a kind that only a later version knows, so that the rest of the memory is still read.
fn known_straps<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Strap>, D::Error> {
    let stored = Vec::<Value>::deserialize(deserializer)?;
    Ok(stored
        .iter()
        .filter_map(|it| Strap::deserialize(it).ok())
        .collect())
}
