//! Which way a sensor faces: as its source says, or else fused from its gyroscope and its accelerometer.
//!
//! The world's z points up. Yaw turns about that, then pitch about y, then roll about x.

use glam::{DMat3, DQuat, DVec3, EulerRot};

/// The accelerometer pulls the tilt back to gravity in about this time. Sooner would follow each swing of an arm.
const LEVELLING: f64 = 1.0;
/// Without a gyroscope, gravity is all there is to follow.
const LEVELLING_ALONE: f64 = 0.1;
/// A stream that has been silent for this long is not waited for, and nothing is made of the time between.
const GAP: f64 = 0.5;
/// Beyond any gyroscope's range, in degrees a second.
const FASTEST: f64 = 4_000.0;
/// A gyroscope that reads less than this, in degrees a second, is taken to be at rest and to show its own bias.
const DRIFT: f64 = 2.0;
const BIAS_LAG: f64 = 3.0;

/// A rotation from the sensor's axes to the world's.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Orientation(DQuat);

impl Orientation {
    /// From roll, pitch and yaw in degrees.
    pub fn from_angles(degrees: [f64; 3]) -> Self {
        let [roll, pitch, yaw] = degrees.map(f64::to_radians);
        Self(DQuat::from_euler(EulerRot::ZYX, yaw, pitch, roll))
    }

    /// From a matrix, row by row, if it is near enough to a rotation.
    pub fn from_matrix(rows: [f64; 9]) -> Option<Self> {
        let matrix = DMat3::from_cols_array(&rows).transpose();
        let is_rotation = (matrix * matrix.transpose()).abs_diff_eq(DMat3::IDENTITY, 0.1)
            && matrix.determinant() > 0.0;
        let [x, y, z] = [matrix.x_axis, matrix.y_axis, matrix.z_axis].map(DVec3::normalize_or_zero);
        is_rotation.then(|| Self(DQuat::from_mat3(&DMat3::from_cols(x, y, z)).normalize()))
    }

    /// Roll, pitch and yaw in degrees.
    pub fn angles(self) -> [f64; 3] {
        let (yaw, pitch, roll) = self.0.to_euler(EulerRot::ZYX);
        [roll, pitch, yaw].map(f64::to_degrees)
    }

    /// Its matrix, row by row.
    pub fn matrix(self) -> [f64; 9] {
        DMat3::from_quat(self.0).transpose().to_cols_array()
    }

    /// What an accelerometer at rest reads in it, in g.
    pub fn gravity(self) -> [f64; 3] {
        (self.0.inverse() * DVec3::Z).into()
    }
}

/// A complementary filter (Mahony, Hamel and Pflimlin, 2008).
#[derive(Default)]
pub(super) struct OrientationFilter {
    orientation: DQuat,
    /// Degrees to the right since the start, counted on past a whole turn.
    turned: f64,
    bias: DVec3,
    /// When each kind of sample last came.
    told_at: Option<f64>,
    spun_at: Option<f64>,
    levelled_at: Option<f64>,
}

impl OrientationFilter {
    pub(super) fn orientation(&self) -> Orientation {
        Orientation(self.orientation)
    }

    pub(super) fn turned(&self) -> f64 {
        self.turned
    }

    /// Whether anything has ever said how it turns.
    pub(super) fn has_heading(&self) -> bool {
        self.told_at.or(self.spun_at).is_some()
    }

    /// The source's own roll, pitch and yaw.
    pub(super) fn set_angles(&mut self, time: f64, degrees: [f64; 3]) {
        let Orientation(told) = Orientation::from_angles(degrees);
        if self.told_at.replace(time).is_some() {
            self.turn_to(told);
        }
        self.orientation = told;
    }

    /// The gyroscope, in degrees a second.
    pub(super) fn spin(&mut self, time: f64, rates: [f64; 3]) {
        let (Some(seconds), None) = (
            since(self.spun_at.replace(time), time),
            since(self.told_at, time),
        ) else {
            return;
        };
        let rates = DVec3::from(rates).clamp_length_max(FASTEST);
        if rates.length() < DRIFT {
            self.bias = self.bias.lerp(rates, seconds / (seconds + BIAS_LAG));
        }
        self.turn_to(
            (self.orientation
                * DQuat::from_scaled_axis((rates - self.bias) * seconds.to_radians()))
            .normalize(),
        );
    }

    /// The accelerometer, in g. One that has had gravity taken out says nothing of the tilt.
    pub(super) fn level(&mut self, time: f64, acceleration: [f64; 3]) {
        let pull = DVec3::from(acceleration);
        if since(self.told_at, time).is_some() || !(0.7..1.3).contains(&pull.length()) {
            return;
        }
        let lag = if since(self.spun_at, time).is_some() {
            LEVELLING
        } else {
            LEVELLING_ALONE
        };
        let share = match self.levelled_at.replace(time) {
            None => 1.0,
            last => since(last, time).map_or(0.0, |seconds| seconds / (seconds + lag)),
        };
        // This turns about a level axis, so it leaves the heading alone.
        let mending = DQuat::from_rotation_arc((self.orientation * pull).normalize(), DVec3::Z);
        self.orientation = (DQuat::IDENTITY.slerp(mending, share) * self.orientation).normalize();
    }

    /// Only the part of the change that is about the vertical counts. So the heading holds however the sensor is worn, even where yaw jumps.
    fn turn_to(&mut self, orientation: DQuat) {
        let change = orientation * std::mem::replace(&mut self.orientation, orientation).inverse();
        self.turned -= 2.0
            * (change.z * change.w.signum())
                .atan2(change.w.abs())
                .to_degrees();
    }
}

/// The time from `then` to `now`, if it is short. Streams of one source may be a little out of step.
fn since(then: Option<f64>, now: f64) -> Option<f64> {
    then.map(|then| now - then)
        .filter(|seconds| seconds.abs() < GAP)
        .map(|seconds| seconds.max(0.0))
}
