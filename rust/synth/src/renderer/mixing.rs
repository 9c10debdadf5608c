//! Plays a renderer's voices for one block, and adds them up.
//!
//! Each voice fills a buffer of its own. Then each thread takes a slice of the block's time, and adds the
//! buffers there in the order in which the notes left the scheduler. So the result is the same, sample for sample, on any number of threads.

use rayon::prelude::*;

use super::Renderer;
use super::playing::Buffer;
use crate::levels::{self, Levels};
use crate::master::Buses;

/// One thread renders about so many ticks of voices before it adds them, which fit its second cache.
/// Several take many more voices at a time, or they would spend their time waiting for each other.
const BATCH_TICKS: usize = 1_536;
const LARGEST_BATCH: usize = 64;
/// So many ticks of a block are added up by one thread. They fit its first cache.
const SLICE_TICKS: usize = 32;

impl Renderer {
    /// Writes `block`: the backing, and then every voice. Those that have ended are dropped.
    pub(super) fn mix(&mut self, block: &mut [Buses]) {
        block.fill(Buses::SILENCE);
        for (place, voice) in &mut self.track_voices {
            let backing = self.piece.backings().nth(*place);
            voice.add_to(block, backing.map(|it| self.piece.heard_of(it)));
        }
        self.track_voices.retain(|(_, voice)| !voice.is_over());

        let mut levels = self.voice_limit.is_some().then(|| Levels {
            parts: vec![0.0; self.parts.len()],
            backing: levels::peak_of(block),
            master: 0.0,
        });
        self.add_voices(block, levels.as_mut());
        if let Some(levels) = levels {
            let master = levels::peak_of(block);
            self.levels = Levels { master, ..levels };
        }
    }

    /// The levels of the latest block. They are measured only in a renderer that has a limit on its voices.
    pub(crate) fn take_levels(&mut self) -> Levels {
        std::mem::take(&mut self.levels)
    }

    fn add_voices(&mut self, block: &mut [Buses], mut levels: Option<&mut Levels>) {
        let ticks = block.len();
        let batch = match rayon::current_num_threads() {
            1 => BATCH_TICKS.div_ceil(ticks).min(LARGEST_BATCH),
            _ => LARGEST_BATCH,
        };
        self.buffers.resize_with(batch, Buffer::default);
        for batch in self.playing.chunks_mut(batch) {
            let jobs = batch.par_iter_mut().zip(&mut self.buffers).with_max_len(1);
            jobs.for_each(|(playing, buffer)| playing.render(ticks, buffer));

            let slices = block.par_chunks_mut(SLICE_TICKS).enumerate();
            slices.for_each(|(number, slice)| {
                for (playing, buffer) in batch.iter().zip(&self.buffers) {
                    playing.add_to(slice, number * SLICE_TICKS, buffer);
                }
            });
            for (playing, buffer) in batch.iter_mut().zip(&self.buffers) {
                playing.finish_block(ticks);
                if let Some(levels) = &mut levels {
                    levels.add_note(playing.part, playing.gauge(buffer));
                }
            }
        }
        self.playing.retain(|playing| !playing.is_spent);
    }
}
