//! The fields of a line, and the numbers and times in them.

use super::lines::text_of;
use super::unit::Unit;

/// What may set columns apart, besides blanks. Of two that fit a table as well, the earlier is taken.
pub(super) const MARKS: [u8; 4] = *b"\t;|,";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Delimiter {
    /// One of [`MARKS`].
    Mark(u8),
    /// Any run of spaces and tabs.
    Blanks,
    /// The same, but for one between a number and its unit.
    BlanksAroundUnits,
}

/// Shows `visit` each field of `line` with its place.
pub(super) fn each(line: &[u8], delimiter: Delimiter, mut visit: impl FnMut(usize, &[u8])) {
    let joined;
    let (line, mark) = match delimiter {
        Delimiter::Mark(mark) => (line, Some(mark)),
        Delimiter::Blanks => (line, None),
        Delimiter::BlanksAroundUnits => {
            joined = with_units_joined(line);
            (joined.as_slice(), None)
        }
    };
    let mut place = 0;
    let mut show = |field: &[u8]| {
        if mark.is_some() || !field.is_empty() {
            visit(place, field.trim_ascii());
            place += 1;
        }
    };

    if memchr::memchr(b'"', line).is_some() {
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(mark.unwrap_or(b' '))
            .has_headers(false)
            .buffer_capacity(line.len() + 1)
            .from_reader(line);
        for record in reader.byte_records().flatten() {
            record.iter().for_each(&mut show);
        }
    } else if let Some(mark) = mark {
        line.split(|&byte| byte == mark).for_each(show);
    } else {
        line.split(u8::is_ascii_whitespace).for_each(show);
    }
}

/// The fields of `line`, less the empty ones at its end.
pub(super) fn split(line: &[u8], delimiter: Delimiter) -> Vec<Vec<u8>> {
    let mut all = Vec::new();
    each(line, delimiter, |_, field| all.push(field.to_vec()));
    while all.last().is_some_and(Vec::is_empty) {
        all.pop();
    }
    all
}

fn with_units_joined(line: &[u8]) -> Vec<u8> {
    let mut joined = Vec::with_capacity(line.len() + 1);
    for word in line
        .split(u8::is_ascii_whitespace)
        .filter(|word| !word.is_empty())
    {
        let is_its_unit = joined.last().is_some_and(u8::is_ascii_digit)
            && number(word).is_none()
            && Unit::named(&text_of(word)).is_some();
        // The brackets keep the 1 of `1/min` from becoming a digit.
        let (before, after) = if is_its_unit { ("[", "]") } else { (" ", "") };
        joined.extend(
            [before.as_bytes(), word, after.as_bytes()]
                .into_iter()
                .flatten(),
        );
    }
    joined
}

/// A finite number, as programs print it or as spreadsheets save it; or a time of day, in seconds.
pub(super) fn number(field: &[u8]) -> Option<f64> {
    fast_float2::parse(field)
        .ok()
        .or_else(|| {
            let text = text_of(field);
            let text = text.trim_matches(|c: char| c.is_whitespace() || "'\"[]".contains(c));
            if text.contains(':') {
                time_of_day(text)
            } else if let Some(size) = accounting_negative(text) {
                spelled(size).map(|size| -size)
            } else {
                spelled(text)
            }
        })
        .filter(|number: &f64| number.is_finite())
}

/// The digits of a negative number that a spreadsheet has put in brackets, or before its minus.
fn accounting_negative(text: &str) -> Option<&str> {
    let bracketed = text.strip_prefix('(').and_then(|it| it.strip_suffix(')'));
    bracketed.or(text.strip_suffix('-'))
}

/// With a decimal comma, a typeset minus, full-width digits, or groups of thousands.
fn spelled(text: &str) -> Option<f64> {
    let narrow = |c: char| match c {
        '−' => Some('-'),
        '\u{a0}' | '\u{202f}' | '’' => None,
        '！'..='～' => char::from_u32(u32::from(c) - u32::from('！') + u32::from('!')),
        _ => Some(c),
    };
    let mut text: String = text.chars().filter_map(narrow).collect();
    if text.split(' ').skip(1).all(starts_with_group) {
        text.retain(|c| c != ' ');
    }

    // Of two kinds of mark the last is the decimal one, and a mark that is repeated is not.
    let decimal = text.chars().rfind(|c| ['.', ','].contains(c));
    let decimal = decimal.filter(|&mark| text.matches(mark).count() == 1);
    let is_grouping = |c: char| ['.', ','].contains(&c) && Some(c) != decimal;
    if !text.split(is_grouping).skip(1).all(starts_with_group) {
        return None;
    }
    text.replace(is_grouping, "").replace(',', ".").parse().ok()
}

fn starts_with_group(text: &str) -> bool {
    text.bytes().take_while(u8::is_ascii_digit).count() == 3
}

/// `m:ss.mmm` or `h:mm:ss.mmm`, perhaps with a date on either side and a time zone after it.
fn time_of_day(text: &str) -> Option<f64> {
    let clock = text.split([' ', 'T']).find(|part| part.contains(':'))?;
    let clock = clock.split(['Z', '+', '-']).next()?.replace(',', ".");
    let add = |seconds: f64, part: &str| Some(60.0 * seconds + part.parse::<f64>().ok()?);
    clock.split(':').try_fold(0.0, add)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_however_they_are_spelled() {
        for (text, expected) in [
            ("8.126E-3", Some(0.008126)),
            ("−0,25", Some(-0.25)),
            ("１２．５", Some(12.5)),
            ("1.234,5", Some(1_234.5)),
            ("1,234,567", Some(1_234_567.0)),
            ("32 452", Some(32_452.0)),
            ("'1:02.5'", Some(62.5)),
            ("2026-03-01T01:00:02.25+02:00", Some(3_602.25)),
            ("0.5 0.25", None),
            ("(0,5)", Some(-0.5)),
            ("12.5-", Some(-12.5)),
            ("-", None),
            ("0.1.2", None),
            ("NaN", None),
            ("", None),
        ] {
            assert_eq!(number(text.as_bytes()), expected, "{text}");
        }
    }
}
