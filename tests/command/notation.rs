//! Numbered notation in and out, and spectrograms.

use crate::Desk;

#[test]
fn numbered_notation_is_read_by_its_content_and_written_back() {
    let desk = Desk::new();
    desk.write("tune.mid", "Hop\n1=A 4=60\n1 0 q1' q0 0 |");
    let notes = desk.rows("notes tune.mid --json");
    let heard = notes
        .iter()
        .map(|note| ["start", "seconds", "hz"].map(|field| note[field].as_f64().unwrap()));
    assert_eq!(
        Vec::from_iter(heard),
        [[0.0, 1.0, 440.0], [2.0, 0.5, 880.0]]
    );

    desk.run("convert tune.mid -o real.mid");
    desk.run("convert real.mid -o back.txt");
    assert_eq!(
        desk.read("back.txt"),
        b"title=Hop\n1=A 4/4 4=60\ninstrument=piano\n1 0 q1' q0 0 |\n"
    );
}

#[test]
fn a_fault_in_notation_names_the_file_and_the_place() {
    let desk = Desk::new();
    desk.write("tune.txt", "1 2\n3 ~ 4");
    let output = desk.try_to("render tune.txt -o tune.wav");
    let message = "error: tune.txt: it is read as numbered notation, and at line 2, column 5, the same note was expected after a tie\n";
    assert_eq!(
        (
            output.status.code(),
            &*String::from_utf8_lossy(&output.stderr)
        ),
        (Some(1), message)
    );
    assert!(!desk.path("tune.wav").exists());
}

#[test]
fn a_spectrogram_shows_a_tone_at_its_height_from_a_recording_or_a_score() {
    let desk = Desk::new();
    desk.run("note sine --hz 200 --to-hz 2000 --seconds 2 -o chirp.wav");
    desk.write("tone.txt", "instrument=sine\n6 -");
    // The plot is 1,400 by 700, from 70 and 36, on a picture 1,580 wide.
    for (input, x, hz) in [
        ("chirp.wav", 70 + 683, 1_100.0),
        ("chirp.wav", 70 + 341, 650.0),
        ("tone.txt", 700, 440.0),
    ] {
        desk.run(&format!("spectrogram {input} --max-hz 2800 -o out.png"));
        let grey = desk.peer("ffmpeg -v error -i out.png -f rawvideo -pix_fmt gray -");
        let brightest = (0..700)
            .max_by_key(|line| grey[(735 - line) * 1_580 + x])
            .unwrap();
        assert!(
            (4.0 * brightest as f64 - hz).abs() <= 16.0,
            "{input}: line {brightest}"
        );
    }
}
