//! What is past a limit is refused by name, and what is at one opens: both within 2 GB.

use crate::Desk;
use crate::sized::{self, Maker, TOO_MUCH, capped};

#[test]
fn what_is_past_a_limit_is_refused_with_that_limit() {
    for (name, make, size, words, cause) in TOO_MUCH {
        let desk = Desk::new();
        make(&desk.path("in"), size);
        let output = capped(&desk.path(""), "", words).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(1) && message.contains(cause),
            "{name}: {message}"
        );
    }
}

#[test]
fn the_most_notes_open_from_each_kind_of_score() {
    for make in [sized::composition as Maker, sized::midi, sized::notation] {
        let desk = Desk::new();
        make(&desk.path("in"), 200_000);
        let output = capped(&desk.path(""), "", "notes in --json")
            .output()
            .unwrap();
        assert_eq!(
            String::from_utf8_lossy(&output.stdout)
                .matches("piano")
                .count(),
            200_000
        );
    }
}

#[test]
fn a_signal_of_a_whole_day_is_read_to_its_end() {
    let desk = Desk::new();
    sized::signal(&desk.path("in"), 24 * 3_600);
    let output = capped(&desk.path(""), "", "sensor analyze in --json")
        .output()
        .unwrap();
    let analysis: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(analysis["seconds"].as_f64().map(f64::round), Some(86_400.0));
}

#[test]
fn what_a_wav_file_cannot_hold_is_refused_before_it_is_made() {
    let desk = crate::as_saved::desk();
    crate::sized::wav(&desk.path("long.wav"), 1_500);
    // The folder is not there, so the error would be another if the file had been begun.
    for words in [
        "render heavy/three-hours.tonebrush --rate 384000",
        "stretch long.wav --time 8",
    ] {
        let said = crate::as_saved::said_by(&desk, &format!("{words} --float -o nowhere/out.wav"));
        assert!(
            said.contains("a WAV file holds 4 GB at most"),
            "{words}: {said}"
        );
    }
}

#[test]
fn what_is_written_of_a_heavy_piece_is_read_back() {
    let desk = crate::as_saved::desk();
    crate::sized::glides(&desk.path("glides.tonebrush"), 200_000);
    for (from, to, notes) in [
        ("heavy/fast3h", "txt", 2),
        ("heavy/control-characters", "txt", 2),
        ("heavy/longnotes", "txt", 64),
        ("glides", "mid", 200_000),
    ] {
        desk.run(&format!("convert {from}.tonebrush -o out.{to}"));
        let back = tonebrush_score::format::read(&desk.read(&format!("out.{to}")));
        assert_eq!(back.unwrap().composition.notes.len(), notes, "{from}");
    }
}

#[test]
fn many_missing_instruments_make_few_warnings() {
    let desk = crate::Desk::new();
    crate::sized::strangers(&desk.path("in"), 500);
    let said = crate::as_saved::said_by(&desk, "render in -o out.wav --rate 8000");
    assert!(
        said.lines().count() == 11 && said.contains("490 more instruments"),
        "{said}"
    );
}
