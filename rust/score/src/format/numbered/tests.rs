use proptest::prelude::*;

use crate::format::{self, read_numbered, write_numbered};
use crate::{
    Arrangement, Beats, Composition, Metre, Mode, Note, Pitch, Scale, TempoChange, TempoMap,
};

const TWINKLE: &str = "1 1 5 5 | 6 6 5 - | 4 4 3 3 | 2 2 1 - |";

fn piece(text: &str) -> Composition {
    read_numbered(text, &"piano".into()).unwrap().composition
}

fn refusal(text: &str) -> String {
    read_numbered(text, &"piano".into())
        .unwrap_err()
        .to_string()
}

/// Start and length in 48ths of a beat, and key.
fn ticks(piece: &Composition) -> Vec<[i64; 3]> {
    let of = |note: &Note| {
        [48.0 * note.start.0, 48.0 * note.length.0, note.pitch.0].map(|x| x.round() as i64)
    };
    let mut notes = Vec::from_iter(piece.notes.iter().map(|(_, note)| of(note)));
    notes.sort_unstable();
    notes
}

fn keys(text: &str) -> Vec<i64> {
    ticks(&piece(text)).iter().map(|note| note[2]).collect()
}

fn lengths(text: &str) -> Vec<i64> {
    ticks(&piece(text)).iter().map(|note| note[1]).collect()
}

#[test]
fn twinkle_has_the_right_notes_in_all_twelve_keys() {
    let tonics = [
        "C", "#C", "D", "bE", "E", "F", "F#", "G", "Ab", "A", "bB", "B",
    ];
    for (tonic, key) in tonics.into_iter().zip(60..) {
        let steps = [0, 0, 7, 7, 9, 9, 7, 5, 5, 4, 4, 2, 2, 0];
        assert_eq!(
            keys(&format!("1={tonic}\n{TWINKLE}")),
            steps.map(|step| key + step),
            "{tonic}"
        );
    }
    assert_eq!(lengths(TWINKLE)[5..8], [48, 96, 48]);
    assert_eq!(keys("1=D 1 2 3 4 5 6 7"), [62, 64, 66, 67, 69, 71, 73]);
    assert_eq!(keys("6=A 6, 1 3"), [57, 60, 64]);
}

#[test]
fn each_mark_does_what_the_table_says() {
    assert_eq!(
        keys("1' 1, 1'' ,1 #4 b7 4# b7, 8"),
        [72, 48, 84, 48, 66, 70, 66, 58, 72]
    );
    assert_eq!(
        lengths("q1 s1 d1 h1 1. q1. 1.. 1 - - 1-- 1\\ 1__"),
        [24, 12, 6, 3, 72, 36, 84, 144, 144, 24, 12]
    );
    assert_eq!(ticks(&piece("0 - q0 1")), [[120, 48, 60]]);
    assert_eq!(
        lengths("3[ q1 q2 q3 ] 3[1 2 3]4"),
        [16, 16, 16, 32, 32, 32, 48]
    );
}

#[test]
fn chords_ties_repeats_and_parts() {
    assert_eq!(
        ticks(&piece("5,1b3 -")),
        [[0, 96, 55], [0, 96, 60], [0, 96, 63]]
    );
    assert_eq!(
        ticks(&piece("13 ~|q15 1")),
        [[0, 48, 64], [0, 72, 60], [48, 24, 67], [72, 48, 60]]
    );
    assert_eq!(
        keys("1 |: 2 1=D 2 :|: 3 :| 4"),
        [60, 62, 64, 62, 64, 66, 66, 67]
    );

    let duet =
        piece("1=D 3/4 4.=60\ninstrument=Soft flute\n1 1=C 4=120 1\nNextPart\n1, % low\nL: la la");
    let notes = duet
        .notes
        .iter()
        .map(|(_, note)| (note.instrument.as_str(), note.start.0, note.pitch.0));
    let mut notes = Vec::from_iter(notes);
    notes.sort_by(|a, b| a.partial_cmp(b).unwrap());
    assert_eq!(
        notes,
        [
            ("piano", 0.0, 50.0),
            ("soft-flute", 0.0, 62.0),
            ("soft-flute", 1.0, 60.0)
        ]
    );
    assert_eq!((duet.scale.tonic, duet.metre.count), (2, 3));
    assert!(
        duet.tempo
            .changes()
            .map(|change| change.bpm)
            .eq([90.0, 120.0])
    );
}

