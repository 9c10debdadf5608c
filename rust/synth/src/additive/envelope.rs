//! How the level of an additive note moves.

use tonebrush_score::{Contour, Seconds};

use super::contour::contour_through;

/// The rise of a tone that starts at its level: too short to hear as a swell, long enough not to click.
const EDGE: Seconds = Seconds(0.005);
/// A held note of a sustained envelope begins as one of this length would, so that it answers at once.
const HELD_ONSET: Seconds = Seconds(0.1);
/// A held note of a dying envelope lasts this long.
const HELD_DECAY: Seconds = Seconds(2.0);
/// A curve has ended once it has fallen by 80 dB.
const SILENT: f64 = 1e-4;

/// How a note's level rises and falls.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Envelope(Shape);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Shape {
    /// Straight lines from 0, each as its share of the note's length and the level that it reaches.
    /// A held note stays where the last line would begin.
    Sustained(&'static [(f64, f64)]),
    /// The same, but a held note follows the lines to their end.
    Dying(&'static [(f64, f64)]),
    /// Straight lines from 0, each as its seconds and the level that it reaches. The last level stays.
    Timed(&'static [(f64, f64)]),
    /// The same, as a user has drawn them.
    Drawn(Contour),
    /// A straight line from 1 to this level, over the note.
    Sloping(f64),
    /// From 1 to this level in a second, along a parabola that is level there.
    Settling(f64),
    /// `t^power e^(growth t)`, with t in seconds.
    Curved { power: f64, growth: f64 },
}

const LEVEL: Envelope = Envelope(Shape::Sloping(1.0));
const BREATHED: Envelope = Envelope(Shape::Sustained(&[
    (0.1, 0.7),
    (0.2, 0.5),
    (0.4, 0.3),
    (0.3, 0.0),
]));
const TONGUED: Envelope = Envelope(Shape::Sustained(&[
    (0.2, 0.4),
    (0.1, 1.0),
    (0.4, 0.9),
    (0.3, 0.0),
]));
const SWELLING: Envelope = Envelope(Shape::Sustained(&[
    (0.2, 0.4),
    (0.2, 1.0),
    (0.4, 1.0),
    (0.2, 0.0),
]));
#[rustfmt::skip]
const HAMMERED: Envelope = Envelope(Shape::Dying(&[
    (0.02, 0.8), (0.04, 0.6), (0.02, 0.9), (0.04, 0.7), (0.02, 0.9),
    (0.04, 0.6), (0.02, 0.7), (0.04, 0.6), (0.66, 0.2), (0.1, 0.0),
]));
const STRUCK: Envelope = Envelope(Shape::Curved {
    power: 0.01,
    growth: -2.5,
});

impl Envelope {
    /// Each of them, by name.
    pub const ALL: [(&str, Self); 10] = [
        ("level", LEVEL),
        ("breathed", BREATHED),
        ("tongued", TONGUED),
        ("swelling", SWELLING),
        ("hammered", HAMMERED),
        // Its release is the instrument's.
        ("adsr", Self(Shape::Timed(&[(0.02, 1.0), (0.1, 0.7)]))),
        ("linear", Self(Shape::Sloping(0.4))),
        ("squared", Self(Shape::Settling(0.4))),
        (
            "exponential",
            Self(Shape::Curved {
                power: 0.0,
                growth: -1.0,
            }),
        ),
        ("struck", STRUCK),
    ];

    pub(super) fn drawn(corners: &Contour) -> Self {
        let before = |corner: usize| {
            corner
                .checked_sub(1)
                .map_or(0.0, |before| corners[before].0)
        };
        Self(Shape::Drawn(std::array::from_fn(|corner| {
            (corners[corner].0 - before(corner), corners[corner].1)
        })))
    }

    /// The corners that come nearest to the levels of a held note.
    pub(super) fn contour(self) -> Contour {
        const STEP: f64 = 0.005;
        let steps = 0..=(HELD_DECAY.0 / STEP) as u32;
        let mut levels =
            Vec::from_iter(steps.map(|step| self.level_at(Seconds(f64::from(step) * STEP), None)));
        // What has all but died away must end, or it would hum for as long as the note lasts.
        levels
            .iter_mut()
            .rev()
            .take(1)
            .filter(|last| **last < 0.05)
            .for_each(|last| *last = 0.0);
        contour_through(&levels, STEP)
    }

    /// The same for a note that is fitted to `length`. A drawn one is squeezed or stretched to that.
    pub(crate) fn filling(self, length: Seconds) -> Self {
        let Shape::Drawn(lines) = self.0 else {
            return self;
        };
        let pace = length.0 / lines.iter().map(|line| line.0).sum::<f64>();
        Self(Shape::Drawn(
            lines.map(|(width, level)| (width * pace, level)),
        ))
    }

    /// Whether a silence at `age` may be only a pause.
    pub(crate) fn may_rise_after(self, Seconds(age): Seconds) -> bool {
        matches!(self.0, Shape::Drawn(lines) if age < lines.iter().map(|line| line.0).sum())
    }

    /// The level at `age` of a note that has `length`, or is held.
    pub(crate) fn level_at(self, Seconds(age): Seconds, length: Option<Seconds>) -> f64 {
        let (edge, share) = (
            (age / EDGE.0).min(1.0),
            age / length.unwrap_or(HELD_DECAY).0,
        );
        match self.0 {
            Shape::Sustained(lines) if length.is_none() => {
                along(&lines[..lines.len() - 1], age / HELD_ONSET.0)
            }
            Shape::Sustained(lines) | Shape::Dying(lines) => along(lines, share),
            Shape::Timed(lines) => along(lines, age),
            Shape::Drawn(lines) => along(&lines, age),
            Shape::Sloping(last) => edge * (1.0 + (last - 1.0) * share.min(1.0)),
            Shape::Settling(last) => edge * (last + (1.0 - last) * (1.0 - age.min(1.0)).powi(2)),
            Shape::Curved { power, growth } => {
                let level = age.powf(power) * (growth * age).exp();
                if level > SILENT { edge * level } else { 0.0 }
            }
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
