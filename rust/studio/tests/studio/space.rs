//! A full device: seeing what takes the space, making some, and getting a piece out without any.

use tonebrush_studio::{Document, SpaceKind, Taping};

use super::processes::{shell, small_disk};
use super::takes::{hum, record_hum};
use super::*;

const FILL: &str = r#"! cat /dev/zero >"$home/film""#;

fn key_of(studio: &Studio) -> String {
    state(studio)["key"].as_str().unwrap().into()
}

/// Opens a new piece over a recording of 176 kB.
fn piece_over_tone(studio: &Studio, title: &str, hz: f64) -> String {
    let folder = tempdir().unwrap();
    recording(&folder.path().join("tone"), &[hz]);
    studio.import(title, &folder.path().join("tone")).unwrap();
    studio.sleep();
    key_of(studio)
}

/// The kind, the name and the size in whole 100 kB of each use.
fn uses(studio: &Studio) -> Vec<(SpaceKind, String, u64)> {
    let uses = studio.space_uses().unwrap().into_iter();
    uses.map(|it| (it.kind, it.name, it.bytes / 100_000))
        .collect()
}

fn in_memory(studio: &Studio, format: Format) -> Vec<u8> {
    let size = studio.export_to_memory(format, Default::default()).unwrap() as usize;
    let offsets = (0..size).step_by(50_000);
    offsets
        .flat_map(|offset| studio.read_memory_export(offset, 50_000))
        .collect()
}

#[test]
fn with_no_space_free_a_piece_is_shared_and_space_is_made() {
    let Some(home) = small_disk("space::with_no_space_free_a_piece_is_shared_and_space_is_made")
    else {
        return;
    };
    let studio = open(&home);
    let old = piece_over_tone(&studio, "Old", 220.0);
    piece_over_tone(&studio, "New", 330.0);
    assert!(shell(FILL, &home));
    paint(&studio, &[(0.1, 0.0)]);
    studio.sleep();
    assert!(state(&studio)["save_failure"].is_string());
    assert!(
        studio
            .export(Format::Composition, &home.join("copy"))
            .is_err()
    );

    let elsewhere = tempdir().unwrap();
    for (format, pieces) in [(Format::Composition, 1), (Format::Backup, 2)] {
        let (other, other_home) = new_studio();
        fs::write(elsewhere.path().join("sent"), in_memory(&studio, format)).unwrap();
        other
            .import("sent", &elsewhere.path().join("sent"))
            .unwrap();
        let card = other
            .cards()
            .unwrap()
            .into_iter()
            .find(|card| card.title == "New");
        other.open_piece(&card.unwrap().key).unwrap();
        assert_eq!(other.snapshot(), studio.snapshot());
        assert_eq!(
            fs::read_dir(other_home.path().join("audio"))
                .unwrap()
                .count(),
            pieces
        );
    }

    assert!(uses(&studio).contains(&(SpaceKind::Piece, "Old".into(), 1)));
    studio.delete_for_good(SpaceKind::Piece, &old).unwrap();
    assert!(state(&studio)["save_failure"].is_null());
    assert_eq!(notes(&open(&home)), [(0.0, 1.0, 60.0)]);
}

