mod arrangement;

use proptest::prelude::*;

use crate::format::{Reading, read, write_midi};
use crate::{Beats, Composition, Curve, Metre, Note, Pitch, TempoChange, TempoMap};

/// A file of 4 ticks a beat. Each track is its events' bytes, without the end mark.
fn file(format: u8, tracks: &[&[u8]]) -> Vec<u8> {
    let mut bytes = [
        b"MThd\0\0\0\x06",
        &[0, format][..],
        &(tracks.len() as u16).to_be_bytes(),
        &[0, 4],
    ]
    .concat();
    for events in tracks {
        bytes.extend(
            [
                b"MTrk",
                &(events.len() as u32 + 4).to_be_bytes(),
                *events,
                b"\0\xff\x2f\0",
            ]
            .concat(),
        );
    }
    bytes
}

/// Each note's start and length in seconds, and its key.
fn times(bytes: &[u8]) -> Vec<(f64, f64, f64)> {
    let piece = read(bytes).unwrap().composition;
    let notes = piece.notes.in_start_order().into_iter().map(|note| {
        (
            piece.tempo.seconds_at(note.start).0,
            piece.tempo.seconds_between(note.start, note.end()).0,
            note.pitch.0,
        )
    });
    notes.collect()
}

const ONE_BEAT_OF_C: &[u8] = &[0, 0x90, 60, 127, 4, 0x80, 60, 0];

#[test]
fn tracks_play_together_in_format_1_and_in_turn_in_format_2() {
    assert_eq!(
        times(&file(1, &[ONE_BEAT_OF_C; 2])),
        [(0.0, 0.5, 60.0), (0.0, 0.5, 60.0)]
    );
    assert_eq!(
        times(&file(2, &[ONE_BEAT_OF_C; 2])),
        [(0.0, 0.5, 60.0), (0.5, 0.5, 60.0)]
    );
}

#[test]
fn a_tempo_change_in_one_track_slows_a_note_in_another() {
    let sixty_from_half_a_beat = [2, 0xff, 0x51, 3, 0x0f, 0x42, 0x40];
    assert_eq!(
        times(&file(1, &[&sixty_from_half_a_beat, ONE_BEAT_OF_C])),
        [(0.0, 0.75, 60.0)]
    );
}

#[test]
fn film_time_counts_in_seconds() {
    let mut bytes = file(0, &[&[0, 0x90, 60, 127, 50, 0x80, 60, 0]]);
    bytes[12..14].copy_from_slice(&[-25i8 as u8, 4]);
    assert_eq!(times(&bytes), [(0.0, 0.5, 60.0)]);
}

#[test]
fn the_pedal_holds_a_note_until_it_lifts_or_the_key_is_struck_again() {
    let events = [
        &[0, 0xb0, 64, 127],
        ONE_BEAT_OF_C,
        &[4, 0x90, 60, 9, 4, 0x90, 60, 0, 8, 0xb0, 64, 0],
    ]
    .concat();
    assert_eq!(
        times(&file(0, &[&events])),
        [(0.0, 1.0, 60.0), (1.0, 1.5, 60.0)]
    );
}

#[test]
fn doubled_empty_and_unended_notes_are_all_kept() {
    let events = [
        0, 0x90, 60, 9, 4, 60, 9, 4, 60, 0, 4, 60, 0, 0, 62, 9, 0, 62, 0, 0, 64, 9, 8, 65, 0,
    ];
    let expected = [
        (0.0, 1.0, 60.0),
        (0.5, 1.0, 60.0),
        (1.5, 0.5 / 512.0, 62.0),
        (1.5, 1.0, 64.0),
    ];
    assert_eq!(times(&file(0, &[&events])), expected);
}

#[test]
fn programs_pick_instruments_and_volume_scales_loudness() {
    let events = [
        &[0, 0xc0, 73, 0, 0xb0, 7, 50],
        ONE_BEAT_OF_C,
        &[0, 0xc9, 16, 0, 0x99, 36, 127],
    ]
    .concat();
    let piece = read(&file(0, &[&events])).unwrap().composition;
    let notes: Vec<_> = piece
        .notes
        .iter()
        .map(|(_, note)| (note.instrument.as_str(), note.loudness))
        .collect();
    assert_eq!(notes, [("flute", 0.5), ("drums", 1.0)]);
}

