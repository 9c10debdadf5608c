//! The forms in which a whole recording is kept.

use crate::block::{TICK, Tick};
use crate::simd::vectorized;

/// A stored sample. Sixteen bits halve the memory of a long recording.
pub trait Sample: Copy {
    /// Its value, of which 1 is full scale.
    fn value(self) -> f32;
}

impl Sample for f32 {
    #[inline(always)]
    fn value(self) -> f32 {
        self
    }
}

impl Sample for i16 {
    #[inline(always)]
    fn value(self) -> f32 {
        f32::from(self) / 32_768.0
    }
}

/// Rounds `samples`, times `gain`, to 16 bits without dither. What passes full scale is clipped.
pub fn to_16_bits(samples: &[f32], gain: f32, rounded: &mut [i16]) {
    vectorized(
        #[inline(always)]
        || {
            for (rounded, sample) in rounded.iter_mut().zip(samples) {
                *rounded = nearest_i16(sample * gain * 32_768.0);
            }
        },
    );
}

/// Reads a tick of `samples` under a ramp of gain, in one pass; see [`crate::apply_ramp`].
pub fn read_ramped(samples: &[i16; TICK], from: f32, to: f32, out: &mut Tick) {
    let slope = (to - from) / TICK as f32;
    vectorized(
        #[inline(always)]
        move || {
            for (i, (out, sample)) in out.iter_mut().zip(*samples).enumerate() {
                *out = sample.value() * (from + slope * i as f32);
            }
        },
    );
}

/// Unlike `round` and a cast, this becomes vector code on every processor.
#[inline(always)]
pub(crate) fn nearest_i16(value: f32) -> i16 {
    /// Added to a number of less than 2^22, it leaves that number's nearest integer in the lowest bits.
    const ROUNDER: f32 = (3 << 22) as f32;
    (value.clamp(-32_768.0, 32_767.0) + ROUNDER).to_bits() as i16
}

/// One channel of a recording, which can be read anywhere. After its end it is silent.
pub trait Signal {
    /// Fills `out` with the samples from `start` on.
    fn read(&self, start: usize, out: &mut [f32]);
}

impl<S: Sample> Signal for [S] {
    fn read(&self, start: usize, out: &mut [f32]) {
        let present = self.get(start..).unwrap_or_default();
        let (heard, silent) = out.split_at_mut(present.len().min(out.len()));
        vectorized(
            #[inline(always)]
            || {
                for (out, sample) in heard.iter_mut().zip(present) {
                    *out = sample.value();
                }
            },
        );
        silent.fill(0.0);
    }
}
