//! The parametric string: a plucked note made from a few numbers for each harmonic, with no recording.
//!
//! The model is that of Chang, Farkas and Thavornpitak's music painter (2012), after Bradley (1995).

mod decay;
mod fit;
mod model;

use std::sync::LazyLock;

use tonebrush_dsp::{BANK_SINES, SineBank, TICK, Tick};
use tonebrush_score::{Hertz, Seconds};

pub use self::fit::Pluck;
pub use self::model::{Body, Harmonic, StringModel, StringNote};
use crate::gesture::Gesture;
use crate::sound::Length;
use crate::time::SampleRate;
use crate::voice::{Tone, room_below_half};

/// A harmonic below this is dropped, long before its numbers become denormal.
const SILENT: f32 = 1e-6;

/// The body is smooth, so a glide asks it again only after this share of its pitch.
const BODY_STEP: f64 = 0.005;

/// A fit that is bundled.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fitted {
    Guitar,
    Bass,
}

impl Fitted {
    pub(crate) fn model(self) -> &'static StringModel {
        fn read(json: &str) -> StringModel {
            serde_json::from_str(json).expect("the bundled fits are valid")
        }
        static GUITAR: LazyLock<StringModel> =
            LazyLock::new(|| read(include_str!("../../../assets/strings/guitar.json")));
        static BASS: LazyLock<StringModel> =
            LazyLock::new(|| read(include_str!("../../../assets/strings/bass.json")));
        match self {
            Self::Guitar => &GUITAR,
            Self::Bass => &BASS,
        }
    }
}

pub(crate) struct StringTone {
    body: &'static Body,
    bank: SineBank,
    rate: f64,
    ratios: [f64; BANK_SINES],
    /// The pitch that the bank is tuned to, and the gain of each harmonic there.
    tuned: Hertz,
    gains: [f32; BANK_SINES],
    /// The pitch at which the body was last asked, and what it makes of each harmonic there.
    resonances: (Hertz, [f64; BANK_SINES]),
    /// The fast mode and the slow one of each harmonic, and the factors on them for each tick.
    modes: [[f32; BANK_SINES]; 2],
    falls: [[f32; BANK_SINES]; 2],
}

impl StringTone {
    /// The tone of `gesture` from `elapsed` on.
    pub(crate) fn new(
        model: &'static StringModel,
        gesture: &Gesture,
        rate: SampleRate,
        elapsed: Seconds,
    ) -> Self {
        let note = model.nearest(gesture.sound.pitch.hertz());
        let pace = match gesture.sound.length {
            Length::Fit(length) => note.seconds / length.0,
            _ => 1.0,
        };
        let (mut ratios, mut phases) = ([0.0; BANK_SINES], [0.0; BANK_SINES]);
        let (mut modes, mut falls) = ([[0.0; BANK_SINES]; 2], [[0.0; BANK_SINES]; 2]);
        for (place, harmonic) in note.harmonics.iter().enumerate().take(BANK_SINES) {
            ratios[place] = harmonic.ratio;
            phases[place] = harmonic.phase + harmonic.ratio * gesture.cycles_at(elapsed);
            for (mode, (share, decay)) in harmonic.modes().into_iter().enumerate() {
                let left_after = |seconds: f64| (-pace * seconds / decay).exp();
                modes[mode][place] =
                    (note.level_of(place + 1) * share * left_after(elapsed.0)) as f32;
                falls[mode][place] = left_after(TICK as f64 / rate.hz()) as f32;
            }
        }
        Self {
            body: &model.body,
            bank: SineBank::new(phases),
            rate: rate.hz(),
            ratios,
            tuned: Hertz(0.0),
            gains: [0.0; _],
            resonances: (Hertz(0.0), [0.0; _]),
            modes,
            falls,
        }
    }

    /// The body stays where it is while the harmonics move through it.
    fn tune(&mut self, pitch: Hertz) {
        if (self.resonances.0.0 / pitch.0 - 1.0).abs() > BODY_STEP {
            self.resonances = (
                pitch,
                self.ratios.map(|ratio| self.body.gain_at(ratio * pitch.0)),
            );
        }
        let step = pitch.0 / self.rate;
        let steps = self.ratios.map(|ratio| ratio * step);
        self.bank.tune(steps);
        self.gains =
            std::array::from_fn(|i| (self.resonances.1[i] * room_below_half(steps[i])) as f32);
        self.tuned = pitch;
    }
}

impl Tone for StringTone {
    fn play(&mut self, from: Hertz, to: Hertz, out: &mut Tick) -> bool {
        let pitch = Hertz((from.0 + to.0) / 2.0);
        if pitch != self.tuned {
            self.tune(pitch);
        }
        for (level, fall) in self
            .modes
            .as_flattened_mut()
            .iter_mut()
            .zip(self.falls.as_flattened())
        {
            *level = if level.abs() > SILENT {
                *level * fall
            } else {
                0.0
            };
        }
        let [fast, slow] = &self.modes;
        self.bank.play(
            std::array::from_fn(|i| (fast[i] + slow[i]) * self.gains[i]),
            out,
        );
        self.modes.as_flattened().iter().any(|&level| level != 0.0)
    }
}
