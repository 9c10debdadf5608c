//! The resonant two-pole low-pass filter of a sampler's voice.
//!
//! It has the response of [`crate::Biquad::resonant_low_pass`], in which each sample waits for the two
//! before it. Here a whole vector of outputs is found at once, as the answer to its inputs and to the past.

use std::f64::consts::{FRAC_1_SQRT_2, TAU};

use pulp::{Simd, WithSimd, bytemuck};

use crate::block::{TICK, Tick, flush_tiny};
use crate::simd::{self, LANES, RUN, answers, first_vector};

/// It passes nothing until it has been tuned.
#[derive(Clone, Copy, Debug, Default)]
pub struct LowPass {
    /// The poles' answer to an impulse that comes after [`LANES`] samples, at the filter's gain.
    response: [f32; 2 * LANES],
    /// What is left of the last output, and of the last step between outputs, after one sample, after two, and so on.
    /// Two outputs in their place would cancel each other at a low cutoff, and leave only rounding errors.
    of_level: [f32; LANES],
    of_slope: [f32; LANES],
    inputs: [f32; 2],
    level: f32,
    slope: f32,
}

impl LowPass {
    /// Sets the cutoff, which must lie below half the rate, and by how many `decibels` the filter is stronger there
    /// than a Butterworth filter. The sound goes on without a click.
    pub fn tune(&mut self, hz: f64, decibels: f64, rate: f64) {
        let (sin, cos) = (TAU * hz / rate).sin_cos();
        let damping = sin * FRAC_1_SQRT_2 * (-decibels * std::f64::consts::LN_10 / 20.0).exp();
        let [last, earlier] = [2.0 * cos, damping - 1.0].map(|it| it / (1.0 + damping));
        let gain = (1.0 - cos) / 2.0 / (1.0 + damping);

        let ringing = |mut outputs: [f64; 2], scale: f64| {
            std::array::from_fn::<_, LANES, _>(|_| {
                outputs = [last * outputs[0] + earlier * outputs[1], outputs[0]];
                (outputs[0] * scale) as f32
            })
        };
        self.response[LANES] = gain as f32;
        self.response[LANES + 1..].copy_from_slice(&ringing([1.0, 0.0], gain)[..LANES - 1]);
        (self.of_level, self.of_slope) = (ringing([1.0, 1.0], 1.0), ringing([0.0, -1.0], 1.0));
    }

    /// Filters `tick` in place.
    pub fn process(&mut self, tick: &mut Tick) {
        simd::run(Filter(self, tick));
        (self.level, self.slope) = (flush_tiny(self.level), flush_tiny(self.slope));
    }
}

struct Filter<'a>(&'a mut LowPass, &'a mut Tick);

impl WithSimd for Filter<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let (Self(filter, tick), lanes) = (self, S::F32_LANES);

        // The two zeros.
        let [before, last] = filter.inputs;
        let mut fed = [0.0; TICK];
        (fed[0], fed[1]) = (
            before + 2.0 * last + tick[0],
            last + 2.0 * tick[0] + tick[1],
        );
        for i in 2..TICK {
            fed[i] = tick[i - 2] + 2.0 * tick[i - 1] + tick[i];
        }
        filter.inputs = [tick[TICK - 2], tick[TICK - 1]];

        let (mut level, mut slope) = (filter.level, filter.slope);
        let [of_level, of_slope] =
            [&filter.of_level, &filter.of_slope].map(|it| first_vector::<S>(it));
        for (run, fed) in tick
            .chunks_exact_mut(RUN * lanes)
            .zip(fed.chunks_exact(RUN * lanes))
        {
            for (out, fresh) in
                run.chunks_exact_mut(lanes)
                    .zip(answers(simd, &filter.response, fed))
            {
                let sum = simd.mul_add_e_f32s(simd.splat_f32s(level), of_level, fresh);
                let sum = [simd.mul_add_e_f32s(simd.splat_f32s(slope), of_slope, sum)];
                let sum = bytemuck::cast_slice::<_, f32>(&sum);
                out.copy_from_slice(sum);

                let before = if lanes > 1 { sum[lanes - 2] } else { level };
                (level, slope) = (sum[lanes - 1], sum[lanes - 1] - before);
            }
        }
        (filter.level, filter.slope) = (level, slope);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_signals::{RATE, decibels, noise};
    use crate::{Biquad, rms};

    #[test]
    fn it_filters_as_a_biquad_in_double_precision_does() {
        for (hz, resonance) in [(60.0, 0.0), (300.0, 24.0), (4_000.0, 6.0), (20_000.0, 0.0)] {
            let mut signal = noise(200 * TICK, 1);
            let mut exact = Biquad::resonant_low_pass(hz, resonance, RATE);
            let wanted = Vec::from_iter(signal.iter().map(|&it| exact.process(it.into()) as f32));

            let mut filter = LowPass::default();
            filter.tune(hz, resonance, RATE);
            let ticks = signal.as_chunks_mut().0;
            ticks.iter_mut().for_each(|tick| filter.process(tick));

            let errors = Vec::from_iter(signal.iter().zip(&wanted).map(|(a, b)| a - b));
            let error = decibels((rms(&errors) / rms(&wanted)).into());
            assert!(error < -70.0, "at {hz} Hz they differ by {error} dB");
        }
    }
}
