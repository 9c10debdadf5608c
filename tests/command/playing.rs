//! Playing notes and tunes, alone and with a piece, judged by the speaker's file.

use tonebrush_dsp::pitch;

use crate::{Desk, peak};

const RATE: usize = 48_000;
const REAL_MUSCLE: &str = "emg_1000_hz_16_bits_solo.txt";

/// In E minor, at 90 and then 132 beats a minute. Its notes are too soft to be heard, but for one click on the first beat.
const PIECE: &str = r#"{"format": "tonebrush", "version": 2, "scale": {"tonic": 4, "mode": "minor"},
    "tempo": [{"beat": 0, "bpm": 90}, {"beat": 4, "bpm": 132}], "notes": [
    {"instrument": "sine", "start": 0, "length": 0.2, "pitch": 88, "loudness": 0.8},
    {"instrument": "sine", "start": 1, "length": 1, "pitch": 66, "loudness": 0.001},
    {"instrument": "sine", "start": 2, "length": 12, "pitch": 71, "loudness": 0.001}]}"#;

/// A stretch of sound between silences.
#[derive(Debug)]
struct Heard {
    start: f64,
    /// The keys that it goes through, in windows of 50 ms.
    keys: Vec<f64>,
}

impl Desk {
    fn heard(&self, name: &str) -> Vec<Heard> {
        let left = Vec::from_iter(self.wav(name).1.into_iter().step_by(2));
        let loud = Vec::from_iter((0..left.len()).filter(|&it| left[it].abs() > 0.002));
        let describe = |frames: &[usize]| {
            let sound = &left[frames[0]..frames[frames.len() - 1]];
            let windows = sound
                .chunks_exact(RATE / 20)
                .filter(|it| peak(it) > 0.1 * peak(sound));
            let key_of = |hz: f64| (69.0 + 12.0 * (hz / 440.0).log2()).round();
            let mut keys = Vec::from_iter(
                windows
                    .filter_map(|it| pitch::find(it, RATE as f64))
                    .map(key_of),
            );
            keys.dedup();
            Heard {
                start: frames[0] as f64 / RATE as f64,
                keys,
            }
        };
        loud.chunk_by(|a, b| b - a < RATE / 20)
            .map(describe)
            .collect()
    }

    /// Three efforts of 0.8 s, at a sixth, a half and all of the range.
    fn write_three_efforts(&self) {
        self.write_envelopes("in.csv", 6, |time| {
            let level = [0.0, 0.2, 0.52, 1.0, 0.0][((time + 0.8) / 1.5) as usize];
            vec![if (time + 0.8) % 1.5 < 0.8 { level } else { 0.0 }]
        });
    }
}

fn keys(heard: &[Heard]) -> Vec<&[f64]> {
    heard.iter().map(|it| &it.keys[..]).collect()
}

#[test]
fn each_contraction_of_a_real_muscle_is_heard_as_one_pitch_and_starts_the_tune_in_time() {
    let desk = Desk::new();
    if !desk.borrow(&format!("opensignals/{REAL_MUSCLE}")) {
        return;
    }
    // Where the raw samples leave the middle fifth of the converter's range.
    let text = String::from_utf8(desk.read(REAL_MUSCLE)).unwrap();
    let value = |line: &str| line.split('\t').nth(2).unwrap().parse::<f64>().unwrap();
    let values = (0..).zip(text.lines().skip(3).map(value));
    let loud = values.filter(|(_, value)| (value - 32_768.0).abs() > 6_500.0);
    let mut bursts = Vec::from_iter(loud.map(|(place, _)| f64::from(place) / 1e3));
    bursts.dedup_by(|later, first| *later - *first < 1.0);

    for (scene, latest) in [("melody", 0.35), ("tune", 0.125)] {
        desk.run(&format!(
            "sonify {REAL_MUSCLE} --scene {scene} --instrument sine --dry -o out.wav"
        ));
        let heard = desk.heard("out.wav");
        assert_eq!([heard.len(), bursts.len()], [21, 21]);
        for (note, burst) in heard.iter().zip(&bursts) {
            assert!(
                note.keys.len() == 1 && (-0.4..latest).contains(&(note.start - burst)),
                "{scene}: {note:?} for {burst}"
            );
        }
    }
}

