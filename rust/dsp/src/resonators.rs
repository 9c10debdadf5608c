//! Noise, and the bank of band-pass filters that turns it into wind.

use std::f32::consts::PI;

use crate::block::{TICK, Tick, flush_tiny};
use crate::simd::vectorized;

/// How many resonators a bank has.
pub const RESONATORS: usize = 12;
/// A bank has this many outputs, and every fourth resonator goes to the same one.
const GROUPS: usize = 4;
/// The resonators, and silent ones to fill the last vector.
const LANES: usize = 16;

/// Random numbers that are the same on every run (Marsaglia's xorshift).
#[derive(Clone, Debug)]
pub struct Noise {
    state: u32,
    lows: [f32; 3],
}

impl Noise {
    /// Different seeds give noises that do not correlate.
    pub fn new(seed: u32) -> Self {
        Self {
            state: seed.wrapping_mul(0x9E37_79B9) | 1,
            lows: [0.0; 3],
        }
    }

    /// From -1 to 1.
    #[inline]
    pub fn white(&mut self) -> f32 {
        self.state ^= self.state << 13;
        self.state ^= self.state >> 17;
        self.state ^= self.state << 5;
        self.state.cast_signed() as f32 / i32::MAX as f32
    }

    /// A tick with the same power in every octave, to within half a decibel: white noise through Kellet's three poles.
    pub fn pink(&mut self) -> Tick {
        const POLES: [(f32, f32); 3] = [
            (0.997_65, 0.099_046),
            (0.963, 0.296_516_4),
            (0.57, 1.052_691_3),
        ];
        std::array::from_fn(|_| {
            let white = self.white();
            self.lows = std::array::from_fn(|i| POLES[i].0 * self.lows[i] + POLES[i].1 * white);
            self.lows.iter().sum::<f32>() + 0.184_8 * white
        })
    }
}

/// State-variable filters in Simper's trapezoidal form, which may be retuned while they ring.
#[derive(Clone, Debug, Default)]
pub struct Resonators {
    coefficients: [[f32; LANES]; 3],
    state: [[f32; LANES]; 2],
    /// Makes each as loud in pink noise whatever its width.
    scale: f32,
    levels: [f32; LANES],
}

impl Resonators {
    /// Sets their centres in cycles a sample, and their `width` as a share of the centre.
    pub fn tune(&mut self, steps: [f32; RESONATORS], width: f32) {
        for (i, step) in steps.into_iter().enumerate() {
            let g = (PI * step.min(0.49)).tan();
            let first = 1.0 / (1.0 + g * (g + width));
            (0..3).for_each(|power| self.coefficients[power][i] = first * g.powi(power as i32));
        }
        self.scale = width.sqrt();
    }

    /// Filters `input` while their gains move to `levels`.
    pub fn play(&mut self, input: &Tick, levels: [f32; RESONATORS]) -> [Tick; GROUPS] {
        let ([a, b, c], [mut band, mut low], mut level) =
            (self.coefficients, self.state, self.levels);
        self.levels[..RESONATORS].copy_from_slice(&levels.map(|level| level * self.scale));
        let rise: [f32; LANES] = std::array::from_fn(|i| (self.levels[i] - level[i]) / TICK as f32);
        let mut frames = [[0.0; GROUPS]; TICK];
        vectorized(
            #[inline(always)]
            || {
                for (frame, sample) in frames.iter_mut().zip(input) {
                    let mut terms = [0.0; LANES];
                    for i in 0..LANES {
                        let high = sample - low[i];
                        let (through, under) = (
                            a[i] * band[i] + b[i] * high,
                            low[i] + b[i] * band[i] + c[i] * high,
                        );
                        (band[i], low[i]) = (2.0 * through - band[i], 2.0 * under - low[i]);
                        terms[i] = level[i] * through;
                        level[i] += rise[i];
                    }
                    *frame = std::array::from_fn(|group| {
                        terms[group] + terms[GROUPS + group] + terms[2 * GROUPS + group]
                    });
                }
            },
        );
        self.state = [band, low].map(|state| state.map(flush_tiny));
        std::array::from_fn(|group| frames.map(|frame| frame[group]))
    }
}
