//! Sines, made without a call to the library for each sample.

use std::f64::consts::TAU;

use crate::block::{TICK, Tick};
use crate::simd::{LANES, vectorized};

/// A sine of `cycles` whole turns, within 4e-6. It has no branch, so a loop of it becomes vector code.
#[inline(always)]
fn sine_of_cycles(cycles: f32) -> f32 {
    /// Adding this leaves a float no bits for a fraction.
    const ROUNDER: f32 = 1.5 * (1 << 23) as f32;
    let turn = cycles - ((cycles + ROUNDER) - ROUNDER);
    let x = std::f32::consts::TAU * turn.abs().min(0.5 - turn.abs()).copysign(turn);
    let x2 = x * x;
    x * (1.0 + x2 * (-1.0 / 6.0 + x2 * (1.0 / 120.0 + x2 * (-1.0 / 5_040.0 + x2 / 362_880.0))))
}

/// One sine, which starts silent.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sine {
    /// In cycles.
    phase: f64,
    level: f32,
}

impl Sine {
    /// Adds a tick of `step` cycles a sample to `sum`, while its amplitude moves to `level`.
    pub fn add_to(&mut self, sum: &mut Tick, step: f64, level: f32) {
        let (phase, turn, first, rise) = (
            self.phase as f32,
            step as f32,
            self.level,
            (level - self.level) / TICK as f32,
        );
        vectorized(
            #[inline(always)]
            || {
                for (sample, time) in sum.iter_mut().zip(0..TICK as i32) {
                    *sample +=
                        (first + time as f32 * rise) * sine_of_cycles(phase + time as f32 * turn);
                }
            },
        );
        (self.phase, self.level) = ((self.phase + step * TICK as f64).fract(), level);
    }
}

/// A sine whose phase is pushed about by another (Chowning, 1973).
#[derive(Clone, Copy, Debug)]
pub struct FmPair {
    ratio: f64,
    /// Of the carrier and of the modulator, in cycles.
    phases: [f64; 2],
}

impl FmPair {
    /// A pair whose modulator has `ratio` times the carrier's frequency, after `cycles` of the carrier.
    pub fn new(ratio: f64, cycles: f64) -> Self {
        Self {
            ratio,
            phases: [cycles.fract(), (ratio * cycles).fract()],
        }
    }

    /// The largest index that keeps all beyond half the rate under -60 dB, at `step` cycles a sample.
    pub fn cleanest_index(&self, step: f64) -> f64 {
        // Sideband n is no stronger than (index / 2)^n / n!, with n! by Stirling's formula.
        let order = ((0.5 - step) / (self.ratio * step)).max(0.1);
        2.0 * order / std::f64::consts::E * (1e-3 * (TAU * order).sqrt()).powf(1.0 / order)
    }

    /// Fills `out` while the carrier's cycles a sample, and the index in radians, go from one value to the next.
    pub fn play(&mut self, [step, last_step]: [f64; 2], indices: [f64; 2], out: &mut Tick) {
        let [carrier, modulator] = self.phases.map(|phase| phase as f32);
        let [depth, last_depth] = indices.map(|index| (index / TAU) as f32);
        let (first, bend) = (step as f32, ((last_step - step) / (2 * TICK) as f64) as f32);
        let (ratio, fall) = (self.ratio as f32, (last_depth - depth) / TICK as f32);
        vectorized(
            #[inline(always)]
            || {
                for (sample, time) in out.iter_mut().zip(0..TICK as i32) {
                    let time = time as f32;
                    let cycles = time * (first + time * bend);
                    let push = (depth + time * fall) * sine_of_cycles(modulator + ratio * cycles);
                    *sample = sine_of_cycles(carrier + cycles + push);
                }
            },
        );
        let cycles = (step + last_step) / 2.0 * TICK as f64;
        self.phases = [
            self.phases[0] + cycles,
            self.phases[1] + self.ratio * cycles,
        ]
        .map(f64::fract);
    }
}

/// How many sines a [`SineBank`] has.
pub const BANK_SINES: usize = 5 * LANES;

/// Sines of any frequencies and levels, summed. Each is a point that is turned about the origin.
#[derive(Clone, Debug)]
pub struct SineBank {
    points: [[f32; BANK_SINES]; 2],
    turns: [[f32; BANK_SINES]; 2],
    levels: [f32; BANK_SINES],
}

