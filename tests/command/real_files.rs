//! Real files with known answers, from a folder beside the checkout. Skipped where it is absent.

use std::path::Path;

use serde_json::{Map, Value};

use crate::{Desk, peak, say_skipped};

/// The name, the contents and the answers of each file in `folder`.
pub fn files_in(folder: &str) -> Vec<(String, Vec<u8>, Value)> {
    let data = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data");
    let Ok(answers) = std::fs::read(data.join("expected.json")) else {
        say_skipped(folder);
        return Vec::new();
    };

    let mut answers: Map<String, Value> = serde_json::from_slice(&answers).unwrap();
    answers.retain(|name, _| name.starts_with(folder));
    assert!(!answers.is_empty());
    answers
        .into_iter()
        .map(|(name, answer)| {
            (
                name.clone(),
                std::fs::read(data.join(name)).unwrap(),
                answer,
            )
        })
        .collect()
}

#[test]
fn every_wav_file_gives_its_samples() {
    let desk = Desk::new();
    for (name, contents, answer) in files_in("wav/") {
        desk.write("in.wav", contents);
        desk.run("stretch in.wav -o out.wav --float");
        let (spec, samples) = desk.wav("out.wav");
        let found = [
            spec.sample_rate as usize,
            spec.channels.into(),
            samples.len() / usize::from(spec.channels),
        ];
        assert_eq!(
            [&answer["rate"], &answer["channels"], &answer["frames"]],
            found,
            "{name}"
        );
        for (expected, &sample) in answer["first_interleaved"]
            .as_array()
            .unwrap()
            .iter()
            .zip(&samples)
        {
            let error = (expected.as_f64().unwrap() - f64::from(sample)).abs();
            assert!(error < 1e-5 * f64::from(peak(&samples)).max(1.0), "{name}");
        }
    }
}

#[test]
fn every_midi_file_keeps_its_notes_and_renders_unclipped_and_alike_on_one_and_two_threads() {
    let desk = Desk::new();
    for (name, contents, answer) in files_in("midi/") {
        desk.write("in.mid", contents);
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
        desk.run("convert in.tonebrush -o out.mid");
        let [before, after] = ["in.mid", "out.mid"].map(|score| timed_notes(&desk, score));
        let is_alike = |(a, b): (&(_, [f64; 2]), &(_, [f64; 2]))| {
            a.0 == b.0 && (0..2).all(|end| (a.1[end] - b.1[end]).abs() < 0.002)
        };
        assert!(
            before.len() == after.len() && before.iter().zip(&after).all(is_alike),
            "{name}"
        );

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

#[test]
fn an_orchestras_file_has_a_named_part_for_each_of_its_tracks() {
    let desk = Desk::new();
    for (_, contents, _) in files_in("midi/pieces/overture-2021.mid") {
        desk.write("in.mid", contents);
        desk.run("convert in.mid -o out.mid");
        let events = String::from_utf8(desk.peer("midicsv out.mid")).unwrap();
        let names = events.lines().filter_map(|it| it.split_once("Title_t, "));
        assert_eq!(
            Vec::from_iter(names.skip(1).map(|(_, name)| name.trim_matches('"'))).join(", "),
            "trumpets, french horns, violin, viola, flute, lead gtr, rhythm gtr, piano, bass, drums, timpani"
        );
    }
}

/// Each note's instrument and key, with its start and its end, in that order. Drums ring on, so have no end.
fn timed_notes(desk: &Desk, score: &str) -> Vec<(String, [f64; 2])> {
    let note = |row: &Value| {
        let [start, seconds, hz] = ["start", "seconds", "hz"].map(|key| row[key].as_f64().unwrap());
        let end = if row["instrument"] == "drums" {
            start
        } else {
            start + seconds
        };
        (
            format!(
                "{} {}",
                row["instrument"],
                (12.0 * (hz / 440.0).log2()).round() + 0.0
            ),
            [start, end],
        )
    };
    let mut notes: Vec<_> = desk
        .rows(&format!("notes {score} --json"))
        .iter()
        .map(note)
        .collect();
    notes.sort_by(|a, b| a.partial_cmp(b).unwrap());
    notes
}
