//! Makes a recording, an instrument or notes of what a microphone hears. The caller owns the microphone.

mod along;
mod preamp;
mod singing;

use std::sync::Mutex;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_dsp::Sample;
use tonebrush_score::{Backing, Seconds};
use tonebrush_synth::SampleRate;
use tonebrush_synth::audio_file::{WriteError, Writer};

use self::along::Along;
use self::preamp::Preamp;
use self::singing::Singer;
use super::{Kept, Studio};
use crate::canvas::Point;
use crate::error::{Error, Refusal};
use crate::storage::{TakeFile, TakeKind};
use crate::sync::lock;

/// -66 dB. Even a quiet room is louder, so the microphone is muted or another app has it.
const SILENT: f32 = 0.000_5;
/// The meter falls to a tenth in a second.
const METER_FALL: f32 = 0.1;
const LONGEST_BACKING_SECONDS: f64 = 30.0 * 60.0;
const LONGEST_SINGING_SECONDS: f64 = 10.0 * 60.0;
const LONGEST_INSTRUMENT_SECONDS: f64 = 30.0;
/// Whoever stops singing sooner has changed their mind.
const SHORTEST_SINGING_SECONDS: f64 = 0.75;

/// What a recording is made for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Taping {
    /// To lie under the piece, from the playhead on. It may last half an hour.
    Backing,
    /// To be painted with. It may last half a minute.
    Instrument,
    /// The same, and to be the wind's voice.
    Voice,
}

/// What the microphone listens for. It is all that a [`Taping`] is, and singing too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
#[non_exhaustive]
pub enum MicrophoneUse {
    /// A recording to lie under the piece, from the playhead on. It may last half an hour.
    Backing,
    /// A sound to be painted with. It may last half a minute.
    Instrument,
    /// The same, and to be the wind's voice.
    Voice,
    /// Singing, humming, whistling or one instrument, to become notes. It may last ten minutes.
    Tune,
    /// Claps or beatboxing, to become drums, for as long.
    Drums,
}

/// How a recording that is being made stands.
#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub(super) struct MicrophoneMeter {
    purpose: MicrophoneUse,
    seconds: f64,
    /// The latest peak, of which 1 is full scale.
    level: f32,
}

#[derive(Default)]
pub(super) struct Microphone {
    /// Only the thread that brings the samples uses it between the start and the end, so nobody else waits for the disk.
    recording: Mutex<Option<Recording>>,
    meter: Mutex<Option<MicrophoneMeter>>,
    /// Where the voice has been on the canvas at each step so far, if it had a pitch.
    ink: Mutex<Vec<Option<Point>>>,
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
    /// Set if the piece plays meanwhile.
    along: Option<Along>,
    singer: Option<Singer>,
}

/// What is left of a [`Recording`] once its file is closed.
type Ended = (TakeFile, Option<Along>, Option<Singer>);

impl Studio {
    /// Pauses the piece, and begins a recording at `hz` samples a second.
    pub fn start_microphone_take(&self, purpose: Taping, hz: u32) -> Result<(), Error> {
        let purpose = match purpose {
            Taping::Backing => MicrophoneUse::Backing,
            Taping::Instrument => MicrophoneUse::Instrument,
            Taping::Voice => MicrophoneUse::Voice,
        };
        self.begin_recording(purpose, false, hz)
    }

    /// The same for any use. If the piece `plays_along`, it does so from the playhead's bar, with the loop off.
    pub fn start_listening(
        &self,
        purpose: MicrophoneUse,
        plays_along: bool,
        hz: u32,
    ) -> Result<(), Refusal> {
        // Whatever would refuse the result says so before anyone has sung.
        let editor = self.editor();
        let document = editor.document();
        match purpose {
            MicrophoneUse::Tune | MicrophoneUse::Drums => document
                .refuse_if_locked(&document.part_to_sing_in(purpose == MicrophoneUse::Drums))?,
            MicrophoneUse::Backing => {
                _ = Backing::COUNT.check(1.0 + document.piece().backings().count() as f64)?
            }
            MicrophoneUse::Instrument | MicrophoneUse::Voice => {}
        }
        drop(editor);
        Ok(self.begin_recording(purpose, plays_along, hz)?)
    }

