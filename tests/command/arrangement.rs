//! Parts, drawings and bars through the commands.

use serde_json::{Value, json};

use crate::Desk;

const SONG: &str = include_str!("../../rust/score/fixtures/version-4.tonebrush");
const PIANO_INK: [u8; 3] = [0x5A, 0xB8, 0xF0];

impl Desk {
    /// Converts `piece` with `options`, and returns the composition that comes out.
    fn converted(&self, piece: &str, options: &str) -> Value {
        self.write("in.tonebrush", piece);
        self.run(&format!("convert in.tonebrush {options} -o out.tonebrush"));
        serde_json::from_slice(&self.read("out.tonebrush")).unwrap()
    }

    /// The pixels of the picture of a piece with `fields`, in lines of 1,920.
    fn painted(&self, mut fields: Value) -> Vec<[u8; 3]> {
        (fields["format"], fields["version"]) = ("tonebrush".into(), 4.into());
        self.write("in.tonebrush", fields.to_string());
        self.run("convert in.tonebrush -o out.png");
        let bytes = self.peer("ffmpeg -v error -i out.png -f rawvideo -pix_fmt rgb24 -");
        bytes.as_chunks().0.to_vec()
    }
}

fn note(instrument: &str, start: f64, pitch: u8) -> Value {
    json!({"instrument": instrument, "start": start, "length": 1, "pitch": pitch, "loudness": 1})
}

/// The leftmost and the rightmost column, and the top and the bottom line, of the pixels that `is_wanted`.
fn bounds(pixels: &[[u8; 3]], is_wanted: impl Fn([u8; 3]) -> bool) -> Option<[usize; 4]> {
    let places = (0..pixels.len()).filter(|&place| is_wanted(pixels[place]));
    let (columns, lines): (Vec<_>, Vec<_>) = places.map(|it| (it % 1_920, it / 1_920)).unzip();
    let (left, right) = (*columns.iter().min()?, *columns.iter().max()?);
    Some([left, right, *lines.first()?, *lines.last()?])
}

#[test]
fn another_instrument_changes_the_parts_sounds_and_nothing_else() {
    let desk = Desk::new();
    let expected = SONG.replace("piano", "cello").replace("flute", "cello");
    assert_eq!(
        desk.converted(SONG, "--instrument cello"),
        serde_json::from_str::<Value>(&expected).unwrap()
    );
}

#[test]
fn another_instrument_leaves_untagged_notes_in_their_parts_and_kits_alone() {
    let kit = json!({"kind": "soundfont", "font": "0".repeat(64), "file": "Kits.sf2", "bank": 128, "program": 0});
    let piece = json!({"format": "tonebrush", "version": 4,
        "instruments": {"my-kit": {"name": "Kit", "ink": 0, "level": 1, "timbre": kit}},
        "parts": [{"id": 1, "instrument": "piano"}, {"id": 2, "instrument": "flute"}, {"id": 3, "instrument": "my-kit"}],
        "notes": [note("flute", 0.0, 72), note("my-kit", 0.0, 36), note("violin", 0.0, 76)]});
    let out = Desk::new().converted(&piece.to_string(), "--instrument cello");
    let notes = out["notes"].as_array().unwrap().iter();
    assert_eq!(
        Value::from_iter(notes.map(|note| json!([note["instrument"], note["part"]]))),
        json!([["cello", 2], ["my-kit", 3], ["cello", 4]])
    );
}

#[test]
fn fitting_the_notes_leaves_a_muted_part_silent() {
    let desk = Desk::new();
    let piece = json!({"format": "tonebrush", "version": 4, "notes": [note("piano", 0.0, 60)],
        "parts": [{"id": 1, "instrument": "piano", "channel": {"mute": true}}]});
    desk.write("in.tonebrush", piece.to_string());
    desk.run("render in.tonebrush --fit --float -o out.wav");
    assert_eq!(crate::peak(&desk.wav("out.wav").1), 0.0);
}

