//! Made-up signals, for demonstrations, tests and benchmarks. None is a recording of anyone.

use std::f64::consts::{PI, TAU};

use tonebrush_dsp::Biquad;

use crate::tracking::Orientation;
use crate::{Kind, Sample, Stream};

/// How long a demonstration lasts. Each ends as it begins, so it can go round.
pub const DEMONSTRATION_SECONDS: f64 = 20.0;

/// A muscle under a surface electrode, in millivolts: noise of 20 to 350 Hz whose root mean square
/// is `effort` at each time, over that of rest, an offset, and hum of `hum_hz`. It never ends.
pub fn muscle(
    effort: impl Fn(f64) -> f64,
    rate: f64,
    hum_hz: f64,
    seed: u64,
) -> impl Iterator<Item = Sample> {
    const REST: f64 = 0.008;
    let highest = (0.4 * rate).min(350.0);
    let mut band = [
        Biquad::high_pass(20.0, rate),
        Biquad::low_pass(highest, rate),
    ];
    let gain = (rate / 2.0 / (highest - 20.0)).sqrt();

    let mut noise = gaussian(seed);
    times(rate).map(move |t| {
        let noise = band
            .iter_mut()
            .fold(gain * noise(), |x, filter| filter.process(x));
        let hum = 0.1 * (TAU * hum_hz * t).sin() + 0.02 * (3.0 * TAU * hum_hz * t).sin();
        Sample::new(
            t,
            Stream::Level,
            [1.2 + hum + effort(t).hypot(REST) * noise],
        )
    })
}

/// An electrocardiogram with its R waves at `beats`, which are in order, in microvolts. It never ends.
pub fn electrocardiogram(beats: Vec<f64>, rate: f64, seed: u64) -> impl Iterator<Item = Sample> {
    /// The P, Q, R, S and T waves: each one's time from the beat, its width and its height.
    const WAVES: [(f64, f64, f64); 5] = [
        (-0.16, 0.025, 120.0),
        (-0.03, 0.01, -120.0),
        (0.0, 0.011, 1_100.0),
        (0.03, 0.01, -250.0),
        (0.24, 0.045, 300.0),
    ];
    let mut noise = gaussian(seed);
    times(rate).map(move |t| {
        let near = beats[beats.partition_point(|&beat| beat < t - 0.5)..].iter();
        let wave_of = |beat: &f64| {
            let bump =
                |(at, width, height): (f64, f64, f64)| height * bell((t - beat - at) / width);
            WAVES.into_iter().map(bump).sum::<f64>()
        };
        let heart: f64 = near.take(4).map(wave_of).sum();
        Sample::new(t, Stream::EcgUv, [heart + 10.0 * noise()])
    })
}

/// A sensor that is tilted by `degrees` at each time, and struck downwards at each of `hits`, which
/// are a time and a strength in g. It never ends.
pub fn motion(
    degrees: impl Fn(f64) -> f64,
    hits: Vec<(f64, f64)>,
    rate: f64,
    seed: u64,
) -> impl Iterator<Item = Sample> {
    let mut noise = gaussian(seed);
    times(rate).map(move |t| {
        // A slow swing, a sudden stop, and its rebound.
        let shape = |t: f64| {
            bell(t / 0.012) - 0.2 * bell((t + 0.08) / 0.04) - 0.25 * bell((t - 0.06) / 0.015)
        };
        let impact: f64 = hits.iter().map(|(at, g)| g * shape(t - at)).sum();
        let (sin, cos) = degrees(t).to_radians().sin_cos();
        Sample::new(
            t,
            Stream::AccG,
            [0.0, sin, cos + impact].map(|g| g + 0.003 * noise()),
        )
    })
}

