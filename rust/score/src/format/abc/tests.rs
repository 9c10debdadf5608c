use proptest::prelude::*;

use crate::format::testing::notes;
use crate::format::{self, Reading};
use crate::{Beats, Composition, Metre, Mode, Scale};

/// A tune in quarter notes, whose `music` follows the key.
fn reading(key: &str, music: &str) -> Reading {
    format::read(format!("X:1\nM:4/4\nL:1/4\nK:{key}\n{music}").as_bytes()).unwrap()
}

fn piece(music: &str) -> Composition {
    reading("C", music).composition
}

fn keys_in(key: &str, music: &str) -> Vec<i64> {
    notes(&reading(key, music).composition)
        .iter()
        .map(|it| it[2])
        .collect()
}

fn lengths(music: &str) -> Vec<i64> {
    notes(&piece(music)).iter().map(|it| it[1]).collect()
}

#[test]
fn a_key_gives_the_sharps_and_flats_of_its_mode() {
    for (key, keys) in [
        ("C", [60, 62, 64, 65, 67, 69, 71]),
        ("D", [61, 62, 64, 66, 67, 69, 71]),
        ("Bb", [60, 62, 63, 65, 67, 69, 70]),
        ("F#m", [61, 62, 64, 66, 68, 69, 71]),
        ("A Dorian", [60, 62, 64, 66, 67, 69, 71]),
        ("Amix", [61, 62, 64, 66, 67, 69, 71]),
        ("D exp _b _e ^f", [60, 62, 63, 66, 67, 69, 70]),
        ("Gm^f", [60, 62, 63, 66, 67, 69, 70]),
        ("D clef=bass", [61, 62, 64, 66, 67, 69, 71]),
        ("D =c", [60, 62, 64, 66, 67, 69, 71]),
        ("C clef=treble-8", [48, 50, 52, 53, 55, 57, 59]),
        ("C transpose=-2", [58, 60, 62, 63, 65, 67, 69]),
    ] {
        assert_eq!(keys_in(key, "CDEFGAB"), keys, "{key}");
    }
    let e_minor = Scale {
        tonic: 4,
        mode: Mode::Minor,
    };
    assert_eq!(reading("Em", "E").composition.scale, e_minor);
}

#[test]
fn an_accidental_holds_to_the_bar_line_and_a_tie_carries_it_over() {
    assert_eq!(
        keys_in("C", "^F F =F ^^C, | F __b c' z"),
        [66, 66, 65, 50, 65, 81, 84]
    );
    assert_eq!(notes(&piece("z3 ^F- | F F")), [[36, 24, 66], [60, 12, 65]]);
}

#[test]
fn lengths_broken_rhythms_and_tuplets_add_up() {
    assert_eq!(
        lengths("C2 C/ C// C3/2 C>D C<D"),
        [24, 6, 3, 18, 18, 6, 6, 18]
    );
    assert_eq!(
        lengths("(3CDE F (2CD (3:2:2 C2D (C D)"),
        [8, 8, 8, 12, 18, 18, 16, 8, 12, 12]
    );
    assert_eq!(
        notes(&piece("[CE]2- [CG] Z2 D")),
        [[0, 24, 64], [0, 36, 60], [24, 12, 67], [132, 12, 62]]
    );
    assert_eq!(
        notes(&piece("C2 D2 & E4 | F")),
        [[0, 24, 60], [0, 48, 64], [24, 24, 62], [48, 12, 65]]
    );
    let in_sixteenths = format::read(b"X:1\nM:2/4\nK:C\nC").unwrap().composition;
    assert_eq!(in_sixteenths.end(), Beats(0.25));
}

#[test]
fn repeats_endings_jumps_and_the_order_of_parts_are_played_out() {
    for (music, keys) in [
        ("C :| D :: E :|", &[60, 60, 62, 62, 64, 64][..]),
        ("C |: D |1 E :|2 F | G ||", &[60, 62, 64, 62, 65, 67]),
        (
            "|: C [1 D :| [2 E | F |1 G :|2 A |]",
            &[60, 62, 60, 64, 65, 67, 65, 69],
        ),
        ("C || D | E :|", &[60, 62, 64, 62, 64]),
        ("C !fine! | D !D.C.! |]", &[60, 62, 60]),
    ] {
        assert_eq!(keys_in("C", music), keys, "{music}");
    }
    let planned = format::read(b"X:1\nP:(AB)2A\nL:1/4\nK:C\nP:A\nC|\nP:B\nD|")
        .unwrap()
        .composition;
    assert!(
        notes(&planned)
            .iter()
            .map(|it| it[2])
            .eq([60, 62, 60, 62, 60])
    );
}

