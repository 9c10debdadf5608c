//! Measures the pitch of a recording. These functions allocate.

mod lines;

use self::lines::{LOWEST_HZ, Lines, spectrum_of};
use crate::block::{peak, rms};
use crate::real_fft::RealFft;
use crate::stft::hann;

/// How many windows across a recording have a vote.
const VOTES: usize = 15;
/// How well a window must repeat itself, from 0 to 1, to have a pitch.
const LEAST_CLARITY: f32 = 0.8;
/// The period is the shortest lag that comes this close to the best one (McLeod and Wyvill, 2005).
const NEAR_BEST: f32 = 0.93;
/// Levels are taken over this time.
const LEVEL_SECONDS: f64 = 0.02;
/// A spectrum is taken over this many times its signal's length, which draws its lines finely.
const PADDING: usize = 4;
/// The windows of [`centre`], and about how many it takes at most.
const WINDOW_SECONDS: f64 = 0.032;
const MOST_WINDOWS: usize = 250;
/// How far from its expected place [`refine`] looks for a partial: 90 cents.
const SEARCH_RATIO: f64 = 1.053;

/// The pitch that most of `signal` has, in hertz, or `None` if most of it has none.
pub fn find(signal: &[f32], rate: f64) -> Option<f64> {
    find_with(signal, rate, PADDING)
}

/// The same but sooner, where a few cents do not matter.
pub(crate) fn find_roughly(signal: &[f32], rate: f64) -> Option<f64> {
    find_with(signal, rate, 1)
}

fn find_with(signal: &[f32], rate: f64, padding: usize) -> Option<f64> {
    let signal = loud_part(
        signal,
        (LEVEL_SECONDS * rate) as usize,
        (3.0 * rate / LOWEST_HZ) as usize,
    );
    let start = Lines::of(&signal[..signal.len().min(rate as usize)], rate, padding);
    // A low string's odd partials may die before the even ones, which then win the vote for the octave above.
    let voted = voted(signal, rate).map(|hz| {
        if start.has_odd_partials_of(hz / 2.0) {
            hz / 2.0
        } else {
            hz
        }
    });

    // A hammer's knock hides the period of a high note, and a bar has none. Both have one line that stands out.
    let found = match (voted, start.dominant()) {
        (Some(hz), Some(line)) => {
            let number = (line / hz).round();
            let is_overtone = number >= 2.0 && (line / hz / number - 1.0).abs() < 0.02;
            // Where they agree, the vote is the truer for a vibrato, and the line for a note that is soon over.
            let is_long = signal.len() as f64 > rate / 2.0 && line < hz * SEARCH_RATIO;
            Some(if is_overtone || is_long || line < hz / SEARCH_RATIO {
                hz
            } else {
                line
            })
        }
        (voted, line) => voted.or(line),
    }?;
    // The partials of a glass may chance to repeat together, at a pitch that nobody hears.
    Some(if start.has_series_of(found) {
        found
    } else {
        start.lowest_line()
    })
}

/// The pitch around which a held note wavers, if nearly all of it has one from 65 Hz up. It is followed
/// in windows that are short against a vibrato, in which [`find`] would see no period.
pub fn centre(signal: &[f32], rate: f64) -> Option<f64> {
    let length = (WINDOW_SECONDS * rate) as usize;
    let windows = signal
        .windows(length)
        .step_by((signal.len() / MOST_WINDOWS).max(length / 4));
    let (count, mut octaves) = (
        windows.len(),
        Vec::from_iter(
            windows
                .filter_map(period_of)
                .map(|period| (rate / period).log2()),
        ),
    );
    octaves.sort_by(f64::total_cmp);
    let median = *octaves.get(octaves.len() / 2)?;
    octaves.retain(|octave| (octave - median).abs() < 0.25);
    (4 * octaves.len() > 3 * count)
        .then(|| (octaves.iter().sum::<f64>() / octaves.len() as f64).exp2())
}

