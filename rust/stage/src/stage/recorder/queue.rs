//! What waits for the writer thread. Each kind of entry has its own limit, so a stalled disk cannot fill the memory.

use tonebrush_messages::{self as messages, Message};
use tonebrush_sensor::Sample;
use tonebrush_synth::SoundscapeParameters;

use crate::stage::signal_log::{PendingLog, SignalLog};
use crate::stage::view::PlayerId;
use crate::take::Record;

// Each is about a minute of the busiest playing. Together they take about 40 MB.
const MAX_RECORDS: usize = 1 << 16;
const MAX_SOUNDSCAPES: usize = 1 << 14;
const MAX_SAMPLES: usize = 1 << 18;

pub(super) enum SignalEntry {
    Start(PlayerId, PendingLog),
    Sample(PlayerId, Sample),
    Finish(PlayerId),
}

/// All that has been queued since the writer last looked. Times count from the start of the take.
#[derive(Default)]
pub(super) struct Batch {
    /// How long the take has lasted.
    pub until: f64,
    pub records: Vec<Record>,
    /// The wind's parameters from each time on.
    pub soundscapes: Vec<(f64, SoundscapeParameters)>,
    pub signals: Vec<SignalEntry>,
    pub discarded: Vec<SignalLog>,
}

#[derive(Default)]
pub(super) struct Queue {
    pub batch: Batch,
    /// Whether nothing more will be queued.
    pub is_closed: bool,
    /// What the writer has to report.
    pub failure: Option<Message>,
    /// Set for the rest of the take once a record or a sample has been dropped.
    overflow: Option<Message>,
}

impl Queue {
    pub(super) fn push_record(&mut self, record: Record) {
        if self.batch.records.len() < MAX_RECORDS {
            self.batch.records.push(record);
        } else {
            self.overflow_with(messages::take_notes_unwritten);
        }
    }

    /// When the queue is full the latest change replaces the one before, so the sound loses detail but no time.
    pub(super) fn push_soundscape(&mut self, time: f64, soundscape: SoundscapeParameters) {
        self.batch.soundscapes.truncate(MAX_SOUNDSCAPES - 1);
        self.batch.soundscapes.push((time, soundscape));
    }

    /// Only samples are ever dropped. A take has at most one start and one finish for each player.
    pub(super) fn push_signal(&mut self, entry: SignalEntry) {
        if self.batch.signals.len() < MAX_SAMPLES || !matches!(entry, SignalEntry::Sample(..)) {
            self.batch.signals.push(entry);
        } else {
            self.overflow_with(messages::take_signal_unwritten);
        }
    }

    /// Empties the queue. Its time stays.
    pub(super) fn take_batch(&mut self) -> Batch {
        let next = Batch {
            until: self.batch.until,
            ..Batch::default()
        };
        std::mem::replace(&mut self.batch, next)
    }

    /// Sets what is wrong with the files now, if anything is.
    pub(super) fn report(&mut self, failure: Option<Message>) {
        self.failure = failure.or_else(|| self.overflow.clone());
    }

    fn overflow_with(&mut self, message: fn(Message) -> Message) {
        if self.overflow.is_none() {
            self.overflow = Some(message(messages::take_disk_too_slow()));
            self.failure = self.failure.take().or_else(|| self.overflow.clone());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_queue_that_is_never_emptied_stays_bounded_and_says_so() {
        let mut queue = Queue::default();
        for step in 0..100_000 {
            queue.push_record(Record::Mark { at: step.into() });
            queue.push_soundscape(step.into(), SoundscapeParameters::default());
        }
        let batch = queue.take_batch();
        queue.report(None);

        assert_eq!(
            (batch.records.len(), batch.soundscapes.len()),
            (MAX_RECORDS, MAX_SOUNDSCAPES)
        );
        assert_eq!(batch.soundscapes.last().unwrap().0, 99_999.0);
        assert!(
            queue
                .failure
                .unwrap()
                .to_string()
                .ends_with("the disk cannot keep up")
        );
    }
}
