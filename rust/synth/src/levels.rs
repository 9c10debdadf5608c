//! What a mixer's meters show.

use std::f32::consts::FRAC_1_SQRT_2;

use crate::master::Buses;

/// The peaks of a moment of playback, before the hall and the limiter. Full scale is 1.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Levels {
    /// For each of the piece's parts. It is an estimate, from the peaks of the part's notes.
    pub parts: Vec<f32>,
    /// Of the backing.
    pub backing: f32,
    /// Of all together.
    pub master: f32,
}

impl Levels {
    /// Counts in a note of the part at `place`. Its `peak` is that of both speakers together, and peaks add up as powers do.
    pub(crate) fn add_note(&mut self, place: Option<usize>, peak: f32) {
        if let Some(level) = place.and_then(|place| self.parts.get_mut(place)) {
            *level = level.hypot(peak * FRAC_1_SQRT_2);
        }
    }
}

/// The largest sample of `block` as it is heard without the hall.
pub(crate) fn peak_of(block: &[Buses]) -> f32 {
    let peak = |tick: &Buses| {
        let mut sum = tick.notes;
        sum.add(&tick.direct);
        sum.peak()
    };
    block.iter().map(peak).fold(0.0, f32::max)
}
