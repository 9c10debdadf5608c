//! How loud each instrument is, and where it sounds.

use std::collections::BTreeMap;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::limits::{OutOfRange, Range};
use crate::note::InstrumentId;

/// The controls of one instrument or part, or of the backing.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Channel {
    /// From 0 to 2. The amplitude follows its square.
    pub level: f64,
    /// From -1 (left) to 1 (right). At 0 an instrument has its usual seat.
    pub pan: f64,
    /// Whether it is silenced.
    pub mute: bool,
    /// Whether it silences all that are not soloed too.
    pub solo: bool,
}

impl Default for Channel {
    fn default() -> Self {
        Self {
            level: 1.0,
            pan: 0.0,
            mute: false,
            solo: false,
        }
    }
}

impl Channel {
    /// The values of [`Self::level`].
    pub const LEVEL: Range = Range {
        name: "level",
        high: 2.0,
        ..Range::LOUDNESS
    };

    /// The factor on its samples.
    pub fn gain(self) -> f64 {
        if self.mute { 0.0 } else { self.level.powi(2) }
    }

    pub(crate) fn is_usual(&self) -> bool {
        *self == Self::default()
    }

    /// The one channel that does what this and then `other` do.
    pub(crate) fn through(self, other: Self) -> Self {
        Self {
            level: Self::LEVEL.clamp(self.level * other.level),
            pan: (self.pan + other.pan).clamp(-1.0, 1.0),
            mute: self.mute || other.mute,
            solo: self.solo || other.solo,
        }
    }

    /// As it is heard: muted too if some other channel is soloed.
    pub(crate) fn heard(self, is_any_soloed: bool) -> Self {
        Self {
            mute: self.mute || (is_any_soloed && !self.solo),
            ..self
        }
    }

    pub(crate) fn check(self) -> Result<(), OutOfRange> {
        Self::LEVEL.check(self.level)?;
        Range {
            name: "pan",
            low: -1.0,
            ..Range::LOUDNESS
        }
        .check(self.pan)
        .map(drop)
    }
}

/// The channels that are not as usual.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Mix(Arc<BTreeMap<InstrumentId, Channel>>);

impl Mix {
    /// The channel of the instrument `id`.
    pub fn channel(&self, id: &str) -> Channel {
        self.channels()
            .find(|(other, _)| other.is(id))
            .map(|(_, channel)| channel)
            .unwrap_or_default()
    }

    /// The same with another channel for the instrument `id`.
    pub fn with(&self, id: &str, channel: Channel) -> Self {
        let mut channels = BTreeMap::clone(&self.0);
        channels.retain(|other, _| !other.is(id));
        channels.extend((channel != Channel::default()).then(|| (id.into(), channel)));
        Self(channels.into())
    }

    /// Each of them, with its instrument.
    pub fn channels(&self) -> impl Iterator<Item = (&InstrumentId, Channel)> {
        self.0.iter().map(|(id, &channel)| (id, channel))
    }

    pub(crate) fn check(&self) -> Result<(), OutOfRange> {
        Range {
            name: "number of instruments in the mix",
            high: 1_000.0,
            ..Range::KEY
        }
        .check(self.0.len() as f64)?;
        self.channels().try_for_each(|(_, channel)| channel.check())
    }
}
