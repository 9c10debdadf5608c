//! Parts, bars, keys and sections, in and out.

use proptest::prelude::*;

use super::{ONE_BEAT_OF_C, file, times};
use crate::format::{self, read, write_midi};
use crate::{
    Arrangement, Beats, Changes, Composition, Curve, Metre, Mode, Note, Part, PartId, Pitch, Scale,
    Tags, TempoMap,
};

const NAME: u8 = 0x03;
const INSTRUMENT: u8 = 0x04;
const MARKER: u8 = 0x06;
const CHANNEL_PREFIX: u8 = 0x20;
const KEY: u8 = 0x59;
const C_ON_CHANNEL_2: &[u8] = &[0, 0x91, 60, 127, 4, 0x81, 60, 0];

fn meta(ticks: u8, kind: u8, data: &[u8]) -> Vec<u8> {
    [&[ticks, 0xff, kind, data.len() as u8], data].concat()
}

fn named(name: &[u8], events: &[u8]) -> Vec<u8> {
    [&meta(0, NAME, name), events].concat()
}

fn piece(format: u8, tracks: &[&[u8]]) -> Composition {
    read(&file(format, tracks)).unwrap().composition
}

fn out_and_back(piece: &Composition) -> Composition {
    read(&write_midi(piece)).unwrap().composition
}

fn names(piece: &Composition) -> Vec<&str> {
    let parts = piece.arrangement().parts.iter();
    parts.map(|part| &*part.name).collect()
}

fn listed<T: Clone>(changes: &Changes<T>) -> Vec<(f64, T)> {
    changes.iter().map(|it| (it.0.0, it.1.clone())).collect()
}

/// A piece with time signatures, each after so many quarters of a beat.
fn with_signatures(signatures: &[(u8, u8, u8)]) -> Composition {
    let event = |&(ticks, count, unit): &(u8, u8, u8)| {
        meta(ticks, 0x58, &[count, unit.ilog2() as u8, 24, 8])
    };
    let conductor = Vec::from_iter(signatures.iter().flat_map(event));
    piece(1, &[&conductor, ONE_BEAT_OF_C])
}

/// The number and the start of each of the first four bars.
fn bar_lines(piece: &Composition) -> Vec<(u32, f64)> {
    let bars = piece.bars();
    let lines = bars.from(Beats(0.0)).map(|bar| (bar.number, bar.start.0));
    lines.take(4).collect()
}

/// A piece with `parts`, whose notes each come with the place of their part.
fn in_parts(parts: Vec<Part>, notes: impl IntoIterator<Item = (usize, Note)>) -> Composition {
    let tagged = |(place, note): (usize, Note)| {
        let Part { id, instrument, .. } = parts[place].clone();
        (Note { instrument, ..note }, Tags::of_part(Some(id)))
    };
    let notes = notes.into_iter().map(tagged).collect();
    let empty = Composition::default().with_arrangement(Arrangement {
        parts,
        ..Arrangement::default()
    });
    empty.with_tagged_notes(notes).unwrap()
}

fn numbered_parts(count: u32, instruments: &[&str]) -> Vec<Part> {
    let part = |(id, instrument): (u32, &&str)| Part {
        name: format!("Part {id}"),
        ..Part::new(PartId(id), *instrument)
    };
    let parts = (1..=count).zip(instruments.iter().cycle());
    parts.map(part).collect()
}

fn note(start: f64, length: f64, key: f64) -> Note {
    Note::new("piano", Beats(start), Beats(length), Pitch(key))
}

#[test]
fn a_short_first_bar_is_a_pickup_however_it_is_written() {
    let own_signature = [(0, 1, 4), (4, 3, 4)];
    let in_eighths = [(0, 2, 8), (4, 3, 4)];
    let cut_short = [(0, 3, 4), (4, 3, 4)];
    let without_signature = [(4, 3, 4)];
    let after_a_default = [(0, 4, 4), (0, 1, 4), (4, 3, 4)];
    for signatures in [
        &own_signature[..],
        &in_eighths,
        &cut_short,
        &without_signature,
        &after_a_default,
    ] {
        let piece = with_signatures(signatures);
        assert_eq!(bar_lines(&piece), [(0, 0.0), (1, 1.0), (2, 4.0), (3, 7.0)]);
        assert_eq!(piece.metre, Metre { count: 3, unit: 4 });
        assert!(piece.arrangement().metres.is_empty());
    }
    let three_beats = with_signatures(&[(0, 3, 4), (12, 4, 4)]);
    assert_eq!(three_beats.arrangement().pickup, Beats(3.0));
}

