//! How a note's pitch or loudness moves.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use tonebrush_messages as messages;

/// No line stands for more points than this, which keeps the work of finding them linear.
const LONGEST_LINE: usize = 1_024;

/// Straight lines between points, each a share of the note's length from 0 to 1 and a value. Before
/// the first and after the last it is level. Since it counts in shares, it stretches with its note.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Vec<(f64, f64)>")]
pub struct Curve(Option<Arc<[(f64, f64)]>>);

impl Curve {
    /// No curve at all.
    pub const NONE: Self = Self(None);

    /// A curve that passes within `tolerance` of all `points`, which are in order, through as few of
    /// them as Ramer, Douglas and Peucker's method keeps. It is no curve if it stays that near `rest`.
    pub fn through(points: &[(f64, f64)], tolerance: f64, rest: f64) -> Self {
        if points
            .iter()
            .all(|point| (point.1 - rest).abs() <= tolerance)
        {
            return Self::NONE;
        }

        let (mut kept, last) = (vec![0], points.len() - 1);
        let mut ends: Vec<usize> = [last]
            .into_iter()
            .chain((LONGEST_LINE..last).step_by(LONGEST_LINE).rev())
            .collect();
        while let Some(&end) = ends.last() {
            let start = kept[kept.len() - 1];
            let miss = |&place: &usize| {
                (points[place].1 - between(points[start], points[end], points[place].0)).abs()
            };
            let worst = (start + 1..end).max_by(|a, b| miss(a).total_cmp(&miss(b)));
            match worst.filter(|worst| miss(worst) > tolerance) {
                Some(worst) => ends.push(worst),
                None => kept.extend(ends.pop().filter(|&end| end != start)),
            }
        }
        let tidy =
            |(share, value): (f64, f64)| (rounded(share.clamp(0.0, 1.0), 1e7), rounded(value, 1e4));
        Self(Some(
            kept.into_iter().map(|place| tidy(points[place])).collect(),
        ))
    }

    /// Whether there is no curve.
    pub fn is_none(&self) -> bool {
        self.0.is_none()
    }

    /// Its points, in order.
    pub fn points(&self) -> &[(f64, f64)] {
        self.0.as_deref().unwrap_or_default()
    }

    /// The value at `share` of the note, if there is a curve.
    pub fn at(&self, share: f64) -> Option<f64> {
        let points = self.0.as_deref()?;
        let next = points.partition_point(|point| point.0 <= share);
        let [before, after] =
            [next.saturating_sub(1), next.min(points.len() - 1)].map(|place| points[place]);
        Some(between(before, after, share))
    }

    /// The least and the greatest value from the share `from` to the share `to`, if there is a curve.
    pub fn bounds_within(&self, from: f64, to: f64) -> Option<[f64; 2]> {
        let within = self
            .points()
            .iter()
            .filter(|point| (from..to).contains(&point.0));
        let widen = |[least, most]: [f64; 2], value: f64| [least.min(value), most.max(value)];
        Some(
            within
                .map(|point| point.1)
                .chain(self.at(to))
                .fold([self.at(from)?; 2], widen),
        )
    }

    /// The least and the greatest value, if there is a curve.
    pub fn bounds(&self) -> Option<[f64; 2]> {
        self.bounds_within(0.0, 1.0)
    }

    /// The same lines, with a point at each of `shares` too that lies within the note.
    pub fn with_points_at(&self, shares: impl Iterator<Item = f64>) -> Self {
        Self(self.0.as_ref().map(|points| {
            let within = shares.filter(|share| (0.0..1.0).contains(share));
            let mut points = points.to_vec();
            points.extend(within.filter_map(|share| Some((share, self.at(share)?))));
            points.sort_by(|a, b| a.0.total_cmp(&b.0));
            points.into()
        }))
    }

    /// The same from its end to its start.
    pub fn reversed(&self) -> Self {
        let mirrored = |&(share, value): &(f64, f64)| (rounded(1.0 - share, 1e7), value);
        Self(
            self.0
                .as_ref()
                .map(|points| points.iter().rev().map(mirrored).collect()),
        )
    }

    /// The same with each point changed. Their shares must stay in order.
    pub fn map(&self, change: impl Fn((f64, f64)) -> (f64, f64)) -> Self {
        Self(
            self.0
                .as_ref()
                .map(|points| points.iter().copied().map(change).collect()),
        )
    }
}

impl TryFrom<Vec<(f64, f64)>> for Curve {
    type Error = &'static str;

    fn try_from(points: Vec<(f64, f64)>) -> Result<Self, Self::Error> {
        let shares = || points.iter().map(|point| point.0);
        if !(shares().is_sorted() && shares().all(|share| (0.0..=1.0).contains(&share))) {
            return Err(messages::json_bad_curve().static_text());
        }
        Ok(Self((!points.is_empty()).then(|| points.into())))
    }
}

fn between(from: (f64, f64), to: (f64, f64), share: f64) -> f64 {
    if to.0 > from.0 {
        from.1 + (to.1 - from.1) * (share - from.0) / (to.0 - from.0)
    } else {
        from.1
    }
}

/// Keeps files short. Adding zero turns -0 into 0.
fn rounded(value: f64, per_unit: f64) -> f64 {
    (value * per_unit).round() / per_unit + 0.0
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn a_curve_keeps_its_corners_and_is_level_beyond_its_ends() {
        let points = [(0.2, 1.0), (0.3, 2.0), (0.4, 3.0), (0.6, 3.01), (0.8, 3.0)];
        let curve = Curve::through(&points, 0.02, 0.0);
        assert_eq!(curve.points(), [(0.2, 1.0), (0.4, 3.0), (0.8, 3.0)]);
        assert_eq!(
            [0.0, 0.25, 2.0].map(|share| curve.at(share)),
            [1.0, 1.5, 3.0].map(Some)
        );
        assert_eq!(curve.bounds_within(0.25, 0.5), Some([1.5, 3.0]));
        assert!(Curve::through(&[(0.0, 0.01), (1.0, 0.0)], 0.02, 0.0).is_none());
    }

    proptest! {
        #[test]
        fn no_point_is_missed_by_more_than_the_tolerance(values in prop::collection::vec(-3.0..3.0, 1..200)) {
            let points: Vec<(f64, f64)> = (0..).map(|place| f64::from(place) / 256.0).zip(values).collect();
            let curve = Curve::through(&points, 0.5, 0.0);
            prop_assert!(points.iter().all(|&(share, value)| (curve.at(share).unwrap_or(0.0) - value).abs() < 0.501));
        }
    }
}
