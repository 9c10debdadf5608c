//! Edits a recorded instrument as a sampler does: its trim, its loop, its root note and its envelope.

use std::fs;
use std::path::Path;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_dsp::peak;
use tonebrush_score::{AudioId, Hertz, Pitch, Timbre};

use crate::audio_file::{self, Encoding, ReadError, WriteError, Writer};
use crate::recorded::{Adsr, Clip, Shape};
use crate::time::SampleRate;

/// The keys of a piano.
const ROOTS: [i32; 2] = [21, 108];
/// In seconds.
const SHORTEST_TRIM: f64 = 0.04;
const SHORTEST_LOOP: f64 = 0.1;
const COLUMNS: usize = 240;

/// All that can be set. Places are in seconds from the start of the whole recording.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct SamplerSettings {
    /// Where it begins to play.
    pub from: f64,
    /// Where it ends.
    pub to: f64,
    /// Whether a long note goes back and forth through the loop. If not, it stretches the recording.
    pub is_looped: bool,
    /// Where the loop begins, or would if there were one.
    pub loop_from: f64,
    /// Where it ends.
    pub loop_to: f64,
    /// The key that is nearest to its own pitch.
    pub root: i32,
    /// How its level rises and falls.
    pub envelope: Adsr,
}

/// What a sampler's editor shows.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct SamplerPicture {
    /// The peaks of the whole recording, from 0 to 1, at even steps.
    pub peaks: Vec<f32>,
    /// Its length.
    pub seconds: f64,
    /// As they are now.
    pub settings: SamplerSettings,
}

/// A user's recording, with how it is played.
pub struct Sampler {
    samples: Vec<f32>,
    rate: SampleRate,
    file: Vec<u8>,
    hz: Option<f64>,
    sustain: Option<[usize; 2]>,
    shape: Shape,
}

impl Sampler {
    /// Of the recording at `path`, with what its timbre says of it.
    pub fn open(
        path: &Path,
        hz: Option<f64>,
        sustain: Option<[usize; 2]>,
    ) -> Result<Self, ReadError> {
        let mut audio = audio_file::read_start(path, Some(Clip::LONGEST))?;
        Ok(Self {
            samples: audio.channels.swap_remove(0),
            rate: audio.rate,
            file: fs::read(path)?,
            hz,
            sustain,
            shape: Shape::of_file(path),
        })
    }

    /// Its waveform and its settings.
    pub fn picture(&self) -> SamplerPicture {
        let (frames, highest) = (
            self.samples.len(),
            peak(&self.samples).max(f32::MIN_POSITIVE),
        );
        let columns = self.samples.chunks(frames.div_ceil(COLUMNS));
        let seconds_at = |frame: usize| frame as f64 / self.rate.hz();
        let span = self.shape.span_in(frames);
        let middle = [1, 3].map(|quarter| span.start + quarter * span.len() / 4);
        let looped = self.shape.looped.or(self.sustain);
        let [loop_from, loop_to] = looped.unwrap_or(middle).map(seconds_at);
        SamplerPicture {
            peaks: columns.map(|column| peak(column) / highest).collect(),
            seconds: seconds_at(frames),
            settings: SamplerSettings {
                from: seconds_at(span.start),
                to: seconds_at(span.end),
                is_looped: looped.is_some(),
                loop_from,
                loop_to,
                root: self.root(),
                envelope: self.shape.envelope,
            },
        }
    }

    /// Takes `settings`, as nearly as can be. A note loops only within the trim, and not at all if that leaves no room.
    pub fn set(&mut self, settings: &SamplerSettings) {
        let (frames, rate) = (self.samples.len(), self.rate.hz());
        let frames_in = |seconds: f64| (seconds * rate).round() as usize;
        let trim = [settings.from, settings.to].map(frames_in);
        let [from, to] = fitted(trim, [0, frames], frames_in(SHORTEST_TRIM)).unwrap_or([0, frames]);
        self.shape.trim = Some([from, to]).filter(|&trim| trim != [0, frames]);
        self.shape.envelope = settings.envelope.clamped();

        let (root, before) = (settings.root.clamp(ROOTS[0], ROOTS[1]), self.root());
        match &mut self.hz {
            _ if settings.root == before => {}
            // Moving the root by whole semitones keeps the recording in tune.
            Some(hz) => *hz *= (f64::from(root - before) / 12.0).exp2(),
            None => self.shape.root = Some(root as u8),
        }

        let frame = Clip::frame_size_for(self.hz, rate).samples();
        let (ends, shortest) = (
            [settings.loop_from, settings.loop_to].map(frames_in),
            frames_in(SHORTEST_LOOP).max(frame),
        );
        self.shape.looped = fitted(ends, [0, frames], shortest).filter(|_| settings.is_looped);
        // The vocoder's frames reach to either side of a turn, and must find sound there.
        let room = [from, to.saturating_sub(frame / 2)];
        self.sustain = self
            .shape
            .looped
            .and_then(|ends| fitted(ends, room, shortest));
    }

    /// Writes all of it as a FLAC file, with its trim and its envelope inside.
    pub fn write(&self, path: &Path) -> Result<(), WriteError> {
        let shaped = match self.shape.stored_in(&self.file) {
            Some(shaped) => shaped,
            None => {
                let mut writer = Writer::create(path, Encoding::Flac, self.rate, 1)?;
                writer.write(&self.samples)?;
                writer.finish()?;
                self.shape.stored_in(&fs::read(path)?).unwrap_or_default()
            }
        };
        Ok(fs::write(path, shaped)?)
    }

    /// The timbre that plays that file, which `audio` names.
    pub fn timbre(&self, audio: AudioId) -> Timbre {
        Timbre::Recorded {
            audio,
            hz: self.hz,
            sustain: self.sustain,
        }
    }

    fn root(&self) -> i32 {
        let pitch = self.hz.and_then(|hz| Pitch::from_hertz(Hertz(hz)).ok());
        pitch.unwrap_or(self.shape.unpitched_root()).0.round() as i32
    }
}

/// The span nearest to `from` and `to` that lies within `low` and `high` and is at least `shortest` long, if there is room for one.
fn fitted([from, to]: [usize; 2], [low, high]: [usize; 2], shortest: usize) -> Option<[usize; 2]> {
    let latest_start = high.checked_sub(shortest).filter(|&it| it >= low)?;
    let from = from.clamp(low, latest_start);
    Some([from, to.clamp(from + shortest, high)])
}
