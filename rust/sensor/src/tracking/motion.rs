//! Splits acceleration into the pull of gravity and the movement on top of it.

use super::statistics::approach;

/// Of each of two smoothings: quick enough to play by, slow enough to hide a tremor.
const GRAVITY_LAG: f64 = 0.04;
/// Only what changes faster than this is a jolt. The swing before a hit is slower.
const JOLT_LAG: f64 = 0.04;
const MOVEMENT_LAG: f64 = 0.15;
/// After a pause this long the sensor may be anywhere, and that is no jolt.
const GAP: f64 = 0.5;

pub(super) type Vector = [f64; 3];

/// A moving sensor at one moment. All is in g.
#[derive(Clone, Copy, Debug)]
pub(super) struct Motion {
    /// Points up. Near 0 where the source has taken gravity out.
    pub gravity: Vector,
    /// The part of the acceleration that is sudden.
    pub jolt: Vector,
    /// The usual size of the acceleration of late.
    pub movement: f64,
}

#[derive(Default)]
pub(super) struct MotionMeter {
    last_time: Option<f64>,
    smoothed: [Vector; 2],
    recent: Vector,
    movement: f64,
}

impl MotionMeter {
    /// Returns the time since the sample before, and the motion.
    pub(super) fn push(&mut self, time: f64, acceleration: Vector) -> (f64, Motion) {
        let step = self.last_time.replace(time).map(|last| time - last);
        let seconds = step
            .filter(|step| (0.0..GAP).contains(step))
            .unwrap_or_else(|| {
                (self.smoothed, self.recent) = ([acceleration; 2], acceleration);
                0.0
            });

        let mut jolt = [0.0; 3];
        let [once, twice] = &mut self.smoothed;
        for axis in 0..3 {
            jolt[axis] = acceleration[axis] - self.recent[axis];
            approach(
                &mut self.recent[axis],
                acceleration[axis],
                seconds,
                JOLT_LAG,
            );
            approach(&mut once[axis], acceleration[axis], seconds, GRAVITY_LAG);
            approach(&mut twice[axis], once[axis], seconds, GRAVITY_LAG);
        }
        approach(
            &mut self.movement,
            length(acceleration),
            seconds,
            MOVEMENT_LAG,
        );
        let motion = Motion {
            gravity: *twice,
            jolt,
            movement: self.movement,
        };
        (seconds, motion)
    }
}

pub(super) fn length([x, y, z]: Vector) -> f64 {
    (x * x + y * y + z * z).sqrt()
}

/// In degrees.
pub(super) fn angle_between([a, b, c]: Vector, [x, y, z]: Vector) -> f64 {
    let across = length([b * z - c * y, c * x - a * z, a * y - b * x]);
    across.atan2(a * x + b * y + c * z).to_degrees()
}