#[test]
fn the_tune_is_the_score_s_melody_and_nothing_else_of_it() {
    let desk = Desk::new();
    desk.write_three_efforts();
    desk.run("sensor play in.csv --scene tune --score duet.tonebrush --instrument sine --dry -o take.wav");
    assert_eq!(keys(&desk.heard("speaker.wav")), [[76.0]; 3]);
    desk.write("piece.tonebrush", PIECE);
    desk.run(
        "sonify in.csv --scene tune --score piece.tonebrush --instrument sine --dry -o take.wav",
    );
    assert_eq!(keys(&desk.heard("take.wav")), [[88.0], [66.0], [71.0]]);
}

#[test]
fn notes_over_a_piece_are_in_its_key_on_its_grid_and_are_kept_as_they_were_heard() {
    let desk = Desk::new();
    desk.write_three_efforts();
    desk.write("piece.tonebrush", PIECE);
    let options = "in.csv --scene melody --score piece.tonebrush --steps 3 --quantise 0.5 --instrument sine --dry";
    desk.run(&format!("sensor play {options} -o live.tonebrush"));
    let heard = desk.heard("speaker.wav");
    assert_eq!(keys(&heard), [[88.0], [64.0], [66.0], [67.0]]);

    desk.run(&format!("sonify {options} -o whole.tonebrush"));
    for take in ["live", "whole"] {
        let rows = desk.rows(&format!("notes {take}.tonebrush --json"));
        let own = Vec::from_iter(rows.iter().filter(|row| row["part"] == "Player"));
        assert_eq!([rows.len(), own.len()], [6, 3]);
        for (row, note) in own.iter().zip(&heard[1..]) {
            let [start, hz] = ["start", "hz"].map(|key| row[key].as_f64().unwrap());
            let beat = 1.5 * start + 0.7 * (start - 8.0 / 3.0).max(0.0);
            assert!(
                (2.0 * beat - (2.0 * beat).round()).abs() < 1e-3,
                "{take}: {beat}"
            );
            assert_eq!((69.0 + 12.0 * (hz / 440.0).log2()).round(), note.keys[0]);
        }
    }
}

#[test]
fn a_choice_that_cannot_be_played_is_refused_with_the_reason() {
    let desk = Desk::new();
    desk.write("beat.tonebrush", PIECE.replace("sine", "drums"));
    for (options, reason) in [
        ("melody --steps 16", "must be from 2 to 15"),
        ("tune --quantise 0", "must be from 0.0625 to 16"),
        ("tune --score beat.tonebrush", "it has no tune to play"),
    ] {
        let complaint = desk.complaint(&format!("sonify demo:emg -o out.wav --scene {options}"));
        assert!(complaint.contains(reason), "{complaint}");
    }
    let misuse = desk.try_to("sonify demo:emg --scene tune --steps 3 -o out.wav");
    assert_eq!(misuse.status.code(), Some(2));
}

#[test]
fn every_scene_is_about_as_loud_as_the_others() {
    let desk = Desk::new();
    let loudness_of = |scene: &tonebrush_stage::SceneInfo| {
        let kind = match scene.id() {
            "pulse" => "heart",
            "air-drum" | "wind" => "motion",
            _ => "emg",
        };
        desk.run(&format!(
            "sonify demo:{kind} --scene {scene} -o {scene}.wav"
        ));
        let meter = "ebur128=metadata=1,ametadata=print:key=lavfi.r128.I:file=-";
        let report = desk.peer(&format!(
            "ffmpeg -v error -i {scene}.wav -af {meter} -f null -"
        ));
        let report = String::from_utf8(report).unwrap();
        report.trim().rsplit('=').next().unwrap().parse().unwrap()
    };
    let levels: Vec<f64> = tonebrush_stage::scenes().iter().map(loudness_of).collect();
    println!("{levels:?} LUFS");
    assert!(
        levels.iter().all(|it| (-24.0..=-21.0).contains(it)),
        "{levels:?}"
    );
}
