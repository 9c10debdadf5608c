//! What the library shows of a piece.

use std::time::SystemTime;

use serde::Serialize;
use tonebrush_score::{Beats, Composition};

use super::Key;
use crate::canvas::{Grid, Mark};
use crate::error::Error;

/// A thumbnail shows the first eight bars of music: enough to know a piece by, and still legible.
const THUMBNAIL_BEATS: f64 = 32.0;
/// A few notes are not blown up to fill it.
const FEWEST_BEATS: f64 = 8.0;
const FEWEST_ROWS: f64 = 12.0;
const MOST_DABS: usize = 400;

/// A piece's entry in the library.
#[derive(Debug, Serialize)]
pub struct Card {
    /// Names it to the studio.
    pub key: String,
    /// Empty if it has none.
    pub title: String,
    /// Milliseconds since 1970. An example has none.
    pub saved_at: Option<u64>,
    /// How long it plays.
    pub seconds: f64,
    /// Why it cannot be opened.
    pub problem: Option<String>,
    /// For each note: left, right and height from 0 to 1, and its instrument's place in the legend.
    pub thumbnail: Vec<(f32, f32, f32, usize)>,
}

impl Card {
    pub(super) fn new(
        key: &Key,
        saved: Option<SystemTime>,
        piece: Result<Composition, Error>,
    ) -> Self {
        let since_1970 = |time: SystemTime| {
            time.duration_since(SystemTime::UNIX_EPOCH)
                .unwrap_or_default()
        };
        let problem = piece.as_ref().err().map(Error::to_string);
        let piece = piece.unwrap_or_default();
        Self {
            key: key.to_string(),
            saved_at: saved.map(|time| since_1970(time).as_millis() as u64),
            seconds: piece.duration().0,
            thumbnail: thumbnail_of(&piece),
            title: piece.title,
            problem,
        }
    }
}

fn thumbnail_of(piece: &Composition) -> Vec<(f32, f32, f32, usize)> {
    let first = piece
        .notes
        .first()
        .map(|note| note.start)
        .unwrap_or_default();
    let beats = (piece.notes.end() - first)
        .0
        .clamp(FEWEST_BEATS, THUMBNAIL_BEATS);
    let shown = piece
        .notes
        .sounding_in(first..first + Beats(beats))
        .take(MOST_DABS);
    let grid = Grid::of(piece.scale);
    let marks: Vec<Mark> = shown.map(|(_, note)| Mark::of(note, &grid)).collect();

    let (low, high) = marks
        .iter()
        .fold((f64::MAX, f64::MIN), |(low, high), mark| {
            (low.min(mark.at.row), high.max(mark.at.row))
        });
    let across = |beat: Beats| ((beat - first).0 / beats).min(1.0) as f32;
    let up = |row: f64| (0.5 + (row - (low + high) / 2.0) / (high - low).max(FEWEST_ROWS)) as f32;
    marks
        .iter()
        .map(|mark| {
            (
                across(mark.at.beat),
                across(mark.at.beat + mark.length),
                up(mark.at.row),
                mark.instrument,
            )
        })
        .collect()
}
