//! Times the refusal of what is past each limit, and the cost of ten times the input below them.

#[path = "../../../tests/command/sized.rs"]
mod sized;

use std::path::Path;
use std::process::Stdio;
use std::time::Instant;

use sized::{Maker, TOO_MUCH, capped};

const ROUNDS: usize = 5;

/// Each with the most that it may be given.
const GROWING: [(&str, Maker, usize, &str); 7] = [
    (
        "a composition, read and saved",
        sized::composition,
        200_000,
        "convert in -o out.tonebrush",
    ),
    (
        "a composition, written as MIDI",
        sized::composition,
        200_000,
        "convert in -o out.mid",
    ),
    (
        "MIDI, read and saved",
        sized::midi,
        200_000,
        "convert in -o out.tonebrush",
    ),
    (
        "notation, read and saved",
        sized::notation,
        200_000,
        "convert in -o out.tonebrush",
    ),
    (
        "a composition, rendered",
        sized::composition,
        200_000,
        "render in -o out.wav --rate 16000",
    ),
    (
        "a recording, shifted",
        sized::wav,
        30 * 60,
        "stretch in --semitones 1 -o out.wav",
    ),
    (
        "a signal, analysed",
        sized::signal,
        24 * 3_600,
        "sensor analyze in",
    ),
];

/// The seconds and the peak megabytes of one run, which must end with `code`.
fn measure(folder: &Path, words: &str, code: i32) -> [f64; 2] {
    let start = Instant::now();
    let output = capped(folder, "/usr/bin/time --quiet --format %M", words)
        .stdout(Stdio::null())
        .output()
        .unwrap();
    let (seconds, said) = (
        start.elapsed().as_secs_f64(),
        String::from_utf8_lossy(&output.stderr),
    );
    assert_eq!(output.status.code(), Some(code), "{said}");
    [
        seconds,
        said.lines().last().unwrap().parse::<f64>().unwrap() * 1.024e-3,
    ]
}

fn median<const N: usize>(mut round: impl FnMut() -> [f64; N]) -> [f64; N] {
    let mut rounds: [_; ROUNDS] = std::array::from_fn(|_| round());
    rounds.sort_by(|a, b| a[0].total_cmp(&b[0]));
    rounds[ROUNDS / 2]
}

fn input_of(make: Maker, size: usize) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    make(&folder.path().join("in"), size);
    folder
}

fn main() {
    for (name, make, size, words, _) in TOO_MUCH {
        let folder = input_of(make, size);
        let [seconds, megabytes] = median(|| measure(folder.path(), words, 1));
        println!("{name:34} is refused in {seconds:.2} s and {megabytes:.0} MB");
    }
    for (name, make, most, words) in GROWING {
        let folders = [most / 10, most].map(|size| input_of(make, size));
        let [ratio, small, small_peak, large, large_peak] = median(|| {
            let [small, large] = folders
                .each_ref()
                .map(|folder| measure(folder.path(), words, 0));
            [large[0] / small[0], small[0], small[1], large[0], large[1]]
        });
        println!(
            "{name:34} a tenth: {small:.2} s, {small_peak:.0} MB; the most: {large:.2} s, {large_peak:.0} MB; {ratio:.1} times as long"
        );
    }
}
