//! Turns one source's samples into what scenes play by.
//!
//! | Step | Module | Gives |
//! | --- | --- | --- |
//! | measure | `muscle`, `motion` | a `Frame` about every 10 ms, in the sensor's own units |
//! | calibrate | `survey`, `guide` | the wearer's rest and greatest effort |
//! | follow | `follower`, `hits` | [`Controls`] from 0 to 1, and hits |
//!
//! Heartbeats, steps and the [`Movement`] need no calibration.

mod calibration;
mod control;
mod event;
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
mod quantity;
mod rate;
mod readings;
mod statistics;
mod steps;
mod survey;
mod tracker;

pub use self::calibration::Calibration;
pub use self::control::{Control, Controls, MAX_CHANNELS};
pub use self::event::Feature;
pub(crate) use self::frame::Meters;
pub use self::guide::{Aim, CalibrationFault, Guidance, TooAlike};
pub use self::movement::Movement;
pub use self::orientation::Orientation;
pub use self::quantity::Quantity;
pub use self::readings::Readings;
pub(crate) use self::statistics::quantile;
pub(crate) use self::survey::Survey;
pub use self::tracker::Tracker;
