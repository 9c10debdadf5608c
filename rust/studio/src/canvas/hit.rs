//! Finds the note or the drawing that a finger has hit, among those that it may touch.

use std::ops::Range;

use tonebrush_score::{
    Beats, Composition, Drawing, DrawingId, InkPoint, Note, NoteId, Part, Scale, Tags,
};

use super::grid::Grid;
use super::point::{Point, Reach};

/// Something on the canvas that is touched and selected as a whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Item {
    Note(NoteId),
    Drawing(DrawingId),
}

impl Item {
    /// What the note `id` is shown as: itself, or the drawing that it plays.
    pub(crate) fn of(id: NoteId, tags: Tags) -> Self {
        tags.drawing.map_or(Self::Note(id), Self::Drawing)
    }

    /// The note itself, or the first of a drawing's notes, which has its instrument and its part.
    pub(crate) fn first_note(self, piece: &Composition) -> Option<(NoteId, &Note, Tags)> {
        match self {
            Self::Note(id) => piece
                .notes
                .get_tagged(id)
                .map(|(note, tags)| (id, note, tags)),
            Self::Drawing(id) => piece.notes.of_drawing(id).next(),
        }
    }
}

/// The listed part that `note` is in.
pub(crate) fn part_of<'a>(piece: &'a Composition, note: &Note, tags: Tags) -> Option<&'a Part> {
    let parts = &piece.arrangement().parts;
    Some(&parts[Part::place_of(parts, note, tags)?])
}

/// Whether the part of `note` is neither hidden nor locked.
pub(crate) fn is_editable(piece: &Composition, note: &Note, tags: Tags) -> bool {
    part_of(piece, note, tags).is_none_or(|part| !part.is_hidden && !part.is_locked)
}

/// Whether Erase and Select reach `note`: it can be edited, and the mix does not silence it.
pub(crate) fn is_in_reach(piece: &Composition, note: &Note, tags: Tags) -> bool {
    is_editable(piece, note, tags) && !piece.heard_in(tags.part, note.instrument.as_str()).mute
}

/// The note under a finger that is in no drawing. Of several, it is the nearest, and then the one drawn on top.
///
/// A note's own row always counts. `slack`, from 0 to 1, is how much of the reach around it does too.
pub(crate) fn note_at(
    piece: &Composition,
    grid: &Grid,
    at: Point,
    reach: Reach,
    slack: f64,
    counts: impl Fn(&Note, Tags) -> bool,
) -> Option<NoteId> {
    let span = at.beat - Beats(2.0 * reach.beats)..at.beat + Beats(reach.beats);
    let near = piece.notes.tagged_sounding_in(span);
    let hits = near
        .filter(|&(_, note, tags)| tags.drawing.is_none() && counts(note, tags))
        .filter_map(|(id, note, tags)| {
            let rank = (
                distance(note, grid, at, reach, slack)?,
                is_of_band(piece, note, tags),
            );
            Some((id, rank))
        });
    hits.reduce(|best, next| if next.1 <= best.1 { next } else { best })
        .map(|(id, _)| id)
}

/// Whether `note` is in one of a band's parts. Those are drawn and touched beneath all others.
pub(crate) fn is_of_band(piece: &Composition, note: &Note, tags: Tags) -> bool {
    part_of(piece, note, tags).is_some_and(|part| part.band.is_some())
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

/// What is round on the screen, such as a fingertip.
#[derive(Clone, Copy)]
pub(crate) struct Disc {
    pub middle: Point,
    /// Its radius, across and up.
    pub radius: Reach,
}

impl Disc {
    /// The disc around `middle` whose radius is `share` of `reach`.
    pub(crate) fn new(middle: Point, reach: Reach, share: f64) -> Self {
        let radius = Reach {
            beats: reach.beats * share,
            rows: reach.rows * share,
        };
        Self { middle, radius }
    }

    /// The drawings that it touches and whose notes count, from the lowest to the one on top.
    pub(crate) fn drawings(
        self,
        piece: &Composition,
        counts: impl Fn(&Note, Tags) -> bool,
    ) -> impl Iterator<Item = (DrawingId, &Drawing)> {
        let (middle, radius) = (self.middle.beat, Beats(self.radius.beats));
        let near = piece.notes.drawings_in(middle - radius..middle + radius);
        near.filter(move |&(id, drawing)| {
            let note = Item::Drawing(id).first_note(piece);
            note.is_some_and(|(_, note, tags)| counts(note, tags))
                && self.touches(drawing, piece.scale)
        })
    }

    /// The shares of the way from one point to another between which the line through them lies in the disc.
    pub(crate) fn crossing(self, from: InkPoint, to: InkPoint) -> Option<Range<f64>> {
        let in_radii = |point: InkPoint| {
            let across = (point.beat - self.middle.beat).0 / self.radius.beats;
            (across, (point.row - self.middle.row) / self.radius.rows)
        };
        let ((x, y), (to_x, to_y)) = (in_radii(from), in_radii(to));
        let (dx, dy) = (to_x - x, to_y - y);

        let length_squared = (dx * dx + dy * dy).max(f64::MIN_POSITIVE);
        let nearest = -(x * dx + y * dy) / length_squared;
        let miss_squared = (x + nearest * dx).powi(2) + (y + nearest * dy).powi(2);
        let half = ((1.0 - miss_squared) / length_squared).sqrt();
        (miss_squared < 1.0).then_some(nearest - half..nearest + half)
    }

    fn touches(self, drawing: &Drawing, scale: Scale) -> bool {
        let stretches = drawing.path(scale).zip(drawing.path(scale).skip(1));
        stretches
            .filter_map(|(from, to)| self.crossing(from, to))
            .any(|inside| inside.start < 1.0 && inside.end > 0.0)
    }
}
