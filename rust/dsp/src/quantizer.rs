//! Rounds to 16 bits with triangular dither, so that a fading note turns to noise and not to buzz.

use crate::sample::nearest_i16;
use crate::simd::vectorized;

/// Its noise is the same on every run, and silence stays silence.
#[derive(Default)]
pub struct Quantizer {
    /// Of the next sample. The noise is a hash of it, so no sample waits for the one before.
    number: u32,
    clipped: usize,
    rounded: Vec<i16>,
}

impl Quantizer {
    /// Rounds the next samples. It allocates when they are more than ever before.
    pub fn quantize(&mut self, samples: &[f32]) -> &[i16] {
        self.rounded.resize(samples.len(), 0);
        let (first, rounded) = (self.number, &mut self.rounded[..]);
        self.clipped += vectorized(
            #[inline(always)]
            move || {
                for (i, (rounded, &sample)) in rounded.iter_mut().zip(samples).enumerate() {
                    let dither = dither_of(first.wrapping_add(i as u32));
                    let scaled = sample * 32_768.0 + if sample == 0.0 { 0.0 } else { dither };
                    *rounded = nearest_i16(scaled);
                }
                samples.iter().filter(|sample| sample.abs() > 1.0).count()
            },
        );
        self.number = first.wrapping_add(samples.len() as u32);
        &self.rounded
    }

    /// How many samples so far were too large.
    pub fn clipped(&self) -> usize {
        self.clipped
    }
}

/// From -1 to 1: the difference between the halves of MurmurHash3's final mix.
#[inline(always)]
fn dither_of(number: u32) -> f32 {
    let mut bits = number.wrapping_mul(0x9e37_79b9);
    bits = (bits ^ bits >> 16).wrapping_mul(0x85eb_ca6b);
    bits = (bits ^ bits >> 13).wrapping_mul(0xc2b2_ae35);
    bits ^= bits >> 16;
    ((bits >> 16) as i32 - (bits & 0xffff) as i32) as f32 / 65_536.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_error_is_white_and_the_same_at_every_level() {
        for steps in [0.1, 0.5, -0.75, 20_000.25] {
            let mut quantizer = Quantizer::default();
            let mut errors = Vec::new();
            for _ in 0..200 {
                let rounded = quantizer.quantize(&[steps / 32_768.0; 999]);
                errors.extend(rounded.iter().map(|&it| f64::from(f32::from(it) - steps)));
            }

            let count = errors.len() as f64;
            let product_at = |lag: usize| {
                errors
                    .iter()
                    .zip(&errors[lag..])
                    .map(|(a, b)| a * b)
                    .sum::<f64>()
                    / count
            };
            assert!((errors.iter().sum::<f64>() / count).abs() < 0.005);
            // A twelfth from the rounding, and one from each of the dither's two parts.
            assert!((product_at(0) - 0.25).abs() < 0.005);
            assert!(
                [1, 2, 3, 64, 999]
                    .iter()
                    .all(|&lag| product_at(lag).abs() < 0.003)
            );
        }
    }

    #[test]
    fn what_passes_full_scale_is_clipped_and_counted() {
        let mut quantizer = Quantizer::default();
        assert_eq!(
            quantizer.quantize(&[1.5, -900.0, 0.0, 1.0]),
            [32_767, -32_768, 0, 32_767]
        );
        assert_eq!(quantizer.clipped(), 2);
    }
}
