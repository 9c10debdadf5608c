//! Pitch as a real number, and its names.

use std::fmt;
use std::str::FromStr;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_messages::{self as messages, Message, ToMessage};

use crate::limits::{OutOfRange, Range};
use crate::number::typed_number;
use crate::units::Hertz;

const NAMES: [&str; 12] = [
    "C", "C♯", "D", "D♯", "E", "F", "F♯", "G", "G♯", "A", "A♯", "B",
];
const CONCERT_A: Pitch = Pitch(69.0);
const CONCERT_A_HZ: f64 = 440.0;

/// Semitones, counted as MIDI counts keys: 60 is middle C. Fractions lie between the keys.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Serialize, Deserialize, JsonSchema)]
pub struct Pitch(pub f64);

/// Text that names no pitch.
#[derive(Debug, PartialEq, thiserror::Error)]
#[error("{}", self.to_message())]
pub enum PitchError {
    /// It is neither a frequency nor a name.
    Unreadable(String),
    /// It is too low or too high.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
}

impl ToMessage for PitchError {
    fn to_message(&self) -> Message {
        match self {
            Self::Unreadable(text) => messages::pitch_unreadable(text),
            Self::OutOfRange(cause) => cause.to_message(),
        }
    }
}

impl Pitch {
    /// The nearest key in semitones above a C, from 0 to 11.
    pub fn class(self) -> u8 {
        self.0.round().rem_euclid(12.0) as u8
    }

    /// The pitch of a frequency in [`Range::HERTZ`].
    pub fn from_hertz(frequency: Hertz) -> Result<Self, OutOfRange> {
        let semitones = 12.0 * (Range::HERTZ.check(frequency.0)? / CONCERT_A_HZ).log2();
        Ok(Self(Range::KEY.clamp(CONCERT_A.0 + semitones)))
    }

    /// The frequency, in equal temperament.
    pub fn hertz(self) -> Hertz {
        Hertz(CONCERT_A_HZ * ((self.0 - CONCERT_A.0) / 12.0).exp2())
    }

    /// The nearest key's name without its octave, such as `F♯`.
    pub fn letter(self) -> &'static str {
        NAMES[self.0.round().rem_euclid(12.0) as usize]
    }

    /// The number of the nearest key's octave. Middle C begins the fourth.
    pub(crate) fn octave(self) -> i32 {
        (self.0.round() / 12.0).floor() as i32 - 1
    }

    /// Reads a name such as `A4`, `f#3` or `B♭2`. The result may lie outside [`Range::KEY`].
    pub fn from_name(name: &str) -> Option<Self> {
        let letter = name.get(..1)?;
        let natural = NAMES
            .iter()
            .position(|known| known.eq_ignore_ascii_case(letter))?;
        let rest = name[1..].trim_start();
        let (shift, octave) = match (
            rest.strip_prefix(['#', '♯']),
            rest.strip_prefix(['b', 'B', '♭']),
        ) {
            (Some(octave), _) => (1.0, octave),
            (_, Some(octave)) => (-1.0, octave),
            _ => (0.0, rest),
        };
        let octave: i8 = octave.trim_start().parse().ok()?;
        Some(Self(
            12.0 * (f64::from(octave) + 1.0) + natural as f64 + shift,
        ))
    }
}

/// The name of the nearest key, such as `C4`.
impl fmt::Display for Pitch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.letter(), self.octave())
    }
}

/// Reads a name, or a frequency with or without `Hz`.
impl FromStr for Pitch {
    type Err = PitchError;

    fn from_str(text: &str) -> Result<Self, PitchError> {
        let text = text.trim();
        if let Some(pitch) = Self::from_name(text) {
            Range::HERTZ.check(pitch.hertz().0)?;
            return Ok(pitch);
        }
        let hz = typed_number(text, "hz").ok_or_else(|| PitchError::Unreadable(text.into()))?;
        Ok(Self::from_hertz(Hertz(hz))?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn middle_c_has_its_textbook_frequency_and_name() {
        assert!((Pitch(60.0).hertz().0 - 261.626).abs() < 1e-3);
        assert_eq!(
            [Pitch(60.0), Pitch(59.6), Pitch(1.0)].map(|pitch| pitch.to_string()),
            ["C4", "C4", "C♯-1"]
        );
    }

    #[test]
    fn names_and_frequencies_are_read_as_people_type_them() {
        for (text, key) in [
            ("A4", 69.0),
            (" f#3 ", 54.0),
            ("Bb2", 46.0),
            ("b3", 59.0),
            ("C♯-1", 1.0),
        ] {
            assert_eq!(text.parse(), Ok(Pitch(key)), "{text}");
        }
        for text in ["880", "880 Hz", "880,0hz"] {
            assert_eq!(text.parse(), Ok(Pitch(81.0)), "{text}");
        }
    }

    #[test]
    fn a_pitch_out_of_range_is_refused_with_the_range() {
        for text in ["20000", "C12", "-3"] {
            assert!(
                text.parse::<Pitch>()
                    .unwrap_err()
                    .to_string()
                    .ends_with("from 8.17 to 12544 Hz"),
                "{text}"
            );
        }
        assert_eq!(
            "é".parse::<Pitch>(),
            Err(PitchError::Unreadable("é".into()))
        );
    }
}
