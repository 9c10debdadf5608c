//! How the level of an additive note moves.

use tonebrush_score::Seconds;

/// The rise of a level tone: too short to hear as a swell, long enough not to click.
const EDGE: Seconds = Seconds(0.005);
/// A held note of a sustained envelope begins as one of this length would, so that it answers at once.
const HELD_ONSET: Seconds = Seconds(0.1);
/// A held note of a dying envelope lasts this long.
const HELD_DECAY: Seconds = Seconds(2.0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Envelope {
    /// Steady from start to end.
    Level,
    /// Straight lines from 0, each as its share of the note's length and the level that it reaches.
    /// A held note stays where the last line would begin.
    Sustained(&'static [(f64, f64)]),
    /// The same, but a held note follows the lines to their end.
    Dying(&'static [(f64, f64)]),
}

pub(super) const BREATHED: Envelope =
    Envelope::Sustained(&[(0.1, 0.7), (0.2, 0.5), (0.4, 0.3), (0.3, 0.0)]);
pub(super) const TONGUED: Envelope =
    Envelope::Sustained(&[(0.2, 0.4), (0.1, 1.0), (0.4, 0.9), (0.3, 0.0)]);
pub(super) const SWELLING: Envelope =
    Envelope::Sustained(&[(0.2, 0.4), (0.2, 1.0), (0.4, 1.0), (0.2, 0.0)]);
#[rustfmt::skip]
pub(super) const HAMMERED: Envelope = Envelope::Dying(&[
    (0.02, 0.8), (0.04, 0.6), (0.02, 0.9), (0.04, 0.7), (0.02, 0.9),
    (0.04, 0.6), (0.02, 0.7), (0.04, 0.6), (0.66, 0.2), (0.1, 0.0),
]);

impl Envelope {
    /// The level at `age` of a note that has `length`, or is held.
    pub(super) fn level_at(self, age: Seconds, length: Option<Seconds>) -> f64 {
        match (self, length) {
            (Self::Level, _) => (age.0 / EDGE.0).min(1.0),
            (Self::Sustained(lines) | Self::Dying(lines), Some(length)) => {
                along(lines, age.0 / length.0)
            }
            (Self::Sustained(lines), None) => {
                along(&lines[..lines.len() - 1], age.0 / HELD_ONSET.0)
            }
            (Self::Dying(lines), None) => along(lines, age.0 / HELD_DECAY.0),
        }
    }
}

fn along(lines: &[(f64, f64)], mut share: f64) -> f64 {
    let mut level = 0.0;
    for &(width, reached) in lines {
        if share < width {
            return level + (reached - level) * share / width;
        }
        (share, level) = (share - width, reached);
    }
    level
}
