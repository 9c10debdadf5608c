//! Reads and writes scores. A file's kind is told from its content, never from its name.

mod abc;
pub(crate) mod archive;
mod bundle;
mod changes;
mod error;
mod json;
mod limits;
mod marks;
mod midi;
mod musicxml;
mod numbered;
mod reading;
mod repeats;
#[cfg(test)]
mod round_trips;
mod signature;
mod staff;
#[cfg(test)]
mod testing;
mod text;
mod text_score;
mod xml;

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

pub use self::bundle::{unpack, write as write_bundle};
pub use self::error::{Place, ReadError};
pub(crate) use self::json::{read_designs, write_design};
pub use self::json::{read_versioned, write};
pub use self::limits::{MAX_BYTES, MAX_UNPACKED_BYTES};
pub use self::midi::{
    is_one as is_midi, kit_for as midi_kit_of, program_for as midi_program_of,
    stand_in_for as instrument_for_program, write as write_midi,
};
pub use self::numbered::{
    fault_in as fault_in_numbered, name as numbered_name, read as read_numbered,
    write as write_numbered,
};
pub use self::reading::Reading;
use self::signature::{refuse_other_kinds, unknown_kind};
pub use self::text::decode as decode_text;
use crate::composition::Composition;
pub use crate::number::typed_number;

/// The extension of a composition's file.
pub const EXTENSION: &str = "tonebrush";

/// Reads a composition, bundled or not, a MIDI file, MusicXML, ABC or numbered notation.
pub fn read(bytes: &[u8]) -> Result<Reading, ReadError> {
    refuse_other_kinds(bytes)?;
    if bytes.starts_with(archive::MARK) {
        bundle::read(io::Cursor::new(bytes))
    } else if midi::is_one(bytes) && bytes.len() <= MAX_BYTES {
        midi::read(bytes)
    } else {
        text_score::read(bytes)
    }
}

/// Reads a piece of the library. No size is refused, since what was saved must open.
pub(crate) fn read_stored(bytes: &[u8]) -> Result<Composition, ReadError> {
    match bytes.first() {
        Some(b'{') if bytes.len() > MAX_BYTES => json::read(&text::decode(bytes).0),
        _ => Ok(read(bytes)?.composition),
    }
}

/// Refuses a file by its `start` if that is of another kind, and by its size if it is a score or a bundle.
/// What passes may still be anything.
pub fn check_start(start: &[u8], size: u64) -> Result<(), ReadError> {
    /// Where a ZIP archive has the name of its first entry.
    const FIRST_NAME: usize = 30;
    refuse_other_kinds(start)?;
    if start.starts_with(archive::MARK) {
        let name = start.get(FIRST_NAME..).unwrap_or_default();
        match name.starts_with(archive::BACKUP_INDEX.as_bytes()) {
            true => Err(ReadError::Backup),
            false if size > MAX_UNPACKED_BYTES + MAX_BYTES as u64 => {
                Err(ReadError::UnpacksTooLarge)
            }
            false => Ok(()),
        }
    } else if size <= MAX_BYTES as u64 {
        Ok(())
    } else if midi::is_one(start) || text::begins(start) {
        Err(ReadError::TooLarge)
    } else {
        Err(unknown_kind())
    }
}

/// Reads the score at `path`.
pub fn read_file(path: &Path) -> Result<Reading, ReadError> {
    let mut file = BufReader::new(File::open(path).map_err(ReadError::Io)?);
    let size = file.get_ref().metadata().map_err(ReadError::Io)?.len();
    let start = file.fill_buf().map_err(ReadError::Io)?;
    check_start(start, size)?;
    if start.starts_with(archive::MARK) {
        return bundle::read(file);
    }
    // A pipe has no size to go by.
    let mut bytes = Vec::with_capacity(size as usize);
    file.take(MAX_BYTES as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(ReadError::Io)?;
    read(&bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_of_another_kind_is_called_what_it_is() {
        let message = |bytes: &[u8]| read(bytes).unwrap_err().to_string();
        assert!(message(b"RIFF\0\0\0\0WAVEfmt ").starts_with("it is a WAV recording, not"));
        assert!(message(b"\x89PNG\r\n").starts_with("it is a PNG picture, not"));
        assert!(message(b"Dear diary").starts_with("it is text without any notes, not"));
        assert!(message(b"\x7fELF\x02\0\0").starts_with("it is some other kind of file, not"));
        assert_eq!(message(b" \n"), "it is empty");
    }

    #[test]
    fn only_what_begins_as_a_score_is_too_large_for_one() {
        let is_too_large = |start: &[u8]| {
            let refusal = check_start(start, MAX_BYTES as u64 + 1).unwrap_err();
            matches!(refusal, ReadError::TooLarge)
        };
        for score in [
            &b"MThd\0\0"[..],
            b"{\r\n",
            b"\xff\xfe1\0=\0C\0",
            b"\xc9t\xe9\n1 2",
        ] {
            assert!(is_too_large(score), "{score:?}");
        }
        for other in [&b"\0\0\0\0\xff\xfb"[..], b"\xff\xf1\x50\x80\x02\x1f"] {
            assert!(!is_too_large(other), "{other:?}");
        }
    }
}
