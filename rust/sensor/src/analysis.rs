//! All that happens in a recording.

use serde::Serialize;

use crate::Kind;
use crate::signal::{Signal, SignalError};
use crate::tracking::{Controls, Feature};

/// A rest shorter than this is a waver within a burst.
const SHORTEST_REST: f64 = 0.2;

/// Times count from the first sample, and are rounded to a tenth of a millisecond.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Analysis {
    /// What it is of.
    pub kind: Kind,
    /// Samples a second.
    pub rate: f64,
    /// Its length.
    pub seconds: f64,
    /// Heartbeats.
    pub beats: Vec<f64>,
    /// Footsteps.
    pub steps: Vec<f64>,
    /// The start and the end of each effort of the leading muscle.
    pub bursts: Vec<[f64; 2]>,
    /// Sudden stops and impacts.
    pub hits: Vec<f64>,
}

impl Analysis {
    /// Reads `signal` through, with the same tracker that would play it.
    pub fn of(signal: &Signal) -> Result<Self, SignalError> {
        let mut found = Self {
            kind: signal.kind(),
            rate: (signal.rate() * 1e3).round() / 1e3,
            seconds: rounded(signal.seconds()),
            beats: Vec::new(),
            steps: Vec::new(),
            bursts: Vec::new(),
            hits: Vec::new(),
        };
        let (has_muscle, mut was_active) = (signal.senses().muscle, false);
        signal.replay(|_, features| {
            for feature in features {
                match *feature {
                    Feature::Beat { time, .. } => found.beats.push(rounded(time)),
                    Feature::Movement(_) | Feature::Told { .. } => {}
                    Feature::Step(time) => found.steps.push(rounded(time)),
                    Feature::Hit { time, .. } => found.hits.push(rounded(time)),
                    Feature::Controls(ref controls) if has_muscle => {
                        was_active = found.extend_bursts(controls, was_active);
                    }
                    Feature::Controls(_) => {}
                }
            }
        })?;
        Ok(found)
    }

    /// Returns whether there is effort now.
    fn extend_bursts(&mut self, controls: &Controls, was_active: bool) -> bool {
        let (time, is_active) = (rounded(controls.time), controls.lead().is_active);
        match self.bursts.last_mut() {
            _ if !is_active && !was_active => {}
            Some([_, end]) if was_active || time - *end < SHORTEST_REST => *end = time,
            _ => self.bursts.push([time, time]),
        }
        is_active
    }
}

fn rounded(time: f64) -> f64 {
    (time.max(0.0) * 1e4).round() / 1e4
}
