//! A recorded instrument's trim, loop, root note and envelope.

use tempfile::NamedTempFile;
use tonebrush_synth::Articulation;
use tonebrush_synth::audio_file::{self, Encoding, Writer};
use tonebrush_synth::making::{Sampler, SamplerSettings};

use super::*;

/// Three seconds at A4, in which the second, third and fourth harmonic sound beside the first for a second each.
fn recording(encoding: Encoding) -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    let sample = |frame: u32| {
        let angle = TAU * 440.0 * f64::from(frame) / RATE;
        (0.3 * (angle.sin() + (f64::from(2 + frame / 48_000) * angle).sin())) as f32
    };
    let mut writer = Writer::create(file.path(), encoding, SampleRate::USUAL, 1).unwrap();
    writer
        .write(&Vec::from_iter((0..144_000).map(sample)))
        .unwrap();
    writer.finish().unwrap();
    file
}

/// The instrument after `change`, the settings that it is opened with again, and its file.
fn edited(
    encoding: Encoding,
    change: impl FnOnce(&mut SamplerSettings),
) -> (Arc<Instrument>, SamplerSettings, NamedTempFile) {
    let (mut sampler, file) = (
        Sampler::open(recording(encoding).path(), Some(440.0), None).unwrap(),
        NamedTempFile::new().unwrap(),
    );
    let mut settings = sampler.picture().settings;
    change(&mut settings);
    sampler.set(&settings);
    sampler.write(file.path()).unwrap();

    let timbre = sampler.timbre(any_file());
    let Timbre::Recorded { hz, sustain, .. } = timbre else {
        panic!("{timbre:?}")
    };
    let again = Sampler::open(file.path(), hz, sustain)
        .unwrap()
        .picture()
        .settings;
    (instrument(timbre, file.path()), again, file)
}

/// The one of those three harmonics that is heard between two times.
fn harmonic_in(samples: &[f32], from: f64, to: f64) -> Vec<u8> {
    let level = |number: u8| level_at(part(samples, from, to), 440.0 * f64::from(number));
    (2..=4)
        .filter(|&number| level(number) > 0.05 * level(1))
        .collect()
}

#[test]
fn a_trim_plays_its_part_without_a_click_and_loses_nothing_of_the_recording() {
    for encoding in [Encoding::Flac, Encoding::Wav] {
        let (own, again, file) = edited(encoding, |it| (it.from, it.to) = (1.2003, 1.9));
        let samples = play(&own, 69.0, 0.65);
        assert_eq!(harmonic_in(&samples, 0.0, 0.65), [3]);
        assert!(samples[0].abs() < 0.005 && samples.len() < 34_000);
        assert!((again.from - 1.2003).abs() < 1e-4 && again.to == 1.9);
        assert_eq!(
            audio_file::read(file.path()).unwrap().channels[0].len(),
            144_000
        );
    }
}

#[test]
fn a_long_note_stays_in_its_loop_which_stays_in_the_trim() {
    let (own, _, _file) = edited(Encoding::Flac, |it| {
        (it.from, it.is_looped, it.loop_from, it.loop_to) = (0.5, true, 1.2, 1.8)
    });
    let samples = play(&own, 69.0, 6.0);
    assert_eq!(
        [
            harmonic_in(&samples, 0.0, 0.4),
            harmonic_in(&samples, 1.0, 6.0)
        ],
        [[2], [3]]
    );

    let (own, again, _file) = edited(Encoding::Flac, |it| {
        (it.to, it.is_looped, it.loop_from, it.loop_to) = (1.0, true, 2.0, 9.0)
    });
    assert_eq!(harmonic_in(&play(&own, 69.0, 4.0), 1.0, 4.0), [2]);
    assert_eq!(
        (again.loop_from, again.loop_to),
        (2.0, 3.0),
        "a wider trim would not bring the loop back"
    );

    let (own, again, _file) = edited(Encoding::Flac, |it| {
        (it.from, it.to, it.is_looped) = (9.0, -1.0, true)
    });
    assert!(own.articulation != Articulation::Sustained && (again.from, again.to) == (2.96, 3.0));
}

#[test]
fn a_higher_root_note_plays_every_key_lower() {
    let (own, again, _file) = edited(Encoding::Flac, |it| it.root += 5);
    assert_eq!(
        (
            again.root,
            cents_off(part(&play(&own, 69.0, 1.0), 0.1, 0.9), 64.0)
        ),
        (74, 0)
    );
}

#[test]
fn the_envelope_rises_falls_to_its_sustain_and_has_its_release() {
    let (own, _, _file) = edited(Encoding::Flac, |it| {
        let envelope = &mut it.envelope;
        (
            envelope.attack,
            envelope.decay,
            envelope.sustain,
            envelope.release,
        ) = (0.4, 0.2, 0.25, 1.0);
    });
    let samples = play(&own, 69.0, 0.9);
    let at = |time: f64| level_at(part(&samples, time - 0.01, time + 0.01), 440.0);
    let levels = [0.1, 0.2, 0.5, 0.8].map(|time| (100.0 * at(time) / at(0.7) / 4.0).round());
    assert!(
        levels
            .iter()
            .zip([25.0, 50.0, 62.5, 25.0])
            .all(|(a, b)| (a - b).abs() <= 1.0),
        "{levels:?}"
    );
    assert!((samples.len() as f64 / RATE - 1.9).abs() < 0.01);
}

#[test]
fn a_sound_without_a_pitch_takes_a_root_note_and_is_still_not_stretched_under_a_finger() {
    let (mut sampler, file) = (
        Sampler::open(recording(Encoding::Flac).path(), None, None).unwrap(),
        NamedTempFile::new().unwrap(),
    );
    let mut settings = sampler.picture().settings;
    settings.root += 12;
    sampler.set(&settings);
    sampler.write(file.path()).unwrap();

    let own = instrument(sampler.timbre(any_file()), file.path());
    let samples = render(Sound::new(&own, Pitch(72.0), Length::Held));
    assert!((samples.len() as f64 / RATE - 3.0).abs() < 0.01);
}
