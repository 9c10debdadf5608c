//! The pad: four FM pairs at 7:1, whose carriers are a little out of tune with each other.

use tonebrush_dsp::{FmPair, TICK, Tick, add_scaled, apply_ramp};
use tonebrush_score::{Hertz, Seconds};

use super::{Tone, nyquist_fade};
use crate::time::SampleRate;

const RATIO: f64 = 7.0;
const INDEX: f64 = 0.45;
/// For each pair, its factor on the pitch, which is a few cents, and its phase. They start apart, so as not to start with a swell.
const PAIRS: [(f64, f64); 4] = [
    (0.9965, 0.0),
    (0.9991, 0.18),
    (1.0013, 0.07),
    (1.0033, 0.33),
];
/// It has come two thirds of the way to its level in this time.
const SWELL: Seconds = Seconds(0.08);

pub(crate) struct PadTone {
    pairs: [FmPair; 4],
    rate: f64,
    /// How far it is from its level, and the factor on that for each tick.
    missing: f32,
    fall: f32,
}

impl PadTone {
    /// The tone from `elapsed` on, by when it has gone through so many `cycles`.
    pub(crate) fn new(rate: SampleRate, elapsed: Seconds, cycles: f64) -> Self {
        Self {
            pairs: PAIRS.map(|(factor, phase)| FmPair::new(RATIO, phase + factor * cycles)),
            rate: rate.hz(),
            missing: (-elapsed.0 / SWELL.0).exp() as f32,
            fall: (-(TICK as f64) / rate.hz() / SWELL.0).exp() as f32,
        }
    }
}

impl Tone for PadTone {
    fn play(&mut self, from: Hertz, to: Hertz, out: &mut Tick) -> bool {
        let (steps, mut tick) = ([from.0 / self.rate, to.0 / self.rate], [0.0; TICK]);
        let index = INDEX.min(self.pairs[0].cleanest_index(steps[1]));
        out.fill(0.0);
        for (pair, (factor, _)) in self.pairs.iter_mut().zip(PAIRS) {
            pair.play(steps.map(|step| step * factor), [index; 2], &mut tick);
            add_scaled(out, &tick, 0.5);
        }
        let missing = [
            self.missing,
            if self.missing > 1e-6 {
                self.missing * self.fall
            } else {
                0.0
            },
        ];
        let [level, last_level] =
            [0, 1].map(|end| (1.0 - missing[end]) * nyquist_fade(steps[end]) as f32);
        apply_ramp(out, level, last_level);
        self.missing = missing[1];
        true
    }
}
