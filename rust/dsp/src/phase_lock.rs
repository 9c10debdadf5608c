//! Identity phase locking (Laroche and Dolson, 1999), without trigonometry.
//!
//! An output frame is an input frame in which each peak, with the bins around it, is turned by one
//! angle. The angle is the one by which the last output frame led the input frame one hop earlier,
//! so each partial goes on at its own frequency and keeps its shape. It is a unit complex number,
//! found by multiplying, and it is exactly 1 for as long as the input is read at its own speed.

use std::ops::Range;

use realfft::num_complex::Complex32;

/// A spectral peak, and the bins that follow its phase.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Region {
    start: u16,
    peak: u16,
    end: u16,
}

impl Region {
    pub(crate) fn peak(self) -> usize {
        self.peak.into()
    }

    pub(crate) fn bins(self) -> Range<usize> {
        self.start.into()..self.end.into()
    }
}

/// Divides all bins among the peaks of `power`, at the lowest bin between each two.
/// A peak stands above two neighbours on each side, which is a Hann window's main lobe.
pub(crate) fn find_regions(power: &[f32], regions: &mut Vec<Region>) {
    regions.clear();
    let end = power.len() as u16;
    let mut trough = 0;

    for (bin, &level) in power.iter().enumerate() {
        if level < power[trough] {
            trough = bin;
        }
        let above = |other: usize| power.get(other).is_none_or(|&other| level > other);
        let not_below = |other: usize| power.get(other).is_none_or(|&other| level >= other);
        if above(bin.wrapping_sub(1))
            && not_below(bin + 1)
            && above(bin.wrapping_sub(2))
            && not_below(bin + 2)
        {
            let start = regions.last_mut().map_or(0, |before| {
                before.end = trough as u16;
                before.end
            });
            regions.push(Region {
                start,
                peak: bin as u16,
                end,
            });
            trough = bin;
        }
    }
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

/// Writes `input * factor` to the region's bins of `output`.
#[inline(always)]
pub(crate) fn turn_region(
    region: Region,
    input: &[Complex32],
    factor: Complex32,
    output: &mut [Complex32],
) {
    for (output, input) in output[region.bins()].iter_mut().zip(&input[region.bins()]) {
        *output = input * factor;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn regions_of(power: &[f32]) -> Vec<(usize, Range<usize>)> {
        let mut regions = Vec::new();
        find_regions(power, &mut regions);
        regions
            .iter()
            .map(|region| (region.peak(), region.bins()))
            .collect()
    }

    #[test]
    fn regions_meet_at_the_trough_between_their_peaks() {
        let power = [1.0, 9.0, 4.0, 3.0, 0.5, 2.0, 7.0, 1.0];
        assert_eq!(regions_of(&power), [(1, 0..4), (6, 4..8)]);
    }

    #[test]
    fn silence_is_one_region() {
        assert_eq!(regions_of(&[0.0; 6]), [(0, 0..6)]);
    }
}
