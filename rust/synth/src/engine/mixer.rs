//! All that the audio callback does.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use tonebrush_dsp::TICK;

use super::feed::Feed;
use super::live::LiveVoices;
use crate::master::Master;
use crate::time::SampleRate;

/// The engine's presence in one stream's callback. Drop it on another thread.
pub struct Mixer {
    feed: Feed,
    live: LiveVoices,
    master: Master,
    has_reverb: Arc<AtomicBool>,
    /// The latest tick, of which a callback may have wanted only a part.
    tick: [f32; 2 * TICK],
    taken: usize,
}

impl Mixer {
    pub(super) fn new(
        rate: SampleRate,
        feed: Feed,
        live: LiveVoices,
        has_reverb: Arc<AtomicBool>,
    ) -> Self {
        Self {
            feed,
            live,
            master: Master::new(rate, true),
            has_reverb,
            tick: [0.0; 2 * TICK],
            taken: 2 * TICK,
        }
    }

    /// Writes any number of frames, left and right interleaved. Never allocates, frees or waits.
    pub fn fill(&mut self, mut out: &mut [f32]) {
        while !out.is_empty() {
            if self.taken == self.tick.len() {
                self.mix_a_tick();
            }
            let ready = &self.tick[self.taken..];
            let (now, later) = out.split_at_mut(ready.len().min(out.len()));
            now.copy_from_slice(&ready[..now.len()]);
            self.taken += now.len();
            out = later;
        }
    }

    fn mix_a_tick(&mut self) {
        let mut mix = self.feed.next();
        self.live.add_to(&mut mix.notes);
        let send = self.has_reverb.load(Ordering::Relaxed).into();
        (self.tick, self.taken) = (self.master.process(mix, send).interleaved(), 0);
    }
}
