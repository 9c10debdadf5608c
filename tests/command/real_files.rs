//! Real MIDI files with known answers, from a folder beside the checkout. Skipped where it is absent.

use std::io::Write;
use std::path::Path;

use serde_json::{Map, Value};

use crate::{Desk, peak};

#[test]
fn every_midi_file_keeps_its_notes_and_renders_unclipped_and_alike_on_one_and_two_threads() {
    let data = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data");
    let Ok(answers) = std::fs::read(data.join("expected.json")) else {
        // Written past the test runner, which hides what a passing test prints.
        return writeln!(
            std::io::stderr(),
            "skipped: there is no folder of real MIDI files"
        )
        .unwrap();
    };
    let answers: Map<String, Value> = serde_json::from_slice(&answers).unwrap();
    let files: Vec<_> = answers
        .iter()
        .filter(|(name, _)| name.starts_with("midi/"))
        .collect();
    assert!(!files.is_empty());

    let desk = Desk::new();
    for (name, answer) in files {
        desk.write("in.mid", std::fs::read(data.join(name)).unwrap());
        let notes = desk.rows("notes in.mid --json");
        let drums = notes
            .iter()
            .filter(|note| note["instrument"] == "drums")
            .count();
        assert_eq!(
            [&answer["notes"], &answer["drum_notes"]],
            [notes.len(), drums],
            "{name}"
        );

        desk.run("convert in.mid -o in.tonebrush");
        desk.run("render in.mid -o one.wav --float --threads 1");
        desk.run("render in.tonebrush -o two.wav --float --threads 2");
        assert!(desk.read("one.wav") == desk.read("two.wav"), "{name}");
        let peak = peak(&desk.wav("one.wav").1);
        assert!(
            peak < 0.9 && (peak > 0.01) != notes.is_empty(),
            "{name} peaks at {peak}"
        );
    }
}
