//! A whole piece of music.

use serde::{Deserialize, Serialize};

use crate::limits::{MAX_NOTES, MAX_SECONDS, OutOfRange, Range};
use crate::note::Note;
use crate::notes::Notes;
use crate::tempo::TempoMap;
use crate::units::{Beats, Seconds};

/// A time signature, such as 6/8. It places the bar lines and changes no sound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Metre {
    /// The upper number.
    pub count: u8,
    /// The lower number.
    pub unit: u8,
}

impl Metre {
    /// The length of a bar.
    pub fn bar(self) -> Beats {
        Beats(4.0 * f64::from(self.count) / f64::from(self.unit))
    }

    pub(crate) fn check(self) -> Result<Self, OutOfRange> {
        const NUMBER: Range = Range {
            name: "number in the metre",
            low: 1.0,
            high: 64.0,
            unit: "",
        };
        NUMBER.check(self.count.into())?;
        NUMBER.check(self.unit.into())?;
        Ok(self)
    }
}

impl Default for Metre {
    fn default() -> Self {
        Self { count: 4, unit: 4 }
    }
}

/// A piece. Cloning one is cheap, and the clone is a snapshot that later edits leave alone.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Composition {
    /// As the user typed it. Empty until the piece is named.
    pub title: String,
    /// How fast it goes.
    pub tempo: TempoMap,
    /// Where its bar lines fall.
    pub metre: Metre,
    /// What it plays.
    pub notes: Notes,
}

impl Composition {
    /// When the last note is let go.
    pub fn duration(&self) -> Seconds {
        self.tempo.seconds_at(self.notes.end())
    }

    /// Whether `note` could be part of this piece.
    pub(crate) fn check_note(&self, note: &Note) -> Result<(), OutOfRange> {
        const LENGTH: Range = Range {
            name: "length",
            low: 0.001,
            high: 200_000.0,
            unit: " beats",
        };
        Range::KEY.check(note.pitch.0)?;
        Range {
            name: "string",
            ..Range::KEY
        }
        .check(note.string.unwrap_or(note.pitch).0)?;
        Range::LOUDNESS.check(note.loudness)?;
        // A curve's values are rounded, and may pass the last key by that much.
        let slack = |bend: f64| note.pitch.0 + bend - 1e-4_f64.copysign(bend);
        for &(_, bend) in note.bend.points().iter().filter(|point| point.1 != 0.0) {
            Range {
                name: "bent pitch",
                ..Range::KEY
            }
            .check(slack(bend))?;
        }
        for &(_, swell) in note.swell.points() {
            Range {
                name: "swell",
                ..Range::LOUDNESS
            }
            .check(swell)?;
        }
        Range {
            name: "program",
            ..Range::KEY
        }
        .check(note.program.unwrap_or(0).into())?;
        Range::START.check(self.tempo.seconds_at(note.start).0)?;
        LENGTH.check(note.length.0)?;
        check_duration(self.tempo.seconds_at(note.end()))
    }
}

pub(crate) fn check_duration(duration: Seconds) -> Result<(), OutOfRange> {
    Range {
        name: "length of the piece",
        low: 0.0,
        high: MAX_SECONDS,
        unit: " s",
    }
    .check(duration.0)
    .map(drop)
}

pub(crate) fn check_note_count(count: usize) -> Result<(), OutOfRange> {
    Range {
        name: "number of notes",
        low: 0.0,
        high: MAX_NOTES as f64,
        unit: "",
    }
    .check(count as f64)
    .map(drop)
}
