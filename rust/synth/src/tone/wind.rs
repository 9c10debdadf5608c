//! Wind: pink noise through twelve resonators, each a fixed ratio above the last.

use tonebrush_dsp::{Noise, RESONATORS, Resonators, Tick};
use tonebrush_score::Hertz;

use super::{Tone, nyquist_fade};
use crate::gesture::Gesture;
use crate::time::SampleRate;

/// A resonator's width as a share of the way to the next, which leaves a clear valley between them.
const WIDTH: f64 = 0.2;
/// The brush's resonators, and how fast their levels fall. The lowest stands out, so that a tune can be heard.
const BRUSH_RATIO: f64 = 1.26;
const BRUSH_FALL: f32 = 0.3;

pub(crate) struct Wind {
    noise: Noise,
    bank: Resonators,
    tuned: (f64, f64),
    fades: [f32; RESONATORS],
}

impl Wind {
    pub(crate) fn new(seed: u32) -> Self {
        Self {
            noise: Noise::new(seed),
            bank: Resonators::default(),
            tuned: (0.0, 0.0),
            fades: [0.0; _],
        }
    }

    /// The cycles a sample of each resonator, given those of the lowest.
    pub(crate) fn steps(lowest: f64, ratio: f64) -> [f64; RESONATORS] {
        std::array::from_fn(|place| lowest * ratio.powi(place as i32))
    }

    /// The next tick, in four parts that do not correlate.
    pub(crate) fn play(&mut self, lowest: f64, ratio: f64, levels: [f32; RESONATORS]) -> [Tick; 4] {
        if std::mem::replace(&mut self.tuned, (lowest, ratio)) != (lowest, ratio) {
            let steps = Self::steps(lowest, ratio);
            self.bank.tune(
                steps.map(|step| step as f32),
                (WIDTH * (ratio - 1.0)) as f32,
            );
            self.fades = steps.map(|step| nyquist_fade(step) as f32);
        }
        self.bank.play(
            &self.noise.pink(),
            std::array::from_fn(|place| levels[place] * self.fades[place]),
        )
    }

    /// The same as one.
    pub(crate) fn play_whole(
        &mut self,
        lowest: f64,
        ratio: f64,
        levels: [f32; RESONATORS],
    ) -> Tick {
        let parts = self.play(lowest, ratio, levels);
        std::array::from_fn(|i| (parts[0][i] + parts[1][i]) + (parts[2][i] + parts[3][i]))
    }
}

/// The brush. Its pitch is that of the lowest resonator.
pub(crate) struct WindTone {
    wind: Wind,
    rate: f64,
}

impl WindTone {
    pub(crate) fn new(gesture: &Gesture, rate: SampleRate) -> Self {
        Self {
            wind: Wind::new((gesture.sound.pitch.0 * 100.0) as u32),
            rate: rate.hz(),
        }
    }
}

impl Tone for WindTone {
    fn play(&mut self, _: Hertz, to: Hertz, out: &mut Tick) -> bool {
        let levels = std::array::from_fn(|place| {
            if place == 0 {
                1.0
            } else {
                BRUSH_FALL / (place as f32).sqrt()
            }
        });
        *out = self.wind.play_whole(to.0 / self.rate, BRUSH_RATIO, levels);
        true
    }
}
