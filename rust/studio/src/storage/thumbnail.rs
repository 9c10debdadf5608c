//! The opening of a piece in miniature. Its measures run from 0 to 1, rightwards and upwards.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_score::{Beats, Composition, Drum, Note};
use tonebrush_synth::PartInks;

use crate::canvas::{Grid, Item, Point, corners_of};

/// A thumbnail shows the first eight bars of music: enough to know a piece by, and still legible.
const MOST_BEATS: f64 = 32.0;
/// A few notes are not blown up to fill it.
const FEWEST_BEATS: f64 = 8.0;
const FEWEST_ROWS: f64 = 12.0;
/// A drawing keeps about its shape if a thumbnail has so many rows for each beat.
const ROWS_PER_BEAT: f64 = 0.9;
const GLIDE_DAB_BEATS: f64 = 0.5;
const MOST_DABS: usize = 400;
const MOST_LINES: usize = 200;
const MOST_CORNERS_OF_A_LINE: usize = 60;

/// A drawing in a thumbnail.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct ThumbnailLine {
    /// The number of its ink.
    ink: usize,
    /// Two numbers for each corner: across, and up.
    corners: Vec<f32>,
}

pub(super) struct Thumbnail {
    /// For each dab of ink: left, right, height and its ink.
    pub dabs: Vec<(f32, f32, f32, usize)>,
    pub lines: Vec<ThumbnailLine>,
}

impl Thumbnail {
    pub(super) fn of(piece: &Composition) -> Self {
        let (grid, inks) = (Grid::of(piece.scale), PartInks::of(piece));
        let ink_starts = piece.notes.drawings().map(|(_, it)| it.span().start);
        let first = ink_starts
            .chain(piece.notes.first().map(|it| it.start))
            .min()
            .unwrap_or_default();
        let span = first..first + Beats(MOST_BEATS);

        let notes = piece
            .notes
            .tagged_sounding_in(span.clone())
            .filter(|it| it.2.drawing.is_none());
        let dabs = notes.flat_map(|(_, note, tags)| {
            dabs_of(
                note,
                &grid,
                inks.of_note(note, tags),
                piece.is_drums(&note.instrument),
            )
        });
        let mut dabs = Vec::from_iter(dabs.filter(|dab| dab.at.beat < span.end).take(MOST_DABS));
        let lines = piece
            .notes
            .drawings_in(span.clone())
            .take(MOST_LINES)
            .filter_map(|(id, drawing)| {
                let (_, note, tags) = Item::Drawing(id).first_note(piece)?;
                let path = drawing.path(piece.scale).map(Point::from);
                let stride = path.len().div_ceil(MOST_CORNERS_OF_A_LINE);
                let corners = path.clone().step_by(stride).chain(path.last());
                Some((inks.of_note(note, tags), Vec::from_iter(corners)))
            });
        let lines = Vec::from_iter(lines);

        let pitched = dabs
            .iter()
            .filter(|dab| dab.drum.is_none())
            .map(|dab| dab.at);
        let lowest = corners_of(pitched.chain(lines.iter().flat_map(|it| it.1.iter().copied())));
        lay_drums_under(lowest.unwrap_or_default()[0].row, &mut dabs);

        let points = dabs
            .iter()
            .map(|dab| dab.at)
            .chain(lines.iter().flat_map(|it| it.1.iter().copied()));
        let [from, to] = corners_of(points).unwrap_or_default();
        let mut beats = (piece.notes.end().max(to.beat) - first)
            .0
            .clamp(FEWEST_BEATS, MOST_BEATS);
        let mut rows = (to.row - from.row).max(FEWEST_ROWS);
        let mut margin = 0.0;
        if !lines.is_empty() {
            let used = (to.beat.max(piece.notes.end()) - first).0;
            (beats, rows) = (
                beats.max(rows / ROWS_PER_BEAT),
                rows.max(beats * ROWS_PER_BEAT),
            );
            margin = (beats - used).max(0.0) / 2.0;
        }
        let across = |beat: Beats| (((beat - first).0 + margin) / beats).min(1.0) as f32;
        let up = |row: f64| (0.5 + (row - (from.row + to.row) / 2.0) / rows) as f32;

        let dab = |it: &Dab| {
            (
                across(it.at.beat),
                across(it.at.beat + it.length),
                up(it.at.row),
                it.ink,
            )
        };
        let line = |(ink, corners): &(usize, Vec<Point>)| ThumbnailLine {
            ink: *ink,
            corners: corners
                .iter()
                .flat_map(|it| [across(it.beat), up(it.row)])
                .collect(),
        };
        Self {
            dabs: dabs.iter().map(dab).collect(),
            lines: lines.iter().map(line).collect(),
        }
    }
}

/// A level stretch of a note.
struct Dab {
    at: Point,
    length: Beats,
    ink: usize,
    /// For a drum, its place in the kit.
    drum: Option<usize>,
}

/// Gives each drum that is played a row of its own, below the row `lowest`.
fn lay_drums_under(lowest: f64, dabs: &mut [Dab]) {
    let drums = BTreeSet::from_iter(dabs.iter().filter_map(|dab| dab.drum));
    for dab in dabs {
        if let Some(drum) = dab.drum {
            dab.at.row = lowest - 1.0 - drums.range(drum..).count() as f64;
        }
    }
}

/// A glide is a row of short dabs that follow it.
fn dabs_of(note: &Note, grid: &Grid, ink: usize, is_drum: bool) -> impl Iterator<Item = Dab> {
    let count = if note.bend.is_none() {
        1.0
    } else {
        (note.length.0 / GLIDE_DAB_BEATS).ceil()
    };
    (0..count as u32).map(move |dab| Dab {
        at: grid.point_at(note, f64::from(dab) / count),
        length: Beats(note.length.0 / count),
        ink,
        drum: is_drum.then(|| Drum::for_pitch(note.pitch).index()),
    })
}
