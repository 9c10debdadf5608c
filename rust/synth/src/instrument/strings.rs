//! Chooses the string that a note is played on.

use tonebrush_messages::{self as messages, Message, ToMessage};
use tonebrush_score::{InstrumentId, Pitch};

use super::Instrument;

/// A note cannot be played on the string that it names.
#[derive(Debug, PartialEq, thiserror::Error)]
#[error("{}", self.to_message())]
pub enum StringError {
    /// The instrument has no choice of strings.
    NoStrings(InstrumentId),
    /// It has no such string.
    Unknown {
        /// The instrument's id.
        instrument: InstrumentId,
        /// What was asked for.
        found: String,
        /// Its strings, in words.
        known: String,
    },
    /// The note lies below the open string.
    TooLow(Pitch, Pitch),
}

impl ToMessage for StringError {
    fn to_message(&self) -> Message {
        match self {
            Self::NoStrings(instrument) => messages::string_none_to_choose(instrument),
            Self::Unknown {
                instrument,
                found,
                known,
            } => messages::string_unknown(instrument, found, known),
            Self::TooLow(string, note) => {
                let [low, found] = [string, note].map(|pitch| format!("{:.2}", pitch.hertz().0));
                messages::string_too_low(string, low, found)
            }
        }
    }
}

impl Instrument {
    /// The strings that reach down to `pitch`.
    pub fn strings_for(&self, pitch: Pitch) -> impl Iterator<Item = Pitch> {
        // A frequency typed with two decimals may fall a hair under the open string.
        self.strings
            .iter()
            .copied()
            .filter(move |open| open.0 <= pitch.0 + 0.05)
    }

    /// The string to play `pitch` on, by its note (`G3`), its letter (`G`) or its number counted from
    /// the highest (`3`). Of two with one letter, it is the higher that reaches the pitch.
    pub fn string_named(&self, name: &str, pitch: Pitch) -> Result<Pitch, StringError> {
        if self.strings.is_empty() {
            return Err(StringError::NoStrings(self.id.clone()));
        }

        let name = name.trim();
        let numbered = self.strings.iter().copied().rev().zip(1..);
        let named: Vec<Pitch> = numbered
            .filter(|&(open, number)| {
                name.parse() == Ok(number)
                    || Pitch::from_name(name) == Some(open)
                    || open.letter().eq_ignore_ascii_case(name)
            })
            .map(|(open, _)| open)
            .collect();
        let Some(&lowest) = named.last() else {
            let known = self
                .strings
                .iter()
                .map(Pitch::to_string)
                .collect::<Vec<_>>()
                .join(", ");
            return Err(StringError::Unknown {
                instrument: self.id.clone(),
                found: name.into(),
                known,
            });
        };
        self.strings_for(pitch)
            .filter(|open| named.contains(open))
            .last()
            .ok_or(StringError::TooLow(lowest, pitch))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_string_goes_by_note_letter_or_number() {
        let guitar = Instrument::named("guitar").unwrap();
        for (name, pitch, open) in [
            ("G3", 60.0, 55.0),
            ("g", 60.0, 55.0),
            ("3", 60.0, 55.0),
            ("E", 60.0, 40.0),
            ("E", 69.0, 64.0),
        ] {
            assert_eq!(
                guitar.string_named(name, Pitch(pitch)),
                Ok(Pitch(open)),
                "{name}"
            );
        }
    }

    #[test]
    fn a_string_that_cannot_play_the_note_is_refused_with_the_reason() {
        let refusal = |id, name, pitch| {
            Instrument::named(id)
                .unwrap()
                .string_named(name, Pitch(pitch))
                .unwrap_err()
                .to_string()
        };
        assert_eq!(
            refusal("violin", "A", 57.0),
            "the A4 string plays from 440.00 Hz up, but the note is 220.00 Hz"
        );
        assert_eq!(
            refusal("bass", "B", 57.0),
            "the bass has no string “B”; its strings are E1, A1, D2, G2"
        );
        assert_eq!(
            refusal("flute", "A", 57.0),
            "the flute has no strings to choose from"
        );
    }
}
