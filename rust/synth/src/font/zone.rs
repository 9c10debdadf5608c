//! A zone: one sample, the keys and velocities that play it, and the generators and modulators that shape it.

use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

use super::generator::{Amounts, GENERATORS, Generator};
use super::modulator::{self, Modulator};
use super::tables::Sample;
use crate::recorded::Clip;

/// E-mu's cards gave this share of the attenuation that a generator asked for, and fonts are voiced for them.
const ATTENUATION_SHARE: f64 = 0.4;

/// A zone of a preset or of an instrument, with the global zone's settings worked in.
#[derive(Clone)]
pub(super) struct Bag {
    pub amounts: Amounts,
    pub modulators: Arc<[Modulator]>,
}

#[derive(Debug)]
pub(crate) struct Zone {
    pub keys: RangeInclusive<u8>,
    pub velocities: RangeInclusive<u8>,
    pub clip: Arc<Clip>,
    /// The part of the clip that is played, and the part of that which repeats. Neither is empty.
    pub span: Range<usize>,
    pub repeat: Option<Range<usize>>,
    root: u8,
    amounts: [i32; GENERATORS],
    /// The instrument's and the preset's, which add up.
    modulators: [Arc<[Modulator]>; 2],
}

impl Zone {
    /// A zone of an `instrument` as a zone of a `preset` plays it, unless nothing is left of it.
    pub(super) fn of(
        preset: &Bag,
        instrument: &Bag,
        sample: &Sample,
        clip: impl FnOnce() -> Option<Arc<Clip>>,
    ) -> Option<Self> {
        use Generator::*;
        let shared = |range| preset.amounts.shared_with(&instrument.amounts, range);
        let (keys, velocities, clip) = (shared(Keys)?, shared(Velocities)?, clip()?);
        let mut amounts = instrument.amounts.played_by(&preset.amounts);
        amounts[Cents as usize] += i32::from(sample.cents);

        let frames = clip.frames as i64;
        let moved = |place: i64, fine: Generator, coarse: Generator| {
            let offset =
                i64::from(amounts[fine as usize]) + 32_768 * i64::from(amounts[coarse as usize]);
            (place + offset).clamp(0, frames) as usize
        };
        let span = moved(0, Start, CoarseStart)..moved(frames, End, CoarseEnd);
        // A loop that ends before its sample begins is mended as other players mend it.
        let loop_end = Some(sample.repeat[1]).filter(|&end| end > 0);
        let repeat = moved(sample.repeat[0], LoopStart, CoarseLoopStart)
            ..moved(loop_end.unwrap_or(frames), LoopEnd, CoarseLoopEnd);
        let repeats =
            amounts[Mode as usize] & 1 == 1 && !repeat.is_empty() && span.start < repeat.end;
        (!span.is_empty()).then(|| Self {
            keys,
            velocities,
            clip,
            span,
            repeat: repeats.then_some(repeat),
            root: u8::try_from(amounts[RootKey as usize]).unwrap_or(sample.key),
            amounts,
            modulators: [instrument, preset].map(|it| it.modulators.clone()),
        })
    }

    /// Whether it leaves its loop when the note is let go, and plays the rest of its sample.
    pub(crate) fn plays_its_end(&self) -> bool {
        self.repeat.is_some() && self.amounts[Generator::Mode as usize] & 3 == 3
    }

    /// Its exclusive class, or 0.
    pub(crate) fn choke_group(&self) -> u16 {
        self.amounts[Generator::ChokeGroup as usize].max(0) as u16
    }

    /// Its generators for one note, with what the modulators add to them.
    pub(crate) fn settings(&self, key: u8, velocity: u8) -> Settings {
        use Generator::*;
        let fixed = |it: Generator| {
            u8::try_from(self.amounts[it as usize])
                .ok()
                .filter(|&it| it < 128)
        };
        let note = modulator::Note {
            key: fixed(FixedKey).unwrap_or(key),
            velocity: fixed(FixedVelocity).unwrap_or(velocity),
        };
        let mut amounts = self.amounts.map(f64::from);
        amounts[Attenuation as usize] *= ATTENUATION_SHARE;
        for modulator in self.modulators.iter().flat_map(|list| list.iter()) {
            modulator.add_to(&mut amounts, note);
        }

        // A voice already turns a note down as the default modulators would.
        let attenuation = &mut amounts[Attenuation as usize];
        *attenuation = attenuation.max(0.0) - modulator::usual_attenuation(velocity);
        Settings {
            amounts,
            key: note.key.into(),
            root: self.root.into(),
        }
    }
}

/// The amounts of a zone's generators, for one note.
pub(crate) struct Settings {
    amounts: [f64; GENERATORS],
    pub(super) key: f64,
    root: f64,
}

impl Settings {
    pub(crate) fn get(&self, generator: Generator) -> f64 {
        self.after(generator, 0)
    }

    /// The amount of the generator that comes so many `places` after `first`.
    pub(super) fn after(&self, first: Generator, places: usize) -> f64 {
        self.amounts[first as usize + places]
    }

    /// How far above its own pitch the sample is played, in cents.
    pub(crate) fn cents(&self) -> f64 {
        use Generator::*;
        self.get(CentsPerKey) * (self.key - self.root)
            + 100.0 * self.get(Semitones)
            + self.get(Cents)
    }

    /// How much softer it is than a voice would make it by its loudness alone.
    pub(crate) fn attenuation_decibels(&self) -> f64 {
        self.get(Generator::Attenuation) / 10.0
    }
}
