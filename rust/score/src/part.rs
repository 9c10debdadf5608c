//! The parts of a piece, such as a left hand and a right hand.
//!
//! A piece need not list its parts. A note belongs to the part that it is tagged with, or else to the
//! first listed part with its instrument. The notes that are left form one part for each instrument.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::limits::Range;
use crate::mix::Channel;
use crate::note::{InstrumentId, Note};
use crate::notes::Tags;

/// Tells a listed part from the others of its piece.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
pub struct PartId(pub u32);

/// Some notes that are played by one instrument, and mixed as one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Part {
    /// What its notes are tagged with.
    pub id: PartId,
    /// As the user typed it. If it is empty, the part is called after its instrument.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub name: String,
    /// What plays it. Each of its notes names the same.
    pub instrument: InstrumentId,
    /// Its strip in the mixer.
    #[serde(default, skip_serializing_if = "Channel::is_usual")]
    pub channel: Channel,
    /// How much of it enters the hall, as a factor on what usually does.
    #[serde(default = "usual_reverb", skip_serializing_if = "is_usual_reverb")]
    pub reverb: f64,
    /// Whether it is left off the canvas. It is still heard.
    #[serde(rename = "hidden", default, skip_serializing_if = "std::ops::Not::not")]
    pub is_hidden: bool,
    /// Whether the app's tools leave it alone.
    #[serde(rename = "locked", default, skip_serializing_if = "std::ops::Not::not")]
    pub is_locked: bool,
    /// What it plays in the band, if it was made as one of a band's parts.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub band: Option<BandRole>,
}

/// The place of a part in a band.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct BandRole {
    /// The id of the band's style, such as `waltz`. Any is kept, whether or not it is known here.
    pub style: String,
    /// What the part plays.
    pub line: BandLine,
}

impl BandRole {
    /// That of the part which plays `line` in `style`.
    pub fn new(style: &str, line: BandLine) -> Self {
        let style = style.into();
        Self { style, line }
    }
}

/// What one part of a band plays.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum BandLine {
    /// The chords, struck together or broken.
    Chords,
    /// The bass line.
    Bass,
    /// The drums.
    Drums,
}

fn usual_reverb() -> f64 {
    1.0
}

fn is_usual_reverb(reverb: &f64) -> bool {
    *reverb == usual_reverb()
}

impl Part {
    /// The values of [`Self::reverb`].
    pub const REVERB: Range = Range::new("reverb", 0.0, 4.0, "");
    /// How many a piece may list.
    pub const COUNT: Range = Range::new("number of parts", 0.0, 1_000.0, "");

    /// A part without a name, at the usual level.
    pub fn new(id: PartId, instrument: impl Into<InstrumentId>) -> Self {
        Self {
            id,
            name: String::new(),
            instrument: instrument.into(),
            channel: Channel::default(),
            reverb: usual_reverb(),
            is_hidden: false,
            is_locked: false,
            band: None,
        }
    }

    /// The place among `parts` of the one that `note` belongs to.
    pub fn place_of(parts: &[Self], note: &Note, tags: Tags) -> Option<usize> {
        Self::place_for(parts, note.instrument.as_str(), tags.part)
    }

    /// The same for any note of `instrument` that is tagged with `tag`.
    pub fn place_for(parts: &[Self], instrument: &str, tag: Option<PartId>) -> Option<usize> {
        let plays = |part: &Self| part.instrument.is(instrument);
        tag.and_then(|id| parts.iter().position(|part| part.id == id && plays(part)))
            .or_else(|| parts.iter().position(plays))
    }

    /// An id that none of `parts` has.
    pub fn unused_id(parts: &[Self]) -> PartId {
        let taken = BTreeSet::from_iter(parts.iter().map(|part| part.id));
        let highest = taken.last().map_or(0, |id| id.0);
        let is_free = |id: &PartId| !taken.contains(id);
        let mut ids = (highest..=u32::MAX).chain(1..highest).skip(1).map(PartId);
        ids.find(is_free).expect("there are fewer parts than ids")
    }
}
