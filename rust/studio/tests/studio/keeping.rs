//! Saving, and the library.

use super::*;

#[test]
fn a_stroke_in_progress_is_never_saved() {
    let (studio, home) = new_studio();
    paint(&studio, &[(0.1, 0.0)]);
    studio
        .easel()
        .press(
            Tool::Notes,
            Point {
                beat: Beats(5.0),
                row: MIDDLE_C,
            },
            REACH,
        )
        .unwrap();
    studio.sleep();
    assert_eq!(notes(&open(home.path())), [(0.0, 1.0, 60.0)]);
}

#[test]
fn a_piece_whose_file_is_damaged_comes_back_from_the_version_before() {
    let (studio, home) = new_studio();
    studio.easel().rename("Rain").unwrap();
    for beat in [0.1, 2.1] {
        paint(&studio, &[(beat, 0.0)]);
        studio.sleep();
    }
    drop(studio);
    let file = fs::read_dir(home.path().join("library"))
        .unwrap()
        .next()
        .unwrap()
        .unwrap()
        .path();
    fs::write(&file, "{\"form").unwrap();

    let studio = open(home.path());
    assert!(
        studio.take_notices()[0]
            .ends_with("it is cut short at line 1. This is a copy of the version before it")
    );
    assert_eq!(notes(&studio), [(0.0, 1.0, 60.0)]);
    let damaged = studio
        .cards()
        .unwrap()
        .into_iter()
        .find(|card| card.problem.is_some())
        .unwrap();
    assert!(damaged.title == "Rain" && damaged.problem.unwrap().starts_with("“Rain” cannot"));
    paint(&studio, &[(4.1, 0.0)]);
    studio.sleep();
    assert_eq!(fs::read_to_string(file).unwrap(), "{\"form");
}

#[test]
fn a_piece_that_could_not_be_saved_is_kept_while_another_is_open() {
    let (studio, home) = new_studio();
    let in_the_way = home.path().join("library");
    fs::write(&in_the_way, "").unwrap();
    paint(&studio, &[(0.1, 0.0)]);
    studio.sleep();
    studio.new_piece();

    fs::remove_file(in_the_way).unwrap();
    studio.open_piece(&studio.cards().unwrap()[0].key).unwrap();
    assert_eq!(notes(&studio), [(0.0, 1.0, 60.0)]);
}

#[test]
fn the_examples_open_cleanly_and_an_unchanged_one_is_there_the_next_time() {
    let (studio, home) = new_studio();
    let cards = studio.cards().unwrap();
    assert_eq!(cards.len(), 3);
    for card in &cards {
        assert!(
            card.problem.is_none() && card.seconds > 15.0 && card.thumbnail.len() > 30,
            "{}",
            card.title
        );
        studio.open_piece(&card.key).unwrap();
        assert_eq!(studio.take_notices(), [""; 0]);
    }
    drop(studio);
    assert_eq!(open(home.path()).easel().piece().title, cards[2].title);
}

#[test]
fn a_note_of_an_unknown_instrument_is_played_by_a_stand_in_and_keeps_its_name() {
    let (studio, home) = new_studio();
    let note = r#"{"instrument": "kazoo", "start": 0, "length": 1, "pitch": 60, "loudness": 1}"#;
    let file = home.path().join("a.tonebrush");
    fs::write(
        &file,
        format!(r#"{{"format": "tonebrush", "version": 1, "notes": [{note}]}}"#),
    )
    .unwrap();
    studio.import("a.tonebrush", &file).unwrap();
    assert_eq!(
        studio.take_notices(),
        ["there is no instrument “kazoo”, so the piano plays its notes"]
    );

    paint(&studio, &[(0.1, 0.0), (2.1, 0.0)]);
    assert!(
        String::from_utf8(exported(&studio, Format::Composition))
            .unwrap()
            .contains(r#""instrument":"kazoo","start":2.0"#)
    );
}
