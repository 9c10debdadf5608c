use proptest::prelude::*;

use crate::format::{Reading, read};

/// A file of 4 ticks a beat. Each track is its events' bytes, without the end mark.
fn file(format: u8, tracks: &[&[u8]]) -> Vec<u8> {
    let mut bytes = [
        b"MThd\0\0\0\x06",
        &[0, format, 0, tracks.len() as u8, 0, 4][..],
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
        (1.5, 0.5 / 64.0, 62.0),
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

#[test]
fn what_is_left_out_is_said() {
    let Reading { warnings, .. } = read(&file(0, &[&[0, 0xe0, 0, 0x50]])).unwrap();
    assert_eq!(warnings, ["its pitch bends were left out"]);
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

proptest! {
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
