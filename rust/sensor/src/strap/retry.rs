//! When to try a strap again. Trying costs both batteries, and air time that other straps need.

use std::time::Duration;

const FIRST_WAIT: Duration = Duration::from_millis(300);
/// A strap that comes back, or is put on, should play again at once.
const LONGEST_WAIT: Duration = Duration::from_secs(2);
/// One that has refused is likely to go on refusing until someone does something about it.
const LONGEST_WAIT_AFTER_A_REFUSAL: Duration = Duration::from_secs(60);

/// A missing strap is scanned for without a break for this long.
const EAGER_SCANNING: Duration = Duration::from_secs(60);
/// After that it is scanned for during the first part of each period.
const SCAN_SECONDS: u64 = 7;
const SCAN_PERIOD_SECONDS: u64 = 25;

/// How a try at a strap ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ending {
    /// Its link lasted, and then was lost.
    Lost,
    /// It could not be reached, or its link did not last.
    Failed,
    /// It was connected, and would not or could not send.
    Refused,
}

/// Doubles the wait with each failure in a row.
#[derive(Default)]
pub(super) struct Backoff {
    wait: Duration,
}

impl Backoff {
    pub(super) fn wait_after(&mut self, ending: Ending) -> Duration {
        self.wait = match ending {
            Ending::Lost => FIRST_WAIT,
            Ending::Failed => (2 * self.wait).clamp(FIRST_WAIT, LONGEST_WAIT),
            Ending::Refused => (2 * self.wait).clamp(LONGEST_WAIT, LONGEST_WAIT_AFTER_A_REFUSAL),
        };
        self.wait
    }
}

/// Whether to scan now for a strap that has been missing for so long.
pub(super) fn is_scan_due(missing_for: Duration) -> bool {
    missing_for < EAGER_SCANNING || missing_for.as_secs() % SCAN_PERIOD_SECONDS < SCAN_SECONDS
}

#[cfg(test)]
mod tests {
    use super::Ending::*;
    use super::*;

    fn waits<const N: usize>(endings: [Ending; N]) -> [f32; N] {
        let mut backoff = Backoff::default();
        endings.map(|ending| backoff.wait_after(ending).as_secs_f32())
    }

    #[test]
    fn a_strap_that_refuses_is_soon_asked_only_once_a_minute() {
        assert_eq!(waits([Refused; 7]), [2.0, 4.0, 8.0, 16.0, 32.0, 60.0, 60.0]);
    }

    #[test]
    fn a_strap_that_is_away_is_tried_every_two_seconds_and_a_lost_one_at_once() {
        assert_eq!(waits([Failed; 5]), [0.3, 0.6, 1.2, 2.0, 2.0]);
        assert_eq!(
            waits([Refused, Refused, Failed, Lost]),
            [2.0, 4.0, 2.0, 0.3]
        );
    }

    #[test]
    fn a_strap_that_stays_missing_is_scanned_for_less_than_a_third_of_the_time() {
        let scanned = |seconds: std::ops::Range<u64>| {
            seconds
                .filter(|&it| is_scan_due(Duration::from_secs(it)))
                .count()
        };
        assert_eq!((scanned(0..60), scanned(100..200)), (60, 28));
    }
}
