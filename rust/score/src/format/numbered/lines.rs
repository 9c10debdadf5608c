//! Breaks a text into tokens, and tells its music from its title, its headers and its lyrics.

use tonebrush_messages as messages;

use super::sound::Spelling;
use super::token::Token;
use super::words::{self, Word, words};
use crate::format::error::{Place, ReadError};
use crate::format::marks;

/// Ten for each note that a piece may have.
pub(super) const MAX_TOKENS: usize = 2_000_000;

#[derive(Default)]
pub(super) struct Sheet {
    pub(super) title: String,
    pub(super) tokens: Vec<(Place, Token)>,
    pub(super) warning: Option<String>,
    has_music: bool,
    is_past_first_movement: bool,
    spelling: Spelling,
    /// What the line that ends a block of lyrics or of LilyPond begins with. An empty line ends one that has nothing here.
    block_end: Option<&'static str>,
    /// The chord symbols of the line above with their columns, from the right.
    symbols: Vec<(usize, crate::Chord)>,
    /// For each brace that is open, where it is. One that copies its music has the place of its first token and its count too.
    braces: Vec<(Place, Option<(usize, u32)>)>,
}

pub(super) fn read(text: &str) -> Result<Sheet, ReadError> {
    let mut sheet = Sheet::default();
    for (line, number) in text.lines().flat_map(|line| line.split('\r')).zip(1..) {
        sheet.read_line(line, number)?;
    }
    match sheet.braces.last() {
        Some((place, _)) => Err(place.fault(messages::notation_expected_brace_end())),
        None => Ok(sheet),
    }
}