#[test]
fn a_recording_that_fills_the_device_says_so_and_is_kept_once_there_is_space() {
    let Some(home) = small_disk(
        "space::a_recording_that_fills_the_device_says_so_and_is_kept_once_there_is_space",
    ) else {
        return;
    };
    let studio = open(&home);
    record_hum(&studio, Taping::Backing, 2);
    assert!(shell(FILL, &home));
    let refusal = (0..500).find_map(|_| studio.record_microphone(&hum()).err());
    assert!(refusal.unwrap().to_string().contains("the device is full"));
    assert!(studio.finish_microphone_take("Me").is_err());

    assert!(shell(r#"rm "$home/film""#, &home));
    studio
        .keep_interrupted_take(&studio.interrupted_takes()[0].key, "Me")
        .unwrap();
    assert!(studio.snapshot().duration().0 > 1.9);
}

#[test]
fn an_export_in_memory_is_the_same_file_as_on_the_disk() {
    let (studio, _home) = new_studio();
    paint(&studio, &[(0.1, 0.0)]);
    for format in PIECE_FORMATS {
        assert!(
            in_memory(&studio, format) == exported(&studio, format),
            "{format:?}"
        );
    }
}

#[test]
fn each_use_of_space_is_listed_with_its_recordings_and_deleted_alone() {
    let (studio, home) = new_studio();
    let deleted = piece_over_tone(&studio, "Deleted", 220.0);
    studio.delete_piece(&deleted).unwrap();
    piece_over_tone(&studio, "Bare", 330.0);
    studio.edit(Document::remove_backing).unwrap();
    let open_one = piece_over_tone(&studio, "Open", 440.0);
    let use_of = |kind, name: &str, size| (kind, name.to_owned(), size);
    let bare = use_of(SpaceKind::Piece, "Bare", 0);
    assert_eq!(
        uses(&studio)[..2],
        [
            use_of(SpaceKind::Trash, "", 1),
            use_of(SpaceKind::Versions, "", 1)
        ]
    );

    studio.delete_for_good(SpaceKind::Trash, "").unwrap();
    studio.delete_for_good(SpaceKind::Versions, "").unwrap();
    assert_eq!(
        uses(&studio),
        [use_of(SpaceKind::Piece, "Open", 1), bare.clone()]
    );

    paint(&studio, &[(0.1, 0.0)]);
    studio.delete_for_good(SpaceKind::Piece, &open_one).unwrap();
    assert_eq!((uses(&studio), notes(&studio)), (vec![bare], vec![]));
    assert_eq!(fs::read_dir(home.path().join("audio")).unwrap().count(), 0);
}

#[test]
fn an_instrument_that_is_deleted_for_good_still_plays_in_a_piece_that_uses_it() {
    let (studio, home) = new_studio();
    record_hum(&studio, Taping::Instrument, 1);
    studio.finish_microphone_take("Hum").unwrap();
    paint(&studio, &[(0.1, 0.0)]);
    let sound = exported(&studio, Format::Wav);

    let uses = studio.space_uses().unwrap();
    let hum = uses
        .iter()
        .find(|it| it.kind == SpaceKind::Instrument)
        .unwrap();
    studio.delete_for_good(hum.kind, &hum.key).unwrap();
    drop(studio);

    let studio = open(home.path());
    assert!(exported(&studio, Format::Wav) == sound);
    studio.new_piece();
    assert!(
        studio
            .editor()
            .document()
            .orchestra()
            .named(&hum.key)
            .is_none()
    );
}

#[test]
fn nothing_that_can_still_be_painted_with_or_undone_loses_its_file() {
    let (studio, home) = new_studio();
    record_hum(&studio, Taping::Instrument, 1);
    studio.finish_microphone_take("Hum").unwrap();
    let rename = tonebrush_studio::Change::Name("Drone".into());
    studio.edit(|it| it.slide_instrument(rename)).unwrap();
    let id = studio.editor().canvas().brush().id.to_string();
    record_hum(&studio, Taping::Backing, 2);
    studio.finish_microphone_take("Me").unwrap();
    studio.edit(Document::remove_backing).unwrap();
    studio.sleep();

    studio.delete_for_good(SpaceKind::Instrument, &id).unwrap();
    studio.delete_for_good(SpaceKind::Versions, "").unwrap();
    assert_eq!(state(&studio)["can_undo"], false);
    paint(&studio, &[(0.1, 0.0)]);
    drop(studio);
    let studio = open(home.path());
    assert_eq!(studio.take_notices(), [""; 0]);
    assert_eq!(studio.snapshot().recordings().len(), 1);
}
