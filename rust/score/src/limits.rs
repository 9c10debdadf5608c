//! What a composition may hold, and the error for a value outside its range.

use tonebrush_messages::{self as messages, Message, ToMessage};

/// The most notes in one composition.
pub const MAX_NOTES: usize = 200_000;
/// The longest composition: three hours.
pub const MAX_SECONDS: f64 = 3.0 * 3_600.0;

/// The values that a quantity may take, both ends included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    /// What the user calls the quantity. It is translated if `ranges.xml` in the catalogue has a
    /// `quantity_` entry with this English.
    pub name: &'static str,
    /// The smallest value.
    pub low: f64,
    /// The largest value.
    pub high: f64,
    /// Written after a value, with its leading space. It is translated if that file has an `amount_`
    /// entry with this English after its number.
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
#[error("{}", self.to_message())]
pub struct OutOfRange {
    range: Range,
    found: f64,
}

impl OutOfRange {
    /// The value that was found, the lowest and the highest, as they are shown.
    pub(crate) fn numbers(&self) -> [String; 3] {
        [self.found, self.range.low, self.range.high].map(brief)
    }
}

impl ToMessage for OutOfRange {
    fn to_message(&self) -> Message {
        let [found, low, high] = self.numbers();
        let Range { name, unit, .. } = self.range;
        messages::range_exceeded(name, found + unit, low, high + unit)
    }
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

    #[test]
    fn a_quantity_and_its_unit_can_be_translated() {
        let message = Range::TEMPO.check(5.0).unwrap_err().to_message();
        assert_eq!(
            ["quantity", "found", "high"].map(|slot| message.argument(slot).unwrap().id()),
            ["quantity_tempo", "amount_tempo", "amount_tempo"].map(Some)
        );
    }

    /// A range is often a constant, which cannot take its name from the catalogue.
    #[test]
    fn the_catalogue_has_the_name_of_every_range() {
        let sources = [
            include_str!("backing.rs"),
            include_str!("composition.rs"),
            include_str!("design.rs"),
            include_str!("design/string.rs"),
            include_str!("limits.rs"),
            include_str!("mix.rs"),
            include_str!("scale.rs"),
            include_str!("tempo.rs"),
        ];
        for source in sources {
            let code = source.split("#[cfg(test)]").next().unwrap();
            let parts = Vec::from_iter(code.split('"'));
            let opens_name = |before: &str| {
                let mut openings = ["name:", "Range::new(", "admit("].into_iter();
                openings.any(|opening| before.trim_end().ends_with(opening))
            };
            let names = Vec::from_iter(parts.windows(2).filter(|pair| opens_name(pair[0])));
            assert!(!names.is_empty());
            for pair in names {
                assert!(pair[1].to_message().id().is_some(), "{}", pair[1]);
            }
        }
    }
}
