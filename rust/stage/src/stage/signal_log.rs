//! The raw samples that a source sent during a take, kept in a nameless file in case the user wants to save them.
//!
//! The stage holds a [`SignalLog`], while the writer thread opens its [`PendingLog`] and fills it.

use std::fs::File;
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock};

use tonebrush_score::PendingFile;
use tonebrush_sensor::Sample;
use tonebrush_sensor::signal::Writer;

use crate::error::StageError;
use crate::sync::lock;

/// Unset while the log is being written. Then its file, or `None` if it failed.
type Outcome = Arc<OnceLock<Option<Mutex<File>>>>;

/// A handle on a log. Dropping the last one deletes the file.
#[derive(Clone)]
pub(super) struct SignalLog(Outcome);

impl SignalLog {
    /// Prepares a log of `source` in `folder`, without touching the disk.
    pub(super) fn pending(source: &str, folder: &Path) -> (Self, PendingLog) {
        let outcome = Outcome::default();
        let pending = PendingLog {
            source: source.into(),
            folder: folder.into(),
            outcome: outcome.clone(),
        };
        (Self(outcome), pending)
    }

    pub(super) fn has_failed(&self) -> bool {
        matches!(self.0.get(), Some(None))
    }

    /// Waits until the log is finished, and copies it to `path`.
    pub(super) fn copy_to(&self, path: &Path) -> Result<(), StageError> {
        let mut file = lock(self.0.wait().as_ref().ok_or(StageError::NoSignal)?);
        let copy = PendingFile::new(path)?;
        file.rewind()?;
        io::copy(&mut *file, &mut copy.file())?;
        Ok(copy.finish()?)
    }
}

/// A log that is not finished yet. Dropping it marks the log as failed, so that nobody waits for it.
pub(super) struct PendingLog {
    source: String,
    folder: PathBuf,
    outcome: Outcome,
}

impl PendingLog {
    /// Creates its file.
    pub(super) fn open(self) -> io::Result<OpenLog> {
        Ok(OpenLog {
            file: tempfile::tempfile_in(&self.folder)?,
            rows: Writer::new(Vec::new(), &self.source)?,
            pending: self,
        })
    }
}

impl Drop for PendingLog {
    fn drop(&mut self) {
        self.outcome.get_or_init(|| None);
    }
}

/// A log that is being written.
pub(super) struct OpenLog {
    file: File,
    /// The rows since the last flush.
    rows: Writer<Vec<u8>>,
    pending: PendingLog,
}

impl OpenLog {
    pub(super) fn write(&mut self, sample: &Sample) {
        self.rows
            .write(sample)
            .expect("writing to memory cannot fail");
    }

    pub(super) fn flush(&mut self) -> io::Result<()> {
        self.file.write_all(&std::mem::take(self.rows.get_mut()))
    }

    /// Hands the file to the log's handles.
    pub(super) fn finish(mut self) -> io::Result<()> {
        self.flush()?;
        self.pending
            .outcome
            .get_or_init(|| Some(Mutex::new(self.file)));
        Ok(())
    }
}
