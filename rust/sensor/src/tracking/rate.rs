//! The sample rate of a stream, for filters that must be tuned to it.

/// After a pause this long, a stream starts afresh.
const GAP: f64 = 0.35;
/// The least of a stream from which its rate is worked out.
const LEAST_SPAN: f64 = 0.25;
/// A measured rate is passed on again when it has moved by this share.
const TOLERANCE: f64 = 0.002;

/// What a sample means for the filters that it is to go through.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum RateStatus {
    /// The rate is not known yet.
    Unknown,
    /// They must start afresh, at this rate.
    Begin(f64),
    /// They go on, at this more exact rate.
    Retune(f64),
    Steady,
}

#[derive(Debug)]
pub(super) struct RateMeter {
    stated: Option<f64>,
    tuned_to: Option<f64>,
    last_time: f64,
    seconds: f64,
    intervals: f64,
}

impl RateMeter {
    /// Measures the rate from the samples' times, unless it is `stated`.
    pub(super) fn new(stated: Option<f64>) -> Self {
        Self {
            stated,
            tuned_to: None,
            last_time: f64::NEG_INFINITY,
            seconds: 0.0,
            intervals: 0.0,
        }
    }

    pub(super) fn push(&mut self, time: f64) -> RateStatus {
        let step = time - std::mem::replace(&mut self.last_time, time);
        let usual_step = self.stated.map_or(0.0, f64::recip);
        if step > GAP + 2.0 * usual_step {
            self.tuned_to = None;
        } else {
            self.seconds += step;
            self.intervals += 1.0;
        }

        let measured = || (self.seconds >= LEAST_SPAN).then(|| self.intervals / self.seconds);
        let Some(rate) = self.stated.or_else(measured) else {
            return RateStatus::Unknown;
        };
        let pace = match self.tuned_to {
            None => RateStatus::Begin(rate),
            Some(old) if (rate - old).abs() > TOLERANCE * old => RateStatus::Retune(rate),
            Some(_) => return RateStatus::Steady,
        };
        self.tuned_to = Some(rate);
        pace
    }
}
