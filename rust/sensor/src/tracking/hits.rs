//! Finds hits: peaks of the sudden part of an acceleration.

use super::calibration::HitSpan;
use super::event::Feature;
use super::motion::{Vector, length};

/// No arm strikes twice in less.
const LEAST_GAP: f64 = 0.1;
/// A hit's rebound is hidden by a threshold that starts at its peak and falls with this time constant.
const REBOUND: f64 = 0.13;

#[derive(Debug, Default)]
pub(super) struct Hits {
    /// The time and the jolt of a peak that may still be growing.
    rising: Option<(f64, Vector)>,
    /// The time of the last hit, and the greatest jolt that belonged to it.
    last: Option<(f64, f64)>,
    last_size: f64,
}

impl Hits {
    /// A hit is known one sample after its peak.
    pub(super) fn push(&mut self, time: f64, jolt: Vector, span: HitSpan) -> Option<Feature> {
        let size = length(jolt);
        let is_rising = size > std::mem::replace(&mut self.last_size, size);
        if let Some((at, peak)) = self.rising.take_if(|_| !is_rising) {
            self.last = Some((at, length(peak)));
            let share = (length(peak) - span.least) / (span.top - span.least);
            return Some(Feature::Hit {
                time: at,
                strength: share.clamp(0.0, 1.0),
                axis: (0..3).max_by(|&a, &b| peak[a].abs().total_cmp(&peak[b].abs()))?,
            });
        }

        let threshold = match &mut self.last {
            Some((at, peak)) if time - *at < LEAST_GAP => {
                *peak = peak.max(size);
                return None;
            }
            Some((at, peak)) => span.least.max(*peak * ((*at - time) / REBOUND).exp()),
            None => span.least,
        };
        if is_rising && size > threshold {
            self.rising = Some((time, jolt));
        }
        None
    }
}
