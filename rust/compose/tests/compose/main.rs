//! Singing, chords, the band and the beat, through the crate's own interface.

mod band;
mod beats;
mod harmony;
mod singer;
mod singing;
mod tunes;

use tonebrush_score::{Composition, History, Operation};

fn edited(
    piece: &Composition,
    edits: impl IntoIterator<Item = impl Into<Operation>>,
) -> Composition {
    let mut history = History::new(piece.clone());
    history.perform_all(edits).unwrap();
    history.composition().clone()
}
