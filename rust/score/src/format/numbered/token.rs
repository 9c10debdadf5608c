//! The meaning of one word of numbered notation.

use super::TICKS_PER_BEAT;
use crate::composition::Metre;
use crate::limits::Range;
use crate::note::InstrumentId;
use crate::pitch::Pitch;
use crate::scale::{Mode, Scale};

/// Semitones from 1 to each digit. 8 and 9 go on into the next octave.
const DEGREES: [i32; 9] = [0, 2, 4, 5, 7, 9, 11, 12, 14];
/// The letters that halve a note once, twice and so on.
pub(super) const HALVINGS: [char; 4] = ['q', 's', 'd', 'h'];
const MOST_DOTS: u32 = 2;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Sound { chord: Chord, ticks: u64 },
    Dash { ticks: u64 },
    Tie,
    Tuplet(u64),
    TupletEnd,
    Bar { goes_back: bool, opens: bool },
    Key(Scale),
    Metre(Metre),
    Tempo(f64),
    Instrument(InstrumentId),
    NextPart,
}

/// Notes that sound together, as semitones from 1. A rest has none.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Chord([u64; 3]);

impl Chord {
    /// Further from 1 than any key is.
    const REACH: i32 = 96;

    fn add(&mut self, semitones: i32) -> Result<(), &'static str> {
        if semitones.abs() >= Self::REACH {
            return Err("fewer octave marks were expected");
        }
        let place = (semitones + Self::REACH) as usize;
        let (word, bit) = (&mut self.0[place / 64], 1 << (place % 64));
        if *word & bit != 0 {
            return Err(
                "spaces between the notes were expected, since digits side by side are a chord",
            );
        }
        *word |= bit;
        Ok(())
    }

    /// From the lowest.
    pub(super) fn semitones(self) -> impl Iterator<Item = i32> {
        let has = move |place: &usize| self.0[place / 64] >> (place % 64) & 1 == 1;
        (0..2 * Self::REACH as usize)
            .filter(has)
            .map(|place| place as i32 - Self::REACH)
    }
}

/// How many characters into a word it goes wrong, and what was expected there.
pub(super) type Fault = (usize, String);

impl Token {
    /// `word` has no spaces, and its characters have their plain forms.
    pub(super) fn read(word: &str) -> Result<Self, Fault> {
        let expected = |what: &str| (0, format!("{what} was expected"));
        if let Some((name, value)) = word.split_once('=') {
            return match name {
                "1" | "6" => key(value, name == "6")
                    .map(Self::Key)
                    .ok_or_else(|| expected("a key such as 1=D, 1=bB or 1=F#")),
                _ => {
                    let bpm = tempo(name, value)
                        .ok_or_else(|| expected("a key such as 1=D, or a tempo such as 4=90,"))?;
                    Range::TEMPO
                        .check(bpm)
                        .map(Self::Tempo)
                        .map_err(|cause| (0, cause.to_string()))
                }
            };
        }
        match word {
            "~" => Ok(Self::Tie),
            "]" => Ok(Self::TupletEnd),
            "3[" | "5[" | "6[" | "7[" => Ok(Self::Tuplet(u64::from(word.as_bytes()[0] - b'0'))),
            _ if word.ends_with('[') => Err(expected("a group of 3, 5, 6 or 7")),
            _ if word.contains('|') => Ok(Self::Bar {
                goes_back: word.starts_with(':'),
                opens: word.ends_with(':'),
            }),
            _ if word.contains('/') => metre(word)
                .map(Self::Metre)
                .ok_or_else(|| expected("a metre such as 4/4 or 6/8")),
            _ if word.eq_ignore_ascii_case("NextPart") => Ok(Self::NextPart),
            _ => sound(word),
        }
    }
}

/// The sign may stand before the letter, as it is printed, or after it, as it is spoken.
fn key(name: &str, is_minor: bool) -> Option<Scale> {
    let spoken = match name.as_bytes() {
        [sign @ (b'#' | b'b'), letter] if letter.is_ascii_alphabetic() => {
            format!("{}{}4", *letter as char, *sign as char)
        }
        [_] | [_, b'#' | b'b' | b'B'] => format!("{name}4"),
        _ => return None,
    };
    Some(Scale {
        tonic: Pitch::from_name(&spoken)?.0.rem_euclid(12.0) as u8,
        mode: if is_minor { Mode::Minor } else { Mode::Major },
    })
}

/// In quarter notes a minute.
fn tempo(unit: &str, count: &str) -> Option<f64> {
    let (plain, dot) = unit
        .strip_suffix('.')
        .map_or((unit, 1.0), |plain| (plain, 1.5));
    let unit = plain
        .parse::<u8>()
        .ok()
        .filter(|unit| [2, 4, 8, 16].contains(unit))?;
    Some(crate::format::typed_number(count, "")? * dot * 4.0 / f64::from(unit))
}

/// An upbeat may follow a comma, as in `4/4,8`. The first bar's length says the same.
fn metre(word: &str) -> Option<Metre> {
    let (count, rest) = word.split_once('/')?;
    let unit = rest.split(',').next()?;
    Metre {
        count: count.parse().ok()?,
        unit: unit.parse().ok()?,
    }
    .check()
    .ok()
}

/// A note, a chord, a rest or a dash, with its marks in any order.
///
/// A sharp or a flat belongs to the digit after it, and an octave mark to the digit before it.
/// Where there is no such digit, they belong to the nearest.
fn sound(word: &str) -> Result<Token, Fault> {
    let (mut degrees, mut pending) = (Vec::<(usize, i32)>::new(), 0);
    let (mut halvings, mut dots, mut dashes, mut is_rest) = (0, 0, 0, false);
    for (column, mark) in word.chars().enumerate() {
        match mark {
            '1'..='9' | '0' if dashes > 0 => {
                return Err((column, "a space was expected after the dash".into()));
            }
            '1'..='9' if !is_rest => degrees.push((
                column,
                DEGREES[mark as usize - '1' as usize] + std::mem::take(&mut pending),
            )),
            '0' if !is_rest && degrees.is_empty() => is_rest = true,
            '0'..='9' => {
                return Err((
                    column,
                    "a space was expected between a rest and a note".into(),
                ));
            }
            '\'' | '"' | ',' => {
                let marked = degrees.last_mut().map_or(&mut pending, |last| &mut last.1);
                *marked += match mark {
                    '\'' => 12,
                    '"' => 24,
                    _ => -12,
                };
            }
            '#' => pending += 1,
            'b' | 'B' => pending -= 1,
            '.' if dots < MOST_DOTS => dots += 1,
            '-' => dashes += 1,
            '\\' | '_' if halvings < HALVINGS.len() => halvings += 1,
            _ => match HALVINGS
                .iter()
                .position(|letter| letter.eq_ignore_ascii_case(&mark))
            {
                Some(place) if halvings == 0 => halvings = place + 1,
                _ => {
                    return Err((
                        column,
                        format!(
                            "a note from 1 to 7, a rest (0), a dash or a bar line was expected, and not “{mark}”"
                        ),
                    ));
                }
            },
        }
    }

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
        None => return Err((0, format!("a digit was expected with “{word}”"))),
    }
    let mut chord = Chord::default();
    for (column, semitones) in degrees {
        chord
            .add(semitones)
            .map_err(|cause| (column, cause.into()))?;
    }
    Ok(Token::Sound { chord, ticks })
}
