//! The thread that gets recordings ready before they are due.

use std::io;
use std::sync::Arc;
use std::sync::mpsc::{Sender, channel};

use crate::gesture::Gesture;
use crate::instrument::{Instrument, Source};
use crate::recording_cache::Recordings;
use crate::samples::Samples;

type Job = Box<dyn FnOnce(&Recordings) + Send>;

#[derive(Clone)]
pub(super) struct Loader {
    jobs: Sender<Job>,
}

impl Loader {
    pub(super) fn spawn(recordings: &Arc<Recordings>) -> io::Result<Self> {
        let (jobs, inbox) = channel::<Job>();
        // What is still queued when the engine ends is left undone.
        let recordings = Arc::downgrade(recordings);
        let serve = move || {
            inbox
                .into_iter()
                .try_for_each(|job| recordings.upgrade().map(|it| job(&it)))
        };
        std::thread::Builder::new()
            .name("loader".into())
            .spawn(serve)?;
        Ok(Self { jobs })
    }

    pub(super) fn decode_all(&self, instrument: Arc<Instrument>) {
        self.queue(move |recordings| {
            if let Source::String(fitted) = &instrument.source {
                fitted.model();
            }
            recordings.decode_all(&instrument);
        });
    }

    /// Decodes now what playing `gesture` would decode later.
    pub(super) fn prepare(&self, gesture: Gesture) {
        self.queue(move |recordings| {
            let samples = Samples::of(&gesture, gesture.sound.pitch);
            for clip in samples.iter().flat_map(Samples::clips) {
                recordings.of(clip).decode();
            }
        });
    }

    fn queue(&self, job: impl FnOnce(&Recordings) + Send + 'static) {
        // The thread ends only when the last sender is dropped.
        self.jobs.send(Box::new(job)).ok();
    }
}
