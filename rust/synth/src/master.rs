//! The last stage of every mix: the hall, then the limiter. It delays the sound by one tick.

use tonebrush_dsp::{Limiter, Reverb, Stereo};

use crate::time::SampleRate;

pub(crate) struct Master {
    reverb: Option<Reverb>,
    limiter: Limiter,
}

impl Master {
    pub(crate) fn new(rate: SampleRate, has_reverb: bool) -> Self {
        Self {
            reverb: has_reverb.then(|| Reverb::new(rate.hz())),
            limiter: Limiter::new(rate.hz()),
        }
    }

    /// `send`, from 0 to 1, is how much of `sound` enters the hall.
    pub(crate) fn process(&mut self, sound: &mut Stereo, send: f32) {
        if let Some(reverb) = &mut self.reverb {
            reverb.process(sound, send);
        }
        self.limiter.process(sound);
    }
}
