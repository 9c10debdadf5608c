//! What a whole body does, from one worn sensor: how lively it is, where it faces, and where its steps take it.
//!
//! After Fang, Qin, Chen and Lu, *Real-Time Audio Synthesis in a Wireless Interactive Sensor Platform*.

use std::collections::VecDeque;
use std::f64::consts::TAU;

use glam::{DVec2, DVec3};

use super::orientation::{Orientation, OrientationFilter};
use super::statistics::approach;
use crate::{Sample, Stream};

/// It is told no oftener than this.
const PERIOD: f64 = 0.008;
/// After a longer pause the sensor may be anywhere, and that is no movement.
const GAP: f64 = 0.5;
/// Beyond any accelerometer's range, in g.
const HARDEST: f64 = 32.0;
/// The change of the acceleration, and the turning, are taken over this time.
const SPAN: f64 = 0.1;
/// The change in g, and the degrees a second, that are noise and that are full activity.
const CHANGES: [f64; 2] = [0.02, 1.2];
const TURNS: [f64; 2] = [4.0, 360.0];
const RISE_LAG: f64 = 0.12;
const FALL_LAG: f64 = 0.6;
/// The activity at which each state gives way to the next, and how far to either side of that it must go.
const THRESHOLDS: [f64; 3] = [0.2, 0.45, 0.7];
const MARGIN: f64 = 0.04;
/// A step as a share of the area's radius: 0.7 m of 5 m.
const STRIDE: f64 = 0.14;
/// Counting steps goes ever further astray, so the position drifts back to the middle.
const RECENTRING_LAG: f64 = 40.0;
/// One who has left is taken no further than this, and is back at this distance.
const FURTHEST: f64 = 1.15;
const BACK: f64 = 0.9;
/// Each step adds this share of the height that is left.
const LIFT: f64 = 0.2;
const LIFTING_LAG: f64 = 0.12;
const SINKING_LAG: f64 = 3.0;
/// The float on top, as a share of the height, and its period.
const FLOAT: f64 = 0.08;
const FLOAT_SECONDS: f64 = 5.0;
/// A real sensor is never still to the last digit. One that has been noisy for so many samples and then repeats itself for so long is stuck.
const NOISY_SAMPLES: u32 = 20;
const STUCK: f64 = 0.3;

/// How a player moves at one moment.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Movement {
    /// The moment.
    pub time: f64,
    /// From 0, still, to 1.
    pub activity: f64,
    /// From 0 to 3: slow, mid, high and fastest.
    pub state: u8,
    /// Degrees to the right of where the player faced at the start, from -180 to 180.
    pub heading: f64,
    /// Degrees a second to the right.
    pub turning: f64,
    /// To the right and to the front of the start. The area reaches to 1.
    pub position: [f64; 2],
    /// Whether the player has walked out of it.
    pub is_away: bool,
    /// From 0 to 1.
    pub height: f64,
    /// Of the sensor.
    pub orientation: Orientation,
    /// In g.
    pub acceleration: [f64; 3],
}

#[derive(Default)]
pub(super) struct MovementTracker {
    filter: OrientationFilter,
    now: Movement,
    /// The time, the acceleration and the degrees turned of each moment in the last span.
    recent: VecDeque<(f64, DVec3, f64)>,
    /// Where the steps have put the height, and where it has got to.
    lifted: f64,
    height: f64,
    /// The gyroscope's last reading, when that was new, and how many new ones came in a row before it.
    spin: ([f64; 3], f64, u32),
}

impl MovementTracker {
    /// Returns the movement, if it is time to report it.
    pub(super) fn push(&mut self, sample: &Sample) -> Option<Movement> {
        let (time, values) = (sample.time, *sample.values.first_chunk()?);
        match sample.stream {
            Stream::AngleDeg => self.filter.set_angles(time, values),
            Stream::GyroDps if !self.is_stuck(time, values) => self.filter.spin(time, values),
            Stream::AccG => {
                self.filter.level(time, values);
                return self.follow(time, DVec3::from(values).clamp_length_max(HARDEST));
            }
            _ => {}
        }
        None
    }

    /// A foot has come down. Without a heading it lifts the player, and takes them nowhere.
    pub(super) fn step(&mut self) {
        self.lifted += LIFT * (1.0 - self.lifted);
        if self.filter.has_heading() {
            let way = DVec2::from(self.now.heading.to_radians().sin_cos());
            self.now.position = (DVec2::from(self.now.position) + STRIDE * way)
                .clamp_length_max(FURTHEST)
                .into();
        }
    }

    fn is_stuck(&mut self, time: f64, rates: [f64; 3]) -> bool {
        let (last, changed_at, run) = self.spin;
        if rates != last {
            self.spin = (
                rates,
                time,
                if time - changed_at < STUCK {
                    run.saturating_add(1)
                } else {
                    0
                },
            );
        }
        self.spin.2 >= NOISY_SAMPLES && time - self.spin.1 > STUCK
    }

    fn follow(&mut self, time: f64, acceleration: DVec3) -> Option<Movement> {
        let seconds = self
            .recent
            .back()
            .map_or(f64::INFINITY, |last| time - last.0);
        if (0.0..PERIOD).contains(&seconds) {
            return None;
        }
        if !(0.0..GAP).contains(&seconds) {
            self.recent.clear();
        }
        let (seconds, turned) = (seconds.clamp(0.0, GAP), self.filter.turned());
        while self
            .recent
            .get(1)
            .is_some_and(|second| time - second.0 >= SPAN)
        {
            self.recent.pop_front();
        }
        self.recent.push_back((time, acceleration, turned));

        let (then, before, turned_before) = self.recent[0];
        let turning = (turned - turned_before) / (time - then).max(SPAN);
        let lively =
            share_of(CHANGES, acceleration.distance(before)).max(share_of(TURNS, turning.abs()));
        self.update_activity(lively, seconds);
        self.drift(seconds);
        self.now = Movement {
            time,
            heading: (turned + 180.0).rem_euclid(360.0) - 180.0,
            turning,
            height: self.height * (1.0 - FLOAT * (1.0 + (TAU * time / FLOAT_SECONDS).sin()) / 2.0),
            orientation: self.filter.orientation(),
            acceleration: acceleration.into(),
            ..self.now
        };
        Some(self.now)
    }

    fn update_activity(&mut self, lively: f64, seconds: f64) {
        let Movement {
            activity, state, ..
        } = &mut self.now;
        approach(
            activity,
            lively,
            seconds,
            if lively > *activity {
                RISE_LAG
            } else {
                FALL_LAG
            },
        );
        let passed = |margin: f64| {
            THRESHOLDS
                .iter()
                .filter(|&&threshold| *activity > threshold + margin)
                .count() as u8
        };
        *state = (*state).clamp(passed(MARGIN), passed(-MARGIN));
    }

    fn drift(&mut self, seconds: f64) {
        approach(&mut self.lifted, 0.0, seconds, SINKING_LAG);
        approach(&mut self.height, self.lifted, seconds, LIFTING_LAG);
        let Movement {
            position, is_away, ..
        } = &mut self.now;
        position
            .iter_mut()
            .for_each(|axis| approach(axis, 0.0, seconds, RECENTRING_LAG));
        *is_away = DVec2::from(*position).length() > if *is_away { BACK } else { 1.0 };
    }
}

/// The root gives small movements their due.
fn share_of([least, most]: [f64; 2], value: f64) -> f64 {
    ((value - least) / (most - least)).clamp(0.0, 1.0).sqrt()
}
