//! A part of a recording with its loop unrolled, so that it can be read anywhere as one signal.

use std::ops::Range;
use std::sync::Arc;

use tonebrush_dsp::Signal;

use super::recording::Recording;

#[derive(Clone)]
pub(crate) struct Region {
    pub recording: Arc<Recording>,
    /// The samples that are played.
    pub span: Range<usize>,
    /// From its end, they go on at its start for ever. It is not empty.
    pub repeat: Option<Range<usize>>,
}

impl Region {
    /// All of `recording`, once.
    pub(crate) fn whole(recording: Arc<Recording>) -> Self {
        Self {
            span: 0..recording.clip().frames,
            repeat: None,
            recording,
        }
    }

    /// How many samples it has, which with a loop is infinite.
    pub(crate) fn length(&self) -> f64 {
        match self.repeat {
            Some(_) => f64::INFINITY,
            None => self.span.len() as f64,
        }
    }

    /// What follows `position` if the loop is left from there on.
    pub(crate) fn rest_from(&self, position: usize) -> Self {
        Self {
            recording: self.recording.clone(),
            span: self.place_of(position)..self.span.end,
            repeat: None,
        }
    }

    /// The sample of the recording that lies at `position`.
    fn place_of(&self, position: usize) -> usize {
        let place = self.span.start.saturating_add(position);
        match &self.repeat {
            Some(repeat) if place >= repeat.end => {
                repeat.start + (place - repeat.end) % repeat.len()
            }
            _ => place,
        }
    }
}

impl Signal for Region {
    fn read(&self, start: usize, mut out: &mut [f32]) {
        let mut place = self.place_of(start);
        loop {
            let end = self.repeat.as_ref().unwrap_or(&self.span).end;
            let (now, later) = out.split_at_mut(end.saturating_sub(place).min(out.len()));
            self.recording.read(place, now);
            match &self.repeat {
                Some(repeat) if !later.is_empty() => (place, out) = (repeat.start, later),
                _ => return later.fill(0.0),
            }
        }
    }
}
