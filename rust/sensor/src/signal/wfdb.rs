//! PhysioNet's WFDB records: a header of text (`.hea`) beside a file of packed samples (`.dat`).

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use tonebrush_messages::{self as messages, Message};

use super::SignalError;
use super::columns::Column;
use super::description::Description;
use super::lines::{Lines, text_of};
use super::timeline::{Row, RowKind, Rows};

/// What the format takes where a header is silent.
const USUAL_RATE: f64 = 250.0;
const USUAL_GAIN: f64 = 200.0;
const MAX_SIGNALS: usize = 256;

/// The storage formats: the number of each, and the bits in its samples.
const FORMATS: [(u16, u8); 7] = [
    (16, 16),
    (24, 24),
    (32, 32),
    (61, 16),
    (80, 8),
    (160, 16),
    (212, 12),
];

#[derive(Clone)]
pub(super) struct Record {
    data: PathBuf,
    format: u16,
    bits: u8,
    byte_offset: u64,
    signals: usize,
    /// How many frames there are, if the header says.
    frames: Option<usize>,
}

impl Record {
    /// The record that `path` is the header or the data of, if it is either.
    pub(super) fn find(path: &Path) -> Result<Option<(Self, Description)>, SignalError> {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        let beside = ["hea", "HEA"].map(|extension| path.with_extension(extension));
        match (
            extension.to_str(),
            beside.iter().find(|header| header.exists()),
        ) {
            (Some("hea"), _) => Self::read(path).map(Some),
            (Some("dat"), Some(header)) => Self::read(header).map(Some),
            (Some("dat"), None) if is_binary(path)? => {
                Err(SignalError::header(messages::signal_wfdb_needs_header()))
            }
            _ => Ok(None),
        }
    }

    fn read(header: &Path) -> Result<(Self, Description), SignalError> {
        let (mut reader, mut lines) = (Lines::new(Box::new(File::open(header)?))?, Vec::new());
        while lines.len() <= MAX_SIGNALS
            && let Some((_, line)) = reader.next()?
        {
            let words: Vec<String> = text_of(line).split_whitespace().map(Into::into).collect();
            if words.first().is_some_and(|first| !first.starts_with('#')) {
                lines.push(words);
            }
        }
        let [record, first, ..] = &lines[..] else {
            return Err(SignalError::header(messages::signal_wfdb_empty()));
        };
        if record[0].contains('/') {
            return Err(SignalError::header(messages::signal_wfdb_segments()));
        }

        // Signals that are stored in other files are left out.
        let signals = lines[1..].iter().take_while(|line| line[0] == first[0]);
        let storage = first.get(1).map_or("", String::as_str);
        let (format, byte_offset) = storage.split_once('+').unwrap_or((storage, "0"));
        let is_plain = signals.clone().all(|line| line.get(1) == first.get(1));
        let format = format.strip_suffix("x1").unwrap_or(format).parse().ok();
        let known = FORMATS
            .into_iter()
            .find(|&(number, _)| format == Some(number));
        let (format, bits) = known.filter(|_| is_plain).ok_or_else(|| {
            let numbers = FORMATS.map(|(number, _)| number);
            SignalError::header(messages::signal_wfdb_format(
                storage,
                format!("{numbers:?}"),
            ))
        })?;

        // Only its name counts, so that a header cannot point at a file elsewhere.
        let data = header.with_file_name(Path::new(&first[0]).file_name().unwrap_or_default());
        if !data.is_file() {
            return Err(SignalError::header(messages::signal_wfdb_needs_data(
                &first[0],
            )));
        }
        let description = Description {
            columns: signals.map(|line| column_of(line)).collect(),
            rate: Some(leading_number(record.get(2)).unwrap_or(USUAL_RATE)),
            is_raw: true,
            ..Description::default()
        };
        let record = Self {
            data,
            format,
            bits,
            byte_offset: byte_offset.parse().unwrap_or(0),
            signals: description.columns.len(),
            frames: record
                .get(3)
                .and_then(|count| count.parse().ok())
                .filter(|&count| count > 0),
        };
        Ok((record, description))
    }

    /// How many whole frames can be read.
    pub(super) fn frames(&self) -> io::Result<u64> {
        let stored = 8 * self.data.metadata()?.len().saturating_sub(self.byte_offset)
            / (u64::from(self.bits) * self.signals as u64);
        Ok(self
            .frames
            .map_or(stored, |promised| stored.min(promised as u64)))
    }

