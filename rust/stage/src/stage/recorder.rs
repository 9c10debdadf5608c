//! Records one take. Its notes stay in memory, and all that goes to a file is queued for a writer thread.
//!
//! A [`Recorder`] is fed under the stage's lock, and those calls never wait for the disk. Starting,
//! finishing and dropping it do wait, so they happen outside that lock.

mod journal_file;
mod queue;
mod writer;

use std::fs::File;
use std::path::Path;
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};

use tonebrush_messages::{self as messages, Message};
use tonebrush_score::{Beats, MAX_SECONDS};
use tonebrush_sensor::Sample;
use tonebrush_synth::SoundscapeParameters;

use self::queue::{Queue, SignalEntry};
use super::signal_log::SignalLog;
use super::view::PlayerId;
use crate::cue::Cue;
use crate::slot::Slot;
use crate::sync::lock;
use crate::take::{Placement, Played, Record, Take, TakenSound};
use crate::timebase::Timebase;

pub(super) struct Recorder {
    /// When the take began, by the stage's clock.
    began: f64,
    take: Take,
    has_journal: bool,
    has_sound: bool,
    /// The players whose signals are being logged.
    logs: Vec<(PlayerId, SignalLog)>,
    queue: Arc<Mutex<Queue>>,
    /// It returns the sound. `None` if it could not be started, or has been joined.
    writer: Option<JoinHandle<Option<TakenSound>>>,
}

impl Recorder {
    /// Starts the writer thread. The take begins with [`Self::begin`].
    pub(super) fn new(journal: Option<File>, sound: Option<TakenSound>) -> Self {
        let (has_journal, has_sound) = (journal.is_some(), sound.is_some());
        let queue = Arc::new(Mutex::new(Queue::default()));
        let shared = queue.clone();
        let writer = thread::Builder::new()
            .name("take writer".into())
            .spawn(move || writer::run(&shared, journal, sound));
        if let Err(cause) = &writer {
            let mut queue = lock(&queue);
            queue.failure = Some(messages::take_notes_unwritten(cause));
            queue.is_closed = true;
        }
        Self {
            began: 0.0,
            take: Take::default(),
            has_journal,
            has_sound: has_sound && writer.is_ok(),
            logs: Vec::new(),
            queue,
            writer: writer.ok(),
        }
    }

    /// Makes `now` the take's time 0, at which the wind's parameters are `soundscape`.
    pub(super) fn begin(&mut self, now: f64, soundscape: &SoundscapeParameters) {
        self.began = now;
        self.write_soundscape(now, soundscape);
    }

    /// Says who plays in `slot`.
    pub(super) fn name(&mut self, slot: Slot, name: &str) {
        if self.take.name(slot, name) && self.has_journal {
            let (player, name) = (slot, name.into());
            lock(&self.queue).push_record(Record::Name { player, name });
        }
    }

    /// Says where in the piece the take began, if it was played over one.
    pub(super) fn set_start(&mut self, start: Option<Beats>) {
        self.take.start = start;
    }

    /// The notes so far, in the order in which they ended.
    pub(super) fn played(&self) -> &[Played] {
        self.take.played()
    }

    /// How long the take has lasted at `now`.
    pub(super) fn seconds_at(&self, now: f64) -> f64 {
        now - self.began
    }

    pub(super) fn has_sound(&self) -> bool {
        self.has_sound
    }

    /// Why something of the take is not reaching the disk.
    pub(super) fn failure(&self) -> Option<Message> {
        lock(&self.queue).failure.clone()
    }

    /// Adds a cue of `player`, whose time is by the stage's clock. A take that is played over a piece has its `timebase`.
    pub(super) fn write_cue(&mut self, mut cue: Cue, player: Slot, timebase: Option<Timebase>) {
        let position = timebase.map(|it| it.position_at(cue.time));
        cue.time = self.seconds_at(cue.time);
        let placement = Placement {
            player,
            shift: position.map(|position| position.0 - cue.time.max(0.0)),
            is_led: matches!(timebase, Some(Timebase::Led { .. })),
        };
        // One cue past the limit tells the journal's reader that the take was cut short, and more would only fill the disk.
        let is_superfluous = cue.time > MAX_SECONDS && self.take.is_cut_short();
        if self.has_journal
            && !is_superfluous
            && let Some(record) = Record::of(&cue, placement)
        {
            lock(&self.queue).push_record(record);
        }
        self.take.write(cue, placement);
    }

    /// Sets the wind's parameters from `now` on.
    pub(super) fn write_soundscape(&self, now: f64, soundscape: &SoundscapeParameters) {
        if self.has_sound {
            lock(&self.queue).push_soundscape(self.seconds_at(now), soundscape.clone());
        }
    }

    /// Lets the journal and the sound run on to `now`.
    pub(super) fn advance(&self, now: f64) {
        let batch = &mut lock(&self.queue).batch;
        batch.until = batch.until.max(self.seconds_at(now));
    }

    /// Starts to log a player's samples, in a nameless file in `folder`. `source` says what they are of.
    pub(super) fn start_log(&mut self, player: PlayerId, source: &str, folder: &Path) {
        if self.writer.is_some() {
            let (log, pending) = SignalLog::pending(source, folder);
            lock(&self.queue).push_signal(SignalEntry::Start(player, pending));
            self.logs.push((player, log));
        }
    }

    /// Adds a sample to a player's log, if they have one.
    pub(super) fn write_sample(&self, player: PlayerId, sample: &Sample) {
        if self.logs.iter().any(|(own, _)| *own == player) {
            lock(&self.queue).push_signal(SignalEntry::Sample(player, sample.clone()));
        }
    }

    /// Ends a player's log, and replaces `kept`, which is their log of an earlier take, with it.
    pub(super) fn finish_log(&mut self, player: PlayerId, kept: &mut Option<SignalLog>) {
        let log = self.logs.extract_if(.., |(own, _)| *own == player).next();
        lock(&self.queue).push_signal(SignalEntry::Finish(player));
        self.discard(std::mem::replace(kept, log.map(|(_, log)| log)));
    }

    /// Has the writer thread drop `logs`, since that deletes their files.
    pub(super) fn discard(&self, logs: impl IntoIterator<Item = SignalLog>) {
        lock(&self.queue).batch.discarded.extend(logs);
    }

    /// Waits until all that was queued is written, and returns the take, which ends at the last [`Self::advance`].
    pub(super) fn finish(mut self) -> Take {
        let sound = self.join_writer();
        let mut take = std::mem::take(&mut self.take).close(lock(&self.queue).batch.until);
        take.sound = sound;
        take
    }

    fn join_writer(&mut self) -> Option<TakenSound> {
        lock(&self.queue).is_closed = true;
        let writer = self.writer.take()?;
        writer.thread().unpark();
        writer.join().ok()?
    }
}

impl Drop for Recorder {
    fn drop(&mut self) {
        self.join_writer();
    }
}
