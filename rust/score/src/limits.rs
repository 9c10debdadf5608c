//! What a composition may hold, and the error for a value outside its range.

/// The most notes in one composition.
pub const MAX_NOTES: usize = 200_000;
/// The longest composition: three hours.
pub const MAX_SECONDS: f64 = 3.0 * 3_600.0;

/// The values that a quantity may take, both ends included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    /// What the user calls the quantity.
    pub name: &'static str,
    /// The smallest value.
    pub low: f64,
    /// The largest value.
    pub high: f64,
    /// Written after a value, with its leading space.
    pub unit: &'static str,
}

impl Range {
    /// A pitch as a key number: all that MIDI can name.
    pub const KEY: Self = Self {
        name: "pitch",
        low: 0.0,
        high: 127.0,
        unit: "",
    };
    /// The same pitches as frequencies, rounded outwards.
    pub const HERTZ: Self = Self {
        name: "pitch",
        low: 8.17,
        high: 12_544.0,
        unit: " Hz",
    };
    /// A note's start.
    pub const START: Self = Self {
        name: "start",
        low: 0.0,
        high: MAX_SECONDS,
        unit: " s",
    };
    /// A length that someone types.
    pub const LENGTH: Self = Self {
        name: "length",
        low: 0.01,
        high: 600.0,
        unit: " s",
    };
    /// A note's loudness.
    pub const LOUDNESS: Self = Self {
        name: "loudness",
        low: 0.0,
        high: 1.0,
        unit: "",
    };
    /// A tempo.
    pub const TEMPO: Self = Self {
        name: "tempo",
        low: 10.0,
        high: 1_000.0,
        unit: " beats a minute",
    };

    /// The values of `name` from `low` to `high`.
    pub const fn new(name: &'static str, low: f64, high: f64, unit: &'static str) -> Self {
        Self {
            name,
            low,
            high,
            unit,
        }
    }

    /// As [`Self::check`], for a value that is not needed afterwards.
    pub fn admit(self, found: f64) -> Result<(), OutOfRange> {
        self.check(found).map(drop)
    }

    /// Returns `found` if it lies within the range.
    pub fn check(self, found: f64) -> Result<f64, OutOfRange> {
        if (self.low..=self.high).contains(&found) {
            Ok(found)
        } else {
            Err(OutOfRange { range: self, found })
        }
    }

    /// The value in the range that is nearest to `value`.
    pub fn clamp(self, value: f64) -> f64 {
        value.clamp(self.low, self.high)
    }
}

/// A value lies outside its range.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("the {} is {}{unit}, but must be from {} to {}{unit}", range.name, brief(*found), brief(range.low), brief(range.high), unit = range.unit)]
pub struct OutOfRange {
    range: Range,
    found: f64,
}

/// At most four decimals, and no run of hundreds of digits.
fn brief(value: f64) -> String {
    if value != 0.0 && !(1e-4..=1e9).contains(&value.abs()) {
        format!("{value:e}")
    } else {
        ((value * 1e4).round() / 1e4).to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_refusal_gives_the_value_and_the_range() {
        let refusal = Range::LENGTH.check(700.123_456).unwrap_err().to_string();
        assert_eq!(
            refusal,
            "the length is 700.1235 s, but must be from 0.01 to 600 s"
        );
    }

    #[test]
    fn what_is_not_a_number_is_in_no_range() {
        assert!(Range::TEMPO.check(f64::NAN).is_err());
    }
}
