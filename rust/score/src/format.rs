//! Reads and writes scores. A file's kind is told from its content, never from its name.

pub(crate) mod archive;
mod bundle;
mod json;
mod midi;
mod numbered;
mod text;

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

pub use self::archive::MAX_UNPACKED_BYTES;
pub use self::bundle::{unpack, write as write_bundle};
pub(crate) use self::json::{read_designs, write_design};
pub use self::json::{read_versioned, write};
pub use self::midi::{instrument_for as instrument_for_program, write as write_midi};
pub use self::numbered::{
    Place, fault_in as fault_in_numbered, name as numbered_name, read as read_numbered,
    write as write_numbered,
};
pub use self::text::{decode as decode_text, typed_number};
use crate::composition::Composition;
use crate::limits::OutOfRange;

/// The extension of a composition's file.
pub const EXTENSION: &str = "tonebrush";

/// The largest score. A reader needs one byte more than this to tell that a file is too large.
pub const MAX_BYTES: usize = 64 << 20;

/// Bytes at an offset, and the kind of file that they mark.
type Mark = (usize, &'static [u8], &'static str);

/// Files that people may take for scores.
const RECORDINGS: [Mark; 9] = [
    (8, b"WAVE", "a WAV recording"),
    (0, b"fLaC", "a FLAC recording"),
    (0, b"OggS", "an Ogg recording"),
    (0, b"ID3", "an MP3 recording"),
    (0, b"\xff\xfb", "an MP3 recording"),
    (0, b"\xff\xfa", "an MP3 recording"),
    (0, b"\xff\xf3", "an MP3 recording"),
    (0, b"\xff\xe3", "an MP3 recording"),
    (4, b"ftyp", "an MP4 recording or video"),
];
const OTHER_KINDS: [Mark; 5] = [
    (8, b"sfbk", "a SoundFont"),
    (1, b"PNG", "a PNG picture"),
    (0, b"\xff\xd8\xff", "a JPEG picture"),
    (0, b"%PDF", "a PDF document"),
    (0, b"<?xml", "an XML document"),
];
const UNKNOWN_KIND: &str = "some other kind of file";

/// A score that was read.
#[derive(Debug)]
pub struct Reading {
    /// What it holds.
    pub composition: Composition,
    /// What had to be guessed or left out, in words for the user.
    pub warnings: Vec<String>,
}

/// Why a score cannot be read. The message is to follow the file's name.
#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    /// The system would not hand it over.
    #[error("it cannot be read: {0}")]
    Io(io::Error),
    /// It holds nothing.
    #[error("it is empty")]
    Empty,
    /// It is past the limit.
    #[error("it is larger than {} MB, which is the most for a score", MAX_BYTES >> 20)]
    TooLarge,
    /// It is an archive that holds too much.
    #[error("it would unpack to more than {} GB, which is the most for a piece with its recordings", MAX_UNPACKED_BYTES >> 30)]
    UnpacksTooLarge,
    /// It is a whole library.
    #[error("it is a backup of a whole library. Restore it in the app, with Open a file")]
    Backup,
    /// It is sound, and no notes.
    #[error("it is {0}, not a Tonebrush composition, a MIDI file or numbered notation")]
    Recording(&'static str),
    /// It is something else.
    #[error("it is {0}, not a Tonebrush composition, a MIDI file or numbered notation")]
    WrongKind(&'static str),
    /// A later Tonebrush wrote it.
    #[error(
        "it was saved by a newer Tonebrush (format version {found}; this one reads up to {known}). Update Tonebrush to open it"
    )]
    NewerVersion {
        /// The file's version.
        found: u64,
        /// The newest version that can be read.
        known: u64,
    },
    /// It breaks the rules of its format.
    #[error("it is damaged: {0}")]
    Damaged(String),
    /// Its numbered notation has a fault.
    #[error("at {place}, {cause}")]
    Notation {
        /// Where that is.
        place: Place,
        /// What was expected there.
        cause: String,
    },
    /// It is text, and no sound notation. It may never have been meant as that.
    #[error("it is read as numbered notation, and {0}")]
    Text(Box<Self>),
    /// One of its notes cannot be played.
    #[error("in note {number}, {cause}")]
    BadNote {
        /// Counted from 1.
        number: usize,
        /// What is wrong with it.
        cause: OutOfRange,
    },
    /// It has more of something than a piece may have.
    #[error("it has more than {0} {1}, which is the most for a piece")]
    TooMany(usize, &'static str),
    /// Something else in it is out of range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
}

/// Reads a composition, bundled or not, a MIDI file, or numbered notation.
pub fn read(bytes: &[u8]) -> Result<Reading, ReadError> {
    refuse_by_mark(bytes)?;
    if bytes.starts_with(archive::MARK) {
        bundle::read(io::Cursor::new(bytes))
    } else if midi::is_one(bytes) && bytes.len() <= MAX_BYTES {
        midi::read(bytes)
    } else {
        read_text(bytes)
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
    refuse_by_mark(start)?;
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
        Err(ReadError::WrongKind(UNKNOWN_KIND))
    }
}

fn refuse_by_mark(start: &[u8]) -> Result<(), ReadError> {
    let marks = |&&(offset, mark, _): &&Mark| {
        start
            .get(offset..)
            .is_some_and(|rest| rest.starts_with(mark))
    };
    match (
        RECORDINGS.iter().find(marks),
        OTHER_KINDS.iter().find(marks),
    ) {
        (Some((_, _, kind)), _) => Err(ReadError::Recording(kind)),
        (_, Some((_, _, kind))) => Err(ReadError::WrongKind(kind)),
        _ => Ok(()),
    }
}

fn read_text(bytes: &[u8]) -> Result<Reading, ReadError> {
    if bytes.len() > MAX_BYTES {
        return Err(ReadError::TooLarge);
    }
    let (text, warning) = text::decode(bytes);
    match text.trim_start().chars().next() {
        None => Err(ReadError::Empty),
        Some('{') => Ok(Reading {
            composition: json::read(&text)?,
            warnings: Vec::from_iter(warning),
        }),
        Some(_) if text.contains('\0') => Err(ReadError::WrongKind(UNKNOWN_KIND)),
        Some(_) => {
            let (text, warning) = text::decode_favouring_chinese(bytes);
            let mut reading =
                numbered::read(&text, &"piano".into()).map_err(|error| match error {
                    ReadError::Notation { .. } => ReadError::Text(error.into()),
                    other => other,
                })?;
            reading.warnings.extend(warning);
            Ok(reading)
        }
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

impl Reading {
    /// Gives an untitled piece the name of its file, less the extension.
    pub fn name_after(&mut self, file_name: &Path) {
        if self.composition.title.is_empty() {
            self.composition.title = file_name
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .into();
        }
    }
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
