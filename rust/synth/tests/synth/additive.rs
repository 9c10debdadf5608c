//! Compares the additive instruments with their formulas, worked out here sample by sample.

use std::f64::consts::TAU;

use tonebrush_score::{Hertz, Pitch, Seconds};
use tonebrush_synth::{
    Engine, Envelope, Instrument, Length, Recordings, SampleRate, Sound, render_alone,
};

const RATE: f64 = 48_000.0;

fn sound(id: &str, hz: f64, length: Length) -> Sound {
    let pitch = Pitch::from_hertz(Hertz(hz)).unwrap();
    Sound {
        loudness: 1.0,
        ..Sound::new(Instrument::named(id).unwrap(), pitch, length)
    }
}

fn render(sound: Sound) -> impl Iterator<Item = f64> {
    render_alone(sound, &Recordings::default(), SampleRate::USUAL)
        .flatten()
        .map(f64::from)
}

/// The largest difference over the first 0.98 s from `formula`, once both have the same level.
fn departure(sound: Sound, formula: impl Fn(f64) -> f64) -> f64 {
    let samples: Vec<f64> = render(sound).take(47_040).collect();
    assert_eq!(samples.len(), 47_040);
    let wanted = Vec::from_iter((0..47_040).map(|i| formula(f64::from(i) / RATE)));
    let size = |samples: &[f64]| samples.iter().map(|x| x * x).sum::<f64>().sqrt();
    // The rise over the first 5 ms is ours, and not the formula's.
    let gain = size(&wanted[256..]) / size(&samples[256..]);
    let pairs = samples.iter().zip(wanted).skip(256);
    pairs
        .map(|(sample, wanted)| (gain * sample - wanted).abs() / 2.0)
        .fold(0.0, f64::max)
}

/// Straight lines through `corners`, each a time and a level.
fn line_through(corners: &[(f64, f64)], t: f64) -> f64 {
    let pair = corners.windows(2).find(|pair| t < pair[1].0).unwrap();
    pair[0].1 + (pair[1].1 - pair[0].1) * (t - pair[0].0) / (pair[1].0 - pair[0].0)
}

fn harmonics(amplitudes: &[f64], hz: f64, t: f64) -> f64 {
    (1..)
        .zip(amplitudes)
        .map(|(n, amplitude)| amplitude * (TAU * f64::from(n) * hz * t).sin())
        .sum()
}

#[test]
#[rustfmt::skip]
fn each_voice_is_its_harmonics_under_its_envelope() {
    let (natural, fit) = (Length::Natural(Seconds(1.0)), Length::Fit(Seconds(1.0)));
    let flute = [0.467, 0.3, 0.1, 0.1, 0.003];
    let piano = [
        (0.0, 0.0), (0.02, 0.8), (0.06, 0.6), (0.08, 0.9), (0.12, 0.7), (0.14, 0.9),
        (0.18, 0.6), (0.2, 0.7), (0.24, 0.6), (0.9, 0.2), (1.0, 0.0),
    ];
    let check = |id, length, amplitudes: &[f64], corners: &[(f64, f64)]| {
        let formula = |t| line_through(corners, t) * harmonics(amplitudes, 220.0, t);
        assert!(departure(sound(id, 220.0, length), formula) < 0.002, "{id}");
    };
    check("soft-flute", natural, &flute, &[(0.0, 0.0), (0.1, 0.7), (0.3, 0.5), (0.7, 0.3), (1.0, 0.0)]);
    check("soft-flute", fit, &flute, &[(0.0, 0.0), (0.2, 0.4), (0.4, 1.0), (0.8, 1.0), (1.0, 0.0)]);
    check("soft-flute", Length::Held, &flute, &[(0.0, 0.0), (0.02, 0.4), (0.04, 1.0), (1.0, 1.0)]);
    check(
        "reedy-flute", natural, &[0.38, 0.2, 0.0, 0.18, 0.0, 0.22, 0.0, 0.22],
        &[(0.0, 0.0), (0.2, 0.4), (0.3, 1.0), (0.7, 0.9), (1.0, 0.0)],
    );
    check("low-piano-1", natural, &[0.1842, 0.1053, 0.0, 0.2256, 0.0, 0.0827, 0.0, 0.03], &piano);
    check("low-piano-2", natural, &[0.2078, 0.1333, 0.0, 0.1255, 0.0, 0.1804, 0.0, 0.0157], &piano);
}

