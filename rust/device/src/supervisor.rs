//! Keeps a stream open: reopens a lost one, and keeps time without one until a device turns up.
//!
//! Streams are opened and closed on the supervisor's own thread, never in a callback and never on
//! the caller's, since either can take hundreds of milliseconds.

mod running;
#[cfg(test)]
mod tests;
mod worker;

use std::io;
use std::sync::mpsc::{Sender, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::JoinHandle;
use std::time::Duration;

pub use self::worker::Status;
use self::worker::{Command, Report, Worker};
use crate::backend::{DeviceError, Speaker, StreamDetails};
use crate::callback::Render;
use crate::timestamp::Timestamp;

/// The handle of the supervising thread. Dropping it closes the stream and waits for that.
pub struct Supervisor {
    commands: Sender<Command>,
    report: Arc<Mutex<Report>>,
    thread: Option<JoinHandle<()>>,
}

impl Supervisor {
    /// Starts closed. `connect` makes the renderer for each new stream, given its rate and whether it has four channels.
    pub fn spawn(
        speaker: Box<dyn Speaker>,
        connect: impl FnMut(u32, bool) -> Result<Render, DeviceError> + Send + 'static,
    ) -> io::Result<Self> {
        let (commands, inbox) = channel();
        let report = Arc::<Mutex<Report>>::default();
        let shared = report.clone();
        let serve = move || Worker::new(speaker, Box::new(connect), shared).serve(&inbox);
        Ok(Self {
            commands,
            report,
            thread: Some(
                std::thread::Builder::new()
                    .name("supervisor".into())
                    .spawn(serve)?,
            ),
        })
    }

    /// Opens a stream in the background, if there is none.
    pub fn open(&self) {
        self.commands.send(Command::Open).ok();
    }

    /// Fades out and closes the stream in the background.
    pub fn close(&self) {
        self.commands.send(Command::Close).ok();
    }

    /// Asks for four channels, or for two. An open stream is opened anew.
    pub fn want_four(&self, is_wanted: bool) {
        self.commands.send(Command::WantFour(is_wanted)).ok();
    }

    /// Makes the sound quiet while another app speaks, or brings it back.
    pub fn set_ducked(&self, is_ducked: bool) {
        self.commands.send(Command::Duck(is_ducked)).ok();
    }

    /// Has `listener` told many times a second when the latest renderer's frames are heard, if the stream says.
    pub fn on_timestamp(&self, listener: impl FnMut(Timestamp) + Send + 'static) {
        let command = Command::OnTimestamp(Box::new(listener));
        self.commands.send(command).ok();
    }

    /// How things stand.
    pub fn status(&self) -> Status {
        self.report().status.clone()
    }

    /// What the system granted the open stream, if it says.
    pub fn details(&self) -> Option<StreamDetails> {
        self.report().details
    }

    /// How long a frame of the open stream takes from its callback to the listener, if the system says.
    pub fn latency(&self) -> Option<Duration> {
        self.report().latency
    }

    fn report(&self) -> MutexGuard<'_, Report> {
        self.report.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Drop for Supervisor {
    fn drop(&mut self) {
        // Hanging up ends the thread.
        self.commands = channel().0;
        self.thread.take().map(JoinHandle::join);
    }
}
