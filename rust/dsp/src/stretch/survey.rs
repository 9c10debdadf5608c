//! What must be known of a whole recording before any of it can be stretched. It is found in one pass.

use std::ops::Range;

use crate::block::peak;
use crate::onset::{Onset, OnsetFinder};
use crate::pitch;
use crate::stft::{FrameSize, PERIODS_PER_FRAME};

/// A single pitch needs no long frame, and speech sounds hollow through one.
const PITCHED_FRAME_SECONDS: f64 = 0.04;
/// Chords have partials close together.
const UNPITCHED_FRAME_SECONDS: f64 = 0.08;
/// Whether a recording is a single pitch is judged by so many frames of its middle: 21 s at 48 kHz.
const JUDGED_FRAMES: usize = 1 << 20;

/// A recording's length, its attacks and the frame that suits it.
#[derive(Clone)]
pub struct Survey {
    pub(super) channels: usize,
    pub(super) frames: usize,
    pub(super) rate: f64,
    pub(super) peak: f32,
    pub(super) onsets: Vec<Onset>,
    /// The samples that a frame must hold.
    shortest_frame: f64,
}

impl Survey {
    pub(super) fn frame_size(&self) -> FrameSize {
        FrameSize::at_least(self.shortest_frame)
    }

    /// That of the same recording, once it has been resampled by `step`.
    pub(super) fn read_at(&self, step: f64) -> Self {
        let scaled = |sample: usize| (sample as f64 / step).round() as usize;
        let moved = |&Onset { sample, strength }: &Onset| Onset {
            sample: scaled(sample),
            strength,
        };
        Self {
            frames: scaled(self.frames),
            rate: self.rate / step,
            onsets: self.onsets.iter().map(moved).collect(),
            shortest_frame: self.shortest_frame / step,
            ..*self
        }
    }
}

/// Makes a [`Survey`] from a recording's blocks.
pub struct Surveyor {
    rate: f64,
    frames: usize,
    onsets: OnsetFinder,
    judged: Range<usize>,
    /// Of each channel: its peak, and its samples in that span.
    channels: Vec<(f32, Vec<f32>)>,
}

impl Surveyor {
    /// For a recording of about so many frames. If that is not known, its start is taken for its middle.
    pub fn new(channels: usize, rate: f64, expected_frames: usize) -> Self {
        let start = expected_frames.saturating_sub(JUDGED_FRAMES) / 2;
        Self {
            rate,
            frames: 0,
            onsets: OnsetFinder::new(channels, rate),
            judged: start..start + JUDGED_FRAMES,
            channels: vec![Default::default(); channels],
        }
    }

    /// Takes in the next samples of each channel, which are equally many.
    pub fn add(&mut self, block: &[Vec<f32>]) {
        let length = block.first().map_or(0, Vec::len);
        let [from, to] = [self.judged.start, self.judged.end]
            .map(|it| it.saturating_sub(self.frames).min(length));
        for ((highest, judged), samples) in self.channels.iter_mut().zip(block) {
            *highest = highest.max(peak(samples));
            judged.extend_from_slice(&samples[from..to]);
        }
        self.onsets.add(block);
        self.frames += length;
    }

    /// What it has found.
    pub fn finish(self) -> Survey {
        let (channels, rate) = (self.channels.len(), self.rate);
        let loudest = self.channels.into_iter().max_by(|a, b| a.0.total_cmp(&b.0));
        let (peak, judged) = loudest.unwrap_or_default();
        let seconds = pitch::find_roughly(&judged, rate).map_or(UNPITCHED_FRAME_SECONDS, |hz| {
            (PERIODS_PER_FRAME / hz).max(PITCHED_FRAME_SECONDS)
        });
        Survey {
            channels,
            frames: self.frames,
            rate,
            peak,
            onsets: self.onsets.finish(),
            shortest_frame: seconds * rate,
        }
    }
}
