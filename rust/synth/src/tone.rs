//! The raw sound of one note, before its voice shapes it. There is one module for each kind of instrument.
//!
//! What an instrument is made of (its recipe, model or samples) is defined below this layer, and knows nothing of notes.

mod additive;
mod fm;
mod font;
mod pad;
mod recorded;
mod string;
mod wind;

use tonebrush_dsp::Tick;
use tonebrush_score::{Hertz, Seconds};

pub(crate) use self::additive::AdditiveTone;
pub(crate) use self::fm::FmTone;
pub(crate) use self::font::FontTone;
pub(crate) use self::pad::PadTone;
pub(crate) use self::recorded::RecordedTone;
pub(crate) use self::string::StringTone;
pub(crate) use self::wind::{Wind, WindTone};

/// An instrument's sound at a frequency, before any shaping. It must start from silence.
pub(crate) trait Tone: Send + Sync {
    /// Fills `out` while the frequency moves from `from` to `to`. Returns false once it has ended.
    fn play(&mut self, from: Hertz, to: Hertz, out: &mut Tick) -> bool;

    /// How long it rings after it is let go, if that is not the same for all notes of its instrument.
    fn release(&self) -> Option<Seconds> {
        None
    }

    /// Does now whatever would make [`Self::play`] allocate or wait.
    fn load(&self) {}
}

/// The gain of a sine of `step` cycles a sample. It fades out just below half the rate, so that a glide cannot alias or click.
pub(crate) fn nyquist_fade(step: f64) -> f64 {
    (50.0 * (0.5 - step)).clamp(0.0, 1.0)
}
