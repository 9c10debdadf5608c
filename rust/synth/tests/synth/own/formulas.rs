//! Tones and bells that are drawn in the editor.

use tonebrush_synth::making::Portrait;

use super::*;

fn tone(harmonics: &[f64], envelope: [(f64, f64); 5]) -> Arc<Instrument> {
    instrument(
        Timbre::Additive {
            harmonics: harmonics.into(),
            envelope,
        },
        Path::new(""),
    )
}

const STEADY: [(f64, f64); 5] = [(0.01, 1.0); 5];

#[test]
fn a_tone_has_its_harmonics_and_follows_its_envelope_through_a_pause() {
    let envelope = [(0.1, 1.0), (0.2, 0.0), (0.4, 0.0), (0.5, 0.5), (0.6, 0.5)];
    let mut harmonics = [0.0; 16];
    (harmonics[0], harmonics[15]) = (1.0, 0.25);
    let samples = play(&tone(&harmonics, envelope), 57.0, 2.0);

    let held = part(&samples, 1.0, 1.9);
    assert!(
        (level_at(held, 3_520.0) / level_at(held, 220.0) - 0.25).abs() < 0.001
            && level_at(held, 440.0) < 1e-5
    );
    assert_eq!(tonebrush_dsp::peak(part(&samples, 0.21, 0.39)), 0.0);
    // Half way up to 1 is as loud as the 0.5 that is held.
    assert!(
        (level_at(part(&samples, 0.025, 0.075), 220.0) / level_at(held, 220.0) - 1.0).abs() < 0.02
    );
}

#[test]
fn whatever_is_drawn_is_about_as_loud_as_the_piano() {
    let bell = |ratio, depth, decay| {
        instrument(
            Timbre::Fm {
                ratio,
                depth,
                decay,
            },
            Path::new(""),
        )
    };
    for own in [
        tone(&[0.02], STEADY),
        tone(&[1.0; 16], STEADY),
        bell(1.4, 5.0, 2.0),
        bell(8.0, 15.0, 12.0),
        bell(1.0, 0.0, 0.5),
    ] {
        let over = loudness_over_the_pianos(&own);
        assert!(over.abs() < 3.0, "{over} LU: {:?}", own.design);
    }
    let slow = tone(&[1.0], [(8.0, 1.0); 5]);
    assert!(tonebrush_dsp::peak(&play(&slow, 60.0, 9.0)) < 0.2);
    assert_eq!(
        tonebrush_dsp::peak(&play(&tone(&[0.0], STEADY), 60.0, 0.1)),
        0.0
    );
}

#[test]
fn each_built_in_tone_and_bell_can_be_copied_to_be_changed() {
    let likenesses = Vec::from_iter(
        Instrument::built_in()
            .iter()
            .filter_map(|it| Some((it, it.likeness()?))),
    );
    assert_eq!(likenesses.len(), 12);
    for (original, timbre) in likenesses {
        let second_over_first = |instrument| {
            let samples = play(instrument, 57.0, 1.0);
            level_at(part(&samples, 0.1, 0.3), 440.0) / level_at(part(&samples, 0.1, 0.3), 220.0)
        };
        let copy = instrument(timbre, Path::new(""));
        assert!(
            (second_over_first(&copy) - second_over_first(original)).abs() < 0.01,
            "{}",
            original.id
        );
    }
}

#[test]
fn a_portrait_shows_three_periods_and_each_harmonic_at_its_level() {
    let Portrait {
        wave,
        spectrum,
        top_hz,
    } = Portrait::of(&tone(&[1.0, 0.0, 0.1], STEADY));
    assert_eq!(
        wave.windows(2)
            .filter(|pair| pair[0] < 0.0 && pair[1] >= 0.0)
            .count(),
        3
    );
    let around = |harmonic: f64| {
        let place = (harmonic * 261.63 / top_hz * spectrum.len() as f64) as usize;
        tonebrush_dsp::peak(&spectrum[place - 1..=place + 1])
    };
    assert!(around(1.0) == 1.0 && around(2.0) == 0.0 && (around(3.0) - 2.0 / 3.0).abs() < 0.03);
}
