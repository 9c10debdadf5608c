//! A recording in memory, ready to be stretched from any place.

use std::ops::Range;
use std::sync::Arc;

use super::source::Source;
use super::survey::{Survey, Surveyor};
use crate::sample::{Sample, Signal};

/// It is surveyed so many frames at a time.
const BLOCK: usize = 4_096;

/// A whole recording, with its attacks and the frame that suits it.
pub struct Material<S = f32> {
    channels: Vec<Vec<S>>,
    pub(super) survey: Survey,
}

impl<S: Sample> Material<S> {
    /// Analyses `channels`, which are equally long.
    pub fn new(channels: Vec<Vec<S>>, rate: f64) -> Self {
        let frames = channels.first().map_or(0, Vec::len);
        let mut surveyor = Surveyor::new(channels.len(), rate, frames);
        let mut block = vec![Vec::new(); channels.len()];
        for start in (0..frames).step_by(BLOCK) {
            for (samples, channel) in block.iter_mut().zip(&channels) {
                samples.resize(BLOCK.min(frames - start), 0.0);
                channel.read(start, samples);
            }
            surveyor.add(&block);
        }
        Self {
            channels,
            survey: surveyor.finish(),
        }
    }

    /// Its samples.
    pub fn channels(&self) -> &[Vec<S>] {
        &self.channels
    }

    /// The length of each channel.
    pub fn frames(&self) -> usize {
        self.survey.frames
    }

    /// Its frames a second.
    pub fn rate(&self) -> f64 {
        self.survey.rate
    }

    /// The largest magnitude in it.
    pub fn peak(&self) -> f32 {
        self.survey.peak
    }
}

impl<S: Sample> Source for Arc<Material<S>> {
    fn move_to(&mut self, _: Range<usize>) {}

    fn read(&self, channel: usize, start: usize, out: &mut [f32]) {
        self.channels[channel].read(start, out);
    }
}
