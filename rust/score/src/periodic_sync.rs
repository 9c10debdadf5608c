//! Syncs a file while it is being written, so that a power cut loses little of it.

use std::fs::File;
use std::io;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, OnceLock};
use std::thread::{self, JoinHandle};
use std::time::Duration;

/// A power cut loses what was written since the last sync. A kill loses nothing that was written.
const PERIOD: Duration = Duration::from_secs(1);

/// Syncs a file to the disk once a second. A sync can take seconds, so this has a thread of its own.
///
/// Dropping it ends the thread without waiting for it.
#[derive(Debug)]
pub struct PeriodicSync {
    /// The thread runs until this is dropped.
    running: Sender<()>,
    thread: JoinHandle<()>,
    failure: Arc<OnceLock<io::Error>>,
}

impl PeriodicSync {
    /// Starts to sync `file`. It goes on even after a sync has failed.
    pub fn start(file: Arc<File>) -> io::Result<Self> {
        let (running, stopped) = mpsc::channel::<()>();
        let failure = Arc::new(OnceLock::<io::Error>::new());
        let first_failure = Arc::clone(&failure);
        let sync = move || {
            while stopped.recv_timeout(PERIOD) == Err(RecvTimeoutError::Timeout) {
                if let Err(cause) = file.sync_data() {
                    first_failure.get_or_init(|| cause);
                }
            }
        };
        let thread = thread::Builder::new()
            .name("take sync".into())
            .spawn(sync)?;
        Ok(Self {
            running,
            thread,
            failure,
        })
    }

    /// The first failure. It is never cleared, since the system reports it only once and the data may be gone.
    pub fn failure(&self) -> Option<&io::Error> {
        self.failure.get()
    }

    /// Waits until the thread has let go of the file, and returns the first failure. It does not sync once more.
    pub fn stop(self) -> io::Result<()> {
        drop(self.running);
        self.thread.join().ok();
        let failure = Arc::into_inner(self.failure).and_then(OnceLock::into_inner);
        failure.map_or(Ok(()), Err)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stopping_lets_go_of_the_file() {
        let file = Arc::new(tempfile::tempfile().unwrap());
        PeriodicSync::start(file.clone()).unwrap().stop().unwrap();
        assert_eq!(Arc::strong_count(&file), 1);
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn a_failure_that_has_been_seen_is_still_returned_at_the_end() {
        // A pipe cannot be synced.
        let (_reader, writer) = io::pipe().unwrap();
        let pipe = File::from(std::os::fd::OwnedFd::from(writer));
        let sync = PeriodicSync::start(Arc::new(pipe)).unwrap();
        sync.failure.wait();

        assert!(sync.failure().is_some());
        assert_eq!(sync.stop().unwrap_err().kind(), io::ErrorKind::InvalidInput);
    }
}
