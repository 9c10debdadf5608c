//! The ring that carries rendered ticks to the callback, and the callback's end of it.
//!
//! Each start, stop or jump begins a new *run*. Ticks of an earlier run are faded out and dropped,
//! so no thread ever has to empty the ring for another. A ring about to run dry fades out too.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use rtrb::{Consumer, Producer, RingBuffer};
use tonebrush_dsp::TICK;
use tonebrush_score::{Beats, Seconds};

use crate::master::Buses;
use crate::time::SampleRate;

/// How far playback renders ahead: longer than a callback or a hiccup, shorter than a beat.
const AHEAD: Seconds = Seconds(0.16);
const FADE_TICKS: usize = 8;

pub(super) struct RenderedTick {
    pub run: u64,
    pub beat: Beats,
    /// Whether the piece has ended before it.
    pub is_past_the_end: bool,
    pub sound: Buses,
}

/// What the engine wants to be heard, and what has been.
#[derive(Default)]
pub(super) struct Progress {
    run: AtomicU64,
    heard_run: AtomicU64,
    heard_beat: AtomicU64,
    finished_run: AtomicU64,
}

impl Progress {
    /// Runs count from 1.
    pub(super) fn begin_run(&self) -> u64 {
        self.run.fetch_add(1, Ordering::Relaxed) + 1
    }

    /// The last beat heard of the present run.
    pub(super) fn heard(&self) -> Option<Beats> {
        self.is_present(self.heard_run.load(Ordering::Acquire))
            .then(|| Beats(f64::from_bits(self.heard_beat.load(Ordering::Relaxed))))
    }

    pub(super) fn is_finished(&self) -> bool {
        self.is_present(self.finished_run.load(Ordering::Relaxed))
    }

    fn is_present(&self, run: u64) -> bool {
        run == self.run.load(Ordering::Relaxed)
    }

    fn report(&self, tick: &RenderedTick) {
        self.heard_beat
            .store(tick.beat.0.to_bits(), Ordering::Relaxed);
        self.heard_run.store(tick.run, Ordering::Release);
        if tick.is_past_the_end {
            self.finished_run.store(tick.run, Ordering::Relaxed);
        }
    }
}

pub(super) fn channel(
    rate: SampleRate,
    progress: Arc<Progress>,
) -> (Producer<RenderedTick>, RingReader) {
    let capacity = (rate.frames_in(AHEAD).0 as usize / TICK).max(8 * FADE_TICKS);
    let (producer, ticks) = RingBuffer::new(capacity);
    (
        producer,
        RingReader {
            ticks,
            progress,
            run: 0,
            level: 0,
        },
    )
}

pub(super) struct RingReader {
    ticks: Consumer<RenderedTick>,
    progress: Arc<Progress>,
    /// Of the last tick played.
    run: u64,
    /// From 0 (silent) to `FADE_TICKS`. The ring always holds at least this many ticks of `run`.
    level: usize,
}

impl RingReader {
    pub(super) fn next(&mut self) -> Buses {
        if self.level == 0 && !self.can_begin() {
            return Buses::SILENCE;
        }
        let Ok(mut tick) = self.ticks.pop() else {
            return Buses::SILENCE;
        };

        // A run's voices start softly by themselves, and fading in would blunt its first attack.
        if tick.run != self.run {
            (self.run, self.level) = (tick.run, FADE_TICKS);
        }
        let is_present = self.progress.is_present(tick.run);
        if is_present {
            self.progress.report(&tick);
        }

        let goes_on = is_present && self.ticks.slots() >= FADE_TICKS;
        let level = if goes_on {
            (self.level + 1).min(FADE_TICKS)
        } else {
            self.level.saturating_sub(1)
        };
        let [from, to] = [self.level, level].map(|level| level as f32 / FADE_TICKS as f32);
        tick.sound.notes.apply_ramp(from, to);
        tick.sound.backing.apply_ramp(from, to);
        self.level = level;
        tick.sound
    }

    /// Drops the ticks of earlier runs, and says whether enough are left to play.
    fn can_begin(&mut self) -> bool {
        while self
            .ticks
            .peek()
            .is_ok_and(|tick| !self.progress.is_present(tick.run))
        {
            self.ticks.pop().ok();
        }
        self.ticks.slots() > 2 * FADE_TICKS
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A ring whose ticks hold the number of their run as a steady level.
    struct Bench {
        progress: Arc<Progress>,
        producer: Producer<RenderedTick>,
        ring: RingReader,
        heard: Vec<f32>,
    }

    impl Bench {
        fn new() -> Self {
            let progress = Arc::<Progress>::default();
            let (producer, ring) = channel(SampleRate::USUAL, progress.clone());
            Self {
                progress,
                producer,
                ring,
                heard: Vec::new(),
            }
        }

        fn render(&mut self, run: u64, ticks: usize) {
            for tick in 0..ticks {
                let mut sound = Buses::SILENCE;
                sound.notes.left = [run as f32; TICK];
                assert!(
                    self.producer
                        .push(RenderedTick {
                            run,
                            beat: Beats(tick as f64),
                            is_past_the_end: false,
                            sound
                        })
                        .is_ok()
                );
            }
        }

        fn listen(&mut self, ticks: usize) -> f32 {
            self.heard
                .extend((0..ticks).flat_map(|_| self.ring.next().notes.left));
            self.heard[self.heard.len() - 1]
        }

        fn largest_jump(&self) -> f32 {
            self.heard
                .windows(2)
                .map(|pair| (pair[1] - pair[0]).abs())
                .fold(0.0, f32::max)
        }
    }

    #[test]
    fn a_jump_fades_the_old_run_and_skips_the_rest_of_it() {
        let mut bench = Bench::new();
        bench.render(bench.progress.begin_run(), 60);
        assert_eq!(bench.listen(5), 1.0);
        assert_eq!(bench.progress.heard(), Some(Beats(4.0)));

        bench.render(bench.progress.begin_run(), 60);
        assert!(bench.listen(FADE_TICKS) < 0.01 && bench.largest_jump() < 0.01);
        assert_eq!(bench.progress.heard(), None);
        assert_eq!(bench.listen(1), 2.0);
    }

    #[test]
    fn running_dry_fades_out_and_in_again() {
        let mut bench = Bench::new();
        let run = bench.progress.begin_run();
        bench.render(run, 30);
        assert_eq!(bench.listen(40), 0.0);
        bench.render(run, 30);
        assert_eq!(bench.listen(12), 1.0);
        assert!(bench.largest_jump() < 0.01);
    }
}
