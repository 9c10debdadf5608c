//! Makes a backing or an instrument of what a microphone hears. The caller owns the microphone.

mod preamp;

use std::sync::Mutex;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_dsp::Sample;
use tonebrush_synth::SampleRate;
use tonebrush_synth::audio_file::{WriteError, Writer};

use self::preamp::Preamp;
use super::Studio;
use crate::error::Error;
use crate::storage::{TakeFile, TakeKind};
use crate::sync::lock;

/// -66 dB. Even a quiet room is louder, so the microphone is muted or another app has it.
const SILENT: f32 = 0.000_5;
/// The meter falls to a tenth in a second.
const METER_FALL: f32 = 0.1;
const LONGEST_BACKING_SECONDS: f64 = 30.0 * 60.0;
const LONGEST_INSTRUMENT_SECONDS: f64 = 30.0;

/// What a recording is made for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
#[schemars(rename = "MicrophoneUse")]
pub enum Taping {
    /// To lie under the piece, from the playhead on. It may last half an hour.
    Backing,
    /// To be painted with. It may last half a minute.
    Instrument,
    /// The same, and to be the wind's voice.
    Voice,
}

/// How a recording that is being made stands.
#[derive(Clone, Copy, Debug, Default, Serialize, JsonSchema)]
pub(super) struct MicrophoneMeter {
    seconds: f64,
    /// The latest peak, of which 1 is full scale.
    level: f32,
}

#[derive(Default)]
pub(super) struct Microphone {
    /// Only the thread that brings the samples uses it between the start and the end, so nobody else waits for the disk.
    recording: Mutex<Option<Recording>>,
    meter: Mutex<Option<MicrophoneMeter>>,
}

impl Microphone {
    pub(super) fn meter(&self) -> Option<MicrophoneMeter> {
        *lock(&self.meter)
    }
}

/// A recording that is being made, straight to the disk.
struct Recording {
    file: TakeFile,
    writer: Writer,
    rate: SampleRate,
    preamp: Option<Preamp>,
    meter: MicrophoneMeter,
    /// Before the preamp.
    peak: f32,
}

impl Studio {
    /// Pauses the piece, and begins a recording at `hz` samples a second.
    pub fn start_microphone_take(&self, purpose: Taping, hz: u32) -> Result<(), Error> {
        let kind = match purpose {
            Taping::Backing => TakeKind::Backing,
            Taping::Instrument => TakeKind::Instrument,
            Taping::Voice => TakeKind::Voice,
        };
        let (rate, meter) = (SampleRate::new(hz)?, MicrophoneMeter::default());
        self.transport.pause();
        let (file, writer) = self.create_sound_take(kind, rate, 1)?;
        *lock(&self.microphone.recording) = Some(Recording {
            file,
            writer,
            rate,
            preamp: None,
            meter,
            peak: 0.0,
        });
        *lock(&self.microphone.meter) = Some(meter);
        Ok(())
    }

    /// Raises the rest of the recording that is being made by `decibels`. What would then be too loud is limited.
    pub fn set_microphone_gain(&self, decibels: f64) {
        if let Some(recording) = &mut *lock(&self.microphone.recording) {
            recording.preamp = Some(Preamp::new(decibels as f32, recording.rate));
        }
    }

    /// Appends mono samples. Returns whether there is room for more.
    pub fn record_microphone(&self, samples: &[i16]) -> Result<bool, Error> {
        let Some(recording) = &mut *lock(&self.microphone.recording) else {
            return Ok(false);
        };
        let mut samples = Vec::from_iter(samples.iter().map(|sample| sample.value()));
        recording.peak = recording.peak.max(tonebrush_dsp::peak(&samples));
        if let Some(preamp) = &mut recording.preamp {
            samples = preamp.process(&samples);
        }
        recording.writer.write(&samples).map_err(not_kept)?;

        let seconds = samples.len() as f64 / f64::from(recording.rate.get());
        let peak = tonebrush_dsp::peak(&samples);
        recording.meter = MicrophoneMeter {
            seconds: recording.meter.seconds + seconds,
            level: peak.max(recording.meter.level * METER_FALL.powf(seconds as f32)),
        };
        *lock(&self.microphone.meter) = Some(recording.meter);

        let longest = match recording.file.kind() {
            TakeKind::Backing => LONGEST_BACKING_SECONDS,
            _ => LONGEST_INSTRUMENT_SECONDS,
        };
        Ok(recording.meter.seconds < longest)
    }

    /// Ends the recording, which becomes the backing or the instrument `name`.
    pub fn finish_microphone_take(&self, name: &str) -> Result<(), Error> {
        let Some(recording) = lock(&self.microphone.recording).take() else {
            return Ok(());
        };
        *lock(&self.microphone.meter) = None;
        // If the device filled up, the file holds what was heard until then.
        let finished = recording.writer.finish();
        let added = match recording.peak < SILENT {
            true => finished.map_err(not_kept).and(Err(Error::SilentTape)),
            false => self.add_microphone_take(&recording.file, name),
        };
        self.finish_with(Some(recording.file), added)
    }

    /// Makes the backing or the instrument that `file` was recorded for.
    pub(super) fn add_microphone_take(&self, file: &TakeFile, name: &str) -> Result<(), Error> {
        if file.kind() == TakeKind::Backing {
            let track = self.import_track(name, file.path())?;
            return self.edit(|document| document.set_backing(track, name, file.start()));
        }
        self.add_sampled(name, name, file.path())?;
        if file.kind() == TakeKind::Voice {
            let id = self.editor().canvas().brush().id.clone();
            self.set_voice(Some(id.as_str()))?;
        }
        Ok(())
    }
}

/// Says what to do when the disk refuses a recording.
fn not_kept(error: WriteError) -> Error {
    match error {
        WriteError::Io(cause) => Error::Unkept(cause),
        other => other.into(),
    }
}
