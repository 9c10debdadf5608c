use super::{desk, said_by};
use crate::Desk;

/// The first channel of a recording as it is read, and its rate.
fn heard(desk: &Desk, name: &str) -> (Vec<f32>, f64) {
    assert_eq!(
        said_by(desk, &format!("stretch {name} --float -o out.wav")),
        "",
        "{name}"
    );
    let (spec, samples) = desk.wav("out.wav");
    (
        samples.into_iter().step_by(spec.channels.into()).collect(),
        spec.sample_rate.into(),
    )
}

/// By its crossings of zero in the fifth of a second from `seconds` on.
fn hertz_at((samples, rate): &(Vec<f32>, f64), seconds: f64) -> f64 {
    let fifth = &samples[(seconds * rate) as usize..][..(rate / 5.0) as usize];
    5.0 * fifth
        .windows(2)
        .filter(|it| it[0] < 0.0 && it[1] >= 0.0)
        .count() as f64
}

#[test]
fn each_kind_of_recording_gives_its_second_of_440_hz() {
    let desk = desk();
    for (kind, options) in [
        ("webm", "-c:a libopus"),
        ("mp4", "-c:a libopus"),
        ("caf", ""),
        ("opus", "-af pan=5.1|FL=c0|FR=c0"),
    ] {
        desk.peer(&format!(
            "ffmpeg -v error -i audio/tone.aiff {options} made.{kind}"
        ));
    }
    for (name, most_added) in [
        ("audio/voice-note.opus", 0.001),
        ("audio/tone.aiff", 0.0),
        ("audio/ima-adpcm.wav", 0.15),
        ("audio/ms-adpcm.wav", 0.15),
        ("audio/trimmed.m4a", 0.001),
        ("made.webm", 0.02),
        ("made.mp4", 0.001),
        ("made.caf", 0.0),
        ("made.opus", 0.001),
    ] {
        let sound = heard(&desk, name);
        let seconds = sound.0.len() as f64 / sound.1;
        assert!(
            (0.999..=1.0 + most_added).contains(&seconds),
            "{name}: {seconds} s"
        );
        assert!(
            [0.05, 0.75]
                .iter()
                .all(|&it| (hertz_at(&sound, it) - 440.0).abs() <= 5.0),
            "{name}"
        );
    }
}

#[test]
fn an_encoders_delay_is_taken_off() {
    let (samples, rate) = heard(&desk(), "audio/encoder-delay.m4a");
    let onset = samples.iter().position(|it| it.abs() > 0.05).unwrap() as f64 / rate;
    assert!((onset - 0.5).abs() < 0.003, "{onset}");
    assert_eq!(samples.len() as f64, rate);
}

#[test]
fn mp3_files_that_were_joined_are_heard_to_the_end() {
    let sound = heard(&desk(), "audio/joined.mp3");
    let seconds = sound.0.len() as f64 / sound.1;
    assert!((3.0..=3.1).contains(&seconds), "{seconds}");
    for (at, hertz) in [(0.5, 440.0), (1.2, 660.0), (2.7, 660.0)] {
        assert!((hertz_at(&sound, at) - hertz).abs() <= 5.0, "at {at} s");
    }
}

#[test]
fn a_recordings_title_is_read_from_its_tags() {
    let desk = desk();
    for kind in ["mp3", "m4a", "flac", "opus", "wav"] {
        desk.peer(&format!(
            "ffmpeg -v error -i audio/tone.aiff -metadata title=Été out.{kind}"
        ));
        let title = tonebrush_synth::Track::title_of(&desk.path(&format!("out.{kind}")));
        assert_eq!(title.as_deref(), Some("Été"), "{kind}");
    }
}

#[test]
fn a_compressed_soundfont_plays_its_sine() {
    let desk = desk();
    assert!(
        String::from_utf8(desk.run("instruments audio/tone.sf3"))
            .unwrap()
            .contains("Plain Tone")
    );
    desk.run("note audio/tone.sf3:0 --hz 330 --seconds 1 -o note.wav");
    assert!((hertz_at(&heard(&desk, "note.wav"), 0.1) - 330.0).abs() <= 5.0);
}

#[test]
fn a_kind_that_cannot_be_read_is_named_with_what_to_do() {
    let desk = Desk::new();
    desk.write("memo.amr", b"#!AMR\n\x3c\x48");
    let said = said_by(&desk, "stretch memo.amr -o out.wav");
    assert!(
        said.contains("(an AMR recording). Save it as a plain WAV file"),
        "{said}"
    );
}
