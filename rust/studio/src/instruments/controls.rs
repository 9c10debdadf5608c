//! The controls of the editor of an instrument, and what moving one does to its design.
//!
//! A control's place is a share from 0 to 1, so the screen needs to know no range and no scale.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_score::{Design, Hertz, Pitch, Range, Timbre};

/// An envelope's axis is the cube root of the time, which gives the attack room.
const TIME_POWER: f64 = 3.0;
const LABELLED_SECONDS: [f64; 4] = [0.05, 0.5, 2.0, 5.0];

/// One of FM's three sliders.
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Knob {
    /// It moves in steps of 0.05, so that the whole numbers can be found.
    Ratio,
    /// In steps of 0.1.
    Depth,
    /// By equal factors.
    Decay,
}

/// What a control has been set to.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Change {
    /// The instrument's name.
    Name(String),
    /// Its colour.
    Ink(u8),
    /// The bar of a harmonic, counted from 0, and its height.
    Bar(usize, f64),
    /// A corner of the envelope, and how far across and up it is. It does not pass its neighbours.
    Corner(usize, f64, f64),
    /// A slider, and how far along it is.
    Knob(Knob, f64),
}

/// What the editor of an instrument shows, for each way in which that makes its sound.
#[derive(Debug, Serialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "SCREAMING_SNAKE_CASE")]
pub(crate) enum Controls {
    Recorded {
        hz: Option<f64>,
        note: Option<String>,
        holds: bool,
    },
    Additive {
        bars: Vec<f64>,
        /// For each corner of the envelope: its share across, its share up, and its seconds.
        corners: Vec<[f64; 3]>,
        /// For each label on the envelope's axis: its share across, and its seconds.
        ticks: [[f64; 2]; 4],
    },
    Fm {
        /// The share and the value of each [`Knob`].
        knobs: [[f64; 2]; 3],
    },
    String {},
    SoundFont {
        file: String,
    },
}

impl Controls {
    pub(crate) fn of(timbre: &Timbre) -> Self {
        match timbre {
            &Timbre::Recorded { hz, sustain, .. } => Self::Recorded {
                hz,
                note: hz
                    .and_then(|hz| Pitch::from_hertz(Hertz(hz)).ok())
                    .map(|pitch| pitch.to_string()),
                holds: sustain.is_some(),
            },
            Timbre::Additive {
                harmonics,
                envelope,
            } => Self::Additive {
                bars: (0..Timbre::HARMONICS)
                    .map(|bar| harmonics.get(bar).map_or(0.0, |it| it.sqrt()))
                    .collect(),
                corners: envelope
                    .iter()
                    .map(|&(seconds, level)| [across(seconds), level, seconds])
                    .collect(),
                ticks: LABELLED_SECONDS.map(|seconds| [across(seconds), seconds]),
            },
            &Timbre::Fm {
                ratio,
                depth,
                decay,
            } => Self::Fm {
                knobs: [
                    (Knob::Ratio, ratio),
                    (Knob::Depth, depth),
                    (Knob::Decay, decay),
                ]
                .map(|(knob, value)| [knob.share_of(value), value]),
            },
            Timbre::String { .. } => Self::String {},
            Timbre::SoundFont { file, .. } => Self::SoundFont { file: file.clone() },
        }
    }
}

impl Change {
    /// Changes `design`. A control that this kind of design does not have changes nothing.
    pub(crate) fn apply_to(self, design: &mut Design) {
        let unit = |share: f64| stepped(share.clamp(0.0, 1.0), 1e3);
        match (self, &mut design.timbre) {
            (Self::Name(name), _) if !name.trim().is_empty() => design.name = name,
            (Self::Ink(ink), _) => design.ink = ink,
            // The height is the root of the amplitude, or the weak harmonics would be too low to drag.
            (Self::Bar(bar @ ..Timbre::HARMONICS, height), Timbre::Additive { harmonics, .. }) => {
                harmonics.resize(harmonics.len().max(bar + 1), 0.0);
                harmonics[bar] = unit(unit(height).powi(2));
            }
            (Self::Corner(corner, across, up), Timbre::Additive { envelope, .. })
                if corner < envelope.len() =>
            {
                let earliest = corner
                    .checked_sub(1)
                    .map_or(Timbre::CORNER.low, |before| envelope[before].0);
                let latest = envelope
                    .get(corner + 1)
                    .map_or(Timbre::CORNER.high, |after| after.0);
                let seconds = stepped(Timbre::CORNER.high * unit(across).powf(TIME_POWER), 1e3);
                envelope[corner] = (seconds.clamp(earliest, latest), unit(up));
            }
            (
                Self::Knob(knob, share),
                Timbre::Fm {
                    ratio,
                    depth,
                    decay,
                },
            ) => {
                *[ratio, depth, decay][knob as usize] = knob.value_at(unit(share));
            }
            _ => {}
        }
    }
}

impl Knob {
    fn range(self) -> Range {
        [Timbre::RATIO, Timbre::DEPTH, Timbre::DECAY][self as usize]
    }

    fn value_at(self, share: f64) -> f64 {
        let Range { low, high, .. } = self.range();
        match self {
            Self::Ratio => stepped(low + share * (high - low), 20.0),
            Self::Depth => stepped(low + share * (high - low), 10.0),
            Self::Decay => stepped(low * (high / low).powf(share), 1e3),
        }
    }

    fn share_of(self, value: f64) -> f64 {
        let Range { low, high, .. } = self.range();
        match self {
            Self::Ratio | Self::Depth => (value - low) / (high - low),
            Self::Decay => (value / low).ln() / (high / low).ln(),
        }
    }
}

fn across(seconds: f64) -> f64 {
    (seconds / Timbre::CORNER.high).powf(1.0 / TIME_POWER)
}

fn stepped(value: f64, steps_in_one: f64) -> f64 {
    (value * steps_in_one).round() / steps_in_one
}