/// The amplitudes of the first `count` harmonics of a note at `hz`, on a scale of their own.
/// Each is all that lies within a third of `hz` of it, so neither a vibrato nor a stiff string loses any.
pub fn harmonics(signal: &[f32], rate: f64, hz: f64, count: usize) -> Vec<f64> {
    let lines = Lines::of(signal, rate, PADDING);
    let amplitude = |number: usize| {
        let [low, high] =
            [-1.0, 1.0].map(|side| ((number as f64 + side / 3.0) * hz / lines.hz_per_bin) as usize);
        lines
            .powers
            .iter()
            .take(high)
            .skip(low)
            .sum::<f64>()
            .abs()
            .sqrt()
    };
    (1..=count).map(amplitude).collect()
}

/// From the first to the last `step` that is within 20 dB of the loudest, and `least` samples if there are so many.
fn loud_part(signal: &[f32], step: usize, least: usize) -> &[f32] {
    let levels: Vec<f32> = signal.chunks(step).map(rms).collect();
    let floor = peak(&levels) / 10.0;
    let first = levels.iter().position(|&level| level > floor).unwrap_or(0) * step;
    let last = levels
        .iter()
        .rposition(|&level| level > floor)
        .map_or(0, |last| last + 1)
        * step;
    &signal[first..last.max(first + least).min(signal.len())]
}

/// The median pitch of windows across `signal`, if most of those that can be heard have one.
fn voted(signal: &[f32], rate: f64) -> Option<f64> {
    let length = ((3.0 * rate / LOWEST_HZ) as usize).min(signal.len());
    let stride = (signal.len() - length) / VOTES;
    let windows: Vec<&[f32]> = (0..VOTES)
        .map(|i| &signal[i * stride..][..length])
        .collect();
    let loudest = windows.iter().map(|window| rms(window)).fold(0.0, f32::max);

    let audible: Vec<&[f32]> = windows
        .into_iter()
        .filter(|window| rms(window) > loudest / 10.0)
        .collect();
    let mut periods: Vec<f64> = audible
        .iter()
        .filter_map(|window| period_of(window))
        .collect();
    periods.sort_by(f64::total_cmp);
    (2 * periods.len() > audible.len()).then(|| rate / periods[periods.len() / 2])
}

/// The exact pitch of a note that is near `hz`: the mean frequency of its first `partials`, each
/// divided by its number and weighted by its power. Vibrato averages out. `None` for silence.
pub fn refine(signal: &[f32], rate: f64, hz: f64, partials: usize) -> Option<f64> {
    let size = (2 * signal.len())
        .next_power_of_two()
        .max(RealFft::SHORTEST);
    let spectrum = spectrum_of(
        signal
            .iter()
            .zip(hann(signal.len()))
            .map(|(x, weight)| x * weight),
        size,
    );
    let hz_per_bin = rate / size as f64;
    let main_lobe_hz = 2.0 * rate / signal.len() as f64;

    let (mut weighted, mut total) = (0.0, 0.0);
    for number in (1..=partials).map(|number| number as f64) {
        let reach = (number * hz * (SEARCH_RATIO - 1.0) + main_lobe_hz).min(hz / 2.0);
        let [low, high] =
            [-reach, reach].map(|offset| ((number * hz + offset) / hz_per_bin).round() as usize);
        for (bin, value) in spectrum.iter().enumerate().take(high + 1).skip(low) {
            let power = f64::from(value.norm_sqr());
            weighted += power * bin as f64 * hz_per_bin / number;
            total += power;
        }
    }
    (total > 0.0).then(|| weighted / total)
}

