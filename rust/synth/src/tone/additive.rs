//! The tone of an additive instrument: harmonics of fixed strengths under one envelope.

use std::f64::consts::TAU;

use tonebrush_dsp::{TICK, Tick, apply_ramp};
use tonebrush_score::{Hertz, Seconds};

use super::{Tone, nyquist_fade};
use crate::additive::{Envelope, Recipe};
use crate::gesture::Gesture;
use crate::sound::Length;
use crate::time::SampleRate;

pub(crate) struct AdditiveTone {
    recipe: Recipe,
    envelope: Envelope,
    /// `None` for a held note.
    length: Option<Seconds>,
    rate: f64,
    age: Seconds,
    /// Of the fundamental, in cycles. It is never reset, whatever the pitch does.
    phase: f64,
}

impl AdditiveTone {
    /// The tone of `gesture` from `elapsed` on.
    pub(crate) fn new(
        recipe: Recipe,
        gesture: &Gesture,
        rate: SampleRate,
        elapsed: Seconds,
    ) -> Self {
        let (envelope, length) = match gesture.sound.length {
            Length::Natural(length) => (recipe.natural, Some(length)),
            Length::Fit(length) => (recipe.full.filling(length), Some(length)),
            Length::Held => (recipe.full, None),
        };
        Self {
            recipe,
            envelope,
            length,
            rate: rate.hz(),
            age: elapsed,
            phase: gesture.cycles_at(elapsed).fract(),
        }
    }

    fn level(&self) -> f32 {
        self.envelope.level_at(self.age, self.length) as f32
    }
}

impl Tone for AdditiveTone {
    fn play(&mut self, from: Hertz, to: Hertz, out: &mut Tick) -> bool {
        let (step, last_step) = (from.0 / self.rate, to.0 / self.rate);
        let mut amplitudes = self.recipe.harmonics;
        let amplitudes = &mut amplitudes[..self.recipe.count];
        for (amplitude, number) in amplitudes.iter_mut().zip(1..) {
            *amplitude *= nyquist_fade(f64::from(number) * step.max(last_step));
        }

        // The phase turns by a step that itself turns, which sweeps without a sine for each sample.
        let bend = (last_step - step) / TICK as f64;
        let [mut phase, mut turn, bend] =
            [self.phase, step + bend / 2.0, bend].map(|cycles| (TAU * cycles).sin_cos());
        for sample in out.iter_mut() {
            *sample = sum_of_sines(amplitudes, phase) as f32;
            (phase, turn) = (add_angles(phase, turn), add_angles(turn, bend));
        }
        self.phase = (self.phase + (step + last_step) / 2.0 * TICK as f64).fract();

        let level = self.level();
        self.age = self.age + Seconds(TICK as f64 / self.rate);
        apply_ramp(out, level, self.level());
        level > 0.0 || self.level() > 0.0 || self.envelope.may_rise_after(self.age)
    }
}

fn add_angles((sin_a, cos_a): (f64, f64), (sin_b, cos_b): (f64, f64)) -> (f64, f64) {
    (sin_a * cos_b + cos_a * sin_b, cos_a * cos_b - sin_a * sin_b)
}

/// The sum of `amplitudes[n - 1] * sin(n x)`, by Clenshaw's recurrence.
fn sum_of_sines(amplitudes: &[f64], (sin, cos): (f64, f64)) -> f64 {
    let recur =
        |(next, after): (f64, f64), amplitude: &f64| (amplitude + 2.0 * cos * next - after, next);
    amplitudes.iter().rev().fold((0.0, 0.0), recur).0 * sin
}
