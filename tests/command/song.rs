//! `transcribe`, `chords`, `accompany` and `beats`.

use std::path::Path;
use std::process::Command;

use serde_json::Value;

use crate::{Desk, say_skipped};

const BIRTHDAY: &str = "1=F 3/4 4=108\nq5,. s5, | 6, 5, 1 | 7, - q5,. s5, | 6, 5, 2 | 1 - q5,. s5, | 5 3 1 | 7, 6, q4. s4 | 3 1 2 | 1 - 0 |";
const IN_E_MINOR: &str = "6=E 4/4 4=103\n3 q7, q1 2 q1 q7, | 6, q6, q1 3 q2 q1 | 7,. q1 2 3 | 1 6, 6, - | 2. q4 6 q5 q4 | 3. q1 3 q2 q1 | 7, q7, q1 2 3 | 1 6, 6, - |";
const STYLES: &str = "lullaby, waltz, march, folk, pop, rock, blues, bossa, reggae, hip-hop";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("birthday.txt", BIRTHDAY);
    desk
}

fn number(row: &Value, key: &str) -> f64 {
    row[key].as_f64().unwrap()
}

fn complaint(desk: &Desk, words: &str) -> String {
    let output = desk.try_to(words);
    assert_eq!(output.status.code(), Some(1), "{words}");
    String::from_utf8(output.stderr).unwrap()
}

/// What `beats` says of the first `seconds` of a MIDI file, as FluidSynth plays it.
fn beat_of(desk: &Desk, midi: &Path, seconds: u32) -> Value {
    let script = format!(
        "fluidsynth -ni -q -r 22050 -z 4096 -T raw -F - /usr/share/sounds/sf2/FluidR3_GM.sf2 \"$0\" | ffmpeg -v error -y -f s16le -ar 22050 -ac 2 -i - -t {seconds} played.wav"
    );
    let played = Command::new("sh")
        .args(["-c", &script])
        .arg(midi)
        .current_dir(desk.path(""))
        .output();
    assert!(played.unwrap().status.success());
    serde_json::from_slice(&desk.run("beats played.wav --json")).unwrap()
}

fn is_near(found: &Value, bpm: f64) -> bool {
    [0.5, 1.0, 2.0]
        .iter()
        .any(|it| (number(found, "bpm") * it / bpm - 1.0).abs() < 0.01)
}

#[test]
fn a_recorded_instrument_comes_back_as_its_notes_and_as_sung_keeps_their_times() {
    let desk = desk();
    let meant = desk.rows("notes birthday.txt --json");
    for instrument in ["piano", "guitar", "trumpet", "recorder"] {
        desk.run(&format!(
            "render birthday.txt --instrument {instrument} --dry -o played.wav"
        ));
        desk.run("transcribe played.wav --as-sung -o sung.tonebrush");
        let found = desk.rows("notes sung.tonebrush --json");
        let is_found = |note: &&Value| {
            found.iter().any(|it| {
                (number(it, "start") - number(note, "start")).abs() <= 0.05
                    && (number(it, "hz") / number(note, "hz")).log2().abs() < 1.0 / 24.0
            })
        };
        let measure =
            2.0 * meant.iter().filter(is_found).count() as f64 / (meant.len() + found.len()) as f64;
        assert!(measure >= 0.78, "{instrument}: {measure}");
    }
}

