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
    let pitched = Instrument::bundled()
        .iter()
        .filter(|instrument| instrument.articulation != Articulation::Drums);
    let mut levels = Vec::from_iter(
        pitched.map(|instrument| (loudness_of(instrument, &recordings), instrument.id.as_str())),
    );
    levels.sort_by(|a, b| a.0.total_cmp(&b.0));
    println!("{levels:.1?}");
    assert!(levels[levels.len() - 1].0 - levels[0].0 <= 3.0);
}