#[test]
fn the_list_of_notes_names_their_parts_also_after_midi() {
    let desk = Desk::new();
    desk.write("song.tonebrush", SONG);
    desk.run("convert song.tonebrush -o song.mid");
    let rows = desk.rows("notes song.mid --json");
    assert_eq!(
        Value::from_iter(rows[..3].iter().map(|row| row["part"].clone())),
        json!(["Right hand", "Left hand", null])
    );
    let table = String::from_utf8(desk.run("notes song.mid")).unwrap();
    assert!(table.contains("piano (Left hand)\n"), "{table}");

    let events = String::from_utf8(desk.peer("midicsv song.mid")).unwrap();
    for event in [
        "1, 0, Time_signature, 1, 2,",
        "1, 3840, Time_signature, 3, 2,",
        "1, 3840, Marker_t, \"Verse\"",
        "1, 15360, Time_signature, 6, 3,",
        "1, 26880, Key_signature, 1, \"major\"",
        "2, 0, Title_t, \"Right hand\"",
        "2, 2400, Note_on_c, 0, 67,",
    ] {
        assert!(events.contains(event), "{event} is not in {events}");
    }
}

#[test]
fn a_picture_has_a_drawings_ink_in_place_of_its_notes() {
    let mut played = note("piano", 3.0, 60);
    played["drawing"] = 0.into();
    let upright = json!({"points": [[1, 60, 1], [1, 72, 1]]});
    let pixels = Desk::new().painted(json!({"drawings": [upright], "notes": [played]}));
    // Four beats span 1,824 pixels from 48, and the octave is seven rows of 16. The caps add a radius of 4.8.
    assert_eq!(
        bounds(&pixels, |pixel| pixel == PIANO_INK),
        Some([500, 507, 60, 179])
    );
}

#[test]
fn a_picture_has_an_ink_for_each_part_but_the_hidden_and_drums_below() {
    let desk = Desk::new();
    let is_ink = |pixel: [u8; 3]| pixel.iter().max().unwrap() - pixel.iter().min().unwrap() > 30;
    let painted = |is_hidden: bool| {
        let mut second = note("piano", 2.0, 36);
        second["part"] = 2.into();
        desk.painted(json!({"notes": [note("piano", 0.0, 36), second], "parts": [
            {"id": 1, "instrument": "piano"}, {"id": 2, "instrument": "piano", "hidden": is_hidden}]}))
    };
    let right_end = |pixels, is_wanted: &dyn Fn(_) -> bool| bounds(pixels, is_wanted).unwrap()[1];
    let (shown, hidden) = (painted(false), painted(true));
    assert!(right_end(&shown, &is_ink) > 1_400 && right_end(&hidden, &is_ink) < 510);
    assert!(right_end(&shown, &|pixel| pixel == PIANO_INK) < 510);

    let pixels = desk.painted(json!({"notes": [note("piano", 0.0, 24), note("drums", 0.0, 49)]}));
    let [.., piano_foot] = bounds(&pixels, |pixel| pixel == PIANO_INK).unwrap();
    let below = &pixels[(piano_foot + 12) * 1_920..];
    let drum_ink = tonebrush_synth::ink_of(&"drums".into(), &Default::default());
    let drum_ink = tonebrush_synth::Ink::all()[drum_ink].night().to_be_bytes();
    assert!(bounds(below, |pixel| pixel == drum_ink[1..]).is_some());
}

#[test]
fn a_pictures_bar_lines_follow_the_pickup_and_the_metres() {
    let pixels = Desk::new().painted(json!({"pickup": 1, "notes": [note("piano", 7.0, 62)],
        "metres": [{"beat": 5, "to": {"count": 3, "unit": 4}}]}));
    let top = &pixels[50 * 1_920..][..1_920];
    let lines = (0..1_920).filter(|&column| top[column] == [0x2A, 0x2E, 0x3B]);
    // Eight beats of 228 pixels, from 48.
    assert_eq!(Vec::from_iter(lines), [48 + 228, 48 + 5 * 228]);
}
