//! Measures single notes of the real instruments, with no code that the instruments use.

mod curves;
mod long_notes;

use std::f64::consts::{PI, TAU};
use std::sync::{Arc, LazyLock};

use tonebrush_score::{
    Beats, Composition, Curve, Drum, Note, Pitch, Seconds, TempoChange, TempoMap,
};
use tonebrush_synth::{
    Articulation, Engine, Gesture, Instrument, Length, Recordings, SampleRate, Sound, render_alone,
};

const RATE: f64 = 48_000.0;
static RECORDINGS: LazyLock<Recordings> = LazyLock::new(Recordings::default);

fn sound(id: &str, key: f64, length: Length) -> Sound {
    Sound::new(Instrument::named(id).unwrap(), Pitch(key), length)
}

fn natural(id: &str, key: f64, seconds: f64) -> Sound {
    sound(id, key, Length::Natural(Seconds(seconds)))
}

fn render(sound: Sound) -> Vec<f64> {
    render_alone(sound, &RECORDINGS, SampleRate::USUAL)
        .flatten()
        .map(f64::from)
        .collect()
}

fn pitched() -> impl Iterator<Item = &'static Arc<Instrument>> {
    Instrument::bundled()
        .iter()
        .filter(|instrument| instrument.kind() == "recorded")
}

fn part(samples: &[f64], from: f64, to: f64) -> &[f64] {
    &samples[(from * RATE) as usize..(to * RATE) as usize]
}

fn hertz(key: f64) -> f64 {
    440.0 * ((key - 69.0) / 12.0).exp2()
}

fn decibels(samples: &[f64]) -> f64 {
    10.0 * (samples.iter().map(|sample| sample * sample).sum::<f64>() / samples.len() as f64)
        .log10()
}

/// Second differences, which a click makes large and a low tone leaves small.
fn roughness(samples: &[f64]) -> Vec<f64> {
    samples
        .windows(3)
        .map(|run| (run[0] - 2.0 * run[1] + run[2]).abs())
        .collect()
}

fn largest(values: &[f64]) -> f64 {
    values
        .iter()
        .fold(0.0, |largest, value| value.abs().max(largest))
}

/// The strength and phase of `cycles_per_sample` under a Hann window.
fn component(samples: &[f64], cycles_per_sample: f64) -> (f64, f64) {
    let turn = |(cos, sin): (f64, f64), (by_sin, by_cos): (f64, f64)| {
        (cos * by_cos - sin * by_sin, cos * by_sin + sin * by_cos)
    };
    let (tone_step, window_step) = (
        (-TAU * cycles_per_sample).sin_cos(),
        (TAU / samples.len() as f64).sin_cos(),
    );
    let (mut tone, mut window, mut sum) = ((1.0, 0.0), (1.0, 0.0), (0.0, 0.0));
    for sample in samples {
        let weighted = sample * (1.0 - window.0);
        sum = (sum.0 + weighted * tone.0, sum.1 + weighted * tone.1);
        (tone, window) = (turn(tone, tone_step), turn(window, window_step));
    }
    (sum.0.hypot(sum.1), sum.1.atan2(sum.0))
}

/// How many cents the spectrum's peak near `hz` lies from it.
fn cents_by_spectrum(samples: &[f64], hz: f64) -> f64 {
    let strength = |cents: f64| component(samples, hz * (cents / 1_200.0).exp2() / RATE).0;
    let scan = (-30..=30).map(|halves| f64::from(halves) / 2.0);
    let scan = scan.map(|cents| (cents, strength(cents)));
    scan.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap().0
}

const TRACK_STEP: usize = 96;