impl SineBank {
    /// Silent sines at these phases, in cycles.
    pub fn new(phases: [f64; BANK_SINES]) -> Self {
        Self {
            points: on_circle(phases),
            turns: on_circle([0.0; _]),
            levels: [0.0; _],
        }
    }

    /// Sets their frequencies, in cycles a sample.
    pub fn tune(&mut self, steps: [f64; BANK_SINES]) {
        self.turns = on_circle(steps);
    }

    /// Fills `out` while their amplitudes move to `levels`.
    pub fn play(&mut self, levels: [f32; BANK_SINES], out: &mut Tick) {
        vectorized(
            #[inline(always)]
            || {
                // More sines at once would not fit in the registers, and fewer would wait on themselves.
                let mut sums = [[0.0; LANES]; TICK];
                self.add_some::<{ 3 * LANES }>(0, &levels, &mut sums);
                self.add_some::<{ 2 * LANES }>(3 * LANES, &levels, &mut sums);
                for (sample, [a, b, c, d, e, f, g, h]) in out.iter_mut().zip(sums) {
                    *sample = ((a + e) + (c + g)) + ((b + f) + (d + h));
                }
            },
        );
        self.levels = levels;
    }

    /// Adds a tick of `COUNT` sines from `first` on to `sums`.
    #[inline(always)]
    fn add_some<const COUNT: usize>(
        &mut self,
        first: usize,
        levels: &[f32; BANK_SINES],
        sums: &mut [[f32; LANES]; TICK],
    ) {
        let some =
            |all: &[f32; BANK_SINES]| -> [f32; COUNT] { std::array::from_fn(|i| all[first + i]) };
        let (mut cos, mut sin, mut level) = (
            some(&self.points[0]),
            some(&self.points[1]),
            some(&self.levels),
        );
        let (by_cos, by_sin) = (some(&self.turns[0]), some(&self.turns[1]));
        let rise: [f32; COUNT] =
            std::array::from_fn(|i| (levels[first + i] - level[i]) / TICK as f32);
        for sum in sums {
            let mut terms = [0.0; COUNT];
            for i in 0..COUNT {
                terms[i] = level[i] * sin[i];
                level[i] += rise[i];
                (cos[i], sin[i]) = (
                    cos[i] * by_cos[i] - sin[i] * by_sin[i],
                    sin[i] * by_cos[i] + cos[i] * by_sin[i],
                );
            }
            for terms in terms.as_chunks::<LANES>().0 {
                sum.iter_mut()
                    .zip(terms)
                    .for_each(|(sum, term)| *sum += term);
            }
        }
        // Rounding would let the points drift off the circle. One step of Newton's method brings them back.
        for i in 0..COUNT {
            let scale = 1.5 - 0.5 * (cos[i] * cos[i] + sin[i] * sin[i]);
            (self.points[0][first + i], self.points[1][first + i]) =
                (cos[i] * scale, sin[i] * scale);
        }
    }
}

/// The cosines come from half the angle, which keeps a slow turn on the circle to the last bit.
fn on_circle(cycles: [f64; BANK_SINES]) -> [[f32; BANK_SINES]; 2] {
    let (mut cos, mut sin) = ([0.0; BANK_SINES], [0.0; BANK_SINES]);
    vectorized(
        #[inline(always)]
        || {
            for i in 0..BANK_SINES {
                let turn = (cycles[i] - cycles[i].floor()) as f32;
                (cos[i], sin[i]) = (
                    1.0 - 2.0 * sine_of_cycles(turn / 2.0).powi(2),
                    sine_of_cycles(turn),
                );
            }
        },
    );
    [cos, sin]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_sine_is_the_library_s() {
        for cycles in (-4_000..4_000).map(|step| step as f32 / 997.0) {
            assert!(
                (f64::from(sine_of_cycles(cycles)) - (TAU * f64::from(cycles)).sin()).abs() < 5e-6
            );
        }
    }

    #[test]
    fn a_bank_keeps_its_level_and_its_phase_for_a_minute() {
        let (mut bank, mut out) = (SineBank::new([0.25; _]), [0.0; TICK]);
        bank.tune(std::array::from_fn(|i| (i + 1) as f64 / 128.0));
        for _ in 0..45_001 {
            bank.play(
                std::array::from_fn(|i| if i == 3 { 0.5 } else { 0.0 }),
                &mut out,
            );
        }
        assert!((crate::rms(&out) - 0.125_f32.sqrt()).abs() < 1e-4 && out[0] > 0.49);
    }
}
