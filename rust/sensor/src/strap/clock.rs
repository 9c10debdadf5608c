//! Gives times to samples that come in bursts and carry none.

/// A burst this much later than expected follows a gap, and is not stretched to fill it.
const GAP: f64 = 0.4;
/// The share of a burst's lateness that is believed. The rest is put down to the radio.
const LATENESS_GAIN: f64 = 0.02;
/// The nominal period counts as much as this many measured samples.
const NOMINAL_WEIGHT: f64 = 4.0;

/// Spreads samples evenly at their long-run rate, and never dates one after its arrival.
#[derive(Debug)]
pub(super) struct Clock {
    nominal_period: f64,
    /// The time of the last sample, and when it arrived.
    last: Option<(f64, f64)>,
    measured_seconds: f64,
    measured_samples: f64,
}

impl Clock {
    pub(super) fn new(nominal_hz: f64) -> Self {
        Self {
            nominal_period: 1.0 / nominal_hz,
            last: None,
            measured_seconds: 0.0,
            measured_samples: 0.0,
        }
    }

    /// The times of `count` samples that arrived together at `now`.
    pub(super) fn stamp(&mut self, count: usize, now: f64) -> impl Iterator<Item = f64> + use<> {
        let length = count as f64 * self.period();
        let (from, to) = match self.last {
            Some((time, arrival)) if count > 0 && now - arrival < length + GAP => {
                self.measured_seconds += now - arrival;
                self.measured_samples += count as f64;
                let lateness = now - (time + length);
                (time, now - (1.0 - LATENESS_GAIN) * lateness.clamp(0.0, GAP))
            }
            Some((time, _)) => (time.max(now - length), now),
            None => (now - length, now),
        };
        if count > 0 {
            self.last = Some((to, now));
        }
        (1..=count).map(move |place| from + (to - from) * place as f64 / count as f64)
    }

    fn period(&self) -> f64 {
        (self.measured_seconds + NOMINAL_WEIGHT * self.nominal_period)
            / (self.measured_samples + NOMINAL_WEIGHT)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn uneven_bursts_at_another_rate_become_even_samples() {
        let mut clock = Clock::new(100.0);
        let mut times = Vec::new();
        for burst in 0..200 {
            // Ten samples every 40 ms, delivered on a radio's 30 ms grid.
            let now = (f64::from(burst) * 0.04 / 0.03).ceil() * 0.03;
            times.extend(
                clock
                    .stamp(10, now)
                    .inspect(|&time| assert!(time <= now + 1e-9)),
            );
        }
        assert!(times.is_sorted());
        let is_even = |pair: &[f64]| (pair[1] - pair[0] - 0.004).abs() < 0.001;
        assert!(times[500..].windows(2).all(is_even));
    }

    #[test]
    fn a_gap_stays_a_gap() {
        let mut clock = Clock::new(100.0);
        assert_eq!(clock.stamp(1, 1.0).last(), Some(1.0));
        assert_eq!(clock.stamp(2, 5.0).collect::<Vec<_>>(), [4.99, 5.0]);
    }
}
