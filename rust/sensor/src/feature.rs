//! Turns one source's samples into what scenes play by.
//!
//! | Step | Module | Gives |
//! | --- | --- | --- |
//! | measure | `muscle`, `motion` | a `Frame` about every 10 ms, in the sensor's own units |
//! | calibrate | `survey`, `guide` | the wearer's rest and greatest effort |
//! | follow | `follower`, `hits` | [`Controls`] from 0 to 1, and hits |
//!
//! Heartbeats, steps and the [`Movement`] need no calibration.

mod analysis;
mod calibration;
mod follower;
mod frame;
mod guide;
mod heartbeats;
mod hits;
mod motion;
mod movement;
mod muscle;
mod orientation;
mod pulse;
mod rate;
mod readings;
mod steps;
mod survey;
mod tracker;

use arrayvec::ArrayVec;

pub use self::analysis::Analysis;
pub use self::calibration::Calibration;
pub(crate) use self::frame::Gauges;
pub use self::guide::{Aim, Guidance, TooAlike};
pub use self::movement::Movement;
pub use self::orientation::Orientation;
pub use self::readings::{Quantity, Readings};
pub(crate) use self::survey::Survey;
pub use self::tracker::Tracker;

/// The most channels of one source that are followed.
pub const MAX_CHANNELS: usize = 4;

/// Something that a player has done.
#[derive(Clone, Debug, PartialEq)]
pub enum Feature {
    /// How the effort or the tilt stands.
    Controls(Controls),
    /// A heartbeat, which is known a little after its time.
    Beat {
        /// Of its R wave.
        time: f64,
        /// Beats a minute over the last few, once there have been two.
        bpm: Option<f64>,
    },
    /// A sudden stop or blow.
    Hit {
        /// Of its peak.
        time: f64,
        /// From 0 to 1.
        strength: f64,
        /// The sensor's axis along which it mostly went: 0 to 2 for x to z.
        axis: usize,
    },
    /// A footstep at this time.
    Step(f64),
    /// How the whole body moves.
    Movement(Movement),
    /// Another program says how something stands.
    Told {
        /// When it said so.
        time: f64,
        /// What it speaks of.
        quantity: Quantity,
        /// From 0 to 1.
        value: f64,
    },
}

/// The controls of one source at one moment.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Controls {
    /// The moment.
    pub time: f64,
    /// One for each muscle that has shown effort, one for a tilt, or a finger's x and y.
    pub channels: ArrayVec<Control, MAX_CHANNELS>,
    /// A finger's place is exactly what the player means, and needs no steadying.
    pub are_a_finger: bool,
}

impl Controls {
    /// A finger at x and y, each from 0 to 1, or one that has been lifted.
    pub fn of_finger(time: f64, place: Option<[f64; 2]>) -> Self {
        let control = |position: f64| Control {
            is_active: place.is_some(),
            position: position.clamp(0.0, 1.0),
            ..Control::default()
        };
        Self {
            time,
            channels: place.unwrap_or_default().into_iter().map(control).collect(),
            are_a_finger: true,
        }
    }

    /// The channel to play by where one is wanted: the first, or a finger's height.
    pub fn lead(&self) -> Control {
        self.channels
            .get(usize::from(self.are_a_finger))
            .copied()
            .unwrap_or_default()
    }
}

/// One effort or tilt, fitted to its player's range.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Control {
    /// False at rest.
    pub is_active: bool,
    /// From 0, just out of rest, to 1, the greatest effort.
    pub position: f64,
    /// The standard error of `position`. A muscle's signal is noise, so its strength is an estimate.
    pub doubt: f64,
    /// How long the effort has been the same, up to most of a second.
    pub steady_for: f64,
}

/// Moves `value` towards `target` as a first-order low-pass with the time constant `lag` does in `seconds`.
fn approach(value: &mut f64, target: f64, seconds: f64, lag: f64) {
    *value += (target - *value) * seconds / (seconds + lag);
}

/// The value that `share` of `values` lie below, or 0 if there are none.
pub(crate) fn quantile(values: impl IntoIterator<Item = f64>, share: f64) -> f64 {
    let mut values: Vec<f64> = values.into_iter().collect();
    let Some(last) = values.len().checked_sub(1) else {
        return 0.0;
    };
    let place = (share * last as f64).round() as usize;
    *values.select_nth_unstable_by(place, f64::total_cmp).1
}

fn mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let add = |(sum, count), value| (sum + value, count + 1.0);
    let (sum, count): (f64, f64) = values.into_iter().fold((0.0, 0.0), add);
    sum / count.max(1.0)
}
