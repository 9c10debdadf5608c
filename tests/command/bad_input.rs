//! Bad input exits with 1 and one message that names the cause, and harms no file.

use crate::{DUET, Desk};

#[test]
fn each_fault_is_named_and_the_old_output_is_untouched() {
    let desk = Desk::new();
    desk.write("torn.tonebrush", &DUET[..120]);
    desk.write(
        "future.tonebrush",
        DUET.replace("\"version\": 1", "\"version\": 9"),
    );
    desk.write("shrill.tonebrush", DUET.replace("76", "760"));
    desk.write(
        "torn.mid",
        b"MThd\0\0\0\x06\0\0\0\x01\0\x60MTrk\0\0\x01\0\0\x90",
    );
    desk.run("note piano --hz 440 --seconds 0.1 -o sound.wav");
    desk.write(
        "arm.csv",
        "time_s,emg_mV\n0.000,0.1\n0.001,-0.2\n0.002,0.3\n",
    );
    desk.write("old.wav", "precious");
    desk.write("old.tonebrush", "precious");
    let files_before = std::fs::read_dir(desk.path("")).unwrap().count();

    for (words, cause) in [
        (
            "render missing.mid -o old.wav",
            "missing.mid: it cannot be read: No such file",
        ),
        (
            "render torn.tonebrush -o old.wav",
            "torn.tonebrush: it is damaged: it is cut short at line 2",
        ),
        (
            "convert future.tonebrush -o old.tonebrush",
            "future.tonebrush: it was saved by a newer Tonebrush (format version 9",
        ),
        (
            "notes shrill.tonebrush",
            "shrill.tonebrush: in note 1, the pitch is 760, but must be from 0 to 127",
        ),
        (
            "play torn.mid",
            "torn.mid: it is damaged: it is cut short in track 1 of 1",
        ),
        (
            "render sound.wav -o old.wav",
            "sound.wav: it is a WAV recording, not a Tonebrush composition",
        ),
        (
            "render arm.csv -o old.wav",
            "arm.csv: it is a recording of a sensor, which `tonebrush sonify` plays",
        ),
        (
            "render duet.tonebrush -o old.aac",
            "old.aac: the name must end in .wav, .flac or .mp3",
        ),
        (
            "render duet.tonebrush -o new.flac --float",
            "new.flac: FLAC holds no floats",
        ),
        (
            "render duet.tonebrush -o nowhere/new.wav",
            "nowhere/new.wav: it cannot be written",
        ),
        (
            "render duet.tonebrush -o old.wav --rate 5",
            "the sample rate is 5 Hz, but must be from 8000 to 384000 Hz",
        ),
        (
            "convert duet.tonebrush -o old.wav",
            "old.wav: the name must end in .tonebrush",
        ),
        (
            "note kazoo --hz 440 --seconds 1 -o old.wav",
            "there is no instrument “kazoo”, and no such file; the instruments are piano,",
        ),
        (
            "note piano --hz -4 --seconds 1 -o old.wav",
            "the pitch is -4 Hz, but must be from 8.17 to 12544 Hz",
        ),
        (
            "note piano --hz 5000 --rate 8000 --seconds 1 -o old.wav",
            "the pitch at this sample rate is 5000 Hz",
        ),
        (
            "note piano --hz 440 --seconds nan -o old.wav",
            "the length is NaN s, but must be from 0.01 to 600 s",
        ),
        (
            "note violin --hz 220 --seconds 1 --string E -o old.wav",
            "the E5 string plays from 659.26 Hz up",
        ),
        (
            "stretch duet.tonebrush -o old.wav",
            "duet.tonebrush: it is not a WAV, FLAC, MP3, Ogg Vorbis or M4A recording",
        ),
        (
            "stretch sound.wav --time 0 -o old.wav",
            "the time factor is 0, but must be from 0.01 to 100",
        ),
    ] {
        let output = desk.try_to(words);
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(
            message.starts_with(&format!("error: {cause}")) && message.lines().count() == 1,
            "{words}: {message}"
        );
        assert_eq!(
            (output.status.code(), output.stdout.len()),
            (Some(1), 0),
            "{words}"
        );
    }

    assert_eq!(
        [desk.read("old.wav"), desk.read("old.tonebrush")],
        [b"precious"; 2]
    );
    assert_eq!(
        std::fs::read_dir(desk.path("")).unwrap().count(),
        files_before
    );
}

#[test]
fn wrong_usage_exits_with_2() {
    let desk = Desk::new();
    for words in [
        "",
        "dance",
        "render duet.tonebrush",
        "render duet.tonebrush -o a.wav --threads 0",
        "note piano -o a.wav",
    ] {
        assert_eq!(desk.try_to(words).status.code(), Some(2), "{words}");
    }
}

#[test]
fn play_without_a_speaker_says_so() {
    let output = Desk::new()
        .command("play duet.tonebrush")
        .env("TONEBRUSH_AUDIO", "nowhere/heard.wav")
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(
        String::from_utf8(output.stderr)
            .unwrap()
            .starts_with("error: no sound can be played (nowhere/heard.wav cannot be written")
    );
}
