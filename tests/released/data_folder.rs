//! Opens a data folder and a backup that the released app wrote. `write_fixtures.rs` says how they were made.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};
use tempfile::{TempDir, tempdir};
use tonebrush_dsp::pitch;
use tonebrush_score::{Composition, Library, Stored, format};
use tonebrush_studio::{Card, Format, Imported, Studio};
use tonebrush_synth::audio_file;

const PRESET: &str = "../Upside \"down\" 🙃";

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../../tests/released/fixtures")
        .join(name)
}

fn paths_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap();
    entries.map(|entry| entry.unwrap().path()).collect()
}

fn json_at(path: &Path) -> Value {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

fn stem_of(path: &Path) -> &str {
    path.file_stem().unwrap().to_str().unwrap()
}

/// Writes each file anew, so that the trash counts its 30 days from now.
fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for path in paths_in(from) {
        let copy = to.join(path.file_name().unwrap());
        if path.is_dir() {
            copy_folder(&path, &copy);
        } else {
            fs::write(copy, fs::read(path).unwrap()).unwrap();
        }
    }
}

fn released_home() -> TempDir {
    let home = tempdir().unwrap();
    copy_folder(&fixture("home"), home.path());
    home
}

fn open(home: &TempDir) -> Studio {
    Studio::open(home.path(), None).unwrap()
}

/// The cards of the user's pieces, without the examples.
fn own_cards(studio: &Studio) -> Vec<Card> {
    let mut cards = studio.cards().unwrap();
    cards.retain(|card| card.saved_at.is_some());
    cards
}

fn key_of(studio: &Studio, title: &str) -> String {
    let mut cards = own_cards(studio).into_iter();
    cards.find(|card| card.title == title).expect(title).key
}

/// Each note's start and pitch.
fn notes_of(piece: &Composition) -> Vec<(f64, f64)> {
    let notes = piece.notes.in_start_order();
    notes.iter().map(|it| (it.start.0, it.pitch.0)).collect()
}

/// The pitch of the open piece's first half second, to the nearest hertz.
fn opening_hertz(studio: &Studio) -> f64 {
    let file = tempfile::NamedTempFile::new().unwrap();
    studio.export(Format::Wav, file.path()).unwrap();
    let audio = audio_file::read(file.path()).unwrap();
    let rate = audio.rate.get();
    let opening = &audio.channels[0][..rate as usize / 2];
    pitch::find(opening, rate.into()).unwrap().round()
}

/// Each piece opens without a warning, and holds every value of its file.
fn assert_has_the_pieces(studio: &Studio) {
    let files = paths_in(&fixture("home/library"));
    let mut stored: Vec<Value> = files.iter().map(|path| json_at(path)).collect();
    stored.sort_by_key(|piece| piece["version"].as_u64());
    let expected = [
        (1, "Rain ☔", vec![(0.0, 60.0), (2.0, 67.0)]),
        (2, "A sigh", vec![(2.0, 69.0)]),
        (3, "Kitchen", vec![(0.0, 69.0), (2.0, 64.0), (4.0, 60.0)]),
    ];
    assert_eq!((own_cards(studio).len(), stored.len()), (3, 3));

    for (stored, (version, title, notes)) in stored.iter().zip(expected) {
        studio.open_piece(&key_of(studio, title)).unwrap();
        assert_eq!(studio.take_notices(), [""; 0], "{title}");

        let piece = studio.snapshot();
        let written: Value = serde_json::from_slice(&format::write(&piece)).unwrap();
        assert_eq!(notes_of(&piece), notes, "{title}");
        assert_eq!(stored["version"], version);
        assert_eq!(&written, stored);
    }
}

/// The backing is heard, and every recording is there unchanged.
fn assert_has_the_recordings(studio: &Studio, home: &TempDir) {
    studio.open_piece(&key_of(studio, "A sigh")).unwrap();
    assert_eq!(opening_hertz(studio), 330.0);

    let originals = paths_in(&fixture("home/audio"));
    assert_eq!(originals.len(), 2);
    for original in originals {
        let id = stem_of(&original).to_owned().try_into().unwrap();
        let kept = Library::at(home.path()).audio_path(&id);
        assert!(fs::read(kept).unwrap() == fs::read(original).unwrap());
    }
}

/// Each own instrument can be played, and holds every value of its file.
fn assert_has_the_instruments(studio: &Studio) {
    // An open piece would bring its own copies.
    studio.new_piece();
    let orchestra = studio.easel().orchestra().clone();
    let mut names = Vec::new();

    for instrument in orchestra.all() {
        if let Some(design) = &instrument.design {
            let id = instrument.id.as_str();
            let stored = json_at(&fixture(&format!("home/instruments/{id}.json")));
            assert_eq!(json!(design), stored["instruments"][id]);
            names.push(design.name.as_str());
        }
    }
    names.sort_unstable();
    assert_eq!(names, ["Gong", "Hum", "Unplayed", "Whistle"]);
}