impl Sheet {
    fn read_line(&mut self, typed: &str, line: usize) -> Result<(), ReadError> {
        let at = |index: usize| Place {
            line,
            column: index + 1,
        };
        let plain = words::plain(typed);
        let trimmed = String::from_iter(&plain);
        if self.passes_over(trimmed.trim()) || self.take_header(typed, at(0))? {
            return Ok(());
        }
        let plain = with_key_as_a_mark(&trimmed).map_or(plain, |it| it.chars().collect());
        let census = Census::of(&plain);
        if census.is_symbols {
            let chord_of = |(span, word): Word| Some((span.start, marks::chord_named(&word)?));
            self.symbols = words(&plain).filter_map(chord_of).collect();
            self.symbols.reverse();
            return Ok(());
        }

        let is_prose = census.prose > 0 && census.prose >= census.notes;
        let (mut prose, mut spelling) = (None::<std::ops::Range<usize>>, self.spelling);
        for (span, word) in words(&plain) {
            match Token::read(&word, &mut spelling) {
                Ok(token @ (Token::Key(_) | Token::Metre(..) | Token::Tempo(_))) => {
                    self.push(at(span.start), token)?
                }
                _ if is_prose && !word.contains('=') => {
                    prose = Some(prose.map_or(span.start, |so_far| so_far.start)..span.end)
                }
                Ok(token) => {
                    self.spelling = spelling;
                    self.add_symbols_over(&token, at(span.end - 1))?;
                    self.push(at(span.start), token)?
                }
                Err(fault) => return Err(at(span.start + fault.offset).fault(&*fault.cause)),
            }
        }
        if census.notes > 0 {
            self.symbols.clear();
        }

        // The number of a verse is no note.
        let is_lyrics = self.has_music && census.notes <= usize::from(census.begins_with_number);
        match prose {
            Some(_) if is_lyrics => {}
            Some(_) if self.has_music || !self.title.is_empty() => {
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

    /// Whether `line` is marked as lyrics, or is part of a block of lyrics, of chords or of LilyPond.
    fn passes_over(&mut self, line: &str) -> bool {
        self.block_end = match (self.block_end, line) {
            (Some(""), "") => None,
            (Some(end @ ":LP"), _) if line.starts_with(end) => None,
            (Some(end), _) => Some(end),
            (None, "L:" | "H:" | "chords=") => Some(""),
            _ if line.starts_with("LP:") || line.starts_with("LPH:") => Some(":LP"),
            _ => return line.starts_with("L:") || line.starts_with("H:"),
        };
        true
    }

    /// Takes a line such as `title=Rain` or `composer=Nobody`. Returns whether it is one.
    fn take_header(&mut self, typed: &str, place: Place) -> Result<bool, ReadError> {
        let Some((name, value)) = typed.split_once(['=', '＝']) else {
            return Ok(false);
        };
        let (name, value) = (name.trim().to_lowercase(), value.trim());
        match &*name {
            "title" if !self.is_past_first_movement => self.title = value.into(),
            "instrument" if value.is_empty() => {
                return Err(place.fault(messages::notation_expected_instrument()));
            }
            "instrument" => {
                let id = Vec::from_iter(value.split_whitespace())
                    .join("-")
                    .to_lowercase();
                self.push(place, Token::Instrument(id.as_str().into()))?
            }
            "tempo" | "bpm" => {
                let mark = format!("4={}", value.trim_end_matches(char::is_alphabetic).trim());
                // A tempo may be only a word, such as Andante.
                if let Ok(tempo) = Token::read(&mark, &mut Spelling::default()) {
                    self.push(place, tempo)?
                }
            }
            "key" | "do" | "fr" | "slide" => return Ok(false),
            _ => {
                let is_name = name
                    .chars()
                    .all(|it| it.is_alphabetic() || it == '_' || it == '-');
                return Ok(is_name && name.len() > 1);
            }
        }
        Ok(true)
    }

    /// A chord symbol goes with the first note or dash that does not end before it.
    fn add_symbols_over(&mut self, token: &Token, end: Place) -> Result<(), ReadError> {
        while matches!(token, Token::Sound { .. } | Token::Dash { .. })
            && let Some((_, chord)) = self.symbols.pop_if(|it| it.0 < end.column)
        {
            self.push(end, Token::Symbol(chord))?;
        }
        Ok(())
    }

    /// The music in a brace with a count is copied at once, so that it may stand inside a repeat.
    fn push(&mut self, place: Place, token: Token) -> Result<(), ReadError> {
        let too_long = || place.fault(messages::notation_expected_end());
        if self.tokens.len() >= MAX_TOKENS {
            return Err(too_long());
        }
        self.has_music |= matches!(token, Token::Sound { .. });
        self.is_past_first_movement |= token == Token::NextScore;
        match token {
            Token::Repeat(count) => self
                .braces
                .push((place, count.map(|it| (self.tokens.len() + 1, it)))),
            Token::Endings => self.braces.push((place, None)),
            Token::BraceEnd => match self.braces.pop() {
                None => return Err(place.fault(messages::notation_expected_brace_start())),
                Some((_, None)) => {}
                Some((_, Some((first, count)))) => {
                    let once = first..self.tokens.len();
                    if first + once.len() * count as usize > MAX_TOKENS {
                        return Err(too_long());
                    }
                    (1..count).for_each(|_| self.tokens.extend_from_within(once.clone()));
                    self.tokens.push((place, Token::Repeat(Some(count))));
                    return Ok(());
                }
            },
            _ => {}
        }
        self.tokens.push((place, token));
        Ok(())
    }
}

/// What the words of a line are.
#[derive(Default)]
struct Census {
    /// How many are of a language. A slip among notes is not.
    prose: usize,
    notes: usize,
    begins_with_number: bool,
    /// Whether all are chord symbols, and not all could be notes.
    is_symbols: bool,
}

impl Census {
    fn of(line: &[char]) -> Self {
        let (mut census, mut has_fault, mut has_other) = (Self::default(), false, false);
        for (place, (_, word)) in words(line).take(MAX_TOKENS).enumerate() {
            let letters = word.chars().filter(|mark| mark.is_alphabetic());
            let is_prose = letters.map(char::len_utf8).sum::<usize>() >= 2 && !word.contains('=');
            match Token::read(&word, &mut Spelling::default()) {
                Ok(Token::Sound { .. }) => {
                    census.notes += 1;
                    census.begins_with_number |= place == 0 && word.ends_with('.');
                }
                Ok(Token::Bar { .. }) => continue,
                Ok(_) => {}
                Err(_) => (has_fault, census.prose) = (true, census.prose + usize::from(is_prose)),
            }
            has_other = has_other || marks::chord_named(&word).is_none_or(|_| is_a_word(&word));
        }
        census.is_symbols = has_fault && !has_other;
        census
    }
}

/// ABC writes `d` and `a` for diminished and augmented chords, but here `Da` and `Bad` are words.
fn is_a_word(symbol: &str) -> bool {
    symbol.ends_with(['a', 'd', 'o'])
}

/// `line` with `1=G` in the place of `Key of G`, `Do = G` or `G大调`, if it begins with such words. Later words keep their columns where there is room.
fn with_key_as_a_mark(line: &str) -> Option<String> {
    let stripped = |text: &'_ str, starts: &[&str]| -> Option<usize> {
        let is_start = |it: &&&str| {
            text.get(..it.len())
                .is_some_and(|own| own.eq_ignore_ascii_case(it))
        };
        starts.iter().find(is_start).map(|it| it.len())
    };
    let text = line.trim_start();
    let label = stripped(
        text,
        &["key of ", "key:", "key=", "key =", "key ", "do=", "do ="],
    );
    let text = text[label.unwrap_or(0)..].trim_start();
    let sign_before = usize::from(text.starts_with(['#', 'b']));
    let signs = text[sign_before..].strip_prefix(|it| matches!(it, 'A'..='G'))?;
    let (tonic, rest) = text.split_at(1 + sign_before + usize::from(signs.starts_with(['#', 'b'])));

    let minor = stripped(rest, &[" minor", "小调", "小調", "m"]);
    let mode = minor.or(stripped(rest, &[" major", "大调", "大調", "调", "調"]));
    let rest = &rest[mode.unwrap_or(0)..];
    let is_named = label.is_some() || mode.is_some_and(|length| length > 1);
    let rest = rest.strip_prefix([',', ';']).unwrap_or(rest);
    let has_words = rest.contains(char::is_alphabetic) && !rest.contains('=');
    let mark = format!("{}={tonic}", if minor.is_some() { 6 } else { 1 });
    let width = line.chars().count() - rest.chars().count();
    (is_named && !has_words).then(|| {
        format!(
            "{mark}{}{rest}",
            " ".repeat(width.saturating_sub(mark.len()).max(1))
        )
    })
}
