//! How each column's cells spell their numbers: with a unit, as in `0.12 mV`, which counts as part of its name, or in thousands.

use super::columns::{Column, Role};
use super::lines::text_of;
use super::thousands::Thousands;
use super::unit::{Quantity, Unit, unwrapped};
use super::{SignalError, fields};

#[derive(Clone)]
pub(super) struct Cells(Vec<ColumnFormat>);

#[derive(Clone, Default)]
struct ColumnFormat {
    /// What usually follows the numbers, if anything does.
    unit: Option<Vec<u8>>,
    thousands: Thousands,
}

impl Cells {
    /// From some `rows` that have no header among them.
    pub(super) fn with_units_of(rows: &[Vec<Vec<u8>>]) -> Self {
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        let unit_of = |place: usize| {
            let units = rows.iter().filter_map(|row| unit_in(row.get(place)?));
            let mut units = Vec::from_iter(units);
            units.sort_unstable();
            let usual = units.chunk_by(|a, b| a == b).max_by_key(|run| run.len())?[0];
            let alike = units.iter().filter(|unit| factor(unit, usual).is_some());
            (2 * alike.count() > rows.len()).then(|| usual.to_vec())
        };
        let spelling = |place| ColumnFormat {
            unit: unit_of(place),
            thousands: Thousands::default(),
        };
        Self((0..width).map(spelling).collect())
    }

    /// The same, with the marks of thousands that the first `rows` show.
    pub(super) fn with_thousands_of(mut self, rows: &[Vec<Vec<u8>>]) -> Self {
        let bare = Vec::from_iter(rows.iter().map(|row| self.bare_row(row)));
        let marks = Thousands::of(&bare);
        self.0.resize(marks.len(), ColumnFormat::default());
        for (spelling, thousands) in self.0.iter_mut().zip(marks) {
            spelling.thousands = thousands;
        }
        self
    }

    fn usual_unit(&self, place: usize) -> Option<&[u8]> {
        self.0.get(place)?.unit.as_deref()
    }

    /// A field of the column at `place` without its unit, and what brings that to the column's usual unit.
    fn bare<'a>(&self, place: usize, field: &'a [u8]) -> (&'a [u8], f64) {
        let Some(usual) = self.usual_unit(place) else {
            return (field, 1.0);
        };
        let before = |unit: &[u8]| Some(field.strip_suffix(unit)?.trim_ascii_end());
        let as_usual = before(usual).filter(|it| it.last().is_some_and(u8::is_ascii_digit));
        let converted = || {
            let unit = unit_in(field)?;
            before(unit).zip(factor(unit, usual))
        };
        as_usual
            .zip(Some(1.0))
            .or_else(converted)
            .unwrap_or((field, 1.0))
    }

    /// `row` without its units.
    pub(super) fn bare_row(&self, row: &[Vec<u8>]) -> Vec<Vec<u8>> {
        let fields = row.iter().enumerate();
        fields
            .map(|(place, field)| self.bare(place, field).0.to_vec())
            .collect()
    }

    /// The number in a field of the column at `place`, in that column's usual unit.
    pub(super) fn number(&self, place: usize, field: &[u8]) -> Option<f64> {
        let (bare, factor) = self.bare(place, field);
        let thousands = self.0.get(place).map(|spelling| spelling.thousands);
        Some(thousands.unwrap_or_default().number(bare)? * factor)
    }

    /// What the columns that have these `names` hold.
    pub(super) fn columns(&self, names: &[String]) -> Result<Vec<Column>, SignalError> {
        let column = |(place, name): (usize, &String)| {
            let Some(unit) = self.usual_unit(place) else {
                return Ok(Column::named(name));
            };
            let text = text_of(unit);
            let column = Column::named(&format!("{name} {text}"));
            match (column.role, Unit::named(&text).map(|unit| unit.quantity)) {
                (Role::Unknown, Some(Quantity::Time)) if place == 0 => {
                    Ok(Column::named(&format!("time {text}")))
                }
                (Role::Time | Role::Value(..) | Role::Voltage, None) => {
                    Err(SignalError::UnknownUnit {
                        column: place + 1,
                        unit: text.trim().into(),
                    })
                }
                _ => Ok(column),
            }
        };
        names.iter().enumerate().map(column).collect()
    }
}

/// What follows the number of a field, if that may be a unit.
pub(super) fn unit_in(field: &[u8]) -> Option<&[u8]> {
    /// Longer than any unit that is known.
    const MOST_BYTES: usize = 20;
    if fields::number(field).is_some() {
        return None;
    }
    let nearest = field.len().saturating_sub(MOST_BYTES).max(1);
    (nearest..field.len()).rev().find_map(|end| {
        let (number, unit) = (&field[..end], field[end..].trim_ascii_start());
        let is_split_here = field[end - 1].is_ascii_digit()
            && may_be_unit(unit)
            && !ends_in_a_lone_one(number, unit)
            && fields::number(number).is_some();
        is_split_here.then_some(unit)
    })
}

fn may_be_unit(bytes: &[u8]) -> bool {
    let text = text_of(bytes);
    let begins_as_one = |c: char| c.is_alphabetic() || "%°".contains(c);
    let is_one_field = !(bytes.iter()).any(|byte| *byte == b' ' || fields::MARKS.contains(byte));
    let is_a_rate = || text.contains('/') && Unit::named(&text).is_some();
    is_one_field && (unwrapped(&text).starts_with(begins_as_one) || is_a_rate())
}

/// The 1 of `1/min` belongs to the `unit`, and not to the `number`.
fn ends_in_a_lone_one(number: &[u8], unit: &[u8]) -> bool {
    let goes_on = |byte: &u8| byte.is_ascii_digit() || b".,".contains(byte);
    let before = number.strip_suffix(b"1");
    unit.starts_with(b"/") && before.is_some_and(|before| !before.last().is_some_and(goes_on))
}

/// How many of `usual` there are in one `unit`, if the two measure the same.
fn factor(unit: &[u8], usual: &[u8]) -> Option<f64> {
    if unit == usual {
        return Some(1.0);
    }
    Unit::named(&text_of(unit))?.in_terms_of(Unit::named(&text_of(usual))?)
}
