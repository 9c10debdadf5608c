//! Recordings that are text: a row for each sample.

use std::io::{self, Read};
use std::path::Path;

use tonebrush_messages::{self as messages, Message};

use super::cells::Cells;
use super::columns::Role;
use super::description::Description;
use super::fields::{self, Delimiter};
use super::head::{self, Head};
use super::layout::Layout;
use super::lines::Lines;
use super::makers::Maker;
use super::origin::Origin;
use super::timeline::{Row, Rows};
use super::words::Words;
use super::{SignalError, stated};
use crate::Stream;

/// The first bytes of a kind of file that may be mistaken for a recording, and the message for it.
type Signature = (&'static [u8], fn() -> Message);

const FOREIGN: [Signature; 10] = [
    (b"MATLAB", messages::signal_is_matlab),
    (b"%PDF", messages::signal_is_document),
    (b"<?xml", messages::signal_is_xml),
    (b"SQLite", messages::signal_is_database),
    (b"PK\x03\x04", messages::signal_is_zip),
    (b"\xD0\xCF\x11\xE0", messages::signal_is_spreadsheet),
    (b"\x1F\x8B", messages::signal_is_compressed),
    (b"\x89HDF", messages::signal_is_hdf5),
    (b"RIFF", messages::signal_is_sound),
    (b"MThd", messages::signal_is_midi),
];

pub(super) struct Table {
    origin: Origin,
    dialect: Dialect,
}

/// How its rows are written.
#[derive(Clone)]
struct Dialect {
    maker: Option<&'static Maker>,
    delimiter: Delimiter,
    first_line: usize,
    cells: Cells,
    only_rows_with: Option<(usize, Vec<u8>)>,
    is_ragged: bool,
}

impl Table {
    /// `name` is the file's.
    pub(super) fn open(origin: Origin, name: &str) -> Result<(Self, Description), SignalError> {
        let mut start = Vec::new();
        origin.open()?.take(12).read_to_end(&mut start)?;
        if let Some((_, message)) = FOREIGN.iter().find(|(mark, _)| start.starts_with(mark)) {
            return Err(SignalError::foreign(&message()));
        }
        if start.ends_with(b".FIT") {
            return Err(SignalError::foreign(&messages::signal_is_fit()));
        }

        let head = Head::read(Lines::new(origin.open()?)?)?.ok_or(SignalError::NoSamples)?;
        let description = describe(&head, name)?;
        let dialect = Dialect {
            maker: head.maker,
            delimiter: head.delimiter,
            first_line: head.first_line,
            cells: head.cells,
            only_rows_with: description.only_rows_with.clone(),
            is_ragged: description.is_ragged,
        };
        Ok((Self { origin, dialect }, description))
    }

    pub(super) fn path(&self) -> Option<&Path> {
        match &self.origin {
            Origin::File(path) => Some(path),
            Origin::Memory(_) | Origin::Packed(_) => None,
        }
    }

    /// A table like this one, of `bytes` that begin in the middle of a line.
    pub(super) fn excerpt(&self, bytes: Vec<u8>) -> Self {
        Self {
            origin: Origin::Memory(bytes.into()),
            dialect: Dialect {
                first_line: 2,
                ..self.dialect.clone()
            },
        }
    }

    pub(super) fn rows(&self, layout: &Layout) -> io::Result<impl Rows + use<>> {
        Ok(TableRows {
            lines: Lines::new(self.origin.open()?)?,
            dialect: self.dialect.clone(),
            rewritten: Vec::new(),
            rows_left: layout.rows.unwrap_or(usize::MAX),
            stream_column: layout.stream_column,
            wanted: layout.wanted_columns(),
        })
    }
}

/// `name` is the file's.
fn describe(head: &Head, name: &str) -> Result<Description, SignalError> {
    let numbers = |row: &Vec<Vec<u8>>| {
        let numbers =
            (row.iter().enumerate()).map(|(place, field)| head.cells.number(place, field));
        numbers.map(|number| number.unwrap_or(f64::NAN)).collect()
    };
    let heading = head.heading();
    let mut description = Description {
        maker: head.maker.map(|maker| maker.name),
        columns: head.cells.columns(&head.names)?,
        warnings: Vec::from_iter(head.warning.clone()),
        rate: stated::rate(&heading),
        title: Words::of(&heading).stream(),
        first_rows: head.rows.iter().map(numbers).collect(),
        ..Description::default()
    };
    description
        .columns
        .iter_mut()
        .for_each(|it| it.follow_file_name(name));
    if let Some(maker) = head.maker {
        (maker.correct)(head, &mut description)?;
    }

    if let Some(place) = description.find(Role::StreamName) {
        let stream_of = |row: &Vec<Vec<u8>>| stream_named(row.get(place)?);
        description.first_streams = head.rows.iter().map(stream_of).collect();
    }
    Ok(description)
}

fn stream_named(name: &[u8]) -> Option<Stream> {
    let is_named = |stream: &Stream| name.eq_ignore_ascii_case(stream.name().as_bytes());
    Stream::ALL.into_iter().find(is_named)
}

struct TableRows {
    lines: Lines,
    dialect: Dialect,
    rewritten: Vec<u8>,
    rows_left: usize,
    stream_column: Option<usize>,
    /// For each column, whether it is worth reading.
    wanted: Vec<bool>,
}

impl Rows for TableRows {
    fn next_into(&mut self, row: &mut Row) -> io::Result<bool> {
        let dialect = &self.dialect;
        while self.rows_left > 0
            && let Some((number, mut line)) = self.lines.next()?
        {
            if number < dialect.first_line || head::is_blank(line) || head::is_comment(line) {
                continue;
            }
            if let Some(as_row) = dialect.maker.and_then(|maker| maker.as_row) {
                self.rewritten.clear();
                as_row(line, &mut self.rewritten);
                line = &self.rewritten;
            }

            let mut is_wanted = true;
            (row.line, row.stream) = (number, None);
            row.cells.clear();
            fields::each(line, dialect.delimiter, |place, field| {
                if self.stream_column == Some(place) {
                    row.stream = stream_named(field);
                }
                if let Some((_, text)) = dialect.only_rows_with.as_ref().filter(|it| it.0 == place)
                {
                    is_wanted = field == text;
                }
                if self.wanted.get(place) == Some(&true) && !field.is_empty() {
                    row.cells.resize(place, f64::NAN);
                    let is_left_out = field.eq_ignore_ascii_case(b"nan");
                    let otherwise = if is_left_out { f64::NAN } else { f64::INFINITY };
                    let number = dialect.cells.number(place, field);
                    row.cells.push(number.unwrap_or(otherwise));
                }
            });
            if is_wanted && !(dialect.is_ragged && row.cells.is_empty()) {
                self.rows_left -= 1;
                return Ok(true);
            }
        }
        Ok(false)
    }
}
