//! Fits the sum of two dying exponentials to the level of a harmonic.
//!
//! For given decays the two amplitudes follow by least squares, so only the decays are searched for:
//! on a grid, and then in ever smaller steps. Errors count in decibels, as they are heard.

/// Nothing is fitted below this share of a harmonic's own peak, where there is only noise.
pub(super) const FLOOR: f64 = 2e-3;
/// The fast mode is gone after about half a second, and no string rings longer than the slowest.
pub(super) const SLOWEST: [f64; 2] = [0.6, 12.0];
pub(super) const FASTEST: f64 = 0.03;
/// Modes that are closer than this factor are one mode, with any two amplitudes.
const APART: f64 = 1.5;
const GRID: i32 = 8;
/// Most notes are over soon after this, so what follows counts for ever less.
const EARLY_SECONDS: f64 = 1.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Decay {
    /// Of the fast mode and the slow one, at the start.
    pub(super) amplitudes: [f64; 2],
    /// In which each falls by a factor of e.
    pub(super) seconds: [f64; 2],
    /// As [`tonebrush_score::Harmonic::beat`].
    pub(super) beat: [f64; 2],
    error: f64,
}

impl Decay {
    /// `levels` are times with amplitudes, not all of them 0.
    pub(super) fn fit(levels: &[(f64, f64)]) -> Self {
        let peak = levels.iter().map(|level| level.1).fold(0.0, f64::max);
        let heard = levels
            .iter()
            .rposition(|level| level.1 > FLOOR * peak)
            .unwrap_or(0);
        let levels = &levels[..levels.len().min(heard + 2)];
        let with = |seconds| Self::with(seconds, levels, peak);
        let better = |best: Self, other: Self| {
            if other.error < best.error {
                other
            } else {
                best
            }
        };

        let on_grid = |mode: usize, step: i32| {
            FASTEST * (SLOWEST[mode] / FASTEST).powf(f64::from(step) / f64::from(GRID))
        };
        let grid = (0..=GRID)
            .flat_map(|fast| (0..=GRID).map(move |slow| [on_grid(0, fast), on_grid(1, slow)]));
        let plain = Self {
            amplitudes: [0.0, peak],
            seconds: [FASTEST, SLOWEST[0]],
            beat: [0.0; 2],
            error: f64::INFINITY,
        };
        let mut best = grid.filter_map(with).fold(plain, better);

        let mut stride = 0.3;
        while stride > 1e-3 {
            let ways = [[1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [-1, -1]];
            let near = ways.map(|way| {
                [0, 1].map(|mode| best.seconds[mode] * (stride * f64::from(way[mode])).exp())
            });
            let next = near.into_iter().filter_map(with).fold(best, better);
            stride *= if next.error < best.error { 1.0 } else { 0.5 };
            best = next;
        }
        best
    }

    pub(super) fn beating(amplitudes: [f64; 2], seconds: [f64; 2], beat: [f64; 2]) -> Self {
        Self {
            amplitudes,
            seconds,
            beat,
            error: 0.0,
        }
    }

    fn with(seconds: [f64; 2], levels: &[(f64, f64)], peak: f64) -> Option<Self> {
        let [fast, slow] = seconds;
        if !(FASTEST..=SLOWEST[0]).contains(&fast) || !(APART * fast..=SLOWEST[1]).contains(&slow) {
            return None;
        }
        let floor = FLOOR * peak;
        let shapes: Vec<[f64; 2]> = levels
            .iter()
            .map(|level| seconds.map(|decay| (-level.0 / decay).exp()))
            .collect();
        let sum = |amplitudes: [f64; 2], shape: &[f64; 2]| {
            (amplitudes[0] * shape[0] + amplitudes[1] * shape[1]).max(0.0)
        };

        // The first round finds the shape. Later ones weigh against it, so that a dip where two modes beat counts for less.
        let mut amplitudes = None;
        for _ in 0..3 {
            let (mut products, mut targets) = ([0.0; 3], [0.0; 2]);
            for (&(time, level), shape) in levels.iter().zip(&shapes) {
                let fitted = amplitudes.map_or(peak, |amplitudes| sum(amplitudes, shape));
                let weight = weight_at(time) / ((level + floor) * (fitted + floor));
                let [a, b] = *shape;
                products = [
                    products[0] + weight * a * a,
                    products[1] + weight * a * b,
                    products[2] + weight * b * b,
                ];
                targets = [
                    targets[0] + weight * a * level,
                    targets[1] + weight * b * level,
                ];
            }
            let ([aa, ab, bb], [a, b]) = (products, targets);
            amplitudes = Some([bb * a - ab * b, aa * b - ab * a].map(|x| x / (aa * bb - ab * ab)));
        }

        // The start lies before the first measurement, and must not be far from what that says.
        let is_real = |&[fast, slow]: &[f64; 2]| {
            slow > 0.0 && (0.3 * levels[0].1..=2.5 * peak).contains(&(fast + slow))
        };
        let amplitudes = amplitudes.filter(is_real)?;
        let miss = |(&(time, level), shape): (&(f64, f64), _)| {
            ((sum(amplitudes, shape) + floor) / (level + floor))
                .ln()
                .powi(2)
                * weight_at(time)
        };
        Some(Self {
            amplitudes,
            seconds,
            beat: [0.0; 2],
            error: levels.iter().zip(&shapes).map(miss).sum(),
        })
    }
}

pub(super) fn weight_at(time: f64) -> f64 {
    1.0 / (1.0 + (time / EARLY_SECONDS).powi(4))
}
