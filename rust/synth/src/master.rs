//! The last stage of every mix: the hall, then the limiter. It delays the sound by one tick.

use tonebrush_dsp::{Limiter, Reverb, Stereo};

use crate::time::SampleRate;

/// A tick on its way to the master. A recording brings its own room, so it passes the hall by.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Buses {
    pub notes: Stereo,
    pub backing: Stereo,
}

impl Buses {
    pub(crate) const SILENCE: Self = Self {
        notes: Stereo::SILENCE,
        backing: Stereo::SILENCE,
    };
}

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

    /// `send`, from 0 to 1, is how much of the notes enters the hall.
    pub(crate) fn process(&mut self, Buses { mut notes, backing }: Buses, send: f32) -> Stereo {
        if let Some(reverb) = &mut self.reverb {
            reverb.process(&mut notes, send);
        }
        notes.add(&backing);
        self.limiter.process(&mut notes);
        notes
    }
}
