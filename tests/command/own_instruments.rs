//! `fit`, and the instruments that other commands take from files.

use tonebrush_dsp::pitch;

use super::*;

const FONT: &str = "/usr/share/sounds/sf2/FluidR3_GM.sf2";

fn hertz_in(desk: &Desk, name: &str) -> f64 {
    pitch::find(&desk.wav(name).1, 48_000.0).unwrap()
}

fn complaint(desk: &Desk, words: &str) -> (Option<i32>, String) {
    let output = desk.try_to(words);
    (
        output.status.code(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

#[test]
fn a_recording_is_measured_and_each_of_its_fits_plays_at_another_pitch() {
    let desk = Desk::new();
    desk.run("note guitar --hz 200 --seconds 2 -o pluck.flac");
    let report: Value = serde_json::from_slice(&desk.run("fit pluck.flac --json")).unwrap();
    assert!(
        (report["hz"].as_f64().unwrap() - 200.0).abs() < 0.5 && report["holds"] == false,
        "{report}"
    );

    for kind in ["recorded", "additive", "string"] {
        desk.run(&format!("fit pluck.flac --as {kind} -o {kind}.tonebrush"));
    }
    for instrument in [
        "pluck.flac",
        "recorded.tonebrush",
        "additive.tonebrush:pluck",
        "string.tonebrush",
    ] {
        desk.run(&format!(
            "note {instrument} --hz 330 --seconds 1 -o out.wav"
        ));
        assert!(
            (hertz_in(&desk, "out.wav") - 330.0).abs() < 1.0,
            "{instrument}"
        );
    }
}

#[test]
fn a_score_that_is_given_an_instrument_takes_it_along() {
    let desk = Desk::new();
    desk.run("note trumpet --hz 300 --seconds 1 -o horn.wav");
    desk.run("render duet.tonebrush --instrument horn.wav -o direct.wav");
    desk.run("convert duet.tonebrush --instrument horn.wav -o horns.tonebrush");
    std::fs::remove_file(desk.path("horn.wav")).unwrap();
    assert_eq!(
        complaint(&desk, "render horns.tonebrush -o kept.wav"),
        (Some(0), String::new())
    );
    desk.run("render duet.tonebrush -o plain.wav");
    assert!(
        desk.read("kept.wav") == desk.read("direct.wav")
            && desk.read("kept.wav") != desk.read("plain.wav")
    );
}

#[test]
fn a_preset_is_chosen_by_name_or_number_and_its_font_stays_behind() {
    let desk = Desk::new();
    assert_eq!(
        desk.rows(&format!("instruments {FONT} --json"))[68]["name"],
        "Oboe"
    );
    for (place, choice) in ["oboe", "68", "0:68"].iter().enumerate() {
        desk.run(&format!(
            "note {FONT}:{choice} --hz 440 --seconds 1 -o {place}.wav"
        ));
        assert!(desk.read(&format!("{place}.wav")) == desk.read("0.wav"));
    }
    assert!((hertz_in(&desk, "0.wav") - 440.0).abs() < 2.5);

    desk.run(&format!(
        "convert duet.tonebrush --instrument {FONT}:Oboe -o oboe.tonebrush"
    ));
    let (code, warning) = complaint(&desk, "render oboe.tonebrush -o out.wav");
    assert!(
        code == Some(0)
            && warning.contains(
                "“Oboe” is played on the flute for now. It needs the SoundFont “FluidR3_GM.sf2”"
            )
    );
    assert_eq!(
        complaint(
            &desk,
            &format!("render oboe.tonebrush --soundfont {FONT} -o out.wav")
        ),
        (Some(0), String::new())
    );
    desk.run("convert oboe.tonebrush -o oboe.mid");
    assert!(
        desk.read("oboe.mid")
            .windows(2)
            .any(|bytes| bytes == [0xC0, 68])
    );
}

#[test]
fn a_file_that_gives_no_instrument_is_named_with_what_to_do() {
    let desk = Desk::new();
    desk.run("note sine --hz 440 --seconds 1 --loudness 0 -o quiet.wav");
    desk.write("cut.sf2", b"RIFF\xff\xff\0\0sfbkLIST\xff\0\0\0INFO");
    for (words, expected) in [
        (
            "fit quiet.wav -o x.tonebrush",
            "quiet.wav: it is silent. Make the sound louder",
        ),
        ("fit duet.tonebrush", "duet.tonebrush: it is not a WAV"),
        (
            "instruments cut.sf2",
            "cut.sf2: it is damaged: it is cut short. Download or copy it again",
        ),
        (
            &format!("note {FONT}:Kazoo --hz 440 --seconds 1 -o x.wav"),
            "it has no preset “Kazoo”",
        ),
        (
            "note duet.tonebrush --hz 440 --seconds 1 -o x.wav",
            "duet.tonebrush: it has no instrument of its own",
        ),
    ] {
        let (code, message) = complaint(&desk, words);
        assert!(
            code == Some(1) && message.contains(expected),
            "{words}: {message}"
        );
    }
    assert!(!desk.path("x.tonebrush").exists() && !desk.path("x.wav").exists());
}
