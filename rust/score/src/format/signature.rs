//! Recognises files that are not scores by their first bytes.

use tonebrush_messages::{self as messages, Message};

use super::error::ReadError;

/// Names a kind of file.
type Kind = fn() -> Message;
/// Bytes at an offset, and the kind of file that they identify.
type Signature = (usize, &'static [u8], Kind);

/// Files that people may take for scores.
const RECORDINGS: &[Signature] = &[
    (8, b"WAVE", messages::file_kind_wav),
    (8, b"AIFF", messages::file_kind_aiff),
    (8, b"AIFC", messages::file_kind_aiff),
    (0, b"caff\0", messages::file_kind_caf),
    (0, b"fLaC", messages::file_kind_flac),
    (0, b"OggS", messages::file_kind_ogg),
    (0, b"ID3", messages::file_kind_mp3),
    (0, b"\xff\xfb", messages::file_kind_mp3),
    (0, b"\xff\xfa", messages::file_kind_mp3),
    (0, b"\xff\xf3", messages::file_kind_mp3),
    (0, b"\xff\xe3", messages::file_kind_mp3),
    (0, b"\xff\xf1", messages::file_kind_aac),
    (0, b"\xff\xf9", messages::file_kind_aac),
    (0, b"\x1a\x45\xdf\xa3", messages::file_kind_webm),
    (0, b"#!AMR", messages::file_kind_amr),
    (0, b"\x30\x26\xb2\x75", messages::file_kind_wma),
    (4, b"ftyp", messages::file_kind_mp4),
];
const OTHER_KINDS: &[Signature] = &[
    (8, b"sfbk", messages::file_kind_soundfont),
    (1, b"PNG", messages::file_kind_png),
    (0, b"\xff\xd8\xff", messages::file_kind_jpeg),
    (0, b"%PDF", messages::file_kind_pdf),
    (0, b"{\\rtf", messages::file_kind_document),
    (0, b"\xd0\xcf\x11\xe0", messages::file_kind_document),
    (1, b"SIBELIUS", messages::file_kind_sibelius),
    (0, b"ENIGMA BINARY", messages::file_kind_finale),
    (1, b"FICHIER GUITAR", messages::file_kind_guitar_pro),
    (0, b"BCFZ", messages::file_kind_guitar_pro),
    (0, b"\\version", messages::file_kind_lilypond),
    (0, b"SMF2CLIP", messages::file_kind_midi_clip),
];
/// How the name of an entry ends in an archive of each kind.
const ARCHIVES: [(&str, Kind); 5] = [
    (".mscx", messages::file_kind_musescore),
    ("score.gpif", messages::file_kind_guitar_pro),
    ("score.dat", messages::file_kind_finale),
    ("word/document.xml", messages::file_kind_document),
    ("content.xml", messages::file_kind_document),
];

/// Refuses a file whose `start` shows that it is of another kind.
pub(super) fn refuse_other_kinds(start: &[u8]) -> Result<(), ReadError> {
    // A mark at the eighth byte counts only in a file of chunks, since a title may spell it too.
    let is_chunked = [b"RIFF", b"RIFX", b"RF64", b"FORM"]
        .iter()
        .any(|it| start.starts_with(*it));
    let kind_among =
        |signatures: &[Signature]| {
            let found = signatures.iter().filter(|it| it.0 != 8 || is_chunked).find(
                |(offset, bytes, _)| {
                    start
                        .get(*offset..)
                        .is_some_and(|rest| rest.starts_with(bytes))
                },
            );
            found.map(|(_, _, kind)| kind().static_text())
        };
    match (kind_among(RECORDINGS), kind_among(OTHER_KINDS)) {
        (Some(kind), _) => Err(ReadError::Recording(kind)),
        (_, Some(kind)) => Err(ReadError::WrongKind(kind)),
        _ => Ok(()),
    }
}

/// The error for an archive that holds no score, and has entries with these `names`.
pub(super) fn kind_of_archive(mut names: impl Iterator<Item = impl AsRef<str>>) -> ReadError {
    let known = names.find_map(|name| ARCHIVES.iter().find(|it| name.as_ref().ends_with(it.0)));
    ReadError::WrongKind(
        known
            .map_or_else(messages::file_kind_zip, |it| it.1())
            .static_text(),
    )
}

/// What to do about a file of this `kind`, if there is anything.
pub(super) fn remedy_for(kind: &str) -> Option<Message> {
    let is_among = |kinds: &[Kind]| kinds.iter().any(|it| it().static_text() == kind);
    if is_among(&[
        messages::file_kind_musescore,
        messages::file_kind_sibelius,
        messages::file_kind_finale,
        messages::file_kind_guitar_pro,
        messages::file_kind_lilypond,
        messages::file_kind_midi_clip,
    ]) {
        Some(messages::remedy_export())
    } else if is_among(&[
        messages::file_kind_pdf,
        messages::file_kind_png,
        messages::file_kind_jpeg,
    ]) {
        Some(messages::remedy_printed())
    } else if is_among(&[messages::file_kind_document]) {
        Some(messages::remedy_plain_text())
    } else {
        is_among(&[messages::file_kind_zip]).then(messages::remedy_unpack)
    }
}

/// The error for a file that is of no kind we know.
pub(super) fn unknown_kind() -> ReadError {
    ReadError::WrongKind(messages::file_kind_unknown().static_text())
}
