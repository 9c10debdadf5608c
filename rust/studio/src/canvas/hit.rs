//! Finds the note that a finger has hit.

use tonebrush_score::{Beats, Note, NoteId, Notes};

use super::grid::Grid;
use super::point::{Point, Reach};

/// The note under a finger. Of several, it is the nearest, and then the one drawn on top.
///
/// A note's own row always counts. `slack`, from 0 to 1, is how much of the reach around it does too.
pub(crate) fn note_at(
    notes: &Notes,
    grid: &Grid,
    at: Point,
    reach: Reach,
    slack: f64,
    counts: impl Fn(&Note) -> bool,
) -> Option<NoteId> {
    let near = notes.sounding_in(at.beat - Beats(2.0 * reach.beats)..at.beat + Beats(reach.beats));
    let hits = near
        .filter(|(_, note)| counts(note))
        .filter_map(|(id, note)| Some((id, distance(note, grid, at, reach, slack)?)));
    hits.reduce(|best, next| if next.1 <= best.1 { next } else { best })
        .map(|(id, _)| id)
}

/// How far `at` is from `note`, in reaches, if it is near enough to hit it.
pub(crate) fn distance(
    note: &Note,
    grid: &Grid,
    at: Point,
    reach: Reach,
    slack: f64,
) -> Option<f64> {
    // However far the canvas is zoomed out, a note is drawn as a dot of about half the reach.
    let end = note.end().0.max(note.start.0 + reach.beats / 2.0);
    let across = (note.start.0 - at.beat.0).max(at.beat.0 - end).max(0.0) / reach.beats;
    // A steep glide is as easy to hit from the side as a level note is from above.
    let [from, to] = [-0.5, 0.5].map(|side| note.share_at(at.beat + Beats(side * reach.beats)));
    let [low, high] = grid.rows_within(note, from, to);
    let up = (low - at.row).max(at.row - high).max(0.0) / reach.rows;
    (across <= slack && up <= slack.max(0.5 / reach.rows).max(1.0 / 3.0)).then(|| across.hypot(up))
}
