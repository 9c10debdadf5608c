//! Makes out a table from its first lines: its delimiter, where its numbers begin, and what stands above them.

use std::cmp::Reverse;

use super::SignalError;
use super::fields::{self, BLANKS, DELIMITERS};
use super::lines::{Lines, text_of};
use super::units::{CellUnits, unit_in};

const LINES: usize = 3_000;
const BYTES: usize = 4 << 20;

pub(super) struct Head {
    pub delimiter: u8,
    /// The number of the first line of numbers.
    pub first_line: usize,
    /// The lines above that.
    pub preamble: Vec<String>,
    /// What stands above each column: its name, and perhaps its unit. Empty where nothing does.
    pub names: Vec<String>,
    pub units: CellUnits,
    /// The fields of the first rows, without those units.
    pub rows: Vec<Vec<Vec<u8>>>,
}

impl Head {
    /// `None` if there are no rows of numbers.
    pub(super) fn read(mut lines: Lines) -> Result<Option<Self>, SignalError> {
        let (mut all, mut bytes) = (Vec::new(), 0);
        while all.len() < LINES
            && bytes < BYTES
            && let Some((number, line)) = lines.next()?
        {
            if !is_blank(line) {
                bytes += line.len();
                all.push((number, line.to_vec()));
            }
        }

        // Titles and headers are in the first half, so the second shows what a row is like.
        let rows = all
            .iter()
            .map(|(_, line)| line.as_slice())
            .filter(|line| !is_comment(line));
        let rows: Vec<&[u8]> = rows.collect();
        let later: Vec<&[u8]> = rows[rows.len() / 2..].iter().copied().take(200).collect();
        let delimiter = delimiter_of(&later);
        let units = CellUnits::of(&Vec::from_iter(
            later.iter().map(|line| split(line, delimiter)),
        ))?;
        let cells_of = |line: &[u8]| {
            let fields = split(line, delimiter).into_iter().enumerate();
            Vec::from_iter(fields.map(|(place, field)| units.bare(place, &field).to_vec()))
        };
        let shape_of = |line: &[u8]| {
            let fields = cells_of(line);
            let numbers = fields
                .iter()
                .filter_map(|field| fields::number(field))
                .count();
            (fields.len(), numbers)
        };
        let mut numbers: Vec<usize> = later.iter().map(|line| shape_of(line).1).collect();
        numbers.sort_unstable();
        let Some(&usual @ 1..) = numbers.get(numbers.len() / 4) else {
            return Ok(None);
        };

        let is_row = |line: &[u8]| !is_comment(line) && shape_of(line).1 >= usual;
        let Some(first) = all.iter().position(|(_, line)| is_row(line)) else {
            return Ok(None);
        };
        let width = shape_of(&all[first].1).0;
        let preamble = all[..first].iter().map(|(_, line)| text_of(line)).collect();

        // The very first rows may be damaged, or of a stream with fewer values. They are those with
        // some number in them that follow a header, or else those that begin with a number.
        let above = || all[..first].iter().rev().map(|(_, line)| line.as_slice());
        let with_numbers = above()
            .take_while(|line| !is_comment(line) && shape_of(line).1 > 0)
            .count();
        let is_header = |line: &[u8]| is_comment(line) || shape_of(line).0 >= width.max(2);
        let begins_with_a_number = |line: &&[u8]| {
            cells_of(line)
                .first()
                .is_some_and(|field| fields::number(field).is_some())
        };
        let first = first
            - match above().nth(with_numbers) {
                Some(line) if is_header(line) => with_numbers,
                _ => above().take_while(begins_with_a_number).count(),
            };
        let rows = all[first..].iter().filter(|(_, line)| !is_comment(line));
        let mut names = names_in(&all[..first], delimiter, width);
        units.add_to(&mut names);
        Ok(Some(Self {
            delimiter,
            first_line: all[first].0,
            preamble,
            names,
            rows: rows.map(|(_, line)| cells_of(line)).collect(),
            units,
        }))
    }
}

/// A spreadsheet saves an empty row as its delimiters.
pub(super) fn is_blank(line: &[u8]) -> bool {
    line.iter().all(|byte| b" \t,;|\"\0\x1a".contains(byte))
}

pub(super) fn is_comment(line: &[u8]) -> bool {
    matches!(
        line,
        [b'#' | b'%', ..] | [b'"', b'#' | b'%', ..] | [b'/', b'/', ..]
    )
}

fn split(line: &[u8], delimiter: u8) -> Vec<Vec<u8>> {
    let mut all = Vec::new();
    fields::each(line, delimiter, |_, field| all.push(field.to_vec()));
    while all.last().is_some_and(Vec::is_empty) {
        all.pop();
    }
    all
}

/// The one that leaves the greatest share of the text in numbers, and then the most of them.
fn delimiter_of(lines: &[&[u8]]) -> u8 {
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

/// A line of names may have a line of units below it.
fn names_in(above: &[(usize, Vec<u8>)], delimiter: u8, width: usize) -> Vec<String> {
    let mut names = vec![String::new(); width];
    for (_, line) in above.iter().rev().take(2) {
        let line = line
            .strip_prefix(b"#")
            .or(line.strip_prefix(b"%"))
            .unwrap_or(line);
        let mut fields: Vec<String> = split(line, delimiter).iter().map(|f| text_of(f)).collect();
        if delimiter == BLANKS && fields.len() > width {
            fields = aligned_names(&text_of(line));
        }
        let filled = fields.iter().filter(|field| !field.is_empty()).count();
        if fields.len() < width
            || 2 * filled < width
            || (delimiter == BLANKS && fields.len() > width)
        {
            break;
        }
        names.resize(names.len().max(fields.len()), String::new());
        for (name, field) in names.iter_mut().zip(fields) {
            *name = format!("{field} {name}").trim().into();
        }
    }
    names
}

/// Over columns that are set apart by spaces, a name may hold one too.
fn aligned_names(line: &str) -> Vec<String> {
    let joined = line.replace(" (", "(").replace(" [", "[");
    let delimiter = if joined.contains("  ") { "  " } else { " " };
    let names = joined.split(delimiter).map(str::trim);
    names
        .filter(|name| !name.is_empty())
        .map(Into::into)
        .collect()
}
