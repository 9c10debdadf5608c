//! Finds what sets a table's columns apart.

use std::cmp::Reverse;

use super::fields::{self, BLANKS, BLANKS_AROUND_UNITS, DELIMITERS, split};
use super::units::unit_in;

/// From some `rows` that have no header among them.
pub(super) fn of(rows: &[&[u8]]) -> u8 {
    let has_loose_unit =
        |row: &&[u8]| split(row, BLANKS_AROUND_UNITS).len() < split(row, BLANKS).len();
    // A letter that marks some rows, as V does an early heartbeat, is no unit.
    let blanks = if rows.iter().all(has_loose_unit) {
        BLANKS_AROUND_UNITS
    } else {
        BLANKS
    };
    best_fit(rows, blanks)
}

/// Whether `rows`, which commas seem to split into two whole numbers, are one column with decimal commas.
/// They are taken for that if the line `above` them is one name, and they look like no times and no two channels.
pub(super) fn is_one_column(above: Option<&[u8]>, rows: &[&[u8]]) -> bool {
    let parts: Option<Vec<(f64, usize)>> = rows.iter().map(|row| as_decimal(row)).collect();
    let (Some(parts), Some(name)) = (parts, above) else {
        return false;
    };
    let (wholes, places): (Vec<f64>, Vec<usize>) = parts.into_iter().unzip();

    // A few rows may be damaged.
    let falls = wholes.windows(2).filter(|pair| pair[1] < pair[0]).count();
    let are_times = 50 * falls <= wholes.len() && wholes.first() < wholes.last();
    // Of fractions so long, some would begin with a zero, and the commas would not have seemed to split.
    let are_channels = falls > 0 && places.iter().any(|&places| places > 2);
    !name.contains(&b',') && !are_times && !are_channels
}

/// The whole part and the count of decimal places of a row that may be one number.
fn as_decimal(row: &[u8]) -> Option<(f64, usize)> {
    let digits_in = |text: &[u8]| text.iter().take_while(|it| it.is_ascii_digit()).count();
    match &split(row, b',')[..] {
        _ if row.contains(&b'.') || row.contains(&b':') => None,
        [whole] => Some((fields::number(whole)?, 0)),
        [whole, rest] if digits_in(rest) > 0 => Some((fields::number(whole)?, digits_in(rest))),
        _ => None,
    }
}

/// The one that leaves the greatest share of the text in numbers, and then the most of them.
fn best_fit(lines: &[&[u8]], blanks: u8) -> u8 {
    let fit = |&delimiter: &u8| {
        let (mut in_numbers, mut in_all, mut numbers) = (0, 1, 0);
        for field in lines.iter().flat_map(|line| split(line, delimiter)) {
            // A comma at the end of a number is a delimiter that was missed.
            let is_number = !field.ends_with(b",")
                && (fields::number(&field).is_some() || unit_in(&field).is_some());
            in_numbers += field.len() * usize::from(is_number);
            in_all += field.len();
            numbers += usize::from(is_number);
        }
        let splits_decimals = delimiter == b',' && has_decimal_commas(lines);
        (
            !splits_decimals,
            (20 * in_numbers + in_all / 2) / in_all,
            numbers,
        )
    };
    DELIMITERS
        .into_iter()
        .map(|delimiter| {
            if delimiter == BLANKS {
                blanks
            } else {
                delimiter
            }
        })
        .min_by_key(|delimiter| Reverse(fit(delimiter)))
        .unwrap_or(BLANKS)
}

/// No whole number is written `-0` or with a leading zero, so `-0,5` and `3,05` are not two of them.
fn has_decimal_commas(lines: &[&[u8]]) -> bool {
    let shows_one = |line: &&[u8]| {
        let is_sign = |run: &[u8]| matches!(run, b"-0," | [b',', b'0', b'0'..=b'9']);
        line.windows(3).any(is_sign)
    };
    !lines
        .iter()
        .any(|line| line.contains(&b'.') || line.contains(&b'"'))
        && lines.iter().any(shows_one)
}
