//! Speakers without hardware: a thread calls back in real time, and writes what it gets or drops it.

use std::fs::File;
use std::io::BufWriter;
use std::path::PathBuf;
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use hound::{SampleFormat, WavSpec, WavWriter};
use tonebrush_messages as messages;

use crate::backend::{DeviceError, Speaker, Stream};
use crate::callback::Callback;

const RATE: u32 = 48_000;
const BURST_FRAMES: usize = 240;
const BURST: Duration = Duration::from_millis(5);
/// After a longer stall the lost time is skipped, as a speaker would skip it.
const LONGEST_CATCH_UP: Duration = Duration::from_millis(50);
/// Just under the 4 GB that a WAV file can hold: six hours.
const MAX_SAMPLES: u32 = u32::MAX / 2 - 4_096;

type Wav = WavWriter<BufWriter<File>>;

/// A 16-bit WAV file that is valid at every moment. Each stream goes on where the last one stopped, with as many channels.
/// Moving the file away is like unplugging a speaker, and moving it back like plugging that in.
pub(crate) struct WavFile {
    path: PathBuf,
    wav: Option<Arc<Mutex<Wav>>>,
}

impl WavFile {
    pub(crate) fn at(path: PathBuf) -> Self {
        Self { path, wav: None }
    }
}

impl Speaker for WavFile {
    fn open(&mut self, callback: Callback) -> Result<Box<dyn Stream>, DeviceError> {
        let failed = |error| {
            DeviceError::new(messages::speaker_file_unwritable(
                self.path.display(),
                error,
            ))
        };
        let wav = match &self.wav {
            Some(wav) => wav.clone(),
            None => {
                let spec = WavSpec {
                    channels: if callback.wants_four { 4 } else { 2 },
                    sample_rate: RATE,
                    bits_per_sample: 16,
                    sample_format: SampleFormat::Int,
                };
                Arc::new(Mutex::new(
                    WavWriter::create(&self.path, spec).map_err(failed)?,
                ))
            }
        };
        self.wav = Some(wav.clone());
        let channels = wav
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .spec()
            .channels;

        let path = self.path.clone();
        let append = move |samples: &[f32]| {
            path.metadata()?;
            append(
                &mut wav.lock().unwrap_or_else(PoisonError::into_inner),
                samples,
            )
        };
        append(&[]).map_err(failed)?;
        Paced::open(callback, channels == 4, move |samples| {
            append(samples).is_ok()
        })
    }
}

fn append(wav: &mut Wav, samples: &[f32]) -> hound::Result<()> {
    if wav.len() > MAX_SAMPLES {
        return Err(std::io::Error::from(std::io::ErrorKind::FileTooLarge).into());
    }
    samples
        .iter()
        .try_for_each(|sample| wav.write_sample((sample * 32_768.0).round() as i16))?;
    wav.flush()
}

/// Keeps time for the playhead while there is nothing to play through.
pub(crate) struct NullSpeaker;

impl Speaker for NullSpeaker {
    fn open(&mut self, callback: Callback) -> Result<Box<dyn Stream>, DeviceError> {
        Paced::open(callback, false, |_| true)
    }
}

struct Paced {
    /// A message starts the thread, and hanging up ends it.
    signals: Sender<()>,
    thread: Option<JoinHandle<()>>,
    has_four: bool,
}

impl Paced {
    /// `sink` takes each burst, and returns whether it can take more.
    fn open(
        mut callback: Callback,
        has_four: bool,
        sink: impl Fn(&[f32]) -> bool + Send + 'static,
    ) -> Result<Box<dyn Stream>, DeviceError> {
        let (signals, inbox) = channel();
        let run = move || {
            inbox.recv().ok();
            let (mut burst, mut due) = (
                vec![0.0; if has_four { 4 } else { 2 } * BURST_FRAMES],
                Instant::now(),
            );
            while inbox.recv_timeout(due.saturating_duration_since(Instant::now()))
                == Err(RecvTimeoutError::Timeout)
            {
                callback.fill(&mut burst);
                if !sink(&burst) {
                    return callback.loss_signal().raise();
                }
                due = if due.elapsed() > LONGEST_CATCH_UP {
                    Instant::now()
                } else {
                    due + BURST
                };
            }
        };
        let thread = std::thread::Builder::new()
            .name("paced speaker".into())
            .spawn(run)
            .map_err(DeviceError::new)?;
        Ok(Box::new(Self {
            signals,
            thread: Some(thread),
            has_four,
        }))
    }
}

impl Stream for Paced {
    fn rate(&self) -> u32 {
        RATE
    }

    fn has_four(&self) -> bool {
        self.has_four
    }

    fn start(&mut self) -> Result<(), DeviceError> {
        self.signals.send(()).map_err(DeviceError::new)
    }
}

impl Drop for Paced {
    fn drop(&mut self) {
        self.signals = channel().0;
        self.thread.take().map(JoinHandle::join);
    }
}