#[test]
fn whole_first_bars_are_no_pickup() {
    let shrinking = with_signatures(&[(0, 4, 4), (16, 3, 4), (12, 6, 8)]);
    let later = [(4.0, 3, 4), (7.0, 6, 8)].map(|(beat, count, unit)| (beat, Metre { count, unit }));
    assert_eq!(listed(&shrinking.arrangement().metres), later);

    let taking_turns = with_signatures(&[(0, 3, 4), (12, 4, 4), (16, 3, 4)]);
    let lines = [(1, 0.0), (2, 3.0), (3, 7.0), (4, 10.0)];
    assert_eq!(bar_lines(&taking_turns), lines);

    let two_short_bars = with_signatures(&[(0, 3, 8), (12, 4, 4)]);
    let lines = [(1, 0.0), (2, 1.5), (3, 3.0), (4, 7.0)];
    assert_eq!(bar_lines(&two_short_bars), lines);
}

#[test]
fn a_pickup_goes_out_as_a_short_bar() {
    let bytes = write_midi(&with_signatures(&[(0, 4, 4), (6, 4, 4)]));
    let signatures = bytes.windows(5).filter(|it| it[..3] == [0xff, 0x58, 4]);
    assert!(
        signatures
            .map(|it| (it[3], 1 << it[4]))
            .eq([(3, 8), (4, 4)])
    );
}

#[test]
fn a_file_that_says_nothing_new_lists_nothing() {
    let flute = [&[0, 0xc1, 73], C_ON_CHANNEL_2].concat();
    let repeated = [
        meta(0, 0x58, &[4, 2, 24, 8]),
        meta(16, 0x58, &[4, 2, 24, 8]),
    ]
    .concat();
    let conductor = named(b"Air", &[repeated, meta(0, MARKER, b" ")].concat());
    let plain = piece(1, &[&conductor, ONE_BEAT_OF_C, &flute]);
    assert_eq!(plain.arrangement(), &Arrangement::default());
    let text = String::from_utf8(format::write(&plain)).unwrap();
    assert!(text.contains("\"version\": 2"));
}

#[test]
fn a_foreign_file_gets_the_balance_of_general_midi_and_room_for_its_fullest_moment() {
    let flute = [&[0, 0xc1, 73], C_ON_CHANNEL_2].concat();
    let duet = piece(1, &[ONE_BEAT_OF_C, &flute]);
    let decibels = ["piano", "flute"].map(|id| (20.0 * duet.heard(id).gain().log10()).round());
    assert!(decibels[1] - decibels[0] > 9.0 && decibels[0] + decibels[1] < 1.0);
    assert_eq!(piece(0, &[&flute]).mix, Default::default());

    // Forty notes have 16 dB more power than one.
    let cluster = piece(
        0,
        &[&Vec::from_iter(
            (40..80).flat_map(|key| [0, 0x90, key, 127]),
        )],
    );
    assert_eq!(cluster.arrangement().master_decibels, -10.0);

    let again = |it: &Composition| format::read(&format::write_midi(it)).unwrap().composition;
    for foreign in [&duet, &cluster] {
        assert_eq!(again(foreign).heard("piano"), foreign.heard("piano"));
    }
    let own = Composition {
        mix: Default::default(),
        ..duet
    };
    assert_eq!(again(&own).heard("piano").gain(), 1.0);
}

#[test]
fn keys_follow_one_track_and_markers_become_sections() {
    let flute = [
        meta(0, KEY, &[1, 0]),
        meta(4, KEY, &[1, 0]),
        meta(4, KEY, &[0xff, 1]),
    ];
    let clarinet = [meta(0, KEY, &[3, 0]), meta(8, KEY, &[1, 1])];
    let markers = [meta(0, MARKER, b"Intro"), meta(8, MARKER, b"Verse 1\0")];
    let piece = piece(1, &[&markers.concat(), &flute.concat(), &clarinet.concat()]);

    let key = |tonic, mode| Scale { tonic, mode };
    assert_eq!(piece.scale, key(7, Mode::Major));
    assert_eq!(
        listed(&piece.arrangement().keys),
        [(2.0, key(2, Mode::Minor))]
    );
    let sections = [(0.0, "Intro".into()), (2.0, "Verse 1".into())];
    assert_eq!(listed(&piece.arrangement().sections), sections);
}

#[test]
fn each_track_channel_and_instrument_with_notes_is_a_part() {
    let doubling = [ONE_BEAT_OF_C, ONE_BEAT_OF_C, &[0, 0xc0, 73], ONE_BEAT_OF_C].concat();
    let tracks = [
        named(b"Two Boats", &[0, 0xb0, 7, 100]),
        named(b"Bass \0\0", C_ON_CHANNEL_2),
        named(b"Words", &[]),
        named(b"rh:", &doubling),
        C_ON_CHANNEL_2.into(),
    ];
    let piece = piece(1, &tracks.each_ref().map(|track| &track[..]));
    assert_eq!(piece.title, "Two Boats");
    assert_eq!(names(&piece), ["Bass", "rh", "rh 2", ""]);
    let parts = piece.notes.iter_tagged().map(|it| it.2.part.unwrap().0);
    assert_eq!(Vec::from_iter(parts), [1, 2, 4, 2, 3]);
}

