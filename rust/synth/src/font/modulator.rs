//! Modulators, by section 8.2 of the specification: each adds to a generator by the key, the velocity or a controller.
//!
//! A note has no controllers, so those count as they stand when a synthesiser is switched on, and a
//! modulator is worked out once, as its note begins.

use std::sync::Arc;

use super::generator::{GENERATORS, Generator};

/// No zone keeps more.
const MOST: usize = 64;

const IS_CONTROLLER: u16 = 1 << 7;
const IS_FALLING: u16 = 1 << 8;
const IS_BIPOLAR: u16 = 1 << 9;
const CONCAVE: u16 = 1 << 10;
const VELOCITY: u16 = 2;
const KEY: u16 = 3;
const VOLUME: u16 = IS_CONTROLLER | 7;
/// The transform that drops the sign.
const ABSOLUTE: u16 = 2;

/// The defaults that do anything while the controllers are at rest. The one from the velocity to the
/// cutoff is left out: versions of the specification disagree on it, and FluidSynth leaves it out too.
pub(super) const DEFAULTS: [Modulator; 2] =
    [Modulator::softening(VELOCITY), Modulator::softening(VOLUME)];

/// What a modulator can know of a note.
#[derive(Clone, Copy)]
pub(super) struct Note {
    pub key: u8,
    pub velocity: u8,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Modulator {
    pub source: u16,
    pub generator: u16,
    pub amount: i16,
    /// A second source, by which the amount is multiplied.
    pub amount_source: u16,
    pub transform: u16,
}

impl Modulator {
    /// Makes the amplitude follow the square of `source`.
    const fn softening(source: u16) -> Self {
        Self {
            source: source | IS_FALLING | CONCAVE,
            generator: Generator::Attenuation as u16,
            amount: 960,
            amount_source: 0,
            transform: 0,
        }
    }

    /// One that feeds another modulator, or has a source that is unknown or another modulator, does nothing.
    pub(super) fn add_to(&self, amounts: &mut [f64; GENERATORS], note: Note) {
        let is_sound = is_known(self.source) && is_known(self.amount_source);
        if let Some(amount) = amounts
            .get_mut(usize::from(self.generator))
            .filter(|_| is_sound)
        {
            *amount += self.value(note);
        }
    }

    fn value(&self, note: Note) -> f64 {
        // The specification counts a missing source as 1. Fonts are made for players that count a missing first one as 0.
        let first = height_of(self.source, note).unwrap_or(0.0);
        let value =
            f64::from(self.amount) * first * height_of(self.amount_source, note).unwrap_or(1.0);
        if self.transform == ABSOLUTE {
            value.abs()
        } else {
            value
        }
    }

    fn replaces(&self, other: &Self) -> bool {
        let route = |it: &Self| (it.source, it.generator, it.amount_source);
        route(self) == route(other)
    }
}

/// `earlier`, of which each is replaced by one of `later` that has the same sources and generator, and the rest of `later`.
pub(super) fn overridden(earlier: &Arc<[Modulator]>, later: &[Modulator]) -> Arc<[Modulator]> {
    if later.is_empty() {
        return earlier.clone();
    }
    let mut all = earlier.to_vec();
    for new in later.iter().take(MOST) {
        match all.iter_mut().find(|old| new.replaces(old)) {
            Some(old) => *old = *new,
            None => all.push(*new),
        }
    }
    all.into()
}

/// The centibels by which the default modulators turn down a note of `velocity`.
pub(super) fn usual_attenuation(velocity: u8) -> f64 {
    let note = Note { key: 0, velocity };
    DEFAULTS.iter().map(|it| it.value(note)).sum()
}

/// Whether the specification allows `source`: one of four curves, of a controller or of what else a note and a channel have.
fn is_known(source: u16) -> bool {
    let is_allowed = match source & IS_CONTROLLER {
        0 => matches!(source & 0x7f, 0 | VELOCITY | KEY | 10 | 13 | 14 | 16),
        _ => !matches!(source & 0x7f, 0 | 6 | 32 | 38 | 98..=101 | 120..),
    };
    is_allowed && source >> 10 < 4
}

/// From 0 to 1, or for a bipolar source from -1. `None` if there is no source.
fn height_of(source: u16, note: Note) -> Option<f64> {
    let value = match source & 0xff {
        0 => return None,
        VELOCITY => note.velocity,
        KEY => note.key,
        // The pitch wheel, and its range in semitones.
        14 => 64,
        16 => 2,
        VOLUME => 100,
        controller => match controller ^ IS_CONTROLLER {
            // Expression; then balance, pan and the controllers of the sound.
            11 => 127,
            8 | 10 | 70..=79 => 64,
            _ => 0,
        },
    };

    let curve = |x: f64| match source >> 10 {
        0 => x,
        1 => concave(x),
        2 => convex(x),
        _ => x.round(),
    };
    let (value, is_falling) = (f64::from(value), source & IS_FALLING != 0);
    Some(if source & IS_BIPOLAR == 0 {
        curve(if is_falling { 127.0 - value } else { value } / 127.0)
    } else {
        let x = if is_falling {
            64.0 - value
        } else {
            value - 64.0
        } / 64.0;
        let is_switch = source >> 10 == 3;
        (if is_switch { 1.0 } else { curve(x.abs()) }).copysign(x)
    })
}

/// From 0 to 1. As an attenuation of 96 dB at most, it leaves the square of `1 - x`.
fn concave(x: f64) -> f64 {
    (-40.0 / 96.0 * (1.0 - x).log10()).min(1.0)
}

pub(super) fn convex(x: f64) -> f64 {
    1.0 - concave(1.0 - x)
}
