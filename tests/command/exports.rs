//! What we write, as ffmpeg and midicsv read it, and what they write, as we read it.

use std::process::Command;

use tonebrush_dsp::{pitch, rms};
use tonebrush_studio::{Format, Studio};

use crate::real_files::files_in;
use crate::{Desk, peak};

impl Desk {
    /// Runs another program, and returns its standard output.
    pub fn peer(&self, words: &str) -> Vec<u8> {
        let mut words = words.split_whitespace();
        let program = words.next().unwrap();
        let output = Command::new(program)
            .args(words)
            .current_dir(self.0.path())
            .output();
        let output = output.unwrap_or_else(|error| {
            panic!("{program} is needed, and ./run test installs it: {error}")
        });
        assert!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        output.stdout
    }

    fn decoded(&self, name: &str) -> Vec<f32> {
        let bytes = self.peer(&format!("ffmpeg -v error -xerror -i {name} -f f32le -"));
        bytes
            .as_chunks()
            .0
            .iter()
            .map(|&sample| f32::from_le_bytes(sample))
            .collect()
    }

    /// When each key is struck, in seconds, with its program or as a drum; and when it is let go.
    fn midi_notes(&self, name: &str) -> Vec<(u32, Option<u32>, f64, f64)> {
        let text = String::from_utf8_lossy(&self.peer(&format!("midicsv {name}"))).into_owned();
        let mut rows: Vec<Vec<&str>> = text
            .lines()
            .map(|line| line.split(", ").collect())
            .collect();
        let number = |field: &str| field.parse::<u32>().unwrap();
        let ticks_per_beat = f64::from(number(rows[0][5]));
        rows.sort_by_key(|row| number(row[1]));

        let (mut tick, mut now, mut beat_seconds) = (0, 0.0, 0.5);
        let (mut programs, mut notes, mut held) = ([0; 16], Vec::new(), Vec::new());
        for row in rows {
            now += f64::from(number(row[1]) - std::mem::replace(&mut tick, number(row[1])))
                / ticks_per_beat
                * beat_seconds;
            match row[2] {
                "Tempo" => beat_seconds = f64::from(number(row[3])) / 1e6,
                "Program_c" => programs[number(row[3]) as usize] = number(row[4]),
                "Note_on_c" if row[5] != "0" => {
                    held.push(([row[0], row[3], row[4]], notes.len()));
                    notes.push((
                        number(row[4]),
                        (row[3] != "9").then(|| programs[number(row[3]) as usize]),
                        now,
                        now,
                    ));
                }
                "Note_on_c" | "Note_off_c" => {
                    if let Some(place) = held
                        .iter()
                        .position(|(key, _)| *key == [row[0], row[3], row[4]])
                    {
                        notes[held.remove(place).1].3 = now;
                    }
                }
                _ => {}
            }
        }
        notes.sort_by(|a, b| a.partial_cmp(b).unwrap());
        notes
    }
}

#[test]
fn wav_and_flac_hold_the_same_samples_and_mp3_holds_them_closely() {
    let desk = Desk::new();
    for extension in ["wav", "flac", "mp3"] {
        desk.run(&format!("render duet.tonebrush -o duet.{extension}"));
    }
    let (wav, mp3) = (desk.decoded("duet.wav"), desk.decoded("duet.mp3"));
    assert!(peak(&wav) > 0.1 && wav == desk.decoded("duet.flac") && wav == desk.wav("duet.wav").1);

    assert_eq!(mp3.len(), wav.len());
    let error = Vec::from_iter(wav.iter().zip(&mp3).map(|(a, b)| a - b));
    assert!(
        rms(&error) < rms(&wav) / 20.0,
        "{}",
        rms(&error) / rms(&wav)
    );
}

#[test]
fn a_piece_over_any_kind_of_recording_is_heard_from_its_bundle_and_from_a_copy_of_that() {
    let desk = Desk::new();
    for (extension, options) in [
        ("wav", "-ac 6"),
        ("flac", "-ar 96000"),
        ("mp3", "-id3v2_version 0"),
        ("ogg", ""),
        ("m4a", "-ac 2"),
        ("alac.m4a", "-c:a alac"),
    ] {
        desk.peer(&format!(
            "ffmpeg -v error -f lavfi -i sine=330:d=1 {options} hum.{extension}"
        ));
        let studio = Studio::open(&desk.path(extension), None).unwrap();
        studio
            .import("hum", &desk.path(&format!("hum.{extension}")))
            .unwrap();
        studio
            .export(Format::Composition, &desk.path("bundle.tonebrush"))
            .unwrap();

        desk.run("convert bundle.tonebrush -o copy.tonebrush");
        desk.run("render copy.tonebrush --dry -o heard.wav");
        let left = Vec::from_iter(desk.wav("heard.wav").1.into_iter().step_by(2));
        // AAC keeps its encoder's silence at each end.
        assert!(
            (48_000..50_400).contains(&left.len()),
            "{extension}: {} frames",
            left.len()
        );
        assert_eq!(
            pitch::find(&left, 48e3).map(f64::round),
            Some(330.0),
            "{extension}"
        );
    }
}

#[test]
fn a_composition_that_is_parted_from_its_recording_says_so() {
    let desk = Desk::new();
    desk.write(
        "sigh.tonebrush",
        include_bytes!("../../rust/score/fixtures/version-2.tonebrush"),
    );
    let output = desk.try_to("render sigh.tonebrush -o sigh.wav");
    assert!(output.status.success() && peak(&desk.wav("sigh.wav").1) > 0.01);
    assert_eq!(
        String::from_utf8_lossy(&output.stderr),
        "warning: sigh.tonebrush: its recording “Choir.mp3” is not in it, and is left out\n"
    );
}

#[test]
fn a_picture_has_each_note_in_its_ink_and_the_higher_one_higher() {
    let desk = Desk::new();
    desk.run("convert duet.tonebrush -o duet.png");
    let pixels = desk.peer("ffmpeg -v error -i duet.png -f rawvideo -pix_fmt rgb24 -");
    let [piano, violin] = [[0x5A, 0xB8, 0xF0], [0xFF, 0x73, 0x73]]
        .map(|ink| pixels.chunks(3).position(|pixel| pixel == ink).unwrap());
    assert!(violin / 1_920 < piano / 1_920 && violin % 1_920 > piano % 1_920 + 400);
}

#[test]
fn every_real_piece_comes_back_from_a_composition_within_2_ms() {
    let desk = Desk::new();
    for (name, contents, _) in files_in("midi/pieces/") {
        desk.write("in.mid", contents);
        desk.run("convert in.mid -o between.tonebrush");
        desk.run("convert between.tonebrush -o out.mid");
        let (before, after) = (desk.midi_notes("in.mid"), desk.midi_notes("out.mid"));
        assert_eq!(before.len(), after.len(), "{name}");

        for (old, new) in before.iter().zip(&after) {
            let error = (old.2 - new.2).abs().max((old.3 - new.3).abs());
            assert!(
                (old.0, old.1) == (new.0, new.1) && error < 0.002,
                "{name}: {old:?} became {new:?}"
            );
        }
    }
}