/// The frequency near `hz` at which `signal` best repeats itself. For a stiff string, whose partials
/// lie a little wide, this is nearer to the pitch that is heard than its lowest partial is.
pub fn periodicity_near(signal: &[f32], rate: f64, hz: f64) -> Option<f64> {
    let near = peaks_of(signal)
        .into_iter()
        .filter(|&(lag, _)| (lag * hz / rate).ln().abs() < SEARCH_RATIO.ln());
    near.max_by(|a, b| a.1.total_cmp(&b.1))
        .map(|(lag, _)| rate / lag)
}

/// McLeod's method: the first strong peak of the normalised autocorrelation, in samples.
fn period_of(window: &[f32]) -> Option<f64> {
    let peaks = peaks_of(window);
    let best = peaks.iter().map(|&(_, height)| height).fold(0.0, f32::max);
    let (period, _) = peaks
        .into_iter()
        .find(|&(_, height)| height >= NEAR_BEST * best)?;
    (best >= LEAST_CLARITY).then_some(period)
}

/// The lag and height of each peak of the normalised autocorrelation, after the one at lag 0.
fn peaks_of(window: &[f32]) -> Vec<(f64, f32)> {
    let similarity = normalised_autocorrelation(window);
    let first_dip = similarity
        .iter()
        .position(|&value| value < 0.0)
        .unwrap_or(similarity.len());
    (first_dip.max(1)..similarity.len().saturating_sub(1))
        .filter(|&lag| {
            similarity[lag] > similarity[lag - 1] && similarity[lag] >= similarity[lag + 1]
        })
        .map(|lag| {
            let (before, top, after) = (similarity[lag - 1], similarity[lag], similarity[lag + 1]);
            let shift = 0.5 * (before - after) / (before - 2.0 * top + after);
            (
                lag as f64 + f64::from(shift),
                top - 0.25 * (before - after) * shift,
            )
        })
        .collect()
}

/// For each lag up to half the window: 1 where the window repeats exactly, -1 where it inverts.
fn normalised_autocorrelation(window: &[f32]) -> Vec<f32> {
    let size = (2 * window.len())
        .next_power_of_two()
        .max(RealFft::SHORTEST);
    let mut power = spectrum_of(window.iter().copied(), size);
    power
        .iter_mut()
        .for_each(|bin| *bin = (2.0 * bin.norm_sqr() / size as f32).into());
    let fft = RealFft::of(size);
    let mut frame = fft.frame();
    fft.inverse(&power, &mut frame);
    let products = frame.samples();

    let mut energy = 2.0 * products[0];
    let lags = (0..window.len() / 2).map(|lag| {
        let similarity = 2.0 * products[lag] / energy.max(f32::MIN_POSITIVE);
        energy -= window[lag].powi(2) + window[window.len() - 1 - lag].powi(2);
        similarity
    });
    lags.collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_signals::{RATE, noise, sine};

    fn cents(a: f64, b: f64) -> f64 {
        1_200.0 * (a / b).log2().abs()
    }

    #[test]
    fn a_weak_fundamental_is_no_cause_for_an_octave_error() {
        for hz in [41.2, 196.0, 1_318.5] {
            let partials = [
                sine(hz, 48_000),
                sine(2.0 * hz, 48_000),
                sine(3.0 * hz, 48_000),
            ];
            let note: Vec<f32> = (0..48_000)
                .map(|i| 0.2 * partials[0][i] + partials[1][i] + 0.5 * partials[2][i])
                .collect();
            assert!(cents(find(&note, RATE).unwrap(), hz) < 3.0);
            assert!(cents(refine(&note, RATE, hz * 1.02, 3).unwrap(), hz) < 0.1);
            assert!(cents(periodicity_near(&note, RATE, hz * 1.02).unwrap(), hz) < 1.0);
        }
    }

    #[test]
    fn noise_and_silence_have_no_pitch() {
        assert_eq!(find(&noise(48_000, 1), RATE), None);
        assert_eq!(find(&[0.0; 9_000], RATE), None);
        assert_eq!(find(&[], RATE), None);
        assert_eq!(refine(&[0.0; 9_000], RATE, 440.0, 1), None);
    }
}
