//! A time signature.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::limits::{OutOfRange, Range};
use crate::units::Beats;

/// A time signature, such as 6/8. It places the bar lines and changes no sound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Metre {
    /// The upper number.
    pub count: u8,
    /// The lower number.
    pub unit: u8,
}

impl Metre {
    /// Those that a user is offered.
    pub fn usual() -> [Self; 8] {
        [
            (2, 4),
            (3, 4),
            (4, 4),
            (5, 4),
            (6, 8),
            (7, 8),
            (9, 8),
            (12, 8),
        ]
        .map(|(count, unit)| Self { count, unit })
    }

    /// The length of a bar.
    pub fn bar(self) -> Beats {
        Beats(4.0 * f64::from(self.count) / f64::from(self.unit))
    }

    /// How many of its counts there are in `length`.
    pub fn counts_in(self, length: Beats) -> f64 {
        length.0 * f64::from(self.unit) / 4.0
    }

    /// The bar that `beat` is in and its count in that bar, both from 1. A hair before a bar line is on it.
    pub fn place_of(self, beat: Beats) -> (u32, f64) {
        let bars = beat.0 / self.bar().0;
        let whole = (bars + 1e-6).floor();
        let counts = (bars - whole).max(0.0) * f64::from(self.count);
        (whole as u32 + 1, counts + 1.0)
    }

    pub(crate) fn check(self) -> Result<Self, OutOfRange> {
        const NUMBER: Range = Range {
            name: "number in the metre",
            low: 1.0,
            high: 64.0,
            unit: "",
        };
        NUMBER.check(self.count.into())?;
        NUMBER.check(self.unit.into())?;
        Ok(self)
    }
}

impl Default for Metre {
    fn default() -> Self {
        Self { count: 4, unit: 4 }
    }
}
