//! Keeps a stream open: reopens a lost one, and keeps time without one until a device turns up.
//!
//! Streams are opened and closed on the supervisor's own thread, never in a callback and never on
//! the caller's, since either can take hundreds of milliseconds.

#[cfg(test)]
mod tests;

use std::io;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use tonebrush_messages as messages;

use crate::backend::{DeviceError, Speaker, Stream};
use crate::callback::{CallbackHandle, Render};
use crate::file::NullSpeaker;

/// How often an open stream is looked at. Also long enough for a closing one to fade out.
const POLL: Duration = Duration::from_millis(40);
/// Some Android 11 devices stop calling back when a headset is unplugged, and report no error.
const SILENT_POLLS_OF_A_LOST_STREAM: u32 = 50;
/// Plugging in a headset may cost a stream or two. A device that loses more is not working.
const SHORT_LIVES_OF_A_BROKEN_DEVICE: u32 = 4;
const SHORT_LIFE: Duration = Duration::from_secs(4);
const FIRST_RETRY: Duration = Duration::from_millis(100);
const LONGEST_RETRY: Duration = Duration::from_secs(5);

/// Whether sound can be heard.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Status {
    /// No stream is wanted, or the first is still being opened.
    Closed,
    /// A stream is running.
    Open,
    /// There is no device. The callback runs all the same, into nothing.
    Unavailable(DeviceError),
}

enum Command {
    Open,
    Close,
    WantFour(bool),
}

/// The handle of the supervising thread. Dropping it closes the stream and waits for that.
pub struct Supervisor {
    commands: Sender<Command>,
    status: Arc<Mutex<Status>>,
    thread: Option<JoinHandle<()>>,
}

impl Supervisor {
    /// Starts closed. `connect` makes the renderer for each new stream, given its rate and whether it has four channels.
    pub fn spawn(
        speaker: Box<dyn Speaker>,
        connect: impl FnMut(u32, bool) -> Result<Render, DeviceError> + Send + 'static,
    ) -> io::Result<Self> {
        let (commands, inbox) = channel();
        let status = Arc::new(Mutex::new(Status::Closed));
        let shared = status.clone();
        let serve = move || {
            let connect = Box::new(connect);
            Worker {
                speaker,
                connect,
                status: shared,
                running: None,
                retry: None,
                short_lives: 0,
                wants_four: false,
            }
            .serve(&inbox);
        };
        Ok(Self {
            commands,
            status,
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

    /// How things stand.
    pub fn status(&self) -> Status {
        self.status
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .clone()
    }
}

impl Drop for Supervisor {
    fn drop(&mut self) {
        // Hanging up ends the thread.
        self.commands = channel().0;
        self.thread.take().map(JoinHandle::join);
    }
}

struct Running {
    stream: Box<dyn Stream>,
    handle: CallbackHandle,
    since: Instant,
    silent_polls: u32,
}

/// When to try the real speaker again, and how long the wait for that is.
struct Retry {
    at: Instant,
    wait: Duration,
}

struct Worker {
    speaker: Box<dyn Speaker>,
    connect: Box<dyn FnMut(u32, bool) -> Result<Render, DeviceError>>,
    status: Arc<Mutex<Status>>,
    running: Option<Running>,
    retry: Option<Retry>,
    /// How many streams in a row were lost soon after they opened.
    short_lives: u32,
    wants_four: bool,
}

impl Worker {
    fn serve(mut self, inbox: &Receiver<Command>) {
        loop {
            let is_wanted = self.running.is_some() || self.retry.is_some();
            match inbox.recv_timeout(if is_wanted { POLL } else { Duration::MAX }) {
                Ok(Command::Open) if !is_wanted => self.open(),
                Ok(Command::Open) => {}
                Ok(Command::Close) => self.close(),
                Ok(Command::WantFour(four)) => {
                    if std::mem::replace(&mut self.wants_four, four) != four && is_wanted {
                        self.close();
                        self.open();
                    }
                }
                Err(RecvTimeoutError::Timeout) => self.poll(),
                Err(RecvTimeoutError::Disconnected) => return self.close(),
            }
        }
    }

    fn poll(&mut self) {
        if let Some(running) = &mut self.running {
            running.silent_polls = if running.handle.has_run() {
                0
            } else {
                running.silent_polls + 1
            };
            if running.handle.is_lost() || running.silent_polls >= SILENT_POLLS_OF_A_LOST_STREAM {
                return self.replace_lost();
            }
            running.stream.tend();
        }
        if self
            .retry
            .as_ref()
            .is_some_and(|retry| retry.at <= Instant::now())
        {
            self.open();
        }
    }

    fn open(&mut self) {
        let (handle, mut callback) = CallbackHandle::new();
        // Four channels may be why the last try failed.
        callback.wants_four = self.wants_four && self.retry.is_none();
        match self
            .speaker
            .open(callback)
            .and_then(|stream| self.run(stream, handle))
        {
            Ok(()) => {
                self.retry = None;
                self.report(Status::Open);
            }
            Err(error) => {
                let wait = self
                    .retry
                    .as_ref()
                    .map_or(FIRST_RETRY, |retry| (retry.wait * 2).min(LONGEST_RETRY));
                self.do_without(error, wait);
            }
        }
    }

    fn replace_lost(&mut self) {
        let was_short = self
            .running
            .take()
            .is_some_and(|lost| lost.since.elapsed() < SHORT_LIFE);
        self.short_lives = if was_short { self.short_lives + 1 } else { 0 };
        if self.short_lives < SHORT_LIVES_OF_A_BROKEN_DEVICE {
            self.open();
        } else {
            self.do_without(
                DeviceError::new(messages::speaker_keeps_stopping()),
                LONGEST_RETRY,
            );
        }
    }

    /// Keeps time without the speaker, and tries it again after `wait`.
    fn do_without(&mut self, cause: DeviceError, wait: Duration) {
        if self.running.is_none() {
            let (handle, callback) = CallbackHandle::new();
            NullSpeaker
                .open(callback)
                .and_then(|stream| self.run(stream, handle))
                .ok();
        }
        self.retry = Some(Retry {
            at: Instant::now() + wait,
            wait,
        });
        self.report(Status::Unavailable(cause));
    }

    /// Starts `stream` in the place of any other, so that only one renderer ever runs.
    fn run(
        &mut self,
        mut stream: Box<dyn Stream>,
        mut handle: CallbackHandle,
    ) -> Result<(), DeviceError> {
        self.running = None;
        handle.hand_over((self.connect)(stream.rate(), stream.has_four())?);
        stream.start()?;
        self.running = Some(Running {
            stream,
            handle,
            since: Instant::now(),
            silent_polls: 0,
        });
        Ok(())
    }

    fn close(&mut self) {
        if let Some(running) = self.running.take() {
            running.handle.fade_out();
            std::thread::sleep(POLL);
        }
        self.retry = None;
        self.report(Status::Closed);
    }

    fn report(&self, status: Status) {
        *self.status.lock().unwrap_or_else(PoisonError::into_inner) = status;
    }
}
