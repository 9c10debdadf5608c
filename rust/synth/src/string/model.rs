//! The numbers that a string is played from.
//!
//! Harmonic n has the amplitude `level × ideal(n) × residue × body(frequency)`, shared between two
//! modes that die away at their own rates.

use std::f64::consts::PI;

use serde::{Deserialize, Serialize};
use tonebrush_score::Hertz;

/// A finger has a width, so no harmonic is ever missing altogether.
const WEAKEST_PLUCK: f64 = 0.05;

/// An instrument: one body, and the notes that were fitted.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StringModel {
    /// What all its notes pass through.
    pub body: Body,
    /// One or more.
    pub notes: Vec<StringNote>,
}

/// A smooth filter: its gain in decibels at 31.25 Hz, and at each third of an octave above.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Body(pub Vec<f64>);

/// One fitted note. It plays the pitches that are nearest to it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StringNote {
    /// Its pitch.
    pub hz: f64,
    /// The length of its recording, which a fitted note is squeezed or stretched from.
    pub seconds: f64,
    /// Where it was plucked, as a share of the string's length, up to a half.
    pub pluck: f64,
    /// The factor on all its harmonics.
    pub level: f64,
    /// From the first up.
    pub harmonics: Vec<Harmonic>,
}

/// How a harmonic differs from that of an ideal string.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Harmonic {
    /// Its frequency over the pitch. A stiff string's lie a little above their numbers.
    pub ratio: f64,
    /// The factor on its level that neither the pluck nor the body explains.
    pub residue: f64,
    /// At the start, in cycles.
    pub phase: f64,
    /// The fast mode's share of its level at the start. Below 0 it swells before it dies.
    pub fast_share: f64,
    /// The seconds in which the fast mode and the slow one fall by a factor of e.
    pub decays: [f64; 2],
}

impl StringModel {
    pub(super) fn nearest(&self, pitch: Hertz) -> &StringNote {
        let distance = |note: &StringNote| (note.hz / pitch.0).ln().abs();
        let nearest = self
            .notes
            .iter()
            .min_by(|a, b| distance(a).total_cmp(&distance(b)));
        nearest.expect("a model has a note")
    }
}

impl Body {
    /// Up to 20 kHz.
    pub(super) const POINTS: usize = 29;

    /// Where `hz` lies among its points.
    pub(super) fn place_of(hz: f64) -> f64 {
        3.0 * (hz / 31.25).log2()
    }

    /// The factor on a sine of `hz`. Beyond its ends it is level.
    pub fn gain_at(&self, hz: f64) -> f64 {
        let place = Self::place_of(hz).clamp(0.0, (self.0.len() - 1) as f64);
        let [below, above] = [place.floor(), place.ceil()].map(|point| self.0[point as usize]);
        ((below + place.fract() * (above - below)) * std::f64::consts::LN_10 / 20.0).exp()
    }
}

impl StringNote {
    /// The amplitude at the start, before the body, of the harmonic with `number`, from 1.
    pub fn level_of(&self, number: usize) -> f64 {
        self.level * ideal(number, self.pluck) * self.harmonics[number - 1].residue
    }
}

impl Harmonic {
    /// The share and the decay of each mode.
    pub(super) fn modes(&self) -> [(f64, f64); 2] {
        [
            (self.fast_share, self.decays[0]),
            (1.0 - self.fast_share, self.decays[1]),
        ]
    }
}

/// The amplitude of a harmonic of an ideal string that is plucked at `pluck` of its length.
pub(super) fn ideal(number: usize, pluck: f64) -> f64 {
    (number as f64 * PI * pluck).sin().abs().max(WEAKEST_PLUCK) / (number * number) as f64
}
