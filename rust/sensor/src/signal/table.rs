//! Recordings that are text: a row for each sample.

use std::io::{self, Read};
use std::path::Path;

use tonebrush_messages::{self as messages, Message};

use super::cells::Cells;
use super::columns::{Column, Role};
use super::description::Description;
use super::fields::{self, Delimiter};
use super::head::{self, Head};
use super::layout::Layout;
use super::lines::Lines;
use super::origin::Origin;
use super::timeline::{Row, Rows};
use super::words::Words;
use super::{SignalError, open_signals};
use crate::Stream;

/// The first bytes of a kind of file that may be mistaken for a recording, and the message for it.
type Signature = (&'static [u8], fn() -> Message);

const FOREIGN: [Signature; 6] = [
    (b"PK\x03\x04", messages::signal_is_zip),
    (b"\xD0\xCF\x11\xE0", messages::signal_is_spreadsheet),
    (b"\x1F\x8B", messages::signal_is_compressed),
    (b"\x89HDF", messages::signal_is_hdf5),
    (b"RIFF", messages::signal_is_sound),
    (b"MThd", messages::signal_is_midi),
];

pub(super) struct Table {
    origin: Origin,
    delimiter: Delimiter,
    first_line: usize,
    cells: Cells,
}

impl Table {
    pub(super) fn open(origin: Origin) -> Result<(Self, Description), SignalError> {
        let mut start = Vec::new();
        origin.open()?.take(4).read_to_end(&mut start)?;
        if let Some((_, message)) = FOREIGN.iter().find(|(mark, _)| start.starts_with(mark)) {
            return Err(SignalError::foreign(&message()));
        }

        let head = Head::read(Lines::new(origin.open()?)?)?.ok_or(SignalError::NoSamples)?;
        let description = describe(&head)?;
        let table = Self {
            origin,
            delimiter: head.delimiter,
            first_line: head.first_line,
            cells: head.cells,
        };
        Ok((table, description))
    }

    pub(super) fn path(&self) -> Option<&Path> {
        match &self.origin {
            Origin::File(path) => Some(path),
            Origin::Memory(_) => None,
        }
    }

    /// A table like this one, of `bytes` that begin in the middle of a line.
    pub(super) fn excerpt(&self, bytes: Vec<u8>) -> Self {
        Self {
            origin: Origin::Memory(bytes.into()),
            delimiter: self.delimiter,
            first_line: 2,
            cells: self.cells.clone(),
        }
    }

    pub(super) fn rows(&self, layout: &Layout) -> io::Result<impl Rows + use<>> {
        Ok(TableRows {
            lines: Lines::new(self.origin.open()?)?,
            delimiter: self.delimiter,
            first_line: self.first_line,
            stream_column: layout.stream_column,
            cells: self.cells.clone(),
            wanted: layout.wanted_columns(),
        })
    }
}

fn describe(head: &Head) -> Result<Description, SignalError> {
    let numbers = |row: &Vec<Vec<u8>>| {
        let numbers =
            (row.iter().enumerate()).map(|(place, field)| head.cells.number(place, field));
        numbers.map(|number| number.unwrap_or(f64::NAN)).collect()
    };
    let preamble = head.preamble.join("\n").to_lowercase();
    let mut description = Description {
        columns: head.cells.columns(&head.names)?,
        warning: head.warning.clone(),
        rate: stated_rate(&preamble),
        is_raw: false,
        title: Words::of(&preamble).stream(),
        first_rows: head.rows.iter().map(numbers).collect(),
        first_streams: Vec::new(),
    };

    if let Some((columns, rate)) = open_signals::describe(&head.preamble)? {
        (description.columns, description.rate) = (columns, Some(rate));
        (description.is_raw, description.title) = (true, None);
    } else if preamble.contains("openbci") {
        // A counter, then the channels in microvolts. Its times are those of arrival, in bursts.
        let channels = number_after(&preamble, "number of channels").unwrap_or(4.0);
        let channel = Column {
            scale: Some(1e-3),
            ..Column::new(Role::Voltage)
        };
        description.columns = vec![channel; 1 + channels.clamp(1.0, 16.0) as usize];
        description.columns[0] = Column::new(Role::Other);
        (description.is_raw, description.title) = (true, None);
    } else if preamble.contains("seconds_elapsed") {
        // Sensor Logger names no unit.
        let in_metres = Column::named("x (m/s^2)").scale;
        for column in &mut description.columns {
            if matches!(column.role, Role::Value(Stream::AccG, _)) {
                column.scale = column.scale.or(in_metres);
            } else if matches!(
                column.role,
                Role::Value(Stream::GyroDps | Stream::AngleDeg, _)
            ) {
                column.scale = column.scale.or(Column::named("yaw (rad)").scale);
            }
        }
    }

    if let Some(place) = description.find(Role::StreamName) {
        let stream_of = |row: &Vec<Vec<u8>>| stream_named(row.get(place)?);
        description.first_streams = head.rows.iter().map(stream_of).collect();
    }
    Ok(description)
}

/// From a line such as `Sample Rate = 250 Hz`, or PhysioNet's `sample interval` with `0.004 sec` below it.
fn stated_rate(preamble: &str) -> Option<f64> {
    let labels = [
        "sample rate",
        "sampling rate",
        "sampling frequency",
        "sample_rate",
        "samplerate",
        "fs=",
        "fs =",
        "fs:",
    ];
    let interval = preamble
        .split_once("sample interval")
        .and_then(|(_, rest)| {
            let units = rest.lines().nth(1).filter(|line| line.contains("sec"))?;
            number_after(units, "")
        });
    let rate = labels.iter().find_map(|label| {
        let in_kilohertz = preamble
            .lines()
            .any(|line| line.contains(label) && line.contains("khz"));
        Some(number_after(preamble, label)? * if in_kilohertz { 1_000.0 } else { 1.0 })
    });
    rate.or(interval.map(f64::recip))
}

/// The first number that follows `label` on its line.
fn number_after(text: &str, label: &str) -> Option<f64> {
    let rest = text.split_once(label)?.1.lines().next()?;
    let mut runs = rest.split(|c: char| !c.is_ascii_digit() && c != '.' && c != ',');
    runs.find_map(|run| fields::number(run.trim_matches(',').as_bytes()))
}

fn stream_named(name: &[u8]) -> Option<Stream> {
    let is_named = |stream: &Stream| name.eq_ignore_ascii_case(stream.name().as_bytes());
    Stream::ALL.into_iter().find(is_named)
}

struct TableRows {
    lines: Lines,
    delimiter: Delimiter,
    first_line: usize,
    stream_column: Option<usize>,
    cells: Cells,
    /// For each column, whether it is worth reading.
    wanted: Vec<bool>,
}

impl Rows for TableRows {
    fn next_into(&mut self, row: &mut Row) -> io::Result<bool> {
        while let Some((number, line)) = self.lines.next()? {
            if number < self.first_line || head::is_blank(line) || head::is_comment(line) {
                continue;
            }
            (row.line, row.stream) = (number, None);
            row.cells.clear();
            fields::each(line, self.delimiter, |place, field| {
                if self.stream_column == Some(place) {
                    row.stream = stream_named(field);
                }
                if self.wanted.get(place) == Some(&true) && !field.is_empty() {
                    row.cells.resize(place, f64::NAN);
                    let is_left_out = field.eq_ignore_ascii_case(b"nan");
                    let otherwise = if is_left_out { f64::NAN } else { f64::INFINITY };
                    let number = self.cells.number(place, field);
                    row.cells.push(number.unwrap_or(otherwise));
                }
            });
            return Ok(true);
        }
        Ok(false)
    }
}
