//! The raw sound of one note, before its voice shapes it. There is one module for each kind of instrument.
//!
//! What an instrument is made of (its recipe, model or samples) is defined below this layer, and knows nothing of notes.

mod additive;
mod crossing;
mod fm;
mod font;
mod pad;
mod recorded;
mod string;
mod wind;

use tonebrush_dsp::Tick;
use tonebrush_score::{Hertz, Pitch, Seconds};

use self::additive::AdditiveTone;
pub(crate) use self::crossing::CrossingTone;
use self::fm::FmTone;
use self::font::FontTone;
pub(crate) use self::pad::PadTone;
use self::recorded::RecordedTone;
use self::string::StringTone;
pub(crate) use self::wind::Wind;
use self::wind::WindTone;
use crate::gesture::Gesture;
use crate::instrument::Source;
use crate::kit::Choke;
use crate::recording_cache::Recordings;
use crate::samples::Samples;
use crate::time::SampleRate;

/// An instrument's sound at a frequency, before any shaping. It must start from silence.
pub(crate) trait Tone: Send + Sync {
    /// Fills `out` while the frequency moves from `from` to `to`. Returns false once it has ended.
    fn play(&mut self, from: Hertz, to: Hertz, out: &mut Tick) -> bool;

    /// Whether it has a side channel. What it plays is then the mid channel.
    fn is_stereo(&self) -> bool {
        false
    }

    /// Fills `out` with the side channel of the tick that it has just played, if it is stereo.
    fn play_side(&mut self, _from: Hertz, _to: Hertz, _out: &mut Tick) {}

    /// Tells it that its note is let go at `age`. It may be told an earlier age later on.
    fn let_go(&mut self, _age: Seconds) {}

    /// Whether it dies away by itself once it is let go, and needs no fade.
    fn has_own_release(&self) -> bool {
        false
    }

    /// Which other notes of its instrument it stops, and is stopped by.
    fn choke(&self) -> Choke {
        Choke::default()
    }
}

/// All that a tone is made from.
#[derive(Clone, Copy)]
pub(crate) struct Cue<'a> {
    pub gesture: &'a Gesture,
    pub recordings: &'a Recordings,
    pub rate: SampleRate,
    /// The note's age when the tone takes it up.
    pub elapsed: Seconds,
    /// The pitch for which its samples are picked.
    pub pitch: Pitch,
    /// Whether it may be steered, and must play without allocating or waiting.
    pub is_live: bool,
}

impl Cue<'_> {
    pub(crate) fn tone(self) -> Box<dyn Tone> {
        let (gesture, rate, age) = (self.gesture, self.rate, self.elapsed);
        match (
            &gesture.sound.instrument.source,
            Samples::of(gesture, self.pitch),
        ) {
            (_, Some(Samples::Recording(choice))) => Box::new(RecordedTone::new(&choice, self)),
            (_, Some(Samples::Preset(choice))) => Box::new(FontTone::new(&choice, self)),
            (Source::Additive(recipe), _) => {
                Box::new(AdditiveTone::new(*recipe, gesture, rate, age))
            }
            (Source::Fm(bell), _) => Box::new(FmTone::new(*bell, gesture, rate, age)),
            (Source::Pad, _) => Box::new(PadTone::new(rate, age, gesture.cycles_at(age))),
            (Source::Wind, _) => Box::new(WindTone::new(gesture, rate)),
            (Source::String(fitted), _) => {
                Box::new(StringTone::new(fitted.model(), gesture, rate, age))
            }
            (_, None) => unreachable!("an instrument that is no formula has samples"),
        }
    }

    /// Whether its pitch is known never to move, so that it can play from a kept transposition.
    fn is_steady(self) -> bool {
        !self.is_live && !self.gesture.moves_in_pitch()
    }
}

/// The gain of a sine of `step` cycles a sample. It fades out just below half the rate, so that a glide cannot alias or click.
pub(crate) fn nyquist_fade(step: f64) -> f64 {
    (50.0 * (0.5 - step)).clamp(0.0, 1.0)
}
