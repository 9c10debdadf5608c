//! The last stage of every mix: the hall, then the limiter. It delays the sound by one tick.

use tonebrush_dsp::{Limiter, Quad, Reverb, Stereo};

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
    /// For the front pair and the rear pair.
    limiters: [Limiter; 2],
}

impl Master {
    pub(crate) fn new(rate: SampleRate, has_reverb: bool) -> Self {
        Self {
            reverb: has_reverb.then(|| Reverb::new(rate.hz())),
            limiters: [(); 2].map(|()| Limiter::new(rate.hz())),
        }
    }

    /// Limits the sound to this share of the usual ceiling.
    pub(crate) fn scale_ceiling(&mut self, share: f32) {
        for limiter in &mut self.limiters {
            limiter.set_ceiling(share * Limiter::CEILING);
        }
    }

    /// `send`, from 0 to 1, is how much of the notes enters the hall.
    pub(crate) fn process(&mut self, buses: Buses, send: f32) -> Stereo {
        let mut mix = self.mix(buses, send);
        self.limiters[0].process(&mut mix);
        mix
    }

    /// The same, with the notes at the front of a `room` that has had its own hall.
    pub(crate) fn process_in(&mut self, room: &Quad, buses: Buses, send: f32) -> Quad {
        let [mut front, rear] = room.pairs();
        front.add(&self.mix(buses, send));
        limit(&mut self.limiters, [front, rear])
    }

    fn mix(&mut self, Buses { mut notes, backing }: Buses, send: f32) -> Stereo {
        if let Some(reverb) = &mut self.reverb {
            reverb.process(&mut notes, send);
        }
        notes.add(&backing);
        notes
    }
}

pub(crate) fn limit(limiters: &mut [Limiter; 2], mut pairs: [Stereo; 2]) -> Quad {
    limiters
        .iter_mut()
        .zip(&mut pairs)
        .for_each(|(limiter, pair)| limiter.process(pair));
    Quad::of(pairs)
}
