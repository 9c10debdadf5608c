//! What an additive instrument is made of: harmonics of fixed strengths under one envelope.

mod contour;
mod envelope;

use tonebrush_score::{Contour, Timbre};

pub(crate) use self::contour::contour_through;
pub use self::envelope::Envelope;

/// The harmonics and the envelopes of one instrument.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Recipe {
    /// The amplitudes of harmonics 1, 2, 3 and so on, of which `count` are used.
    pub harmonics: [f64; Timbre::HARMONICS],
    pub count: usize,
    /// For a note that is played for its written length.
    pub natural: Envelope,
    /// For a note that is to be filled to its end: one that is fitted, or held.
    pub full: Envelope,
}

impl Recipe {
    /// There may be up to [`Timbre::HARMONICS`] of the `amplitudes`.
    pub(crate) fn new(amplitudes: &[f64], natural: Envelope, full: Envelope) -> Self {
        let mut harmonics = [0.0; Timbre::HARMONICS];
        harmonics[..amplitudes.len()].copy_from_slice(amplitudes);
        Self {
            harmonics,
            count: amplitudes.len(),
            natural,
            full,
        }
    }

    /// The same harmonics under `envelope`.
    pub(crate) fn under(self, envelope: Envelope) -> Self {
        Self {
            natural: envelope,
            full: envelope,
            ..self
        }
    }

    /// The recipe of a user's own instrument.
    pub(crate) fn drawn(harmonics: &[f64], contour: &Contour) -> Self {
        let envelope = Envelope::drawn(contour);
        Self::new(harmonics, envelope, envelope)
    }

    /// The timbre that sounds as this does when it is held, for a user to copy and change.
    pub(crate) fn timbre(self) -> Timbre {
        let strongest = self.harmonics.into_iter().fold(0.0, f64::max);
        let harmonics = self
            .harmonics
            .map(|strength| (1e3 * strength / strongest).round() / 1e3);
        Timbre::Additive {
            harmonics: harmonics.into(),
            envelope: self.full.contour(),
        }
    }
}