/// [`DEMONSTRATION_SECONDS`] of a signal of `kind`.
pub fn demonstration(kind: Kind) -> Vec<Sample> {
    let is_within = |sample: &Sample| sample.time < DEMONSTRATION_SECONDS;
    let beats = demonstration_beats();
    match kind {
        Kind::Emg => {
            let samples = muscle(|t| 0.5 * tune(t, 0.02), 1_000.0, 50.0, 1);
            samples.take_while(is_within).collect()
        }
        Kind::Ecg => electrocardiogram(beats, 130.0, 2)
            .take_while(is_within)
            .collect(),
        Kind::Heart => {
            let interval = |pair: &[f64]| {
                Sample::new(pair[1], Stream::RrMs, [((pair[1] - pair[0]) * 1e3).round()])
            };
            beats.windows(2).map(interval).collect()
        }
        Kind::Motion => {
            let accent = |beat: u8| if beat.is_multiple_of(2) { 3.0 } else { 1.5 };
            let hits = (0..8).map(|beat| (15.5 + 0.5 * f64::from(beat), accent(beat)));
            let samples = motion(|t| 50.0 * tune(t, 0.15), hits.collect(), 100.0, 3);
            let turning = |sample: Sample| {
                let gravity = [0, 1, 2].map(|axis| sample.values[axis]);
                let roll = gravity[1].atan2(gravity[2].max(0.5)).to_degrees();
                [
                    Sample::new(
                        sample.time,
                        Stream::AngleDeg,
                        [roll, 0.0, demonstration_yaw(sample.time)],
                    ),
                    sample,
                ]
            };
            samples.take_while(is_within).flat_map(turning).collect()
        }
    }
}

/// Turns ever faster to the right and comes to rest, twice round, and then once round to the left.
fn demonstration_yaw(t: f64) -> f64 {
    let eased = |from: f64, to: f64| {
        (PI / 2.0 * ((t - from) / (to - from)).clamp(0.0, 1.0))
            .sin()
            .powi(2)
    };
    (360.0 * eased(10.0, 14.0) - 720.0 * eased(1.0, 8.0) + 180.0).rem_euclid(360.0) - 180.0
}

/// The samples of one who takes `steps(t)` steps a second and faces `heading(t)` degrees to the
/// right, with a sensor worn in `worn`: its gyroscope, then its accelerometer.
pub fn dancer(
    steps: impl Fn(f64) -> f64,
    heading: impl Fn(f64) -> f64,
    worn: Orientation,
    rate: f64,
    seed: u64,
) -> impl Iterator<Item = Sample> {
    let (mut noise, mut stride, up) = (gaussian(seed), 0.0, worn.gravity());
    times(rate).flat_map(move |t| {
        stride += steps(t) / rate;
        let (turning, bounce) = (
            (heading(t - 1.0 / rate) - heading(t)) * rate,
            0.15 * steps(t) * (TAU * stride).sin(),
        );
        [
            Sample::new(
                t,
                Stream::GyroDps,
                up.map(|share| share * turning + 0.2 * noise()),
            ),
            Sample::new(
                t,
                Stream::AccG,
                up.map(|share| share * (1.0 + bounce) + 0.003 * noise()),
            ),
        ]
    })
}

/// A heart that quickens from 65 to 95 beats a minute and slows again.
fn demonstration_beats() -> Vec<f64> {
    let bpm = |t: f64| 65.0 + 30.0 * (PI * t / DEMONSTRATION_SECONDS).sin().powi(2);
    std::iter::successors(Some(0.5), |&t| Some(t + 60.0 / bpm(t)))
        .take_while(|&t| t < DEMONSTRATION_SECONDS - 0.3)
        .collect()
}

/// Seven held efforts from 0 to 1, two seconds apart, each reached within `ramp`.
fn tune(t: f64, ramp: f64) -> f64 {
    const EFFORTS: [f64; 7] = [0.2, 0.4, 0.6, 0.8, 1.0, 0.6, 0.2];
    let (number, within) = ((t - 1.0).div_euclid(2.0), (t - 1.0).rem_euclid(2.0));
    let effort = EFFORTS.get(number as usize).filter(|_| number >= 0.0);
    effort.unwrap_or(&0.0) * (within.min(1.5 - within) / ramp).clamp(0.0, 1.0)
}

fn times(rate: f64) -> impl Iterator<Item = f64> {
    (0_u64..).map(move |place| place as f64 / rate)
}

fn bell(x: f64) -> f64 {
    (-x * x / 2.0).exp()
}

/// Normal noise of variance 1.
fn gaussian(seed: u64) -> impl FnMut() -> f64 {
    let mut random = fastrand::Rng::with_seed(seed);
    move || (-2.0 * (1.0 - random.f64()).ln()).sqrt() * (TAU * random.f64()).cos()
}
