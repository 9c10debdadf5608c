//! One note.

use std::fmt;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::curve::Curve;
use crate::pitch::Pitch;
use crate::units::Beats;

/// Names an instrument, such as `piano`. Any name is kept, whether or not it can be played here.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
pub struct InstrumentId(Arc<str>);

impl InstrumentId {
    /// The instrument whose pitches name the sounds of a [`crate::Drum`] kit.
    pub const DRUMS: &str = "drums";

    /// The name itself.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Whether this is `id`. Letter case makes no other instrument.
    pub fn is(&self, id: &str) -> bool {
        self.as_str().eq_ignore_ascii_case(id)
    }

    /// Whether this is [`Self::DRUMS`].
    pub fn is_drums(&self) -> bool {
        self.is(Self::DRUMS)
    }
}

impl From<&str> for InstrumentId {
    fn from(id: &str) -> Self {
        Self(id.into())
    }
}

impl From<&InstrumentId> for InstrumentId {
    fn from(id: &Self) -> Self {
        id.clone()
    }
}

impl fmt::Display for InstrumentId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

/// A sound at a place in time and pitch. Neither is tied to a grid.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Note {
    /// What plays it.
    pub instrument: InstrumentId,
    /// When it begins.
    pub start: Beats,
    /// How long it is held. It may ring a little longer.
    pub length: Beats,
    /// How high it is.
    pub pitch: Pitch,
    /// From 0 to 1. The amplitude follows its square, as with a MIDI velocity.
    pub loudness: f64,
    /// The open pitch of the string to play it on, or `None` for whichever suits it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub string: Option<Pitch>,
    /// Whether the whole recording is stretched or squeezed to the note's length.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub fit: bool,
    /// Semitones that are added to the pitch as the note goes on.
    #[serde(default, skip_serializing_if = "Curve::is_none")]
    pub bend: Curve,
    /// Factors from 0 to 1 by which the loudness is multiplied as the note goes on.
    #[serde(default, skip_serializing_if = "Curve::is_none")]
    pub swell: Curve,
    /// The General MIDI program that it was imported with, counted from 0, if its instrument only
    /// stands for that. It goes back out to MIDI. It changes no sound, except that for a drum it names the kit.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub program: Option<u8>,
    /// The share of its length at which the key came up, if it was imported with the sustain pedal
    /// holding it from there on. It changes no sound, and goes back out to MIDI.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pedal: Option<f64>,
}

impl Note {
    /// The loudness of a new note, which leaves room for louder ones.
    pub const USUAL_LOUDNESS: f64 = 0.75;

    /// A note of the usual loudness, played naturally.
    pub fn new(
        instrument: impl Into<InstrumentId>,
        start: Beats,
        length: Beats,
        pitch: Pitch,
    ) -> Self {
        let instrument = instrument.into();
        Self {
            instrument,
            start,
            length,
            pitch,
            loudness: Self::USUAL_LOUDNESS,
            string: None,
            fit: false,
            bend: Curve::NONE,
            swell: Curve::NONE,
            program: None,
            pedal: None,
        }
    }

    /// When it is let go.
    pub fn end(&self) -> Beats {
        self.start + self.length
    }

    /// The beat that lies at `share` of its length.
    pub fn beat_at(&self, share: f64) -> Beats {
        self.start + Beats(share * self.length.0)
    }

    /// The inverse of [`Self::beat_at`].
    pub fn share_at(&self, beat: Beats) -> f64 {
        (beat - self.start).0 / self.length.0
    }
}
