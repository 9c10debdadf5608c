//! Whatever is written, in a format that can be read, is read back.

use proptest::prelude::*;

use crate::format::{self, write_midi, write_numbered};
use crate::{Arrangement, Beats, Composition, Curve, Metre, Note, Part, PartId, Pitch, TempoMap};

/// Any characters at all, and those that mean something in one of the formats.
fn any_text() -> impl Strategy<Value = String> {
    prop_oneof!["(?s).{0,12}", "[\\x00\\x1b\\n\\r %=|{<XK:L@T1]{0,8}"]
}

fn any_note() -> impl Strategy<Value = Note> {
    let instrument = prop_oneof![
        Just("piano".to_owned()),
        Just("drums".to_owned()),
        any_text()
    ];
    let curves = (prop::option::of(0.0..=127.0), prop::option::of(0.0..=1.0));
    (
        instrument,
        0.0..300.0,
        0.001..40.0,
        0.0..=127.0,
        0.0..=1.0,
        curves,
    )
        .prop_map(|(id, start, length, key, loudness, (goal, swell))| {
            let line = |from, to| Curve::through(&[(0.0, from), (1.0, to)], 0.0, from);
            Note {
                loudness,
                bend: goal.map_or(Curve::NONE, |goal: f64| line(0.0, goal - key)),
                swell: swell.map_or(Curve::NONE, |swell| line(1.0, swell)),
                ..Note::new(id.as_str(), Beats(start), Beats(length), Pitch(key))
            }
        })
}

fn any_piece() -> impl Strategy<Value = Composition> {
    let metre = || (1..=64u8, 1..=64u8).prop_map(|(count, unit)| Metre { count, unit });
    let beat = || (0.0..300.0).prop_map(Beats);
    let texts = || prop::collection::vec((beat(), any_text()), 0..4);
    let metres = prop::collection::vec((beat(), metre()), 0..3);
    let arrangement = (any_text(), 0..8u8, metres, texts(), texts()).prop_map(
        |(name, pickup, metres, sections, words)| Arrangement {
            parts: vec![Part {
                name,
                ..Part::new(PartId(1), "piano")
            }],
            pickup: Beats(f64::from(pickup) / 4.0),
            metres: metres.into_iter().collect(),
            sections: sections.into_iter().collect(),
            words: words.into_iter().collect(),
            ..Arrangement::default()
        },
    );
    let notes = prop::collection::vec(any_note(), 0..12);
    (any_text(), 10.0..=1_000.0, metre(), notes, arrangement).prop_map(
        |(title, bpm, metre, notes, arrangement)| {
            let piece = Composition {
                title,
                tempo: TempoMap::steady(bpm).unwrap(),
                metre,
                notes: notes.into_iter().collect(),
                ..Composition::default()
            };
            piece.with_arrangement(arrangement)
        },
    )
}

proptest! {
    #[test]
    fn a_composition_comes_back_as_it_was(piece in any_piece()) {
        prop_assert_eq!(format::read(&format::write(&piece)).unwrap().composition, piece);
    }

    #[test]
    fn midi_comes_back_with_every_note(piece in any_piece()) {
        prop_assert_eq!(format::read(&write_midi(&piece)).unwrap().composition.notes.len(), piece.notes.len());
    }

    #[test]
    fn numbered_notation_comes_back_with_every_note_that_has_a_pitch(piece in any_piece()) {
        let pitched = piece.notes.iter().filter(|(_, note)| !note.instrument.is_drums());
        let back = format::read(write_numbered(&piece).0.as_bytes()).unwrap().composition;
        prop_assert_eq!(back.notes.len(), pitched.count());
    }
}
