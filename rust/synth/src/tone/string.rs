//! The tone of a string model: a bank of sines, each of which dies away in a fast and a slow mode.

use std::f64::consts::TAU;
use std::sync::Arc;

use tonebrush_dsp::{BANK_SINES, SineBank, TICK, Tick};
use tonebrush_score::{Hertz, Seconds, StringModel};

use super::{Tone, nyquist_fade};
use crate::gesture::Gesture;
use crate::sound::Length;
use crate::time::SampleRate;

/// A harmonic below this is dropped, long before its numbers become denormal.
const SILENT: f32 = 1e-6;

/// The body is smooth, so a glide asks it again only after this share of its pitch.
const BODY_STEP: f64 = 0.005;

pub(crate) struct StringTone {
    model: Arc<StringModel>,
    bank: SineBank,
    rate: f64,
    ratios: [f64; BANK_SINES],
    /// The pitch that the bank is tuned to, and the gain of each harmonic there.
    tuned: Hertz,
    gains: [f32; BANK_SINES],
    /// The pitch at which the body was last asked, and what it makes of each harmonic there.
    resonances: (Hertz, [f64; BANK_SINES]),
    /// For each harmonic, the fast mode along the slow one and across it, and the slow one.
    modes: [[f32; BANK_SINES]; 3],
    /// The factors on them for each tick. Those of the fast mode are one complex number.
    falls: [[f32; BANK_SINES]; 3],
}

impl StringTone {
    /// The tone of `gesture` from `elapsed` on.
    pub(crate) fn new(
        model: &Arc<StringModel>,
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
        let (mut modes, mut falls) = ([[0.0; BANK_SINES]; 3], [[0.0; BANK_SINES]; 3]);
        for (place, harmonic) in note.harmonics.iter().enumerate().take(BANK_SINES) {
            ratios[place] = harmonic.ratio;
            phases[place] = harmonic.phase + harmonic.ratio * gesture.cycles_at(elapsed);
            let after = |seconds: f64, phase: f64| {
                let [fast, slow] = harmonic.decays.map(|decay| (-pace * seconds / decay).exp());
                let (sin, cos) = (TAU * (harmonic.beat[0] * pace * seconds + phase)).sin_cos();
                [fast * cos, fast * sin, slow]
            };
            let (left, fall) = (
                after(elapsed.0, harmonic.beat[1]),
                after(TICK as f64 / rate.hz(), 0.0),
            );
            let shares = [
                harmonic.fast_share,
                harmonic.fast_share,
                1.0 - harmonic.fast_share,
            ];
            for mode in 0..3 {
                modes[mode][place] = (note.level_of(place + 1) * shares[mode] * left[mode]) as f32;
                falls[mode][place] = fall[mode] as f32;
            }
        }
        Self {
            model: model.clone(),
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
                self.ratios
                    .map(|ratio| self.model.body.gain_at(ratio * pitch.0)),
            );
        }
        let step = pitch.0 / self.rate;
        let steps = self.ratios.map(|ratio| ratio * step);
        self.bank.tune(steps);
        self.gains =
            std::array::from_fn(|i| (self.resonances.1[i] * nyquist_fade(steps[i])) as f32);
        self.tuned = pitch;
    }
}

impl Tone for StringTone {
    fn play(&mut self, from: Hertz, to: Hertz, out: &mut Tick) -> bool {
        let pitch = Hertz((from.0 + to.0) / 2.0);
        if pitch != self.tuned {
            self.tune(pitch);
        }
        let ([along, across, slow], [by_along, by_across, by_slow]) =
            (&mut self.modes, &self.falls);
        let heard = |level: f32| if level.abs() > SILENT { level } else { 0.0 };
        let mut levels = [0.0; BANK_SINES];
        for i in 0..BANK_SINES {
            // A fast mode that is dropped one part at a time would stop turning.
            let is_heard = f32::from(u8::from(along[i].abs() + across[i].abs() > SILENT));
            (along[i], across[i], slow[i]) = (
                is_heard * (along[i] * by_along[i] - across[i] * by_across[i]),
                is_heard * (across[i] * by_along[i] + along[i] * by_across[i]),
                heard(slow[i] * by_slow[i]),
            );
            levels[i] = ((along[i] + slow[i]).powi(2) + across[i].powi(2)).sqrt() * self.gains[i];
        }
        self.bank.play(levels, out);
        self.modes.as_flattened().iter().any(|&level| level != 0.0)
    }
}
