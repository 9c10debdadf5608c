//! Reads the edit list of an MP4 file, which says what of its sound is to be heard. Symphonia passes over it.
//!
//! Encoders hide their delay in this way, and a phone that trims a recording may only shorten the list.

use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;

/// No more boxes are looked at in one, and no more edits are followed.
const MOST_BOXES: usize = 1_024;
const MOST_EDITS: u64 = 1_024;

/// The frames at `rate` that the track with this `id` plays, in order. There are none if it has no list that can be followed.
pub(super) fn spans(file: impl Read + Seek, id: u32, rate: u32) -> Vec<Range<u64>> {
    let spans = Boxes(file).spans(id, rate).unwrap_or_default();
    let only_goes_forward = spans.windows(2).all(|it| it[0].end <= it[1].start);
    if only_goes_forward { spans } else { Vec::new() }
}

/// The frames that Apple's tag `iTunSMPB` leaves. Its second number is the delay, and its fourth the length.
pub(super) fn span_in_tag(value: &str) -> Option<Range<u64>> {
    let number = |place| u64::from_str_radix(value.split_whitespace().nth(place)?, 16).ok();
    let (delay, length) = (number(1)?, number(3).filter(|&it| it > 0)?);
    Some(delay..delay.checked_add(length)?)
}

struct Boxes<R>(R);

impl<R: Read + Seek> Boxes<R> {
    fn spans(&mut self, id: u32, rate: u32) -> io::Result<Vec<Range<u64>>> {
        let file = 0..self.0.seek(SeekFrom::End(0))?;
        let movie = self.find(&file, &[b"moov"])?;
        let movie_scale = self.number_after_dates(&movie, &[b"mvhd"])?;
        for track in self.children(&movie, b"trak")? {
            if self.number_after_dates(&track, &[b"tkhd"])? != u64::from(id) {
                continue;
            }
            let media_scale = self.number_after_dates(&track, &[b"mdia", b"mdhd"])?;
            let frames = |time: u64, scale: u64| {
                (time as f64 * f64::from(rate) / scale as f64).round() as u64
            };

            let width = self.enter_full_box(&track, &[b"edts", b"elst"])?;
            let mut spans = Vec::new();
            for _ in 0..self.number(4)?.min(MOST_EDITS) {
                let [length, start, _speed] =
                    [self.number(width)?, self.number(width)?, self.number(4)?];
                // An edit that starts at -1 is only a pause, and one without a length goes on to the end.
                if start >> (8 * width - 1) == 0 {
                    let start = frames(start, media_scale);
                    let length = if length == 0 {
                        u64::MAX
                    } else {
                        frames(length, movie_scale)
                    };
                    spans.push(start..start.saturating_add(length));
                }
            }
            return Ok(spans);
        }
        Ok(Vec::new())
    }

    /// A header has its scale of time, or a track's its id, after two dates.
    fn number_after_dates(&mut self, within: &Range<u64>, path: &[&[u8; 4]]) -> io::Result<u64> {
        let width = self.enter_full_box(within, path)?;
        self.0.seek_relative(2 * width as i64)?;
        self.number(4)
    }

    /// Goes to just after the version and the flags of a box. Returns how many bytes a time has in that version.
    fn enter_full_box(&mut self, within: &Range<u64>, path: &[&[u8; 4]]) -> io::Result<usize> {
        let start = self.find(within, path)?.start;
        self.0.seek(SeekFrom::Start(start))?;
        Ok(if self.number(4)? >> 24 == 1 { 8 } else { 4 })
    }

    fn find(&mut self, within: &Range<u64>, path: &[&[u8; 4]]) -> io::Result<Range<u64>> {
        path.iter().try_fold(within.clone(), |outer, kind| {
            let first = self.children(&outer, kind)?.into_iter().next();
            first.ok_or(io::ErrorKind::NotFound.into())
        })
    }

    /// Where the contents are of each box of this `kind`.
    fn children(&mut self, within: &Range<u64>, kind: &[u8; 4]) -> io::Result<Vec<Range<u64>>> {
        let (mut found, mut start) = (Vec::new(), within.start);
        for _ in 0..MOST_BOXES {
            if within.end.saturating_sub(start) < 8 {
                break;
            }
            self.0.seek(SeekFrom::Start(start))?;
            let (size, own_kind) = (self.number(4)?, self.number(4)?);
            let (size, header) = match size {
                0 => (within.end - start, 8),
                1 => (self.number(8)?, 16),
                _ => (size, 8),
            };
            let end = start.saturating_add(size.max(header)).min(within.end);
            found.extend(
                (own_kind == u64::from(u32::from_be_bytes(*kind))).then_some(start + header..end),
            );
            start = end;
        }
        Ok(found)
    }

    fn number(&mut self, width: usize) -> io::Result<u64> {
        let mut bytes = [0; 8];
        self.0.read_exact(&mut bytes[8 - width..])?;
        Ok(u64::from_be_bytes(bytes))
    }
}
