//! `sonify` and `sensor analyze`, on recordings.

use std::f64::consts::TAU;
use std::path::Path;

use serde_json::{Value, json};

use crate::{Desk, peak};

impl Desk {
    /// Envelopes at 100 Hz. `efforts` gives each channel's share of its range at each time.
    pub fn write_envelopes(&self, name: &str, seconds: u32, efforts: impl Fn(f64) -> Vec<f64>) {
        let names: String = (0..efforts(0.0).len())
            .map(|number| format!(",emg{number}"))
            .collect();
        let row = |time: f64| {
            efforts(time).iter().fold(format!("\n{time}"), |row, it| {
                format!("{row},{}", 100.0 + 1e3 * it)
            })
        };
        let rows: String = (0..100 * seconds)
            .map(|step| row(f64::from(step) / 100.0))
            .collect();
        self.write(name, format!("time_s{names}{rows}"));
    }

    /// The start, the length, the key and the loudness of each note of `instrument`.
    pub fn notes_of(&self, score: &str, instrument: &str) -> Vec<[f64; 4]> {
        let note = |row: &Value| {
            let [start, seconds, hz, loudness] =
                ["start", "seconds", "hz", "loudness"].map(|key| row[key].as_f64().unwrap());
            [
                start,
                seconds,
                (69.0 + 12.0 * (hz / 440.0).log2()).round(),
                loudness,
            ]
        };
        let rows = self.rows(&format!("notes {score} --json"));
        rows.iter()
            .filter(|row| row["instrument"] == instrument)
            .map(note)
            .collect()
    }

    pub fn analysis(&self, signal: &str) -> Value {
        serde_json::from_slice(&self.run(&format!("sensor analyze {signal} --json"))).unwrap()
    }

    /// Runs a command that must fail with 1, and returns its standard error.
    pub fn complaint(&self, words: &str) -> String {
        let output = self.try_to(words);
        assert_eq!(output.status.code(), Some(1), "{words}");
        String::from_utf8(output.stderr).unwrap()
    }

    /// Copies a real recording here, if the folder beside the checkout has it.
    pub fn borrow(&self, name: &str) -> bool {
        let path = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("../../../shared/data/signals")
            .join(name);
        let contents = std::fs::read(&path).inspect_err(|_| crate::say_skipped(name));
        contents
            .map(|contents| self.write(path.file_name().unwrap().to_str().unwrap(), contents))
            .is_ok()
    }
}

fn column(notes: &[[f64; 4]], place: usize) -> Vec<f64> {
    notes
        .iter()
        .map(|note| (note[place] * 1e3).round() / 1e3)
        .collect()
}

#[test]
fn blocks_of_the_healthy_muscle_give_the_published_tune() {
    let desk = Desk::new();
    if desk.borrow("emgdb/emg_healthy.txt") {
        desk.run("sonify emg_healthy.txt --scene blocks --gain 340 -o out.tonebrush");
        let scale = [72.0, 74.0, 76.0, 77.0, 79.0, 81.0, 83.0];
        let tune = [2, 2, 3, 3, 1, 6, 7, 3, 2, 2, 2, 2, 2, 3, 1, 4].map(|degree| scale[degree - 1]);
        assert_eq!(
            column(&desk.notes_of("out.tonebrush", "soft-flute"), 2)[..16],
            tune
        );
    }
}

#[test]
fn blocks_follow_their_rhythm_and_by_default_the_recording_s_own_range() {
    let desk = Desk::new();
    for (name, unit) in [("small.txt", 1e-3), ("large.txt", 1e3)] {
        let value = |place: u32| {
            unit * (9.0 + f64::from(1 + place / 625) * (TAU * f64::from(place) / 4.0).sin())
        };
        desk.write(
            name,
            (0..5_000)
                .map(|place| format!("{}\n", value(place)))
                .collect::<String>(),
        );
        desk.run(&format!(
            "sonify {name} --signal-rate 1000 --scene blocks -o out.tonebrush"
        ));
        let notes = desk.notes_of("out.tonebrush", "soft-flute");
        assert_eq!(
            column(&notes, 1),
            [0.25, 0.25, 0.5, 1.0, 0.5, 0.5, 0.25, 0.25]
        );
        assert_eq!(
            column(&notes, 2),
            [72.0, 74.0, 76.0, 77.0, 79.0, 81.0, 83.0, 84.0]
        );
    }
}

