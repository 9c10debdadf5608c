//! What a voice is asked to play: a note freed from its composition.

use std::sync::Arc;

use tonebrush_score::{Hertz, Note, Pitch, Seconds, TempoMap};

use crate::instrument::Instrument;
use crate::orchestra::Orchestra;

/// How long a sound lasts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Length {
    /// Until it is released.
    Held,
    /// The recording plays at its own speed, and is released after this long.
    Natural(Seconds),
    /// The whole recording is stretched or squeezed to last this long.
    Fit(Seconds),
}

/// One note for one instrument.
#[derive(Clone, Debug)]
pub struct Sound {
    /// What plays it.
    pub instrument: Arc<Instrument>,
    /// Where it starts.
    pub pitch: Pitch,
    /// Where it ends, in a straight line in hertz. Only a sound of known length sweeps.
    pub sweep_to: Option<Pitch>,
    /// From 0 to 1.
    pub loudness: f64,
    /// The open pitch of the string to play it on.
    pub string: Option<Pitch>,
    /// How long it lasts.
    pub length: Length,
}

impl Sound {
    /// A steady sound of the usual loudness.
    pub fn new(instrument: &Arc<Instrument>, pitch: Pitch, length: Length) -> Self {
        Self {
            instrument: instrument.clone(),
            pitch,
            sweep_to: None,
            loudness: Note::USUAL_LOUDNESS,
            string: None,
            length,
        }
    }

    /// How `note` sounds at `tempo`, less its curves.
    pub fn of(note: &Note, tempo: &TempoMap, orchestra: &Orchestra) -> Self {
        let seconds = tempo.seconds_between(note.start, note.end());
        let length = if note.fit {
            Length::Fit(seconds)
        } else {
            Length::Natural(seconds)
        };
        let plain = Self::new(orchestra.playing(&note.instrument), note.pitch, length);
        Self {
            loudness: note.loudness,
            string: note.string,
            ..plain
        }
    }

    /// The frequency at `time` from its start.
    pub(crate) fn hertz_at(&self, time: Seconds) -> Hertz {
        let from = self.pitch.hertz();
        match (self.sweep_to, self.length) {
            (Some(to), Length::Natural(length) | Length::Fit(length)) => {
                Hertz(from.0 + (to.hertz() - from).0 * (time.0 / length.0).min(1.0))
            }
            _ => from,
        }
    }

    /// How many periods it has gone through at `time`: the integral of [`Self::hertz_at`].
    pub(crate) fn cycles_at(&self, time: Seconds) -> f64 {
        let sweeping = match self.length {
            Length::Natural(length) | Length::Fit(length) => time.min(length),
            Length::Held => time,
        };
        self.hertz_at(Seconds(sweeping.0 / 2.0)).0 * sweeping.0
            + self.hertz_at(time).0 * (time - sweeping).0
    }
}
