//! Times each synthetic instrument on one core: low notes, which have the most harmonics, steady and sweeping.

use std::hint::black_box;
use std::time::Instant;

use tonebrush_score::{Pitch, Seconds};
use tonebrush_synth::{Instrument, Length, Recordings, SampleRate, Sound, render_alone};

const ROUNDS: usize = 51;

/// The median of how many seconds of `sound` are made in one, the making of its voice included.
fn speed_of(sound: Sound, recordings: &Recordings) -> f64 {
    let round = |_| {
        let start = Instant::now();
        let frames: usize = render_alone(sound.clone(), recordings, SampleRate::USUAL)
            .map(|tick| black_box(tick).len())
            .sum();
        frames as f64 / f64::from(SampleRate::USUAL.get()) / start.elapsed().as_secs_f64()
    };
    let mut speeds = Vec::from_iter((0..ROUNDS).map(round));
    speeds.sort_by(f64::total_cmp);
    speeds[ROUNDS / 2]
}

fn main() {
    let recordings = Recordings::default();
    println!("times real time    steady  sweeping");
    for instrument in Instrument::bundled()
        .iter()
        .filter(|instrument| !["recorded", "drums", "soundfont"].contains(&instrument.kind()))
    {
        let steady = Sound::new(instrument, Pitch(45.0), Length::Natural(Seconds(2.0)));
        let sweeping = Sound {
            sweep_to: Some(Pitch(57.0)),
            ..steady.clone()
        };
        let [steady, sweeping] = [steady, sweeping].map(|sound| speed_of(sound, &recordings));
        println!("{:<16} {steady:8.0} {sweeping:9.0}", instrument.id.as_str());
    }
}
