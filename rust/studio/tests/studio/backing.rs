//! Painting over a recording, and files for elsewhere.

use std::time::{Duration, Instant};

use tonebrush_dsp::{peak, pitch, rms};
use tonebrush_studio::{BackingField, Control, Error, Switch, Taping};

use super::*;

/// At 60 beats a minute, over a second each of A3, E4 and A4.
fn over_three_tones() -> (Studio, TempDir) {
    let (studio, home) = new_studio();
    let file = home.path().join("tones.wav");
    recording(&file, &[220.0, 330.0, 440.0]);
    studio.easel().type_tempo("60").unwrap();
    studio.add_backing("Tones.wav", &file).unwrap();
    fs::remove_file(file).unwrap();
    (studio, home)
}

/// The left channel of the exported WAV file.
fn sound(studio: &Studio) -> Vec<f32> {
    let file = tempfile::NamedTempFile::new().unwrap();
    studio.export(Format::Wav, file.path()).unwrap();
    tonebrush_synth::audio_file::read(file.path())
        .unwrap()
        .channels
        .swap_remove(0)
}

fn part(sound: &[f32], from: f64, to: f64) -> &[f32] {
    &sound[(from * 48e3) as usize..(to * 48e3) as usize]
}

fn hertz_near(sound: &[f32], seconds: f64) -> f64 {
    pitch::find(part(sound, seconds - 0.15, seconds + 0.15), 48e3)
        .unwrap()
        .round()
}

fn wait_for(studio: &Studio, is_so: impl Fn(&serde_json::Value) -> bool) {
    let start = Instant::now();
    while !is_so(&state(studio)["backing"]) {
        assert!(
            start.elapsed() < Duration::from_secs(60),
            "it never happened"
        );
        std::thread::sleep(Duration::from_millis(5));
    }
}

#[test]
fn a_backing_is_moved_trimmed_slowed_and_shifted_each_apart_from_the_rest() {
    let (studio, _home) = over_three_tones();
    let plain = sound(&studio);
    assert_eq!(
        [0.5, 1.5, 2.5].map(|time| hertz_near(&plain, time)),
        [220.0, 330.0, 440.0]
    );
    assert_eq!(
        peak(&plain[3 * 48_000 + 64..]),
        0.0,
        "the hall rings after a recording"
    );

    for (field, text) in [
        (BackingField::Start, "2"),
        (BackingField::From, "0,5 s"),
        (BackingField::To, "2"),
        (BackingField::Speed, "50 %"),
    ] {
        studio.easel().type_backing(field, text).unwrap();
    }
    let slow = sound(&studio);
    assert_eq!(
        [2.2, 2.8, 3.2, 4.8].map(|time| hertz_near(&slow, time)),
        [220.0, 220.0, 330.0, 330.0]
    );
    assert_eq!(
        [peak(part(&slow, 0.0, 2.0)), peak(part(&slow, 5.001, 6.0))],
        [0.0; 2]
    );

    studio
        .easel()
        .type_backing(BackingField::Pitch, "-12")
        .unwrap();
    studio
        .easel()
        .slide_control(None, Control::Level, 0.5)
        .unwrap();
    let low = sound(&studio);
    assert_eq!(
        ([2.8, 3.2].map(|time| hertz_near(&low, time)), low.len()),
        ([110.0, 165.0], slow.len())
    );
    assert!((rms(part(&low, 3.5, 4.5)) / rms(part(&slow, 3.5, 4.5)) - 0.25).abs() < 0.01);

    let refusal = studio
        .easel()
        .type_backing(BackingField::To, "4")
        .unwrap_err();
    assert_eq!(
        refusal.to_string(),
        "the end is 4 s, but must be from 0.55 to 3 s"
    );
}

#[test]
fn a_finger_moves_the_backing_and_trims_it_where_it_lies() {
    let (studio, _home) = over_three_tones();
    for (from, to) in [(1.5, 3.5), (2.0, 3.0), (5.0, 4.5), (4.5, 9.0)] {
        stroke(&studio, Tool::Backing, &[(from, 0.0), (to, 0.0)]);
    }
    let backing = studio.snapshot().backing.unwrap();
    assert_eq!(
        [backing.start.0, backing.from.0, backing.to.0],
        [3.0, 1.0, 3.0]
    );
}

