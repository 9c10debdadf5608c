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