#[test]
fn a_text_as_people_save_it_reads_like_the_clean_one() {
    let clean = piece("title=小星星\n1=Bb 4/4 4=90\n1 #4' 5, - | q1. s2 0 0 0 |");
    let wide =
        "小星星\r\n\r\n１＝♭Ｂ　４／４　♩＝９０\r\n１　＃４’　５，　—｜ｑ１。　ｓ２　０　０　０｜";
    let chinese = wide.replace('♭', "b").replace('♩', "4");
    for bytes in [
        wide.as_bytes().to_vec(),
        format!("\u{feff}{wide}")
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
        wide.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        encoding_rs::GBK.encode(&chinese).0.into(),
        encoding_rs::GBK
            .encode("小星星 1 = bB 4/4 4=90\r1 #4' 5,-|q1. s2 0 0 0||")
            .0
            .into(),
    ] {
        assert_eq!(
            format::read(&bytes)
                .ok()
                .map(|read| read.composition)
                .as_ref(),
            Some(&clean),
            "{bytes:x?}"
        );
    }
    for title in [
        "3 Blind Mice",
        "Song 1",
        "Frère Jacques (round): 100 %",
        "Bad",
        "1812 Overture",
    ] {
        let read = piece(&format!("{title}\n{TWINKLE}"));
        assert_eq!((&*read.title, read.notes.len()), (title, 14));
    }
}

#[test]
fn a_fault_is_named_with_its_place_and_what_was_expected() {
    assert_eq!(
        refusal("1=C\n１ ２ 3x 4"),
        "at line 2, column 6, a note from 1 to 7, a rest (0), a dash or a bar line was expected, and not “x”"
    );
    for (text, message) in [
        ("1 2 x 3", "column 5, a note from 1 to 7"),
        ("1=H 1", "column 1, a key such as"),
        ("4=5 1", "the tempo is 5 beats a minute"),
        ("4/0 1", "a metre such as"),
        (
            "1155665",
            "column 2, spaces between the notes were expected",
        ),
        ("- 1", "a note was expected before the dash"),
        ("1 ~ 2", "column 5, the same note was expected"),
        ("1 ~", "column 3, a note was expected after the tie"),
        ("1 3[ 1 2", "column 3, a “]” was expected"),
        ("1 1''''''", "column 3, the pitch is 132"),
        ("1 q 2", "a digit was expected"),
        ("1=C 0 0", "text without any notes"),
    ] {
        assert!(refusal(text).contains(message), "{text}: {}", refusal(text));
    }
}

#[test]
fn only_an_inner_bar_of_the_wrong_length_is_remarked_on() {
    let warnings = |text| read_numbered(text, &"piano".into()).unwrap().warnings;
    assert!(warnings("3/4 5 | 1 2 3 | 1 - |").is_empty());
    assert_eq!(
        warnings("3/4 5 | 1 2 | 1 - - |"),
        ["the bar that ends at line 1, column 13 has 2 beats and not 3; it is played as written"]
    );
}

#[test]
fn a_melody_is_written_as_a_musician_would_type_it() {
    let text = "title=Air\n1=Eb 3/4 4=72\ninstrument=flute\n1. q2 #4' | 5, - - | ~ 5, 3[ q1 q2 q3 ] q135. s0 | 4=60 b7 0 0 |\n";
    assert_eq!(write_numbered(&piece(text)), (text.into(), vec![]));
}

#[test]
fn what_cannot_be_written_is_said() {
    let notes = [("drums", 0.0, 36.0), ("violin", 0.02, 60.4)];
    let notes = notes.map(|(id, start, key)| Note::new(id, Beats(start), Beats(1.0), Pitch(key)));
    let (text, warnings) = write_numbered(&Composition {
        notes: notes.into_iter().collect(),
        ..Composition::default()
    });
    assert_eq!((keys(&text), warnings.len()), (vec![60], 3));
}

fn any_piece(grid: f64) -> impl Strategy<Value = Composition> {
    let notes = prop::collection::vec((0..160u8, 1..90u8, 0..128u8), 1..20);
    let metres = prop::sample::select(vec![(4, 4), (3, 4), (6, 8), (2, 2), (7, 8)]);
    (notes, 0..12u8, any::<bool>(), metres, 1..9u8).prop_map(
        move |(notes, tonic, is_minor, (count, unit), change)| {
            let note = |(start, length, key): (u8, u8, u8)| {
                Note::new(
                    "piano",
                    Beats(f64::from(start) / grid),
                    Beats(f64::from(length) / grid),
                    Pitch(key.into()),
                )
            };
            let tempos = [(0.0, 80.0), (f64::from(change), 133.5)].map(|(beat, bpm)| TempoChange {
                beat: Beats(beat),
                bpm,
            });
            Composition {
                notes: notes.into_iter().map(note).collect(),
                scale: Scale {
                    tonic,
                    mode: if is_minor { Mode::Minor } else { Mode::Major },
                },
                metre: Metre { count, unit },
                tempo: TempoMap::new(tempos.into()).unwrap(),
                ..Composition::default()
            }
        },
    )
}

