//! The supervisor's thread.

use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use tonebrush_messages as messages;

use super::running::Running;
use crate::backend::{DeviceError, Speaker, Stream, StreamDetails};
use crate::callback::{CallbackHandle, Render};
use crate::file::NullSpeaker;
use crate::timestamp::Timestamp;

/// How often an open stream is looked at. Also long enough for a closing one to fade out.
const POLL: Duration = Duration::from_millis(40);
/// Plugging in a headset may cost a stream or two before any has played. A device that loses more is not working.
const SHORT_LIVES_OF_A_BROKEN_DEVICE: u32 = 4;
/// A stream that played less than this has done little more than fill its buffer.
const SHORT_LIFE: Duration = Duration::from_millis(100);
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

/// What the thread tells its handle.
pub(super) struct Report {
    pub status: Status,
    pub details: Option<StreamDetails>,
    pub latency: Option<Duration>,
}

impl Default for Report {
    fn default() -> Self {
        Self {
            status: Status::Closed,
            details: None,
            latency: None,
        }
    }
}

pub(super) enum Command {
    Open,
    Close,
    WantFour(bool),
    Duck(bool),
    OnTimestamp(Box<dyn FnMut(Timestamp) + Send>),
}

type Connect = Box<dyn FnMut(u32, bool) -> Result<Render, DeviceError>>;

/// When to try the real speaker again, and how long the wait for that is.
struct Retry {
    at: Instant,
    wait: Duration,
}

pub(super) struct Worker {
    speaker: Box<dyn Speaker>,
    connect: Connect,
    on_timestamp: Box<dyn FnMut(Timestamp) + Send>,
    report: Arc<Mutex<Report>>,
    running: Option<Running>,
    retry: Option<Retry>,
    /// How many streams in a row were lost before they had really played.
    short_lives: u32,
    wants_four: bool,
    is_ducked: bool,
}

impl Worker {
    pub(super) fn new(
        speaker: Box<dyn Speaker>,
        connect: Connect,
        report: Arc<Mutex<Report>>,
    ) -> Self {
        Self {
            speaker,
            connect,
            on_timestamp: Box::new(drop),
            report,
            running: None,
            retry: None,
            short_lives: 0,
            wants_four: false,
            is_ducked: false,
        }
    }

    pub(super) fn serve(mut self, inbox: &Receiver<Command>) {
        loop {
            match inbox.recv_timeout(if self.is_wanted() {
                POLL
            } else {
                Duration::MAX
            }) {
                Ok(command) => self.obey(command),
                Err(RecvTimeoutError::Timeout) => self.poll(),
                Err(RecvTimeoutError::Disconnected) => return self.close(),
            }
        }
    }

    fn is_wanted(&self) -> bool {
        self.running.is_some() || self.retry.is_some()
    }

    fn obey(&mut self, command: Command) {
        match command {
            Command::Open if !self.is_wanted() => self.open(),
            Command::Open => {}
            Command::Close => self.close(),
            Command::WantFour(four) => {
                if std::mem::replace(&mut self.wants_four, four) != four && self.is_wanted() {
                    self.close();
                    self.open();
                }
            }
            Command::Duck(is_ducked) => {
                self.is_ducked = is_ducked;
                if let Some(running) = &self.running {
                    running.handle.set_ducked(is_ducked);
                }
            }
            Command::OnTimestamp(listener) => self.on_timestamp = listener,
        }
    }

    fn poll(&mut self) {
        if let Some(cause) = self.running.as_mut().and_then(Running::check_for_loss) {
            log::warn!("the speaker's stream was lost: {cause}");
            return self.replace_lost();
        }
        self.tend();
        if self
            .retry
            .as_ref()
            .is_some_and(|retry| retry.at <= Instant::now())
        {
            self.open();
        }
    }

    fn tend(&mut self) {
        let Some(running) = &mut self.running else {
            return;
        };
        running.stream.tend();
        let (details, timestamp) = (running.stream.details(), running.timestamp());
        self.report().details = details;
        if let Some(timestamp) = timestamp {
            self.report().latency = timestamp.heard_at.checked_duration_since(Instant::now());
            (self.on_timestamp)(timestamp);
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
                self.set_status(Status::Open);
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
        let lost = self.running.take();
        let was_short = lost.is_some_and(|lost| lost.played() < SHORT_LIFE);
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
        if self.retry.is_none() {
            log::warn!("there is no speaker: {cause}");
        }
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
        self.set_status(Status::Unavailable(cause));
    }

    /// Starts `stream` in the place of any other, so that only one renderer ever runs.
    fn run(
        &mut self,
        mut stream: Box<dyn Stream>,
        mut handle: CallbackHandle,
    ) -> Result<(), DeviceError> {
        self.running = None;
        handle.set_ducked(self.is_ducked);
        handle.hand_over((self.connect)(stream.rate(), stream.has_four())?);
        stream.start()?;
        self.running = Some(Running::new(stream, handle));
        Ok(())
    }

    fn close(&mut self) {
        if let Some(running) = self.running.take() {
            running.handle.fade_out();
            std::thread::sleep(POLL);
        }
        self.retry = None;
        self.set_status(Status::Closed);
    }

    /// What was known of the stream before no longer holds.
    fn set_status(&self, status: Status) {
        *self.report() = Report {
            status,
            ..Report::default()
        };
    }

    fn report(&self) -> MutexGuard<'_, Report> {
        self.report.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
