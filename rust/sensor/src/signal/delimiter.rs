//! Finds what sets a table's columns apart.

use std::cmp::Reverse;

use tonebrush_messages::{self as messages, Message};

use super::cells::unit_in;
use super::fields::{self, Delimiter, MARKS, split};

const COMMA: Delimiter = Delimiter::Mark(b',');

/// Finds the delimiter from a table's first `lines`, and from some `rows` that are not its header.
/// Also returns a warning if it had to guess.
pub(super) fn of(lines: &[&[u8]], rows: &[&[u8]]) -> (Delimiter, Option<Message>) {
    let best = best_fit(rows);
    if best != COMMA {
        return (best, None);
    }
    // A row of one column is left whole by any mark that is not in it.
    let one_column = Delimiter::Mark(b'\t');
    match (CommaReading::of(rows), line_above_numbers(lines)) {
        (CommaReading::TwoColumns, _) => (COMMA, None),
        (_, Some(names)) if names.contains(&b',') => (COMMA, None),
        (_, Some(_)) => (one_column, Some(messages::signal_commas_under_one_name())),
        (CommaReading::OneColumn, None) => (
            one_column,
            Some(messages::signal_commas_after_small_numbers()),
        ),
        (CommaReading::Either, None) => (COMMA, Some(messages::signal_commas_part_columns())),
    }
}

/// The one that leaves the greatest share of the text in numbers, and then the most of them.
fn best_fit(rows: &[&[u8]]) -> Delimiter {
    let fit = |&delimiter: &Delimiter| {
        let (mut in_numbers, mut in_all, mut numbers) = (0, 1, 0);
        for field in rows.iter().flat_map(|row| split(row, delimiter)) {
            // A comma at the end of a number is a delimiter that was missed.
            let is_number = !field.ends_with(b",")
                && (fields::number(&field).is_some() || unit_in(&field).is_some());
            in_numbers += field.len() * usize::from(is_number);
            in_all += field.len();
            numbers += usize::from(is_number);
        }
        Reverse(((20 * in_numbers + in_all / 2) / in_all, numbers))
    };
    let blanks = blanks_of(rows);
    let all = MARKS.map(Delimiter::Mark).into_iter().chain([blanks]);
    all.filter(|&delimiter| delimiter != COMMA || !show_decimal_commas(rows))
        .min_by_key(fit)
        .unwrap_or(blanks)
}

/// A letter that marks only some rows, as V does an early heartbeat, is no unit.
fn blanks_of(rows: &[&[u8]]) -> Delimiter {
    let has_loose_unit = |row: &&[u8]| {
        split(row, Delimiter::BlanksAroundUnits).len() < split(row, Delimiter::Blanks).len()
    };
    if rows.iter().all(has_loose_unit) {
        Delimiter::BlanksAroundUnits
    } else {
        Delimiter::Blanks
    }
}

/// No whole number is written `-0` or with a leading zero, so `-0,5` and `3,05` are not two of them.
fn show_decimal_commas(rows: &[&[u8]]) -> bool {
    let shows_one = |row: &&[u8]| {
        let is_sign = |run: &[u8]| matches!(run, b"-0," | [b',', b'0', b'0'..=b'9']);
        row.windows(3).any(is_sign)
    };
    !rows
        .iter()
        .any(|row| row.contains(&b'.') || row.contains(&b'"'))
        && rows.iter().any(shows_one)
}

/// What rows such as `700,5` look like, when none of them shows its comma to be decimal.
enum CommaReading {
    /// Times and values, or two channels.
    TwoColumns,
    /// Numbers under 2, as heartbeats are apart in seconds.
    OneColumn,
    Either,
}

impl CommaReading {
    fn of(rows: &[&[u8]]) -> Self {
        let parts: Option<Vec<(f64, usize)>> = rows.iter().map(|row| as_decimal(row)).collect();
        let Some(parts) = parts else {
            return Self::TwoColumns;
        };
        let (wholes, places): (Vec<f64>, Vec<usize>) = parts.into_iter().unzip();
        if wholes.len() > 2 && wholes.iter().all(|whole| [0.0, 1.0].contains(whole)) {
            return Self::OneColumn;
        }

        // A few rows may be damaged.
        let falls = wholes.windows(2).filter(|pair| pair[1] < pair[0]).count();
        let are_times = 50 * falls <= wholes.len() && wholes.first() < wholes.last();
        // Of fractions so long, some would begin with a zero.
        let are_channels = falls > 0 && places.iter().any(|&places| places > 2);
        if are_times || are_channels {
            Self::TwoColumns
        } else {
            Self::Either
        }
    }
}

/// The last of `lines` that is no number, before the first that is one with a comma.
fn line_above_numbers<'a>(lines: &[&'a [u8]]) -> Option<&'a [u8]> {
    let has_no_fraction = |line: &&&[u8]| as_decimal(line).is_none_or(|(_, places)| places == 0);
    let above = lines.iter().take_while(has_no_fraction);
    above.copied().filter(|it| as_decimal(it).is_none()).last()
}

/// The whole part and the count of decimal places of a row that may be one number.
fn as_decimal(row: &[u8]) -> Option<(f64, usize)> {
    let digits_in = |text: &[u8]| text.iter().take_while(|it| it.is_ascii_digit()).count();
    match &split(row, COMMA)[..] {
        _ if row.contains(&b'.') || row.contains(&b':') => None,
        [whole] => Some((fields::number(whole)?, 0)),
        [whole, rest] if digits_in(rest) > 0 => Some((fields::number(whole)?, digits_in(rest))),
        _ => None,
    }
}
