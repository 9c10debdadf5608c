//! Earlier versions of a piece: when they are kept, and going back to one.

use tonebrush_studio::Document;

use super::*;

fn paint_run(studio: &Studio, count: u32) {
    for beat in 0..count {
        paint(
            studio,
            &[(2.0 * f64::from(beat) + 0.1, f64::from(beat % 5))],
        );
    }
}

/// A piece that had five notes of an instrument of the user's own, called "Gong".
fn after_clearing_five_gongs() -> (Studio, TempDir) {
    let (studio, home) = new_studio();
    studio
        .editor()
        .tools()
        .add_synthetic("bell-5", "Gong")
        .unwrap();
    paint_run(&studio, 5);
    studio.edit(Document::clear).unwrap();
    (studio, home)
}

/// The notes of each version, and whether it is from before a removal.
fn versions(studio: &Studio) -> Vec<(usize, bool)> {
    let cards = studio.version_cards().unwrap();
    cards
        .iter()
        .map(|it| (it.note_count, it.is_before_removal))
        .collect()
}

fn go_back_to(studio: &Studio, note_count: usize) {
    let cards = studio.version_cards().unwrap();
    let version = cards.iter().find(|it| it.note_count == note_count).unwrap();
    studio.go_back_to_version(&version.card.key).unwrap();
}

#[test]
fn a_cleared_painting_comes_back_after_two_more_notes_another_piece_and_a_restart() {
    let (studio, home) = new_studio();
    paint_run(&studio, 12);
    studio.edit(|it| it.type_tempo("71")).unwrap();
    let (painting, key) = (
        studio.snapshot(),
        state(&studio)["key"].as_str().unwrap().to_owned(),
    );
    studio.edit(Document::clear).unwrap();
    studio.edit(|it| it.type_tempo("140")).unwrap();
    paint_run(&studio, 2);
    studio.new_piece();
    drop(studio);

    let studio = open(home.path());
    assert!(studio.piece_cards().unwrap()[0].has_versions);
    studio.open_piece(&key).unwrap();
    assert_eq!(versions(&studio), [(12, true)]);
    go_back_to(&studio, 12);
    assert_eq!(studio.snapshot(), painting);

    drop(studio);
    assert_eq!(open(home.path()).snapshot(), painting);
}

#[test]
fn going_back_keeps_the_title_and_the_present_and_can_be_undone() {
    let (studio, _home) = new_studio();
    paint_run(&studio, 6);
    studio.edit(Document::clear).unwrap();
    paint_run(&studio, 2);
    studio.edit(|it| it.rename("Rain")).unwrap();
    let present = studio.snapshot();

    go_back_to(&studio, 6);
    assert_eq!(
        (notes(&studio).len(), studio.snapshot().title),
        (6, "Rain".into())
    );
    assert_eq!(versions(&studio), [(2, true), (6, true)]);
    studio.edit(Document::undo);
    assert_eq!(studio.snapshot(), present);
}

#[test]
fn a_removed_recording_comes_back_with_its_version() {
    let (studio, home) = new_studio();
    let hum = home.path().join("hum.wav");
    recording(&hum, &[220.0]);
    studio.add_backing("Hum", &hum).unwrap();
    let with_backing = studio.snapshot();
    studio.edit(Document::remove_backing).unwrap();
    drop(studio);

    let studio = open(home.path());
    go_back_to(&studio, 0);
    assert_eq!(studio.snapshot(), with_backing);
    assert!(exported(&studio, Format::Wav).len() > 4 * 44_100 && studio.take_messages().is_empty());
}

#[test]
fn going_back_leaves_the_collections_instrument_as_it_is_now() {
    let (studio, home) = after_clearing_five_gongs();
    let rename = tonebrush_studio::Change::Name("Big gong".into());
    studio.edit(|it| it.slide_instrument(rename)).unwrap();
    go_back_to(&studio, 5);
    studio.edit(Document::undo);
    studio.edit(Document::redo);
    assert_eq!(studio.editor().canvas().brush().name, "Gong");
    drop(studio);

    let studio = open(home.path());
    studio.new_piece();
    assert_eq!(studio.editor().canvas().brush().name, "Big gong");
}

#[test]
fn undoing_the_way_back_is_saved_and_deletes_no_instrument() {
    let (studio, home) = after_clearing_five_gongs();
    drop(studio);

    let studio = open(home.path());
    go_back_to(&studio, 5);
    studio.edit(Document::undo);
    drop(studio);

    let studio = open(home.path());
    assert_eq!(notes(&studio), []);
    assert_eq!(studio.editor().canvas().brush().name, "Gong");
}

#[test]
fn a_clearing_is_not_saved_while_its_version_cannot_be() {
    let (studio, home) = new_studio();
    paint_run(&studio, 5);
    studio.sleep();
    fs::write(
        home.path().join("versions"),
        "a file where the folder should be",
    )
    .unwrap();
    studio.edit(Document::clear).unwrap();
    studio.sleep();
    assert!(state(&studio)["save_failure"].is_string());
    assert_eq!(notes(&open(home.path())).len(), 5);

    fs::remove_file(home.path().join("versions")).unwrap();
    assert_eq!(versions(&studio), [(5, true)]);
    assert_eq!(notes(&open(home.path())), []);
}

#[test]
fn a_damaged_pieces_card_opens_the_same_copy_each_time() {
    let (studio, home) = new_studio();
    paint_run(&studio, 3);
    let key = state(&studio)["key"].as_str().unwrap().to_owned();
    studio.new_piece();
    studio.sleep();
    fs::write(home.path().join(format!("library/{key}.tonebrush")), "{").unwrap();

    studio.open_piece(&key).unwrap();
    paint(&studio, &[(20.1, 0.0)]);
    studio.open_piece(&key).unwrap();
    assert_eq!(state(&studio)["can_undo"], true);
    studio.new_piece();
    drop(studio);

    let studio = open(home.path());
    studio.open_piece(&key).unwrap();
    assert_eq!(notes(&studio).len(), 4);
    studio.sleep();
    assert_eq!(
        fs::read_dir(home.path().join("library")).unwrap().count(),
        2
    );
}
