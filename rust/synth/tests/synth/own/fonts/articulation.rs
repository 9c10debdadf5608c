//! What a SoundFont does beyond playing a sample: modulators, stereo, releases, choking and compression.

use tonebrush_score::{Beats, Composition, Note, TempoMap};
use tonebrush_synth::{Export, ExportSettings};

use super::*;

const PAN: u16 = 17;
const ATTENUATION: u16 = 48;
const MODE: u16 = 54;
const CHOKE_GROUP: u16 = 57;
/// Sources: the velocity, the same as the default modulator has it, and the key.
const VELOCITY: u16 = 2;
const FALLING_CONCAVE_VELOCITY: u16 = 0x502;
const KEY: u16 = 3;

/// Left and right of `notes`, each a start, a length, a key and a loudness, on the preset of the font `bytes`. A beat is a second.
fn played(bytes: &[u8], notes: &[(f64, f64, f64, f64)]) -> [Vec<f32>; 2] {
    let (file, id) = (saved(bytes), "my-test".into());
    let design = Design {
        name: String::new(),
        ink: 0,
        level: 0.5,
        timbre: preset(0, 68),
    };
    let note = |&(start, length, key, loudness): &_| Note {
        loudness,
        ..Note::new(&id, Beats(start), Beats(length), Pitch(key))
    };
    let piece = Composition {
        tempo: TempoMap::steady(60.0).unwrap(),
        instruments: Designs::default().with(&id, Some(design.into())),
        notes: notes.iter().map(note).collect(),
        ..Composition::default()
    };
    let orchestra = Orchestra::default().with(&piece.instruments, |_| file.path().into());
    let settings = ExportSettings {
        rate: SampleRate::USUAL,
        threads: None,
        reverb: false,
    };
    let (mut export, mut samples) = (
        Export::new(piece, orchestra, settings).unwrap(),
        Vec::<f32>::new(),
    );
    while let Some(frames) = export.next_frames() {
        samples.extend(frames);
    }
    [0, 1].map(|side| samples[side..].iter().step_by(2).copied().collect())
}

fn plain(zones: &[Zone]) -> Vec<u8> {
    font(&[&[INSTRUMENT]], zones)
}

#[test]
fn a_modulator_replaces_the_default_with_its_sources_and_any_other_adds_to_its_generator() {
    let softer_by = |modulators: &[[u16; 5]], zone: Zone| {
        let bytes = modulated_font(
            &[&[INSTRUMENT]],
            &[&[zone, &[LOOPS, SAMPLE]].concat()],
            modulators,
        );
        let [left, _] = played(
            &bytes,
            &[(0.0, 0.4, 69.0, 1.0), (0.5, 0.4, 69.0, 32.0 / 127.0)],
        );
        (decibels(part(&left, 0.1, 0.3)) - decibels(part(&left, 0.6, 0.8))).round()
    };
    assert_eq!(softer_by(&[], &[]), 24.0);
    assert_eq!(
        softer_by(&[[FALLING_CONCAVE_VELOCITY, ATTENUATION, 480, 0, 0]], &[]),
        12.0
    );
    assert_eq!(
        softer_by(&[[FALLING_CONCAVE_VELOCITY, ATTENUATION, 0, 0, 0]], &[]),
        0.0
    );
    for unknown in [0x17f, 0x105, 0x1002] {
        let level_with = |modulators: &[[u16; 5]]| {
            let bytes = modulated_font(&[&[INSTRUMENT]], &[&[LOOPS, SAMPLE]], modulators);
            decibels(&played(&bytes, &[(0.0, 0.2, 69.0, 1.0)])[0])
        };
        assert_eq!(
            level_with(&[[unknown, ATTENUATION, 480, 0, 0]]),
            level_with(&[])
        );
    }
    // The soft note's cutoff is at A3, which takes 12 dB from A4, and the loud one's three octaves higher.
    assert_eq!(
        softer_by(&[[VELOCITY, CUTOFF, 4_813, 0, 0]], &[(CUTOFF, 4_487)]),
        36.0
    );

    let bytes = modulated_font(
        &[&[INSTRUMENT]],
        &[&[LOOPS, SAMPLE]],
        &[[KEY, 52, 127, 0, 0]],
    );
    assert_eq!(
        cents_off(
            part(&played(&bytes, &[(0.0, 1.0, 60.0, 1.0)])[0], 0.1, 0.9),
            60.0
        ),
        60
    );
}

#[test]
fn each_zone_sounds_at_its_own_place() {
    let bytes = plain(&[
        &[LOOPS, (PAN, -500), SAMPLE],
        &[LOOPS, (PAN, 500), (SEMITONES, 7), SAMPLE],
    ]);
    let sides = played(&bytes, &[(0.0, 1.0, 69.0, 1.0)]);
    let [left, right] = sides.map(|it| [440.0, 659.26].map(|hz| level_at(part(&it, 0.1, 0.9), hz)));
    assert!((left[0] / right[1] - 1.0).abs() < 0.01 && left[0] > 0.25);
    assert!(left[1] < 1e-3 && right[0] < 1e-3);
}

#[test]
fn a_loop_that_lasts_only_while_the_key_is_down_is_followed_by_the_rest_of_its_sample() {
    let length = |mode| {
        let [left, _] = played(
            &plain(&[&[(MODE, mode), (RELEASE, 1_200), SAMPLE]]),
            &[(0.0, 1.0, 69.0, 1.0)],
        );
        left.len() as f64 / RATE
    };
    // The sample goes on for 0.07 s after its loop, and the release is faint after 1.2 s.
    assert!((1.07..1.12).contains(&length(3)) && (length(1) - 2.2).abs() < 0.03);
}

#[test]
#[cfg_attr(target_arch = "aarch64", ignore = "slow when emulated")]
fn a_very_long_release_keeps_its_slope_and_is_over_in_ten_seconds() {
    // It falls by 100 dB in 32 s.
    let [left, _] = played(
        &plain(&[&[LOOPS, (RELEASE, 6_000), SAMPLE]]),
        &[(0.0, 0.1, 69.0, 1.0)],
    );
    let fall = decibels(part(&left, 1.0, 1.1)) - decibels(part(&left, 9.0, 9.1));
    assert!((fall - 25.0).abs() < 0.1 && left.len() < 10 * 48_000);
}

#[test]
fn a_note_stops_the_earlier_ones_of_its_exclusive_class() {
    let left_of_the_first = |group| {
        let bytes = plain(&[&[LOOPS, (CHOKE_GROUP, group), SAMPLE]]);
        let [left, _] = played(&bytes, &[(0.0, 1.0, 69.0, 0.7), (0.4, 0.6, 76.0, 0.7)]);
        level_at(part(&left, 0.5, 0.9), 440.0)
    };
    assert!(left_of_the_first(0) > 0.05 && left_of_the_first(3) < 1e-4);
}

#[test]
#[cfg_attr(target_arch = "aarch64", ignore = "slow when emulated")]
fn a_compressed_font_plays_in_tune_through_its_loops() {
    let path =
        Path::new(env!("CARGO_MANIFEST_DIR")).join("../../assets/soundfont/FluidR3Mono_GM.sf3");
    assert_eq!(Font::open(&path).unwrap().presets()[73].name, "Flute");
    let samples = play(&instrument(preset(0, 71), &path), 62.0, 8.0);
    let sag = decibels(part(&samples, 1.0, 2.0)) - decibels(part(&samples, 7.0, 8.0));
    assert!(cents_off(part(&samples, 7.0, 8.0), 62.0).abs() <= 10 && sag.abs() < 3.0);
}
