//! Reads one line of an ABC tune's music, sign by sign.

use super::voice::{BarLine, Head};
use super::{Tune, field_of};
use crate::format::error::{Place, ReadError};
use crate::format::marks;
use crate::format::repeats::Signs;
use crate::format::staff::Mark;

/// Signs that change nothing that is played here: spaces, slurs, line breaks, and ornaments of one letter.
const SILENT: &str = " \t`\\$*y)~.HIJKLMNOPQRSTUVWYhijklmnopqrstuvw";
/// No more notes are read of one chord, or of one run of grace notes.
const MOST_HEADS: usize = 32;

/// What is left of a line.
struct Cursor<'a>(&'a str);

pub(super) fn read(line: &str, number: usize, tune: &mut Tune) -> Result<(), ReadError> {
    let mut cursor = Cursor(line);
    tune.voice().begin_line();
    while let Some(sign) = cursor.0.chars().next() {
        let before = cursor.0.len();
        let items = read_next(&mut cursor, tune)?;
        tune.budget.spend(items)?;
        if cursor.0.len() == before {
            if !SILENT.contains(sign) && tune.first_stray.is_none() {
                let column = 1 + line[..line.len() - before].chars().count();
                tune.first_stray = Some((
                    Place {
                        line: number,
                        column,
                    },
                    sign,
                ));
            }
            cursor.0 = &cursor.0[sign.len_utf8()..];
        }
    }
    Ok(())
}

/// Takes what comes next, if it means anything. Returns how many bars, notes and marks that makes.
fn read_next(cursor: &mut Cursor, tune: &mut Tune) -> Result<usize, ReadError> {
    if let Some((letter, value)) = cursor.inline_field() {
        tune.take_field(letter, value)?;
        tune.voice().begin_line();
        return Ok(0);
    }
    if let Some(line) = cursor.bar_line() {
        tune.voice().end_bar(line);
        return Ok(1);
    }
    let waiting = std::mem::take(&mut tune.waiting);
    let voice = tune.voice();
    waiting.into_iter().for_each(|mark| voice.add_mark(mark));

    if let Some(head) = cursor.head() {
        voice.add_chord(&[head], 1.0);
    } else if cursor.take("[") {
        let heads = cursor.heads_until(']');
        voice.add_chord(&heads, cursor.length());
        return Ok(heads.len());
    } else if cursor.take("{") {
        let heads = cursor.heads_until('}');
        voice.add_graces(&heads);
        return Ok(heads.len());
    } else if cursor.take("z") || cursor.take("x") {
        voice.add_rest(cursor.length());
    } else if cursor.take("Z") || cursor.take("X") {
        voice.add_bars_of_rest(cursor.number().unwrap_or(1.0));
    } else if let Some(text) = cursor.enclosed('"') {
        let chord = marks::chord_named(text.trim());
        voice.add_marks_of(
            chord.map(|it| Mark::Chord(Some(it))),
            text.trim_start_matches(['^', '_', '<', '>']),
        );
    } else if let Some(heads) = cursor.old_chord() {
        voice.add_chord(&heads, 1.0);
        return Ok(heads.len());
    } else if let Some(name) = cursor.enclosed('!').or_else(|| cursor.enclosed('+')) {
        voice.add_marks_of(marks::loudness_of(name).map(Mark::Loudness), name);
    } else if cursor.take("(") {
        // Without a number it begins a slur.
        if let Some(notes) = cursor.number() {
            let [time, count] =
                [(); 2].map(|()| cursor.take(":").then(|| cursor.number()).flatten());
            voice.begin_tuplet(notes, time, count);
        }
    } else if cursor.take("-") {
        voice.tie();
    } else if cursor.take("&") {
        voice.go_back_to_bar_line();
    } else if cursor.0.starts_with(['>', '<']) {
        let signs = cursor.run(|it| matches!(it, '>' | '<'));
        voice.break_rhythm(signs.len(), signs.starts_with('>'));
    } else if cursor.take("S") {
        voice.add_marks_of(None, "segno");
    } else if cursor.take("O") {
        voice.add_marks_of(None, "coda");
    } else {
        // Alone, this is a line break in older files.
        cursor.take("!");
        return Ok(0);
    }
    Ok(1)
}

impl<'a> Cursor<'a> {
    fn take(&mut self, sign: &str) -> bool {
        self.0
            .strip_prefix(sign)
            .map(|rest| self.0 = rest)
            .is_some()
    }

