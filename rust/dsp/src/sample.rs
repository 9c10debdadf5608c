//! The forms in which a whole recording is kept.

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
