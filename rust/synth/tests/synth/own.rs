//! The user's own instruments: from recordings, from SoundFonts, and from numbers.

mod fonts;
mod formulas;
mod recordings;
mod sampler;

use std::f64::consts::TAU;
use std::path::Path;
use std::sync::Arc;

use assert_no_alloc::{assert_no_alloc, violation_count};
use tonebrush_score::{AudioId, Design, Designs, Pitch, Seconds, Timbre};
use tonebrush_synth::making::design_of;
use tonebrush_synth::{Instrument, Length, Orchestra, Recordings, SampleRate, Sound, render_alone};

const RATE: f64 = 48_000.0;

/// Each test has one file, so any name will do for it.
fn any_file() -> AudioId {
    "0".repeat(64).try_into().unwrap()
}

fn built(design: Design, file: &Path) -> Arc<Instrument> {
    let id = "my-test".into();
    let designs = Designs::default().with(&id, Some(design.into()));
    designs.check().unwrap();
    Orchestra::default()
        .with(&designs, |_| file.into())
        .playing(&id)
        .clone()
}

/// As loud as the built-in ones.
fn instrument(timbre: Timbre, file: &Path) -> Arc<Instrument> {
    built(design_of("Test", 0, timbre, |_| file.into()).unwrap(), file)
}

/// Every tick is played under the allocator guard, as a callback would play it.
fn render(sound: Sound) -> Vec<f32> {
    tonebrush_dsp::Resampler::prepare_for_real_time();
    let mut ticks = render_alone(sound, &Recordings::default(), SampleRate::USUAL);
    let samples = Vec::from_iter(std::iter::from_fn(|| assert_no_alloc(|| ticks.next())).flatten());
    assert_eq!(violation_count(), 0);
    assert!(samples.iter().all(|sample| sample.is_finite()));
    samples
}

fn play(instrument: &Arc<Instrument>, key: f64, seconds: f64) -> Vec<f32> {
    render(Sound::new(
        instrument,
        Pitch(key),
        Length::Natural(Seconds(seconds)),
    ))
}

fn part(samples: &[f32], from: f64, to: f64) -> &[f32] {
    &samples[(from * RATE) as usize..(to * RATE) as usize]
}

fn decibels(samples: &[f32]) -> f64 {
    10.0 * (samples
        .iter()
        .map(|&sample| f64::from(sample).powi(2))
        .sum::<f64>()
        / samples.len() as f64)
        .log10()
}

/// The amplitude at `hz`, under a Hann window.
fn level_at(samples: &[f32], hz: f64) -> f64 {
    let count = samples.len() as f64;
    let (real, imaginary) = samples
        .iter()
        .enumerate()
        .fold((0.0, 0.0), |sum, (i, &sample)| {
            let (windowed, angle) = (
                f64::from(sample) * (1.0 - (TAU * i as f64 / count).cos()),
                TAU * hz * i as f64 / RATE,
            );
            (
                sum.0 + windowed * angle.cos(),
                sum.1 + windowed * angle.sin(),
            )
        });
    2.0 * f64::hypot(real, imaginary) / count
}

/// How far the strongest line within a semitone of `key` lies from it.
fn cents_off(samples: &[f32], key: f64) -> i32 {
    let level = |cents: i32| {
        level_at(
            samples,
            440.0 * ((key - 69.0 + f64::from(cents) / 100.0) / 12.0).exp2(),
        )
    };
    (-100..=100)
        .map(|cents| (cents, level(cents)))
        .max_by(|a, b| a.1.total_cmp(&b.1))
        .unwrap()
        .0
}

/// By ITU-R BS.1770, of a scale through the middle of its range, less that of the same on the piano.
fn loudness_over_the_pianos(instrument: &Arc<Instrument>) -> f64 {
    let loudness = |instrument: &Arc<Instrument>| {
        let mut meter = ebur128::EbuR128::new(1, 48_000, ebur128::Mode::I).unwrap();
        for step in [-5.0, -3.0, -1.0, 0.0, 2.0, 4.0, 6.0, 7.0] {
            meter
                .add_frames_f32(&play(instrument, instrument.middle().0 + step, 0.5)[..24_000])
                .unwrap();
        }
        meter.loudness_global().unwrap()
    };
    loudness(instrument) - loudness(Instrument::named("piano").unwrap())
}
