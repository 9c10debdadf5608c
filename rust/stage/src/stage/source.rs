//! What a player plays with.

use tonebrush_sensor::strap::Strap;
use tonebrush_sensor::{Senses, Stream};

use super::recording::Recording;
use super::view::{Origin, SourceKind};
use crate::profile::KeptSource;
use crate::scene::Means;

pub(super) enum Source {
    Strap(Strap),
    /// `offset` turns the sensor's clock into the stage's.
    Tablet {
        offset: Option<f64>,
    },
    Pad,
    /// Switches, keys or a game controller's buttons. With no `keys`, all that are nobody else's.
    Switches {
        keys: Vec<String>,
        /// Whether each key that is pressed is added to them.
        is_learning: bool,
    },
    /// A MIDI device by its name, or with none, all that are nobody else's.
    Midi(String),
    Recording(Box<Recording>),
    /// By OSC: the `number` in its addresses, less one, and when it last sent an acceleration.
    Remote {
        number: usize,
        acceleration_at: f64,
    },
}

impl Source {
    pub(super) fn switches(keys: Vec<String>) -> Self {
        let is_learning = false;
        Self::Switches { keys, is_learning }
    }

    pub(super) fn remote(number: usize) -> Self {
        Self::Remote {
            number,
            acceleration_at: f64::NEG_INFINITY,
        }
    }

    pub(super) fn from_kept(kept: KeptSource) -> Self {
        match kept {
            KeptSource::Touch => Self::Pad,
            KeptSource::Switches(keys) => Self::switches(keys),
            KeptSource::Midi(device) => Self::Midi(device),
            KeptSource::Tablet => Self::Tablet { offset: None },
            KeptSource::Strap(strap) => Self::Strap(strap),
            KeptSource::Remote(number) => Self::remote(number),
        }
    }

    /// How a profile remembers it, if it does.
    pub(super) fn kept(&self) -> Option<KeptSource> {
        Some(match self {
            Self::Pad => KeptSource::Touch,
            Self::Switches { keys, .. } => KeptSource::Switches(keys.clone()),
            Self::Midi(device) => KeptSource::Midi(device.clone()),
            Self::Tablet { .. } => KeptSource::Tablet,
            Self::Strap(strap) => KeptSource::Strap(strap.clone()),
            Self::Remote { number, .. } => KeptSource::Remote(*number),
            Self::Recording(_) => return None,
        })
    }

    /// What its calibration is remembered under, if it is one that can be calibrated.
    pub(super) fn key(&self) -> Option<&str> {
        match self {
            Self::Strap(strap) => Some(&strap.address),
            Self::Tablet { .. } => Some("tablet"),
            _ => None,
        }
    }

    /// Whether it is played by presses, and not by a sensor.
    pub(super) fn is_pressed(&self) -> bool {
        matches!(self, Self::Pad | Self::Switches { .. } | Self::Midi(_))
    }

    /// Whether the two are one thing. Any two recordings are, since only one plays at a time.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Remote { number, .. }, Self::Remote { number: other, .. }) => number == other,
            _ => {
                std::mem::discriminant(self) == std::mem::discriminant(other)
                    && self.key() == other.key()
            }
        }
    }

    /// What it is expected to sense, before it has said so.
    pub(super) fn senses(&self) -> Senses {
        match self {
            Self::Strap(strap) => strap.kind.senses(),
            Self::Tablet { .. } => Senses::of(&[Stream::AccG]),
            Self::Pad | Self::Switches { .. } | Self::Midi(_) => Senses::default(),
            // It can tell any feature.
            Self::Remote { .. } => Senses::of(&[Stream::AccG, Stream::RrMs]),
            Self::Recording(recording) => recording.signal.senses(),
        }
    }

    pub(super) fn means(&self, senses: Senses) -> Means {
        Means {
            senses,
            is_finger: self.is_pressed(),
            is_recording: matches!(self, Self::Recording(_)),
        }
    }

    pub(super) fn name(&self) -> &str {
        match self {
            Self::Strap(strap) => &strap.name,
            Self::Recording(recording) => &recording.name,
            Self::Midi(device) => device,
            Self::Remote { number, .. } => ["OSC 1", "OSC 2", "OSC 3", "OSC 4"]
                .get(*number)
                .unwrap_or(&"OSC"),
            Self::Tablet { .. } | Self::Pad | Self::Switches { .. } => "",
        }
    }

    pub(super) fn kind(&self) -> SourceKind {
        match self {
            Self::Strap(_) => SourceKind::Strap,
            Self::Tablet { .. } => SourceKind::Tablet,
            Self::Pad => SourceKind::Touch,
            Self::Switches { .. } => SourceKind::Switches,
            Self::Midi(_) => SourceKind::Midi,
            Self::Remote { .. } => SourceKind::Remote,
            Self::Recording(it) if it.origin == Origin::Demonstration => SourceKind::Demonstration,
            Self::Recording(_) => SourceKind::Recording,
        }
    }

    /// The nearest [`Origin`] to its kind.
    pub(super) fn origin(&self) -> Origin {
        match self {
            Self::Strap(_) => Origin::Strap,
            Self::Tablet { .. } => Origin::Tablet,
            Self::Pad | Self::Switches { .. } | Self::Midi(_) => Origin::Pad,
            Self::Remote { .. } => Origin::Remote,
            Self::Recording(recording) => recording.origin,
        }
    }
}
