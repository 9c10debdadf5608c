//! Notes that last longer than their recordings.

use tonebrush_dsp::{FrameSize, noise_floor};
use tonebrush_synth::Articulation;

use super::{RATE, decibels, largest, natural, part, pitched, render};

#[test]
fn a_struck_or_plucked_note_dies_away_the_same_however_long_it_is() {
    for instrument in pitched().filter(|it| it.articulation != Articulation::Sustained) {
        let (id, key) = (instrument.id.as_str(), instrument.range[0].0 + 12.0);
        let [short, long] = [4.0, 12.0].map(|seconds| render(natural(id, key, seconds)));
        let difference = part(&short, 0.0, 3.9).iter().zip(&long).map(|(a, b)| a - b);
        assert!(largest(&Vec::from_iter(difference)) < 1e-4, "{id}");

        let levels = Vec::from_iter(
            part(&long, 0.0, 12.0)
                .chunks(3 * RATE as usize)
                .map(decibels),
        );
        assert!(
            levels.windows(2).all(|it| it[1] <= it[0] - 3.0),
            "{id}: {levels:?}"
        );
    }
}

#[test]
fn middle_c_on_the_piano_rings_on_after_its_recording_and_is_faint_after_twelve_seconds() {
    let samples = render(natural("piano", 60.0, 20.0));
    let fall = decibels(part(&samples, 12.0, 12.5)) - decibels(part(&samples, 0.0, 0.2));
    println!("{fall:.1} dB");
    assert!((-60.0..-45.0).contains(&fall), "{fall} dB");
}

#[test]
#[cfg_attr(target_arch = "aarch64", ignore = "slow when emulated")]
fn no_scratch_comes_round_in_a_long_violin_note() {
    let peak_over_median = |key: u8| {
        let samples = render(natural("violin", key.into(), 20.0));
        let samples = Vec::from_iter(part(&samples, 1.0, 20.0).iter().map(|&it| it as f32));
        let levels = noise_floor(&samples, RATE, FrameSize::at_least(4_096.0));
        // The first and last frames hold the cuts.
        let mut levels = levels[4..levels.len() - 4].to_vec();
        levels.sort_by(f32::total_cmp);
        levels[levels.len() - 1] - levels[levels.len() / 2]
    };
    let peaks = Vec::from_iter((55..=96).step_by(2).map(peak_over_median));
    println!("{peaks:.1?} dB");
    assert!(peaks.iter().all(|&it| it < 6.0), "{peaks:.1?}");
}
