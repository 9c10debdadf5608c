//! A zone's envelopes and LFOs, as functions of a note's age in seconds.

use super::generator::{Generator, hertz_of, seconds_of};
use super::modulator::convex;
use super::zone::Settings;

/// In seconds. A quicker full release would click.
const QUICKEST_RELEASE: f64 = 0.016;
/// So long after it is let go, a note that is still heard is faded out within a second.
const LONGEST_RING: f64 = 9.0;

/// An envelope.
#[derive(Clone, Copy)]
pub(crate) struct Stages {
    pub delay: f64,
    /// When the attack and the hold are over, counted from the end of the delay.
    falls_from: f64,
    /// The share of a full rise or a full fall in each second. For a volume, a full fall is 100 dB.
    attack_rate: f64,
    decay_rate: f64,
    release_rate: f64,
    /// The share of a full fall at which the decay stops.
    pub depth: f64,
}

impl Stages {
    /// The volume envelope or the modulation envelope, by the `first` of its generators.
    pub(crate) fn of(settings: &Settings, first: Generator) -> Self {
        let [
            delay,
            attack,
            hold,
            decay,
            sustain,
            release,
            hold_by_key,
            decay_by_key,
        ] = std::array::from_fn(|place| settings.after(first, place));
        let below_middle_c = 60.0 - settings.key;
        Self {
            delay: seconds_of(delay),
            falls_from: seconds_of(attack) + seconds_of(hold + hold_by_key * below_middle_c),
            attack_rate: 1.0 / seconds_of(attack),
            decay_rate: 1.0 / seconds_of(decay + decay_by_key * below_middle_c),
            depth: (sustain / 1e3).clamp(0.0, 1.0),
            release_rate: 1.0 / seconds_of(release).max(QUICKEST_RELEASE),
        }
    }

    /// As a volume: the amplitude to which it has risen, and the share of 100 dB by which it has fallen again.
    pub(crate) fn volume_at(&self, age: f64, let_go_at: f64) -> (f64, f64) {
        let since = age.min(let_go_at) - self.delay;
        let decayed = ((since - self.falls_from) * self.decay_rate).clamp(0.0, self.depth);
        let ring = (age - let_go_at).max(0.0);
        let released = ring * self.release_rate + (ring - LONGEST_RING).max(0.0);
        (
            (since * self.attack_rate).clamp(0.0, 1.0),
            decayed + released,
        )
    }

    /// As a modulation, from 0 to 1. Its attack is convex.
    pub(crate) fn height_at(&self, age: f64, let_go_at: f64) -> f64 {
        let (risen, fallen) = self.volume_at(age, let_go_at);
        let height = if risen < 1.0 { convex(risen) } else { 1.0 };
        (height - fallen).max(0.0)
    }
}

/// A triangle wave from -1 to 1 that sets in after a delay.
pub(crate) struct Lfo {
    delay: f64,
    hz: f64,
}

impl Lfo {
    /// The modulation LFO or the vibrato LFO, by the `first` of its generators.
    pub(crate) fn of(settings: &Settings, first: Generator) -> Self {
        Self {
            delay: seconds_of(settings.get(first)),
            hz: hertz_of(settings.after(first, 1).min(4_500.0)),
        }
    }

    pub(crate) fn at(&self, age: f64) -> f64 {
        let cycles = (age - self.delay).max(0.0) * self.hz + 0.75;
        4.0 * (cycles - cycles as u64 as f64 - 0.5).abs() - 1.0
    }
}
