//! A delay of at least one tick, so that a feedback loop through it can run a tick at a time.

use crate::block::{TICK, Tick, flush_tiny};

pub(crate) struct Delay {
    samples: Box<[f32]>,
    oldest: usize,
}

impl Delay {
    pub(crate) fn new(frames: usize) -> Self {
        Self {
            samples: vec![0.0; frames.max(TICK)].into(),
            oldest: 0,
        }
    }

    pub(crate) fn frames(&self) -> usize {
        self.samples.len()
    }

    /// The tick that is due.
    #[inline(always)]
    pub(crate) fn read(&self) -> Tick {
        let mut tick = [0.0; TICK];
        let before_wrap = self.before_wrap();
        tick[..before_wrap].copy_from_slice(&self.samples[self.oldest..][..before_wrap]);
        tick[before_wrap..].copy_from_slice(&self.samples[..TICK - before_wrap]);
        tick
    }

    /// Puts `tick` in the place of the one that was due.
    #[inline(always)]
    pub(crate) fn write(&mut self, mut tick: Tick) {
        tick.iter_mut()
            .for_each(|sample| *sample = flush_tiny(*sample));
        let before_wrap = self.before_wrap();
        self.samples[self.oldest..][..before_wrap].copy_from_slice(&tick[..before_wrap]);
        self.samples[..TICK - before_wrap].copy_from_slice(&tick[before_wrap..]);
        self.oldest = (self.oldest + TICK) % self.samples.len();
    }

    #[inline(always)]
    fn before_wrap(&self) -> usize {
        TICK.min(self.samples.len() - self.oldest)
    }
}
