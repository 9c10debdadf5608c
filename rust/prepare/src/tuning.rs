//! Measures a recording's pitch, and tunes the recording so that this one figure is true of it:
//! from start to end, and whether it is read from the period or from a partial.

use std::f64::consts::{PI, TAU};

use anyhow::{Context, Result};
use tonebrush_dsp::{Resampler, TICK, pitch};
use tonebrush_score::Pitch;

use tonebrush_synth::making::{SLOW_SECONDS, Take, interpolate, smooth};

const STEP_SECONDS: f64 = 0.01;
/// The partials that a pitch is read from.
const LOW_PARTIALS: usize = 4;
/// From here up, the lowest partial outweighs the others and is the pitch.
const PURE_FROM_HZ: f64 = 380.0;
/// A plucked note's pitch settles within this time. Later, noise would mislead the measure.
const SETTLING_SECONDS: f64 = 2.5;

/// The pitch of a bowed or blown note. Its drift is taken out, and its vibrato is kept.
pub fn tune_sustained(take: &mut Take) -> Result<f64> {
    // The label is no guide: some of these are off by a semitone or an octave.
    let rough = pitch::find(&take.samples, take.rate).context("it has no pitch")?;
    // Windows shorter than the vibrato give each moment the same weight, however loud it is.
    // A high note's period is too few samples to measure finely, so several are measured as one.
    let periods = (rough / 250.0).ceil().min(8.0);
    let pitch_of = |window: &[f32], rate| {
        Some(pitch::periodicity_near(window, rate, rough / periods)? * periods)
    };
    let drift_of = |take: &Take| track(take, (8.0 / rough).max(0.025), f64::MAX, pitch_of);
    let drift = drift_of(take)?;
    let hz = drift.iter().sum::<f64>() / drift.len() as f64;

    steady(take, &drift, hz);
    steady(take, &drift_of(take)?, hz);
    Ok(hz)
}

/// The pitch of a plucked or struck note, which `label` gives to within a semitone.
/// The take of an `other` microphone gets the same changes.
pub fn tune_struck(take: &mut Take, mut other: Option<&mut Take>, label: Pitch) -> Result<f64> {
    let label = label.hertz().0;
    let lowest_partial =
        |take: &Take| pitch::refine(body_of(take), take.rate, label, 1).context("it is silent");
    let period = |take: &Take| {
        pitch::periodicity_near(body_of(take), take.rate, label).context("it has no pitch")
    };

    let (first, partials) = if label < PURE_FROM_HZ {
        (period(take)?, LOW_PARTIALS)
    } else {
        (lowest_partial(take)?, 1)
    };
    let drift = track(take, SLOW_SECONDS, SETTLING_SECONDS, |window, rate| {
        pitch::refine(window, rate, first, partials)
    })?;
    for take in other.as_deref_mut().into_iter().chain([&mut *take]) {
        steady(take, &drift, drift[drift.len() / 4]);
    }
    if label >= PURE_FROM_HZ {
        return lowest_partial(take);
    }

    // A stiff string's lowest partials lie up to 25 cents under the pitch that its period gives.
    // Moving them moves the period a little too, so this is done a few times.
    let mut hz = first;
    for _ in 0..3 {
        hz = period(take)?;
        for number in (1..=LOW_PARTIALS).map(|number| number as f64) {
            let found =
                pitch::refine(body_of(take), take.rate, number * hz, 1).context("it is silent")?;
            for take in other.as_deref_mut().into_iter().chain([&mut *take]) {
                move_partial(take, found, number * hz, hz);
            }
        }
    }
    Ok(hz)
}

/// The part of a dying note that is heard most.
fn body_of(take: &Take) -> &[f32] {
    &take.samples[..take.frames_in(1.5).min(take.samples.len() / 2)]
}

/// The pitch every `STEP_SECONDS`, with any vibrato averaged out.
fn track(
    take: &Take,
    window_seconds: f64,
    until_seconds: f64,
    pitch_of: impl Fn(&[f32], f64) -> Option<f64>,
) -> Result<Vec<f64>> {
    let (length, reach) = (take.samples.len(), take.frames_in(window_seconds / 2.0));
    let pitch_at = |centre: usize| {
        let centre = centre.min(length.saturating_sub(reach)).max(reach);
        pitch_of(
            &take.samples[centre - reach..length.min(centre + reach)],
            take.rate,
        )
    };
    let centres =
        (0..length.min(take.frames_in(until_seconds))).step_by(take.frames_in(STEP_SECONDS));
    let found: Vec<Option<f64>> = centres.map(pitch_at).collect();

    // A moment without a pitch, such as the first scrape of a bow, takes that of its neighbour.
    let mut last = *found.iter().flatten().next().context("it has no pitch")?;
    let pitches: Vec<f64> = found
        .into_iter()
        .map(|hz| {
            last = hz.unwrap_or(last);
            last
        })
        .collect();
    Ok(smooth(&pitches, (SLOW_SECONDS / STEP_SECONDS) as usize))
}

/// Resamples `take` so that its `track` becomes a steady `hz`.
fn steady(take: &mut Take, track: &[f64], hz: f64) {
    let (length, stride) = (
        take.samples.len() as f64,
        take.frames_in(STEP_SECONDS) as f64,
    );
    let step_at = |position: f64| hz / interpolate(track, position / stride);

    let mut input = std::mem::take(&mut take.samples).into_iter();
    let (mut resampler, mut position) = (Resampler::default(), 0.0);
    while position + 2.0 * (TICK as f64) < length {
        let (step, mut tick) = (step_at(position), [0.0; TICK]);
        position += step * TICK as f64;
        resampler.process(step, step_at(position), &mut tick, |wanted| {
            wanted.fill_with(|| input.next().unwrap_or(0.0))
        });
        take.samples.extend(tick);
    }
}

/// Shifts the partial at `from_hz` to `to_hz`, and leaves its neighbours, `spacing_hz` away, alone.
/// The shift starts in phase, so the attack is unchanged.
fn move_partial(take: &mut Take, from_hz: f64, to_hz: f64, spacing_hz: f64) {
    let rate = take.rate;
    let angle = |hz: f64, i: usize| TAU * hz * i as f64 / rate;
    // A Hann window of four periods has its zeros on the neighbours.
    let (reach, stride) = (
        (2.0 * rate / spacing_hz) as usize,
        (rate / spacing_hz / 4.0) as usize,
    );

    let (mut in_phase, mut quadrature) = (Vec::new(), Vec::new());
    for centre in (0..take.samples.len()).step_by(stride) {
        let (mut along_cos, mut along_sin) = (0.0, 0.0);
        for i in centre.saturating_sub(reach)..take.samples.len().min(centre + reach) {
            let weight =
                (1.0 + (PI * i.abs_diff(centre) as f64 / reach as f64).cos()) / reach as f64;
            let (sin, cos) = angle(from_hz, i).sin_cos();
            along_cos += weight * f64::from(take.samples[i]) * cos;
            along_sin += weight * f64::from(take.samples[i]) * sin;
        }
        in_phase.push(along_cos);
        quadrature.push(along_sin);
    }

    for (i, sample) in take.samples.iter_mut().enumerate() {
        let [along_cos, along_sin] = [&in_phase, &quadrature]
            .map(|envelope| interpolate(envelope, i as f64 / stride as f64));
        let partial_at = |hz: f64| along_cos * angle(hz, i).cos() + along_sin * angle(hz, i).sin();
        *sample += (partial_at(to_hz) - partial_at(from_hz)) as f32;
    }
}
