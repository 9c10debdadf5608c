//! The block of sound that processors pass to each other, and plain arithmetic on blocks.

use std::f32::consts::FRAC_PI_4;

use crate::simd::{LANES, add_scaled, vectorized};

/// Frames in a tick: 1.3 ms at 48 kHz. Controls change once a tick and ramp within it.
pub const TICK: usize = 64;

/// One tick of one channel.
pub type Tick = [f32; TICK];

/// One tick of two channels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stereo {
    /// The left channel.
    pub left: Tick,
    /// The right channel.
    pub right: Tick,
}

impl Stereo {
    /// No sound.
    pub const SILENCE: Self = Self {
        left: [0.0; TICK],
        right: [0.0; TICK],
    };

    /// Adds a mono tick at a place between the speakers.
    pub fn add_placed(&mut self, mono: &Tick, pan: Pan) {
        vectorized(
            #[inline(always)]
            || {
                for ((left, right), sample) in self.left.iter_mut().zip(&mut self.right).zip(*mono)
                {
                    *left += sample * pan.left;
                    *right += sample * pan.right;
                }
            },
        );
    }

    /// The same while the place moves, as a gain does in [`apply_ramp`].
    pub fn add_moving(&mut self, mono: &[f32], from: Pan, to: Pan) {
        for (i, sample) in mono.iter().enumerate() {
            let share = i as f32 / TICK as f32;
            self.left[i] += sample * (from.left + (to.left - from.left) * share);
            self.right[i] += sample * (from.right + (to.right - from.right) * share);
        }
    }

    /// Adds a sound whose `mid` channel is at `pan`. With a `side` channel it is stereo: it narrows
    /// as it nears one speaker, and loses nothing of its mid.
    pub fn add_mid_side(&mut self, mid: &Tick, side: Option<&Tick>, pan: Pan) {
        let (Some(side), width) = (side, pan.of_side().left) else {
            return self.add_placed(mid, pan);
        };
        vectorized(
            #[inline(always)]
            || {
                let (mid, side) = (*mid, *side);
                for i in 0..TICK {
                    self.left[i] += mid[i] * pan.left + side[i] * width;
                    self.right[i] += mid[i] * pan.right - side[i] * width;
                }
            },
        );
    }

    /// Adds another tick.
    pub fn add(&mut self, other: &Self) {
        add_scaled(&mut self.left, &other.left, 1.0);
        add_scaled(&mut self.right, &other.right, 1.0);
    }

    /// Ramps the gain of both channels; see [`apply_ramp`].
    pub fn apply_ramp(&mut self, from: f32, to: f32) {
        apply_ramp(&mut self.left, from, to);
        apply_ramp(&mut self.right, from, to);
    }

    /// The largest magnitude in either channel.
    pub fn peak(&self) -> f32 {
        peak(&self.left).max(peak(&self.right))
    }

    /// The samples in the order of files and devices: left, right, left, right.
    pub fn interleaved(&self) -> [f32; 2 * TICK] {
        let mut samples = [0.0; 2 * TICK];
        let frames = samples.as_chunks_mut().0.iter_mut();
        for ((frame, left), right) in frames.zip(self.left).zip(self.right) {
            *frame = [left, right];
        }
        samples
    }
}

/// A place between two speakers, as a gain for each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pan {
    left: f32,
    right: f32,
}

impl Pan {
    /// Nothing to either speaker.
    pub const SILENT: Self = Self {
        left: 0.0,
        right: 0.0,
    };

    /// `position` runs from -1 (left) to 1 (right). The powers of the gains sum to one.
    pub fn at(position: f32) -> Self {
        let (right, left) = ((position.clamp(-1.0, 1.0) + 1.0) * FRAC_PI_4).sin_cos();
        Self { left, right }
    }

    /// The same place, louder or softer.
    pub fn times(self, gain: f32) -> Self {
        Self {
            left: self.left * gain,
            right: self.right * gain,
        }
    }

    /// The gains for the side channel of a sound at this place.
    pub fn of_side(self) -> Self {
        let nearer_zero = if self.left.abs() < self.right.abs() {
            self.left
        } else {
            self.right
        };
        Self {
            left: nearer_zero,
            right: -nearer_zero,
        }
    }

    /// By how much it scales the sound of both speakers together.
    pub fn gain(self) -> f32 {
        self.left.hypot(self.right)
    }

    /// As far towards `goal` as a change of `most` in each gain goes.
    pub fn towards(self, goal: Self, most: f32) -> Self {
        Self {
            left: goal.left.clamp(self.left - most, self.left + most),
            right: goal.right.clamp(self.right - most, self.right + most),
        }
    }
}

/// Multiplies by a gain that starts at `from` and would reach `to` on the next tick's first sample.
pub fn apply_ramp(tick: &mut Tick, from: f32, to: f32) {
    let slope = (to - from) / TICK as f32;
    vectorized(
        #[inline(always)]
        move || {
            for (i, sample) in tick.iter_mut().enumerate() {
                *sample *= from + slope * i as f32;
            }
        },
    );
}

/// The factor by which a level of `decibels` multiplies samples.
pub fn decibels_to_gain(decibels: f32) -> f32 {
    10f32.powf(decibels / 20.0)
}

/// The largest magnitude among `samples`.
pub fn peak(samples: &[f32]) -> f32 {
    // Unlike `max`, this is one instruction. It passes over what is no number just the same.
    let larger = |peak: f32, sample: &f32| {
        if sample.abs() > peak {
            sample.abs()
        } else {
            peak
        }
    };
    let (groups, rest) = samples.as_chunks::<LANES>();
    let mut peaks = [0.0; LANES];
    for group in groups {
        peaks = std::array::from_fn(|lane| larger(peaks[lane], &group[lane]));
    }
    rest.iter().fold(peaks.iter().fold(0.0, larger), larger)
}

/// The root mean square of `samples`, or 0 if there are none.
pub fn rms(samples: &[f32]) -> f32 {
    let energy: f64 = samples
        .iter()
        .map(|&sample| f64::from(sample).powi(2))
        .sum();
    (energy / samples.len().max(1) as f64).sqrt() as f32
}

/// Zeroes what is far too quiet to hear, before a feedback path decays into slow denormal numbers.
#[inline(always)]
pub(crate) fn flush_tiny(sample: f32) -> f32 {
    if sample.abs() < 1e-15 { 0.0 } else { sample }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn power_is_the_same_at_every_place() {
        for position in [-1.0, -0.3, 0.0, 0.8, 1.0] {
            let pan = Pan::at(position);
            assert!((pan.left.hypot(pan.right) - 1.0).abs() < 1e-6);
        }
        assert_eq!(
            Pan::at(-1.0),
            Pan {
                left: 1.0,
                right: 0.0
            }
        );
    }

    #[test]
    fn a_ramp_stops_one_sample_short_of_its_goal() {
        let mut tick = [1.0; TICK];
        apply_ramp(&mut tick, 0.0, 64.0);
        assert_eq!([tick[0], tick[1], tick[63]], [0.0, 1.0, 63.0]);
    }
}
