//! Tells the level that an effort was meant to have: where it levels off, or where it is moved on purpose.

use super::gate::Gate;
use super::history::{History, Stretch};

/// An effort has levelled off when one window is no more than this many times as high as the window before it.
const LEVEL_RATIO: f64 = 1.08;
/// A window is this share of the effort's age, so that a slow rise is not taken for a level in a dip of its wobble.
const WINDOW_SHARE: f64 = 0.35;
const SHORTEST_WINDOW: f64 = 0.1;
const LONGEST_WINDOW: f64 = 0.3;
/// The least age at which a strong effort can have levelled off, and that for the very weakest.
/// A weak one waits longer, since it may be only the foot of a strong one.
const LEAST_AGES: [f64; 2] = [0.25, 0.85];
const STRONG: f64 = 0.25;
/// A muscle's strength is known only as well as it has been averaged. Up to this age, its standard error must first be this small.
const SURE_AGE: f64 = 0.6;
const SURE_DOUBT: f64 = 0.04;

/// An effort that falls to this share of its peak before it has levelled off was meant to have that peak.
const FALLEN_SHARE: f64 = 0.5;
const FALL_WINDOW: f64 = 0.05;
/// If that peak is lower than this, it was a flicker.
const LEAST_PEAK: f64 = 0.1;

/// A tilt or a smooth sensor is still when it stays this close, as a share of its level and of the range.
const STILL_SHARES: [f64; 2] = [0.025, 0.003];
/// For this long at first, and for this long after a move, since a slow wobble is briefly still at each turn.
const STILL_WINDOWS: [f64; 2] = [0.2, 0.4];

/// Any other effort is moved on purpose only by a jump between two steady stretches, which takes at most this long.
const JUMP: f64 = 0.5;
const BEFORE_A_JUMP: f64 = 0.7;
/// How long the new level must last, and how many times the old one it must be. Letting go and tiring
/// both look like a move downwards, so that must be clearer.
const JUMP_UP: (f64, f64) = (0.6, 1.7);
const JUMP_DOWN: (f64, f64) = (1.0, 0.42);
const LEAST_JUMP: f64 = 0.15;
/// A stretch is steady if its levels lie within this share of their mean.
const STEADY_SPREAD: f64 = 0.6;

#[derive(Clone, Default)]
pub(crate) struct LevelFinder {
    gate: Gate,
    history: History,
    phase: Phase,
}

#[derive(Clone, Copy, Default)]
enum Phase {
    #[default]
    Resting,
    Rising {
        since: f64,
        peak: f64,
    },
    Held {
        since: f64,
        level: f64,
        has_been_still: bool,
    },
}

impl LevelFinder {
    /// Takes the `level` at `time`, whose standard error is `doubt`. Returns the level that is meant, while that is known.
    pub(crate) fn push(&mut self, time: f64, level: f64, doubt: f64) -> Option<f64> {
        let is_effort = self.gate.push(time, level);
        self.history.push(time, level);
        self.phase = match self.phase {
            Phase::Rising { since, peak } => self.rise(time, since, peak, doubt, is_effort),
            _ if !is_effort => Phase::Resting,
            Phase::Resting => Phase::Rising {
                since: time,
                peak: 0.0,
            },
            Phase::Held {
                since,
                level,
                has_been_still,
            } => {
                let still = self.still_level(STILL_WINDOWS[1], doubt);
                match self.level_after_a_jump(time - since) {
                    Some(level) => Phase::held(time, level),
                    None => Phase::Held {
                        since,
                        level: still.filter(|_| has_been_still).unwrap_or(level),
                        has_been_still: has_been_still
                            || still.is_some_and(|it| (it - level).abs() < LEAST_JUMP),
                    },
                }
            }
        };
        match self.phase {
            Phase::Held { level, .. } => Some(level),
            Phase::Resting | Phase::Rising { .. } => None,
        }
    }

    fn rise(&self, time: f64, since: f64, peak: f64, doubt: f64, is_effort: bool) -> Phase {
        let age = time - since;
        let window = (WINDOW_SHARE * age).clamp(SHORTEST_WINDOW, LONGEST_WINDOW);
        let [late, early] = [0.0, window].map(|ago| self.history.stretch(window, ago).mean);
        let peak = peak.max(late);

        let has_fallen = !is_effort || self.history.mean(FALL_WINDOW) < FALLEN_SHARE * peak;
        let weakness = (1.0 - late / STRONG).max(0.0);
        let is_old_enough = age >= LEAST_AGES[0] + weakness * (LEAST_AGES[1] - LEAST_AGES[0]);
        let is_sure = doubt <= SURE_DOUBT || age >= SURE_AGE;
        if has_fallen && peak >= LEAST_PEAK {
            Phase::held(time, peak)
        } else if !is_effort {
            Phase::Resting
        } else if let Some(level) = self
            .still_level(STILL_WINDOWS[0], doubt)
            .filter(|_| is_old_enough)
        {
            Phase::held(time, level)
        } else if is_old_enough && is_sure && late <= LEVEL_RATIO * early {
            Phase::held(time, (late + early) / 2.0)
        } else {
            Phase::Rising { since, peak }
        }
    }

    /// The level of the last `seconds`, if it has not moved in them.
    fn still_level(&self, seconds: f64, doubt: f64) -> Option<f64> {
        let stretch = self.history.stretch(seconds, 0.0);
        let most = STILL_SHARES[0] * stretch.mean + STILL_SHARES[1];
        (stretch.spread().max(2.0 * doubt) <= most).then_some(stretch.mean)
    }

    fn level_after_a_jump(&self, held_for: f64) -> Option<f64> {
        let is_steady = |it: Stretch| it.spread() <= STEADY_SPREAD * it.mean;
        [JUMP_UP, JUMP_DOWN]
            .into_iter()
            .find_map(|(seconds, ratio)| {
                let after = self.history.stretch(seconds, 0.0);
                let before = self.history.stretch(BEFORE_A_JUMP, seconds + JUMP);
                let (low, high, ratio) = match ratio > 1.0 {
                    true => (before, after, ratio),
                    false => (after, before, ratio.recip()),
                };
                // In a smooth swell, the two stretches each cover more ground than lies between them.
                let is_far = high.mean > (ratio * low.mean).max(low.mean + LEAST_JUMP)
                    && high.lowest - low.highest > low.spread();
                let was_held = held_for > seconds + JUMP + BEFORE_A_JUMP;
                (was_held && is_far && is_steady(before) && is_steady(after)).then_some(after.mean)
            })
    }
}

impl Phase {
    fn held(since: f64, level: f64) -> Self {
        Self::Held {
            since,
            level,
            has_been_still: false,
        }
    }
}
