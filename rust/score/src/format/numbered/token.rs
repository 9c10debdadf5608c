//! The meaning of one word of numbered notation.

use tonebrush_messages::{self as messages, Message, ToMessage};

use crate::limits::Range;
use crate::metre::Metre;
use crate::note::InstrumentId;
use crate::number::typed_number;
use crate::pitch::Pitch;
use crate::scale::{Mode, Scale};

/// Time is counted in whole numbers, so that triplets add up. This divides by 64, 3, 5 and 7.
pub(super) const TICKS_PER_BEAT: u64 = 64 * 105;
/// `1=C` puts 1 on middle C, and other tonics lie in the octave above it.
pub(super) const MIDDLE_C: i32 = 60;
/// Semitones from 1 to each digit. 8 and 9 go on into the next octave.
const DEGREES: [i32; 9] = [0, 2, 4, 5, 7, 9, 11, 12, 14];
/// The letters that halve a note once, twice and so on.
pub(super) const HALVINGS: [char; 4] = ['q', 's', 'd', 'h'];
const MOST_DOTS: u32 = 2;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Sound {
        chord: Chord,
        ticks: u64,
    },
    Dash {
        ticks: u64,
    },
    Tie,
    Tuplet(u64),
    TupletEnd,
    Bar {
        goes_back: bool,
        opens: bool,
    },
    Key(Scale),
    /// With the ticks of the pickup, if it names one.
    Metre(Metre, Option<u64>),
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
        let has = move |place: &usize| self.0[place / 64] >> (place % 64) & 1 == 1;
        (0..2 * Self::REACH as usize)
            .filter(has)
            .map(|place| place as i32 - Self::REACH)
    }
}

/// Why a word is not a token.
pub(super) struct Fault {
    /// How many characters into the word it goes wrong.
    pub(super) offset: usize,
    /// Put into words only when it is shown, since most faults merely tell a title from music.
    pub(super) cause: Box<dyn ToMessage>,
}

impl Fault {
    fn at(offset: usize, cause: impl ToMessage + 'static) -> Self {
        Self {
            offset,
            cause: Box::new(cause),
        }
    }
}

impl Token {
    /// `word` has no spaces, and its characters have their plain forms.
    pub(super) fn read(word: &str) -> Result<Self, Fault> {
        if let Some((name, value)) = word.split_once('=') {
            return match name {
                "1" | "6" => key(value, name == "6")
                    .map(Self::Key)
                    .ok_or_else(|| Fault::at(0, messages::notation_expected_key())),
                _ => {
                    let bpm = tempo(name, value)
                        .ok_or_else(|| Fault::at(0, messages::notation_expected_key_or_tempo()))?;
                    Range::TEMPO
                        .check(bpm)
                        .map(Self::Tempo)
                        .map_err(|cause| Fault::at(0, cause))
                }
            };
        }
        match word {
            "~" => Ok(Self::Tie),
            "]" => Ok(Self::TupletEnd),
            "3[" | "5[" | "6[" | "7[" => Ok(Self::Tuplet(u64::from(word.as_bytes()[0] - b'0'))),
            _ if word.ends_with('[') => Err(Fault::at(0, messages::notation_expected_group_size())),
            _ if word.contains('|') => Ok(Self::Bar {
                goes_back: word.starts_with(':'),
                opens: word.ends_with(':'),
            }),
            _ if word.contains('/') => metre(word)
                .map(|metre| Self::Metre(metre, pickup(word)))
                .ok_or_else(|| Fault::at(0, messages::notation_expected_metre())),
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
    Some(typed_number(count, "")? * dot * 4.0 / f64::from(unit))
}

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

/// The ticks of the note value that may follow a metre: `4/4,8` begins with an eighth, and `4/4,4.` with a dotted quarter.
fn pickup(word: &str) -> Option<u64> {
    let (_, value) = word.split_once(',')?;
    let (plain, halves) = value.strip_suffix('.').map_or((value, 2), |it| (it, 3));
    let unit = plain.parse::<u64>().ok()?;
    (unit.is_power_of_two() && unit <= 64).then(|| 2 * halves * TICKS_PER_BEAT / unit)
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
                return Err(Fault::at(
                    column,
                    messages::notation_expected_space_after_dash(),
                ));
            }
            '1'..='9' if !is_rest => degrees.push((
                column,
                DEGREES[mark as usize - '1' as usize] + std::mem::take(&mut pending),
            )),
            '0' if !is_rest && degrees.is_empty() => is_rest = true,
            '0'..='9' => {
                return Err(Fault::at(
                    column,
                    messages::notation_expected_space_after_rest(),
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
                    return Err(Fault::at(column, messages::notation_expected_note(mark)));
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
