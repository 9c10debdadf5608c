//! Chooses the earlier versions to give up, so that they thin out with age and stay within their space.

use std::collections::BTreeSet;
use std::time::{Duration, SystemTime};

use super::version::Version;

const HOUR: u64 = 3_600;
const DAY: u64 = 24 * HOUR;
/// From each age on, in seconds, one version is kept in each period of that length. All younger ones are kept.
const PERIODS: [u64; 3] = [30 * DAY, DAY, HOUR];
/// A version from before a removal is not thinned until it is this old.
const REMOVAL_KEPT: Duration = Duration::from_secs(30 * DAY);

const MOST_OF_A_PIECE: usize = 60;
const MOST_BYTES_OF_A_PIECE: u64 = 30_000_000;
const MOST_BYTES_OF_THE_LIBRARY: u64 = 250_000_000;

/// Those to remove of one piece's `versions`, which come latest first.
pub(super) fn surplus_of_piece(versions: Vec<Version>, now: SystemTime) -> Vec<Version> {
    let mut filled = BTreeSet::new();
    let (kept, mut surplus): (Vec<_>, Vec<_>) = versions
        .into_iter()
        .partition(|version| period_of(version, now).is_none_or(|period| filled.insert(period)));
    surplus.extend(over_limits(
        kept,
        MOST_OF_A_PIECE,
        MOST_BYTES_OF_A_PIECE,
        now,
    ));
    surplus
}

/// Those to remove of all pieces' `versions` together.
pub(super) fn surplus_of_library(versions: Vec<Version>, now: SystemTime) -> Vec<Version> {
    over_limits(versions, usize::MAX, MOST_BYTES_OF_THE_LIBRARY, now)
}

/// The length and the number of the period that `version` competes in, if it is old enough to be thinned.
/// Periods count from 1970, so that a version stays in the same one as time goes on.
fn period_of(version: &Version, now: SystemTime) -> Option<(u64, u64)> {
    let age = now.duration_since(version.time).ok()?.as_secs();
    let length = PERIODS.into_iter().find(|&length| age >= length)?;
    let since_1970 = version.time.duration_since(SystemTime::UNIX_EPOCH).ok()?;
    (!is_protected(version, now)).then_some((length, since_1970.as_secs() / length))
}

fn is_protected(version: &Version, now: SystemTime) -> bool {
    version.is_before_removal && now.duration_since(version.time).unwrap_or_default() < REMOVAL_KEPT
}

/// Those that do not fit in the limits. The most valuable always stays.
///
/// Of the protected ones the largest are worth most, so that no number of cleared scribbles pushes
/// out a cleared painting. They may fill half of each limit. The rest goes to the latest of all the others.
fn over_limits(versions: Vec<Version>, count: usize, bytes: u64, now: SystemTime) -> Vec<Version> {
    let (mut protected, mut others): (Vec<_>, Vec<_>) =
        versions.into_iter().partition(|it| is_protected(it, now));
    protected.sort_by_key(|it| std::cmp::Reverse((it.bytes, it.time)));
    let mut total = 0;
    let fits_in_half = |version: &&Version| {
        total += version.bytes;
        total <= bytes / 2
    };
    let favoured = protected
        .iter()
        .take(count / 2)
        .take_while(fits_in_half)
        .count();
    // The largest is favoured whatever its size.
    others.extend(protected.drain(favoured.max(1).min(protected.len())..));
    others.sort_by_key(|it| std::cmp::Reverse(it.time));

    let (mut kept, mut kept_bytes) = (0, 0);
    let is_surplus = |version: &Version| {
        let fits = kept == 0 || (kept < count && kept_bytes + version.bytes <= bytes);
        if fits {
            (kept, kept_bytes) = (kept + 1, kept_bytes + version.bytes);
        }
        !fits
    };
    protected
        .into_iter()
        .chain(others)
        .filter(is_surplus)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    const MINUTE: u64 = 60;

    /// Keeps each version in turn as the library does, and returns those that are left, latest first.
    fn left_of(history: impl IntoIterator<Item = (u64, bool, u64)>) -> Vec<Version> {
        let mut kept = Vec::new();
        for (seconds, is_before_removal, bytes) in history {
            let time = SystemTime::UNIX_EPOCH + Duration::from_secs(seconds);
            let surplus = surplus_of_piece(kept.clone(), time);
            kept.retain(|version| !surplus.contains(version));
            let path = seconds.to_string().into();
            kept.insert(
                0,
                Version {
                    path,
                    time,
                    is_before_removal,
                    bytes,
                },
            );
        }
        kept
    }

    fn seconds_of(version: &Version) -> u64 {
        version.name().parse().unwrap()
    }

    #[test]
    fn three_days_of_work_leave_the_last_hour_whole_then_each_hour_then_each_day() {
        let end = 3 * DAY;
        let left = left_of(
            (0..=end)
                .step_by(5 * MINUTE as usize)
                .map(|at| (at, false, 1)),
        );
        let count = |ages: std::ops::Range<u64>| {
            let is_within = |it: &&Version| ages.contains(&(end - seconds_of(it)));
            left.iter().filter(is_within).count()
        };
        assert_eq!(
            [count(0..HOUR), count(HOUR..DAY), count(DAY..end)],
            [12, 24, 2]
        );
    }

    #[test]
    fn a_cleared_painting_outlasts_any_number_of_cleared_scribbles() {
        let scribbles = (1..500).map(|number| (number * MINUTE, true, 100));
        let left = left_of([(0, true, 50_000)].into_iter().chain(scribbles));
        assert_eq!(left.len(), MOST_OF_A_PIECE + 1);
        assert_eq!(left.last().unwrap().bytes, 50_000);
        assert_eq!(
            left[..3].iter().map(seconds_of).collect::<Vec<_>>(),
            [499, 498, 497].map(|it| it * MINUTE)
        );
    }

    #[test]
    fn large_removals_leave_room_for_the_latest_versions() {
        let left = left_of((0..20).map(|number| (number * MINUTE, number < 10, 7_000_000)));
        assert_eq!(
            Vec::from_iter(left.iter().map(seconds_of)),
            [19, 18, 17, 9, 8].map(|number| number * MINUTE)
        );
    }

    #[test]
    fn a_large_piece_keeps_only_as_many_versions_as_fit() {
        let left = left_of((0..20).map(|number| (number * MINUTE, number == 0, 9_000_000)));
        assert_eq!(
            Vec::from_iter(left.iter().map(seconds_of)),
            [19, 18, 17, 0].map(|number| number * MINUTE)
        );
    }
}
