//! A zone: one sample, the keys and velocities that play it, and the generators that shape it.

use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

use super::tables::{Sample, Setting, Side};
use crate::recorded::Clip;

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
    Attenuation = 48,
    CoarseLoopEnd = 50,
    Semitones = 51,
    Cents = 52,
    Sample = 53,
    Mode = 54,
    CentsPerKey = 56,
    RootKey = 58,
}

const GENERATORS: usize = 61;
/// Delays and the stages of the envelopes, whose default is a millisecond.
const TIMES: [usize; 12] = [21, 23, 25, 26, 27, 28, 30, 33, 34, 35, 36, 38];
/// These only an instrument may set. To any other a preset adds its own amount.
const OF_THE_SAMPLE: [usize; 12] = [0, 1, 2, 3, 4, 12, 45, 46, 47, 50, 54, 58];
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

    fn signed(&self, number: usize) -> Option<i32> {
        self.0[number].map(|amount| i16::from_le_bytes(amount).into())
    }

    /// The keys or the velocities that both allow, unless there are none.
    fn shared_with(&self, other: &Self, generator: Generator) -> Option<RangeInclusive<u8>> {
        let [a, b] = [self, other].map(|it| it.0[generator as usize].unwrap_or([0, 127]));
        Some(a[0].max(b[0])..=a[1].min(b[1]).min(127)).filter(|range| !range.is_empty())
    }
}

#[derive(Debug)]
pub(crate) struct Zone {
    pub keys: RangeInclusive<u8>,
    pub velocities: RangeInclusive<u8>,
    pub clip: Arc<Clip>,
    /// The part of the clip that is played, and the part of that which repeats. Neither is empty.
    pub span: Range<usize>,
    pub repeat: Option<Range<usize>>,
    pub side: Side,
    root: u8,
    amounts: [i32; GENERATORS],
}

impl Zone {
    /// A zone of an `instrument` as a zone of a `preset` plays it, unless nothing is left of it.
    pub(super) fn of(
        preset: &Amounts,
        instrument: &Amounts,
        sample: &Sample,
        clip: impl FnOnce() -> Arc<Clip>,
    ) -> Option<Self> {
        use Generator::*;
        let (keys, velocities) = (
            preset.shared_with(instrument, Keys)?,
            preset.shared_with(instrument, Velocities)?,
        );
        let mut amounts: [i32; GENERATORS] = std::array::from_fn(|number| {
            let added = preset
                .signed(number)
                .filter(|_| !OF_THE_SAMPLE.contains(&number));
            instrument.signed(number).unwrap_or(default_of(number)) + added.unwrap_or(0)
        });
        amounts[Cents as usize] += i32::from(sample.cents);

        let moved = |place: i64, fine: Generator, coarse: Generator| {
            let offset =
                i64::from(amounts[fine as usize]) + 32_768 * i64::from(amounts[coarse as usize]);
            (place + offset).clamp(0, sample.frames as i64) as usize
        };
        let span = moved(0, Start, CoarseStart)..moved(sample.frames as i64, End, CoarseEnd);
        let repeat = moved(sample.repeat[0], LoopStart, CoarseLoopStart)
            ..moved(sample.repeat[1], LoopEnd, CoarseLoopEnd);
        let repeats =
            amounts[Mode as usize] & 1 == 1 && !repeat.is_empty() && span.start < repeat.end;
        (!span.is_empty()).then(|| Self {
            keys,
            velocities,
            clip: clip(),
            span,
            repeat: repeats.then_some(repeat),
            side: sample.side,
            root: u8::try_from(amounts[RootKey as usize]).unwrap_or(sample.key),
            amounts,
        })
    }

    pub(crate) fn get(&self, generator: Generator) -> f64 {
        self.after(generator, 0)
    }

    /// The amount of the generator that comes so many `places` after `first`.
    pub(crate) fn after(&self, first: Generator, places: usize) -> f64 {
        self.amounts[first as usize + places].into()
    }

    /// How far above its own pitch `key` plays the sample, in cents.
    pub(crate) fn cents_at(&self, key: f64) -> f64 {
        use Generator::*;
        let key = if self.get(FixedKey) < 0.0 {
            key
        } else {
            self.get(FixedKey)
        };
        self.get(CentsPerKey) * (key - f64::from(self.root))
            + 100.0 * self.get(Semitones)
            + self.get(Cents)
    }

    /// The volume envelope or the modulation envelope, as it is for `key`.
    pub(crate) fn stages(&self, first: Generator, key: f64) -> Stages {
        let [
            delay,
            attack,
            hold,
            decay,
            sustain,
            release,
            hold_by_key,
            decay_by_key,
        ] = std::array::from_fn(|place| self.after(first, place));
        Stages {
            delay: seconds_of(delay),
            attack: seconds_of(attack),
            hold: seconds_of(hold + hold_by_key * (60.0 - key)),
            decay: seconds_of(decay + decay_by_key * (60.0 - key)),
            depth: (sustain / 1e3).clamp(0.0, 1.0),
            release: seconds_of(release),
        }
    }
}

fn default_of(number: usize) -> i32 {
    match number {
        _ if TIMES.contains(&number) => -12_000,
        _ if number == Generator::Cutoff as usize => OPEN as i32,
        _ if number == Generator::CentsPerKey as usize => 100,
        _ if number == Generator::FixedKey as usize || number == Generator::RootKey as usize => -1,
        _ => 0,
    }
}

pub(crate) fn seconds_of(timecents: f64) -> f64 {
    (timecents.clamp(-12_000.0, 8_000.0) / 1_200.0).exp2()
}

/// An envelope, in seconds.
#[derive(Clone, Copy)]
pub(crate) struct Stages {
    pub delay: f64,
    attack: f64,
    hold: f64,
    /// The time of a full fall, which for a volume is 100 dB. It stops at `depth` of that.
    decay: f64,
    pub depth: f64,
    pub release: f64,
}

impl Stages {
    /// How far it has risen at `age`, and how far it has fallen again, each from 0 to 1.
    pub(crate) fn at(&self, age: f64) -> (f64, f64) {
        let since = age - self.delay;
        (
            (since / self.attack).clamp(0.0, 1.0),
            ((since - self.attack - self.hold) / self.decay).clamp(0.0, self.depth),
        )
    }
}
