//! What the meters measure, and the ways of reading an effort from it.

use serde::{Deserialize, Serialize};

use super::motion::{Motion, MotionMeter, Vector, angle_between, length};
use super::muscle::{Activities, MuscleMeter};
use super::statistics::mean;
use crate::{Sample, Stream};

/// With less pull than this, in g, the source has taken gravity out and no tilt can be told.
const LEAST_GRAVITY: f64 = 0.5;

/// A short stretch of a source.
#[derive(Clone, Debug)]
pub(crate) struct Frame {
    /// Of its end.
    pub time: f64,
    pub seconds: f64,
    content: Content,
}

#[derive(Clone, Debug)]
enum Content {
    /// With the samples a second that it was made from.
    Muscle(Activities, f64),
    Motion(Motion),
}

/// What stands for effort.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Measure {
    /// The strength of a raw muscle signal.
    Swing,
    /// The height of an envelope.
    Level,
    /// Degrees, in any direction, from the posture in which gravity is this.
    TiltFrom(Vector),
    /// The size of an acceleration without gravity.
    Movement,
}

impl Frame {
    pub(super) fn read(&self, channel: usize, measure: Measure) -> Option<f64> {
        match (&self.content, measure) {
            (Content::Muscle(all, _), Measure::Swing) => Some(all.get(channel)?.swing),
            (Content::Muscle(all, _), Measure::Level) => Some(all.get(channel)?.level),
            (Content::Motion(now), Measure::TiltFrom(rest)) => {
                Some(angle_between(rest, now.gravity))
            }
            (Content::Motion(now), Measure::Movement) => Some(now.movement),
            _ => None,
        }
    }

    pub(super) fn jolt(&self) -> Option<Vector> {
        self.motion().map(|motion| motion.jolt)
    }

    pub(super) fn channels(&self) -> usize {
        match &self.content {
            Content::Muscle(activities, _) => activities.len(),
            Content::Motion(_) => 1,
        }
    }

    /// Of a muscle's samples, or else 0.
    pub(super) fn rate(&self) -> f64 {
        if let Content::Muscle(_, rate) = self.content {
            rate
        } else {
            0.0
        }
    }

    fn motion(&self) -> Option<&Motion> {
        match &self.content {
            Content::Motion(motion) => Some(motion),
            Content::Muscle(..) => None,
        }
    }
}

/// The measures that may suit each channel of a source, given frames of it at rest.
pub(super) fn measures_for(resting: &[Frame]) -> Vec<Measure> {
    let motions = || resting.iter().filter_map(Frame::motion);
    let gravity = [0, 1, 2].map(|axis| mean(motions().map(|motion| motion.gravity[axis])));
    if motions().next().is_none() {
        vec![Measure::Swing, Measure::Level]
    } else if length(gravity) < LEAST_GRAVITY {
        vec![Measure::Movement]
    } else {
        vec![Measure::TiltFrom(gravity)]
    }
}

/// Turns a source's samples into frames.
pub(crate) struct Meters {
    muscle: MuscleMeter,
    motion: MotionMeter,
}

impl Meters {
    /// `rate` is that of the muscle channels, if it is known.
    pub(crate) fn new(rate: Option<f64>) -> Self {
        Self {
            muscle: MuscleMeter::new(rate),
            motion: MotionMeter::default(),
        }
    }

    pub(crate) fn push(&mut self, sample: &Sample) -> Option<Frame> {
        let time = sample.time;
        let (seconds, content) = match (sample.stream, sample.values.as_slice()) {
            (Stream::Level, values) => {
                let (seconds, activities) = self.muscle.push(time, values)?;
                (seconds, Content::Muscle(activities, self.muscle.rate()))
            }
            (Stream::AccG, &[x, y, z, ..]) => {
                let (seconds, motion) = self.motion.push(time, [x, y, z]);
                (seconds, Content::Motion(motion))
            }
            _ => return None,
        };
        Some(Frame {
            time,
            seconds,
            content,
        })
    }
}
