//! What a stage remembers from one time to the next.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tonebrush_sensor::feature::Calibration;
use tonebrush_sensor::strap::Nearby;

/// To be stored, and given to the next stage.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Memory {
    /// Those that were playing, which are connected again unasked.
    pub(super) straps: Vec<Nearby>,
    /// By a strap's address, or under `tablet`.
    pub(super) calibrations: BTreeMap<String, Calibration>,
    pub(super) scene: String,
    /// The id of what plays the melody.
    pub(super) instrument: String,
    /// Whether a heart plays its own beat even when there is a piece to lead.
    pub(super) own_beat: bool,
}
