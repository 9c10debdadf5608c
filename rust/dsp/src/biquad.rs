//! Second-order filters for slow signals, a sample at a time. They work in `f64`, since a corner
//! may lie at a thousandth of the rate and an offset may be a thousand times the signal.

use std::f64::consts::{FRAC_1_SQRT_2, PI, TAU};

/// Added to every input, so that the state of an idle filter never becomes denormal.
const BIAS: f64 = 1e-30;

/// A filter of two poles and two zeros.
#[derive(Clone, Copy, Debug)]
pub struct Biquad {
    zeros: [f64; 3],
    poles: [f64; 2],
    state: [f64; 2],
}

impl Biquad {
    /// A Butterworth low-pass, 3 dB down at `hz`, which must lie below half the rate.
    pub fn low_pass(hz: f64, rate: f64) -> Self {
        Self::resonant_low_pass(hz, 0.0, rate)
    }

    /// The same, but stronger at `hz` by so many `decibels`.
    pub fn resonant_low_pass(hz: f64, decibels: f64, rate: f64) -> Self {
        let (sin, cos) = (TAU * hz / rate).sin_cos();
        let damping = sin * FRAC_1_SQRT_2 / 10_f64.powf(decibels / 20.0);
        Self::new([0.5, 1.0, 0.5].map(|zero| zero * (1.0 - cos)), cos, damping)
    }

    /// A Butterworth high-pass, 3 dB down at `hz`, which must lie below half the rate.
    pub fn high_pass(hz: f64, rate: f64) -> Self {
        let (sin, cos) = (TAU * hz / rate).sin_cos();
        Self::new(
            [0.5, -1.0, 0.5].map(|zero| zero * (1.0 + cos)),
            cos,
            sin * FRAC_1_SQRT_2,
        )
    }

    /// Removes `hz`, with `width_hz` between the points that are 3 dB down. It rings for about
    /// `1 / width_hz` seconds, so a wide notch is a quick one.
    pub fn notch(hz: f64, width_hz: f64, rate: f64) -> Self {
        let cos = (TAU * hz / rate).cos();
        Self::new([1.0, -2.0 * cos, 1.0], cos, (PI * width_hz / rate).tan())
    }

    /// Filters one sample.
    #[inline]
    pub fn process(&mut self, input: f64) -> f64 {
        let input = input + BIAS;
        let output = self.zeros[0] * input + self.state[0];
        self.state = [
            self.zeros[1] * input - self.poles[0] * output + self.state[1],
            self.zeros[2] * input - self.poles[1] * output,
        ];
        output
    }

    /// Goes on from where `earlier`, a filter with nearly the same response, has come to.
    pub fn continue_from(&mut self, earlier: &Self) {
        self.state = earlier.state;
    }

    fn new(zeros: [f64; 3], cos: f64, damping: f64) -> Self {
        let scale = 1.0 / (1.0 + damping);
        Self {
            zeros: zeros.map(|zero| zero * scale),
            poles: [-2.0 * cos * scale, (1.0 - damping) * scale],
            state: [0.0; 2],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RATE: f64 = 1_000.0;

    fn gain(mut filter: Biquad, hz: f64) -> f64 {
        let output = (0..4_000).map(|i| filter.process((TAU * hz * f64::from(i) / RATE).sin()));
        (output.skip(2_000).map(|x| x * x).sum::<f64>() / 1_000.0).sqrt()
    }

    #[test]
    fn each_filter_passes_and_stops_what_it_should() {
        let (low, high) = (Biquad::low_pass(20.0, RATE), Biquad::high_pass(20.0, RATE));
        let notch = Biquad::notch(200.0, 10.0, RATE);
        for (filter, hz, expected) in [
            (low, 2.0, 1.0),
            (low, 20.0, FRAC_1_SQRT_2),
            (low, 200.0, 0.0),
            (high, 2.0, 0.0),
            (high, 20.0, FRAC_1_SQRT_2),
            (high, 200.0, 1.0),
            (notch, 20.0, 1.0),
            (notch, 195.0, FRAC_1_SQRT_2),
            (notch, 200.0, 0.0),
        ] {
            assert!((gain(filter, hz) - expected).abs() < 0.011, "{hz} Hz");
        }
    }
}
