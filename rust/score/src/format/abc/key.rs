//! The key of an ABC tune, such as `Ador`, `F#m` or `D exp _b _e ^f`.

use crate::scale::Scale;

/// The letters in the order in which they get their sharps.
const BY_FIFTHS: &str = "FCGDAEB";
/// The start of each mode's name, its sharps less those of the major key on its tonic, and whether its third is minor.
const MODES: [(&str, i8, bool); 9] = [
    ("maj", 0, false),
    ("ion", 0, false),
    ("lyd", 1, false),
    ("mix", -1, false),
    ("dor", -2, true),
    ("min", -3, true),
    ("aeo", -3, true),
    ("phr", -4, true),
    ("loc", -5, true),
];

#[derive(Clone, Copy)]
pub(super) struct Key {
    /// The major or minor key that has the same notes.
    pub scale: Scale,
    /// The semitones that are added to each letter, from A to G.
    pub accidentals: [f64; 7],
}

impl Default for Key {
    fn default() -> Self {
        Self::with_sharps(0, false)
    }
}

impl Key {
    /// The key that a `K:` field names, unless it has only options such as a clef.
    pub(super) fn named(field: &str) -> Option<Self> {
        match field.split_whitespace().next()? {
            "none" => return Some(Self::default()),
            // The highland pipes' scale.
            "HP" | "Hp" => return Some(Self::with_sharps(2, false)),
            _ => {}
        }
        let natural = BY_FIFTHS.find(field.chars().next()?)? as i8 - 1;
        let (tonic, rest) = match field[1..].split_at_checked(1) {
            Some(("#", rest)) => (natural + 7, rest),
            Some(("b", rest)) => (natural - 7, rest),
            _ => (natural, &field[1..]),
        };
        let rest = rest.trim_start();
        let (mode, rest) = rest.split_at(
            rest.find(|it: char| !it.is_ascii_alphabetic())
                .unwrap_or(rest.len()),
        );
        let mode = mode.to_lowercase();
        let mode = if mode == "m" { "min" } else { &mode };
        let known = MODES.into_iter().find(|it| mode.starts_with(it.0));
        let (_, sharps, is_minor) = known.unwrap_or(MODES[0]);

        let mut key = Self::with_sharps(tonic + sharps, is_minor);
        if mode == "exp" {
            key.accidentals = [0.0; 7];
        }
        // After `clef` or the like, what follows the equals sign is its value.
        let is_option = known.is_none() && rest.starts_with('=') && !mode.is_empty();
        rest.split_whitespace()
            .skip(is_option.into())
            .for_each(|word| key.add_accidentals(word));
        Some(key)
    }

    fn with_sharps(sharps: i8, is_minor: bool) -> Self {
        let mut accidentals = [0.0; 7];
        for (letter, place) in BY_FIFTHS.bytes().zip(0..) {
            accidentals[usize::from(letter - b'A')] = (sharps - place + 6).div_euclid(7).into();
        }
        Self {
            scale: Scale::with_signature(sharps, is_minor),
            accidentals,
        }
    }

    /// Takes a word such as `^f` or `_b_e`.
    fn add_accidentals(&mut self, word: &str) {
        let mut semitones = None;
        for sign in word.bytes() {
            match (sign.to_ascii_uppercase(), semitones.take()) {
                (b'^', so_far) => semitones = Some(so_far.unwrap_or(0.0) + 1.0),
                (b'_', so_far) => semitones = Some(so_far.unwrap_or(0.0) - 1.0),
                (b'=', _) => semitones = Some(0.0),
                (letter @ b'A'..=b'G', Some(by)) => {
                    self.accidentals[usize::from(letter - b'A')] = by
                }
                _ => return,
            }
        }
    }
}
