//! What a source offers, and what a scene needs of it.

use tonebrush_messages::{self as messages, Message};
use tonebrush_sensor::Senses;
use tonebrush_sensor::feature::Aim;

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

/// What a scene is played with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input {
    /// A continuous control: a muscle, a tilt, or a finger on the pad.
    Effort,
    /// Separate efforts, hits or presses, whatever their strength.
    Triggers,
    /// The beats of a heart.
    Heartbeats,
    /// Strikes in the air, which must arrive without delay.
    Hits,
    /// Turning and stepping.
    Motion,
    /// A whole recording, known beforehand.
    Recording,
}

impl Input {
    pub(super) fn is_given_by(self, means: Means) -> bool {
        let Means { senses, .. } = means;
        match self {
            Self::Effort | Self::Triggers => senses.muscle || senses.tilt || means.is_finger,
            Self::Heartbeats => senses.heart,
            Self::Hits => senses.hits,
            Self::Motion => senses.tilt,
            Self::Recording => means.is_recording,
        }
    }

    /// What a calibration measures for it, if it can be calibrated.
    pub(crate) fn aim(self) -> Option<Aim> {
        match self {
            Self::Effort | Self::Triggers => Some(Aim::Effort),
            Self::Hits => Some(Aim::Hits),
            Self::Heartbeats | Self::Motion | Self::Recording => None,
        }
    }

    /// A sentence that tells the user which sources give it.
    pub(super) fn need(self) -> Message {
        match self {
            Self::Effort | Self::Triggers => messages::scene_needs_effort(),
            Self::Heartbeats => messages::scene_needs_heartbeats(),
            Self::Hits => messages::scene_needs_hits(),
            Self::Motion => messages::scene_needs_motion(),
            Self::Recording => messages::scene_needs_recording(),
        }
    }

    /// Says that a source lacks it, and so can play the scenes `others` but not `scene`.
    pub(super) fn lacking(self, scene: &str, others: &str) -> Message {
        match self {
            Self::Effort | Self::Triggers => messages::scene_lacks_effort(scene, others),
            Self::Heartbeats => messages::scene_lacks_heartbeats(scene, others),
            Self::Hits => messages::scene_lacks_hits(scene, others),
            Self::Motion => messages::scene_lacks_motion(scene, others),
            Self::Recording => messages::scene_lacks_recording(scene, others),
        }
    }
}