    fn run(&mut self, goes_on: impl Fn(char) -> bool) -> &'a str {
        let run;
        (run, self.0) = self
            .0
            .split_at(self.0.find(|it| !goes_on(it)).unwrap_or(self.0.len()));
        run
    }

    /// The text between two of `mark`. Only a quoted one may have a space or a bar line.
    fn enclosed(&mut self, mark: char) -> Option<&'a str> {
        let rest = self.0.strip_prefix(mark)?;
        let end = rest.find(|it| it == mark || (mark != '"' && matches!(it, ' ' | '|')))?;
        self.0 = rest[end..].strip_prefix(mark)?;
        Some(&rest[..end])
    }

    /// Older files write a chord as `+CEG+`. Newer ones have a decoration there, such as `+ff+`.
    fn old_chord(&mut self) -> Option<Vec<Head>> {
        let mut after = Self(self.0);
        let mut inside = Self(
            after
                .enclosed('+')
                .filter(|it| marks::loudness_of(it).is_none())?,
        );
        let heads = Vec::from_iter(std::iter::from_fn(|| inside.head()).take(MOST_HEADS));
        inside.0.is_empty().then(|| {
            *self = after;
            heads
        })
    }

    /// Such as `[K:Am]`.
    fn inline_field(&mut self) -> Option<(char, &'a str)> {
        let [b'[', b'A'..=b'Z' | b'm' | b'r', b':', ..] = self.0.as_bytes() else {
            return None;
        };
        let (field, rest) = self.0[1..].split_once(']').unwrap_or((&self.0[1..], ""));
        self.0 = rest;
        field_of(field)
    }

    /// Such as `|`, `:|]`, `::` or `|2`, or an ending alone, such as `[1,3`.
    fn bar_line(&mut self) -> Option<BarLine> {
        if !matches!(
            self.0.as_bytes(),
            [b'|' | b':', ..] | [b'[', b'|' | b'1'..=b'9', ..]
        ) {
            return None;
        }
        // This one is not even shown.
        self.take("[|]");
        let is_thick = self.take("[|");
        let signs = self.run(|it| matches!(it, '|' | ':' | ']'));
        if self.0.as_bytes().get(1).is_some_and(u8::is_ascii_digit) {
            self.take("[");
        }
        let has_ending = self.0.starts_with(|it: char| it.is_ascii_digit());
        let passes = self.run(|it| has_ending && matches!(it, '0'..='9' | ',' | '-'));

        let colons = signs.len() - signs.trim_start_matches(':').len();
        let times = if colons == signs.len() {
            2
        } else {
            1 + colons as u32
        };
        Some(BarLine {
            closes_repeat: (colons > 0 && signs != ":").then_some(times),
            opens_repeat: signs.ends_with(':') && (signs != ":" || is_thick),
            is_double: is_thick || signs.contains("||") || signs.contains(']'),
            endings: Signs::endings_named(passes),
        })
    }

    fn number(&mut self) -> Option<f64> {
        let number = self.run(|it| it.is_ascii_digit()).parse::<u16>().ok();
        number.filter(|&it| it > 0).map(f64::from)
    }

    /// A factor such as `3`, `/`, `//` or `3/2`.
    fn length(&mut self) -> f64 {
        let mut length = self.number().unwrap_or(1.0);
        while self.take("/") {
            length /= self.number().unwrap_or(2.0);
        }
        length
    }

    /// A note, with its accidental, its octave marks and its length.
    fn head(&mut self) -> Option<Head> {
        let count = self
            .0
            .bytes()
            .take(2)
            .take_while(|it| b"^_=".contains(it))
            .count();
        let (signs, rest) = self.0.split_at(count);
        let letter = *rest
            .as_bytes()
            .first()
            .filter(|it| matches!(it, b'A'..=b'G' | b'a'..=b'g'))?;
        self.0 = &rest[1..];

        let difference = |text: &str, up, down| {
            text.matches(up).count() as i32 - text.matches(down).count() as i32
        };
        let marks = self.run(|it| matches!(it, '\'' | ','));
        Some(Head {
            letter: letter.to_ascii_uppercase() - b'A',
            octave: i32::from(letter.is_ascii_lowercase())
                + difference(marks, '\'', ',').clamp(-9, 9),
            accidental: (count > 0).then(|| difference(signs, '^', '_').into()),
            length: self.length(),
            is_tied: self.take("-"),
        })
    }

    /// The notes of a chord or of a run of grace notes. One that is never closed ends at the bar line.
    fn heads_until(&mut self, end: char) -> Vec<Head> {
        let mut heads = Vec::new();
        while let Some(sign) = self.0.chars().next().filter(|it| *it != '|') {
            if let Some(head) = self.head() {
                heads.extend((heads.len() < MOST_HEADS).then_some(head));
            } else if self.enclosed('!').or_else(|| self.enclosed('"')).is_none() {
                self.0 = &self.0[sign.len_utf8()..];
                if sign == end {
                    break;
                }
            }
        }
        heads
    }
}
