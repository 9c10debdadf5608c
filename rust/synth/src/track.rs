//! The recording under a piece: decoded once, and played from anywhere at any speed and pitch.

use std::collections::VecDeque;
use std::fs::File;
use std::io;
use std::path::Path;
use std::sync::Arc;

use tonebrush_dsp::{Material, PitchPicture, Sample, Stereo, Stretcher, TICK};
use tonebrush_score::{AudioId, Backing, Beats, Channel, Seconds};

use crate::audio_file::{self, Audio, ReadError};
use crate::master::Buses;
use crate::time::SampleRate;

/// Every entry and exit is faded over this time, so that a cut in mid-wave does not click.
const FADE: Seconds = Seconds(0.005);
/// A new backing is levelled to this peak, which leaves the notes room above it.
const USUAL_PEAK: f64 = 0.5;

/// A decoded recording of one or two channels.
pub struct Track {
    id: AudioId,
    material: Arc<Material<i16>>,
    is_cut_short: bool,
}

impl Track {
    /// Decodes the file at `path`, which `id` names.
    pub fn open(id: AudioId, path: &Path) -> Result<Self, ReadError> {
        Ok(Self::new(id, audio_file::read_as(path, None)?))
    }

    /// The same for a file that has no id yet. One that is refused is not read to its end for that.
    pub fn of_file(path: &Path) -> Result<Self, ReadError> {
        let audio = audio_file::read_as(path, None)?;
        Ok(Self::new(
            AudioId::copying(File::open(path)?, io::sink())?,
            audio,
        ))
    }

    /// The title that the tags of the file at `path` give it.
    pub fn title_of(path: &Path) -> Option<String> {
        audio_file::title_of(path)
    }

    fn new(id: AudioId, audio: Audio<i16>) -> Self {
        Self {
            id,
            material: Material::new(folded_to_stereo(audio.channels), audio.rate.hz()).into(),
            is_cut_short: audio.is_cut_short,
        }
    }

    /// What a piece knows it by.
    pub fn id(&self) -> &AudioId {
        &self.id
    }

    /// How long the whole of it is.
    pub fn length(&self) -> Seconds {
        Seconds(self.material.frames() as f64 / self.material.rate())
    }

    /// Whether its file ends before its header says that it does.
    pub fn is_cut_short(&self) -> bool {
        self.is_cut_short
    }

    /// Its largest sample, of which 1 is full scale.
    pub fn peak(&self) -> f64 {
        self.material.peak().into()
    }

    /// Takes its spectrogram.
    pub fn picture(&self) -> PitchPicture {
        PitchPicture::of(self.material.channels(), self.material.rate())
    }

    /// Its frames a second.
    pub fn rate(&self) -> f64 {
        self.material.rate()
    }

    /// The mean of its channels, a block at a time.
    pub fn mono_blocks(&self) -> impl Iterator<Item = Vec<f32>> {
        const BLOCK: usize = 16_384;
        let (channels, frames) = (self.material.channels(), self.material.frames());
        let mean = move |frame: usize| {
            channels.iter().map(|it| it[frame].value()).sum::<f32>() / channels.len() as f32
        };
        (0..frames)
            .step_by(BLOCK)
            .map(move |start| (start..frames.min(start + BLOCK)).map(mean).collect())
    }

    /// The whole of it as a backing from `start` on, at a level that suits notes.
    pub fn as_backing(&self, name: &str, start: Beats) -> Backing {
        let level = Channel::LEVEL.clamp((USUAL_PEAK / self.peak()).sqrt());
        Backing {
            channel: Channel {
                level: (100.0 * level).round() / 100.0,
                ..Channel::default()
            },
            ..Backing::whole(self.id.clone(), name, start, self.length())
        }
    }
}

/// Files do not agree on what their further channels are, so each goes to both sides, 3 dB down.
fn folded_to_stereo(mut channels: Vec<Vec<i16>>) -> Vec<Vec<i16>> {
    let further = channels.split_off(channels.len().min(2));
    let room = 32_768.0 / (1.0 + 0.707 * further.len() as f32);
    for side in channels.iter_mut().filter(|_| !further.is_empty()) {
        for (frame, sample) in side.iter_mut().enumerate() {
            let shared: f32 = further.iter().map(|channel| channel[frame].value()).sum();
            *sample = (room * (sample.value() + 0.707 * shared)).round() as i16;
        }
    }
    channels
}

/// A backing as it sounds, from where it was joined to its end.
pub(crate) struct TrackVoice {
    stretcher: Stretcher<i16>,
    is_mono: bool,
    ready: VecDeque<[f32; 2]>,
    /// All in frames: until it begins, since it began, until it has ended, and of a fade.
    wait: usize,
    age: usize,
    left: usize,
    fade: usize,
    gains: Option<[f32; 2]>,
}

impl TrackVoice {
    /// Begins after `wait` frames, `elapsed` frames into what is heard of `backing`, unless that is over by then.
    pub(crate) fn new(
        track: &Track,
        backing: &Backing,
        rate: SampleRate,
        wait: usize,
        elapsed: usize,
    ) -> Option<Self> {
        let frames_in = |time: Seconds| rate.frames_in(time).0 as usize;
        let left = frames_in(backing.length()).checked_sub(elapsed)?;
        let skipped = frames_in(Seconds(backing.from.0 / backing.speed)) + elapsed;
        let (material, time) = (track.material.clone(), 1.0 / backing.speed);
        Some(Self {
            is_mono: material.channels().len() == 1,
            stretcher: Stretcher::joining(material, time, backing.semitones, rate.hz(), skipped),
            ready: VecDeque::new(),
            wait,
            age: 0,
            left,
            fade: frames_in(FADE),
            gains: None,
        })
    }

    pub(crate) fn is_over(&self) -> bool {
        self.left == 0
    }

    /// Fades out from `delay` frames into the next block.
    pub(crate) fn cut_in(&mut self, delay: usize) {
        self.left = self.left.min((delay + self.fade).saturating_sub(self.wait));
    }

    /// Adds the next block. A change of `channel` is followed without a click, and with none it stays as it is.
    pub(crate) fn add_to(&mut self, block: &mut [Buses], channel: Option<Channel>) {
        let gains_in = |channel: Channel| {
            [1.0 - channel.pan, 1.0 + channel.pan]
                .map(|side| (side.min(1.0) * channel.gain()) as f32)
        };
        let wanted = channel.map(gains_in).or(self.gains).unwrap_or_default();
        let (mut gains, pace) = (self.gains.unwrap_or(wanted), 1.0 / self.fade as f32);

        let first = self.wait.min(block.len() * TICK);
        self.wait -= first;
        for place in (first..block.len() * TICK).take(self.left) {
            let frame = self.next_frame();
            (self.age, self.left) = (self.age + 1, self.left - 1);
            let faded = (self.age.min(self.left) as f32 * pace).min(1.0);
            let Stereo { left, right } = &mut block[place / TICK].direct;
            for (side, out) in [left, right].into_iter().enumerate() {
                gains[side] += (wanted[side] - gains[side]).clamp(-pace, pace);
                out[place % TICK] += frame[side] * gains[side] * faded;
            }
        }
        self.gains = Some(gains);
    }

    fn next_frame(&mut self) -> [f32; 2] {
        if self.ready.is_empty() {
            let samples = self.stretcher.next_frames().unwrap_or_default();
            let frames = samples.chunks(if self.is_mono { 1 } else { 2 });
            self.ready
                .extend(frames.map(|frame| [frame[0], frame[frame.len() - 1]]));
        }
        self.ready.pop_front().unwrap_or_default()
    }
}
