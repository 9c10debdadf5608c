//! Recognises files that are not scores by their first bytes.

use tonebrush_messages::{self as messages, Message};

use super::error::ReadError;

/// Bytes at an offset, and the kind of file that they identify.
type Signature = (usize, &'static [u8], fn() -> Message);

/// Files that people may take for scores.
const RECORDINGS: [Signature; 9] = [
    (8, b"WAVE", messages::file_kind_wav),
    (0, b"fLaC", messages::file_kind_flac),
    (0, b"OggS", messages::file_kind_ogg),
    (0, b"ID3", messages::file_kind_mp3),
    (0, b"\xff\xfb", messages::file_kind_mp3),
    (0, b"\xff\xfa", messages::file_kind_mp3),
    (0, b"\xff\xf3", messages::file_kind_mp3),
    (0, b"\xff\xe3", messages::file_kind_mp3),
    (4, b"ftyp", messages::file_kind_mp4),
];
const OTHER_KINDS: [Signature; 5] = [
    (8, b"sfbk", messages::file_kind_soundfont),
    (1, b"PNG", messages::file_kind_png),
    (0, b"\xff\xd8\xff", messages::file_kind_jpeg),
    (0, b"%PDF", messages::file_kind_pdf),
    (0, b"<?xml", messages::file_kind_xml),
];

/// Refuses a file whose `start` shows that it is of another kind.
pub(super) fn refuse_other_kinds(start: &[u8]) -> Result<(), ReadError> {
    let kind_among = |signatures: &[Signature]| {
        let found = signatures.iter().find(|(offset, bytes, _)| {
            start
                .get(*offset..)
                .is_some_and(|rest| rest.starts_with(bytes))
        });
        found.map(|(_, _, kind)| kind().static_text())
    };
    match (kind_among(&RECORDINGS), kind_among(&OTHER_KINDS)) {
        (Some(kind), _) => Err(ReadError::Recording(kind)),
        (_, Some(kind)) => Err(ReadError::WrongKind(kind)),
        _ => Ok(()),
    }
}

/// The error for a file that is of no kind we know.
pub(super) fn unknown_kind() -> ReadError {
    ReadError::WrongKind(messages::file_kind_unknown().static_text())
}
