//! The writer thread of a take. It holds the queue's lock only to swap a batch out and to report a failure.

use std::fs::File;
use std::sync::Mutex;
use std::thread;
use std::time::Duration;

use tonebrush_messages::{self as messages, Message};
use tonebrush_synth::SoundscapeParameters;

use super::journal_file::JournalFile;
use super::queue::{Batch, Queue, SignalEntry};
use crate::stage::signal_log::OpenLog;
use crate::stage::view::PlayerId;
use crate::sync::lock;
use crate::take::TakenSound;

/// How often the queue is emptied, and so about how much a kill loses.
const PERIOD: Duration = Duration::from_millis(100);

/// Writes what is queued until the queue is closed. Returns the sound, which is not yet finished.
pub(super) fn run(
    queue: &Mutex<Queue>,
    journal: Option<File>,
    sound: Option<TakenSound>,
) -> Option<TakenSound> {
    let mut files = Files {
        journal: journal.map(JournalFile::new),
        sound,
        soundscape: SoundscapeParameters::default(),
        logs: Vec::new(),
        log_failure: None,
    };
    loop {
        let (batch, is_closed) = {
            let mut queue = lock(queue);
            (queue.take_batch(), queue.is_closed)
        };
        files.write(batch);
        lock(queue).report(files.failure());
        if is_closed {
            return files.sound;
        }
        thread::park_timeout(PERIOD);
    }
}

/// The files of one take. When one fails, the others go on.
struct Files {
    journal: Option<JournalFile>,
    sound: Option<TakenSound>,
    /// The wind's latest parameters.
    soundscape: SoundscapeParameters,
    logs: Vec<(PlayerId, OpenLog)>,
    log_failure: Option<Message>,
}

impl Files {
    fn write(&mut self, batch: Batch) {
        // Deleting old logs first makes room for the rest.
        drop(batch.discarded);
        if let Some(journal) = &mut self.journal {
            journal.append(&batch.records, batch.until);
        }
        if let Some(sound) = &mut self.sound {
            for (time, soundscape) in batch.soundscapes {
                sound.write(time, &soundscape);
                self.soundscape = soundscape;
            }
            sound.write(batch.until, &self.soundscape);
        }
        self.write_signals(batch.signals);
    }

    fn write_signals(&mut self, entries: Vec<SignalEntry>) {
        for entry in entries {
            match entry {
                SignalEntry::Start(player, pending) => match pending.open() {
                    Ok(log) => self.logs.push((player, log)),
                    Err(cause) => self.log_failure = Some(messages::disk_problem(&cause)),
                },
                SignalEntry::Sample(player, sample) => {
                    if let Some((_, log)) = self.logs.iter_mut().find(|(own, _)| *own == player) {
                        log.write(&sample);
                    }
                }
                SignalEntry::Finish(player) => {
                    for (_, log) in self.logs.extract_if(.., |(own, _)| *own == player) {
                        if let Err(cause) = log.finish() {
                            self.log_failure = Some(messages::disk_problem(&cause));
                        }
                    }
                }
            }
        }
        // A log that fails is dropped, which leaves its space to the take itself.
        self.logs.retain_mut(|(_, log)| {
            let flushed = log.flush();
            flushed
                .map_err(|cause| self.log_failure = Some(messages::disk_problem(&cause)))
                .is_ok()
        });
    }

    /// The failure that matters most to the user.
    fn failure(&self) -> Option<Message> {
        let of_sound = self.sound.as_ref().and_then(TakenSound::failure);
        let of_journal = self.journal.as_ref().and_then(JournalFile::failure);
        of_sound
            .map(messages::take_sound_unwritten)
            .or_else(|| of_journal.map(messages::take_notes_unwritten))
            .or_else(|| {
                self.log_failure
                    .as_ref()
                    .map(messages::take_signal_unwritten)
            })
    }
}
