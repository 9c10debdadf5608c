//! Breaks a text into tokens, and tells its title from its music.

use tonebrush_messages as messages;

use super::token::Token;
use crate::format::error::{Place, ReadError};

/// Ten for each note that a piece may have.
const MAX_TOKENS: usize = 2_000_000;
/// No note or header is longer, and counts within a word cannot overflow.
const LONGEST_WORD: usize = 1_000;
/// Headers that take the rest of their line, and change nothing that is played.
const CREDITS: [&str; 6] = [
    "subtitle",
    "composer",
    "poet",
    "arranger",
    "copyright",
    "opus",
];

#[derive(Default)]
pub(super) struct Sheet {
    pub(super) title: String,
    pub(super) tokens: Vec<(Place, Token)>,
    pub(super) warning: Option<String>,
    has_music: bool,
}

/// Where a word starts and ends in its line, in characters, and the word without any spaces.
type Word = (std::ops::Range<usize>, String);

pub(super) fn read(text: &str) -> Result<Sheet, ReadError> {
    let mut sheet = Sheet::default();
    for (line, number) in text.lines().flat_map(|line| line.split('\r')).zip(1..) {
        sheet.read_line(line, number)?;
    }
    Ok(sheet)
}

impl Sheet {
    fn read_line(&mut self, typed: &str, line: usize) -> Result<(), ReadError> {
        let at = |index: usize| Place {
            line,
            column: index + 1,
        };
        if let Some((name, value)) = typed
            .split_once(['=', '＝'])
            .map(|(name, value)| (name.trim().to_lowercase(), value.trim()))
        {
            match &*name {
                "title" => {
                    self.title = value.into();
                    return Ok(());
                }
                "instrument" if value.is_empty() => {
                    return Err(at(0).fault(messages::notation_expected_instrument()));
                }
                "instrument" => {
                    let id = Vec::from_iter(value.split_whitespace())
                        .join("-")
                        .to_lowercase();
                    return self.push(at(0), Token::Instrument(id.as_str().into()));
                }
                _ if CREDITS.contains(&&*name) => return Ok(()),
                _ => {}
            }
        }
        let plain: Vec<char> = typed
            .chars()
            .map(plain_form)
            .take_while(|&mark| mark != '%')
            .collect();
        let is_lyrics = matches!(
            plain[plain.iter().take_while(|mark| **mark == ' ').count()..],
            ['L' | 'H', ':', ..]
        );
        if is_lyrics {
            return Ok(());
        }

        let is_heading = !self.has_music && is_heading(&plain);
        let mut heading = None::<std::ops::Range<usize>>;
        for (span, word) in words(&plain) {
            match Token::read(&word) {
                Ok(token @ (Token::Key(_) | Token::Metre(..) | Token::Tempo(_))) => {
                    self.push(at(span.start), token)?
                }
                _ if is_heading && !word.contains('=') => {
                    heading = Some(heading.map_or(span.start, |so_far| so_far.start)..span.end)
                }
                Ok(token) => self.push(at(span.start), token)?,
                Err(fault) => return Err(at(span.start + fault.offset).fault(&*fault.cause)),
            }
        }
        match heading {
            Some(_) if !self.title.is_empty() => {
                self.warning
                    .get_or_insert_with(|| messages::notation_line_left_out(line).into());
            }
            Some(span) if plain.contains(&'=') => {
                self.title = typed.chars().take(span.end).skip(span.start).collect()
            }
            Some(_) => self.title = typed.trim().into(),
            None => {}
        }
        Ok(())
    }

    fn push(&mut self, place: Place, token: Token) -> Result<(), ReadError> {
        if self.tokens.len() == MAX_TOKENS {
            return Err(place.fault(messages::notation_expected_end()));
        }
        self.has_music |= matches!(token, Token::Sound { .. });
        self.tokens.push((place, token));
        Ok(())
    }
}

/// Whether a line has at least as many words of a language as notes. A slip among notes does not make it so.
fn is_heading(line: &[char]) -> bool {
    let (mut prose, mut notes) = (0, 0);
    for (_, word) in words(line) {
        let letters = word.chars().filter(|mark| mark.is_alphabetic());
        let is_prose = letters.map(char::len_utf8).sum::<usize>() >= 2 && !word.contains('=');
        match Token::read(&word) {
            Ok(Token::Sound { .. }) => notes += 1,
            Err(_) if is_prose => prose += 1,
            _ => {}
        }
    }
    prose > 0 && prose >= notes
}

/// Bar lines, ties and brackets need no space around them, and an equals sign may have some. Slurs change nothing.
fn words(line: &[char]) -> impl Iterator<Item = Word> {
    let is_gap = |mark: &char| matches!(mark, ' ' | '(' | ')');
    let is_bar = |mark: &char| matches!(mark, '|' | ':');
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end + line[end..].iter().position(|mark| !is_gap(mark))?;
        let first = line[start];
        end = start + 1;
        while let Some(next) = line.get(end).filter(|_| end - start < LONGEST_WORD) {
            let last = line[end - 1];
            let is_by_equals = || {
                let mut before = line[start..end].iter().rev().filter(|mark| **mark != ' ');
                before.next() == Some(&'=')
                    || line[end..]
                        .iter()
                        .take(LONGEST_WORD)
                        .find(|mark| **mark != ' ')
                        == Some(&'=')
            };
            let goes_on = match first {
                '|' | ':' => is_bar(next) || (*next == ']' && last == '|'),
                '~' | ']' => false,
                _ if *next == ' ' => is_by_equals(),
                _ => last != '[' && !is_gap(next) && !is_bar(next) && !matches!(next, '~' | ']'),
            };
            if !goes_on {
                break;
            }
            end += 1;
        }
        Some((
            start..end,
            line[start..end]
                .iter()
                .filter(|mark| **mark != ' ')
                .collect(),
        ))
    })
}

/// What a Chinese keyboard or a word processor makes of each sign, turned back. One character stays one.
fn plain_form(mark: char) -> char {
    match mark {
        '！'..='～' => char::from((u32::from(mark) - u32::from('！')) as u8 + b'!'),
        '‘' | '’' | '′' | '´' | '`' | '\u{307}' => '\'',
        '“' | '”' | '″' => '"',
        '、' | '\u{323}' => ',',
        '\u{332}' => '_',
        '‐'..='―' | '−' | '─' => '-',
        '。' | '·' | '•' | '・' => '.',
        '│' | '丨' | '‖' => '|',
        '〜' => '~',
        '【' => '[',
        '】' => ']',
        '♯' => '#',
        '♭' => 'b',
        '♩' => '4',
        '♪' => '8',
        '\u{feff}' | '\u{200b}' => ' ',
        _ if mark.is_whitespace() => ' ',
        _ => mark,
    }
}