/// The cents from its place every 2 ms, of one partial of a note of `hz`, by its phase's advance.
fn cents_by_phase(samples: &[f64], hz: f64, partial: f64) -> Vec<f64> {
    let (window, hz) = ((6.0 * RATE / hz) as usize, partial * hz);
    let phases: Vec<f64> = samples
        .windows(window)
        .step_by(TRACK_STEP)
        .map(|chunk| component(chunk, hz / RATE).1)
        .collect();
    let expected = TAU * hz * TRACK_STEP as f64 / RATE;
    let surplus = |pair: &[f64]| (pair[1] - pair[0] - expected + PI).rem_euclid(TAU) - PI;
    phases
        .windows(2)
        .map(|pair| 1_200.0 * (1.0 + surplus(pair) / expected).log2())
        .collect()
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// The median over the first three partials, since any one may be missing or pass through a null.
/// A high string or a bar has no harmonic partials, so there the first alone counts.
fn cents_off(sound: Sound, samples: &[f64]) -> f64 {
    let hz = hertz(sound.pitch.0);
    let mut cents = match sound.instrument.articulation {
        Articulation::Sustained => {
            [1.0, 2.0, 3.0].map(|partial| mean(&cents_by_phase(samples, hz, partial)))
        }
        _ if hz < 340.0 => [1.0, 2.0, 3.0].map(|partial| cents_by_spectrum(samples, partial * hz)),
        _ => return cents_by_spectrum(samples, hz),
    };
    cents.sort_by(f64::total_cmp);
    cents[1]
}

#[test]
#[cfg_attr(target_arch = "aarch64", ignore = "slow when emulated")]
fn every_pitch_in_every_range_is_within_five_cents() {
    let mut faults = Vec::new();
    for instrument in pitched() {
        let [low, high] = instrument.range;
        let keys = std::iter::successors(Some(low.0), |key| Some(key + 0.93))
            .take_while(|&key| key < high.0);
        let layers: &[f64] = if instrument.id.is("piano") {
            &[0.3, 0.75, 1.0]
        } else {
            &[0.75]
        };
        let notes = keys
            .chain([high.0])
            .flat_map(|key| layers.iter().map(move |&it| (key, it)));
        let errors = notes.map(|(key, loudness)| {
            let sound = Sound {
                loudness,
                ..natural(instrument.id.as_str(), key, 1.5)
            };
            (
                key,
                cents_off(sound.clone(), part(&render(sound), 0.1, 1.4)),
            )
        });
        let (key, worst) = errors
            .max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))
            .unwrap();
        println!(
            "{}: at worst {worst:+.1} cents, at key {key:.2}",
            instrument.id
        );
        faults.extend((worst.abs() > 5.0).then_some((instrument.id.as_str(), key, worst)));
    }
    assert_eq!(faults, []);
}

#[test]
fn a_fitted_note_keeps_its_pitch_and_fills_its_length() {
    for (id, key, seconds) in [
        ("piano", 64.0, 0.6),
        ("guitar", 57.3, 14.0),
        ("bass", 28.0, 20.0),
        ("flute", 74.0, 9.0),
    ] {
        let sound = sound(id, key, Length::Fit(Seconds(seconds)));
        let samples = render(sound.clone());
        assert!(
            (samples.len() as f64 / RATE - seconds).abs() < 0.02,
            "{id} lasts {} samples",
            samples.len()
        );
        let cents = cents_off(sound, part(&samples, 0.2, seconds.min(2.5) - 0.1));
        assert!(cents.abs() <= 5.0, "{id} is {cents} cents off");
    }
}

#[test]
fn fitting_leaves_the_attack_as_it_was_recorded() {
    let [plain, fitted] = [Length::Natural, Length::Fit]
        .map(|length| render(sound("guitar", 52.0, length(Seconds(20.0)))));
    let difference: Vec<f64> = part(&plain, 0.0, 0.04)
        .iter()
        .zip(&fitted)
        .map(|(a, b)| a - b)
        .collect();
    assert!(largest(&difference) < 1e-5 && largest(part(&plain, 0.0, 0.04)) > 0.1);
}

#[test]
#[cfg_attr(target_arch = "aarch64", ignore = "slow when emulated")]
fn a_thirty_second_violin_note_stays_level_with_its_vibrato_at_natural_speed() {
    let vibrato_hz = |samples: &[f64], hz: f64| {
        let track = cents_by_phase(samples, hz, 1.0);
        let strength = |rate: f64| {
            track
                .chunks_exact(600)
                .map(|chunk| component(chunk, rate * TRACK_STEP as f64 / RATE).0)
                .sum::<f64>()
        };
        (20..100)
            .map(|tenths| f64::from(tenths) / 10.0)
            .max_by(|&a, &b| strength(a).total_cmp(&strength(b)))
            .unwrap()
    };

    for key in [62.0, 69.0, 76.0, 86.5] {
        let samples = render(natural("violin", key, 30.0));
        let levels: Vec<f64> = part(&samples, 0.5, 30.0)
            .chunks(24_000)
            .map(decibels)
            .collect();
        let swing = largest(
            &levels
                .iter()
                .map(|level| level - mean(&levels))
                .collect::<Vec<_>>(),
        );
        let [early, late] = [(0.5, 4.2), (20.0, 30.0)]
            .map(|(from, to)| vibrato_hz(part(&samples, from, to), hertz(key)));
        println!(
            "key {key}: level within {swing:.2} dB, vibrato {early} Hz as recorded and {late} Hz late"
        );

        assert!(swing < 1.0, "key {key} strays by {swing} dB");
        assert!(
            (4.0..8.0).contains(&early) && (late / early - 1.0).abs() < 0.1,
            "key {key}: {early} Hz, then {late} Hz"
        );
    }
}

