//! The lines of a text file in any common encoding and with any line ends, one at a time.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{GBK, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// The rest of a longer line is left out. The longest real ones are headers, of a few thousand bytes.
const LONGEST_LINE: usize = 1 << 18;

pub(super) struct Lines {
    reader: BufReader<Box<dyn Read + Send>>,
    line: Vec<u8>,
    number: usize,
    /// Whether the last line ended in a carriage return, to which a line feed may still belong.
    follows_return: bool,
}

impl Lines {
    /// UTF-16 becomes UTF-8. All else passes as it is, since numbers look alike in every code page.
    pub(super) fn new(mut file: Box<dyn Read + Send>) -> io::Result<Self> {
        let mut start = Vec::new();
        file.by_ref().take(4).read_to_end(&mut start)?;
        let unmarked = match start[..] {
            [1..=127, 0, _, 0] => Some(UTF_16LE),
            [0, 1..=127, 0, _] => Some(UTF_16BE),
            _ => None,
        };
        let decoded = DecodeReaderBytesBuilder::new()
            .encoding(unmarked)
            .utf8_passthru(true)
            .strip_bom(true)
            .build(Cursor::new(start).chain(file));
        Ok(Self {
            reader: BufReader::with_capacity(1 << 16, Box::new(decoded)),
            line: Vec::new(),
            number: 0,
            follows_return: false,
        })
    }

    /// The next line's number, counted from 1, and its bytes.
    pub(super) fn next(&mut self) -> io::Result<Option<(usize, &[u8])>> {
        self.line.clear();
        loop {
            let buffer = self.reader.fill_buf()?;
            if buffer.is_empty() && self.line.is_empty() {
                return Ok(None);
            }
            if std::mem::take(&mut self.follows_return) && buffer.first() == Some(&b'\n') {
                self.reader.consume(1);
                continue;
            }

            let end = memchr::memchr2(b'\n', b'\r', buffer);
            let length = end.unwrap_or(buffer.len());
            let room = LONGEST_LINE - self.line.len();
            self.line.extend_from_slice(&buffer[..length.min(room)]);
            self.follows_return = end.is_some_and(|end| buffer[end] == b'\r');
            let is_whole = end.is_some() || buffer.is_empty();
            self.reader.consume(length + usize::from(end.is_some()));
            if is_whole {
                self.number += 1;
                return Ok(Some((self.number, &self.line)));
            }
        }
    }
}

/// `bytes` as UTF-8 or, failing that, in the Western code page, which has the `µ` and `²` of units.
/// The Chinese one is taken if it spells the word for speed, as the names of a motion sensor's columns do.
pub(super) fn text_of(bytes: &[u8]) -> String {
    String::from_utf8(bytes.to_vec()).unwrap_or_else(|_| {
        let is_chinese = memchr::memmem::find(bytes, b"\xcb\xd9\xb6\xc8").is_some();
        let encoding = if is_chinese { GBK } else { WINDOWS_1252 };
        encoding.decode(bytes).0.into_owned()
    })
}
