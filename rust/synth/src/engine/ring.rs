//! The ring that carries rendered ticks to the callback, and the callback's end of it.
//!
//! Each start, stop or jump begins a new *run*. Ticks of an earlier run are faded out and dropped,
//! so no thread ever has to empty the ring for another. A ring about to run dry fades out too.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use rtrb::{Consumer, Producer, RingBuffer};
use tonebrush_dsp::TICK;
use tonebrush_score::Seconds;

use super::clock::Position;
use crate::master::Buses;
use crate::time::SampleRate;

/// How far playback renders ahead: longer than a callback or a hiccup, shorter than a beat.
const AHEAD: Seconds = Seconds(0.16);
const FADE_TICKS: usize = 8;

pub(super) struct RenderedTick {
    pub position: Position,
    pub sound: Buses,
}

/// The run that the engine wants to be heard.
#[derive(Default)]
pub(super) struct Runs {
    number: AtomicU64,
    /// The tick of the stream before which it must not begin.
    first_tick: AtomicU64,
}

impl Runs {
    /// Returns the new run's number. They count from 1.
    pub(super) fn begin(&self, first_tick: u64) -> u64 {
        self.first_tick.store(first_tick, Ordering::Relaxed);
        self.number.fetch_add(1, Ordering::Relaxed) + 1
    }

    pub(super) fn is_present(&self, run: u64) -> bool {
        run == self.number.load(Ordering::Relaxed)
    }
}

pub(super) fn channel(rate: SampleRate, runs: Arc<Runs>) -> (Producer<RenderedTick>, RingReader) {
    let capacity = (rate.frames_in(AHEAD).0 as usize / TICK).max(8 * FADE_TICKS);
    let (producer, ticks) = RingBuffer::new(capacity);
    (
        producer,
        RingReader {
            ticks,
            runs,
            position: Position::default(),
            level: 0,
            next_tick: 0,
        },
    )
}

pub(super) struct RingReader {
    ticks: Consumer<RenderedTick>,
    runs: Arc<Runs>,
    position: Position,
    /// From 0 (silent) to `FADE_TICKS`. The ring always holds at least this many ticks of its run.
    level: usize,
    /// How many ticks of the stream have been asked for.
    next_tick: u64,
}

impl RingReader {
    /// Of the last tick played.
    pub(super) fn position(&self) -> Position {
        self.position
    }

    pub(super) fn next(&mut self) -> Buses {
        self.next_tick += 1;
        if self.level == 0 && !self.can_begin() {
            return Buses::SILENCE;
        }
        let Ok(mut tick) = self.ticks.pop() else {
            return Buses::SILENCE;
        };

        // A run's voices start softly by themselves, and fading in would blunt its first attack.
        if tick.position.run != self.position.run {
            self.level = FADE_TICKS;
        }
        self.position = tick.position;

        let goes_on = self.runs.is_present(tick.position.run) && self.ticks.slots() >= FADE_TICKS;
        let level = if goes_on {
            (self.level + 1).min(FADE_TICKS)
        } else {
            self.level.saturating_sub(1)
        };
        let [from, to] = [self.level, level].map(|level| level as f32 / FADE_TICKS as f32);
        tick.sound.apply_ramp(from, to);
        self.level = level;
        tick.sound
    }

    /// Drops the ticks of earlier runs, and says whether the present one is due and has enough to play.
    fn can_begin(&mut self) -> bool {
        while self
            .ticks
            .peek()
            .is_ok_and(|tick| !self.runs.is_present(tick.position.run))
        {
            self.ticks.pop().ok();
        }
        self.ticks.slots() > 2 * FADE_TICKS
            && self.next_tick > self.runs.first_tick.load(Ordering::Relaxed)
    }
}

#[cfg(test)]
mod tests {
    use tonebrush_score::Beats;

    use super::*;

    /// A ring whose ticks hold the number of their run as a steady level.
    struct Bench {
        runs: Arc<Runs>,
        producer: Producer<RenderedTick>,
        ring: RingReader,
        heard: Vec<f32>,
    }

    impl Bench {
        fn new() -> Self {
            let runs = Arc::<Runs>::default();
            let (producer, ring) = channel(SampleRate::USUAL, runs.clone());
            Self {
                runs,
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
                            position: Position {
                                run,
                                beat: Beats(tick as f64),
                                is_past_the_end: false
                            },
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
        bench.render(bench.runs.begin(0), 60);
        assert_eq!(bench.listen(5), 1.0);
        assert_eq!(bench.ring.position().beat, Beats(4.0));

        bench.render(bench.runs.begin(0), 60);
        assert!(bench.listen(FADE_TICKS) < 0.01 && bench.largest_jump() < 0.01);
        assert_eq!(bench.ring.position().run, 1);
        assert_eq!(bench.listen(1), 2.0);
    }

    #[test]
    fn a_run_waits_for_its_first_tick() {
        let mut bench = Bench::new();
        bench.render(bench.runs.begin(7), 60);
        assert_eq!([bench.listen(7), bench.listen(1)], [0.0, 1.0]);
    }

    #[test]
    fn running_dry_fades_out_and_in_again() {
        let mut bench = Bench::new();
        let run = bench.runs.begin(0);
        bench.render(run, 30);
        assert_eq!(bench.listen(40), 0.0);
        bench.render(run, 30);
        assert_eq!(bench.listen(12), 1.0);
        assert!(bench.largest_jump() < 0.01);
    }
}