#[test]
fn a_note_before_a_late_program_keeps_its_sound_and_makes_no_part() {
    let late = [ONE_BEAT_OF_C, &[0, 0xc0, 73], ONE_BEAT_OF_C].concat();
    let piece = piece(
        1,
        &[&named(b"Flute", &late), &named(b"Piano", C_ON_CHANNEL_2)],
    );
    let parts = Vec::from_iter(piece.parts().into_iter().map(|part| part.name));
    assert_eq!(parts, ["Flute", "Piano"]);
    let played = piece.notes.iter().map(|(_, note)| note.instrument.as_str());
    assert!(played.eq(["piano", "piano", "flute"]));
}

#[test]
fn a_lone_track_is_named_after_the_piece_and_may_name_its_channels() {
    let both = [ONE_BEAT_OF_C, C_ON_CHANNEL_2].concat();
    let unnamed = piece(0, &[&named(b"Duet", &both)]);
    assert_eq!((&*unnamed.title, names(&unnamed)), ("Duet", vec!["", ""]));

    let second = [
        meta(0, CHANNEL_PREFIX, &[1]),
        meta(0, INSTRUMENT, b"Secondo"),
        both,
    ];
    assert_eq!(
        names(&piece(0, &[&named(b"Duet", &second.concat())])),
        ["", "Secondo"]
    );
}

#[test]
fn the_patterns_of_format_2_are_sections_and_no_parts() {
    let piece = piece(
        2,
        &[&named(b"A", ONE_BEAT_OF_C), &named(b"B", ONE_BEAT_OF_C)],
    );
    assert!(names(&piece).is_empty());
    let sections = [(0.0, "A".into()), (1.0, "B".into())];
    assert_eq!(listed(&piece.arrangement().sections), sections);
}

#[test]
fn names_are_read_in_the_encoding_that_all_of_them_suggest() {
    use encoding_rs::{GBK, SHIFT_JIS, UTF_8, WINDOWS_1251, WINDOWS_1252};
    for (encoding, texts) in [
        (SHIFT_JIS, ["さくらさくら", "ピアノ", "右手"]),
        (GBK, ["茉莉花 江苏民歌", "钢琴", "小提琴"]),
        (WINDOWS_1251, ["Во поле берёза стояла", "Скрипка", "Бас"]),
        (WINDOWS_1252, ["Für Elise", "Flöte", "Hörner"]),
        (UTF_8, ["Für 🎵", "右手", "Бас"]),
    ] {
        let [title, first, second] = texts.map(|text| encoding.encode(text).0);
        let [first, second] = [first, second].map(|name| named(&name, ONE_BEAT_OF_C));
        let piece = piece(1, &[&named(&title, &[]), &first, &second]);
        assert_eq!([&[&*piece.title], &names(&piece)[..]].concat(), texts);
    }
    let wide = named(b"\xff\xfeA\0l\0t\0", ONE_BEAT_OF_C);
    assert_eq!(names(&piece(1, &[&[], &wide])), ["Alt"]);
}

#[test]
fn a_file_with_more_tracks_and_changes_than_a_piece_holds_opens_with_warnings() {
    let changes = (0..20_010_u32).flat_map(|count| {
        let turn = (count % 2) as u8;
        let signature = meta(0, 0x58, &[2 - turn, 2, 24, 8]);
        [signature, meta(0, KEY, &[turn, 0]), meta(8, MARKER, b"A")].concat()
    });
    let (conductor, track) = (Vec::from_iter(changes), named(b"Voice", ONE_BEAT_OF_C));
    let tracks = [vec![&conductor[..]], vec![&track[..]; 1_200]].concat();
    let reading = read(&file(1, &tracks)).unwrap();

    let (piece, arrangement) = (&reading.composition, reading.composition.arrangement());
    assert_eq!((piece.notes.len(), arrangement.parts.len()), (1_200, 1_000));
    assert_eq!(arrangement.metres.iter().count(), 20_000);
    assert_eq!(reading.warnings.len(), 2);
    assert!(&read(&format::write(piece)).unwrap().composition == piece);
}

