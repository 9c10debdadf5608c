//! Reads a recording on a thread of its own, so that playing it never waits for the disk.

use std::io;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, SyncSender, TryRecvError, sync_channel};
use std::thread;

use tonebrush_sensor::Sample;
use tonebrush_sensor::signal::{Signal, SignalError};

/// The reader stays up to 32 chunks of 512 samples ahead: 16 seconds of a muscle's signal, in 1.5 MB.
const CHUNK_SAMPLES: usize = 512;
const CHUNKS_AHEAD: usize = 32;

type Chunk = Vec<Result<Sample, SignalError>>;

/// The samples of one pass through a recording. Dropping it ends the thread.
pub(super) struct ReadAhead {
    chunks: Receiver<Chunk>,
    current: std::vec::IntoIter<Result<Sample, SignalError>>,
    has_ended: bool,
}

impl ReadAhead {
    pub(super) fn start(signal: Arc<Signal>) -> io::Result<Self> {
        let (sender, chunks) = sync_channel(CHUNKS_AHEAD);
        thread::Builder::new()
            .name("recording".into())
            .spawn(move || read(&signal, &sender))?;
        Ok(Self {
            chunks,
            current: Default::default(),
            has_ended: false,
        })
    }

    /// The next sample, if it has been read by now. It never waits.
    pub(super) fn try_next(&mut self) -> Result<Option<Sample>, SignalError> {
        if self.current.as_slice().is_empty() {
            match self.chunks.try_recv() {
                Ok(chunk) => self.current = chunk.into_iter(),
                Err(error) => self.has_ended = error == TryRecvError::Disconnected,
            }
        }
        self.current.next().transpose()
    }

    /// Whether every sample has been taken.
    pub(super) fn has_ended(&self) -> bool {
        self.has_ended
    }
}

fn read(signal: &Signal, sender: &SyncSender<Chunk>) {
    let mut samples = match signal.samples() {
        Ok(samples) => samples,
        Err(error) => return drop(sender.send(vec![Err(error)])),
    };
    loop {
        let chunk = Chunk::from_iter(samples.by_ref().take(CHUNK_SAMPLES));
        let is_last = chunk.len() < CHUNK_SAMPLES || chunk.iter().any(Result::is_err);
        if sender.send(chunk).is_err() || is_last {
            return;
        }
    }
}
