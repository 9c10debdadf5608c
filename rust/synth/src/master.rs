//! The last stage of every mix: the hall, then the limiter. It delays the sound by one tick.

use tonebrush_dsp::{Limiter, Quad, Reverb, Stereo};

use crate::time::SampleRate;

/// A tick on its way to the master. Both buses are heard, and the first also enters the hall.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Buses {
    pub notes: Stereo,
    /// The backing, which brings its own room, and whatever a part's reverb leaves out of the other bus.
    pub direct: Stereo,
}

impl Buses {
    pub(crate) const SILENCE: Self = Self {
        notes: Stereo::SILENCE,
        direct: Stereo::SILENCE,
    };

    /// Ramps the gain of both; see [`tonebrush_dsp::apply_ramp`].
    pub(crate) fn apply_ramp(&mut self, from: f32, to: f32) {
        self.notes.apply_ramp(from, to);
        self.direct.apply_ramp(from, to);
    }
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

    fn mix(&mut self, Buses { mut notes, direct }: Buses, send: f32) -> Stereo {
        if let Some(reverb) = &mut self.reverb {
            reverb.process(&mut notes, send);
        }
        notes.add(&direct);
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
