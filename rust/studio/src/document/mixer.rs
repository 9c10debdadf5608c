//! The mixer: level, pan, mute and solo for each instrument and for the backing, each part's reverb, and the master level.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_score::{Backing, Channel, Composition, Edit};

use super::Document;
use crate::error::{Error, Refusal};

/// One of a channel's controls.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Control {
    /// From 0 to 2.
    Level,
    /// From -1 to 1.
    Pan,
    /// 0 or 1.
    Mute,
    /// 0 or 1.
    Solo,
}

impl Control {
    pub(super) fn set_in(self, channel: Channel, value: f64) -> Channel {
        match self {
            Self::Level => Channel {
                level: value,
                ..channel
            },
            Self::Pan => Channel {
                pan: value,
                ..channel
            },
            Self::Mute => Channel {
                mute: value != 0.0,
                ..channel
            },
            Self::Solo => Channel {
                solo: value != 0.0,
                ..channel
            },
        }
    }
}

/// A channel as the mixer shows it.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Strip {
    /// Its place among the legend's instruments. The backing has none.
    instrument: Option<usize>,
    #[serde(flatten)]
    channel: Channel,
}

impl Document {
    /// The instruments that have notes or are not as usual, and then the backing.
    pub fn strips(&self) -> Vec<Strip> {
        let (piece, orchestra) = (self.piece(), self.orchestra());
        let used = Vec::from_iter(
            piece
                .instruments_named()
                .into_iter()
                .map(|id| orchestra.place_of(id)),
        );
        let instruments = orchestra
            .all()
            .enumerate()
            .filter_map(|(place, instrument)| {
                let channel = piece.mix.channel(instrument.id.as_str());
                (used.contains(&place) || channel != Channel::default()).then_some(Strip {
                    instrument: Some(place),
                    channel,
                })
            });
        let backing = piece.backing.iter().map(|backing| Strip {
            instrument: None,
            channel: backing.channel,
        });
        instruments.chain(backing).collect()
    }

    /// Sets a control of the instrument `id`, or with none of the backing, audibly, as part of the open step.
    pub fn slide_control(
        &mut self,
        id: Option<&str>,
        control: Control,
        value: f64,
    ) -> Result<(), Error> {
        let set = |channel| control.set_in(channel, value);
        let Composition { mix, backing, .. } = self.piece();
        let edit = match id.map(|id| self.instruments.named(id)).transpose()? {
            Some(it) => Edit::Mix(mix.with(it.id.as_str(), set(mix.channel(it.id.as_str())))),
            None => Edit::Backing(backing.clone().map(|it| Backing {
                channel: set(it.channel),
                ..it
            })),
        };
        self.slide([edit])
    }

    /// Sets how much of the part at `place` enters the hall, audibly, as part of the open step. The usual amount is 1.
    pub fn slide_part_reverb(&mut self, place: usize, reverb: f64) -> Result<(), Refusal> {
        let mut parts = self.parts();
        parts.get_mut(place).ok_or(Refusal::NoPart)?.reverb = reverb;
        Ok(self.slide(self.listing(parts))?)
    }

    /// Turns the whole mix up by so many `decibels`, audibly, as part of the open step.
    pub fn slide_master(&mut self, decibels: f64) -> Result<(), Error> {
        let mut arrangement = self.piece().arrangement().clone();
        arrangement.master_decibels = decibels;
        self.slide([arrangement])
    }
}
