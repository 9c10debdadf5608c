//! What the library shows of a piece.

use std::time::SystemTime;

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_messages::Message;
use tonebrush_score::{Beats, Composition, KEPT_IN_TRASH, Note};
use tonebrush_synth::ink_of;

use crate::canvas::{Grid, Point};
use crate::tuples::Dab;

/// A thumbnail shows the first eight bars of music: enough to know a piece by, and still legible.
const THUMBNAIL_BEATS: f64 = 32.0;
/// A few notes are not blown up to fill it.
const FEWEST_BEATS: f64 = 8.0;
const FEWEST_ROWS: f64 = 12.0;
const GLIDE_DAB_BEATS: f64 = 0.5;
const MOST_DABS: usize = 400;

/// A piece's entry in the library.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Card {
    /// Names it to the studio.
    pub key: String,
    /// Empty if it has none.
    pub title: String,
    /// Milliseconds since 1970. An example has none.
    pub saved_at: Option<u64>,
    /// For how long a deleted piece can still be brought back.
    pub days_left: Option<u64>,
    /// How long it plays.
    pub seconds: f64,
    /// Why it cannot be opened.
    #[schemars(skip)]
    pub problem: Option<String>,
    /// For each dab of ink: left, right and height from 0 to 1, and its ink.
    #[schemars(with = "Vec<Dab>")]
    pub thumbnail: Vec<(f32, f32, f32, usize)>,
    /// The name of its recording, if it has no notes to be known by.
    pub recording: Option<String>,
}

/// A piece in the library or the trash.
#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "Card")]
#[non_exhaustive]
pub struct PieceCard {
    /// Its name, its length and its thumbnail.
    #[serde(flatten)]
    pub card: Card,
    /// Why it cannot be opened.
    pub failure: Option<Message>,
    /// Whether it has earlier versions to go back to.
    pub has_versions: bool,
}

/// An earlier version of the open piece.
#[derive(Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct VersionCard {
    /// Its key, its time and its thumbnail.
    #[serde(flatten)]
    pub card: Card,
    /// How many notes it has.
    pub note_count: usize,
    /// Whether it was kept because the next change removed much.
    pub is_before_removal: bool,
}

impl Card {
    pub(super) fn new(key: String, saved: Option<SystemTime>, piece: Composition) -> Self {
        Self {
            key,
            saved_at: saved.map(milliseconds_of),
            days_left: None,
            seconds: piece.duration().0,
            thumbnail: thumbnail_of(&piece),
            recording: (piece.backing.filter(|_| piece.notes.is_empty())).map(|it| it.name),
            title: piece.title,
            problem: None,
        }
    }
}

/// The days for which a piece that was deleted at `time` can still be brought back.
pub(super) fn days_left_after(time: SystemTime) -> u64 {
    let left = KEPT_IN_TRASH.saturating_sub(time.elapsed().unwrap_or_default());
    left.as_secs().div_ceil(24 * 3_600)
}

/// Milliseconds since 1970.
pub(super) fn milliseconds_of(time: SystemTime) -> u64 {
    let since_1970 = time.duration_since(SystemTime::UNIX_EPOCH);
    since_1970.unwrap_or_default().as_millis() as u64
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
    let grid = Grid::of(piece.scale);
    let shown = piece.notes.sounding_in(first..first + Beats(beats));
    let dabs = shown
        .flat_map(|(_, note)| dabs_of(note, &grid, ink_of(&note.instrument, &piece.instruments)));
    let dabs: Vec<Segment> = dabs
        .filter(|dab| dab.at.beat < first + Beats(beats))
        .take(MOST_DABS)
        .collect();

    let (low, high) = dabs.iter().fold((f64::MAX, f64::MIN), |(low, high), dab| {
        (low.min(dab.at.row), high.max(dab.at.row))
    });
    let across = |beat: Beats| ((beat - first).0 / beats).min(1.0) as f32;
    let up = |row: f64| (0.5 + (row - (low + high) / 2.0) / (high - low).max(FEWEST_ROWS)) as f32;
    dabs.iter()
        .map(|dab| {
            (
                across(dab.at.beat),
                across(dab.at.beat + dab.length),
                up(dab.at.row),
                dab.ink,
            )
        })
        .collect()
}

/// A level stretch of a note.
struct Segment {
    at: Point,
    length: Beats,
    ink: usize,
}

/// A glide is a row of short dabs that follow it.
fn dabs_of(note: &Note, grid: &Grid, ink: usize) -> impl Iterator<Item = Segment> {
    let count = if note.bend.is_none() {
        1.0
    } else {
        (note.length.0 / GLIDE_DAB_BEATS).ceil()
    };
    (0..count as u32).map(move |dab| Segment {
        at: grid.point_at(note, f64::from(dab) / count),
        length: Beats(note.length.0 / count),
        ink,
    })
}