#[test]
fn the_picture_lies_on_the_rows_of_the_notes_that_are_heard() {
    let (studio, _home) = over_three_tones();
    studio
        .easel()
        .type_backing(BackingField::Pitch, "3")
        .unwrap();
    studio
        .easel()
        .type_backing(BackingField::Speed, "50")
        .unwrap();
    wait_for(&studio, |backing| backing["has_picture"] == true);

    // A pixel for each two beats, and for each row from middle C to the C above: C, G, C and nothing.
    let [from, to] = [(0.0, -0.5), (8.0, 7.5)].map(|(beat, row)| Point {
        beat: Beats(beat),
        row: MIDDLE_C + row,
    });
    let mut pixels = [9; 4 * 8];
    assert_no_alloc::assert_no_alloc(|| studio.easel().draw_backing(&mut pixels, 4, from, to));
    let lit: Vec<_> = (0..pixels.len())
        .filter(|&place| pixels[place] > 20)
        .map(|place| (place % 4, 7 - place / 4))
        .collect();
    assert_eq!(
        (lit, assert_no_alloc::violation_count()),
        (vec![(2, 7), (1, 4), (0, 0)], 0)
    );
}

#[test]
fn shared_and_opened_in_an_empty_library_it_renders_the_same() {
    let (studio, home) = over_three_tones();
    stroke(&studio, Tool::Glide, &[(0.6, 0.0), (2.0, 4.0)]);
    studio.easel().rename("Tones").unwrap();
    studio
        .easel()
        .type_backing(BackingField::Speed, "80")
        .unwrap();
    studio
        .easel()
        .slide_control(Some("piano"), Control::Pan, -0.5)
        .unwrap();
    let shared = home.path().join("shared");
    studio.export(Format::Composition, &shared).unwrap();

    let (friend, their_home) = new_studio();
    friend.import("no name", &shared).unwrap();
    fs::remove_file(shared).unwrap();
    drop(friend);
    let friend = open(their_home.path());
    assert_eq!(friend.snapshot(), studio.snapshot());
    assert!(exported(&friend, Format::Wav) == exported(&studio, Format::Wav));
    assert!(peak(part(&sound(&friend), 0.1, 0.4)) > 0.4);
}

#[test]
fn a_missing_recording_is_named_kept_in_the_piece_and_back_once_it_is_opened_again() {
    let (studio, home) = over_three_tones();
    paint(&studio, &[(0.1, 0.0)]);
    studio
        .easel()
        .type_backing(BackingField::Start, "1")
        .unwrap();
    let (piece, whole) = (studio.snapshot(), sound(&studio));
    drop(studio);
    fs::remove_dir_all(home.path().join("audio")).unwrap();

    let studio = open(home.path());
    wait_for(&studio, |backing| {
        backing["problem"] == "it is not on this device"
    });
    assert!(peak(part(&sound(&studio), 3.0, 4.0)) < 0.01);
    assert_eq!(
        studio.take_notices(),
        ["“Tones.wav” is left out, because it is not on this device"]
    );

    recording(&home.path().join("again"), &[220.0, 330.0, 440.0]);
    studio
        .add_backing("again", &home.path().join("again"))
        .unwrap();
    assert!(studio.snapshot() == piece && sound(&studio) == whole);
}

#[test]
fn a_file_that_is_no_recording_changes_nothing_and_is_not_kept() {
    let (studio, home) = new_studio();
    let file = home.path().join("letter");
    fs::write(&file, "Dear diary").unwrap();
    let refusal = studio
        .add_backing("song.mp3", &file)
        .unwrap_err()
        .to_string();
    assert!(
        refusal.starts_with("“song.mp3” cannot be opened, because it is not a WAV"),
        "{refusal}"
    );
    assert!(studio.snapshot().is_empty() && !home.path().join("audio").exists());
}

#[test]
fn what_the_microphone_hears_lies_from_the_playhead_on_and_silence_is_refused() {
    let (studio, _home) = new_studio();
    studio.easel().set(Switch::Reverb, false);
    studio.start_tape(Taping::Backing, 16_000).unwrap();
    studio.tape_samples(&[0; 8_000]).unwrap();
    assert!(matches!(studio.finish_tape("Me"), Err(Error::SilentTape)));

    studio.easel().seek(Beats(4.0));
    studio.start_tape(Taping::Backing, 16_000).unwrap();
    let hum = Vec::from_iter(
        (0..16_000).map(|i| (2_000.0 * (std::f64::consts::TAU * f64::from(i) / 80.0).sin()) as i16),
    );
    assert!(
        hum.chunks(700)
            .all(|chunk| studio.tape_samples(chunk).unwrap())
    );
    studio.finish_tape("Me").unwrap();

    let sound = sound(&studio);
    assert_eq!(
        (peak(part(&sound, 0.0, 2.5)), hertz_near(&sound, 3.0)),
        (0.0, 200.0)
    );
    assert!(peak(&sound) > 0.2, "a quiet voice is not raised");
}

#[test]
fn a_cancelled_export_leaves_the_old_file_and_no_other() {
    let (studio, _home) = over_three_tones();
    let folder = tempdir().unwrap();
    let path = folder.path().join("song");
    fs::write(&path, "old").unwrap();
    studio.progress().cancel();
    for format in PIECE_FORMATS {
        assert!(matches!(
            studio.export(format, &path),
            Err(Error::Cancelled)
        ));
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
