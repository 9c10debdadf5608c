//! The user's own instruments: in the collection, in pieces, and on another device.

use tonebrush_studio::{Change, Fit, Knob};

use super::*;

/// With an instrument made from a second of 300 Hz on the brush.
fn with_a_hum() -> (Studio, TempDir) {
    let (studio, home) = new_studio();
    let file = home.path().join("hum.wav");
    recording(&file, &[300.0]);
    assert!(studio.take_in_sound("Hum.wav", &file).unwrap().is_none());
    fs::remove_file(file).unwrap();
    (studio, home)
}

fn own_names(studio: &Studio) -> Vec<String> {
    let easel = studio.easel();
    easel
        .orchestra()
        .all()
        .filter(|it| it.design.is_some())
        .map(|it| it.name.clone())
        .collect()
}

fn change(studio: &Studio, change: Change) {
    let mut easel = studio.easel();
    easel.slide_instrument(change).unwrap();
    easel.end_slide();
}

fn files_in(home: &TempDir, folder: &str) -> usize {
    fs::read_dir(home.path().join(folder)).map_or(0, Iterator::count)
}

#[test]
fn every_kind_travels_in_a_shared_piece_and_sounds_the_same_there() {
    let (studio, _home) = with_a_hum();
    let hum = studio.easel().instrument().id.clone();
    paint(&studio, &[(0.0, 0.0)]);
    for (beat, fit) in [(1.0, Fit::Additive), (2.0, Fit::String)] {
        studio.easel().choose_instrument(hum.as_str()).unwrap();
        studio.add_fit(fit, "Hum").unwrap();
        paint(&studio, &[(beat, 2.0 * beat)]);
    }
    studio.easel().add_likeness("bell-1", "Gong").unwrap();
    stroke(&studio, Tool::Glide, &[(3.0, 0.0), (4.0, 3.0), (5.0, 7.0)]);
    studio.easel().add_likeness("sine", "Unused").unwrap();

    let (friend, home) = new_studio();
    let file = home.path().join("shared");
    studio.export(Format::Composition, &file).unwrap();
    friend.import("shared", &file).unwrap();
    assert_eq!(
        (own_names(&friend), friend.take_notices()),
        (
            ["Gong", "Hum", "Hum 2", "Hum 3"].map(String::from).into(),
            vec![]
        )
    );
    assert!(exported(&friend, Format::Wav) == exported(&studio, Format::Wav));

    friend.easel().keep_on_palette(hum.as_str(), true).unwrap();
    friend.new_piece();
    assert_eq!(own_names(&friend), ["Hum"]);
    friend.take_in_sound("shared", &file).unwrap();
    assert_eq!(own_names(&friend).len(), 4);
}

#[test]
fn a_change_is_heard_in_the_open_piece_and_leaves_older_pieces_as_they_were() {
    let (studio, home) = new_studio();
    studio.easel().add_likeness("bell-1", "Gong").unwrap();
    paint(&studio, &[(0.0, 0.0)]);
    let (older, before) = (
        state(&studio)["key"].as_str().unwrap().to_owned(),
        exported(&studio, Format::Wav),
    );

    studio.new_piece();
    paint(&studio, &[(0.0, 0.0)]);
    change(&studio, Change::Knob(Knob::Ratio, 1.0));
    let after = exported(&studio, Format::Wav);
    studio.easel().undo();
    assert!(after != before && exported(&studio, Format::Wav) == before);
    studio.easel().redo();

    drop(studio);
    let studio = open(home.path());
    assert!(exported(&studio, Format::Wav) == after);
    studio.open_piece(&older).unwrap();
    assert!(exported(&studio, Format::Wav) == before);
    change(&studio, Change::Ink(5));
    studio.new_piece();
    assert_eq!(
        state(&studio)["own"]["knobs"][0],
        serde_json::json!([1.0, 8.0])
    );
}