fn assert_has_the_preset(studio: &Studio) {
    let [saved] = &studio.saved_presets()[..] else {
        panic!("{:?} is not one preset", studio.saved_presets());
    };
    assert_eq!(saved.name, PRESET);

    studio.load_preset(None).unwrap();
    studio.load_preset(Some(&saved.key)).unwrap();
    let playing: Value = studio.stage().unwrap().preset().write().parse().unwrap();
    assert_eq!(playing, json_at(&paths_in(&fixture("home/presets"))[0]));
}

/// `found` may have keys that were added since.
fn assert_includes(found: &Value, stored: &Value, place: &str) {
    match stored.as_object() {
        Some(entries) => {
            for (key, value) in entries {
                assert_includes(&found[key], value, &format!("{place}.{key}"));
            }
        }
        None => assert_eq!(found, stored, "{place}"),
    }
}

#[test]
fn the_folder_opens_at_its_last_piece_with_all_its_work() {
    let home = released_home();
    let studio = open(&home);
    assert_eq!(studio.take_notices(), [""; 0]);
    assert_eq!(studio.snapshot().title, "Kitchen");

    assert_has_the_pieces(&studio);
    assert_has_the_recordings(&studio, &home);
    assert_has_the_instruments(&studio);
    assert_has_the_preset(&studio);
}

#[test]
fn the_backup_restores_all_its_work_on_a_new_device() {
    let home = tempdir().unwrap();
    let studio = open(&home);
    let imported = studio.import("All.zip", &fixture("backup.zip")).unwrap();
    let notices = studio.take_notices();
    assert_eq!(imported, Imported::Restored);
    assert!(
        matches!(&notices[..], [only] if only.contains("is restored")),
        "{notices:?}"
    );

    assert_has_the_pieces(&studio);
    assert_has_the_recordings(&studio, &home);
    assert_has_the_instruments(&studio);
    assert_has_the_preset(&studio);
}

#[test]
fn the_settings_and_the_calibrations_are_in_force() {
    let home = released_home();
    let studio = open(&home);
    let stored = json_at(&fixture("home/settings.json"));
    let settings = json!(studio.state())["settings"].take();
    assert_includes(&settings, &stored, "settings");
    assert_eq!(settings["row_names"], "SYLLABLES");
    assert_eq!(studio.easel().instrument().name, "Unplayed");

    let stage = studio.stage().unwrap();
    let memory = json!(stage.memory());
    assert_includes(&memory, &stored["stage"], "stage");
    assert_eq!(memory["calibrations"]["tablet"]["hits"]["top"], 3.0);
    assert_eq!(stage.preset().name, PRESET);
}

#[test]
fn what_is_in_the_trash_can_be_brought_back() {
    let home = released_home();
    Library::at(home.path()).sweep().unwrap();
    let studio = open(&home);
    let [card] = &studio.deleted_cards().unwrap()[..] else {
        panic!("{:?} is not one piece", studio.deleted_cards());
    };
    assert_eq!((card.title.as_str(), card.days_left), ("Mistake", Some(30)));

    studio.restore_piece(&card.key).unwrap();
    studio.open_piece(&key_of(&studio, "Mistake")).unwrap();
    assert_eq!(notes_of(&studio.snapshot()), [(0.0, 71.0)]);

    let trash = paths_in(&fixture("home/trash"));
    let file_of = |kind: &str| {
        let is_one = |path: &&PathBuf| json_at(path)["format"] == kind;
        stem_of(trash.iter().find(is_one).expect(kind))
    };
    studio.restore_preset(file_of("tonebrush-preset")).unwrap();
    let presets = studio.saved_presets();
    assert!(presets.iter().any(|preset| preset.name == "Tried once"));

    let (library, spare) = (Library::at(home.path()), file_of("tonebrush-instrument"));
    let id = spare.to_owned().try_into().unwrap();
    library.bring_back(Stored::Instrument, &id).unwrap();
    let (designs, _) = library.designs();
    assert_eq!(designs.get(&spare.into()).unwrap().name, "Spare");
}

#[test]
fn a_piece_that_is_damaged_opens_as_it_was_before_its_last_save() {
    let home = released_home();
    let studio = open(&home);
    let key = key_of(&studio, "Rain ☔");
    let file = home.path().join(format!("library/{key}.tonebrush"));
    fs::write(file, "{\"form").unwrap();

    studio.open_piece(&key).unwrap();
    assert_eq!(notes_of(&studio.snapshot()), [(0.0, 60.0)]);
}
