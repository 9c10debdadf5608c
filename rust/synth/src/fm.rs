//! Bells, which are made by frequency modulation (Chowning, 1973).

use tonebrush_score::{Seconds, Timbre};

/// What a bell is made of. A note's pitch is that of the carrier.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Bell {
    /// The modulator's frequency over the carrier's.
    pub ratio: f64,
    /// The depth of the modulation at the start, in radians.
    pub index: f64,
    /// In this time the level and the depth fall by a factor of e.
    pub decay: Seconds,
    /// This much of it fills a note that is fitted.
    pub length: Seconds,
}

impl Bell {
    /// How long a user's own rings after it is let go.
    pub(crate) const RELEASE: Seconds = Seconds(0.8);

    /// A user's own. It has fallen by 26 dB at the end of a fitted note.
    pub(crate) fn new(ratio: f64, index: f64, decay: f64) -> Self {
        Self {
            ratio,
            index,
            decay: Seconds(decay),
            length: Seconds(3.0 * decay),
        }
    }

    pub(crate) fn timbre(self) -> Timbre {
        Timbre::Fm {
            ratio: self.ratio,
            depth: self.index,
            decay: self.decay.0,
        }
    }
}
