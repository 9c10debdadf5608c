//! Identity phase locking (Laroche and Dolson, 1999), without trigonometry.
//!
//! An output frame is an input frame in which each peak, with the bins around it, is turned by one
//! angle. The angle is the one by which the last output frame led the input frame one hop earlier,
//! so each partial goes on at its own frequency and keeps its shape. It is a unit complex number,
//! found by multiplying, and it is exactly 1 for as long as the input is read at its own speed.

use pulp::{Simd, WithSimd};
use rustfft::num_complex::Complex32;

use crate::simd::{self, vectorized};

/// A peak stands above this many neighbours on each side, which is a Hann window's main lobe.
const LOBE: usize = 2;

/// The peaks of a spectrum, and the region of bins that follows each.
///
/// Every other bin climbs towards the strongest of its neighbours, and follows the peak that it
/// would so reach. Noise has a peak every few bins, at random, so no loop here has a branch.
pub(crate) struct Regions {
    /// With [`LOBE`] bins of less than nothing at each end.
    padded_power: Box<[f32]>,
    is_peak: Box<[bool]>,
    /// Whether a bin's peak lies above it.
    climbs: Box<[bool]>,
    /// Whether the bin after it is in another region.
    is_last: Box<[bool]>,
    /// The first `count` are in use, of both.
    peaks: Box<[u16]>,
    factors: Box<[Complex32]>,
    count: usize,
}

impl Regions {
    pub(crate) fn new(bins: usize) -> Self {
        Self {
            padded_power: vec![-1.0; bins + 2 * LOBE].into(),
            is_peak: vec![false; bins].into(),
            climbs: vec![false; bins].into(),
            is_last: vec![false; bins].into(),
            peaks: vec![0; bins].into(),
            factors: vec![Complex32::ZERO; bins].into(),
            count: 0,
        }
    }

    /// Finds them in the summed power of `spectra`.
    pub(crate) fn find<'a>(&mut self, spectra: impl Iterator<Item = &'a [Complex32]>) {
        let bins = self.is_peak.len();
        let power = &mut self.padded_power[LOBE..][..bins];
        power.fill(0.0);
        for spectrum in spectra {
            add_power(power, spectrum);
        }
        mark_slopes(&self.padded_power, &mut self.is_peak, &mut self.climbs);
        mark_borders(&self.is_peak, &self.climbs, &mut self.is_last);

        let mut count = 0;
        for (bin, &is_peak) in self.is_peak.iter().enumerate() {
            self.peaks[count] = bin as u16;
            count += usize::from(is_peak);
        }
        self.count = count;
    }

    /// Gives each region a factor, by its peak's bin and power.
    #[inline(always)]
    pub(crate) fn choose(&mut self, factor_of: impl Fn(usize, f32) -> Complex32) {
        let power = &self.padded_power[LOBE..];
        for (factor, &peak) in self.factors.iter_mut().zip(&self.peaks[..self.count]) {
            *factor = factor_of(peak.into(), power[usize::from(peak)]);
        }
    }

    /// Writes each of `bins` times its region's factor.
    pub(crate) fn apply(&self, bins: &[Complex32], out: &mut [Complex32]) {
        let mut region = 0;
        for (out, &is_last) in out.iter_mut().zip(&self.is_last) {
            *out = self.factors[region];
            region += usize::from(is_last);
        }
        multiply(out, bins);
    }
}

fn add_power(sums: &mut [f32], spectrum: &[Complex32]) {
    vectorized(
        #[inline(always)]
        || {
            for (sum, bin) in sums.iter_mut().zip(spectrum) {
                *sum += bin.norm_sqr();
            }
        },
    );
}

/// Of equally strong bins, the lowest counts as the strongest.
fn mark_slopes(padded_power: &[f32], is_peak: &mut [bool], climbs: &mut [bool]) {
    let larger = |a: f32, b: f32| if a > b { a } else { b };
    vectorized(
        #[inline(always)]
        || {
            let marks = is_peak.iter_mut().zip(climbs);
            for ((is_peak, climbs), near) in marks.zip(padded_power.windows(2 * LOBE + 1)) {
                let (below, own, above) =
                    (larger(near[0], near[1]), near[2], larger(near[3], near[4]));
                *is_peak = (own > below) & (own >= above);
                *climbs = (above > below) & (above > own);
            }
        },
    );
}

/// A bin that climbs is never followed by one that falls, so each region has just one peak.
fn mark_borders(is_peak: &[bool], climbs: &[bool], is_last: &mut [bool]) {
    vectorized(
        #[inline(always)]
        || {
            let next = is_peak[1..].iter().zip(&climbs[1..]);
            for ((is_last, climbs), (next_is_peak, next_climbs)) in
                is_last.iter_mut().zip(climbs).zip(next)
            {
                *is_last = !climbs & (next_is_peak | next_climbs);
            }
        },
    );
}

/// The unit number at the angle of `lead`, or 1 where silence leaves no angle.
#[inline(always)]
pub(crate) fn turn_of(lead: Complex32) -> Complex32 {
    let power = lead.norm_sqr();
    if power > 1e-30 {
        lead * power.sqrt().recip()
    } else {
        Complex32::ONE
    }
}

/// Multiplies `products` by `factors`, which is equally long.
fn multiply(products: &mut [Complex32], factors: &[Complex32]) {
    struct Multiply<'a>(&'a mut [Complex32], &'a [Complex32]);

    impl WithSimd for Multiply<'_> {
        type Output = ();

        #[inline(always)]
        fn with_simd<S: Simd>(self, simd: S) {
            let (products, last_products) = S::as_mut_simd_c32s(self.0);
            let (factors, last_factors) = S::as_simd_c32s(self.1);
            for (product, &factor) in products.iter_mut().zip(factors) {
                *product = simd.mul_e_c32s(factor, *product);
            }
            for (product, factor) in last_products.iter_mut().zip(last_factors) {
                *product *= factor;
            }
        }
    }
    simd::run(Multiply(products, factors));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_signals::noise;

    /// The peak that each bin follows.
    fn peaks_of(levels: &[f32]) -> Vec<usize> {
        let spectrum = Vec::from_iter(levels.iter().map(Complex32::from));
        let (mut regions, mut out) = (Regions::new(levels.len()), spectrum.clone());
        regions.find([&spectrum[..]].into_iter());
        regions.choose(|peak, _| (peak as f32).into());
        regions.apply(&vec![Complex32::ONE; levels.len()], &mut out);
        out.iter().map(|factor| factor.re as usize).collect()
    }

    #[test]
    fn regions_meet_in_the_valley_between_their_peaks() {
        let levels = [1.0, 9.0, 4.0, 3.0, 0.5, 2.0, 7.0, 1.0];
        assert_eq!(peaks_of(&levels), [1, 1, 1, 1, 6, 6, 6, 6]);
    }

    #[test]
    fn silence_is_one_region() {
        assert_eq!(peaks_of(&[0.0; 6]), [0; 6]);
    }

    #[test]
    fn every_bin_follows_the_peak_that_it_reaches_by_climbing() {
        // Few different levels make many ties.
        let levels = Vec::from_iter(noise(3_001, 9).iter().map(|it| (6.0 * it.abs()).round()));
        let strongest_near = |bin: usize| {
            let near = bin.saturating_sub(2)..levels.len().min(bin + 3);
            near.rev().max_by_key(|&other| levels[other] as u8)
        };
        for (bin, found) in peaks_of(&levels).into_iter().enumerate() {
            let climb = std::iter::successors(Some(bin), |&at| strongest_near(at));
            assert_eq!(climb.take(50).last(), Some(found), "from bin {bin}");
        }
    }
}
