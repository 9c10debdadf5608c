//! Keeps the levels of the blocks that playback has rendered until they are heard.

use std::collections::VecDeque;
use std::sync::{Mutex, MutexGuard, PoisonError};

use tonebrush_score::Beats;

use super::clock::Position;
use crate::levels::Levels;

/// Over two seconds at 48 kHz, which is longer than any speaker lags.
const KEPT_BLOCKS: usize = 96;

struct Block {
    run: u64,
    /// Of its first tick and its last. Where a loop turns, the last is the earlier.
    beats: [Beats; 2],
    levels: Levels,
}

/// The audio callback has no part in it.
#[derive(Default)]
pub(super) struct Meters(Mutex<VecDeque<Block>>);

impl Meters {
    pub(super) fn push(&self, run: u64, beats: [Beats; 2], levels: Levels) {
        let mut blocks = self.lock();
        blocks.truncate(KEPT_BLOCKS - 1);
        blocks.push_front(Block { run, beats, levels });
    }

    /// The levels of the latest block that `heard` lies in.
    pub(super) fn at(&self, heard: Position) -> Option<Levels> {
        let holds_it = |block: &&Block| {
            let [first, last] = block.beats;
            let (is_after, is_before) = (heard.beat >= first, heard.beat <= last);
            let is_within = if first <= last {
                is_after && is_before
            } else {
                is_after || is_before
            };
            block.run == heard.run && is_within
        };
        Some(self.lock().iter().find(holds_it)?.levels.clone())
    }

    fn lock(&self) -> MutexGuard<'_, VecDeque<Block>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
