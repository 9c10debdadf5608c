//! The numbers that a string is played from.
//!
//! Harmonic n has the amplitude `level × ideal(n) × residue × body(frequency)`, shared between two
//! modes that die away at their own rates, and may beat.

use std::f64::consts::PI;

use serde::{Deserialize, Serialize};

use crate::limits::{OutOfRange, Range};
use crate::units::Hertz;

/// A finger has a width, so no harmonic is ever missing altogether.
const WEAKEST_PLUCK: f64 = 0.05;

/// An instrument: one body, and the notes that were fitted.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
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
#[serde(deny_unknown_fields)]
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
#[serde(deny_unknown_fields)]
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
    /// How the fast mode turns about the slow one: its hertz, and its phase at the start in cycles.
    #[serde(default, skip_serializing_if = "is_steady")]
    pub beat: [f64; 2],
}

fn is_steady(beat: &[f64; 2]) -> bool {
    *beat == [0.0; 2]
}

impl StringModel {
    /// The fitted note that plays `pitch`.
    pub fn nearest(&self, pitch: Hertz) -> &StringNote {
        let distance = |note: &StringNote| (note.hz / pitch.0).ln().abs();
        let nearest = self
            .notes
            .iter()
            .min_by(|a, b| distance(a).total_cmp(&distance(b)));
        nearest.expect("a model has a note")
    }

    /// The ranges are far wider than any fit needs, and keep every sample finite.
    pub(super) fn check(&self) -> Result<(), OutOfRange> {
        let admit = |name, low, high, found| Range::new(name, low, high, "").admit(found);
        admit(
            "number of points of the body",
            1.0,
            Body::POINTS as f64,
            self.body.0.len() as f64,
        )?;
        admit(
            "number of fitted notes",
            1.0,
            128.0,
            self.notes.len() as f64,
        )?;
        self.body
            .0
            .iter()
            .try_for_each(|&gain| admit("gain of the body", -200.0, 200.0, gain))?;
        for note in &self.notes {
            Range::HERTZ.admit(note.hz)?;
            Range::LENGTH.admit(note.seconds)?;
            admit("pluck point", 0.0, 0.5, note.pluck)?;
            admit("level of the string", 0.0, 1e6, note.level)?;
            for harmonic in &note.harmonics {
                admit("ratio of a harmonic", 0.1, 100.0, harmonic.ratio)?;
                admit("residue", 0.0, 1e6, harmonic.residue)?;
                admit("beat", 0.0, 20.0, harmonic.beat[0])?;
                admit("phase of the beat", 0.0, 1.0, harmonic.beat[1])?;
                admit("phase", 0.0, 1.0, harmonic.phase)?;
                admit("fast mode's share", -1e6, 1e6, harmonic.fast_share)?;
                harmonic
                    .decays
                    .iter()
                    .try_for_each(|&decay| admit("decay of a mode", 1e-4, 1e4, decay))?;
            }
        }
        Ok(())
    }
}

impl Body {
    /// Up to 20 kHz.
    pub const POINTS: usize = 29;

    /// Where `hz` lies among its points.
    pub fn place_of(hz: f64) -> f64 {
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
    /// The amplitude of a harmonic of an ideal string that is plucked at `pluck` of its length.
    pub fn ideal(number: usize, pluck: f64) -> f64 {
        (number as f64 * PI * pluck).sin().abs().max(WEAKEST_PLUCK) / (number * number) as f64
    }

    /// The amplitude at the start, before the body, of the harmonic with `number`, from 1.
    pub fn level_of(&self, number: usize) -> f64 {
        self.level * Self::ideal(number, self.pluck) * self.harmonics[number - 1].residue
    }
}