fn notes_in(bytes: &[u8]) -> Vec<Note> {
    read(bytes)
        .unwrap()
        .composition
        .notes
        .in_start_order()
        .into_iter()
        .cloned()
        .collect()
}

fn pitch_at(note: &Note, share: f64) -> f64 {
    note.pitch.0 + note.bend.at(share).unwrap_or(0.0)
}

#[test]
fn a_bend_becomes_a_glide_by_the_range_that_the_file_sets() {
    let twelve_semitones = [0, 0xb0, 101, 0, 0, 100, 0, 0, 6, 12];
    let half_up_from_beat_1 = [
        0, 0x90, 60, 99, 4, 0xe0, 0, 0x60, 4, 0xe0, 0, 0x40, 0, 0x80, 60, 0,
    ];
    let notes = notes_in(&file(
        0,
        &[&[&twelve_semitones, &half_up_from_beat_1[..], ONE_BEAT_OF_C].concat()],
    ));
    assert_eq!(
        [0.0, 0.45, 0.5, 1.0].map(|share| pitch_at(&notes[0], share)),
        [60.0, 60.0, 66.0, 66.0]
    );
    assert!(notes[1].bend.is_none() && notes[1].pitch == Pitch(60.0));
}

#[test]
fn a_wheel_that_stands_a_little_off_only_tunes_a_note() {
    let notes = notes_in(&file(0, &[&[&[0, 0xe0, 0, 0x48], ONE_BEAT_OF_C].concat()]));
    assert!(notes[0].bend.is_none() && notes[0].pitch == Pitch(60.25));
}

#[test]
fn an_export_is_the_bytes_that_the_standard_asks_for() {
    let note = Note {
        loudness: 1.0,
        ..Note::new("cello", Beats(0.0), Beats(1.0), Pitch(48.0))
    };
    let piece = Composition {
        notes: [note].into_iter().collect(),
        tempo: TempoMap::steady(120.0).unwrap(),
        ..Composition::default()
    };
    let expected: [&[u8]; 3] = [
        b"MThd\0\0\0\x06\0\x01\0\x02\x0f\0",
        b"MTrk\0\0\0\x27\0\xff\x58\x04\x04\x02\x18\x08\0\xff\x59\x02\0\0\0\xff\x51\x03\x07\xa1\x20\0\xff\x7f\x0a\x7dTonebrush\0\xff\x2f\0",
        b"MTrk\0\0\0\x10\0\xc0\x2a\0\x90\x30\x7f\x9e\0\x80\x30\x40\0\xff\x2f\0",
    ];
    assert_eq!(write_midi(&piece), expected.concat());
}

#[test]
fn a_note_that_a_recorded_instrument_stood_in_for_goes_out_with_its_own_program() {
    let note = Note {
        program: Some(65),
        ..Note::new("trumpet", Beats(0.0), Beats(1.0), Pitch(70.0))
    };
    let piece = Composition {
        notes: [note].into_iter().collect(),
        ..Composition::default()
    };
    let again = read(&write_midi(&piece)).unwrap().composition;
    assert!(again.instruments_named().first().unwrap().is("alto-sax"));
}

#[test]
fn title_metre_tempo_programs_and_drums_go_out_and_come_back() {
    let note = |id, start, key| Note {
        loudness: 1.0,
        ..Note::new(id, Beats(start), Beats(1.0), Pitch(key))
    };
    let notes = [
        Note {
            program: Some(40),
            ..note("drums", 0.0, 38.0)
        },
        note("alto-sax", 1.0, 70.0),
        note("bass", 90_000.0, 40.0),
    ];
    let changes = [(0.0, 100.0), (2.0, 1_000.0)].map(|(beat, bpm)| TempoChange {
        beat: Beats(beat),
        bpm,
    });
    let piece = Composition {
        title: "Für 🎵".into(),
        tempo: TempoMap::new(changes.into()).unwrap(),
        metre: Metre { count: 6, unit: 8 },
        notes: notes.into_iter().collect(),
        scale: crate::Scale {
            tonic: 7,
            mode: crate::Mode::Minor,
        },
        ..Composition::default()
    };
    assert_eq!(read(&write_midi(&piece)).unwrap().composition, piece);
}

