use super::*;
use crate::{Beats, Pitch, Seconds};

/// Files of a released version must open for ever: never change this one.
const SAMPLE: &str = include_str!("../../../fixtures/version-1.tonebrush");

fn refusal(from: &str, to: &str) -> String {
    assert!(SAMPLE.contains(from));
    read(&SAMPLE.replacen(from, to, 1)).unwrap_err().to_string()
}

#[test]
fn a_version_1_file_opens_whole_and_is_written_back_the_same() {
    let piece = read(SAMPLE).unwrap();
    assert_eq!(piece.title, "../Für \"Elise\" 🎵");
    assert_eq!(piece.metre.bar(), Beats(3.0));
    assert_eq!(piece.duration(), Seconds(5.0));
    let guitar = Note::new("guitar", Beats(4.0), Beats(2.0), Pitch(59.25));
    assert_eq!(
        piece.notes.in_start_order()[1],
        &Note {
            loudness: 0.5,
            string: Some(Pitch(55.0)),
            fit: true,
            ..guitar
        }
    );

    assert_eq!(String::from_utf8(write(&piece)).unwrap(), SAMPLE);
}

#[test]
fn a_version_2_file_opens_whole_and_is_written_back_the_same() {
    const SAMPLE: &str = include_str!("../../../fixtures/version-2.tonebrush");
    let piece = read(SAMPLE).unwrap();
    let note = piece.notes.first().unwrap();
    assert_eq!(
        (note.bend.at(0.5), note.swell.at(0.5), note.program),
        (Some(-1.25), Some(0.75), Some(41))
    );
    assert_eq!(piece.scale.name_of(piece.scale.pitch_at(26.0)), "F3");
    assert_eq!(
        ["violin", "piano"].map(|id| piece.heard(id).gain()),
        [0.25, 0.0]
    );
    assert_eq!(piece.duration(), Seconds(9.0));
    assert_eq!(String::from_utf8(write(&piece)).unwrap(), SAMPLE);

    let refusal = |from, to| read(&SAMPLE.replacen(from, to, 1)).unwrap_err().to_string();
    assert!(refusal("[0.75,", "[0.1,").contains("must be in order"));
    assert!(refusal("-2.5", "-80").starts_with("in note 1, the bent pitch is"));
    assert!(refusal("[0.0,0.5]", "[0.0,7]").starts_with("in note 1, the swell is 7"));
    assert!(refusal("\"tonic\":2", "\"tonic\":12").starts_with("the tonic is 12"));
    assert!(refusal("0.125", "2").starts_with("in note 1, the pedal's share is 2"));
    assert!(refusal("-0.25", "-3").starts_with("the pan is -3"));
    assert!(refusal("\"speed\":0.75", "\"speed\":0").starts_with("the speed is 0"));
    assert!(refusal("\"to\":4.5", "\"to\":1").starts_with("the end of the recording is 1 s"));
    assert!(refusal("ba78", "../.").contains("64 hexadecimal digits"));
}

#[test]
fn a_version_3_file_opens_whole_and_is_written_back_the_same() {
    const SAMPLE: &str = include_str!("../../../fixtures/version-3.tonebrush");
    let mut piece = read(SAMPLE).unwrap();
    assert_eq!(
        piece.instruments.get(&"My-Oboe".into()).unwrap().name,
        "Oboe"
    );
    assert_eq!(
        Vec::from_iter(piece.recordings().into_iter().map(|it| it.1)),
        ["Glass"]
    );
    assert_eq!(String::from_utf8(write(&piece)).unwrap(), SAMPLE);

    piece.notes = piece.notes.in_start_order()[2..3]
        .iter()
        .copied()
        .cloned()
        .collect();
    assert_eq!(
        read(str::from_utf8(&write(&piece)).unwrap())
            .unwrap()
            .instruments
            .iter()
            .len(),
        1
    );
    assert_eq!(piece.recordings(), []);

    let refusal = |from, to| read(&SAMPLE.replacen(from, to, 1)).unwrap_err().to_string();
    assert!(refusal("my-band", "../band").contains("the id “../band” must be"));
    assert!(refusal("my-band", "piano").contains("the id “piano” must be"));
    assert!(refusal("\"ink\":7", "\"ink\":8").starts_with("the ink is 8"));
    assert!(refusal("[0.5,0.5]", "[0.05,0.5]").starts_with("the time in the envelope is 0.05 s"));
    assert!(refusal("[1.0,0.0,0.5]", "[]").starts_with("the number of harmonics is 0"));
    assert!(refusal("[0.125,", "[0,").starts_with("the decay of a mode is 0"));
    assert!(refusal("[0.0,-3.0]", "[]").starts_with("the number of points of the body is 0"));
    assert!(refusal("\"fm\"", "\"wavetable\"").contains("unknown variant `wavetable`"));
}

const VERSION_4: &str = include_str!("../../../fixtures/version-4.tonebrush");

