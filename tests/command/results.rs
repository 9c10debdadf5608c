//! What each command gives for good input.

use serde_json::json;

use crate::{DUET, Desk, peak};

#[test]
fn render_writes_stereo_with_the_notes_in_their_places() {
    let desk = Desk::new();
    desk.run("render duet.tonebrush -o dry.wav --dry --float --rate 8000");
    let (spec, dry) = desk.wav("dry.wav");
    assert_eq!(
        (spec.channels, spec.sample_rate, spec.bits_per_sample),
        (2, 8_000, 32)
    );
    assert!(
        peak(&dry[..1_600]) > 0.1
            && peak(&dry[9_000..16_000]) == 0.0
            && peak(&dry[16_000..18_000]) > 0.01
    );

    let side = |channel: usize| {
        peak(
            &dry[16_000 + channel..]
                .iter()
                .copied()
                .step_by(2)
                .collect::<Vec<_>>(),
        )
    };
    assert!(side(0) > 1.5 * side(1), "the violin sits on the left");
    assert!((1.5..1.8).contains(&(dry.len() as f64 / 16_000.0)));
}

#[test]
fn by_default_render_adds_a_hall_that_rings_out() {
    let desk = Desk::new();
    desk.run("render duet.tonebrush -o wet.WAV");
    let (spec, wet) = desk.wav("wet.WAV");
    assert_eq!((spec.sample_rate, spec.bits_per_sample), (48_000, 16));
    assert!(peak(&wet[60_000..90_000]) > 0.001);
    assert!(peak(&wet[wet.len() - 1_000..]) < 0.0001);
}

#[test]
fn fit_ends_every_note_at_its_length_on_any_number_of_threads() {
    let desk = Desk::new();
    for threads in [1, 3] {
        desk.run(&format!(
            "render duet.tonebrush -o {threads}.wav --dry --fit --float --threads {threads}"
        ));
    }
    let (_, samples) = desk.wav("1.wav");
    assert!(peak(&samples[..24_000]) > 0.1 && peak(&samples[24_200..96_000]) == 0.0);
    assert!(desk.read("1.wav") == desk.read("3.wav"));
}

#[test]
fn play_sounds_through_the_file_that_stands_in_for_the_speaker() {
    let desk = Desk::new();
    assert!(
        desk.command("play duet.tonebrush")
            .env("TONEBRUSH_AUDIO", "heard.wav")
            .status()
            .unwrap()
            .success()
    );
    let (_, heard) = desk.wav("heard.wav");
    assert!(peak(&heard) > 0.1 && heard.len() > 2 * 72_000);
}

#[test]
fn notes_are_listed_in_start_order_however_the_file_was_saved() {
    let desk = Desk::new();
    let utf16: Vec<u8> = format!("\u{feff}{}", DUET.replace('\n', "\r\n"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    desk.write("notepad.mid", utf16);
    desk.run("convert notepad.mid -o converted.tonebrush");

    for file in ["duet.tonebrush", "notepad.mid", "converted.tonebrush"] {
        let rows = desk.rows(&format!("notes {file} --json"));
        assert_eq!(
            rows[0],
            json!({"start": 0.0, "seconds": 0.25, "hz": 440.0, "loudness": 1.0, "instrument": "piano"})
        );
        assert_eq!((&rows[1]["start"], rows.len()), (&json!(1.0), 2));
    }
    assert!(
        String::from_utf8(desk.run("notes duet.tonebrush"))
            .unwrap()
            .contains("0.500  E5      659.26")
    );
}

#[test]
fn every_listed_instrument_plays_both_ends_of_its_range() {
    let desk = Desk::new();
    let rows = desk.rows("instruments --json");
    let ids: Vec<&str> = rows.iter().map(|row| row["id"].as_str().unwrap()).collect();
    assert_eq!(
        ids[..25].join(" "),
        "piano guitar bass violin cello flute trumpet xylophone drums \
         soft-flute reedy-flute low-piano-1 low-piano-2 sine \
         fitted-piano bell-1 bell-2 bell-3 bell-4 bell-5 bell-6 string-guitar string-bass \
         pad wind"
    );
    assert_eq!(
        [&rows[0]["kind"], &rows[0]["low_hz"], &rows[8]["kind"]],
        [&json!("recorded"), &json!(27.5), &json!("drums")]
    );

    for (id, row) in ids.iter().zip(&rows) {
        for hz in [&row["low_hz"], &row["high_hz"]] {
            desk.run(&format!("note {id} --hz {hz} --seconds 1 -o note.wav"));
            let (spec, samples) = desk.wav("note.wav");
            assert!(
                spec.channels == 1
                    && samples.len() >= 48_000
                    && (0.04..1.0).contains(&peak(&samples)),
                "{id} at {hz}"
            );
        }
    }
}

#[test]
fn a_fitted_note_and_its_stretch_have_exact_lengths_through_flac_too() {
    let desk = Desk::new();
    desk.run("note guitar --hz 220 --seconds 0.7 --string D --fit --rate 44100 -o note.flac");
    desk.run("stretch note.flac --time 2.5 --semitones -3 -o long.wav");
    let (spec, samples) = desk.wav("long.wav");
    assert_eq!(
        (spec.channels, spec.sample_rate, samples.len()),
        (1, 44_100, 77_175)
    );
    assert!(peak(&samples) > 0.1);
}

#[test]
fn bash_completes_commands_and_options() {
    let desk = Desk::new();
    desk.write("completions", desk.run("completions bash"));
    let completed = |words: &str| {
        let script = format!(
            "source completions; COMP_WORDS=(tonebrush {words}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1));
            _tonebrush tonebrush ${{COMP_WORDS[-1]}} ${{COMP_WORDS[-2]}}; echo ${{COMPREPLY[*]}}"
        );
        let bash = std::process::Command::new("bash")
            .args(["-c", &script])
            .current_dir(desk.path(""))
            .output();
        String::from_utf8(bash.unwrap().stdout).unwrap()
    };
    assert_eq!(
        ["ren", "sensor an", "render --th", "sonify --scene ai"].map(completed),
        ["render\n", "analyze\n", "--threads\n", "air-drum\n"]
    );
}
