//! What a file says of itself, and what the user says of it.

use tonebrush_messages::{self as messages, Message};

use super::SignalError;
use super::columns::{Column, Role};
use crate::{Kind, Stream};

/// What the user says of a recording. It counts for more than what the file says.
#[derive(Clone, Copy, Debug, Default)]
pub struct Hints {
    /// What it is of.
    pub kind: Option<Kind>,
    /// Samples a second.
    pub rate: Option<f64>,
}

/// What a file says of itself.
#[derive(Clone, Default)]
pub(super) struct Description {
    /// The device, the app or the format that it is known to be from.
    pub maker: Option<&'static str>,
    pub columns: Vec<Column>,
    pub rate: Option<f64>,
    /// Whether its muscle channels are known to be no envelopes.
    pub is_raw: bool,
    /// The stream that the lines above its numbers name.
    pub title: Option<Stream>,
    /// The numbers of its first rows, where they help to make it out.
    pub first_rows: Vec<Vec<f64>>,
    /// The stream of each of those, if the rows name theirs.
    pub first_streams: Vec<Option<Stream>>,
    /// A column, and what it must hold for a row to count.
    pub only_rows_with: Option<(usize, Vec<u8>)>,
    /// Whether its columns may end in different rows.
    pub is_ragged: bool,
    /// What had to be guessed or left out to find all that.
    pub warnings: Vec<Message>,
}

impl Description {
    pub(super) fn find(&self, role: Role) -> Option<usize> {
        self.columns.iter().position(|column| column.role == role)
    }

    pub(super) fn first_values(&self, place: usize) -> impl Iterator<Item = f64> {
        let values = self.first_rows.iter().filter_map(move |row| row.get(place));
        values.copied().filter(|value| value.is_finite())
    }

    pub(super) fn places(&self, is_wanted: impl Fn(Role) -> bool) -> Vec<usize> {
        let has_numbers =
            |place| self.first_rows.is_empty() || self.first_values(place).count() > 0;
        (0..self.columns.len())
            .filter(|&place| is_wanted(self.columns[place].role) && has_numbers(place))
            .collect()
    }

    pub(super) fn holds(&self, stream: Stream) -> bool {
        let is_its = |role| matches!(role, Role::Value(own, _) if own == stream);
        // A lone `x` or `y` is as likely to be any value as an axis.
        let least = if stream == Stream::AccG && !self.is_raw {
            2
        } else {
            1
        };
        let is_posed = stream == Stream::AccG && self.turning() == Some(Stream::AngleDeg);
        self.places(is_its).len() >= least || self.first_streams.contains(&Some(stream)) || is_posed
    }

    /// Refuses a file that has only sensors which cannot be played by.
    pub(super) fn check_sensors(&self) -> Result<(), SignalError> {
        let has = |is_wanted: fn(Role) -> bool| !self.places(is_wanted).is_empty();
        let message = match self.turning() {
            Some(Stream::AngleDeg) => return Ok(()),
            _ if has(|it| matches!(it, Role::Value(stream, _) if stream != Stream::GyroDps)) => {
                return Ok(());
            }
            _ if has(|it| matches!(it, Role::Unknown | Role::Voltage)) => return Ok(()),
            _ if has(|it| matches!(it, Role::Value(..))) => messages::signal_is_gyroscope(),
            _ if has(|it| it == Role::Magnetic) => messages::signal_is_magnetometer(),
            _ => return Ok(()),
        };
        Err(SignalError::foreign(&message))
    }

    /// The columns that say how a sensor turns. Its own orientation is worth more than its gyroscope.
    pub(super) fn turning(&self) -> Option<Stream> {
        let has = |stream, axis| {
            !self
                .places(|role| role == Role::Value(stream, axis))
                .is_empty()
        };
        let spins = (0..3).all(|axis| has(Stream::GyroDps, axis));
        has(Stream::AngleDeg, 2)
            .then_some(Stream::AngleDeg)
            .or(spins.then_some(Stream::GyroDps))
    }
}
