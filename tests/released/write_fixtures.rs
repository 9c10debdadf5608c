//! The program that wrote `fixtures/home` and `fixtures/backup.zip`. They are never written again.
//!
//! It ran once, as an example of `rust/studio` in a checkout of d7ce85b:
//! `cargo run --package tonebrush-studio --example write_fixtures FOLDER`.

use std::error::Error;
use std::f64::consts::TAU;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};
use tonebrush_score::Beats;
use tonebrush_studio::{Fit, Format, Point, Reach, RowNames, Studio, Switch, Tool};
use tonebrush_synth::SampleRate;
use tonebrush_synth::audio_file::{Encoding, Writer};

type Outcome = Result<(), Box<dyn Error>>;

fn main() -> Outcome {
    let folder = PathBuf::from(std::env::args().nth(1).ok_or("name a folder")?);
    let (home, scratch) = (folder.join("home"), tempfile::tempdir()?);
    let file = scratch.path().join("file");

    // A calibration needs a body. The stage is handed these, and saves them as its own.
    let sample: Value = include_str!("../fixtures/settings-1.json").parse()?;
    let stage = json!({"stage": {"calibrations": sample["stage"]["calibrations"]}});
    fs::create_dir_all(&home)?;
    fs::write(home.join("settings.json"), stage.to_string())?;
    let studio = Studio::open(&home, None)?;

    write_trash(&studio)?;
    write_version_1(&studio)?;
    write_version_2(&studio, &file)?;
    write_version_3(&studio, &file)?;

    fs::write(&file, include_str!("../../stage/fixtures/preset-1.json"))?;
    studio.import_preset("preset.json", &file)?;
    studio.stage_report()?;
    change_settings(&studio);
    studio.sleep();
    Ok(studio.export(Format::Backup, &folder.join("backup.zip"))?)
}

fn write_trash(studio: &Studio) -> Outcome {
    begin(studio, "Mistake")?;
    draw(studio, Tool::Notes, &[(0.0, 6.0)])?;
    studio.easel().add_likeness("sine", "Spare")?;
    studio.save_preset("Tried once")?;
    studio.sleep();

    studio.easel().delete_instrument()?;
    studio.delete_piece(&studio.cards()?[0].key)?;
    Ok(studio.delete_preset(&studio.saved_presets()[0].key)?)
}

/// Saved twice, so that `previous` has its first note alone.
fn write_version_1(studio: &Studio) -> Outcome {
    begin(studio, "Rain ☔")?;
    draw(studio, Tool::Notes, &[(0.0, 0.0)])?;
    studio.sleep();
    draw(studio, Tool::Notes, &[(2.0, 4.0)])
}

fn write_version_2(studio: &Studio, file: &Path) -> Outcome {
    begin(studio, "A sigh")?;
    write_tone(file, 330.0)?;
    studio.add_backing("Choir.wav", file)?;
    studio.easel().choose_instrument("violin")?;
    draw(studio, Tool::Glide, &[(2.0, 5.0), (3.0, 6.0), (4.0, 7.0)])
}

fn write_version_3(studio: &Studio, file: &Path) -> Outcome {
    begin(studio, "Kitchen")?;
    write_tone(file, 300.0)?;
    studio.take_in_sound("Hum.wav", file)?;
    draw(studio, Tool::Notes, &[(0.0, 5.0)])?;
    let hum = studio.easel().instrument().id.clone();
    studio.add_fit(Fit::Additive, "Whistle")?;
    draw(studio, Tool::Notes, &[(2.0, 2.0)])?;
    studio.easel().add_likeness("bell-1", "Gong")?;
    draw(studio, Tool::Notes, &[(4.0, 0.0)])?;
    studio.easel().choose_instrument(hum.as_str())?;
    Ok(studio.add_fit(Fit::String, "Unplayed")?)
}

fn change_settings(studio: &Studio) {
    studio.set_four_speakers(true);
    let mut easel = studio.easel();
    easel.set(Switch::Snap, false);
    easel.set(Switch::Patterns, true);
    easel.set(Switch::Follow, false);
    easel.set(Switch::Reverb, false);
    easel.set_row_names(RowNames::Syllables);
    easel.set_cells_per_beat(3);
    easel.set_lessons_done(2);
}

/// Starts a piece for the piano, at a beat a second.
fn begin(studio: &Studio, title: &str) -> Outcome {
    studio.sleep();
    studio.new_piece();
    let mut easel = studio.easel();
    easel.choose_instrument("piano")?;
    easel.rename(title)?;
    Ok(easel.type_tempo("60")?)
}

/// Each place is a beat, and a row counted from middle C.
fn draw(studio: &Studio, tool: Tool, places: &[(f64, f64)]) -> Outcome {
    let point = |&(beat, row): &(f64, f64)| Point {
        beat: Beats(beat),
        row: 35.0 + row,
    };
    let reach = Reach {
        beats: 0.4,
        rows: 0.9,
    };
    let mut easel = studio.easel();
    easel.press(tool, point(&places[0]), reach)?;
    places[1..].iter().for_each(|it| easel.drag(point(it)));
    easel.lift();
    Ok(())
}

/// A second of a sine.
fn write_tone(path: &Path, hz: f64) -> Outcome {
    const RATE: u32 = 8_000;
    let sample = |frame| 0.5 * (TAU * hz * f64::from(frame) / f64::from(RATE)).sin() as f32;
    let mut writer = Writer::create(path, Encoding::Wav, SampleRate::new(RATE)?, 1)?;
    writer.write(&Vec::from_iter((0..RATE).map(sample)))?;
    writer.finish()?;
    Ok(())
}