#[test]
fn changing_and_deleting_can_be_undone_and_put_no_empty_piece_in_the_library() {
    let (studio, home) = with_a_hum();
    change(&studio, Change::Name("../Me 🎤".into()));
    studio.easel().delete_instrument().unwrap();
    studio.sleep();
    assert_eq!(
        (own_names(&studio).len(), files_in(&home, "instruments")),
        (0, 0)
    );

    studio.easel().undo();
    drop(studio);
    assert_eq!(files_in(&home, "library"), 0);
    let studio = open(home.path());
    assert_eq!(studio.easel().instrument().name, "../Me 🎤");
    paint(&studio, &[(0.0, 0.0)]);
    assert!(
        studio
            .easel()
            .delete_instrument()
            .unwrap_err()
            .to_string()
            .starts_with("“../Me 🎤” plays in this piece.")
    );
}

#[test]
fn copied_notes_bring_their_instrument_even_once_it_is_deleted() {
    let (studio, _home) = with_a_hum();
    paint(&studio, &[(0.0, 0.0)]);
    let heard = exported(&studio, Format::Wav);
    studio.easel().select_all();
    studio.easel().copy();
    studio.new_piece();
    studio.easel().delete_instrument().unwrap();
    studio.easel().paste().unwrap();
    assert!(exported(&studio, Format::Wav) == heard);
}

#[test]
fn a_lost_recording_is_named_and_comes_back_with_the_shared_piece() {
    let (studio, home) = with_a_hum();
    paint(&studio, &[(0.0, 0.0)]);
    let (heard, file) = (exported(&studio, Format::Wav), home.path().join("shared"));
    studio.export(Format::Composition, &file).unwrap();
    drop(studio);
    fs::remove_dir_all(home.path().join("audio")).unwrap();

    let studio = open(home.path());
    assert_eq!(
        studio.take_notices(),
        [
            "“Hum” is played on the piano for now. It needs its recording, but it is not on this device"
        ]
    );
    studio.import("shared", &file).unwrap();
    assert!(studio.take_notices().is_empty() && exported(&studio, Format::Wav) == heard);
}

#[test]
fn a_corner_of_the_envelope_stops_at_its_neighbours() {
    let (studio, _home) = new_studio();
    studio.easel().add_likeness("sine", "Tone").unwrap();
    let corner = |place: usize| state(&studio)["own"]["corners"][place].clone();
    change(&studio, Change::Corner(4, 0.5, 0.25));
    change(&studio, Change::Corner(4, 9.0, -1.0));
    assert_eq!(corner(4), serde_json::json!([1.0, 0.0, 8.0]));
    change(&studio, Change::Corner(1, 1.0, 0.5));
    assert_eq!(corner(1)[2], corner(2)[2]);
}

#[test]
fn the_stage_plays_an_own_instrument_and_remembers_it() {
    let (studio, home) = with_a_hum();
    let id = studio.easel().instrument().id.to_string();
    studio.set_stage_instrument(&id).unwrap();
    drop(studio);

    let studio = open(home.path());
    let lead = || {
        studio
            .open_stage()
            .map(|()| studio.stage().unwrap().state().instrument.to_string())
            .unwrap()
    };
    assert_eq!(lead(), id);
    studio.close_stage().unwrap();
    studio.easel().delete_instrument().unwrap();
    assert_eq!(lead(), "flute");
}

#[test]
fn a_change_in_the_sampler_is_one_step_and_travels_with_the_piece() {
    let (studio, _home) = with_a_hum();
    paint(&studio, &[(0.0, 0.0)]);
    let (before, mut settings) = (
        exported(&studio, Format::Wav),
        studio.sampler_picture().unwrap().settings,
    );
    (settings.from, settings.root, settings.envelope.attack) = (0.25, 60, 0.2);
    (0..2).for_each(|_| studio.set_sampler(&settings).unwrap());
    let after = exported(&studio, Format::Wav);

    let (friend, home) = new_studio();
    let file = home.path().join("shared");
    studio.export(Format::Composition, &file).unwrap();
    friend.import("shared", &file).unwrap();
    assert!(after != before && exported(&friend, Format::Wav) == after);

    studio.easel().undo();
    assert!(exported(&studio, Format::Wav) == before);
    assert_eq!(studio.sampler_picture().unwrap().settings.from, 0.0);
}
