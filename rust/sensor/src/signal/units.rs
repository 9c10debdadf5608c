//! Units that stand in the cells of a column, as in `0.12 mV`. They count as part of its name.

use super::columns::{Column, Role, Unit};
use super::lines::text_of;
use super::thousands::Thousands;
use super::{SignalError, fields};

/// For each column, what usually follows its numbers, if anything does.
#[derive(Clone)]
pub(super) struct CellUnits(Vec<Option<Vec<u8>>>);

impl CellUnits {
    /// From some `rows` that have no header among them.
    pub(super) fn of(rows: &[Vec<Vec<u8>>]) -> Self {
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        let of_column = |place: usize| {
            let units = rows.iter().filter_map(|row| unit_in(row.get(place)?));
            let mut units = Vec::from_iter(units);
            units.sort_unstable();
            let usual = units.chunk_by(|a, b| a == b).max_by_key(|run| run.len())?[0];
            let alike = units.iter().filter(|unit| factor(unit, usual).is_some());
            (2 * alike.count() > rows.len()).then(|| usual.to_vec())
        };
        Self((0..width).map(of_column).collect())
    }

    /// A field of the column at `place` without its unit, and what brings that to the column's usual unit.
    fn bare<'a>(&self, place: usize, field: &'a [u8]) -> (&'a [u8], f64) {
        let Some(Some(usual)) = self.0.get(place) else {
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
    pub(super) fn number(&self, place: usize, field: &[u8], thousands: Thousands) -> Option<f64> {
        let (bare, factor) = self.bare(place, field);
        Some(thousands.number(bare)? * factor)
    }

    /// What the columns that have these `names` hold.
    pub(super) fn columns(&self, names: &[String]) -> Result<Vec<Column>, SignalError> {
        let column = |(place, name): (usize, &String)| {
            let Some(Some(unit)) = self.0.get(place) else {
                return Ok(Column::named(name));
            };
            let text = text_of(unit);
            let column = Column::named(&format!("{name} {text}"));
            match (column.role, Unit::named(&text)) {
                (Role::Unknown, Some(Unit::Time(_))) if place == 0 => {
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
        let begins_as_one = |c: char| c.is_alphabetic() || "%°".contains(c);
        let is_split_here = field[end - 1].is_ascii_digit()
            && !unit.iter().any(|byte| fields::DELIMITERS.contains(byte))
            && text_of(unit).trim_start().starts_with(begins_as_one)
            && fields::number(number).is_some();
        is_split_here.then_some(unit)
    })
}

/// How many of `usual` there are in one `unit`, if the two measure the same.
fn factor(unit: &[u8], usual: &[u8]) -> Option<f64> {
    if unit == usual {
        return Some(1.0);
    }
    Unit::named(&text_of(unit))?.in_terms_of(Unit::named(&text_of(usual))?)
}
