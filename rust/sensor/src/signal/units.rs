//! Units that stand in every cell of a column, as in `0.12 mV`. They count as part of its name.

use super::columns::Words;
use super::lines::text_of;
use super::{SignalError, fields};

/// For each column, what follows its numbers. Empty where nothing does.
#[derive(Clone)]
pub(super) struct CellUnits(Vec<Vec<u8>>);

impl CellUnits {
    /// From some `rows` that have no header among them.
    pub(super) fn of(rows: &[Vec<Vec<u8>>]) -> Result<Self, SignalError> {
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        let of_column = |place: usize| {
            let units = Vec::from_iter(rows.iter().filter_map(|row| unit_in(row.get(place)?)));
            if 2 * units.len() <= rows.len() {
                return Ok(Vec::new());
            }
            match units.iter().find(|&&unit| unit != units[0]) {
                None => Ok(units[0].to_vec()),
                Some(other) => Err(SignalError::MixedUnits {
                    column: place + 1,
                    units: [units[0], other].map(text_of),
                }),
            }
        };
        (0..width)
            .map(of_column)
            .collect::<Result<_, _>>()
            .map(Self)
    }

    /// `field` without the unit of the column at `place`.
    pub(super) fn bare<'a>(&self, place: usize, field: &'a [u8]) -> &'a [u8] {
        let unit = self.0.get(place).filter(|unit| !unit.is_empty());
        let bare = unit.and_then(|unit| field.strip_suffix(unit.as_slice()));
        bare.map_or(field, <[u8]>::trim_ascii_end)
    }

    /// Adds each column's unit to its name.
    pub(super) fn add_to(&self, names: &mut [String]) {
        for (name, unit) in names.iter_mut().zip(&self.0) {
            *name = format!("{name} {}", text_of(unit)).trim().into();
        }
    }
}

/// The unit of a field that is a number and a unit.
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
            && !unit.iter().any(|byte| fields::DELIMITERS.contains(byte))
            && Words::of(&text_of(unit)).begin_with_a_unit()
            && fields::number(number).is_some();
        is_split_here.then_some(unit)
    })
}
