//! Fits two modes that differ a little in frequency, as a string's two planes of swinging do.
//!
//! The level is then the length of the sum of two arrows that shrink while one turns about the
//! other. Its error has many hollows, so the search sets out from many beats, and the best few go on.

use std::f64::consts::TAU;

use super::decay::{Decay, FASTEST, FLOOR, SLOWEST, weight_at};

/// A fit whose mean error is below this, in nepers, is left as it is: 0.5 dB.
const GOOD: f64 = 0.06;
/// Later levels count for next to nothing.
const HEARD_SECONDS: f64 = 3.0;
const BEATS_HZ: [f64; 9] = [0.15, 0.3, 0.5, 0.75, 1.0, 1.4, 2.0, 2.8, 4.0];
/// Levels are measured often enough to follow this.
const FASTEST_BEAT_HZ: f64 = 6.0;
const FINALISTS: usize = 4;

/// The logarithms of both amplitudes and of both decays, then the beat's frequency and its phase.
#[derive(Clone, Copy)]
struct Trial {
    numbers: [f64; 6],
    stride: f64,
    error: f64,
}

struct Search<'a> {
    levels: &'a [(f64, f64)],
    peak: f64,
}

/// `plain`, or a beating decay if that is a good deal nearer to `levels`.
pub(super) fn improve(plain: Decay, levels: &[(f64, f64)]) -> Decay {
    let levels = &levels[..levels.partition_point(|level| level.0 < HEARD_SECONDS)];
    let search = Search {
        levels,
        peak: levels
            .iter()
            .map(|level| level.1)
            .fold(f64::MIN_POSITIVE, f64::max),
    };
    let plain_error = search.error_of(&plain);
    if plain_error <= GOOD * GOOD * levels.iter().map(|level| weight_at(level.0)).sum::<f64>() {
        return plain;
    }

    let slow = plain.seconds[1].clamp(3.0 * FASTEST, SLOWEST[1] / 2.0);
    let start = |hz: f64, quarter: u8| {
        let [amplitude, fast, slow] = [search.peak / 2.0, slow / 2.0, slow].map(f64::ln);
        search.trial(
            [
                amplitude,
                amplitude,
                fast,
                slow,
                hz,
                f64::from(quarter) / 4.0,
            ],
            0.4,
        )
    };
    let starts = BEATS_HZ
        .into_iter()
        .flat_map(|hz| (0..4).map(move |quarter| (hz, quarter)));
    let mut trials =
        Vec::from_iter(starts.map(|(hz, quarter)| search.descend(start(hz, quarter), 6)));
    trials.sort_by(|a, b| a.error.total_cmp(&b.error));
    let finalists = trials
        .into_iter()
        .take(FINALISTS)
        .map(|trial| search.descend(trial, 60));
    let best = finalists.min_by(|a, b| a.error.total_cmp(&b.error));
    best.filter(|best| best.error < 0.7 * plain_error)
        .map_or(plain, |best| decay_of(best.numbers))
}

fn decay_of([a, b, fast, slow, hz, phase]: [f64; 6]) -> Decay {
    let (mut amplitudes, mut seconds) = ([a, b].map(f64::exp), [fast, slow].map(f64::exp));
    if fast > slow {
        amplitudes.reverse();
        seconds.reverse();
    }
    Decay::beating(amplitudes, seconds, [hz, phase.rem_euclid(1.0)])
}

impl Search<'_> {
    /// Moves each number in turn to either side, with a stride that halves whenever none of that helps.
    fn descend(&self, mut best: Trial, rounds: usize) -> Trial {
        for _ in 0..rounds {
            let before = best.error;
            for (number, scale) in [1.0, 1.0, 1.0, 1.0, 0.3, 0.2].into_iter().enumerate() {
                let moved = |side: f64| {
                    let mut numbers = best.numbers;
                    numbers[number] += side * scale * best.stride;
                    self.trial(numbers, best.stride)
                };
                best = [-1.0, 1.0]
                    .into_iter()
                    .map(moved)
                    .find(|trial| trial.error < best.error)
                    .unwrap_or(best);
            }
            best.stride *= if best.error < before { 1.0 } else { 0.5 };
        }
        best
    }

    fn trial(&self, numbers: [f64; 6], stride: f64) -> Trial {
        let decay = decay_of(numbers);
        let is_real = decay.amplitudes.iter().sum::<f64>() <= 3.0 * self.peak
            && decay
                .seconds
                .iter()
                .all(|seconds| (FASTEST..=SLOWEST[1]).contains(seconds))
            && (0.0..=FASTEST_BEAT_HZ).contains(&decay.beat[0]);
        Trial {
            numbers,
            stride,
            error: if is_real {
                self.error_of(&decay)
            } else {
                f64::INFINITY
            },
        }
    }

    fn error_of(&self, decay: &Decay) -> f64 {
        let (floor, [hz, phase]) = (FLOOR * self.peak, decay.beat);
        let miss = |&(time, level): &(f64, f64)| {
            let [fast, slow] =
                [0, 1].map(|mode| decay.amplitudes[mode] * (-time / decay.seconds[mode]).exp());
            let power =
                fast * fast + slow * slow + 2.0 * fast * slow * (TAU * (hz * time + phase)).cos();
            ((power.max(0.0).sqrt() + floor) / (level + floor))
                .ln()
                .powi(2)
                * weight_at(time)
        };
        self.levels.iter().map(miss).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_beat_and_the_decays_of_two_detuned_modes_are_found() {
        let level = |time: f64| {
            let (fast, slow, angle) = (
                0.6 * (-time / 0.7).exp(),
                0.3 * (-time / 2.0).exp(),
                TAU * (1.2 * time + 0.1),
            );
            (
                time,
                f64::hypot(slow + fast * angle.cos(), fast * angle.sin()),
            )
        };
        let levels = Vec::from_iter((1..150).map(|step| level(0.02 * f64::from(step))));
        let Decay {
            amplitudes,
            seconds,
            beat,
            ..
        } = improve(Decay::fit(&levels), &levels);
        let found = [amplitudes, seconds, beat].concat();
        assert!(
            found
                .iter()
                .zip([0.6, 0.3, 0.7, 2.0, 1.2, 0.1])
                .all(|(found, true_)| (found / true_ - 1.0).abs() < 0.05),
            "{found:?}"
        );
    }
}