#[test]
fn a_glide_is_one_unbroken_sine_with_its_pitch_from_y_and_its_volume_from_x() {
    let desk = Desk::new();
    desk.write_envelopes("two.csv", 5, |time| match time {
        1.0..2.0 => vec![1.0, 0.0],
        2.0..3.0 => vec![1.0, 1.0],
        3.0..4.0 => vec![0.505, 1.0],
        _ => vec![0.0, 0.0],
    });
    desk.run("sonify two.csv --scene glide -o out.wav --dry --float");
    let left: Vec<f32> = desk.wav("out.wav").1.into_iter().step_by(2).collect();
    let at = |from: f64| &left[(from * 48e3) as usize..][..24_000];
    let hertz = |part: &[f32]| {
        2 * part
            .windows(2)
            .filter(|x| x[0] < 0.0 && x[1] >= 0.0)
            .count()
    };

    for (from, expected) in [(1.4, 300), (2.4, 600), (3.4, 600)] {
        assert!(hertz(at(from)).abs_diff(expected) <= 2);
    }
    assert!(peak(at(0.4)) == 0.0 && (peak(at(3.4)) / peak(at(2.4)) - 0.5).abs() < 0.01);
    let sharpest = left[50_000..]
        .windows(3)
        .map(|x| (x[0] - 2.0 * x[1] + x[2]).abs())
        .fold(0.0, f32::max);
    assert!(sharpest < 1.2 * peak(&left) * (TAU as f32 / 80.0).powi(2));
}

#[test]
fn the_quartet_has_its_four_rhythms_and_with_four_channels_one_for_each_voice() {
    let desk = Desk::new();
    let voices = ["reedy-flute", "soft-flute", "low-piano-1", "low-piano-2"];
    let keys = |efforts: [f64; 4], channels: usize| {
        // Each channel first shows its range.
        desk.write_envelopes("in.csv", 8, |time| match time {
            1.0..2.0 => vec![1.0; channels],
            4.0..7.2 => efforts[..channels].into(),
            _ => vec![0.0; channels],
        });
        desk.run("sonify in.csv --scene quartet -o out.tonebrush");
        voices.map(|voice| {
            desk.notes_of("out.tonebrush", voice)
                .into_iter()
                .filter(|note| note[0] > 4.0)
                .collect::<Vec<_>>()
        })
    };

    let parts = keys([1.0, 0.28, 0.0, 0.0], 2);
    assert_eq!(
        parts.each_ref().map(|part| part[0][2]),
        [52.0, 62.0, 57.0, 45.0]
    );
    let eighths = |part: &[[f64; 4]]| {
        part.iter()
            .map(|note| (note[1] * 8.0).round() as u8)
            .collect::<Vec<_>>()
    };
    assert_eq!(eighths(&parts[1])[..6], [8, 4, 4, 2, 2, 4]);
    assert_eq!(
        eighths(&parts[3])[..12],
        [4, 4, 2, 2, 2, 2, 1, 1, 1, 1, 2, 2]
    );

    let parts = keys([0.1, 1.0, 0.0, 0.5], 4);
    assert_eq!(
        parts.map(|part| part.first().map(|note| note[2])),
        [Some(48.0), Some(69.0), None, Some(40.0)]
    );
}

#[test]
fn a_pulse_drums_on_each_beat_or_gives_a_score_its_tempo() {
    let desk = Desk::new();
    desk.write("rr.csv", "RR-interval [ms]\n900\n500\n500\n750\n");
    desk.run("sonify rr.csv --scene pulse -o own.tonebrush");
    assert_eq!(
        column(&desk.notes_of("own.tonebrush", "drums"), 0),
        [0.0, 0.5, 1.0, 1.75]
    );

    desk.run("sonify rr.csv --scene pulse --score duet.tonebrush -o led.tonebrush");
    let led = desk.notes_of("led.tonebrush", "violin");
    assert_eq!([column(&led, 0), column(&led, 1)], [[0.5], [0.25]]);
}

