//! Tone control.

use std::f64::consts::TAU;

use crate::block::{Tick, flush_tiny};

/// A first-order high shelf: it leaves the lows alone and scales the highs.
#[derive(Clone, Copy, Debug)]
pub struct Shelf {
    pole: f32,
    lows: f32,
}

impl Shelf {
    /// A shelf that begins at `corner_hz`.
    pub fn new(corner_hz: f64, rate: f64) -> Self {
        Self {
            pole: (-TAU * corner_hz / rate).exp() as f32,
            lows: 0.0,
        }
    }

    /// Filters `tick` in place. A `high_gain` of 1 changes nothing.
    pub fn process(&mut self, tick: &mut Tick, high_gain: f32) {
        // Two samples a step: each waits on the pair before it, which halves the chain of waits.
        let (pole, feed) = (self.pole, 1.0 - self.pole);
        let mut lows = self.lows;
        for pair in tick.chunks_exact_mut(2) {
            let first = pole * lows + feed * pair[0];
            lows = pole * pole * lows + feed * (pole * pair[0] + pair[1]);
            pair[0] = first + high_gain * (pair[0] - first);
            pair[1] = lows + high_gain * (pair[1] - lows);
        }
        self.lows = flush_tiny(lows);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::TICK;
    use crate::test_signals::{RATE, sine, sine_and_rest};

    fn gain_at(hz: f64) -> f64 {
        let (mut shelf, mut signal) = (Shelf::new(500.0, RATE), sine(hz, 48_000));
        signal
            .as_chunks_mut::<TICK>()
            .0
            .iter_mut()
            .for_each(|tick| shelf.process(tick, 0.5));
        sine_and_rest(&signal, hz).0
    }

    #[test]
    fn the_shelf_scales_only_the_highs() {
        assert!((gain_at(30.0) - 1.0).abs() < 0.01);
        assert!((gain_at(12_000.0) - 0.5).abs() < 0.03);
    }
}