    fn begin_recording(
        &self,
        purpose: MicrophoneUse,
        plays_along: bool,
        hz: u32,
    ) -> Result<(), Error> {
        let kind = match purpose {
            MicrophoneUse::Backing => TakeKind::Backing,
            MicrophoneUse::Instrument => TakeKind::Instrument,
            MicrophoneUse::Voice => TakeKind::Voice,
            MicrophoneUse::Tune | MicrophoneUse::Drums => TakeKind::Singing,
        };
        let (rate, piece) = (SampleRate::new(hz)?, self.snapshot());
        let meter = MicrophoneMeter {
            purpose,
            seconds: 0.0,
            level: 0.0,
        };
        self.transport.pause();
        let (file, writer) = self.create_sound_take(kind, rate, 1)?;
        let along =
            (plays_along && !piece.is_empty()).then(|| Along::start(&piece, &self.transport));
        let singer = (kind == TakeKind::Singing).then(|| {
            Singer::new(
                self.editor().document(),
                purpose == MicrophoneUse::Drums,
                rate,
            )
        });
        lock(&self.microphone.ink).clear();
        *lock(&self.microphone.recording) = Some(Recording {
            file,
            writer,
            rate,
            preamp: None,
            meter,
            peak: 0.0,
            along,
            singer,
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
            ..recording.meter
        };
        *lock(&self.microphone.meter) = Some(recording.meter);
        if let Some(along) = &mut recording.along {
            along.compare(Seconds(recording.meter.seconds), &self.transport);
        }
        if let Some(singer) = &mut recording.singer {
            let ink = singer.hear(&samples, recording.along.as_ref());
            lock(&self.microphone.ink).extend(ink);
        }

        let longest = match recording.file.kind() {
            TakeKind::Backing => LONGEST_BACKING_SECONDS,
            TakeKind::Singing => LONGEST_SINGING_SECONDS,
            _ => LONGEST_INSTRUMENT_SECONDS,
        };
        Ok(recording.meter.seconds < longest)
    }

    /// Where the voice that is being listened to has been on the canvas, in even steps from number `first` on.
    pub fn sung_ink(&self, first: usize) -> Vec<Option<Point>> {
        lock(&self.microphone.ink)
            .get(first..)
            .unwrap_or_default()
            .to_vec()
    }

    /// Ends the recording, which becomes the backing or the instrument `name`.
    pub fn finish_microphone_take(&self, name: &str) -> Result<(), Error> {
        let Some((file, ..)) = self.end_recording()? else {
            return Ok(());
        };
        let added = self.add_microphone_take(&file, name);
        self.finish_with(Some(file), added)
    }

    /// Ends the recording, which becomes notes, one more recording under the piece, or the instrument `name`.
    /// Returns where its notes are. Singing that gives none is kept as an interrupted take.
    pub fn finish_listening(&self, name: &str) -> Result<Option<Kept>, Refusal> {
        let Some((file, along, singer)) = self.end_recording()? else {
            return Ok(None);
        };
        if let Some(singer) = singer {
            let kept = self.add_singing(singer, along.as_ref());
            if kept.is_ok() {
                self.autosave.remove_when_saved(file);
            } else {
                drop(file);
            }
            self.note_takes_changed();
            return kept.map(Some);
        }

        let added = match file.kind() {
            TakeKind::Backing => {
                let start = along.map_or_else(
                    || self.snapshot().tempo.seconds_at(file.start()),
                    |it| it.began(),
                );
                self.add_take_as_recording(&file, name, start)
            }
            _ => self.add_microphone_take(&file, name),
        };
        Ok(self.finish_with(Some(file), added.map(|()| None))?)
    }

    /// Lays the sound of `file` under the piece from the time `start` on, beside any other recordings.
    pub(super) fn add_take_as_recording(
        &self,
        file: &TakeFile,
        name: &str,
        start: Seconds,
    ) -> Result<(), Error> {
        let track = self.import_track(name, file.path())?;
        self.edit(|document| document.add_recording(track, name, start))
    }

    /// Closes the file of the recording that is being made, if one is. One that is silent is refused, and removed.
    fn end_recording(&self) -> Result<Option<Ended>, Error> {
        let Some(recording) = lock(&self.microphone.recording).take() else {
            return Ok(None);
        };
        *lock(&self.microphone.meter) = None;
        if let Some(along) = &recording.along {
            along.stop(&self.transport);
        }
        // If the device filled up, the file holds what was heard until then.
        let finished = recording.writer.finish();
        if recording.singer.is_some() && recording.meter.seconds < SHORTEST_SINGING_SECONDS {
            return self.finish_with(Some(recording.file), Ok(None));
        }
        if recording.peak < SILENT {
            return self.finish_with(
                Some(recording.file),
                finished.map_err(not_kept).and(Err(Error::SilentTape)),
            );
        }
        Ok(Some((recording.file, recording.along, recording.singer)))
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
