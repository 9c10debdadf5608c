//! Numbers as a microcontroller prints them: a line for each sample, and perhaps `name:` before each.

use super::Garbled;
use crate::{Sample, Stream, Values};

const LONGEST_LINE: usize = 256;

/// Reads one line, or one notification of a MyoWare shield.
pub fn numbers(line: &[u8]) -> Result<Values, Garbled> {
    let text = str::from_utf8(line).map_err(|_| Garbled)?;
    let fields = text
        .split([',', ';', ' ', '\t', '\r', '\n', '\0'])
        .filter_map(|field| field.rsplit([':', '=']).next())
        .filter(|field| !field.is_empty());
    let values: Vec<f64> = fields
        .map(|field| field.parse().map_err(|_| Garbled))
        .collect::<Result<_, _>>()?;

    let sample = Sample::new(0.0, Stream::Level, values);
    sample.is_sound().then_some(sample.values).ok_or(Garbled)
}

/// Finds the lines in a stream of notifications, which may end anywhere.
#[derive(Debug, Default)]
pub struct Decoder {
    line: Vec<u8>,
    /// False until the first line end: what comes before it may be the tail of a line.
    is_in_step: bool,
    /// How many numbers the lines have, and how many the last one had.
    width: Option<usize>,
    last_width: usize,
}

impl Decoder {
    /// Returns the samples that `bytes` complete, and how many lines were unreadable.
    pub fn push(&mut self, bytes: &[u8]) -> (Vec<Values>, u32) {
        let (mut samples, mut dropped) = (Vec::new(), 0);
        for &byte in bytes {
            if byte == b'\n' || byte == b'\r' {
                if self.is_in_step && !self.line.is_empty() {
                    match self.read_line() {
                        Ok(values) => samples.push(values),
                        Err(Garbled) => dropped += 1,
                    }
                }
                self.line.clear();
                self.is_in_step = true;
            } else if byte != 0 && self.line.len() <= LONGEST_LINE {
                self.line.push(byte);
            }
        }
        (samples, dropped)
    }

    fn read_line(&mut self) -> Result<Values, Garbled> {
        if self.line.len() > LONGEST_LINE {
            return Err(Garbled);
        }
        let values = numbers(&self.line)?;

        // A lost notification joins the halves of two lines. A new width counts once it is repeated.
        let width = values.len();
        if std::mem::replace(&mut self.last_width, width) == width || self.width.is_none() {
            self.width = Some(width);
        }
        (self.width == Some(width)).then_some(values).ok_or(Garbled)
    }
}
