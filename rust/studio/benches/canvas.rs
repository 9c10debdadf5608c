//! Times opening and editing a piece of 50,000 notes, and fetching a frame of it beside one of 500.
//!
//! Given a folder, it writes the two pieces there instead for the app's own benchmark, with one of
//! 2,000 drawings and a MIDI file of 24,000 bends.

use std::f64::consts::TAU;
use std::hint::black_box;
use std::path::Path;
use std::time::Instant;

use tonebrush_score::{
    Beats, Composition, Draft, Drawing, History, InkPoint, Note, Pitch, Scale, format,
};
use tonebrush_studio::{Point, Reach, Studio, Tool};

const SIZES: [usize; 2] = [500, 50_000];
const NOTES_PER_BEAT: usize = 8;

/// It repeats every eight beats, so that any frame holds the same.
fn write_piece(notes: usize, path: &Path) {
    let note = |number: usize| {
        let instrument = ["piano", "guitar", "violin", "flute"][number % 4];
        let (start, length) = (
            number as f64 / NOTES_PER_BEAT as f64,
            [0.5, 1.0, 0.25, 2.0][number / 3 % 4],
        );
        Note::new(
            instrument,
            Beats(start),
            Beats(length),
            Pitch(48.0 + (number * 11 % 32) as f64),
        )
    };
    let piece = Composition {
        notes: (0..notes).map(note).collect(),
        ..Composition::default()
    };
    std::fs::write(path, format::write(&piece)).expect("the folder can be written to");
}

/// Circles, spirals, waves and zigzags of 40 corners and two to three beats, one in every two beats.
fn piece_of_drawings(count: u32) -> Composition {
    let drawing = |number: u32| {
        let point = |corner: u32| {
            let share = f64::from(corner) / 39.0;
            let around = |turns: f64, radius: f64| {
                (
                    (TAU * turns).cos() * radius,
                    (TAU * turns).sin() * 2.0 * radius,
                )
            };
            let (across, up) = match number % 4 {
                0 => around(share, 1.2),
                1 => around(2.0 * share, 1.2 * share),
                2 => (3.0 * share - 1.5, 2.0 * (2.0 * TAU * share).sin()),
                _ => (3.0 * share - 1.5, f64::from((corner % 10).abs_diff(5))),
            };
            InkPoint::new(
                Beats(f64::from(2 * number + 2) + across),
                f64::from(35 + number * 5 % 9) + up,
                0.75,
            )
        };
        Drawing::new((0..40).map(point), Scale::C_MAJOR).snapped_to(2)
    };
    let mut history = History::default();
    let mut draft = Draft::new(history.composition());
    for number in 0..count {
        let instrument = ["piano", "guitar", "violin"][number as usize % 3];
        draft.add_drawing(drawing(number), &instrument.into(), None);
    }
    history
        .perform_all(draft.finish())
        .expect("it is within the limits");
    history.composition().clone()
}

/// A MIDI file in which 32 notes are held on one channel while its wheel jumps about at every tick.
fn file_of_bends(count: u32) -> Vec<u8> {
    let keys = |status: u8| (40..72).flat_map(move |key| [0, status, key, 80]);
    let bends =
        (0..count).flat_map(|bend| [1, 0xE0, 0, (bend.wrapping_mul(2_654_435_761) >> 25) as u8]);
    let events = Vec::from_iter(
        keys(0x90)
            .chain(bends)
            .chain(keys(0x80))
            .chain([0, 0xFF, 0x2F, 0]),
    );
    let header = b"MThd\0\0\0\x06\0\0\0\x01\x01\xE0MTrk";
    [header, &(events.len() as u32).to_be_bytes()[..], &events].concat()
}

/// Prints the median time of `work`, the 99th percentile and the worst, and returns the median in milliseconds.
fn time(name: &str, rounds: usize, mut work: impl FnMut(usize)) -> f64 {
    let mut times = Vec::from_iter((0..rounds).map(|round| {
        let start = Instant::now();
        work(round);
        start.elapsed().as_secs_f64() * 1e3
    }));
    times.sort_by(f64::total_cmp);
    let [median, nearly_all, worst] =
        [rounds / 2, rounds * 99 / 100, rounds - 1].map(|place| times[place]);
    println!("{name:<34} {median:8.3} ms (99 %: {nearly_all:.3}, worst {worst:.3})");
    median
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let file_in = |folder: &Path, notes: usize| folder.join(format!("{notes}.tonebrush"));
    if let Some(folder) = std::env::args()
        .skip(1)
        .find(|argument| argument != "--bench")
    {
        SIZES
            .iter()
            .for_each(|&notes| write_piece(notes, &file_in(folder.as_ref(), notes)));
        let folder = Path::new(&folder);
        std::fs::write(
            folder.join("drawings.tonebrush"),
            format::write(&piece_of_drawings(2_000)),
        )?;
        std::fs::write(folder.join("bends.mid"), file_of_bends(24_000))?;
        return Ok(());
    }

    let mut frames = Vec::new();
    for notes in SIZES {
        let home = tempfile::tempdir()?;
        write_piece(notes, &file_in(home.path(), notes));
        let studio = Studio::open(home.path(), None)?;
        studio.import("piece", &file_in(home.path(), notes))?;
        let key = studio.cards()?.swap_remove(0).key;

        time(&format!("{notes} notes: open"), 11, |_| {
            studio.new_piece();
            studio.open_piece(&key).expect("it was saved");
        });
        let beats = notes / NOTES_PER_BEAT;
        let at = |round: usize, later: f64, row: f64| Point {
            beat: Beats((round * 7_919 % (beats - 30)) as f64 + 4.0 + later),
            row,
        };
        frames.push(time(
            &format!("{notes} notes: fetch a frame"),
            5_000,
            |round| {
                studio
                    .easel()
                    .marks(at(round, 0.0, 27.0), at(round, 22.0, 50.0))
                    .for_each(|mark| _ = black_box(mark));
            },
        ));
        time(&format!("{notes} notes: paint, and undo"), 5_000, |round| {
            let mut easel = studio.easel();
            easel
                .press(
                    Tool::Notes,
                    at(round, 0.1, 35.0),
                    Reach {
                        beats: 0.43,
                        rows: 0.9,
                    },
                )
                .expect("there is room");
            easel.drag(at(round, 2.1, 35.0));
            easel.lift();
            easel.undo();
            drop(easel);
            black_box(serde_json::to_string(&studio.state()).expect("it has no map keys"));
        });
    }
    println!(
        "Fetching a frame of the large piece costs {:.2} times as much",
        frames[1] / frames[0]
    );
    Ok(())
}
