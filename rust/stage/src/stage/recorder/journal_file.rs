//! Appends to a take's journal, and keeps it synced to the disk. Runs on the writer thread.

use std::fs::File;
use std::io::{self, Write};
use std::sync::Arc;

use tonebrush_messages::{self as messages, Message};
use tonebrush_score::{MAX_SECONDS, PeriodicSync};

use crate::take::Record;

/// While the disk refuses, this much is kept to be tried again. Beyond that the journal ends where it is.
const MAX_UNWRITTEN_BYTES: usize = 16 << 20;

pub(super) struct JournalFile {
    file: Arc<File>,
    /// What the disk has not taken yet. It goes on from the very byte at which the file ends.
    unwritten: Vec<u8>,
    has_overflowed: bool,
    last_mark: f64,
    write_failure: Option<Message>,
    sync_failure: Option<Message>,
    /// `None` if it could not be started.
    sync: Option<PeriodicSync>,
}

impl JournalFile {
    pub(super) fn new(file: File) -> Self {
        let file = Arc::new(file);
        let sync = PeriodicSync::start(file.clone());
        Self {
            file,
            unwritten: Record::version_line().into(),
            has_overflowed: false,
            last_mark: 0.0,
            write_failure: None,
            sync_failure: sync.as_ref().err().map(messages::disk_problem),
            sync: sync.ok(),
        }
    }

    /// Appends `records`, and a mark that the take has lasted `until` then.
    pub(super) fn append(&mut self, records: &[Record], until: f64) {
        self.has_overflowed |= self.unwritten.len() > MAX_UNWRITTEN_BYTES;
        if !self.has_overflowed {
            records
                .iter()
                .for_each(|record| record.append_to(&mut self.unwritten));
            let at = until.min(MAX_SECONDS);
            if std::mem::replace(&mut self.last_mark, at) != at {
                Record::Mark { at }.append_to(&mut self.unwritten);
            }
        }

        let failure = self.write_out().err();
        if failure.is_some() || !self.has_overflowed {
            self.write_failure = failure.as_ref().map(messages::disk_problem);
        }

        if let Some(cause) = self.sync.as_ref().and_then(PeriodicSync::failure) {
            self.sync_failure = Some(messages::disk_problem(cause));
        }
    }

    /// Why the file lacks something that was appended.
    pub(super) fn failure(&self) -> Option<&Message> {
        self.write_failure.as_ref().or(self.sync_failure.as_ref())
    }

    /// Unlike `write_all`, this keeps whatever a failure leaves unwritten.
    fn write_out(&mut self) -> io::Result<()> {
        while !self.unwritten.is_empty() {
            match self.file.write(&self.unwritten) {
                Ok(0) => return Err(io::ErrorKind::WriteZero.into()),
                Ok(count) => drop(self.unwritten.drain(..count)),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }
}

/// The file is closed by the time that the take is returned.
impl Drop for JournalFile {
    fn drop(&mut self) {
        if let Some(sync) = self.sync.take() {
            sync.stop().ok();
        }
    }
}
