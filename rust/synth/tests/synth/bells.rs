//! Compares the bells with their formula, worked out here sample by sample.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use tonebrush_score::{Hertz, Pitch, Seconds};
use tonebrush_synth::{Instrument, Length, Recordings, SampleRate, Sound, render_alone};

const RATE: f64 = 48_000.0;
/// Carrier, modulator, index, decay and length.
const TABLE: [[f64; 5]; 6] = [
    [110.0, 220.0, 10.0, 2.0, 6.0],
    [220.0, 440.0, 5.0, 2.0, 6.0],
    [110.0, 220.0, 10.0, 12.0, 3.0],
    [110.0, 220.0, 10.0, 0.3, 3.0],
    [250.0, 350.0, 5.0, 2.0, 5.0],
    [250.0, 350.0, 3.0, 1.0, 5.0],
];

fn render(number: usize, hz: f64, length: Length, seconds: f64) -> Vec<f64> {
    let bell = Instrument::named(&format!("bell-{number}")).unwrap();
    let sound = Sound::new(bell, Pitch::from_hertz(Hertz(hz)).unwrap(), length);
    let ticks = render_alone(sound, &Recordings::default(), SampleRate::USUAL);
    ticks
        .flatten()
        .map(f64::from)
        .take((seconds * RATE) as usize)
        .collect()
}

/// Of the samples themselves, which asks more than that of their spectrograms would.
fn correlation(samples: &[f64], [carrier, modulator, index, decay, _]: [f64; 5]) -> f64 {
    let formula = |t: f64| {
        let left = (-t / decay).exp();
        left * (TAU * carrier * t + index * left * (TAU * modulator * t - FRAC_PI_2).cos()
            - FRAC_PI_2)
            .cos()
    };
    let wanted = Vec::from_iter((0..samples.len()).map(|i| formula(i as f64 / RATE)));
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    dot(samples, &wanted) / (dot(samples, samples) * dot(&wanted, &wanted)).sqrt()
}

#[test]
fn each_bell_is_its_formula() {
    for (row, number) in TABLE.into_iter().zip(1..) {
        let samples = render(number, row[0], Length::Natural(Seconds(row[4])), row[4]);
        assert!(correlation(&samples, row) > 0.9999, "bell {number}");
    }
}

#[test]
fn a_fitted_bell_rings_its_whole_length_within_the_note_and_its_modulator_follows_the_pitch() {
    let samples = render(6, 500.0, Length::Fit(Seconds(1.0)), 0.98);
    assert!(correlation(&samples, [500.0, 700.0, 3.0, 0.2, 1.0]) > 0.9999);
}

#[test]
fn the_sidebands_of_a_high_bell_do_not_fold_back() {
    for hz in [1_300.0, 3_100.0, 9_100.0] {
        let samples = render(3, hz, Length::Held, 0.1);
        let strength = |hz: f64| {
            let term = |(i, sample): (usize, &f64)| {
                let (sin, cos) = (TAU * hz * i as f64 / RATE).sin_cos();
                [sin, cos].map(|part| part * sample * (PI * i as f64 / 4_800.0).sin().powi(2))
            };
            let [sin, cos] = samples
                .iter()
                .enumerate()
                .map(term)
                .fold([0.0; 2], |a, b| [a[0] + b[0], a[1] + b[1]]);
            sin.hypot(cos)
        };
        let (heard, beyond): (Vec<f64>, Vec<f64>) = (0..16)
            .map(|n| f64::from(2 * n + 1) * hz)
            .partition(|&hz| hz < RATE / 2.0);
        let total = |sidebands: &[f64]| {
            sidebands
                .iter()
                .map(|&hz| strength(hz).powi(2))
                .sum::<f64>()
        };
        assert!(
            total(&beyond) < 2e-6 * total(&heard),
            "{hz} Hz: {}",
            total(&beyond) / total(&heard)
        );
    }
}
