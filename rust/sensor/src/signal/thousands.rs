//! Tells whether `1,234` or `1.234` is a thousand times the other, from the rest of its table.

use super::fields;

const MARKS: [u8; 2] = [b'.', b','];

/// For each of `MARKS`, whether it sets off thousands in one column.
#[derive(Clone, Copy, Default)]
pub(super) struct Thousands([bool; 2]);

impl Thousands {
    /// One for each column of `rows`.
    pub(super) fn of(rows: &[Vec<Vec<u8>>]) -> Vec<Self> {
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        let (mut columns, mut table) = (vec![Evidence::default(); width], Evidence::default());
        for (place, field) in rows.iter().flat_map(|row| row.iter().enumerate()) {
            columns[place].note(field);
            table.note(field);
        }
        let judge = |column: &Evidence| {
            let shown = [column, &table].map(|clues| clues.is_decimal);
            Self(match shown.into_iter().find(|it| it.contains(&true)) {
                Some(is_decimal) => is_decimal.map(|it| !it),
                // Whole numbers that come up to a thousand, and are never written past it.
                None => [column.longest_whole == 3; 2],
            })
        };
        columns.iter().map(judge).collect()
    }

    pub(super) fn number(self, field: &[u8]) -> Option<f64> {
        let number = fields::number(field)?;
        let is_grouped = open_mark(field).is_some_and(|mark| self.0[mark]);
        Some(if is_grouped {
            (number * 1_000.0).round()
        } else {
            number
        })
    }
}

#[derive(Clone, Default)]
struct Evidence {
    /// For each of `MARKS`, whether it was seen where it can only be decimal.
    is_decimal: [bool; 2],
    /// The most digits in a number without a mark.
    longest_whole: usize,
}

impl Evidence {
    fn note(&mut self, field: &[u8]) {
        if field.contains(&b':') || fields::number(field).is_none() {
            return;
        }
        match field.iter().rev().find_map(|&byte| place_of(byte)) {
            Some(mark) => {
                let is_alone = field.iter().filter(|&&byte| byte == MARKS[mark]).count() == 1;
                self.is_decimal[mark] |= is_alone && open_mark(field).is_none();
            }
            None => {
                let digits = field.iter().filter(|byte| byte.is_ascii_digit()).count();
                self.longest_whole = self.longest_whole.max(digits);
            }
        }
    }
}

fn place_of(byte: u8) -> Option<usize> {
    MARKS.iter().position(|&mark| mark == byte)
}

/// The mark of a number that could be read both ways.
fn open_mark(field: &[u8]) -> Option<usize> {
    let (before, [mark, group @ ..]) = field.split_last_chunk::<4>()?;
    let mark = place_of(*mark)?;
    let signs = ["-", "+", "−"].map(str::as_bytes);
    let lead = signs.iter().find_map(|sign| before.strip_prefix(*sign));
    let lead = lead.unwrap_or(before);
    let is_open = matches!(lead, [b'1'..=b'9', rest @ ..] if rest.len() < 3)
        && lead.iter().chain(group).all(u8::is_ascii_digit);
    is_open.then_some(mark)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mark_before_three_digits_is_read_as_its_table_shows() {
        for (table, last) in [
            ("0.5 1,234", 1_234.0),
            ("0,5 1,234", 1.234),
            ("0,5 -1.234", -1_234.0),
            ("0.125 1.234", 1.234),
            ("1,234.5 2,000", 2_000.0),
            ("0.5;7 1.0;1,234", 1_234.0),
            ("0.5;0,5 1.0;1,234", 1.234),
            ("0.5;512 1.0;512.125", 512.125),
            ("992 1.000", 1_000.0),
            ("992 1000 1.008", 1.008),
            ("1:02.5;812 1:03.5;1.024", 1_024.0),
            ("1 1.125", 1.125),
            ("0.5 1,2345", 1.2345),
        ] {
            let fields = |row: &str| row.split(';').map(Vec::from).collect();
            let rows: Vec<Vec<Vec<u8>>> = table.split(' ').map(fields).collect();
            let field = rows.last().unwrap().last().unwrap();
            let thousands = Thousands::of(&rows).pop().unwrap();
            assert_eq!(thousands.number(field), Some(last), "{table}");
        }
    }
}
