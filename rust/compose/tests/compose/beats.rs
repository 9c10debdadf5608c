//! What has no beat. Real pieces are tried through the command, as another synthesiser plays them.

use tonebrush_compose::{Beat, Error};

use crate::singer::{RATE, Random};

#[test]
fn silence_noise_a_drone_and_a_moment_have_no_beat() {
    let mut random = Random(1);
    let noise = Vec::from_iter((0..400_000).map(|_| 0.2 * random.next() as f32));
    let drone = Vec::from_iter((0..400_000).map(|it| 0.3 * (f64::from(it) * 0.0817).sin() as f32));
    assert_eq!(Beat::of(RATE, [[0.0; 100_000]]), Err(Error::Silence));
    for samples in [&noise[..], &noise[..100_000], &noise[..9_000], &drone] {
        assert_eq!(
            Beat::of(RATE, [samples]),
            Err(Error::NoBeat),
            "{}",
            samples.len()
        );
    }
}

#[test]
fn clicks_give_their_tempo_to_a_hundredth_and_the_time_of_the_first() {
    for bpm in [84.0, 92.5, 103.0, 148.25] {
        let mut samples = vec![0.0; 60 * RATE as usize];
        for click in (0..)
            .map(|it| ((1.234 + 60.0 * f64::from(it) / bpm) * RATE) as usize)
            .take_while(|&it| it < 59 * RATE as usize)
        {
            samples[click..click + 20].fill(0.5);
        }
        let beat = Beat::of(RATE, samples.chunks(4_096)).unwrap();
        assert!(
            (beat.bpm - bpm).abs() < 0.02 && (beat.first_beat.0 - 1.234).abs() < 0.015,
            "{bpm}: {beat:?}"
        );
    }
}
