//! Whether one instrument can take over from another without a jump in loudness.

use std::sync::Arc;

use ebur128::{EbuR128, Mode};
use tonebrush_score::{Pitch, Seconds};
use tonebrush_synth::{
    Articulation, Instrument, Length, Recordings, SampleRate, Sound, render_alone,
};

/// By ITU-R BS.1770, of a scale through the middle octave of its range, with a note every half second.
fn loudness_of(instrument: &Arc<Instrument>, recordings: &Recordings) -> f64 {
    let lowest = ((instrument.range[0].0 + instrument.range[1].0) / 2.0 - 6.0).round();
    let mut samples = vec![0.0; 8 * 24_000];
    for (place, step) in [0.0, 2.0, 4.0, 5.0, 7.0, 9.0, 11.0, 12.0]
        .into_iter()
        .enumerate()
    {
        let sound = Sound::new(
            instrument,
            Pitch(lowest + step),
            Length::Natural(Seconds(0.5)),
        );
        let note = render_alone(sound, recordings, SampleRate::USUAL).flatten();
        samples[place * 24_000..]
            .iter_mut()
            .zip(note)
            .for_each(|(sum, sample)| *sum += sample);
    }
    let mut meter = EbuR128::new(1, 48_000, Mode::I).unwrap();
    meter.add_frames_f32(&samples).unwrap();
    meter.loudness_global().unwrap()
}

#[test]
fn all_pitched_instruments_lie_within_three_loudness_units() {
    let recordings = Recordings::default();
    let pitched = Instrument::bundled().iter().filter(|instrument| {
        instrument.articulation != Articulation::Drums && instrument.group().is_none()
    });
    let mut levels = Vec::from_iter(
        pitched.map(|instrument| (loudness_of(instrument, &recordings), instrument.id.as_str())),
    );
    levels.sort_by(|a, b| a.0.total_cmp(&b.0));
    println!("{levels:.1?}");
    assert!(levels[levels.len() - 1].0 - levels[0].0 <= 3.0);
}

/// Many of these swell slowly or are over at once, so it is their loudest moment that is made equal.
#[test]
#[cfg_attr(target_arch = "aarch64", ignore = "slow when emulated")]
fn every_other_instrument_of_general_midi_is_as_loud_at_its_loudest_or_peaks_too_high_for_that() {
    let recordings = Recordings::default();
    for instrument in Instrument::bundled()
        .iter()
        .filter(|it| it.group().is_some())
    {
        let (mut power, mut highest) = (0.0, 0.0_f32);
        for step in [-7.0, 0.0, 7.0] {
            let sound = Sound::new(
                instrument,
                Pitch(instrument.middle().0 + step),
                Length::Held,
            );
            let note = render_alone(sound, &recordings, SampleRate::USUAL).flatten();
            let (samples, mut meter) = (
                Vec::from_iter(note.take(144_000)),
                EbuR128::new(1, 48_000, Mode::M).unwrap(),
            );
            let moments = samples.chunks(4_800).map(|tenth| {
                meter.add_frames_f32(tenth).unwrap();
                meter.loudness_momentary().unwrap()
            });
            power += 10_f64.powf(moments.fold(f64::NEG_INFINITY, f64::max) / 10.0) / 3.0;
            highest = highest.max(tonebrush_dsp::peak(&samples));
        }
        let over = 10.0 * power.log10() + 21.3;
        let is_held_back = over > -7.0 && highest > 0.3;
        assert!(
            over < 1.5 && (over > -2.5 || is_held_back),
            "{} is {over:+.1} LU off",
            instrument.id
        );
    }
}
