//! What one stage of stretching reads from the stage before it.

use std::ops::Range;

use crate::block::TICK;
use crate::resampler::Resampler;
use crate::sample::Signal;

/// The resampler makes at least so many ticks at a time.
const FEWEST_TICKS: usize = 32;

/// Channels that are read from their start towards their end. After it they are silent.
pub(super) trait Source {
    /// Makes `span` ready to be read. No later span starts earlier.
    fn move_to(&mut self, span: Range<usize>);

    /// Fills `out` with the samples of `channel` from `start` on, all of which lie in the latest span.
    fn read(&self, channel: usize, start: usize, out: &mut [f32]);
}

/// One channel of a source.
pub(super) struct Channel<'a, S>(pub &'a S, pub usize);

impl<S: Source> Signal for Channel<'_, S> {
    fn read(&self, start: usize, out: &mut [f32]) {
        self.0.read(self.1, start, out);
    }
}

/// The samples that a stage has made and that may still be read.
pub(super) struct Window {
    pub channels: Vec<Vec<f32>>,
    /// The frame at which they begin.
    pub start: usize,
}

impl Window {
    pub(super) fn new(channels: usize) -> Self {
        Self {
            channels: vec![Vec::new(); channels],
            start: 0,
        }
    }

    pub(super) fn end(&self) -> usize {
        self.start + self.channels.first().map_or(0, Vec::len)
    }

    /// Drops what lies before `frame`, once that is most of it. So few samples are ever moved.
    pub(super) fn forget_before(&mut self, frame: usize) {
        let spent = frame.min(self.end()).saturating_sub(self.start);
        if 4 * spent >= 3 * (self.end() - self.start) {
            self.channels
                .iter_mut()
                .for_each(|it| drop(it.drain(..spent)));
            self.start += spent;
        }
    }

    pub(super) fn read(&self, channel: usize, start: usize, out: &mut [f32]) {
        self.channels[channel].read(start - self.start, out);
    }
}

/// A recording that comes a block at a time.
pub(super) struct Streamed<F> {
    next_block: F,
    block: Vec<Vec<f32>>,
    window: Window,
    has_ended: bool,
}

impl<F> Streamed<F> {
    pub(super) fn new(channels: usize, next_block: F) -> Self {
        Self {
            next_block,
            block: Vec::new(),
            window: Window::new(channels),
            has_ended: false,
        }
    }
}

impl<F: FnMut(&mut Vec<Vec<f32>>) -> bool> Source for Streamed<F> {
    fn move_to(&mut self, span: Range<usize>) {
        while self.window.end() < span.end && !self.has_ended {
            self.window.forget_before(span.start);
            self.has_ended = !(self.next_block)(&mut self.block);
            if !self.has_ended {
                let channels = self.window.channels.iter_mut().zip(&self.block);
                channels.for_each(|(channel, block)| channel.extend_from_slice(block));
            }
        }
    }

    fn read(&self, channel: usize, start: usize, out: &mut [f32]) {
        self.window.read(channel, start, out);
    }
}

/// A source that is read at a steady step. At a step of 1 it is passed on as it is.
pub(super) struct Resampled<S> {
    input: S,
    step: f64,
    window: Window,
}

impl<S> Resampled<S> {
    pub(super) fn new(input: S, channels: usize, step: f64) -> Self {
        Self {
            input,
            step,
            window: Window::new(channels),
        }
    }
}

impl<S: Source> Source for Resampled<S> {
    fn move_to(&mut self, span: Range<usize>) {
        if self.step == 1.0 {
            return self.input.move_to(span);
        }
        if self.window.end() >= span.end {
            return;
        }
        self.window.forget_before(span.start);
        self.window.start += span.start.saturating_sub(self.window.end());

        let first = self.window.end();
        let ticks = (span.end - first).div_ceil(TICK).max(FEWEST_TICKS);
        self.input
            .move_to(Resampler::span_for(self.step, first, ticks));
        for (number, channel) in self.window.channels.iter_mut().enumerate() {
            let kept = channel.len();
            channel.resize(kept + ticks * TICK, 0.0);
            let out = channel[kept..].as_chunks_mut().0;
            Resampler::read_at(&Channel(&self.input, number), self.step, first, out);
        }
    }

    fn read(&self, channel: usize, start: usize, out: &mut [f32]) {
        if self.step == 1.0 {
            self.input.read(channel, start, out);
        } else {
            self.window.read(channel, start, out);
        }
    }
}
