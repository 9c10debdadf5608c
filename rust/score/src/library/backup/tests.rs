use std::io::Cursor;
use std::path::Path;

use super::super::tests::{add, new_library, titled};
use super::*;

/// Files of a released version must open for ever: never change this one.
const SAMPLE: &[u8] = include_bytes!("../../../fixtures/backup-1.zip");

fn backup_of(library: &Library) -> Vec<u8> {
    let mut out = Cursor::new(Vec::new());
    library
        .back_up(&BTreeMap::new(), &mut out, |_| Ok(()))
        .unwrap();
    out.into_inner()
}

fn restored(backup: &[u8], library: &Library) -> (usize, Vec<String>) {
    let Restored { added, warnings } = library.restore(Cursor::new(backup)).unwrap();
    (added, warnings)
}

fn files_under(home: &Path) -> BTreeMap<String, Vec<u8>> {
    let entries = |folder: &Path| {
        fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path())
    };
    let files = entries(home).flat_map(|folder| entries(&folder));
    files
        .map(|file| {
            (
                file.strip_prefix(home).unwrap().display().to_string(),
                fs::read(file).unwrap(),
            )
        })
        .collect()
}

fn titles_in(library: &Library) -> Vec<String> {
    let pieces = library.list(Stored::Piece).unwrap();
    pieces
        .iter()
        .map(|(id, _)| library.load(id).unwrap().0.title)
        .collect()
}

#[test]
fn a_version_1_backup_is_restored_whole_and_can_be_backed_up_again() {
    let (library, home) = new_library();
    assert_eq!(restored(SAMPLE, &library), (3, vec![]));
    let (id, saved) = library.list(Stored::Piece).unwrap().remove(0);
    let piece = library.load(&id).unwrap().0;
    assert_eq!(
        saved,
        SystemTime::UNIX_EPOCH + Duration::from_secs(1_790_000_000)
    );
    assert_eq!(
        piece,
        format::read(include_bytes!("../../../fixtures/bundle-1.tonebrush"))
            .unwrap()
            .composition
    );
    assert!(
        piece
            .recordings()
            .iter()
            .all(|(audio, _)| library.audio_path(audio).exists())
    );
    assert!(library.designs().0.get(&"my-gong".into()).is_some());
    assert_eq!(library.list(Stored::Preset).unwrap().len(), 1);

    library
        .write(Stored::Piece, &PieceId("torn".into()), b"{\"form")
        .unwrap();
    let wanted = files_under(home.path());
    library.keep_audio(&b"what no piece names"[..]).unwrap();
    let (second, second_home) = new_library();
    assert_eq!(restored(&backup_of(&library), &second), (4, vec![]));
    assert!(files_under(second_home.path()) == wanted);
}

#[test]
fn what_has_changed_since_is_kept_beside_what_comes_back_however_often_that_is() {
    let (library, _home) = new_library();
    restored(SAMPLE, &library);
    let (id, gong) = (
        library.list(Stored::Piece).unwrap().remove(0).0,
        "my-gong".into(),
    );
    library
        .save(&id, &titled("Later"), Some(library.load(&id).unwrap().1))
        .unwrap();
    let mut design = crate::Design::clone(library.designs().0.get(&gong).unwrap());
    design.name = "Later gong".into();
    library.save_design(&gong, Some(&design)).unwrap();

    assert_eq!(
        [restored(SAMPLE, &library).0, restored(SAMPLE, &library).0],
        [2, 0]
    );
    assert_eq!(titles_in(&library), ["Later", "Hum"]);
    assert_eq!(
        Vec::from_iter(
            library
                .designs()
                .0
                .iter()
                .map(|(_, design)| design.name.clone())
        ),
        ["Later gong", "../Gong 🔔"]
    );
}

#[test]
fn a_piece_that_could_not_be_saved_is_in_the_backup() {
    let (library, _home) = new_library();
    let unsaved = BTreeMap::from([(add(&library, "On the disk"), titled("In memory"))]);
    let (mut out, (second, _second_home)) = (Cursor::new(Vec::new()), new_library());
    library.back_up(&unsaved, &mut out, |_| Ok(())).unwrap();
    restored(out.get_ref(), &second);
    assert_eq!(titles_in(&second), ["In memory"]);
}

#[test]
fn no_name_leads_out_of_the_library_and_a_bad_entry_costs_no_other() {
    let outside = tempfile::tempdir().unwrap();
    let absolute = outside.path().join("a.tonebrush").display().to_string();
    let names = [
        "../a.tonebrush",
        "library/../../a.tonebrush",
        "library/..\\a.tonebrush",
        &absolute,
        "settings.json",
        "library/good.tonebrush",
    ];
    let files = names
        .iter()
        .chain(&["library/lost.tonebrush"])
        .map(|name| (name.to_string(), 0))
        .collect();
    let index = Index {
        format: FORMAT.into(),
        version: VERSION,
        files,
    };
    let mut out = ZipWriter::new(Cursor::new(Vec::new()));
    archive::add_text(&mut out, BACKUP_INDEX, &serde_json::to_vec(&index).unwrap()).unwrap();
    for name in names.iter().chain(&["audio/../../b"]) {
        archive::add_text(&mut out, name, &format::write(&titled("Good"))).unwrap();
    }

    let home = outside.path().join("home");
    let (added, warnings) = restored(out.finish().unwrap().get_ref(), &Library::at(&home));
    assert_eq!((added, warnings.len()), (1, 6));
    assert_eq!(
        Vec::from_iter(files_under(&home).into_keys()),
        ["library/good.tonebrush"]
    );
    assert_eq!(fs::read_dir(outside.path()).unwrap().count(), 1);
}