#[test]
fn an_air_drum_is_as_loud_as_its_hit() {
    let desk = Desk::new();
    desk.run("sonify demo:motion --scene air-drum -o out.tonebrush --plot out.png");
    let hits = desk.notes_of("out.tonebrush", "drums");
    assert_eq!(
        column(&hits, 0),
        [15.5, 16.0, 16.5, 17.0, 17.5, 18.0, 18.5, 19.0]
    );
    assert!(hits.chunks(2).all(|pair| pair[0][3] > pair[1][3] + 0.1));
    assert!(desk.read("out.png").starts_with(b"\x89PNG"));
}

#[test]
fn an_analysis_has_its_keys_and_a_recording_plays_live_as_it_is_sonified() {
    let desk = Desk::new();
    desk.write_envelopes("in.csv", 3, |time| {
        vec![if (0.5..1.0).contains(&time) {
            1.0
        } else if (1.5..2.0).contains(&time) {
            0.4
        } else {
            0.0
        }]
    });
    let expected = json!({
        "kind": "emg", "rate": 100.0, "seconds": 3.0, "beats": [], "steps": [], "hits": [], "bursts": [[0.51, 1.01], [1.51, 2.01]],
    });
    assert_eq!(desk.analysis("in.csv"), expected);

    desk.run("sonify in.csv --scene melody --instrument cello -o whole.tonebrush");
    desk.run("sensor play in.csv --scene melody --instrument cello -o live.tonebrush");
    let [whole, live] =
        ["whole.tonebrush", "live.tonebrush"].map(|score| desk.notes_of(score, "cello"));
    assert_eq!(column(&whole, 2), [64.0, 53.0]);
    assert!(
        (0..4).all(|place| column(&whole, place) == column(&live, place)),
        "{whole:?} {live:?}"
    );
    assert!(peak(&desk.wav("speaker.wav").1) > 0.02);
}

#[test]
fn with_no_speaker_a_take_is_still_kept() {
    let desk = Desk::new();
    let play = |words| {
        desk.command(words)
            .env("TONEBRUSH_AUDIO", "no-folder/speaker.wav")
            .output()
            .unwrap()
    };
    assert_eq!(
        play("sensor play demo:emg --scene melody").status.code(),
        Some(1)
    );
    assert!(
        play("sensor play demo:emg --scene melody --seconds 2 -o take.tonebrush")
            .status
            .success()
    );
    assert!(!desk.notes_of("take.tonebrush", "flute").is_empty());
}

#[test]
fn a_bad_recording_or_scene_is_refused_with_what_to_do_and_the_old_output_stays() {
    let desk = Desk::new();
    desk.write("bare.txt", "1\n5\n2\n7\n");
    desk.write("sheet.csv", "PK\x03\x04");
    desk.write("out.wav", "old");
    for (words, expected) in [
        (
            "bare.txt --scene melody",
            "bare.txt: it does not say what it is a recording of. Give --kind",
        ),
        (
            "bare.txt --scene melody --kind emg",
            "bare.txt: it does not say how many samples it has in a second. Give --signal-rate",
        ),
        (
            "bare.txt --scene pulse --kind ecg --signal-rate 9",
            "must be from 50 to 100000",
        ),
        (
            "sheet.csv --scene melody",
            "sheet.csv: it is a ZIP archive or a spreadsheet",
        ),
        ("absent.csv --scene melody", "absent.csv: it cannot be read"),
        (
            "demo:ecg --scene air-drum",
            "needs motion that arrives without delay. It can play pulse, blocks",
        ),
        (
            "demo:emg --scene melody --instrument drums",
            "the drums cannot play a melody",
        ),
    ] {
        let complaint = desk.complaint(&format!("sonify {words} -o out.wav"));
        assert!(complaint.contains(expected), "{complaint}");
    }
    let misuse = desk.try_to("sonify demo:emg --scene melody --gain 3 -o out.wav");
    assert_eq!(misuse.status.code(), Some(2));
    assert_eq!(desk.read("out.wav"), b"old");
}
