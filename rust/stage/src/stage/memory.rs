//! What a stage remembers from one time to the next.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use tonebrush_sensor::feature::Calibration;
use tonebrush_sensor::strap::Nearby;

use crate::preset::Preset;
use crate::scene::Scene;

/// To be stored, and given to the next stage.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Memory {
    /// Those that were playing, which are connected again unasked.
    pub(super) straps: Vec<Nearby>,
    /// By a strap's address, or under `tablet`.
    pub(super) calibrations: BTreeMap<String, Calibration>,
    pub(super) scene: String,
    /// The file of each scene's preset, where that is not the built-in one. One that cannot be read is kept, and not used.
    pub(super) presets: BTreeMap<String, String>,
    /// The id of what plays the melody.
    pub(super) instrument: String,
    /// Whether a heart plays its own beat even when there is a piece to lead.
    pub(super) own_beat: bool,
}

impl Memory {
    /// `scene` as it was last played.
    pub(super) fn preset_for(&self, scene: Scene) -> Arc<Preset> {
        let kept = self
            .presets
            .get(&scene.to_string())
            .and_then(|text| Preset::read(text).ok());
        kept.filter(|preset| preset.scene() == scene)
            .map_or_else(|| Preset::built_in(scene).clone(), Arc::new)
    }

    pub(super) fn keep(&mut self, preset: &Arc<Preset>) {
        let scene = preset.scene();
        self.presets.remove(&scene.to_string());
        self.presets.extend(
            (preset != Preset::built_in(scene)).then(|| (scene.to_string(), preset.write())),
        );
    }
}
