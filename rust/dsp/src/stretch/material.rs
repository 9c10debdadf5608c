//! A recording with what must be known of it before any of it can be stretched.

use crate::onset::{Onset, find_onsets};
use crate::pitch;
use crate::sample::Sample;
use crate::stft::FrameSize;

/// A single pitch needs no long frame, and speech sounds hollow through one.
const PITCHED_FRAME_SECONDS: f64 = 0.04;
/// Chords have partials close together.
const UNPITCHED_FRAME_SECONDS: f64 = 0.08;
/// Whether a recording is a single pitch is judged by this much of its middle.
const JUDGED_SECONDS: f64 = 60.0;

/// A whole recording, with its attacks and the frame that suits it.
pub struct Material<S = f32> {
    pub(super) channels: Vec<Vec<S>>,
    pub(super) size: FrameSize,
    pub(super) onsets: Vec<Onset>,
    rate: f64,
    peak: f32,
}

impl<S: Sample> Material<S> {
    /// Analyses `channels`, which are equally long.
    pub fn new(channels: Vec<Vec<S>>, rate: f64) -> Self {
        let peak_of = |channel: &[S]| {
            channel
                .iter()
                .fold(0.0, |peak, it| it.value().abs().max(peak))
        };
        let (peak, loudest) = channels
            .iter()
            .map(|channel| (peak_of(channel), &channel[..]))
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .unwrap_or_default();
        Self {
            size: frame_size_for(loudest, rate),
            onsets: find_onsets(&channels, rate),
            channels,
            rate,
            peak,
        }
    }

    /// Its samples.
    pub fn channels(&self) -> &[Vec<S>] {
        &self.channels
    }

    /// The length of each channel.
    pub fn frames(&self) -> usize {
        self.channels.first().map_or(0, Vec::len)
    }

    /// Its frames a second.
    pub fn rate(&self) -> f64 {
        self.rate
    }

    /// The largest magnitude in it.
    pub fn peak(&self) -> f32 {
        self.peak
    }
}

fn frame_size_for(signal: &[impl Sample], rate: f64) -> FrameSize {
    let length = signal.len().min((JUDGED_SECONDS * rate) as usize);
    let middle = signal[(signal.len() - length) / 2..][..length].iter();
    match pitch::find_roughly(&Vec::from_iter(middle.map(|sample| sample.value())), rate) {
        Some(hz) => {
            FrameSize::for_pitch(hz, rate).max(FrameSize::at_least(PITCHED_FRAME_SECONDS * rate))
        }
        None => FrameSize::at_least(UNPITCHED_FRAME_SECONDS * rate),
    }
}
