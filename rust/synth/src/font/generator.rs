//! Generators: the numbered settings of a zone, their defaults and their units.

use std::ops::RangeInclusive;

use tonebrush_score::Pitch;

use super::tables::Setting;

/// The generators that are used, by their numbers in section 8.1.2 of the specification.
#[derive(Clone, Copy)]
pub(crate) enum Generator {
    Start = 0,
    End = 1,
    LoopStart = 2,
    LoopEnd = 3,
    CoarseStart = 4,
    ModLfoToPitch = 5,
    VibLfoToPitch = 6,
    ModEnvToPitch = 7,
    Cutoff = 8,
    Resonance = 9,
    ModLfoToCutoff = 10,
    ModEnvToCutoff = 11,
    CoarseEnd = 12,
    ModLfoToVolume = 13,
    Pan = 17,
    /// The modulation LFO's delay, and then its rate.
    ModLfo = 21,
    /// The same for the vibrato LFO.
    VibLfo = 23,
    /// The first of the modulation envelope's eight generators.
    ModEnv = 25,
    /// The same for the volume envelope.
    Volume = 33,
    Instrument = 41,
    Keys = 43,
    Velocities = 44,
    CoarseLoopStart = 45,
    FixedKey = 46,
    FixedVelocity = 47,
    Attenuation = 48,
    CoarseLoopEnd = 50,
    Semitones = 51,
    Cents = 52,
    Sample = 53,
    Mode = 54,
    CentsPerKey = 56,
    ChokeGroup = 57,
    RootKey = 58,
}

pub(super) const GENERATORS: usize = 61;
/// Delays and the stages of the envelopes, whose default is a millisecond.
const TIMES: [usize; 12] = [21, 23, 25, 26, 27, 28, 30, 33, 34, 35, 36, 38];
/// These only an instrument may set. To any other a preset adds its own amount.
const OF_THE_SAMPLE: [usize; 13] = [0, 1, 2, 3, 4, 12, 45, 46, 47, 50, 54, 57, 58];
/// The cutoff at which there is no filter, in cents above key 0.
pub(crate) const OPEN: f64 = 13_500.0;

/// The settings of one zone, of a preset or of an instrument.
#[derive(Clone, Copy)]
pub(super) struct Amounts([Option<[u8; 2]>; GENERATORS]);

impl Amounts {
    pub(super) const NONE: Self = Self([None; _]);

    /// These, overridden by `settings`.
    pub(super) fn under(mut self, settings: &[Setting]) -> Self {
        for &(number, amount) in settings {
            if let Some(slot) = self.0.get_mut(usize::from(number)) {
                *slot = Some(amount);
            }
        }
        self
    }

    /// The instrument or the sample that it names.
    pub(super) fn index(&self, generator: Generator) -> Option<usize> {
        self.0[generator as usize].map(|amount| u16::from_le_bytes(amount).into())
    }

    /// The amount of every generator in a zone of an instrument, when a zone of a `preset` plays it.
    pub(super) fn played_by(&self, preset: &Self) -> [i32; GENERATORS] {
        std::array::from_fn(|number| {
            let added = preset
                .signed(number)
                .filter(|_| !OF_THE_SAMPLE.contains(&number));
            self.signed(number).unwrap_or(default_of(number)) + added.unwrap_or(0)
        })
    }

    fn signed(&self, number: usize) -> Option<i32> {
        self.0[number].map(|amount| i16::from_le_bytes(amount).into())
    }

    /// The keys or the velocities that both allow, unless there are none.
    pub(super) fn shared_with(
        &self,
        other: &Self,
        generator: Generator,
    ) -> Option<RangeInclusive<u8>> {
        let [a, b] = [self, other].map(|it| it.0[generator as usize].unwrap_or([0, 127]));
        Some(a[0].max(b[0])..=a[1].min(b[1]).min(127)).filter(|range| !range.is_empty())
    }
}

fn default_of(number: usize) -> i32 {
    use Generator::*;
    match number {
        _ if TIMES.contains(&number) => -12_000,
        _ if number == Cutoff as usize => OPEN as i32,
        _ if number == CentsPerKey as usize => 100,
        _ if [FixedKey, FixedVelocity, RootKey]
            .map(|it| it as usize)
            .contains(&number) =>
        {
            -1
        }
        _ => 0,
    }
}

pub(super) fn seconds_of(timecents: f64) -> f64 {
    (timecents.clamp(-12_000.0, 8_000.0) / 1_200.0).exp2()
}

/// The frequency that lies so many `cents` above key 0.
pub(crate) fn hertz_of(cents: f64) -> f64 {
    Pitch(cents / 100.0).hertz().0
}
