//! The mixer: level, pan, mute and solo for each instrument and for the backing.

use serde::{Deserialize, Serialize};
use tonebrush_score::{Backing, Channel, Composition, Edit, Note};
use tonebrush_synth::Instrument;

use super::{Easel, instrument_named};
use crate::error::Error;

/// One of a channel's controls.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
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

/// A channel as the mixer shows it.
#[derive(Debug, Serialize)]
pub struct Strip {
    /// Its place among the legend's instruments. The backing has none.
    instrument: Option<usize>,
    #[serde(flatten)]
    channel: Channel,
}

impl Easel {
    /// The instruments that have notes or are not as usual, and then the backing.
    pub fn strips(&self) -> Vec<Strip> {
        let (piece, mut is_used) = (self.piece(), vec![false; Instrument::ALL.len()]);
        for (_, note) in piece.notes.iter() {
            is_used[Instrument::playing(&note.instrument).index()] = true;
        }
        let instruments = Instrument::ALL
            .iter()
            .enumerate()
            .filter_map(|(place, instrument)| {
                let channel = piece.mix.channel(instrument.id);
                (is_used[place] || channel != Channel::default()).then_some(Strip {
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

    /// Sets a control of the instrument `id`, or with none of the backing, audibly, as part of a slide.
    pub fn slide_control(
        &mut self,
        id: Option<&str>,
        control: Control,
        value: f64,
    ) -> Result<(), Error> {
        self.cancel_touch();
        let set = |channel: Channel| match control {
            Control::Level => Channel {
                level: value,
                ..channel
            },
            Control::Pan => Channel {
                pan: value,
                ..channel
            },
            Control::Mute => Channel {
                mute: value != 0.0,
                ..channel
            },
            Control::Solo => Channel {
                solo: value != 0.0,
                ..channel
            },
        };
        let Composition { mix, backing, .. } = self.piece();
        let edit = match id.map(instrument_named).transpose()? {
            Some(Instrument { id, .. }) => Edit::Mix(mix.with(id, set(mix.channel(id)))),
            None => Edit::Backing(backing.clone().map(|it| Backing {
                channel: set(it.channel),
                ..it
            })),
        };
        self.slide(edit)
    }
}

/// The level and the pan of `note`'s instrument.
pub(super) fn unmuted(piece: &Composition, note: &Note) -> Channel {
    Channel {
        mute: false,
        ..piece.mix.channel(Instrument::playing(&note.instrument).id)
    }
}
