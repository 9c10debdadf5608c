//! The tempo that someone taps.

use tonebrush_score::Seconds;

use crate::statistics::{mean, median};

/// After a pause this long, a tap is the first of a new tempo.
const LONGEST_PAUSE: Seconds = Seconds(2.5);
/// Only so many of the latest taps count.
const MOST: usize = 12;
/// A time between two taps that is further than this share from the usual one is a slip of the finger.
const SLIP: f64 = 0.3;

/// The latest taps.
#[derive(Debug, Default)]
pub struct Taps(Vec<Seconds>);

impl Taps {
    /// Adds a tap at `time`, on any steady clock. From the third in a row on, it returns their beats a minute, as a whole number.
    pub fn tap(&mut self, time: Seconds) -> Option<f64> {
        if self
            .0
            .last()
            .is_some_and(|&last| time <= last || time - last > LONGEST_PAUSE)
        {
            self.0.clear();
        }
        self.0.push(time);
        self.0.drain(..self.0.len().saturating_sub(MOST));

        let gaps = self.0.windows(2).map(|pair| (pair[1] - pair[0]).0);
        let usual = median(gaps.clone());
        let steady = mean(gaps.filter(|gap| (gap / usual - 1.0).abs() < SLIP));
        (self.0.len() >= 3).then(|| (60.0 / steady).round())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missed_tap_changes_nothing_and_a_pause_begins_again() {
        let mut taps = Taps::default();
        let times = [0.0, 0.51, 1.0, 1.5, 2.5, 3.0, 9.0, 9.6, 10.2];
        let tempos = times.map(|it| taps.tap(Seconds(it)).unwrap_or(0.0));
        assert_eq!(
            tempos,
            [0.0, 0.0, 120.0, 120.0, 120.0, 120.0, 0.0, 0.0, 100.0]
        );
    }
}
