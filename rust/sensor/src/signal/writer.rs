//! Writes a source's samples as a table that spreadsheets open and that [`super::Signal`] reads back.

use std::io::{self, Write};

use crate::{MAX_VALUES, Sample};

/// A recording being written: a row of `time_s,stream,value_1,…` for each sample.
pub struct Writer<W: Write> {
    out: W,
}

impl<W: Write> Writer<W> {
    /// Writes the header. `source` says what the recording is of.
    pub fn new(mut out: W, source: &str) -> io::Result<Self> {
        // A strap's name is its owner's text, and must not break the line or start a cell.
        let source = source.replace(|c: char| c.is_control() || ",;\"".contains(c), " ");
        write!(out, "# Tonebrush signal: {source}\ntime_s,stream")?;
        for number in 1..=MAX_VALUES {
            write!(out, ",value_{number}")?;
        }
        writeln!(out)?;
        Ok(Self { out })
    }

    /// Adds a sample. Its numbers keep about seven digits, more than any strap has.
    pub fn write(&mut self, sample: &Sample) -> io::Result<()> {
        write!(self.out, "{:.6},{}", sample.time, sample.stream.name())?;
        for &value in &sample.values {
            write!(self.out, ",{}", value as f32)?;
        }
        writeln!(self.out)
    }

    /// What it writes to, so that this can be flushed or drained between samples.
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.out
    }

    /// Gives back what was written to.
    pub fn finish(mut self) -> io::Result<W> {
        self.out.flush()?;
        Ok(self.out)
    }
}