#[test]
fn drums_are_asked_for_and_silence_is_named() {
    let desk = desk();
    let hit = |it| {
        format!(
            r#"{{"instrument": "drums", "start": {it}, "length": 0.25, "pitch": 39, "loudness": 0.8}}"#
        )
    };
    let hits = Vec::from_iter((0..8).map(hit)).join(",");
    desk.write(
        "beat.tonebrush",
        format!(r#"{{"format": "tonebrush", "version": 1, "notes": [{hits}]}}"#),
    );
    desk.run("render beat.tonebrush --dry -o beat.wav");
    assert!(complaint(&desk, "transcribe beat.wav -o out.mid").contains("give --drums"));
    desk.run("transcribe beat.wav --drums -o out.mid");
    let found = desk.rows("notes out.mid --json");
    assert!(found.len() == 8 && found.iter().all(|it| it["instrument"] == "drums"));

    let silent = Command::new("ffmpeg")
        .args("-v error -f lavfi -i anullsrc -t 3".split(' '))
        .arg(desk.path("silent.wav"))
        .status();
    assert!(silent.unwrap().success());
    for command in ["transcribe silent.wav -o none.mid", "beats silent.wav"] {
        assert!(
            complaint(&desk, command).starts_with("error: silent.wav: the recording is silent")
        );
    }
    assert!(!desk.path("none.mid").exists());
    assert!(complaint(&desk, "chords beat.tonebrush").contains("no tune to find chords for"));
}

#[test]
fn chords_are_listed_in_seconds_and_a_band_adds_three_parts_that_play_them() {
    let desk = desk();
    let chords = desk.rows("chords birthday.txt --json");
    let [first, last] = [&chords[0], &chords[chords.len() - 1]];
    assert_eq!(
        (&first["root"], &first["quality"], &first["name"]),
        (&5.into(), &"major".into(), &"F".into())
    );
    assert!((number(first, "start") - 60.0 / 108.0).abs() < 1e-9);
    assert!((number(last, "start") + number(last, "seconds") - 25.0 * 60.0 / 108.0).abs() < 1e-9);
    assert_eq!(chords[chords.len() - 2]["quality"], "major-minor-seventh");

    desk.run("accompany birthday.txt --style waltz -o band.tonebrush");
    assert_eq!(desk.rows("chords band.tonebrush --json"), chords);
    desk.run("accompany band.tonebrush --style march -o band.mid");
    let mut parts = Vec::from_iter(desk.rows("notes band.mid --json").iter().map(|it| {
        format!(
            "{} {}",
            it["part"].as_str().unwrap_or_default(),
            it["instrument"].as_str().unwrap()
        )
    }));
    parts.sort();
    parts.dedup();
    assert_eq!(
        parts,
        [" piano", "Bass tuba", "Chords brass-section", "Drums drums"]
    );
    assert!(
        complaint(&desk, "accompany birthday.txt --style polka -o x.mid")
            .ends_with(&format!("the styles are {STYLES}\n"))
    );
}

#[test]
fn the_tempo_and_key_of_every_style_are_found_as_another_synthesiser_plays_it() {
    let (desk, mut right) = (desk(), [0; 2]);
    desk.write("tune.txt", IN_E_MINOR);
    for style in STYLES.split(", ") {
        desk.run(&format!("accompany tune.txt --style {style} -o band.mid"));
        let found = beat_of(&desk, &desk.path("band.mid"), 30);
        assert!(number(&found, "first_beat") < 0.05, "{style}: {found}");
        right[0] += usize::from(is_near(&found, 103.0));
        right[1] += usize::from(found["tonic"] == 4 && found["mode"] == "minor");
    }
    println!("Tempo and key of the ten styles: {right:?}");
    assert!(right[0] >= 9 && right[1] >= 8, "{right:?}");
}

#[test]
fn the_tempo_of_real_pieces_is_found_within_one_percent() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data/midi/pieces");
    if !folder.exists() {
        return say_skipped("MIDI");
    }
    let pieces = [
        ("bach-sheep", 60.0),
        ("chopin-op28-20", 42.0),
        ("debussy-arabesque-1", 144.0),
        ("mine-all-mine", 151.0),
        ("overture-2021", 160.0),
    ];
    for (name, bpm) in pieces {
        let found = beat_of(&Desk::new(), &folder.join(format!("{name}.mid")), 40);
        assert!(is_near(&found, bpm), "{name}: {found}");
    }
}
