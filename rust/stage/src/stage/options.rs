//! What is chosen for all players together.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A lower ceiling would only be silence.
const MOST_DECIBELS: f64 = 30.0;

/// How the players keep time, and how loud they may be.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[schemars(rename = "StageOptions")]
#[non_exhaustive]
pub struct Options {
    /// Whether each count is clicked while the piece runs. No take has the click.
    pub has_click: bool,
    /// Whether a bar is clicked before a take, if there is a beat to keep.
    pub has_count_in: bool,
    /// While the piece runs, notes are held back until the next multiple of so many beats.
    pub grid: Option<f64>,
    /// The loudest that the speaker gets, in decibels below its usual ceiling.
    pub ceiling: f64,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            has_click: false,
            has_count_in: true,
            grid: None,
            ceiling: 0.0,
        }
    }
}

impl Options {
    pub(super) fn is_usual(&self) -> bool {
        *self == Self::default()
    }

    pub(super) fn ceiling_decibels(self) -> f32 {
        self.ceiling.clamp(0.0, MOST_DECIBELS) as f32
    }
}
