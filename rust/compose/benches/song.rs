//! How long it takes to write down a minute of singing, to draw a voice, to find a beat, and to accompany 64 bars. All on one core.

#[path = "../tests/compose/singer.rs"]
mod singer;

use std::hint::black_box;
use std::time::Instant;

use tonebrush_compose::{Beat, Listener, Setting, Style, accompany};
use tonebrush_score::{Composition, History, format};

use self::singer::{RATE, Random, SINGERS, Sung, in_a_room};

const ROUNDS: usize = 9;
const EIGHT_BARS: &str = "1 2 3 1 | 1 2 3 1 | 3 4 5 - | 3 4 5 - | q5 q6 q5 q4 3 1 | q5 q6 q5 q4 3 1 | 1 5, 1 - | 1 5, 1 - |\n";
/// The app hands on what the microphone hears this often.
const BLOCK_SECONDS: f64 = 0.01;

fn piece_of(bars: usize) -> Composition {
    let text = format!("1=F 4/4 4=128\n{}", EIGHT_BARS.repeat(bars / 8));
    format::read(text.as_bytes())
        .expect("it is notation")
        .composition
}

fn report(name: &str, target: &str, mut milliseconds: Vec<f64>) {
    milliseconds.sort_by(f64::total_cmp);
    let [least, median, most] =
        [0, milliseconds.len() / 2, milliseconds.len() - 1].map(|it| milliseconds[it]);
    println!("{name:<44} {median:6.1} ms ({least:.1} to {most:.1}){target}");
}

fn timed<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    1e3 * start.elapsed().as_secs_f64()
}

/// From the start of a note until there is ink for it: the sound that has to come first, and the work on its last block.
fn lag_of_ink(start: f64) -> f64 {
    let samples = SINGERS[0].1.voice(
        &[Sung {
            start,
            end: start + 1.0,
            pitch: 62.0,
        }],
        &mut Random(1),
    );
    let (mut listener, mut heard) = (Listener::new(RATE), 0);
    for block in samples.chunks((BLOCK_SECONDS * RATE) as usize) {
        let work = timed(|| listener.hear(block));
        heard += block.len();
        if listener.ink(0).any(|it| it.is_some()) {
            return 1e3 * (heard as f64 / RATE - start) + work;
        }
    }
    f64::INFINITY
}

fn main() {
    let minute = in_a_room(&SINGERS[0].1.sing(&piece_of(32), 1).0, 30.0, 1);
    let rounds = |work: &dyn Fn()| Vec::from_iter((0..ROUNDS).map(|_| timed(work)));
    let transcribe = || {
        let mut listener = Listener::new(RATE);
        minute.chunks(4_096).for_each(|block| listener.hear(block));
        listener.tune(Setting::Alone).expect("it is a tune");
    };
    report(
        "a minute of singing, to notes",
        ", target 1000",
        rounds(&transcribe),
    );
    report(
        "from a note's start to its ink",
        ", target 100",
        (0..40)
            .map(|it| lag_of_ink(0.5 + 0.0013 * f64::from(it)))
            .collect(),
    );
    report(
        "the beat and key of that minute",
        "",
        rounds(&|| _ = Beat::of(RATE, minute.chunks(4_096))),
    );

    let piece = piece_of(64);
    let of_style = |style| {
        timed(|| {
            let mut history = History::new(piece.clone());
            history
                .perform_all(accompany(&piece, style).expect("it is short"))
                .expect("it is small");
            history.commit()
        })
    };
    report(
        "chords and a band for 64 bars, in each style",
        ", target 50",
        Style::all().iter().map(of_style).collect(),
    );
}