#[test]
fn the_fitted_piano_is_its_formula() {
    let amplitudes = [1.0, 0.285, 0.222, 0.12, 0.1246, 0.141, 0.02, 0.059];
    let formula = |t: f64| {
        (t / 0.005).min(1.0) * t.powf(0.01) * (-2.5 * t).exp() * harmonics(&amplitudes, 220.0, t)
    };
    assert!(
        departure(
            sound("fitted-piano", 220.0, Length::Natural(Seconds(1.0))),
            formula
        ) < 0.002
    );
}

#[test]
fn each_further_envelope_is_its_formula() {
    let check = |name, level: fn(f64) -> f64| {
        let (_, envelope) = Envelope::ALL
            .into_iter()
            .find(|named| named.0 == name)
            .unwrap();
        let plain = sound("sine", 220.0, Length::Natural(Seconds(2.0)));
        let instrument = plain.instrument.under(envelope).unwrap().into();
        let formula = |t| level(t) * harmonics(&[1.0], 220.0, t);
        assert!(
            departure(
                Sound {
                    instrument,
                    ..plain
                },
                formula
            ) < 0.002,
            "{name}"
        );
    };
    check("adsr", |t| {
        line_through(&[(0.0, 0.0), (0.02, 1.0), (0.12, 0.7), (2.0, 0.7)], t)
    });
    check("linear", |t| 1.0 - 0.3 * t);
    check("squared", |t| 0.6 * t * t - 1.2 * t + 1.0);
    check("exponential", |t| (-t).exp());
}

#[test]
fn harmonics_past_half_the_rate_are_left_out() {
    let high = sound("soft-flute", 9_000.0, Length::Held);
    let corners = [(0.0, 0.0), (0.02, 0.4), (0.04, 1.0), (1.0, 1.0)];
    let formula = |t| line_through(&corners, t) * harmonics(&[0.467, 0.3], 9_000.0, t);
    assert!(departure(high, formula) < 0.002);
}

#[test]
fn a_swept_sine_is_a_chirp() {
    let chirp = Sound {
        sweep_to: Pitch::from_hertz(Hertz(2_000.0)).ok(),
        ..sound("sine", 200.0, Length::Natural(Seconds(1.0)))
    };
    let formula = |t: f64| (t / 0.005).min(1.0) * (TAU * (200.0 * t + 900.0 * t * t)).sin();
    assert!(departure(chirp, formula) < 0.03);
}

#[test]
fn a_steered_note_reaches_its_pitch_and_level_without_a_break() {
    let engine = Engine::new().unwrap();
    engine.set_reverb(false);
    let mut mixer = engine.connect(SampleRate::USUAL);
    let mut listen = || {
        let mut frames = vec![0.0; 48_000];
        mixer.fill(&mut frames);
        frames.into_iter().step_by(2).collect::<Vec<f32>>()
    };
    let note = engine.strike(sound("sine", 300.0, Length::Held));
    let before = listen();
    note.steer(Pitch::from_hertz(Hertz(600.0)).unwrap(), 0.5);
    let (moving, after) = (listen(), listen());

    let rises = after
        .windows(2)
        .filter(|x| x[0] < 0.0 && x[1] >= 0.0)
        .count();
    assert!((299..=301).contains(&rises));
    let ratio = tonebrush_dsp::peak(&after) / tonebrush_dsp::peak(&before);
    assert!((ratio - 0.25).abs() < 0.01);

    // No sine of 600 Hz at the first level bends more than this from one sample to the next.
    let bound = tonebrush_dsp::peak(&before) * (std::f32::consts::TAU / 80.0).powi(2);
    let whole = [before, moving].concat();
    let bend = |x: &[f32]| (x[0] - 2.0 * x[1] + x[2]).abs();
    assert!(whole[1_000..].windows(3).all(|x| bend(x) < bound));
}
