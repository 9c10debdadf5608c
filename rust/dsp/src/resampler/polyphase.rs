//! The resampler's inner loop, where most of a note's time is spent.

use pulp::{Simd, WithSimd, bytemuck};

use super::table::Table;
use crate::block::{TICK, Tick};
use crate::simd::{LANES, sums_of_lanes};

/// Of a position's fraction, this many bits are used: as many as a float has.
const FRACTION_BITS: u32 = 24;
/// How often the step's change has been added to the position before each output.
const CHANGES: [u32; TICK + 1] = {
    let (mut changes, mut output) = ([0; _], 1);
    while output <= TICK {
        changes[output] = (output * (output - 1) / 2) as u32;
        output += 1;
    }
    changes
};

/// A tick of a polyphase filter's outputs. Positions are in input samples, in 32.32 fixed point.
/// Running it fills `out`, and gives the position after that.
pub(super) struct Polyphase<'a> {
    pub table: &'a Table,
    pub input: &'a [f32],
    /// Where the first output's window starts in `input`.
    pub position: u64,
    pub step: u64,
    /// Added to `step` after each output.
    pub step_change: i64,
    pub out: &'a mut Tick,
}

impl WithSimd for Polyphase<'_> {
    type Output = u64;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> u64 {
        // These are the lengths up to a fifth above a recording's pitch. Known ones are unrolled.
        match self.table.taps() / LANES {
            4 => self.filter(simd, 4 * LANES),
            5 => self.filter(simd, 5 * LANES),
            6 => self.filter(simd, 6 * LANES),
            groups => self.filter(simd, groups * LANES),
        }
    }
}

/// For each output: where its window and its two rows start, and how much it takes of the second row.
struct Places {
    starts: [u32; TICK],
    rows: [u32; TICK],
    blends: [f32; TICK],
}

impl Polyphase<'_> {
    #[inline(always)]
    fn filter<S: Simd>(self, simd: S, taps: usize) -> u64 {
        let (input, coefficients) = (
            &self.input[(self.position >> 32) as usize..],
            self.table.coefficients(),
        );
        let Places {
            starts,
            rows,
            blends,
        } = &self.places();

        for (group, out) in self.out.as_chunks_mut().0.iter_mut().enumerate() {
            let mut products = [simd.splat_f32s(0.0); 4];
            for (product, i) in products.iter_mut().zip(4 * group..) {
                let (start, row) = (starts[i] as usize, rows[i] as usize);
                let (window, rows) = (
                    &input[start..start + taps],
                    &coefficients[row..row + 2 * taps],
                );
                *product = blended_product(simd, window, rows, blends[i]);
            }
            *out = sums_of_lanes(simd, products);
        }
        (self.position + TICK as u64 * self.step)
            .wrapping_add_signed(i64::from(CHANGES[TICK]) * self.step_change)
    }

    /// Works in 32 bits, so that this is vector code too.
    #[inline(always)]
    fn places(&self) -> Places {
        let mut places = Places {
            starts: [0; TICK],
            rows: [0; TICK],
            blends: [0.0; TICK],
        };
        let (phases, taps) = (self.table.phases() as u32, self.table.taps() as u32);
        for (i, &changes) in CHANGES[..TICK].iter().enumerate() {
            // The fraction wraps, but is exact. The 16.16 position is off by less than a half.
            let fraction = self.advanced(i as u32, changes, 0);
            let rough = self.advanced(i as u32, changes, 16);
            places.starts[i] = rough.wrapping_add(0x8000).wrapping_sub(fraction >> 16) >> 16;

            let phase = (fraction >> (32 - FRACTION_BITS)) * phases;
            places.rows[i] = (phase >> FRACTION_BITS) * taps;
            places.blends[i] = (phase % (1 << FRACTION_BITS)) as f32 / (1 << FRACTION_BITS) as f32;
        }
        places
    }

    /// An output's position after the first one's whole sample, without the lowest `shift` bits of any term.
    #[inline(always)]
    fn advanced(&self, steps: u32, changes: u32, shift: u32) -> u32 {
        (self.position as u32 >> shift)
            .wrapping_add(steps.wrapping_mul((self.step >> shift) as u32))
            .wrapping_add(changes.wrapping_mul((self.step_change >> shift) as u32))
    }
}

/// A vector whose lanes add up to the product of `window` and a blend of two rows.
#[inline(always)]
fn blended_product<S: Simd>(simd: S, window: &[f32], rows: &[f32], blend: f32) -> S::f32s {
    let vectors = bytemuck::cast_slice::<f32, S::f32s>;
    let (early_row, late_row) = rows.split_at(window.len());

    // Adding to -0 changes nothing, which lets the compiler leave the first addition out.
    let (mut early, mut late) = (simd.splat_f32s(-0.0), simd.splat_f32s(-0.0));
    for ((&x, &a), &b) in vectors(window)
        .iter()
        .zip(vectors(early_row))
        .zip(vectors(late_row))
    {
        early = simd.mul_add_e_f32s(x, a, early);
        late = simd.mul_add_e_f32s(x, b, late);
    }
    simd.mul_add_e_f32s(simd.sub_f32s(late, early), simd.splat_f32s(blend), early)
}
