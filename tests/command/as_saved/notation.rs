use super::{desk, piece_in, said_by};

/// Each note's key, with its beats after a `*` unless it has one, and a rest's beats in brackets.
fn spelled(name: &str) -> String {
    let (desk, name) = (desk(), format!("notation/{name}"));
    assert_eq!(said_by(&desk, &format!("notes {name}")), "");
    let piece = piece_in(&desk, &name);
    let mut notes = piece.notes.in_start_order();
    notes.sort_by(|a, b| a.start.cmp(&b.start).then(a.pitch.0.total_cmp(&b.pitch.0)));

    let (mut words, mut end) = (Vec::new(), 0.0_f64);
    for note in notes {
        words.extend((note.start.0 > end + 1e-6).then(|| format!("({})", note.start.0 - end)));
        words.push(match (1e3 * note.length.0).round() / 1e3 {
            1.0 => note.pitch.0.to_string(),
            beats => format!("{}*{beats}", note.pitch.0),
        });
        end = end.max(note.end().0);
    }
    words.join(" ")
}

#[test]
fn numbered_notation_is_read_in_the_forms_that_people_type() {
    let sung = "60 64 67 64 62 65 64*2 67 69 67 64 62 62 60*2";
    for (name, notes) in [
        ("key-of-g", "67 69 71 74 79*4"),
        ("lyrics-under-notes", sung),
        ("lyrics-under-notes-chinese", sung),
        (
            "jianpu-ly-keep-length",
            "60*0.5 62*0.5 64*0.5 65*0.5 67*0.5 65*0.5 64*0.5 62*0.5",
        ),
        ("jianpu-ly-chord-octaves", "55*2 60*2 57*2 64*2"),
        ("jianpu-ly-crotchet", "60*0.5 62*0.5 64 67 67"),
        (
            "jianpu-ly-repeat-endings",
            "60 62 64 65 67*4 60 62 64 65 60*4",
        ),
        (
            "jianpu-ly-short-repeat",
            "60*4 60 67 64 67 60 67 64 67 60*4",
        ),
        ("jianpu-ly-bars-of-rest", "60*4 (8) 67*4"),
        ("jianpu-ly-headers", "60 62 64 67"),
        ("jianpu-ly-next-score", "60 62 64 65 67 69 71 72"),
        ("jianpu-ly-base-octave", "60 62 72 74"),
        ("jianpu-ly-grace-and-dynamics", "62*0.125 60 62 64 67"),
        ("jianpu-ly-dots-as-dashes", "60*2 64*2 67*4"),
    ] {
        assert_eq!(spelled(&format!("{name}.txt")), notes, "{name}");
    }
}

#[test]
fn abc_has_its_pickup_repeats_triplet_and_chords() {
    let body = "67 69*0.5 71*0.5 72 69*0.333 71*0.333 69*0.333 66 65";
    assert_eq!(
        spelled("tune.abc"),
        format!("62 {body} 67*2 62 {body} 67*4")
    );
    let piece = piece_in(&desk(), "notation/tune.abc");
    assert_eq!(
        (
            &*piece.title,
            piece.duration().0,
            piece.arrangement().pickup.0
        ),
        ("Garden Gate", 10.0, 1.0)
    );
    let chords = piece
        .arrangement()
        .chords
        .iter()
        .map(|(beat, it)| (beat.0, it.unwrap().root));
    assert!(chords.eq([(1.0, 7), (4.0, 2), (7.0, 7), (13.0, 2), (16.0, 7)]));
}

#[test]
fn musicxml_is_read_plain_and_packed() {
    for name in ["tune.musicxml", "tune.mxl"] {
        assert_eq!(spelled(name), "55*3 62*3 67 66*0.5 69*0.5 71*2 67*2");
        assert_eq!(
            piece_in(&desk(), &format!("notation/{name}")).duration().0,
            3.0
        );
    }
}
