//! Makes a backing or an instrument of what a microphone hears. The caller owns the microphone.

use std::fs;
use std::sync::{MutexGuard, PoisonError};

use serde::{Deserialize, Serialize};
use tonebrush_dsp::Sample;
use tonebrush_score::Beats;
use tonebrush_synth::SampleRate;
use tonebrush_synth::audio_file::{Encoding, Writer};

use super::Studio;
use crate::error::Error;

/// -66 dB. Even a quiet room is louder, so the microphone is muted or another app has it.
const SILENT: f32 = 0.000_5;
/// The meter falls to a tenth in a second.
const METER_FALL: f32 = 0.1;

/// What a recording is made for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Taping {
    /// To lie under the piece, from the playhead on. It may last half an hour.
    Backing,
    /// To be painted with. It may last half a minute.
    Instrument,
    /// The same, and to be the wind's voice.
    Voice,
}

/// A recording that is being made, straight to the disk.
pub(super) struct Tape {
    purpose: Taping,
    writer: Writer,
    rate: SampleRate,
    start: Beats,
    meter: TapeMeter,
    peak: f32,
}

/// How a recording that is being made stands.
#[derive(Clone, Copy, Debug, Default, Serialize)]
pub(super) struct TapeMeter {
    seconds: f64,
    /// The latest peak, of which 1 is full scale.
    level: f32,
}

impl Studio {
    /// Pauses the piece, and begins a recording.
    pub fn start_tape(&self, purpose: Taping, hz: u32) -> Result<(), Error> {
        let (rate, path) = (
            SampleRate::new(hz)?,
            self.library.audio_scratch().map_err(Error::Unkept)?,
        );
        self.engine().pause();
        *self.tape() = Some(Tape {
            purpose,
            writer: Writer::create(&path, Encoding::Flac, rate, 1)?,
            rate,
            start: self.engine().playhead(),
            meter: TapeMeter::default(),
            peak: 0.0,
        });
        Ok(())
    }

    /// Appends mono samples. Returns whether there is room for more.
    pub fn tape_samples(&self, samples: &[i16]) -> Result<bool, Error> {
        let Some(tape) = &mut *self.tape() else {
            return Ok(false);
        };
        let samples: Vec<f32> = samples.iter().map(|sample| sample.value()).collect();
        let (seconds, peak) = (
            samples.len() as f64 / f64::from(tape.rate.get()),
            tonebrush_dsp::peak(&samples),
        );
        tape.writer.write(&samples)?;
        tape.peak = tape.peak.max(peak);
        tape.meter = TapeMeter {
            seconds: tape.meter.seconds + seconds,
            level: peak.max(tape.meter.level * METER_FALL.powf(seconds as f32)),
        };
        let longest = match tape.purpose {
            Taping::Backing => 30.0 * 60.0,
            Taping::Instrument | Taping::Voice => 30.0,
        };
        Ok(tape.meter.seconds < longest)
    }

    /// Ends the recording, which becomes the backing or the instrument `name`.
    pub fn finish_tape(&self, name: &str) -> Result<(), Error> {
        let Some(tape) = self.tape().take() else {
            return Ok(());
        };
        if tape.peak < SILENT {
            return Err(Error::SilentTape);
        }
        tape.writer.finish()?;
        let path = self.library.audio_scratch().map_err(Error::Unkept)?;
        let kept = match tape.purpose {
            Taping::Backing => self
                .take_in_recording(name, &path)
                .and_then(|track| self.easel().lay(track, name, tape.start)),
            Taping::Instrument => self.sample(name, name, &path),
            Taping::Voice => self.sample(name, name, &path).and_then(|()| {
                let id = self.easel().instrument().id.clone();
                self.set_voice(Some(id.as_str()))
            }),
        };
        kept.map(|()| drop(fs::remove_file(path)))
    }

    pub(super) fn tape_meter(&self) -> Option<TapeMeter> {
        self.tape().as_ref().map(|tape| tape.meter)
    }

    fn tape(&self) -> MutexGuard<'_, Option<Tape>> {
        self.tape.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
