//! The thread that gets recordings ready before they are due.

use std::io;
use std::sync::Arc;
use std::sync::mpsc::{Sender, channel};

use tonebrush_dsp::Vocoder;

use crate::gesture::Gesture;
use crate::instrument::{Instrument, Source};
use crate::recorded::{RecordedTone, Recordings};
use crate::sound::Sound;

type Job = Box<dyn FnOnce(&Recordings) + Send>;

#[derive(Clone)]
pub(super) struct Loader {
    jobs: Sender<Job>,
}

impl Loader {
    pub(super) fn spawn(recordings: Arc<Recordings>) -> io::Result<Self> {
        let (jobs, inbox) = channel::<Job>();
        let serve = move || inbox.into_iter().for_each(|job| job(&recordings));
        std::thread::Builder::new()
            .name("loader".into())
            .spawn(serve)?;
        Ok(Self { jobs })
    }

    pub(super) fn decode_all(&self, instrument: &'static Instrument) {
        self.queue(move |recordings| {
            if let Source::String(fitted) = instrument.source {
                fitted.model();
            }
            for recording in recordings.of(instrument) {
                recording.decode();
                // The first vocoder of each size plans its transform, which a held note must not wait for.
                Vocoder::new(recording.frame_size());
            }
        });
    }

    /// Does now what starting `gesture` would do later.
    pub(super) fn prepare(&self, gesture: Gesture) {
        if gesture.sound.instrument.source == Source::Recorded {
            self.queue(move |recordings| RecordedTone::prepare(&gesture, recordings));
        }
    }

    /// Lets a held `sound` outlast its recording.
    pub(super) fn analyze(&self, sound: Sound) {
        if sound.instrument.source == Source::Recorded {
            self.queue(move |recordings| recordings.for_sound(&sound).0.analyze());
        }
    }

    fn queue(&self, job: impl FnOnce(&Recordings) + Send + 'static) {
        // The thread ends only when the last sender is dropped.
        self.jobs.send(Box::new(job)).ok();
    }
}
