//! The tone of a bell: one sine modulates another, and both the level and the depth die away.

use tonebrush_dsp::{FmPair, TICK, Tick, apply_ramp};
use tonebrush_score::{Hertz, Note, Seconds};

use super::{Tone, nyquist_fade};
use crate::fm::Bell;
use crate::gesture::Gesture;
use crate::sound::Length;
use crate::time::SampleRate;

/// A bell has ended once it has fallen by 80 dB.
const SILENT: f64 = 1e-4;

pub(crate) struct FmTone {
    pair: FmPair,
    index: f64,
    rate: f64,
    /// What is left of the level and the depth, and the factor on that for each tick.
    left: f64,
    fall: f64,
}

impl FmTone {
    /// The tone of `gesture` from `elapsed` on.
    pub(crate) fn new(bell: Bell, gesture: &Gesture, rate: SampleRate, elapsed: Seconds) -> Self {
        let decay = match gesture.sound.length {
            Length::Fit(length) => bell.decay.0 * length.0 / bell.length.0,
            _ => bell.decay.0,
        };
        Self {
            pair: FmPair::new(bell.ratio, gesture.cycles_at(elapsed)),
            // A bell that is struck more softly than usual is duller, and no softer for that.
            index: bell.index
                * (gesture.sound.loudness / Note::USUAL_LOUDNESS)
                    .min(1.0)
                    .sqrt(),
            rate: rate.hz(),
            left: (-elapsed.0 / decay).exp(),
            fall: (-(TICK as f64) / rate.hz() / decay).exp(),
        }
    }
}

impl Tone for FmTone {
    fn play(&mut self, from: Hertz, to: Hertz, out: &mut Tick) -> bool {
        let steps = [from.0 / self.rate, to.0 / self.rate];
        let left = [self.left, self.left * self.fall];
        // A high bell is modulated less, so that its sidebands do not fold back.
        let indices =
            [0, 1].map(|end| (self.index * left[end]).min(self.pair.cleanest_index(steps[end])));
        self.pair.play(steps, indices, out);

        let [level, last_level] = [0, 1].map(|end| (left[end] * nyquist_fade(steps[end])) as f32);
        apply_ramp(out, level, last_level);
        self.left = left[1];
        self.left > SILENT
    }
}