#[test]
fn a_wrapper_and_padding_change_nothing() {
    let plain = file(0, &[ONE_BEAT_OF_C]);
    let wrapped = [b"RIFF\0\0\0\0RMIDdata\0\0\0\0", &plain[..], &[0x1a; 30]].concat();
    assert_eq!(times(&wrapped), times(&plain));
}

#[test]
fn a_file_that_has_lost_events_is_refused() {
    let whole = file(1, &[ONE_BEAT_OF_C; 2]);
    for length in 4..whole.len() {
        assert!(
            read(&whole[..length])
                .unwrap_err()
                .to_string()
                .contains("cut short"),
            "{length} bytes"
        );
    }
    let garbled = read(&file(0, &[&[3, 0x90, 60, 9, 0, 0xf4]])).unwrap_err();
    assert_eq!(
        garbled.to_string(),
        "it is damaged: track 1 has an unreadable event after tick 3"
    );
}

#[test]
fn only_the_four_rates_of_film_frames_are_taken() {
    let mut bytes = file(0, &[ONE_BEAT_OF_C]);
    let taken = (i8::MIN..0).filter(|rate| {
        bytes[12] = rate.cast_unsigned();
        read(&bytes).is_ok()
    });
    assert!(taken.eq([-30, -29, -25, -24]));
}

proptest! {
    #[test]
    fn any_pile_of_glides_and_plain_notes_goes_out_and_comes_back(
        shapes in prop::collection::vec((0..3usize, 50.0..70.0, -30.0..30.0, 2..9u8, any::<bool>()), 1..60),
    ) {
        let note = |(place, (kind, key, bend, length, is_flute)): (u8, (usize, f64, f64, u8, bool))| {
            let (start, id) = (Beats(f64::from(place) / 8.0), if is_flute { "flute" } else { "piano" });
            Note {
                bend: if kind == 2 { Curve::through(&[(0.1, 0.0), (0.9, bend)], 0.02, 0.0) } else { Curve::NONE },
                ..Note::new(id, start, Beats(length.into()), Pitch(if kind == 0 { key.round() } else { key }))
            }
        };
        let notes: Vec<Note> = (0..).zip(shapes).map(note).collect();
        let back = notes_in(&write_midi(&Composition { notes: notes.iter().cloned().collect(), ..Composition::default() }));

        prop_assert_eq!(back.len(), notes.len());
        for (note, back) in notes.iter().zip(back) {
            prop_assert_eq!((&note.instrument, note.start, note.length), (&back.instrument, back.start, back.length));
            prop_assert!([0.0, 0.3, 0.7, 1.0].iter().all(|&share| (pitch_at(note, share) - pitch_at(&back, share)).abs() < 0.06));
        }
    }

    #[test]
    fn whatever_is_read_from_a_garbled_file_can_be_saved_and_opened(
        changes in prop::collection::vec((4..54usize, any::<u8>()), 1..5),
    ) {
        let mut bytes = file(1, &[ONE_BEAT_OF_C; 2]);
        changes.into_iter().for_each(|(place, byte)| bytes[place] = byte);
        if let Ok(Reading { composition, .. }) = read(&bytes) {
            prop_assert_eq!(read(&crate::format::write(&composition)).unwrap().composition, composition);
        }
    }
}

#[test]
fn the_pedal_goes_back_out_as_a_pedal() {
    let events = [
        &[0, 0xb0, 64, 127],
        ONE_BEAT_OF_C,
        &[4, 0x90, 60, 9, 4, 0x90, 60, 0, 4, 0xb0, 64, 0],
    ];
    let piece = read(&file(0, &[&events.concat()])).unwrap().composition;
    let back = read(&write_midi(&piece)).unwrap().composition;
    let notes = back.notes.in_start_order().into_iter();
    assert!(
        notes
            .map(|note| (note.length.0, note.pedal))
            .eq([(2.0, Some(0.5)); 2])
    );
}

