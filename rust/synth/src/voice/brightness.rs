//! Makes a loud note brighter and a soft one duller, by a shelf on its highs.

use tonebrush_dsp::{Shelf, Tick, apply_ramp};
use tonebrush_score::{InstrumentId, Note};

use crate::instrument::Source;
use crate::recorded::bundled;
use crate::sound::Sound;
use crate::time::SampleRate;

/// The shelf begins at this partial, or at `LOWEST_CORNER_HZ` if that is more.
const CORNER_PARTIAL: f64 = 2.0;
const LOWEST_CORNER_HZ: f64 = 500.0;
/// The gain of a recording's highs at the usual loudness, and at none if it has layers.
const USUAL_GAIN: f64 = 0.775;
const DULLEST: f64 = 0.1;

pub(super) struct Brightness {
    law: Law,
    high_gain: f32,
    /// For the mid channel and for the side.
    shelves: [Shelf; 2],
}

/// How the gain of the highs follows the loudness.
#[derive(Clone, Copy)]
enum Law {
    /// For a pure tone, for a bell, whose depth follows its loudness, and for a user's SoundFont, which says itself what velocity does.
    None,
    /// In a straight line. The velocity layers of its recordings do the rest.
    Gentle,
    /// By the power of 1.5, for what was recorded at one loudness.
    Steep,
    /// In proportion, up to the usual loudness. From there on a preset sounds as its maker left it.
    Preset,
    /// The same by the square root, since much of a formula's power lies in its highs.
    Formula,
}

impl Brightness {
    /// It changes nothing until it is told a loudness to follow.
    pub(super) fn of(sound: &Sound, rate: SampleRate) -> Self {
        let law_of = |folder| {
            if bundled::has_layers(folder) {
                Law::Gentle
            } else {
                Law::Steep
            }
        };
        let law = match &sound.instrument.source {
            Source::Font(_) | Source::Fm(_) => Law::None,
            Source::Additive(recipe) if recipe.count == 1 => Law::None,
            Source::Recorded(folder) => law_of(folder),
            Source::Kit => law_of(InstrumentId::DRUMS),
            Source::Sampled(_) | Source::String(_) | Source::Wind => Law::Steep,
            Source::GeneralMidi { .. } => Law::Preset,
            Source::Additive(_) | Source::Pad => Law::Formula,
        };
        let corner_hz = (CORNER_PARTIAL * sound.pitch.hertz().0).max(LOWEST_CORNER_HZ);
        Self {
            law,
            high_gain: 1.0,
            shelves: [Shelf::new(corner_hz, rate.hz()); 2],
        }
    }

    /// Filters a tick of the mid channel, or with `channel` 1 of the side, under a `ramp` of gain.
    pub(super) fn process(&mut self, channel: usize, tick: &mut Tick, ramp: [f32; 2]) {
        if self.high_gain == 1.0 {
            apply_ramp(tick, ramp[0], ramp[1]);
        } else {
            self.shelves[channel].process_under(tick, self.high_gain, ramp);
        }
    }

    /// Makes it as bright as a note of `loudness`.
    pub(super) fn follow(&mut self, loudness: f64) {
        let relative = loudness / Note::USUAL_LOUDNESS;
        self.high_gain = match self.law {
            Law::None => 1.0,
            Law::Gentle => DULLEST + (1.0 - DULLEST) * loudness,
            Law::Steep => USUAL_GAIN * relative * relative.sqrt(),
            Law::Preset => relative.min(1.0),
            Law::Formula => relative.min(1.0).sqrt(),
        } as f32;
    }
}
