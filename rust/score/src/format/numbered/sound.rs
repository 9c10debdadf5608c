//! The words of numbered notation that take time: notes, chords, rests and dashes.

use tonebrush_messages::{self as messages, Message};

use super::token::{Fault, TICKS_PER_BEAT, Token};

/// Semitones from 1 to each digit. 8 and 9 go on into the next octave.
const DEGREES: [i32; 9] = [0, 2, 4, 5, 7, 9, 11, 12, 14];
/// The letters that halve a note once, twice and so on.
pub(super) const HALVINGS: [char; 4] = ['q', 's', 'd', 'h'];
const MOST_DOTS: u32 = 2;
const MOST_GRACES: usize = 16;

/// Notes that sound together, as semitones from 1. A rest has none.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Chord([u64; 3]);

impl Chord {
    /// Further from 1 than any key is.
    const REACH: i32 = 96;

    fn add(&mut self, semitones: i32) -> Result<(), Message> {
        if semitones.abs() >= Self::REACH {
            return Err(messages::notation_expected_fewer_octaves());
        }
        let place = (semitones + Self::REACH) as usize;
        let (word, bit) = (&mut self.0[place / 64], 1 << (place % 64));
        if *word & bit != 0 {
            return Err(messages::notation_expected_spaces());
        }
        *word |= bit;
        Ok(())
    }

    /// From the lowest.
    pub(super) fn semitones(self) -> impl Iterator<Item = i32> {
        let without_lowest = |bits: &u64| Some(bits & bits.wrapping_sub(1));
        self.0.into_iter().zip(0..).flat_map(move |(bits, word)| {
            let left = std::iter::successors(Some(bits), without_lowest).take_while(|it| *it != 0);
            left.map(move |it| 64 * word + it.trailing_zeros() as i32 - Self::REACH)
        })
    }
}

/// How notes are spelled from some word of a part on.
#[derive(Clone, Copy, Default)]
pub(super) struct Spelling {
    /// The halvings of the last note, if a note without any keeps them.
    kept_halvings: Option<usize>,
    has_octaves_before: bool,
    /// What `<` and `>` have added, in semitones.
    base: i32,
}

impl Spelling {
    /// Takes a word that changes the spelling. Returns whether it is one.
    pub(super) fn take(&mut self, word: &str) -> bool {
        match word {
            "KeepLength" => self.kept_halvings = Some(0),
            "OctavesBefore" => self.has_octaves_before = true,
            "OctavesAfter" => self.has_octaves_before = false,
            _ if word.chars().all(|it| matches!(it, '<' | '>')) => {
                word.chars().for_each(|it| self.shift(it))
            }
            _ => return false,
        }
        true
    }

    /// Grace notes are written without spaces. Each has its marks before it, and `&` joins those of a chord.
    pub(super) fn graces(self, run: &str) -> Result<Vec<Chord>, Fault> {
        let (mut graces, mut word) = (Vec::new(), String::new());
        let mut marks = run.chars().peekable();
        while let Some(mark) = marks.next() {
            word.extend((!HALVINGS.contains(&mark) && mark != '&').then_some(mark));
            let rest_has_digit = marks.clone().any(|it| it.is_ascii_digit());
            let is_whole = mark.is_ascii_digit() && marks.peek() != Some(&'&') && rest_has_digit;
            if (is_whole || marks.peek().is_none()) && graces.len() < MOST_GRACES {
                let mut spelling = Self {
                    has_octaves_before: true,
                    ..self
                };
                if let Token::Sound { chord, .. } = spelling.sound(&std::mem::take(&mut word))? {
                    graces.push(chord);
                }
            }
        }
        Ok(graces)
    }

    /// A note, a chord, a rest or a dash, with its marks in any order.
    ///
    /// A sharp or a flat belongs to the digit after it, and an octave mark usually to the digit before it.
    /// Where there is no such digit, they belong to the nearest. A dot alone is a dash.
    pub(super) fn sound(&mut self, word: &str) -> Result<Token, Fault> {
        let word = if word == "." { "-" } else { word };
        let (mut degrees, mut pending) = (Vec::<(usize, i32)>::new(), 0);
        let (mut halvings, mut dots, mut dashes, mut is_rest) = (None, 0, 0, false);
        for (column, mark) in word.chars().enumerate() {
            match mark {
                '1'..='9' | '0' if dashes > 0 => {
                    return Err(Fault::at(
                        column,
                        messages::notation_expected_space_after_dash(),
                    ));
                }
                '1'..='9' if !is_rest => {
                    let degree = DEGREES[mark as usize - '1' as usize];
                    degrees.push((column, self.base + degree + std::mem::take(&mut pending)));
                }
                '0' if !is_rest && degrees.is_empty() => is_rest = true,
                '0'..='9' => {
                    return Err(Fault::at(
                        column,
                        messages::notation_expected_space_after_rest(),
                    ));
                }
                '\'' | '"' | ',' => {
                    let before = degrees.last_mut().filter(|_| !self.has_octaves_before);
                    *before.map_or(&mut pending, |last| &mut last.1) += match mark {
                        '\'' => 12,
                        '"' => 24,
                        _ => -12,
                    };
                }
                '<' | '>' => self.shift(mark),
                '#' => pending += 1,
                'b' | 'B' => pending -= 1,
                '.' if dots < MOST_DOTS => dots += 1,
                '-' => dashes += 1,
                '\\' | '_' if halvings < Some(HALVINGS.len()) => *halvings.get_or_insert(0) += 1,
                'c' if halvings.is_none() => halvings = Some(0),
                _ => match HALVINGS
                    .iter()
                    .position(|it| it.eq_ignore_ascii_case(&mark))
                {
                    Some(place) if halvings.is_none() => halvings = Some(place + 1),
                    _ => return Err(Fault::at(column, messages::notation_expected_note(mark))),
                },
            }
        }

        let halvings = halvings.or(self.kept_halvings).unwrap_or(0);
        self.kept_halvings = self.kept_halvings.and(Some(halvings));
        let plain = TICKS_PER_BEAT >> halvings;
        let ticks = 2 * plain - (plain >> dots) + dashes * TICKS_PER_BEAT;
        match degrees.last_mut() {
            Some(last) => last.1 += pending,
            None if is_rest => {}
            None if dashes > 0 && pending == 0 => {
                return Ok(Token::Dash {
                    ticks: ticks - TICKS_PER_BEAT,
                });
            }
            None => return Err(Fault::at(0, messages::notation_expected_digit(word))),
        }
        let mut chord = Chord::default();
        for (column, semitones) in degrees {
            chord
                .add(semitones)
                .map_err(|cause| Fault::at(column, cause))?;
        }
        Ok(Token::Sound { chord, ticks })
    }

    fn shift(&mut self, mark: char) {
        let step = if mark == '>' { 12 } else { -12 };
        self.base = (self.base + step).clamp(-Chord::REACH, Chord::REACH);
    }
}
