//! What the library shows of a piece.

use std::time::SystemTime;

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_messages::Message;
use tonebrush_score::{Composition, KEPT_IN_TRASH};

use super::thumbnail::{Thumbnail, ThumbnailLine};
use crate::tuples::Dab;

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
    /// The drawings in its thumbnail.
    pub lines: Vec<ThumbnailLine>,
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
    /// The drawings in its thumbnail.
    pub lines: Vec<ThumbnailLine>,
    /// How many notes it has.
    pub note_count: usize,
    /// Whether it was kept because the next change removed much.
    pub is_before_removal: bool,
}

impl Card {
    /// The card of `piece`, and the drawings that go with its thumbnail.
    pub(super) fn new(
        key: String,
        saved: Option<SystemTime>,
        piece: Composition,
    ) -> (Self, Vec<ThumbnailLine>) {
        let Thumbnail { dabs, lines } = Thumbnail::of(&piece);
        let card = Self {
            key,
            saved_at: saved.map(milliseconds_of),
            days_left: None,
            seconds: piece.duration().0,
            thumbnail: dabs,
            recording: (piece.backing.filter(|_| piece.notes.is_empty())).map(|it| it.name),
            title: piece.title,
            problem: None,
        };
        (card, lines)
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
