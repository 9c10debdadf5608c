//! Measures the memory that undo holds after 1,000 nudges of 20,000 selected notes, and how many of them can be undone.

use std::error::Error;
use std::time::Duration;

use tonebrush_score::{Beats, Composition, Note, Pitch, format};
use tonebrush_studio::{Aspect, Document, Studio};

const NOTES: usize = 20_000;
const NUDGES: usize = 1_000;
const TARGET_MEGABYTES: f64 = 50.0;

/// The size of all the heap's live blocks is counted, so what the allocator keeps for later does not blur the figure.
#[global_allocator]
static ALLOCATOR: cap::Cap<std::alloc::System> = cap::Cap::new(std::alloc::System, usize::MAX);

/// Starts, lengths and loudnesses are uneven, as they are in a piece that was played and not painted.
fn piece() -> Composition {
    let note = |number: usize| {
        let uneven = (number as f64 * 0.618_034).fract();
        let (start, key) = (8.0 + (number as f64 + uneven) / 8.0, 48 + number * 11 % 32);
        Note {
            loudness: 0.4 + 0.3 * uneven,
            ..Note::new(
                "piano",
                Beats(start),
                Beats(0.3 + uneven),
                Pitch(key as f64),
            )
        }
    };
    Composition {
        notes: (0..NOTES).map(note).collect(),
        ..Composition::default()
    }
}

/// The heap's size once it has stopped changing. A new studio decodes its instruments in the background, which is no part of undo.
fn settled_heap() -> usize {
    loop {
        let size = ALLOCATOR.allocated();
        std::thread::sleep(Duration::from_secs(2));
        if ALLOCATOR.allocated() == size {
            return size;
        }
    }
}

/// Returns the megabytes that the nudges have added to the heap.
fn measure(name: &str, aspects: &[Aspect]) -> Result<f64, Box<dyn Error>> {
    let home = tempfile::tempdir()?;
    let file = home.path().join("piece");
    std::fs::write(&file, format::write(&piece()))?;
    let studio = Studio::open(home.path(), None)?;
    studio.import("piece", &file)?;
    studio.editor().tools().select_all();
    studio.sleep();

    let before = settled_heap();
    for nudge in 0..NUDGES {
        let aspect = aspects[nudge / 4 % aspects.len()];
        studio.editor().tools().nudge(aspect, nudge % 4 < 2)?;
    }
    studio.sleep();
    let megabytes = (settled_heap() as f64 - before as f64) / 1e6;

    let mut undone = 0;
    while serde_json::to_value(studio.state())?["can_undo"] == true {
        studio.edit(Document::undo);
        undone += 1;
    }
    println!("{name:<28} {megabytes:5.1} MB, {undone} steps can be undone");
    Ok(megabytes)
}

fn main() -> Result<(), Box<dyn Error>> {
    use Aspect::{Length, Loudness, Octave, Row, Semitone, Stretch, Time};
    let most = measure("by rows and in time", &[Row, Time])?.max(measure(
        "in every aspect",
        &[Row, Time, Semitone, Octave, Length, Loudness, Stretch],
    )?);
    match most < TARGET_MEGABYTES {
        true => Ok(()),
        false => Err(format!("undo holds {TARGET_MEGABYTES} MB or more").into()),
    }
}