#[test]
#[cfg_attr(target_arch = "aarch64", ignore = "slow when emulated")]
fn a_note_longer_than_its_recording_lasts_to_its_end_without_a_click() {
    for instrument in pitched() {
        let key = (instrument.range[0].0 + instrument.range[1].0) / 2.0;
        let samples = render(natural(instrument.id.as_str(), key, 14.0));
        let is_heard = decibels(part(&samples, 10.0, 11.0)) > -100.0;
        let may_have_died = instrument.articulation != Articulation::Sustained;
        assert!(
            samples.len() as f64 > 14.0 * RATE && (is_heard || may_have_died),
            "{}",
            instrument.id
        );

        let [recorded, stretched] = [(0.0, 2.0), (2.0, 14.0)]
            .map(|(from, to)| largest(&roughness(part(&samples, from, to))));
        assert!(
            stretched < 2.0 * recorded,
            "{}: {stretched} against {recorded}",
            instrument.id
        );
    }
}

#[test]
fn every_note_starts_and_ends_in_silence_and_speaks_at_once() {
    let drums = Drum::KIT.map(|drum| ("drums", drum.pitch().0));
    let notes = pitched()
        .flat_map(|instrument| instrument.range.map(|end| (instrument.id.as_str(), end.0)))
        .chain(drums);
    for (id, key) in notes {
        for length in [
            Length::Natural(Seconds(0.01)),
            Length::Natural(Seconds(0.4)),
            Length::Fit(Seconds(0.3)),
        ] {
            let samples = render(Sound {
                loudness: 1.0,
                ..sound(id, key, length)
            });
            assert!(
                samples[0].abs() < 0.002 && samples[samples.len() - 1].abs() < 0.002,
                "{id} {key} {length:?}"
            );
            assert!(
                largest(part(&samples, 0.0, 0.06)) > 0.25 * largest(&samples),
                "{id} {key} {length:?} is slow"
            );
        }
    }
}

#[test]
#[cfg_attr(target_arch = "aarch64", ignore = "slow when emulated")]
fn a_softer_note_is_quieter_and_duller_on_every_instrument() {
    let mut faults = Vec::new();
    for instrument in Instrument::bundled() {
        let (id, key) = (instrument.id.as_str(), 38.0_f64.max(instrument.range[0].0));
        let [soft, loud] = [0.3, 1.0].map(|loudness| {
            render(Sound {
                loudness,
                ..natural(id, key, 0.5)
            })
        });
        let brightness = |samples: &[f64]| decibels(&roughness(samples)) - decibels(samples);
        let (louder, brighter) = (
            decibels(&loud) - decibels(&soft),
            brightness(&loud) - brightness(&soft),
        );
        // A formula or a preset may have few highs to lose, and a sine has none.
        let least = match instrument.kind() {
            _ if id == "sine" => -0.1,
            "additive" | "fm" | "soundfont" => 0.01,
            _ => 2.0,
        };
        faults.extend((louder < 15.0 || brighter < least).then_some((id, louder, brighter)));
    }
    assert_eq!(faults, []);
}

#[test]
fn a_named_string_changes_the_tone_and_not_the_pitch() {
    let [on_d, on_b] = [50.0, 59.0].map(|open| {
        render(Sound {
            string: Some(Pitch(open)),
            ..natural("guitar", 64.0, 1.0)
        })
    });
    assert_ne!(on_d, on_b);
    for samples in [on_d, on_b] {
        assert!(cents_by_spectrum(part(&samples, 0.1, 0.9), hertz(64.0)).abs() <= 5.0);
    }
}
