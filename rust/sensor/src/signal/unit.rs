//! The units that a column's name or its cells may give.

use super::words::Words;

pub(super) const STANDARD_GRAVITY: f64 = 9.806_65;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Quantity {
    Time,
    Acceleration,
    Angle,
    Voltage,
    HeartRate,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Unit {
    pub quantity: Quantity,
    /// In seconds, g, degrees, millivolts or beats a minute.
    pub size: f64,
    pub symbol: &'static str,
}

/// Of several that a name holds, the earlier counts.
#[rustfmt::skip]
const UNITS: [(Quantity, f64, &str, &[&str]); 15] = [
    (Quantity::Time, 1e-9, "ns", &["ns", "nanos", "nanoseconds"]),
    (Quantity::Time, 1e-6, "µs", &["us", "micros", "microseconds"]),
    (Quantity::Time, 1e-3, "ms", &["ms", "msec", "millis", "milliseconds"]),
    (Quantity::Time, 1.0, "s", &["s", "sec", "secs", "seconds", "ss"]),
    (Quantity::Time, 60.0, "min", &["min", "minutes"]),
    (Quantity::Acceleration, 1e-3, "mg", &["mg"]),
    (Quantity::Acceleration, 1.0, "g", &["g"]),
    (Quantity::Acceleration, 1.0 / STANDARD_GRAVITY, "m/s²", &["m", "ms2", "mps2"]),
    (Quantity::Angle, 180.0 / std::f64::consts::PI, "rad", &["rad", "radians", "rads"]),
    (Quantity::Angle, 1.0, "°", &["deg", "degrees", "dps"]),
    (Quantity::Voltage, 1e-6, "nV", &["nv"]),
    (Quantity::Voltage, 1e-3, "µV", &["uv", "microvolt", "microvolts"]),
    (Quantity::Voltage, 1.0, "mV", &["mv", "millivolt", "millivolts"]),
    (Quantity::Voltage, 1e3, "V", &["v", "volt", "volts"]),
    (Quantity::HeartRate, 1.0, "bpm", &["bpm"]),
];

impl Unit {
    /// The one that `text` is, such as `µV`, `[ms]` or `m/s²`.
    pub(super) fn named(text: &str) -> Option<Self> {
        let words = Words::of(text);
        let name = match rate_per(text) {
            Some(time) => time.eq_ignore_ascii_case("min").then_some("bpm")?,
            None => words.first()?,
        };
        Self::first_that(|_, names| names.contains(&name))
    }

    /// The one of `quantity` that the `words` of a column's name give.
    pub(super) fn among(words: &Words, quantity: Quantity) -> Option<Self> {
        Self::first_that(|its, names| its == quantity && words.has(names))
    }

    /// How many of `other` it is, if the two measure the same.
    pub(super) fn in_terms_of(self, other: Self) -> Option<f64> {
        (self.quantity == other.quantity).then(|| self.size / other.size)
    }

    fn first_that(fits: impl Fn(Quantity, &[&str]) -> bool) -> Option<Self> {
        let (quantity, size, symbol, _) = UNITS.into_iter().find(|it| fits(it.0, it.3))?;
        Some(Self {
            quantity,
            size,
            symbol,
        })
    }
}

/// `text` without the blanks and brackets around it.
pub(super) fn unwrapped(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || "[]()".contains(c))
}

/// The time in a unit such as `/min`, `1/s` or `beats/min`.
fn rate_per(text: &str) -> Option<&str> {
    let (count, time) = unwrapped(text).split_once('/')?;
    matches!(count, "" | "1" | "beats").then_some(time)
}
