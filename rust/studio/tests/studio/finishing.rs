//! The mixer's master level and reverb, and exports that are finished for release.

use std::io::{Cursor, Read};

use tonebrush_studio::Finish;

use super::*;

fn duet() -> (Studio, TempDir) {
    let (studio, home) = new_studio();
    paint(&studio, &[(0.0, 0.0)]);
    studio.easel().choose_instrument("oboe").unwrap();
    paint(&studio, &[(5.0, 4.0)]);
    (studio, home)
}

#[test]
fn the_master_level_and_a_parts_reverb_are_heard_kept_and_undone() {
    let (studio, home) = duet();
    let before = exported(&studio, Format::Wav);
    studio
        .edit(|it| it.slide_master(-7.0).map(|()| it.commit()))
        .unwrap();
    let softer = exported(&studio, Format::Wav);
    studio
        .edit(|it| it.slide_part_reverb(0, 2.5).map(|()| it.commit()))
        .unwrap();
    assert!(before != softer && softer != exported(&studio, Format::Wav));
    assert!(studio.edit(|it| it.slide_master(13.0)).is_err());
    assert!(studio.edit(|it| it.slide_part_reverb(0, f64::NAN)).is_err());

    (0..2).for_each(|_| studio.edit(|it| it.undo()));
    assert!(exported(&studio, Format::Wav) == before);
    (0..2).for_each(|_| studio.edit(|it| it.redo()));
    studio.sleep();
    drop(studio);
    let state = state(&open(home.path()));
    assert_eq!(
        [&state["master_decibels"], &state["parts"][0]["reverb"]],
        [-7.0, 2.5]
    );
}

#[test]
fn looping_stems_come_in_one_archive_that_is_the_same_on_the_disk_and_in_memory() {
    let ((studio, _home), folder) = (duet(), tempdir().unwrap());
    let mut finish = Finish::default();
    (finish.lufs, finish.is_loop, finish.has_stems) = (Some(-20.0), true, true);
    studio
        .export_finished(Format::Wav, finish, &folder.path().join("out.zip"))
        .unwrap();
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    let size = studio.export_to_memory(Format::Wav, finish).unwrap();

    let files_in = |bytes: Vec<u8>| {
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
        ["01 Oboe.wav", "02 Piano.wav"].map(|name| {
            let mut file = Vec::new();
            archive
                .by_name(name)
                .unwrap()
                .read_to_end(&mut file)
                .unwrap();
            file
        })
    };
    let stems = files_in(fs::read(folder.path().join("out.zip")).unwrap());
    assert!(stems == files_in(studio.read_memory_export(0, size as usize)));
    // Two bars at 96 beats a minute, after a header.
    assert_eq!(stems.map(|it| it.len()), [44 + 5 * 48_000 * 4; 2]);
}
