//! Where notes lie on the canvas, and what a finger has hit.

mod grid;
mod legend;
mod mark;

use serde::Serialize;
use tonebrush_score::{Beats, Note, NoteId, Notes, Pitch};
use tonebrush_synth::Instrument;

pub(crate) use self::grid::Grid;
pub use self::legend::{Legend, RowLegend, ink_of};
pub use self::mark::Mark;

/// A place on the canvas.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Point {
    /// From the start of the piece.
    pub beat: Beats,
    /// Upwards; a whole number is the middle of a row.
    pub row: f64,
}

/// Half the size of a touch target at the present zoom.
#[derive(Clone, Copy, Debug)]
pub struct Reach {
    /// Across.
    pub beats: f64,
    /// Up.
    pub rows: f64,
}

impl Reach {
    /// How many reaches lie between two points.
    pub(crate) fn between(self, from: Point, to: Point) -> f64 {
        ((to.beat - from.beat).0 / self.beats).hypot((to.row - from.row) / self.rows)
    }
}

/// The earliest and lowest corner of a box around `points`, and the latest and highest.
pub(crate) fn corners_of(points: impl IntoIterator<Item = Point>) -> Option<[Point; 2]> {
    let widen = |[from, to]: [Point; 2], [point, _]: [Point; 2]| {
        [
            Point {
                beat: from.beat.min(point.beat),
                row: from.row.min(point.row),
            },
            Point {
                beat: to.beat.max(point.beat),
                row: to.row.max(point.row),
            },
        ]
    };
    points.into_iter().map(|point| [point; 2]).reduce(widen)
}

/// `note` at another pitch. It leaves its string if that does not reach there.
pub(crate) fn with_pitch(note: &Note, pitch: Pitch) -> Note {
    let strings = Instrument::named(note.instrument.as_str()).map(|it| it.strings_for(pitch));
    let string = strings.and_then(|mut strings| strings.find(|&open| Some(open) == note.string));
    Note {
        pitch,
        string,
        ..note.clone()
    }
}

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_note_moved_below_its_string_leaves_it() {
        let on_g = Note {
            string: Some(Pitch(55.0)),
            ..Note::new("guitar", Beats(0.0), Beats(1.0), Pitch(60.0))
        };
        assert_eq!(
            [55.0, 54.0].map(|key| with_pitch(&on_g, Pitch(key)).string),
            [Some(Pitch(55.0)), None]
        );
    }
}
