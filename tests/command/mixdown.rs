//! Finishing a piece: its master level, reverb for each part, a loudness, stems and loops.

use ebur128::{EbuR128, Mode};

use super::{Desk, peak};

/// Two bars at 120 beats a minute. The cello's last note and the crash ring past them.
fn band(master: f64, reverb: f64) -> String {
    format!(
        r#"{{"format": "tonebrush", "version": 4, "tempo": [{{"beat": 0, "bpm": 120}}], "master_decibels": {master},
        "parts": [{{"id": 1, "name": "../Left: hand", "instrument": "piano", "reverb": {reverb}}}, {{"id": 2, "instrument": "piano"}},
            {{"id": 3, "instrument": "flute", "channel": {{"mute": true}}}}],
        "notes": [
        {{"instrument": "piano", "start": 0, "length": 2, "pitch": 48, "loudness": 0.7, "part": 1}},
        {{"instrument": "piano", "start": 2, "length": 2, "pitch": 72, "loudness": 0.6, "part": 2}},
        {{"instrument": "flute", "start": 2, "length": 2, "pitch": 79, "loudness": 0.6}},
        {{"instrument": "cello", "start": 5, "length": 3, "pitch": 43, "loudness": 0.7}},
        {{"instrument": "drums", "start": 6, "length": 0.1, "pitch": 49, "loudness": 0.6}},
        {{"instrument": "drums", "start": 7, "length": 0.1, "pitch": 49, "loudness": 0.6}}]}}"#
    )
}

fn rendered(piece: &str, options: &str) -> Vec<f32> {
    let desk = Desk::new();
    desk.write("band.tonebrush", piece);
    desk.run(&format!(
        "render band.tonebrush --float -o out.wav {options}"
    ));
    desk.wav("out.wav").1
}

fn less(a: &[f32], b: &[f32], factor: f32) -> Vec<f32> {
    a.iter().zip(b).map(|(a, b)| a - factor * b).collect()
}

fn lufs(samples: &[f32]) -> f64 {
    let mut meter = EbuR128::new(2, 48_000, Mode::I).unwrap();
    meter.add_frames_f32(samples).unwrap();
    meter.loudness_global().unwrap()
}

#[test]
fn the_master_level_turns_everything_down_alike() {
    let [usual, softer] = [0.0, -20.0].map(|master| rendered(&band(master, 1.0), ""));
    assert!(peak(&usual) > 0.1 && peak(&less(&softer, &usual, 0.1)) < 1e-6);
}

#[test]
fn a_parts_reverb_scales_its_hall_and_leaves_its_own_sound() {
    let [none, usual, triple] = [0.0, 1.0, 3.0].map(|reverb| rendered(&band(0.0, reverb), ""));
    let dry = rendered(&band(0.0, 3.0), "--dry");
    // That part plays alone for the first second.
    assert!(peak(&less(&none, &dry, 1.0)[..96_000]) < 1e-6);
    let [hall, larger] = [usual, triple].map(|it| less(&it, &none, 1.0));
    assert!(peak(&hall) > 0.01 && peak(&less(&larger, &hall, 3.0)) < 1e-5);
}

#[test]
fn a_loudness_is_met_under_the_ceiling_and_silence_is_told_of() {
    // At a master level of 12 dB, the piece begins deep in the limiter.
    for (master, wanted) in [
        (0.0, -30.0),
        (0.0, -14.0),
        (0.0, -11.0),
        (12.0, -17.0),
        (12.0, -20.0),
        (12.0, -23.0),
    ] {
        let samples = rendered(&band(master, 1.0), &format!("--loudness {wanted}"));
        assert!(
            (lufs(&samples) - wanted).abs() < 0.3,
            "{} for {wanted}",
            lufs(&samples)
        );
        assert!(peak(&samples) < 0.892);
    }

    let desk = Desk::new();
    desk.write(
        "mute.tonebrush",
        super::DUET
            .replace("\"loudness\": 1", "\"loudness\": 0")
            .replace("\"loudness\": 0.5", "\"loudness\": 0"),
    );
    let said = |words: &str| String::from_utf8(desk.try_to(words).stderr).unwrap();
    assert!(said("render mute.tonebrush --loudness -14 -o out.wav").contains("it is silent"));
    assert!(said("render duet.tonebrush --loudness 3 -o out.wav").contains("-40 to -6 LUFS"));
}

#[test]
fn stems_have_safe_names_and_one_length_and_add_up_to_the_mix() {
    let desk = Desk::new();
    desk.write("band.tonebrush", band(-3.0, 2.0));
    desk.run("render band.tonebrush --float --loudness -26 -o mix.wav --stems new/stems");
    let files = std::fs::read_dir(desk.path("new/stems")).unwrap();
    let mut names = Vec::from_iter(files.map(|it| it.unwrap().file_name().into_string().unwrap()));
    names.sort();
    assert_eq!(
        names,
        [
            "01 .._Left_ hand.wav",
            "02 Piano.wav",
            "03 Cello.wav",
            "04 Drums.wav"
        ]
    );

    let mut rest = desk.wav("mix.wav").1;
    for name in names {
        let stem = desk.wav(&format!("new/stems/{name}")).1;
        assert!(stem.len() == rest.len() && peak(&stem) > 0.01, "{name}");
        rest = less(&rest, &stem, 1.0);
    }
    assert!(peak(&rest) < 1e-5);
}

#[test]
fn a_loop_is_whole_bars_long_and_has_at_its_start_what_rings_past_its_end() {
    let [once, looped] = ["", "--loop"].map(|options| rendered(&band(0.0, 1.0), options));
    assert_eq!(looped.len(), 2 * 4 * 48_000);

    let mut rest = looped.clone();
    for (place, sample) in once.iter().enumerate() {
        rest[place % looped.len()] -= sample;
    }
    assert!(peak(&once[looped.len()..]) > 0.05 && peak(&rest) < 1e-4);

    let hanging_over = band(0.0, 1.0).replace("\"length\": 3,", "\"length\": 3.5,");
    assert_eq!(rendered(&hanging_over, "--loop").len(), looped.len());

    let refusal = Desk::new().try_to("render duet.tonebrush --loop -o out.mp3");
    assert!(String::from_utf8_lossy(&refusal.stderr).contains("write a loop as .wav or .flac"));
}
