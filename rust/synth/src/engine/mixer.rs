//! All that the audio callback does.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};

use tonebrush_dsp::{Quad, Speakers, TICK, decibels_to_gain};

use super::clock::History;
use super::live::LiveVoices;
use super::ring::RingReader;
use crate::master::Master;
use crate::soundscape::{Soundscape, SoundscapeParameters};
use crate::time::SampleRate;

/// What the engine sets of the master, and every stream's callback reads.
pub(super) struct MasterControls {
    has_reverb: AtomicBool,
    /// The bits of a share of the usual ceiling.
    ceiling: AtomicU32,
}

impl Default for MasterControls {
    fn default() -> Self {
        Self {
            has_reverb: true.into(),
            ceiling: 1_f32.to_bits().into(),
        }
    }
}

impl MasterControls {
    pub(super) fn set_reverb(&self, is_on: bool) {
        self.has_reverb.store(is_on, Ordering::Relaxed);
    }

    pub(super) fn lower_ceiling(&self, decibels: f32) {
        let share = decibels_to_gain(-decibels).min(1.0);
        self.ceiling.store(share.to_bits(), Ordering::Relaxed);
    }
}

/// The part of the engine that runs in one stream's callback. Drop it on another thread.
pub struct Mixer {
    ring: RingReader,
    history: Arc<History>,
    live: LiveVoices,
    soundscape: Soundscape,
    parameters: triple_buffer::Output<SoundscapeParameters>,
    speakers: Speakers,
    master: Master,
    controls: Arc<MasterControls>,
    /// The latest tick, of which a callback may have wanted only a part.
    tick: [f32; 4 * TICK],
    taken: usize,
}

impl Mixer {
    pub(super) fn new(
        rate: SampleRate,
        speakers: Speakers,
        ring: RingReader,
        history: Arc<History>,
        live: LiveVoices,
        mut parameters: triple_buffer::Output<SoundscapeParameters>,
        controls: Arc<MasterControls>,
    ) -> Self {
        Self {
            ring,
            history,
            live,
            soundscape: Soundscape::new(rate, speakers, parameters.read()),
            parameters,
            speakers,
            master: Master::new(rate, true),
            controls,
            tick: [0.0; 4 * TICK],
            taken: speakers as usize * TICK,
        }
    }

    /// Writes any number of frames, with a sample for each speaker. Never allocates, frees or waits.
    pub fn fill(&mut self, mut out: &mut [f32]) {
        let length = self.speakers as usize * TICK;
        while !out.is_empty() {
            if self.taken == length {
                self.mix_a_tick(out.len().div_ceil(length));
            }
            let ready = &self.tick[self.taken..length];
            let (now, later) = out.split_at_mut(ready.len().min(out.len()));
            now.copy_from_slice(&ready[..now.len()]);
            self.taken += now.len();
            out = later;
        }
    }

    /// The callback is `due` so many ticks, counting this one.
    fn mix_a_tick(&mut self, due: usize) {
        let mut mix = self.ring.next();
        self.history.push(self.ring.position());
        mix.notes.add(self.live.next(due));
        let send = self.controls.has_reverb.load(Ordering::Relaxed).into();
        let ceiling = self.controls.ceiling.load(Ordering::Relaxed);
        self.master.scale_ceiling(f32::from_bits(ceiling));
        let room = self
            .soundscape
            .play(self.parameters.read())
            .unwrap_or(Quad::SILENCE);
        self.master
            .process_in(&room, mix, send)
            .interleave(self.speakers, &mut self.tick);
        self.taken = 0;
    }
}
