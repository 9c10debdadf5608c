//! Compositions, MIDI files, notation, archives and typed values.

use std::io::Cursor;

use tonebrush_score::{Beats, Composition, Library, Pitch, Range, format};

use crate::folder::Folder;

/// Writing these takes a time that grows with the piece's length and not with its file's.
const LONGEST_WRITTEN_BEATS: f64 = 2_000.0;

/// What opens can be saved and opened again unchanged, and its exports open too.
pub(crate) fn score(input: &[u8]) -> bool {
    let Ok(reading) = format::read(input) else {
        return false;
    };
    let mut piece = reading.composition;
    piece.instruments = piece.instruments_used();
    let saved = format::write(&piece);
    assert_eq!(format::read(&saved).unwrap().composition, piece);

    if piece.end().0 < LONGEST_WRITTEN_BEATS {
        format::read(&format::write_midi(&piece)).unwrap();
        format::read(format::write_numbered(&piece).0.as_bytes()).unwrap();
    }
    check_bars(&piece);
    for (_, drawing) in piece.notes.drawings() {
        if drawing.span().end.0 < LONGEST_WRITTEN_BEATS {
            assert!(!drawing.notes(&"piano".into(), &piece).is_empty());
        }
    }
    true
}

/// Each bar has a length, and is found again by its middle.
fn check_bars(piece: &Composition) {
    let bars = piece.bars();
    for bar in bars.from(Beats(0.0)).take(100) {
        assert!(bar.start < bar.end, "{bar:?}");
        if bar.length() > Beats(0.001) {
            assert_eq!(bars.at(bar.start + Beats(bar.length().0 / 2.0)), bar);
        }
    }
}

/// Neither a bundle nor a backup puts anything outside the library.
pub(crate) fn archive(input: &[u8]) -> bool {
    let folder = Folder::new();
    let (path, library) = (
        folder.holding("in", input),
        Library::at(&folder.0.path().join("home")),
    );
    let is_restored = library.restore(Cursor::new(input)).is_ok();
    let is_unpacked = format::read_file(&path).is_ok_and(|reading| {
        let mut recordings = reading.composition.recordings().into_iter();
        recordings.all(|(audio, _)| {
            format::unpack(&path, &audio, |file| library.keep_audio(file)).is_ok()
        })
    });

    let mut entries = folder
        .0
        .path()
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().file_name());
    assert!(entries.all(|name| name == "in" || name == "home"));
    library.designs();
    is_restored || is_unpacked
}

pub(crate) fn typed(input: &[u8]) -> bool {
    let text = format::decode_text(input).0;
    assert!(format::typed_number(&text, "hz").is_none_or(f64::is_finite));
    text.parse::<Pitch>()
        .map(|pitch| Range::KEY.check(pitch.0).unwrap())
        .is_ok()
}
