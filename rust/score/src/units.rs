//! Quantities that must not be mistaken for each other.

use std::cmp::Ordering;
use std::ops::{Add, Sub};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

macro_rules! unit {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
        pub struct $name(pub f64);

        impl Ord for $name {
            fn cmp(&self, other: &Self) -> Ordering {
                // Adding zero turns -0 into 0, which `total_cmp` would tell apart.
                (self.0 + 0.0).total_cmp(&(other.0 + 0.0))
            }
        }

        impl PartialOrd for $name {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        impl PartialEq for $name {
            fn eq(&self, other: &Self) -> bool {
                self.cmp(other).is_eq()
            }
        }

        impl Eq for $name {}

        impl Add for $name {
            type Output = Self;

            fn add(self, other: Self) -> Self {
                Self(self.0 + other.0)
            }
        }

        impl Sub for $name {
            type Output = Self;

            fn sub(self, other: Self) -> Self {
                Self(self.0 - other.0)
            }
        }
    };
}

unit! {
    /// Musical time. A beat is a quarter note.
    Beats
}

impl Beats {
    /// Beats that are closer than this differ only by rounding.
    pub const HAIR: Self = Self(1e-6);
}

unit! {
    /// Time on the clock.
    Seconds
}

unit! {
    /// Cycles a second.
    Hertz
}