#[test]
fn swing_is_written_into_the_ticks() {
    let piece = Composition {
        tempo: TempoMap::steady(60.0).unwrap().with_swing(0.75).unwrap(),
        notes: [note(0.0, 0.5, 60.0), note(0.5, 0.5, 62.0)]
            .into_iter()
            .collect(),
        ..Composition::default()
    };
    let heard = [(0.0, 0.75, 60.0), (0.75, 0.25, 62.0)];
    assert_eq!(times(&write_midi(&piece)), heard);
}

#[test]
fn a_soundfonts_kit_goes_to_the_drum_channel_with_its_program() {
    let text = include_str!("../../../../fixtures/version-3.tonebrush");
    let text = text.replace(r#""bank":0,"program":68"#, r#""bank":128,"program":25"#);
    let bytes = write_midi(&read(text.as_bytes()).unwrap().composition);
    assert!(bytes.windows(5).any(|it| it == [0xc9, 25, 0, 0x99, 67]));
}

#[test]
fn a_part_with_more_glides_than_a_port_has_channels_comes_back_as_one() {
    let glides = (0..40).map(|key| (0, note(0.0, 1.0, 40.25 + f64::from(key))));
    let notes = glides.chain([(1, note(0.0, 1.0, 60.0))]);
    let back = out_and_back(&in_parts(numbered_parts(2, &["flute"]), notes));
    assert_eq!(names(&back), ["Part 1", "Part 2"]);
    assert!(back.notes.counts().map(|it| it.2).eq([40, 1]));
}

#[test]
fn many_parts_share_the_channels_of_the_first_port() {
    let notes = (0..30).map(|place| (place, note(0.0, 1.0, 40.0 + place as f64)));
    let piece = in_parts(numbered_parts(30, &["piano", "flute"]), notes);
    assert!(
        !write_midi(&piece)
            .windows(3)
            .any(|it| it == [0xff, 0x21, 1])
    );
    assert_eq!(out_and_back(&piece).arrangement(), piece.arrangement());
}

/// Each note's part by name, its instrument, its start and end in quarters of a beat, and its keys at both.
fn summary(piece: &Composition) -> Vec<(String, String, [i64; 4])> {
    let parts = &piece.arrangement().parts;
    let mut notes = Vec::from_iter(piece.notes.iter_tagged().map(|(_, note, tags)| {
        let name = parts[Part::place_of(parts, note, tags).unwrap()]
            .name
            .clone();
        let key = |share| note.pitch.0 + note.bend.at(share).unwrap_or(0.0);
        let numbers = [4.0 * note.start.0, 4.0 * note.end().0, key(0.0), key(1.0)];
        (
            name,
            note.instrument.to_string(),
            numbers.map(|it| it.round() as i64),
        )
    }));
    notes.sort();
    notes
}

proptest! {
    #[test]
    fn every_note_comes_back_in_its_part(
        drawn in prop::collection::vec((0..24usize, 0..8u8, 1..4u8, 60..63u8, 0..6u8), 1..120),
    ) {
        let notes = drawn.into_iter().map(|(place, start, length, key, kind)| {
            (place, Note {
                bend: if kind == 0 { Curve::through(&[(0.1, 0.0), (0.9, 5.0)], 0.02, 0.0) } else { Curve::NONE },
                pedal: (kind == 1).then_some(0.5),
                ..note(start.into(), length.into(), key.into())
            })
        });
        let piece = in_parts(numbered_parts(24, &["piano", "flute", "cello"]), notes);
        prop_assert_eq!(summary(&out_and_back(&piece)), summary(&piece));
    }

    #[test]
    fn bars_keys_and_sections_come_back(
        metre in prop::sample::select(Metre::usual().to_vec()),
        twelfths in 0..24u8,
        changes in prop::collection::vec((12..80u8, prop::sample::select(Metre::usual().to_vec()), 0..12u8, "[A-Zé右]{1,4}"), 0..6),
    ) {
        let at = |halves: u8| Beats(f64::from(halves) / 2.0 + 0.5);
        let before = Composition { metre, ..Composition::default() }.with_arrangement(Arrangement {
            pickup: Beats(f64::from(twelfths) / 12.0),
            metres: changes.iter().map(|it| (at(it.0), it.1)).collect(),
            keys: changes.iter().map(|it| (at(it.0), Scale { tonic: it.2, mode: Mode::Minor })).collect(),
            sections: changes.iter().map(|it| (at(it.0), it.3.clone())).collect(),
            ..Arrangement::default()
        });
        let after = out_and_back(&before);
        for beat in (0..100).map(at) {
            let [old, new] = [&before, &after].map(|piece| piece.bars().at(beat));
            prop_assert_eq!((old.number, old.metre, before.key_at(beat)), (new.number, new.metre, after.key_at(beat)));
            prop_assert!((old.start - new.start).0.abs() < 1e-9);
        }
        prop_assert_eq!(&after.arrangement().sections, &before.arrangement().sections);
    }
}
