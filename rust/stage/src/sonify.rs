//! Plays a whole recording through a scene, as fast as it can be read.

use std::sync::Arc;

use tonebrush_sensor::feature::Feature;
use tonebrush_sensor::signal::{Signal, SignalError};
use tonebrush_synth::Instrument;

use crate::cue::Cue;
use crate::scene::{Means, Scene, Unsuited, blocks};
use crate::take::Take;

/// A pause in the controls this much longer than their usual step is a lost link.
const GAP: f64 = 0.6;

/// How to play a recording.
#[derive(Clone, Debug)]
pub struct SonifySettings {
    /// Through what.
    pub scene: Scene,
    /// What plays a melody.
    pub instrument: Arc<Instrument>,
    /// For [`Scene::Blocks`], degrees for each square millivolt. `None` takes the recording's own range.
    pub gain: Option<f64>,
}

/// Why a recording was not played. Each message is a clause to follow its name.
#[derive(Debug, thiserror::Error)]
pub enum SonifyError {
    /// It cannot be read.
    #[error(transparent)]
    Signal(#[from] SignalError),
    /// It is of the wrong kind.
    #[error(transparent)]
    Unsuited(#[from] Unsuited),
}

/// What `signal` plays.
pub fn sonify(signal: &Signal, settings: &SonifySettings) -> Result<Take, SonifyError> {
    settings.scene.check(Means::of_recording(signal))?;
    let mut take = Take::beginning_at(0.0);
    if settings.scene == Scene::Blocks {
        blocks::compose(signal, settings.gain)?
            .into_iter()
            .for_each(|cue| take.write(cue));
        return Ok(take.close(0.0));
    }

    let mut part = settings.scene.begin(&settings.instrument);
    let (mut cues, mut last_heard) = (Vec::<Cue>::new(), 0.0);
    signal.replay(|_, features| {
        for feature in features {
            if let Feature::Controls(controls) = feature {
                if controls.time - last_heard > GAP + signal.rate().recip() {
                    part.lose(0, last_heard, &mut cues);
                }
                last_heard = controls.time;
            }
            part.hear(0, feature, &mut cues);
        }
        cues.drain(..).for_each(|cue| take.write(cue));
    })?;
    Ok(take.close(signal.seconds()))
}

impl Means {
    pub(crate) fn of_recording(signal: &Signal) -> Self {
        Self {
            senses: signal.senses(),
            is_finger: false,
            is_recording: true,
        }
    }
}
