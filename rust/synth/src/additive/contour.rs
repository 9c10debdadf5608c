//! Reduces a series of levels to the few corners of an envelope that a finger can drag.

use tonebrush_score::{Contour, Timbre};

/// The attack has ended once the level is this near to its peak.
const RISEN: f64 = 0.9;

/// The contour nearest to `levels`, which lie `step` seconds apart from 0 on. There are at least two. Its peak is 1.
pub(crate) fn contour_through(levels: &[f64], step: f64) -> Contour {
    let top = levels.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    let risen = levels
        .iter()
        .position(|&level| level >= RISEN * top)
        .unwrap_or(0);
    let mut corners = vec![risen, levels.len() - 1];

    // Each further corner goes where the lines are furthest out, on a scale between the linear and the ear's.
    while corners.len() < Contour::default().len() {
        let error = |&place: &usize| {
            let after = corners.partition_point(|&corner| corner < place);
            let (from, level) = after.checked_sub(1).map_or((0, 0.0), |before| {
                (corners[before], levels[corners[before]])
            });
            let to = corners[after];
            let drawn =
                level + (levels[to] - level) * (place - from) as f64 / (to - from).max(1) as f64;
            (drawn.sqrt() - levels[place].sqrt()).abs()
        };
        let free = (1..levels.len()).filter(|place| !corners.contains(place));
        // Where the lines are right everywhere, the corners spread out.
        let room = |place: &usize| {
            corners
                .iter()
                .map(|corner| corner.abs_diff(*place))
                .min()
                .unwrap_or(0) as f64
        };
        let worth = |place: &usize| error(place) + 1e-6 * room(place);
        corners.push(
            free.max_by(|a, b| worth(a).total_cmp(&worth(b)))
                .unwrap_or(risen),
        );
        corners.sort_unstable();
    }
    let rounded = |value: f64| (1e3 * value).round() / 1e3;
    std::array::from_fn(|corner| {
        let place = corners[corner];
        (
            rounded(Timbre::CORNER.clamp(place as f64 * step)),
            rounded(levels[place] / top),
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_corners_of_straight_lines_are_found() {
        let levels = [
            0.0, 0.25, 0.5, 0.4, 0.3, 0.2, 0.2, 0.2, 0.2, 0.4, 0.3, 0.2, 0.1,
        ];
        assert_eq!(
            contour_through(&levels, 0.1),
            [(0.2, 1.0), (0.5, 0.4), (0.8, 0.4), (0.9, 0.8), (1.2, 0.2)]
        );
    }
}
