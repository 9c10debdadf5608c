//! A recording, played at the pace at which it was made.

use std::sync::Arc;

use tonebrush_sensor::Sample;
use tonebrush_sensor::signal::{Signal, SignalError};

use super::read_ahead::ReadAhead;
use super::view::Origin;
use crate::cue::Cue;
use crate::scene::{SceneInfo, scenes};

/// The pause before a recording loops or ends, in which its last beat is still heard.
const END_PAUSE: f64 = 0.6;

/// A recording that is ready for a stage.
pub struct Recording {
    pub(super) name: String,
    pub(super) origin: Origin,
    pub(super) signal: Arc<Signal>,
    pub(super) is_looping: bool,
    /// The notes that scenes have composed from all of it, in the order of their times.
    composed: Vec<(&'static SceneInfo, Cue)>,
    /// When its time 0 was or will be, by the stage's clock.
    began: f64,
    samples: Option<ReadAhead>,
    next: Option<Sample>,
    next_composed: usize,
}

impl Recording {
    /// Reads all of `signal` once, so it may take a while. `gain` is that of [`crate::SonifySettings`].
    pub fn new(name: &str, signal: Signal, gain: Option<f64>) -> Result<Self, SignalError> {
        let mut composed = Vec::new();
        for scene in scenes() {
            composed.extend(
                scene
                    .compose(&signal, gain)?
                    .into_iter()
                    .map(|cue| (scene, cue)),
            );
        }
        composed.sort_by(|a, b| a.1.time.total_cmp(&b.1.time));

        Ok(Self {
            name: name.into(),
            origin: Origin::Recording,
            is_looping: false,
            composed,
            signal: Arc::new(signal),
            began: 0.0,
            samples: None,
            next: None,
            next_composed: 0,
        })
    }

    /// The same, starting again whenever it ends.
    pub fn going_round(self) -> Self {
        Self {
            is_looping: true,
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
        (self.began, self.next, self.next_composed, self.samples) = (now, None, 0, None);
        self.samples = Some(ReadAhead::start(self.signal.clone())?);
        Ok(())
    }

    /// The next sample if it is due, dated by the stage's clock.
    pub(super) fn due_sample(&mut self, now: f64) -> Result<Option<Sample>, SignalError> {
        if let (None, Some(samples)) = (&self.next, &mut self.samples) {
            self.next = samples.try_next()?;
        }
        let due = self.next.take_if(|sample| self.began + sample.time <= now);
        Ok(due.map(|sample| Sample {
            time: self.began + sample.time,
            ..sample
        }))
    }

    /// The next composed note if it is due, with the scene that composed it.
    pub(super) fn due_note(&mut self, now: f64) -> Option<(&'static SceneInfo, Cue)> {
        let (scene, cue) = self.composed.get(self.next_composed)?;
        let time = Some(self.began + cue.time).filter(|&time| time <= now)?;
        self.next_composed += 1;
        Some((
            scene,
            Cue {
                time,
                action: cue.action.clone(),
            },
        ))
    }

    pub(super) fn is_over(&self, now: f64) -> bool {
        self.samples.as_ref().is_none_or(ReadAhead::has_ended)
            && now > self.began + self.signal.seconds() + END_PAUSE
    }
}
