//! Refuses a recording that is plainly too long, without reading it through. A close call is left to the reading.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;

use super::error::SignalError;
use super::format::Format;
use super::layout::Layout;
use super::table::Table;
use super::timeline::Timeline;

/// The longest recording: a day.
pub const MAX_SECONDS: f64 = 24.0 * 3_600.0;
const EXCERPTS: u64 = 64;
const EXCERPT_BYTES: u64 = 1 << 15;
/// Reading a smaller file takes no longer than sampling it.
const SMALL_BYTES: u64 = EXCERPTS * EXCERPT_BYTES;
/// Rows differ in length, so an estimate may be this much too high.
const MARGIN: f64 = 1.01;

pub(super) fn check(format: &Format, layout: &Layout) -> Result<(), SignalError> {
    let seconds = match format {
        Format::Wfdb(record) => record.frames()? as f64 / layout.rough_rate,
        Format::Edf(edf) => edf.seconds(),
        Format::Table(table) => table
            .path()
            .map_or(Ok(0.0), |path| estimate(path, table, layout))?,
    };
    (seconds <= MARGIN * MAX_SECONDS)
        .then_some(())
        .ok_or(SignalError::TooLong)
}

/// Finds the seconds in a byte at places all along the file. Between two the lesser counts, so it errs on the short side.
fn estimate(path: &Path, table: &Table, layout: &Layout) -> io::Result<f64> {
    let mut file = File::open(path)?;
    let size = file.metadata()?.len();
    if size <= SMALL_BYTES {
        return Ok(0.0);
    }
    // An even place is between two characters of UTF-16 too.
    let stride = (size - EXCERPT_BYTES) / EXCERPTS / 2 * 2;

    let mut paces = Vec::new();
    for excerpt in 0..=EXCERPTS {
        let mut bytes = Vec::new();
        file.seek(SeekFrom::Start(excerpt * stride))?;
        file.by_ref().take(EXCERPT_BYTES).read_to_end(&mut bytes)?;
        let mut timeline = Timeline::new(Box::new(table.excerpt(bytes).rows(layout)?), layout);
        while timeline.next()?.is_some() {}
        paces.push(timeline.seconds_without_gaps() / EXCERPT_BYTES as f64);
    }
    Ok(paces
        .windows(2)
        .map(|ends| ends[0].min(ends[1]) * stride as f64)
        .sum())
}
