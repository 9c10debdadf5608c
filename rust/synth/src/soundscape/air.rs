//! The layer that fills the room: a second wind, and twelve wavering sines at its resonators' pitches.

use std::f32::consts::FRAC_PI_2;

use tonebrush_dsp::{Noise, RESONATORS, Sine, TICK, Tick};

use crate::time::SampleRate;
use crate::tone::{Wind, nyquist_fade};

/// So many resonators to either side of the height are heard with it.
const SPREAD: f32 = 2.5;
/// How far a partial wavers, as a share of its pitch and of its level, and how many times a second it picks a new goal.
const WAVERING: [f32; 2] = [0.004, 0.35];
const GOALS_PER_SECOND: f64 = 3.0;
/// Makes the partials as loud as the wind.
const PARTIAL_GAIN: f32 = 0.9;

pub(super) struct Air {
    wind: Wind,
    noise: Noise,
    partials: [Sine; RESONATORS],
    /// For each partial, where its pitch and its level stand and where they are bound for, from -1 to 1.
    wavers: [[(f32, f32); 2]; RESONATORS],
    /// The share of the time between goals that a tick takes.
    pace: f32,
}

impl Air {
    pub(super) fn new(seed: u32, rate: SampleRate) -> Self {
        Self {
            wind: Wind::new(seed),
            noise: Noise::new(!seed),
            partials: Default::default(),
            wavers: Default::default(),
            pace: (GOALS_PER_SECOND * TICK as f64 / rate.hz()) as f32,
        }
    }

    /// The next tick, in four parts that do not correlate. Its power depends on neither the `height` nor the `blend`.
    pub(super) fn play(&mut self, lowest: f64, ratio: f64, height: f32, blend: f32) -> [Tick; 4] {
        let bell: [f32; RESONATORS] = std::array::from_fn(|place| {
            1.0 / (1.0 + ((place as f32 - height * (RESONATORS - 1) as f32) / SPREAD).powi(2))
        });
        let power: f32 = bell.iter().map(|level| level * level).sum();
        let (levels, (partials, wind)) = (
            bell.map(|level| level / power.sqrt()),
            (blend * FRAC_PI_2).sin_cos(),
        );

        let mut parts = self
            .wind
            .play(lowest, ratio, levels.map(|level| level * wind));
        for (place, step) in Wind::steps(lowest, ratio).into_iter().enumerate() {
            let [pitch, level] =
                [0, 1].map(|aspect| 1.0 + WAVERING[aspect] * self.waver(place, aspect));
            let level = PARTIAL_GAIN * partials * levels[place] * level * nyquist_fade(step) as f32;
            self.partials[place].add_to(&mut parts[place % 4], step * f64::from(pitch), level);
        }
        parts
    }

    fn waver(&mut self, place: usize, aspect: usize) -> f32 {
        let (value, goal) = &mut self.wavers[place][aspect];
        if self.noise.white().abs() < self.pace {
            *goal = self.noise.white();
        }
        *value += 2.0 * self.pace * (*goal - *value);
        *value
    }
}
