//! A whole piece of music.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::backing::{AudioId, Backing};
use crate::design::{Designs, Timbre};
use crate::limits::{MAX_NOTES, MAX_SECONDS, OutOfRange, Range};
use crate::mix::{Channel, Mix};
use crate::note::{InstrumentId, Note};
use crate::notes::Notes;
use crate::scale::Scale;
use crate::tempo::TempoMap;
use crate::units::{Beats, Seconds};

/// A time signature, such as 6/8. It places the bar lines and changes no sound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Metre {
    /// The upper number.
    pub count: u8,
    /// The lower number.
    pub unit: u8,
}

impl Metre {
    /// Those that a user is offered.
    pub fn usual() -> [Self; 8] {
        [
            (2, 4),
            (3, 4),
            (4, 4),
            (5, 4),
            (6, 8),
            (7, 8),
            (9, 8),
            (12, 8),
        ]
        .map(|(count, unit)| Self { count, unit })
    }

    /// The length of a bar.
    pub fn bar(self) -> Beats {
        Beats(4.0 * f64::from(self.count) / f64::from(self.unit))
    }

    /// How many of its counts there are in `length`.
    pub fn counts_in(self, length: Beats) -> f64 {
        length.0 * f64::from(self.unit) / 4.0
    }

    /// The bar that `beat` is in and its count in that bar, both from 1. A hair before a bar line is on it.
    pub fn place_of(self, beat: Beats) -> (u32, f64) {
        let bars = beat.0 / self.bar().0;
        let whole = (bars + 1e-6).floor();
        let counts = (bars - whole).max(0.0) * f64::from(self.count);
        (whole as u32 + 1, counts + 1.0)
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
    /// The rows of its canvas. It changes no sound.
    pub scale: Scale,
    /// How its instruments are balanced.
    pub mix: Mix,
    /// The recording that it is painted over.
    pub backing: Option<Backing>,
    /// Its copies of the user's own instruments.
    pub instruments: Designs,
    /// What it plays.
    pub notes: Notes,
}

impl Composition {
    /// Whether there is nothing to hear.
    pub fn is_empty(&self) -> bool {
        self.notes.is_empty() && self.backing.is_none()
    }

    /// Where the last note is let go, or the backing ends if that is later.
    pub fn end(&self) -> Beats {
        let backing = self.backing_span().unwrap_or_default();
        self.notes.end().max(backing.end)
    }

    /// When it comes to its [`Self::end`].
    pub fn duration(&self) -> Seconds {
        self.tempo.seconds_at(self.end())
    }

    /// The beats over which the backing is heard.
    pub fn backing_span(&self) -> Option<std::ops::Range<Beats>> {
        let backing = self.backing.as_ref()?;
        let end = self.tempo.seconds_at(backing.start) + backing.length();
        Some(backing.start..self.tempo.beat_at(end))
    }

    /// The instruments that its notes name. It looks at every note.
    pub fn instruments_named(&self) -> BTreeSet<&InstrumentId> {
        self.notes
            .iter()
            .map(|(_, note)| &note.instrument)
            .collect()
    }

    /// Those of its own instruments that play a note. No others are saved or shared.
    pub fn instruments_used(&self) -> Designs {
        if self.instruments.is_empty() {
            return Designs::default();
        }
        let named = self.instruments_named();
        self.instruments
            .iter()
            .filter(|(id, _)| named.iter().any(|other| other.is(id.as_str())))
            .collect()
    }

    /// The recordings that travel with it, each once and with what the user knows it as.
    pub fn recordings(&self) -> Vec<(AudioId, String)> {
        let mut recordings = Vec::from_iter(
            self.backing
                .iter()
                .map(|it| (it.audio.clone(), it.name.clone())),
        );
        for (_, design) in self.instruments_used().iter() {
            if let Timbre::Recorded { audio, .. } = &design.timbre
                && recordings.iter().all(|(other, _)| other != audio)
            {
                recordings.push((audio.clone(), design.name.clone()));
            }
        }
        recordings
    }

    /// The channel of the instrument `id` as it is heard, with the solos of others counted in.
    pub fn heard(&self, id: &str) -> Channel {
        self.mix.channel(id).heard(self.is_any_soloed())
    }

    /// The same for the backing.
    pub fn heard_backing(&self) -> Option<Channel> {
        Some(self.backing.as_ref()?.channel.heard(self.is_any_soloed()))
    }

    fn is_any_soloed(&self) -> bool {
        let instruments = self.mix.channels().map(|(_, channel)| channel);
        let backing = self.backing.as_ref().map(|backing| backing.channel);
        instruments.chain(backing).any(|channel| channel.solo)
    }

    /// Whether it could be saved and opened again, given that each note could.
    pub(crate) fn check(&self) -> Result<(), OutOfRange> {
        self.metre.check()?;
        self.scale.check()?;
        self.mix.check()?;
        self.instruments.check()?;
        if let Some(backing) = &self.backing {
            backing.check()?;
            Range::START.check(self.tempo.seconds_at(backing.start).0)?;
        }
        check_duration(self.duration())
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
        Range {
            name: "pedal's share",
            ..Range::LOUDNESS
        }
        .check(note.pedal.unwrap_or(0.0))?;
        Range::START.check(self.tempo.seconds_at(note.start).0)?;
        LENGTH.check(note.length.0)?;
        check_duration(self.tempo.seconds_at(note.end()))
    }
}

fn check_duration(duration: Seconds) -> Result<(), OutOfRange> {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_beat_is_counted_in_its_metres_own_unit() {
        let jig = Metre { count: 6, unit: 8 };
        assert_eq!(jig.counts_in(Beats(1.5)), 3.0);
        assert_eq!(jig.place_of(Beats(4.5)), (2, 4.0));
        assert_eq!(jig.place_of(Beats(6.0 - 1e-9)), (3, 1.0));
    }
}
