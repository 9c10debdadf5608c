//! The meaning of one word of numbered notation.

use tonebrush_messages::{self as messages, ToMessage};

use super::sound::{Chord, Spelling};
use crate::format::marks;
use crate::format::repeats::{Jump, Signs};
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
/// The most bars that one mark of rest may stand for.
const MOST_BARS: u64 = 3_000_000;
/// Words that say how the music is printed or fingered.
const UNHEARD: [&str; 24] = [
    "angka",
    "arp",
    "arpDown",
    "arpUp",
    "bend",
    "ChordsRoman",
    "down",
    "glis",
    "harmonic",
    "Indonesian",
    "NoBarNums",
    "NoIndent",
    "NormalAccidentals",
    "OnePage",
    "PartMidi",
    "RaggedLast",
    "RepeatAccidentals",
    "SeparateTimesig",
    "slideDown",
    "slideUp",
    "souyin",
    "tilde",
    "up",
    "WithStaff",
];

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
    NextScore,
    /// Semitones from 1, of grace notes that end here.
    Graces(Vec<Chord>),
    BarsOfRest(u64),
    Loudness(f64),
    /// A chord symbol, from the line above.
    Symbol(crate::Chord),
    /// `R{`. One with a count, such as `R4{`, stands at both ends of music that has been copied out already.
    Repeat(Option<u32>),
    /// `A{`, in which bar lines part the endings.
    Endings,
    BraceEnd,
    /// A segno, a fine or a jump.
    Sign(Signs),
    /// What changes nothing that is played, or only how later words are read.
    Unheard,
}

/// Why a word is not a token.
pub(super) struct Fault {
    /// How many characters into the word it goes wrong.
    pub(super) offset: usize,
    /// Put into words only when it is shown, since most faults merely tell a title from music.
    pub(super) cause: Box<dyn ToMessage>,
}

impl Fault {
    pub(super) fn at(offset: usize, cause: impl ToMessage + 'static) -> Self {
        Self {
            offset,
            cause: Box::new(cause),
        }
    }
}

impl Token {
    /// `word` has no spaces, and its characters have their plain forms.
    pub(super) fn read(word: &str, spelling: &mut Spelling) -> Result<Self, Fault> {
        if let Some(token) = keyword(word).or_else(|| spelling.take(word).then_some(Self::Unheard))
        {
            if matches!(token, Self::NextPart | Self::NextScore) {
                *spelling = Spelling::default();
            }
            return Ok(token);
        }
        let before = word.strip_prefix("g[").and_then(|it| it.strip_suffix(']'));
        if let Some(graces) = before.or(word.strip_prefix('[').and_then(|it| it.strip_suffix("]g")))
        {
            return spelling.graces(graces).map(Self::Graces);
        }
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
            // A tremolo is played as one note.
            _ if word.contains("///") => spelling.sound(&word.replace("///", "")),
            _ if word.contains('/') => metre(word)
                .map(|metre| Self::Metre(metre, pickup(word)))
                .ok_or_else(|| Fault::at(0, messages::notation_expected_metre())),
            _ => spelling.sound(word),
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

/// One of the words that name a jump or the place of one.
fn sign(word: &str) -> Option<Signs> {
    let mut signs = Signs::default();
    match word {
        "Fine" => signs.has_fine = true,
        "Segno" => signs.has_segno = true,
        "ToCoda" => signs.goes_to_coda = true,
        "DC" | "D.C." => signs.jump = Some(Jump::DaCapo),
        "DS" | "D.S." => signs.jump = Some(Jump::DalSegno),
        _ => return None,
    }
    Some(signs)
}

/// One of the words that jianpu-ly has for repeats, rests, dynamics and the printed page.
fn keyword(word: &str) -> Option<Token> {
    let command = word
        .strip_prefix('\\')
        .filter(|name| name.chars().all(char::is_alphabetic) || matches!(*name, "<" | ">" | "!"));
    if let Some(name) = command {
        return Some(marks::loudness_of(name).map_or(Token::Unheard, Token::Loudness));
    }
    if let Some(count) = word.strip_prefix("R*") {
        return count
            .parse()
            .ok()
            .filter(|it| *it <= MOST_BARS)
            .map(Token::BarsOfRest);
    }
    match word {
        "R{" => Some(Token::Repeat(None)),
        "A{" => Some(Token::Endings),
        "}" => Some(Token::BraceEnd),
        _ if word.eq_ignore_ascii_case("NextPart") => Some(Token::NextPart),
        _ if word.eq_ignore_ascii_case("NextScore") => Some(Token::NextScore),
        _ if UNHEARD.contains(&word) => Some(Token::Unheard),
        _ if ["Fr=", "slide=", "letter"]
            .iter()
            .any(|it| word.len() > it.len() && word.starts_with(it)) =>
        {
            Some(Token::Unheard)
        }
        _ => sign(word).map(Token::Sign).or_else(|| {
            let count = word.strip_prefix('R')?.strip_suffix('{')?.parse().ok();
            count
                .filter(|it| (1..=1_000).contains(it))
                .map(|it| Token::Repeat(Some(it)))
        }),
    }
}