    pub(super) fn rows(&self) -> io::Result<impl Rows + use<>> {
        let mut file = File::open(&self.data)?;
        file.seek(SeekFrom::Start(self.byte_offset))?;
        Ok(Frames {
            file: BufReader::new(file),
            record: self.clone(),
            read: 0,
            spare_bits: None,
        })
    }
}

/// From `file format gain(baseline)/unit bits zero first checksum block description`.
fn column_of(line: &[String]) -> Column {
    let calibration = line.get(2).map_or("", String::as_str);
    let unit = calibration.split_once('/').map_or("mV", |(_, unit)| unit);
    let gain = leading_number(line.get(2)).filter(|&gain| gain != 0.0);
    let baseline = calibration
        .split(['(', ')'])
        .nth(1)
        .and_then(|text| text.parse().ok());

    let name = line.get(8..).unwrap_or_default().join(" ");
    let column = Column::named(&format!(
        "{} {unit}",
        if name == "I" { "lead" } else { &name }
    ));
    Column {
        name,
        scale: Some(column.scale.unwrap_or(1.0) / gain.unwrap_or(USUAL_GAIN)),
        zero: baseline.or(leading_number(line.get(4))).unwrap_or(0.0),
        ..column
    }
}

fn leading_number(word: Option<&String>) -> Option<f64> {
    word?.split(['/', '(']).next()?.parse().ok()
}

fn is_binary(path: &Path) -> io::Result<bool> {
    let mut reader = Lines::new(Box::new(File::open(path)?))?;
    let is_control = |byte: &u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    Ok(reader
        .next()?
        .is_some_and(|(_, line)| line.iter().any(is_control) || !line.is_ascii()))
}

struct Frames {
    file: BufReader<File>,
    record: Record,
    read: usize,
    /// Format 212 packs two samples into three bytes: these are the high bits of the second.
    spare_bits: Option<u8>,
}

impl Frames {
    /// The lowest value of each format marks a sample as missing.
    fn sample(&mut self) -> io::Result<f64> {
        let value = match (self.record.format, self.spare_bits.take()) {
            (16, _) => i16::from_le_bytes(self.bytes()?).into(),
            (61, _) => i16::from_be_bytes(self.bytes()?).into(),
            (160, _) => i32::from(u16::from_le_bytes(self.bytes()?)) - 32_768,
            (80, _) => i32::from(self.bytes::<1>()?[0]) - 128,
            (32, _) => i32::from_le_bytes(self.bytes()?),
            (24, _) => {
                let [low, middle, high] = self.bytes()?;
                i32::from_le_bytes([0, low, middle, high]) >> 8
            }
            (_, Some(high)) => twelve_bits(self.bytes::<1>()?[0], high),
            (_, None) => {
                let [low, shared] = self.bytes()?;
                self.spare_bits = Some(shared >> 4);
                twelve_bits(low, shared)
            }
        };
        Ok(if value == i32::MIN >> (32 - self.record.bits) {
            f64::NAN
        } else {
            value.into()
        })
    }

    fn bytes<const N: usize>(&mut self) -> io::Result<[u8; N]> {
        let mut bytes = [0; N];
        self.file.read_exact(&mut bytes)?;
        Ok(bytes)
    }
}

fn twelve_bits(low: u8, high: u8) -> i32 {
    (i16::from_le_bytes([low, high]) << 4 >> 4).into()
}

impl Rows for Frames {
    fn next_into(&mut self, row: &mut Row) -> io::Result<bool> {
        if self.record.frames == Some(self.read) {
            return Ok(false);
        }
        row.cells.clear();
        for _ in 0..self.record.signals {
            match self.sample() {
                Ok(value) => row.cells.push(value),
                Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => return Ok(false),
                Err(error) => return Err(error),
            }
        }
        self.read += 1;
        row.line = self.read;
        Ok(true)
    }

    fn row_kind(&self) -> RowKind {
        RowKind::Sample
    }

    fn warning(&self) -> Option<Message> {
        let frames = self.record.frames.filter(|&frames| frames > self.read)?;
        Some(messages::signal_ends_early(frames, self.read))
    }
}
