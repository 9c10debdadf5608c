//! Counts footsteps by the size of the acceleration, which is the same however the sensor is worn.
//!
//! Where gravity has been taken out, the size would have a bump for each fall too. There the line along which it swings most is used.

use glam::{DMat3, DVec3};

use super::motion::Vector;
use super::statistics::approach;

/// Of each of three smoothings, which together leave one bump for each step.
const SMOOTHING: f64 = 0.045;
const BASELINE_LAG: f64 = 0.5;
const SWING_LAG: f64 = 1.5;
/// A bump must rise from the dip before it by this share of the recent swing, and by this many g.
/// It need not reach the baseline: in a runner's pocket, the other leg's bump does not.
const LEAST_SHARE: f64 = 0.5;
const LEAST_BUMP: f64 = 0.06;
/// Four steps a second is a sprint, and its two legs are not felt evenly.
const LEAST_GAP: f64 = 0.22;
/// After a pause this long it starts afresh. No foot lands harder than so many g, and one wild reading would deafen it for long.
const GAP: f64 = 0.5;
const HARDEST: f64 = 16.0;
/// With gravity in it, the mean size is never much under 1 g.
const WEIGHTLESS: f64 = 0.75;
/// A runner jolts by as much without gravity. Those jolts cancel, so their mean over this time stays under that many g.
const MEAN_LAG: f64 = 1.0;
const LEAST_GRAVITY: f64 = 0.35;
/// The swing is smoothed for the first of these times, and its line is found over the second.
const LINE_LAGS: [f64; 2] = [0.06, 4.0];

/// The principal axis of the acceleration, by one step of power iteration for each sample.
#[derive(Debug)]
struct PrincipalAxis {
    mean_size: f64,
    mean: DVec3,
    smoothed: DVec3,
    moments: DMat3,
    axis: DVec3,
}

impl PrincipalAxis {
    fn new(acceleration: DVec3) -> Self {
        Self {
            mean_size: if acceleration.length() < WEIGHTLESS / 2.0 {
                0.0
            } else {
                1.0
            },
            mean: acceleration.clamp_length_max(1.0),
            smoothed: DVec3::ZERO,
            moments: DMat3::IDENTITY * 1e-4,
            axis: DVec3::ONE.normalize(),
        }
    }

    /// The one number that has a bump for each step.
    fn measure(&mut self, acceleration: DVec3, seconds: f64) -> f64 {
        let [fast, slow] = LINE_LAGS.map(|lag| 1.0 - (-seconds / lag).exp());
        self.mean_size += slow * (acceleration.length() - self.mean_size);
        self.mean = self
            .mean
            .lerp(acceleration, 1.0 - (-seconds / MEAN_LAG).exp());
        if self.mean_size > WEIGHTLESS && self.mean.length() > LEAST_GRAVITY {
            return acceleration.length();
        }
        self.smoothed = self.smoothed.lerp(acceleration, fast);
        let [x, y, z] = self.smoothed.to_array().map(|part| part * self.smoothed);
        self.moments += (DMat3::from_cols(x, y, z) - self.moments) * slow;
        self.axis = (self.moments * self.axis).normalize_or(self.axis);
        self.axis.dot(acceleration)
    }
}

#[derive(Debug, Default)]
pub(super) struct Steps {
    last_time: Option<f64>,
    line: Option<PrincipalAxis>,
    smoothed: [f64; 3],
    baseline: f64,
    swing: f64,
    is_up: bool,
    /// The top of the present bump, or the bottom of the present dip.
    turning_point: f64,
    last_step: Option<f64>,
}

impl Steps {
    /// Returns whether a foot has just come down.
    pub(super) fn push(&mut self, time: f64, acceleration: Vector) -> bool {
        let acceleration = DVec3::from(acceleration).clamp_length_max(HARDEST);
        let since = self.last_time.replace(time).map(|last| time - last);
        let seconds = since.filter(|seconds| (0.0..GAP).contains(seconds));
        let line = self
            .line
            .get_or_insert_with(|| PrincipalAxis::new(acceleration));
        let mut size = line.measure(acceleration, seconds.unwrap_or(0.0));
        let Some(seconds) = seconds else {
            (self.smoothed, self.baseline, self.last_step) = ([size; 3], size, None);
            return false;
        };
        for stage in &mut self.smoothed {
            approach(stage, size, seconds, SMOOTHING);
            size = *stage;
        }
        approach(&mut self.baseline, size, seconds, BASELINE_LAG);
        let bump = size - self.baseline;
        approach(&mut self.swing, bump.abs(), seconds, SWING_LAG);

        let threshold = LEAST_BUMP.max(LEAST_SHARE * self.swing);
        let direction = if self.is_up { 1.0 } else { -1.0 };
        let way_back = direction * (self.turning_point - bump);
        let turns = way_back > threshold;
        if turns || way_back < 0.0 {
            self.turning_point = bump;
        }
        self.is_up ^= turns;
        let is_step =
            turns && self.is_up && self.last_step.is_none_or(|last| time - last >= LEAST_GAP);
        if is_step {
            self.last_step = Some(time);
        }
        is_step
    }
}