proptest! {
    #[test]
    fn no_pedal_changes_how_long_a_note_sounds(
        drawn in prop::collection::vec((0..12u8, 1..5u8, 60..63u8, prop::option::of(0..=4u8)), 1..8),
    ) {
        let notes = drawn.iter().map(|&(start, length, key, pedal)| Note {
            pedal: pedal.map(|quarters| f64::from(quarters) / 4.0),
            ..Note::new("piano", Beats(start.into()), Beats(length.into()), Pitch(key.into()))
        });
        let [with, without] = [true, false].map(|keeps_pedal| {
            let notes = notes.clone().map(|note| Note { pedal: note.pedal.filter(|_| keeps_pedal), ..note });
            let mut heard = times(&write_midi(&Composition { notes: notes.collect(), ..Composition::default() }));
            heard.sort_by(|a, b| a.partial_cmp(b).unwrap());
            heard
        });
        prop_assert_eq!(with, without);
    }
}

#[test]
fn a_swell_a_pan_and_words_go_out_and_come_back() {
    let mut piece = read(&file(
        0,
        &[&[&[0, 0xb0, 10, 1, 0, 0xff, 5, 3], &b"la "[..], ONE_BEAT_OF_C].concat()],
    ))
    .unwrap()
    .composition;
    let swell = Curve::through(&[(0.0, 0.2), (0.5, 1.0), (1.0, 0.5)], 0.0, 1.0);
    let note = Note {
        swell,
        ..piece.notes.in_start_order()[0].clone()
    };
    let arrangement = piece.arrangement().clone();
    piece.notes = [note.clone()].into_iter().collect();

    let back = read(&write_midi(&piece.with_arrangement(arrangement)))
        .unwrap()
        .composition;
    assert_eq!(back.parts()[0].channel.pan, -1.0);
    assert!(
        back.arrangement()
            .words
            .iter()
            .eq([(Beats(0.0), &"la\n".to_string())])
    );
    for share in [0.0, 0.25, 0.5, 0.9] {
        let [sent, found] =
            [&note, back.notes.in_start_order()[0]].map(|it| it.swell.at(share).unwrap());
        assert!((sent - found).abs() < 0.02, "{share}: {found}");
    }
}

#[test]
fn a_karaoke_file_gives_its_title_and_its_lines() {
    let text = |text: &str| [&[1, 0xff, 1, text.len() as u8], text.as_bytes()].concat();
    let events = [
        "@KMIDI KARAOKE FILE",
        "@TRow",
        "\\Row",
        " your",
        " boat",
        "/Gent",
        "ly",
    ]
    .map(text);
    let piece = read(&file(1, &[&events.concat(), ONE_BEAT_OF_C]))
        .unwrap()
        .composition;
    let words = Vec::from_iter(piece.arrangement().words.iter().map(|it| it.1.as_str()));
    assert_eq!(
        (&*piece.title, words),
        ("Row", vec!["Row ", "your ", "boat\n", "Gent", "ly\n"])
    );
}

#[test]
fn the_members_of_an_mpe_zone_are_one_part_and_follow_their_manager() {
    let zone_and_flute = [
        0, 0xb0, 101, 0, 0, 100, 6, 0, 6, 15, 0, 0xc0, 73, 0, 0xe0, 0, 0x60,
    ];
    let two_notes = [0, 0x91, 60, 99, 0, 0x99, 64, 99, 4, 0xb0, 123, 0];
    let piece = read(&file(0, &[&[&zone_and_flute[..], &two_notes].concat()]))
        .unwrap()
        .composition;
    assert!(
        piece
            .parts()
            .iter()
            .map(|it| it.instrument.as_str())
            .eq(["flute"])
    );
    assert!(
        piece
            .notes
            .iter()
            .map(|(_, it)| pitch_at(it, 0.5))
            .eq([61.0, 65.0])
    );
}

#[test]
fn bank_0_on_the_drum_channel_is_still_drums_unless_gs_says_otherwise() {
    let hit = [0, 0xb9, 0, 0, 0, 0xc9, 0, 0, 0x99, 36, 99];
    let pitched = [
        0, 0xf0, 10, 0x41, 0x10, 0x42, 0x12, 0x40, 0x10, 0x15, 0, 0x1b, 0xf7,
    ];
    assert!(notes_in(&file(0, &[&hit]))[0].instrument.is_drums());
    assert!(
        notes_in(&file(0, &[&[&pitched[..], &hit].concat()]))[0]
            .instrument
            .is("piano")
    );
}
