//! A recording, played at the pace at which it was made.

use tonebrush_sensor::Sample;
use tonebrush_sensor::signal::{Samples, Signal, SignalError};

use super::state::Origin;
use crate::cue::Cue;
use crate::scene::blocks;

/// The rest before a recording goes round, and the time that its last beat is given to be heard.
const BREATH: f64 = 0.6;

/// A recording that is ready for a stage.
pub struct Recording {
    pub(super) name: String,
    pub(super) origin: Origin,
    pub(super) signal: Signal,
    pub(super) goes_round: bool,
    blocks: Vec<Cue>,
    /// When its time 0 was or will be, by the stage's clock.
    began: f64,
    samples: Option<Samples>,
    next: Option<Sample>,
    next_block: usize,
}

impl Recording {
    /// Reads all of `signal` once, so it may take a while. `gain` is that of [`crate::SonifySettings`].
    pub fn new(name: &str, signal: Signal, gain: Option<f64>) -> Result<Self, SignalError> {
        Ok(Self {
            name: name.into(),
            origin: Origin::Recording,
            goes_round: false,
            blocks: blocks::compose(&signal, gain)?,
            signal,
            began: 0.0,
            samples: None,
            next: None,
            next_block: 0,
        })
    }

    /// The same, starting again whenever it ends.
    pub fn going_round(self) -> Self {
        Self {
            goes_round: true,
            ..self
        }
    }

    /// The same, labelled as generated.
    pub fn as_demonstration(self) -> Self {
        Self {
            origin: Origin::Demonstration,
            ..self
        }
    }

    pub(super) fn rewind(&mut self, now: f64) -> Result<(), SignalError> {
        (self.began, self.next, self.next_block, self.samples) = (now, None, 0, None);
        self.samples = Some(self.signal.samples()?);
        Ok(())
    }

    /// The next sample if it is due, dated by the stage's clock.
    pub(super) fn due_sample(&mut self, now: f64) -> Result<Option<Sample>, SignalError> {
        if self.next.is_none() {
            self.next = self.samples.as_mut().and_then(Iterator::next).transpose()?;
        }
        let due = self.next.take_if(|sample| self.began + sample.time <= now);
        Ok(due.map(|sample| Sample {
            time: self.began + sample.time,
            ..sample
        }))
    }

    /// The next note of its blocks if that is due.
    pub(super) fn due_block(&mut self, now: f64) -> Option<Cue> {
        let cue = self.blocks.get(self.next_block)?;
        let time = Some(self.began + cue.time).filter(|&time| time <= now)?;
        self.next_block += 1;
        Some(Cue {
            time,
            act: cue.act.clone(),
        })
    }

    pub(super) fn is_over(&self, now: f64) -> bool {
        now > self.began + self.signal.seconds() + BREATH
    }
}
