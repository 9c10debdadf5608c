//! The scenes: ways of turning what players do into notes.

mod air_drum;
pub(crate) mod blocks;
mod ensemble;
mod glide;
mod melody;
mod pulse;
mod quartet;
pub(crate) mod wind;

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_score::{Drum, InstrumentId, Pitch, Seconds};
use tonebrush_sensor::Senses;
use tonebrush_sensor::feature::Feature;
use tonebrush_synth::{Instrument, Length, Sound};

use crate::cue::Cue;

/// A player's place among those who play at once, from 0.
pub(crate) type Seat = usize;

/// A way of playing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Scene {
    /// Effort or tilt picks a step of the scale, and holds it.
    Melody,
    /// One sliding tone.
    Glide,
    /// Four voices in fixed rhythms follow the effort.
    Quartet,
    /// A drum on every heartbeat, or the heart's tempo for a piece.
    Pulse,
    /// A drum for every hit.
    AirDrum,
    /// A note for every block of a recording.
    Blocks,
    /// Turning raises a wind around the room, and steps lift it.
    Wind,
}

/// What a source offers a scene.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Means {
    /// What it senses.
    pub senses: Senses,
    /// Whether it is a finger on the pad.
    pub is_finger: bool,
    /// Whether all of it is known beforehand.
    pub is_recording: bool,
}

/// A source cannot drive a scene. The message is a clause to follow the source's name.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("it cannot play “{scene}”, which needs {}. It can play {}", scene.need(), others.join(", "))]
pub struct Unsuited {
    scene: Scene,
    others: Vec<String>,
}

/// What a scene keeps while it is played.
pub(crate) trait Part: Send {
    fn hear(&mut self, seat: Seat, feature: &Feature, cues: &mut Vec<Cue>);

    /// Time has come to `now`, whether or not anything was heard.
    fn advance(&mut self, _now: f64, _cues: &mut Vec<Cue>) {}

    /// Nothing more comes from `seat` for now, so whatever it holds must end.
    fn lose(&mut self, _seat: Seat, _now: f64, _cues: &mut Vec<Cue>) {}
}

/// For a scene whose sound comes some other way: from a whole recording, or from a soundscape.
struct Unplayed;

impl Part for Unplayed {
    fn hear(&mut self, _: Seat, _: &Feature, _: &mut Vec<Cue>) {}
}

impl Scene {
    /// Every scene, in the order of the screen.
    pub const ALL: [Self; 7] = [
        Self::Melody,
        Self::Glide,
        Self::Quartet,
        Self::Pulse,
        Self::AirDrum,
        Self::Blocks,
        Self::Wind,
    ];

    /// Whether a source with `means` can drive it.
    pub fn suits(self, means: Means) -> bool {
        let Means { senses, .. } = means;
        match self {
            Self::Melody | Self::Glide | Self::Quartet => {
                senses.muscle || senses.tilt || means.is_finger
            }
            Self::Pulse => senses.heart,
            Self::AirDrum => senses.hits,
            Self::Wind => senses.tilt,
            Self::Blocks => means.is_recording,
        }
    }

    /// As [`Self::suits`], with the reason if it does not.
    pub fn check(self, means: Means) -> Result<(), Unsuited> {
        let others = Self::ALL.into_iter().filter(|other| other.suits(means));
        self.suits(means).then_some(()).ok_or_else(|| Unsuited {
            scene: self,
            others: others.map(|other| other.to_string()).collect(),
        })
    }

    /// What plays the melody unless another is chosen.
    pub fn usual_instrument() -> &'static Arc<Instrument> {
        instrument("flute")
    }

    /// The lowest and the highest pitch that it plays for one player, or `None` if it plays drums.
    pub fn compass(self, lead: &Instrument) -> Option<[Pitch; 2]> {
        match self {
            Self::Melody => Some(melody::compass(lead)),
            Self::Glide => Some([0.0, 1.0].map(glide::pitch_at)),
            Self::Quartet => Some(quartet::COMPASS),
            Self::Blocks => Some(blocks::COMPASS),
            Self::Wind => Some([Pitch(43.0), Pitch(72.0)]),
            Self::Pulse | Self::AirDrum => None,
        }
    }

    /// `lead` plays the first player's melody.
    pub(crate) fn begin(self, lead: &Arc<Instrument>) -> Box<dyn Part> {
        match self {
            Self::Melody => Box::new(melody::Melody::new(lead)),
            Self::Glide => Box::<glide::Glide>::default(),
            Self::Quartet => Box::<quartet::Quartet>::default(),
            Self::Pulse => Box::<pulse::Pulse>::default(),
            Self::AirDrum => Box::new(air_drum::AirDrum),
            Self::Blocks | Self::Wind => Box::new(Unplayed),
        }
    }

    /// The recorded instrument that `seat` plays, which should be ready beforehand.
    pub(crate) fn instrument_at(
        self,
        seat: Seat,
        lead: &Arc<Instrument>,
    ) -> Option<&Arc<Instrument>> {
        match self {
            Self::Melody => Some(melody::instrument_at(seat, lead)),
            Self::Pulse | Self::AirDrum => Some(instrument(InstrumentId::DRUMS)),
            Self::Glide | Self::Quartet | Self::Blocks | Self::Wind => None,
        }
    }

    fn need(self) -> &'static str {
        match self {
            Self::Melody | Self::Glide | Self::Quartet => "a muscle or a tilt",
            Self::Pulse => "a heartbeat",
            Self::AirDrum => "motion that arrives without delay",
            Self::Blocks => "a recording",
            Self::Wind => "motion",
        }
    }
}

/// Its name in commands and files, such as `air-drum`.
impl fmt::Display for Scene {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl FromStr for Scene {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let names = Self::ALL.map(|scene| scene.to_string());
        let place = names.iter().position(|own| own.eq_ignore_ascii_case(name));
        place
            .map(|place| Self::ALL[place])
            .ok_or_else(|| format!("the scenes are {}", names.join(", ")))
    }
}

fn instrument(id: &str) -> &'static Arc<Instrument> {
    Instrument::named(id).unwrap_or(Instrument::stand_in())
}

fn drum(drum: Drum, loudness: f64) -> Sound {
    let length = Length::Natural(Seconds(0.125));
    Sound {
        loudness,
        ..Sound::new(instrument(InstrumentId::DRUMS), drum.pitch(), length)
    }
}
