//! Finds the period and the phase of the beat in strengths of onset. All times are in steps of those.

use super::features::ONSET_STEP;
use crate::statistics::{best_by, max, mean};

/// The tempos that are tried, and the ratio between two of them.
const BPM: [f64; 2] = [45.0, 200.0];
const TEMPO_RATIO: f64 = 1.002;
/// Listeners tap near this tempo, within so many octaves.
const USUAL_BPM: f64 = 120.0;
const TEMPO_SPREAD: f64 = 1.4;
/// The onsets are compared with themselves up to this many steps later.
const LONGEST_LAG: usize = (12.0 / ONSET_STEP) as usize;
const PULSE_LAGS: usize = (5.0 / ONSET_STEP) as usize;
/// What speaks for a tempo besides its bars: its halves, and a pulse at it. Bars of three are the rarer.
const SUBDIVISION: f64 = 0.4;
const PULSE: f64 = 0.3;
const TRIPLE_HANDICAP: f64 = 0.08;
/// Offbeats may be as strong as beats, and the first sound is most often on a beat. So that has this factor in its favour.
const FIRST_SOUND: f64 = 1.7;
/// A recording has a beat if it is this long, and this much like itself a few beats later.
const SHORTEST: usize = (2.0 / ONSET_STEP) as usize;
const LEAST_LIKENESS: f64 = 0.12;
/// The phase is that of so many beats from the first sound on, so that a tempo which wanders later does not move it.
const OPENING_BEATS: usize = 32;

/// The steps from one beat to the next, if there is a beat.
pub(super) fn period_of(onsets: &[f64]) -> Option<f64> {
    if onsets.len() < SHORTEST {
        return None;
    }
    let likeness = autocorrelation(&blurred(onsets));
    let at = |lag: f64| value_at(&likeness, lag);
    let period = |bpm: f64| 60.0 / bpm / ONSET_STEP;
    let tempos = std::iter::successors(Some(BPM[0]), |it| Some(it * TEMPO_RATIO))
        .take_while(|&it| it <= BPM[1]);

    // A beat has bars of two, three or four beats above it, and halves or thirds below it.
    let recurrence = |period: f64| {
        let over = |beats: &[f64]| mean(beats.iter().filter_map(|it| at(it * period)));
        let above = over(&[1.0, 2.0, 4.0, 8.0]).max(over(&[1.0, 3.0, 6.0, 12.0]) - TRIPLE_HANDICAP);
        above + SUBDIVISION * over(&[0.5]).max(0.5 * over(&[1.0 / 3.0, 2.0 / 3.0]))
    };
    // A beat and a half recurs as well as a beat does, but nothing pulses at it.
    let pulses = Vec::from_iter(
        tempos.map(|bpm| (bpm, [1.0, 0.5].map(|it| pulse(&likeness, it * period(bpm))))),
    );
    let strongest = max(pulses.iter().flat_map(|it| it.1)).max(f64::MIN_POSITIVE);
    let salience = |&(bpm, [own, double]): &(f64, [f64; 2])| {
        recurrence(period(bpm)) + PULSE * (own + 0.5 * double) / strongest
    };
    let usualness = |bpm: f64| (-0.5 * ((bpm / USUAL_BPM).log2() / TEMPO_SPREAD).powi(2)).exp();

    let rough = period(best_by(pulses, |it| salience(it) * usualness(it.0))?.0);
    (recurrence(rough) > LEAST_LIKENESS).then(|| refined(onsets, rough))
}

/// The amplitude with which the onsets swing at `period`, from the start of their autocorrelation.
fn pulse(likeness: &[f64], period: f64) -> f64 {
    let lags = &likeness[..likeness.len().min(PULSE_LAGS)];
    let term = |(lag, value): (usize, &f64)| {
        let fade = 1.0 - lag as f64 / lags.len() as f64;
        value * fade * (std::f64::consts::TAU * lag as f64 / period).cos()
    };
    lags.iter()
        .enumerate()
        .map(term)
        .sum::<f64>()
        .max(0.0)
        .sqrt()
}

/// The step of the first beat on which something is heard.
pub(super) fn first_beat(onsets: &[f64], period: f64) -> f64 {
    let (onsets, least) = (blurred(onsets), 0.12 * max(onsets.iter().copied()));
    let first = onsets.iter().position(|&it| it > least).unwrap_or(0) as f64;
    let strength = |&start: &f64| {
        let beats =
            (0..OPENING_BEATS).filter_map(|it| value_at(&onsets, start + it as f64 * period));
        beats.sum::<f64>()
            * if start - first < 0.15 * period {
                FIRST_SOUND
            } else {
                1.0
            }
    };
    let earliest = (first - 0.1 * period).max(0.0).floor();
    best_by(
        (0..period as usize).map(|it| earliest + it as f64),
        strength,
    )
    .unwrap_or(first)
}

/// The period near `rough` at which the onsets of the whole recording line up best.
fn refined(onsets: &[f64], rough: f64) -> f64 {
    let sharpness = |&period: &f64| {
        let mut folded = vec![0.0; rough as usize / 2];
        let per_step = folded.len() as f64 / period;
        for (step, onset) in onsets.iter().enumerate() {
            let bins = folded.len();
            folded[(step as f64 * per_step) as usize % bins] += onset;
        }
        let next = folded.iter().cycle().skip(1);
        folded
            .iter()
            .zip(next)
            .map(|(a, b)| (a + b).powi(2))
            .sum::<f64>()
    };
    // From one try to the next, the last beat moves by one step.
    let (apart, reach) = (
        rough / onsets.len() as f64,
        (0.004 * onsets.len() as f64) as i32,
    );
    best_by(
        (-reach..=reach).map(|it| rough + f64::from(it) * apart),
        sharpness,
    )
    .unwrap_or(rough)
}

/// Players miss the beat by some hundredths of a second.
fn blurred(onsets: &[f64]) -> Vec<f64> {
    const WEIGHTS: [f64; 7] = [1.0, 2.0, 3.0, 4.0, 3.0, 2.0, 1.0];
    let around = |step: usize| {
        let near = |(offset, weight): (usize, f64)| {
            Some(weight * onsets.get((step + offset).checked_sub(3)?)?)
        };
        WEIGHTS
            .into_iter()
            .enumerate()
            .filter_map(near)
            .sum::<f64>()
            / 16.0
    };
    (0..onsets.len()).map(around).collect()
}

/// For each lag up to two thirds of their length, how like themselves `values` are: 1 at most.
fn autocorrelation(values: &[f64]) -> Vec<f64> {
    let centre = mean(values.iter().copied());
    let values = Vec::from_iter(values.iter().map(|it| it - centre));
    let at = |lag: usize| mean(values.iter().zip(&values[lag..]).map(|(a, b)| a * b));
    let power = at(0).max(f64::MIN_POSITIVE);
    (0..LONGEST_LAG.min(2 * values.len() / 3))
        .map(|lag| at(lag) / power)
        .collect()
}

fn value_at(values: &[f64], place: f64) -> Option<f64> {
    let [below, above] = values.get(place as usize..)?.first_chunk()?;
    Some(below + place.fract() * (above - below))
}
