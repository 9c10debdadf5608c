//! Decides how many voices playback can afford, from how long its blocks take. It reads no clock itself.

use crate::renderer::MAX_VOICES;

/// A *load* is the time that a block took, as a share of the time that it lasts.
const TOO_BUSY: f64 = 0.85;
/// The load that shedding aims at, which leaves time to fill the ring again.
const AIM: f64 = 0.7;
const IDLE: f64 = 0.6;
/// A ring that is fuller than this rides out a busy moment by itself.
const SAFE_FILL: f64 = 0.6;
/// With fewer there would be no music left. If even these are too many, playback fades out and in.
const FEWEST_VOICES: usize = 8;

pub(super) struct VoiceBudget {
    limit: usize,
    /// In the last block that had voices.
    load_per_voice: f64,
}

impl Default for VoiceBudget {
    fn default() -> Self {
        Self {
            limit: MAX_VOICES,
            load_per_voice: 0.0,
        }
    }
}

impl VoiceBudget {
    /// Takes in a block of so many `voices`, after which the ring is `fill` full. Returns how many the next may have.
    pub(super) fn after_block(&mut self, load: f64, voices: usize, fill: f64) -> usize {
        // One slow block is a thread that was held up, unless its voices account for it.
        let expected = self.load_per_voice * voices as f64;
        if voices > 0 {
            self.load_per_voice = load / voices as f64;
        }
        let load = load.min(expected);

        if load > TOO_BUSY && fill < SAFE_FILL {
            let affordable = (voices as f64 * AIM / load) as usize;
            self.limit = affordable.clamp(FEWEST_VOICES, self.limit);
        } else if load < IDLE {
            self.limit = (self.limit + self.limit.div_ceil(10)).min(MAX_VOICES);
        }
        self.limit
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A processor, and a ring of six blocks that it keeps as full as it can.
    #[derive(Default)]
    struct Machine {
        voice_budget: VoiceBudget,
        ready: f64,
        least_ready: f64,
    }

    impl Machine {
        fn playing() -> Self {
            let mut machine = Self::default();
            machine.play(20, 10, 100.0);
            machine.least_ready = machine.ready;
            machine
        }

        /// The voices heard in each of some blocks, on a processor that can just render `capacity` of them.
        fn play(&mut self, blocks: usize, wanted: usize, capacity: f64) -> Vec<usize> {
            let block = |_| {
                let voices = wanted.min(self.voice_budget.limit);
                let load = voices as f64 / capacity;
                self.ready = self.ready.min(5.0) - load;
                self.least_ready = self.least_ready.min(self.ready);
                self.ready = self.ready.max(0.0) + 1.0;
                self.voice_budget
                    .after_block(load, voices, self.ready / 6.0);
                voices
            };
            (0..blocks).map(block).collect()
        }
    }

    #[test]
    fn a_passage_four_times_too_dense_is_thinned_before_the_ring_runs_dry() {
        let mut machine = Machine::playing();
        let heard = machine.play(200, 400, 100.0);
        assert!(heard[1..].iter().all(|voices| (60..=85).contains(voices)));
        assert!(machine.least_ready > 0.5 && machine.ready > 5.0);
    }

    #[test]
    fn a_processor_that_slows_down_loses_voices_and_has_all_again_a_second_after() {
        let mut machine = Machine::playing();
        machine.play(20, 80, 100.0);
        assert!((24..=34).contains(&machine.play(100, 80, 40.0)[99]));
        assert!(machine.least_ready > 0.5);
        assert_eq!(machine.play(38, 80, 200.0)[37], 80);
    }

    #[test]
    fn neither_a_slow_start_nor_one_long_wait_nor_a_busy_moment_costs_a_voice() {
        let mut machine = Machine::default();
        for (blocks, capacity) in [
            (1, 10.0),
            (30, 100.0),
            (1, 5.0),
            (30, 100.0),
            (4, 40.0),
            (9, 100.0),
        ] {
            assert_eq!(machine.play(blocks, 50, capacity), vec![50; blocks]);
        }
    }
}
