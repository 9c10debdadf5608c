//! The levels of the last few seconds.

use std::collections::VecDeque;

/// Longer than anything that is asked of it.
const KEPT: f64 = 4.0;
/// Bounds the memory and the work if a source's clock stands still.
const MOST_LEVELS: usize = 2_000;

/// Each level has its time, and the newest is last.
#[derive(Clone, Default)]
pub(super) struct History(VecDeque<(f64, f64)>);

impl History {
    pub(super) fn push(&mut self, time: f64, level: f64) {
        self.0.push_back((time, level));
        while self.0.len() > MOST_LEVELS || self.0[0].0 < time - KEPT {
            self.0.pop_front();
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The stretch of `seconds` that ended so long `ago`. It has at least one level, however slow the source.
    pub(super) fn stretch(&self, seconds: f64, ago: f64) -> Stretch {
        let end = self.0.back().map_or(0.0, |newest| newest.0) - ago;
        let last = self.0.partition_point(|it| it.0 <= end).max(1);
        let first = self.0.partition_point(|it| it.0 <= end - seconds);
        let levels = self.0.range(first.min(last - 1)..last).map(|it| it.1);
        Stretch {
            mean: levels.clone().sum::<f64>() / levels.len() as f64,
            lowest: levels.clone().fold(f64::MAX, f64::min),
            highest: levels.fold(0.0, f64::max),
        }
    }

    /// The mean of the last `seconds`.
    pub(super) fn mean(&self, seconds: f64) -> f64 {
        self.stretch(seconds, 0.0).mean
    }
}

#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub mean: f64,
    pub lowest: f64,
    pub highest: f64,
}

impl Stretch {
    pub(super) fn spread(self) -> f64 {
        self.highest - self.lowest
    }
}
