//! What a tracker gives.

use super::control::Controls;
use super::movement::Movement;
use super::quantity::Quantity;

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
    /// A sudden stop or impact.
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

impl Feature {
    /// When it was so.
    pub fn time(&self) -> f64 {
        match *self {
            Self::Controls(Controls { time, .. }) | Self::Movement(Movement { time, .. }) => time,
            Self::Beat { time, .. }
            | Self::Hit { time, .. }
            | Self::Step(time)
            | Self::Told { time, .. } => time,
        }
    }

    /// The event that it is, if it is one, with its strength.
    pub fn event(&self) -> Option<(Quantity, f64)> {
        match *self {
            Self::Step(_) => Some((Quantity::Step, 1.0)),
            Self::Beat { .. } => Some((Quantity::Beat, 1.0)),
            Self::Hit { strength, .. } => Some((Quantity::Hit, strength)),
            Self::Told {
                quantity, value, ..
            } if quantity.is_event() && value > 0.0 => Some((quantity, value)),
            _ => None,
        }
    }
}
