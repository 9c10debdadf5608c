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
/// A factor is written to so many bins at a time, which is more than most regions have.
const RUN: usize = 12;

/// The peaks of a spectrum, and the region of bins that follows each.
///
/// Every other bin climbs towards the strongest of its neighbours, and follows the peak that it
/// would so reach. Noise has a peak every few bins, at random, so no loop over bins has a branch.
pub(crate) struct Regions {
    /// With [`LOBE`] bins of less than nothing at each end.
    padded_power: Box<[f32]>,
    is_peak: Box<[bool]>,
    /// Whether a bin's peak lies above it.
    climbs: Box<[bool]>,
    /// Whether the bin after it is in another region.
    is_last: Box<[bool]>,
    /// For each region: its peak, the bin after its last, and its factor. The first `count` are in use.
    peaks: Box<[u16]>,
    ends: Box<[u16]>,
    factors: Box<[Complex32]>,
    count: usize,
    /// The factor of each bin, and room for a run that begins at the last.
    by_bin: Box<[Complex32]>,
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
            ends: vec![0; bins].into(),
            count: 0,
            by_bin: vec![Complex32::ZERO; bins + RUN].into(),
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

        self.is_last[bins - 1] = true;
        self.count = list(&self.is_peak, 0, &mut self.peaks);
        list(&self.is_last, 1, &mut self.ends);
    }

    /// Gives each region the turn by which the output led the input at its peak. `frames` has those two for each channel.
    pub(crate) fn follow<'a>(&mut self, frames: impl Iterator<Item = [&'a [Complex32]; 2]>) {
        let leads = &mut self.factors[..self.count];
        leads.fill(Complex32::ZERO);
        for [output, input] in frames {
            let input = &input[..output.len()];
            for (lead, &peak) in leads.iter_mut().zip(&self.peaks) {
                *lead += output[usize::from(peak)] * input[usize::from(peak)].conj();
            }
        }
        vectorized(
            #[inline(always)]
            || leads.iter_mut().for_each(|lead| *lead = turn_of(*lead)),
        );
    }

    /// Changes each region's factor, by its peak's bin and power.
    #[inline(always)]
    pub(crate) fn adjust(&mut self, change: impl Fn(&mut Complex32, usize, f32)) {
        let power = &self.padded_power[LOBE..];
        for (factor, &peak) in self.factors.iter_mut().zip(&self.peaks[..self.count]) {
            change(factor, peak.into(), power[usize::from(peak)]);
        }
    }

    /// The factor of each bin, which is that of its region.
    pub(crate) fn factors(&mut self) -> &[Complex32] {
        let (regions, by_bin) = (
            self.factors.iter().zip(&self.ends[..self.count]),
            &mut *self.by_bin,
        );
        vectorized(
            #[inline(always)]
            move || {
                let mut start = 0;
                for (&factor, &end) in regions {
                    // What a run writes past its region, the next region writes over.
                    while start < usize::from(end) {
                        by_bin[start..start + RUN].fill(factor);
                        start += RUN;
                    }
                    start = end.into();
                }
            },
        );
        &self.by_bin[..self.is_peak.len()]
    }
}

/// Writes the place of each of `marks` that is set, plus `offset`. Returns how many there are.
fn list(marks: &[bool], offset: usize, places: &mut [u16]) -> usize {
    /// It gathers the lowest bit of each of eight bytes in the highest byte.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let (mut count, (words, rest)) = (0, marks.as_chunks::<64>());
    let mut note = |place: usize| {
        places[count] = (place + offset) as u16;
        count += 1;
    };
    for (number, word) in words.iter().enumerate() {
        let bytes = word.as_chunks::<8>().0.iter();
        let bytes = bytes.map(|it| u64::from_le_bytes(it.map(u8::from)).wrapping_mul(GATHER) >> 56);
        let mut bits = bytes.rev().fold(0, |bits, byte| bits << 8 | byte);
        while bits != 0 {
            note(64 * number + bits.trailing_zeros() as usize);
            bits &= bits - 1;
        }
    }
    (marks.len() - rest.len()..marks.len())
        .filter(|&place| marks[place])
        .for_each(note);
    count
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
fn turn_of(lead: Complex32) -> Complex32 {
    let power = lead.norm_sqr();
    let (scale, rest) = if power > 1e-30 {
        (power.sqrt().recip(), 0.0)
    } else {
        (0.0, 1.0)
    };
    Complex32::new(lead.re * scale + rest, lead.im * scale)
}

/// Writes each of `bins` times its one of `factors`. All three are equally long.
pub(crate) fn multiply(bins: &[Complex32], factors: &[Complex32], out: &mut [Complex32]) {
    struct Multiply<'a>(&'a [Complex32], &'a [Complex32], &'a mut [Complex32]);

    impl WithSimd for Multiply<'_> {
        type Output = ();

        #[inline(always)]
        fn with_simd<S: Simd>(self, simd: S) {
            let (bins, last_bins) = S::as_simd_c32s(self.0);
            let (factors, last_factors) = S::as_simd_c32s(self.1);
            let (out, last_out) = S::as_mut_simd_c32s(self.2);
            for ((out, &bin), &factor) in out.iter_mut().zip(bins).zip(factors) {
                *out = simd.mul_e_c32s(bin, factor);
            }
            for ((out, bin), factor) in last_out.iter_mut().zip(last_bins).zip(last_factors) {
                *out = bin * factor;
            }
        }
    }
    simd::run(Multiply(bins, factors, out));
}
#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_signals::noise;

    /// The peak that each bin follows.
    fn peaks_of(levels: &[f32]) -> Vec<usize> {
        let spectrum = Vec::from_iter(levels.iter().map(Complex32::from));
        let mut regions = Regions::new(levels.len());
        regions.find([&spectrum[..]].into_iter());
        regions.adjust(|factor, peak, _| *factor = (peak as f32).into());
        regions.factors().iter().map(|it| it.re as usize).collect()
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