proptest! {
    #[test]
    fn a_piece_on_either_grid_survives_the_round_trip(before in prop_oneof![any_piece(16.0), any_piece(12.0)]) {
        let (text, warnings) = write_numbered(&before);
        let reading = read_numbered(&text, &"flute".into()).unwrap();
        let after = reading.composition;
        prop_assert_eq!((after.notes.len(), reading.warnings), (before.notes.len(), vec![]));
        // Triplets do not cross the half beat on which such a bar ends.
        if before.metre.count != 7 || warnings.is_empty() {
            prop_assert_eq!((ticks(&after), after.scale, after.metre), (ticks(&before), before.scale, before.metre), "{}", text);
            prop_assert!((after.duration() - before.duration()).0.abs() < 1e-9, "{}", text);
        }
    }

    #[test]
    fn a_piece_off_the_grid_keeps_every_note(before in any_piece(37.0)) {
        prop_assert_eq!(piece(&write_numbered(&before).0).notes.len(), before.notes.len());
    }

    #[test]
    fn any_text_is_read_or_refused(text in r"[0-9qsb#',.~|:/=\[\]C \n小-]{0,40}") {
        if let Ok(reading) = read_numbered(&text, &"piano".into()) {
            prop_assert_eq!(format::read(&format::write(&reading.composition)).unwrap().composition.notes.len(), reading.composition.notes.len());
        }
    }
}

type Timed = Vec<(f64, u8)>;

/// The pickup, the later metres as their beats and counts, and the later keys as their beats and tonics.
fn layout(text: &str) -> (f64, Timed, Timed) {
    let piece = piece(text);
    let (metres, keys) = (&piece.arrangement().metres, &piece.arrangement().keys);
    (
        piece.arrangement().pickup.0,
        metres.iter().map(|it| (it.0.0, it.1.count)).collect(),
        keys.iter().map(|it| (it.0.0, it.1.tonic)).collect(),
    )
}

#[test]
fn a_short_first_bar_is_a_pickup_and_moves_no_note() {
    for (text, pickup) in [
        ("3/4 5 | 1 2 3 |", 1.0),
        ("3/4 | q5 |: 1 2 3 :|", 0.5),
        ("4/4,8 q5 1 2 3 4", 0.5),
        ("4/4,4. 5. 1 2 3 4", 1.5),
        ("5 5 | 1 2 3 4 | 5", 2.0),
        ("3/4 5 NextPart 0 | 1 - - |", 1.0),
        ("3/4 0 0 5 | 1 2 3 |", 0.0),
        ("3/4 1 2 |", 0.0),
        ("1 2 3 | 4 5 6 |", 0.0),
    ] {
        assert_eq!(layout(text), (pickup, vec![], vec![]), "{text}");
    }
    assert_eq!(ticks(&piece("3/4 5 | 1")), [[0, 48, 67], [48, 48, 60]]);
}

#[test]
fn later_metres_and_keys_are_kept_also_through_a_repeat() {
    assert_eq!(
        layout("2/4 |: 1 2 | 3/4 1=D 1 2 3 :| 3/4 1=D 1 2 3 | 1=E"),
        (
            0.0,
            vec![(2.0, 3), (5.0, 2), (7.0, 3)],
            vec![(2.0, 2), (5.0, 0), (7.0, 2)]
        )
    );
    assert_eq!(layout("1=C 1 2 NextPart 1=G 1 2"), (0.0, vec![], vec![]));
}

#[test]
fn a_pickup_and_changes_are_written_as_they_were_typed() {
    let text =
        "1=C 3/4 4=72\ninstrument=flute\nq5 6 | 1 - - | 1=G 2/4 ~ 4, 1 | 2 |\n2/4 3 6=D 1 |\n";
    let reading = read_numbered(text, &"piano".into()).unwrap();
    assert!(reading.warnings.is_empty());
    assert_eq!(write_numbered(&reading.composition), (text.into(), vec![]));
}

#[test]
fn parts_are_written_apart_under_their_names_and_a_lost_swing_is_said() {
    let file = include_bytes!("../../../fixtures/version-4.tonebrush");
    let (text, warnings) = write_numbered(&format::read(file).unwrap().composition);
    let hands = "% Right hand\ninstrument=piano\nq0 q5 | 0 0 0 | 6/8 0 0 0 | 1=G 0 0 0 |\n\nNextPart\n% Left hand\ninstrument=piano\n0 | 1, - - |\n";
    assert!(text.contains(hands), "{text}");
    assert_eq!(warnings.last().unwrap(), "the swing is left out");
}