#[test]
fn a_pickup_that_a_repeat_completes_moves_no_bar_line() {
    let piece = piece("G | C4 | C3 :| G | [M:3/4] E3 |");
    let arrangement = piece.arrangement();
    assert_eq!(arrangement.pickup, Beats(1.0));
    assert!(
        arrangement
            .metres
            .iter()
            .eq([(Beats(17.0), &Metre { count: 3, unit: 4 })])
    );
}

#[test]
fn voices_become_parts_with_their_names_and_sounds() {
    let music = "V:1 name=\"Fl\\^ute\"\n%%MIDI program 73 % the flute\nc4|\nV:2 nm=Low\nC4|\n[V:1] d4|\n[V:2] !p! D4|";
    let piece = piece(music);
    let parts = piece
        .parts()
        .into_iter()
        .map(|it| format!("{} {}", it.name, it.instrument));
    assert!(parts.eq(["Flûte flute", "Low piano"]));
    assert_eq!(
        notes(&piece),
        [[0, 48, 60], [0, 48, 72], [48, 48, 62], [48, 48, 74]]
    );
    assert_eq!(
        piece.notes.iter().filter(|it| it.1.loudness < 0.6).count(),
        1
    );
}

#[test]
fn chord_symbols_and_words_make_no_notes() {
    let piece = piece("|: \"Am\"A B \"^slow\"c \"E7\"B :|\nw: hel-lo_ you\nw: good-bye * now");
    let arrangement = piece.arrangement();
    let chords = arrangement
        .chords
        .iter()
        .map(|(beat, it)| (beat.0, it.unwrap().name_in(piece.scale)));
    assert!(chords.eq(
        [(0.0, "Am"), (3.0, "E7"), (4.0, "Am"), (7.0, "E7")].map(|it| (it.0, it.1.to_string()))
    ));
    let words = arrangement
        .words
        .iter()
        .map(|(beat, it)| format!("{}{it}", beat.0));
    assert_eq!(words.collect::<String>(), "0hel1lo 3you 4good5bye 7now\n");
    assert_eq!(piece.notes.len(), 8);
}

#[test]
fn prose_makes_no_notes_and_old_chords_do() {
    let music = "+CE+ +ff+D|\n%%begintext\nA bad face\n%%endtext\nG|\n\nW:words\nA bad face";
    assert_eq!(keys_in("C", music), [60, 64, 62, 67]);
}

#[test]
fn labels_of_parts_may_be_written_in_each_voice() {
    let text = "X:1\nP:BA\nV:1\nV:2\nL:1/4\nK:C\nV:1\nP:A\nc|\nP:B\nd|\nV:2\nP:A\nC|\nP:B\nD|";
    let piece = format::read(text.as_bytes()).unwrap().composition;
    assert!(notes(&piece).iter().map(|it| it[2]).eq([62, 74, 60, 72]));
}

#[test]
fn what_is_left_out_is_told_once() {
    let warnings = reading("C", "C ? D @\n\nA story.\n\nX:2\nK:G\nG\n\nX:3\nK:G\nG").warnings;
    assert_eq!(
        warnings,
        [
            "signs that ABC does not have are passed over. The first is “?”, at line 5, column 3",
            "only its first tune is read, and 2 more are left out"
        ]
    );
}

#[test]
fn a_small_file_cannot_ask_for_endless_music() {
    let text = format!(
        "X:1\nP:(A9)9\nK:C\nP:A\n|:{}z{}|",
        "z|".repeat(1_000),
        ":".repeat(40)
    );
    let refusal = format::read(text.as_bytes()).unwrap_err().to_string();
    assert!(
        refusal.contains("more than 1000000 bars, notes and marks"),
        "{refusal}"
    );
}

proptest! {
    #[test]
    fn any_melody_reads_as_it_was_spelled(melody in prop::collection::vec((36..96i64, 1..9i64, any::<bool>()), 1..40)) {
        const NAMES: [&str; 12] = ["=C", "^C", "=D", "_E", "=E", "=F", "^F", "=G", "_A", "=A", "_B", "=B"];
        let (mut music, mut expected, mut now) = (String::new(), Vec::new(), 0);
        for (key, quarters, ends_bar) in melody {
            let octaves = if key < 60 { "," } else { "'" }.repeat((key / 12 - 5).unsigned_abs() as usize);
            music += &format!("{}{octaves}{quarters}/4{}", NAMES[key as usize % 12], if ends_bar { "|\n" } else { "" });
            expected.push([now, 3 * quarters, key]);
            now += 3 * quarters;
        }
        prop_assert_eq!(notes(&reading("Eb", &music).composition), expected);
    }
}
