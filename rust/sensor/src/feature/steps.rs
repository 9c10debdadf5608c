//! Counts footsteps by the size of the acceleration, which is the same however the sensor is worn.

use super::approach;
use super::motion::{Vector, length};

/// Of each of three smoothings, which together leave one bump for each step.
const SMOOTHING: f64 = 0.045;
const BASELINE_LAG: f64 = 0.5;
const SWING_LAG: f64 = 1.5;
/// A bump must rise by this share of the recent swing, and by this many g.
const LEAST_SHARE: f64 = 0.3;
const LEAST_BUMP: f64 = 0.025;
/// Four steps a second is a sprint.
const LEAST_GAP: f64 = 0.25;

#[derive(Debug, Default)]
pub(super) struct Steps {
    last_time: Option<f64>,
    smoothed: [f64; 3],
    baseline: f64,
    swing: f64,
    is_up: bool,
    last_step: Option<f64>,
}

impl Steps {
    /// Returns whether a foot has just come down.
    pub(super) fn push(&mut self, time: f64, acceleration: Vector) -> bool {
        let mut size = length(acceleration);
        let Some(last_time) = self.last_time.replace(time) else {
            (self.smoothed, self.baseline) = ([size; 3], size);
            return false;
        };
        let seconds = (time - last_time).max(0.0);
        for stage in &mut self.smoothed {
            approach(stage, size, seconds, SMOOTHING);
            size = *stage;
        }
        approach(&mut self.baseline, size, seconds, BASELINE_LAG);
        let bump = size - self.baseline;
        approach(&mut self.swing, bump.abs(), seconds, SWING_LAG);

        let threshold = LEAST_BUMP.max(LEAST_SHARE * self.swing);
        let is_step = !self.is_up
            && bump > threshold
            && self.last_step.is_none_or(|last| time - last >= LEAST_GAP);
        self.is_up = bump
            > if self.is_up {
                -threshold / 2.0
            } else {
                threshold
            };
        if is_step {
            self.last_step = Some(time);
        }
        is_step
    }
}