#[test]
fn a_bar_line_off_the_grid_is_given_up_and_the_notes_are_kept() {
    let before = piece("2/4 3[ q5 ] | 3[ q1 q2 q3 ] 4 |");
    let (text, warnings) = write_numbered(&before);
    assert_eq!(ticks(&piece(&text)), ticks(&before));
    assert!(warnings.len() == 1 && warnings[0].starts_with("the pickup"));
}

proptest! {
    #[test]
    fn a_pickup_and_changes_survive_the_round_trip(
        plain in any_piece(16.0),
        quarters in 0..8u8,
        changes in prop::collection::vec((8..30u8, prop::sample::select(Metre::usual().to_vec()), 0..12u8), 0..4),
    ) {
        let at = |halves: u8| Beats(f64::from(halves) / 2.0);
        let before = plain.with_arrangement(Arrangement {
            pickup: Beats(f64::from(quarters) / 4.0),
            metres: changes.iter().map(|it| (at(it.0), it.1)).collect(),
            keys: changes.iter().map(|it| (at(it.0 - 7), Scale { tonic: it.2, mode: Mode::Major })).collect(),
            ..Arrangement::default()
        });
        let (text, warnings) = write_numbered(&before);
        let reading = read_numbered(&text, &"flute".into()).unwrap();
        let after = reading.composition;
        prop_assert_eq!((ticks(&after), warnings, reading.warnings), (ticks(&before), vec![], vec![]), "{}", text);
        for beat in (0..30).map(at).filter(|&beat| beat < before.notes.end()) {
            prop_assert_eq!(after.key_at(beat), before.key_at(beat), "{}", text);
            if before.notes.end() > before.arrangement().pickup {
                let [old, new] = [&before, &after].map(|piece| piece.bars().at(beat));
                prop_assert_eq!((old.number, old.start, old.metre), (new.number, new.start, new.metre), "{}", text);
            }
        }
    }
}

#[test]
fn repeats_with_endings_may_hold_short_ones_and_jumps_are_taken() {
    assert_eq!(
        keys("R{ R2{ 1 } 2 } A{ 3 | 4 | 5 } 6"),
        [60, 60, 62, 64, 60, 60, 62, 65, 60, 60, 62, 67, 69]
    );
    assert_eq!(keys("1 Fine 2 DC"), [60, 62, 60]);
    assert_eq!(keys("1 Segno 2 ToCoda 3 DS 4"), [60, 62, 64, 62, 65]);
    assert!(refusal("R{ 1 2").contains("column 1, a closing brace was expected"));
    assert!(refusal("R999{ R999{ R999{ 0 } } }").contains("more than 2,000,000 marks"));
}

#[test]
fn a_key_may_be_given_in_words_but_not_by_a_title() {
    for (line, key) in [
        ("Key: Bb, 3/4", 70),
        ("Do = D", 62),
        ("E minor", 67),
        ("G调4/4", 67),
        ("Minuet in G", 60),
    ] {
        assert_eq!(keys(&format!("{line}\n1")), [key], "{line}");
    }
}

#[test]
fn chord_symbols_above_a_line_go_with_the_notes_under_them() {
    let piece = piece("C       Am  G7\n1 2 3 - 6 - 5 -\n1. Here we go a- gain");
    let chords = piece.arrangement().chords.iter();
    let chords =
        chords.map(|(beat, it)| format!("{} {}", beat.0, it.unwrap().name_in(piece.scale)));
    assert!(chords.eq(["0 C", "4 Am", "6 G7"]));
    assert_eq!(piece.notes.len(), 5);
}

#[test]
fn marks_for_the_printed_page_change_nothing() {
    let text = "NoBarNums letterA 1 ^\"very slow\" \\fermata Fr=0 2/// \\bar \"||\" [( 3 )]\nL:\nla la 1\n\nLP:\n\\x 5\n:LP\n4";
    assert_eq!(ticks(&piece(text)), ticks(&piece("1 2 3 4")));
}

#[test]
fn each_movement_follows_the_longest_part_of_the_last_and_begins_afresh() {
    let piece = piece("1=D KeepLength q1 1\nNextPart 3 - -\nNextScore 1\nNextPart 3");
    assert_eq!(
        ticks(&piece),
        [
            [0, 24, 62],
            [0, 144, 66],
            [24, 24, 62],
            [144, 48, 60],
            [144, 48, 64]
        ]
    );
}
