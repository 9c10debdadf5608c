//! Runs each processor on this machine's vector code and on the plain code, and compares the two.

use std::cell::Cell;

use pulp::{Simd, WithSimd};

use crate::test_signals::{RATE, noise, sine};
use crate::*;

thread_local! {
    /// Turns the vector code off.
    pub(super) static IS_PLAIN: Cell<bool> = const { Cell::new(false) };
}

/// Sums are taken in another order and products are not rounded, so the two differ in their last bits.
#[track_caller]
fn assert_agrees(within_decibels: f32, play: impl Fn() -> Vec<f32>) {
    let vector = play();
    IS_PLAIN.set(true);
    let plain = play();
    IS_PLAIN.set(false);

    let errors = Vec::from_iter(vector.iter().zip(&plain).map(|(a, b)| a - b));
    assert!(vector.len() == plain.len() && rms(&plain) > 0.01);
    let error = 20.0 * (rms(&errors) / rms(&plain)).log10();
    assert!(error < within_decibels, "they differ by {error} dB");
}

/// Some ticks of noise, each as `process` leaves it.
fn processed(mut process: impl FnMut(usize, &mut Tick)) -> Vec<f32> {
    let mut signal = noise(200 * TICK, 1);
    for (number, tick) in signal.as_chunks_mut().0.iter_mut().enumerate() {
        process(number, tick);
    }
    signal
}

fn chord() -> Vec<f32> {
    let sines = [220.0, 1_234.0, 9_000.0].map(|hz| sine(hz, 24_000));
    Vec::from_iter((0..24_000).map(|i| sines.iter().map(|it| it[i] / 3.0).sum::<f32>()))
}

#[test]
fn the_widest_vectors_of_this_machine_are_in_use_until_a_test_turns_them_off() {
    struct Lanes;
    impl WithSimd for Lanes {
        type Output = usize;

        fn with_simd<S: Simd>(self, _: S) -> usize {
            S::F32_LANES
        }
    }

    #[cfg(target_arch = "aarch64")]
    assert_eq!(super::run(Lanes), 4);
    #[cfg(target_arch = "x86_64")]
    assert_eq!(
        super::run(Lanes),
        if is_x86_feature_detected!("avx2") {
            8
        } else {
            1
        }
    );
    IS_PLAIN.set(true);
    assert_eq!(super::run(Lanes), 1);
}

#[test]
fn the_resampler_agrees_at_every_length_of_filter() {
    for step in [0.3, 1.0, 1.1, 1.4, 2.9, 60.0] {
        assert_agrees(-115.0, || {
            let (mut resampler, mut source) = (Resampler::default(), Noise::new(1));
            let step_at = |tick: usize| step * (1.0 - 0.05 * (tick % 3) as f64);
            processed(|number, tick| {
                let read = |out: &mut [f32]| out.fill_with(|| source.white());
                resampler.process(step_at(number), step_at(number + 1), tick, read);
            })
        });
    }
}

#[test]
fn the_shelf_and_the_ramp_agree() {
    assert_agrees(-120.0, || {
        let mut shelf = Shelf::new(700.0, RATE);
        processed(|_, tick| {
            shelf.process(tick, 0.3);
            apply_ramp(tick, 0.5, 1.0);
        })
    });
}

#[test]
fn the_periodic_resampler_agrees() {
    for step in [0.75, 1.06, 1.3, 2.5] {
        assert_agrees(-110.0, || {
            let mut ticks = [[0.0; TICK]; 20];
            Resampler::read_at(&noise(4_000, 1)[..], step, 7, &mut ticks);
            ticks.concat()
        });
    }
}

#[test]
fn the_low_pass_agrees() {
    assert_agrees(-90.0, || {
        let mut filter = LowPass::default();
        filter.tune(900.0, 12.0, RATE);
        processed(|_, tick| filter.process(tick))
    });
}

#[test]
fn the_vocoder_agrees() {
    for speed in [0.3, -1.0, 2.5] {
        assert_agrees(-80.0, || {
            let mut out = vec![0.0; 4_000];
            let time_map = |at: f64| 9_000.0 + speed * at;
            Vocoder::new(FrameSize::at_least(1_024.0)).read(&chord()[..], time_map, 0, &mut out);
            out
        });
    }
}

#[test]
fn the_stretcher_agrees() {
    assert_agrees(-80.0, || {
        let mut stretcher = Stretcher::new(Material::new(vec![chord(); 2], RATE), 2.0, 3.0);
        Vec::from_iter((0..100).flat_map(|_| stretcher.next_frames().unwrap().to_vec()))
    });
}

#[test]
fn the_mix_and_the_hall_agree() {
    assert_agrees(-120.0, || {
        let mut hall = Reverb::new(RATE);
        processed(|_, tick| {
            let mut sound = Stereo::SILENCE;
            sound.add_placed(tick, Pan::at(0.3));
            hall.process(&mut sound, 1.0);
            *tick = sound.left;
        })
    });
}

#[test]
fn the_room_and_its_echo_agree() {
    assert_agrees(-120.0, || {
        let mut echo = Echo::new(RATE / 8.0, Speakers::Four);
        processed(|_, tick| {
            let [from, to] = [10.0, 20.0].map(|degrees| Spot::at(degrees, 1.0, Speakers::Four));
            let mut room = Quad::SILENCE;
            room.add_moving(tick, from, to);
            room.add(&echo.process(&room), 0.5, 1.0);
            *tick = room.0[1];
        })
    });
}

#[test]
fn the_oscillators_and_the_resonators_agree() {
    assert_agrees(-120.0, || {
        let (mut sine, mut pair) = (Sine::default(), FmPair::new(1.4, 0.0));
        let (mut bank, mut resonators) = (SineBank::new([0.0; _]), Resonators::default());
        bank.tune(std::array::from_fn(|i| 0.01 * (i + 1) as f64));
        resonators.tune(std::array::from_fn(|i| 0.02 * (i + 1) as f32), 0.05);
        processed(|_, tick| {
            let mut parts = [[0.0; TICK]; 3];
            pair.play([0.01, 0.02], [2.0, 1.0], &mut parts[0]);
            bank.play([0.1; _], &mut parts[1]);
            sine.add_to(&mut parts[2], 0.03, 1.0);
            for part in parts.iter().chain(&resonators.play(tick, [1.0; _])) {
                add_scaled(tick, part, 1.0);
            }
        })
    });
}

#[test]
fn samples_are_rounded_and_read_alike() {
    assert_agrees(-200.0, || {
        let mut out = vec![1.0; 1_100];
        Quantizer::default()
            .quantize(&noise(1_001, 3))
            .read(7, &mut out);
        out
    });
}