#[test]
fn a_version_4_file_opens_whole_and_is_written_back_the_same() {
    let piece = read(VERSION_4).unwrap();
    let bars = piece.bars();
    let lines = bars.from(Beats(0.0)).map(|it| (it.start.0, it.metre.count));
    assert!(lines.take(4).eq([(0.0, 3), (1.0, 3), (4.0, 6), (7.0, 6)]));
    assert_eq!([6.0, 7.0].map(|it| piece.key_at(Beats(it)).tonic), [0, 7]);
    let sections = &piece.arrangement().sections;
    assert_eq!(sections.at(Beats(2.0)), Some((Beats(1.0), &"Verse".into())));
    assert_eq!(piece.tempo.seconds_at(Beats(0.5)), Seconds(0.625));

    let parts = piece.parts();
    let parts = parts
        .iter()
        .map(|it| (&*it.name, it.is_locked, it.is_hidden));
    assert!(
        parts
            .take(2)
            .eq([("Right hand", true, false), ("Left hand", false, true)])
    );
    let gain = |(_, note, tags): (_, &Note, Tags)| {
        piece.heard_in(tags.part, note.instrument.as_str()).gain()
    };
    assert!(piece.notes.iter_tagged().map(gain).take(2).eq([1.0, 0.25]));

    let drawings = piece.notes.drawings();
    let drawings = drawings.map(|(id, it)| (it.glides(), piece.notes.of_drawing(id).count()));
    assert!(drawings.eq([(false, 2), (true, 1)]));
    assert_eq!(String::from_utf8(write(&piece)).unwrap(), VERSION_4);
}

#[test]
fn damage_to_a_field_of_version_4_is_named() {
    for (from, to, message) in [
        ("0.625", "0.9", "the swing is 0.9"),
        (r#"up": 1.0"#, r#"up": -1"#, "the pickup is -1 beats"),
        (
            r#""beat":4.0"#,
            r#""beat":-4"#,
            "the beat of a change is -4",
        ),
        (r#""unit":8"#, r#""unit":0"#, "number in the metre is 0"),
        (r#""tonic":7"#, r#""tonic":12"#, "the tonic is 12"),
        (r#""to":"Verse""#, r#""name":"A""#, "unknown field `name`"),
        (r#""id":2"#, r#""id":1"#, "two parts have the id 1"),
        (r#""level":0.5"#, r#""level":3"#, "the level is 3"),
        ("locked", "frozen", "unknown field `frozen`"),
        (r#""part":2"#, r#""part":3"#, "note 2 is in part 3, which"),
        (
            r#""part":2"#,
            r#""part":5"#,
            "5, which has another instrument",
        ),
        (r#""part":2"#, r#""part":-2"#, "at line 23"),
        (r#""part":2"#, r#""parts":2"#, "unknown field `parts`"),
        (r#"ing":1"#, r#"ing":2"#, "note 5 plays drawing 2, which"),
        (r#"ing":1"#, r#"ing":0"#, "no note plays drawing 1"),
        ("glides", "slides", "unknown field `slides`"),
        (r#"beat":2,"#, r#"beat":17,"#, "cells in a beat is 17"),
        (",[3.0,74.0,0.75]", "", "points in a drawing is 1"),
        ("[3.0,74.0,0.75]", "[-3,74,0.75]", "the beat is -3"),
        ("[3.0,74.0,0.75]", "[3,128,0.75]", "the pitch is 128"),
        ("[3.0,74.0,0.75]", "[3,74,2]", "the loudness is 2"),
        ("[3.0,74.0,0.75]", "[3,74]", "at line 18"),
    ] {
        assert!(VERSION_4.contains(from), "{from}");
        let refusal = read(&VERSION_4.replacen(from, to, 1)).unwrap_err();
        assert!(refusal.to_string().contains(message), "{to}: {refusal}");
    }
}

#[test]
fn too_many_parts_changes_or_points_are_refused() {
    let refusal = |list: &str, count: u32, item: fn(u32) -> String| {
        let items = String::from_iter((10..10 + count).map(item));
        let text = VERSION_4.replacen(list, &format!("{list}{items}"), 1);
        read(&text).unwrap_err().to_string()
    };
    let part = |id| format!(r#"{{"id":{id},"instrument":"piano"}},"#);
    assert!(refusal(r#""parts": ["#, 998, part).starts_with("the number of parts is 1001"));
    let section = |beat| format!(r#"{{"beat":{beat},"to":"A"}},"#);
    assert!(refusal(r#""sections": ["#, 19_999, section).contains("changes is 20001"));
    let point = |beat| format!("[{beat},60,1],");
    assert!(refusal(r#""points":["#, 19_999, point).contains("drawing is 20001"));
}

#[test]
fn a_newer_file_is_called_newer_whatever_else_it_holds() {
    assert!(
        refusal("\"version\": 1", "\"version\": 5, \"layers\": []")
            .contains("newer Tonebrush (format version 5")
    );
}

#[test]
fn damage_is_named_with_its_place() {
    assert_eq!(
        read(&SAMPLE[..200]).unwrap_err().to_string(),
        "it is damaged: it is cut short at line 8"
    );
    assert!(refusal("\"pitch\":60.0", "\"pitch\":\"high\"").contains("at line 8"));
    assert!(refusal("\"fit\"", "\"fat\"").contains("unknown field `fat`"));
    assert_eq!(
        refusal("59.25", "300"),
        "in note 2, the pitch is 300, but must be from 0 to 127"
    );
    assert!(refusal("\"bpm\":60.0", "\"bpm\":0").starts_with("the tempo is 0 beats a minute"));
    assert!(refusal("\"unit\":8", "\"unit\":0").starts_with("the number in the metre is 0"));
    assert!(refusal("\"tonebrush\"", "7").starts_with("it is some other program's JSON"));
}
