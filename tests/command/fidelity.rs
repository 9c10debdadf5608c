//! How cleanly `stretch` works, and Rubber Band beside it. With `--nocapture` these print their figures.

use std::f64::consts::TAU;
use std::path::Path;
use std::process::Command;

use rustfft::FftPlanner;
use rustfft::num_complex::Complex64;
use tonebrush_synth::SampleRate;
use tonebrush_synth::audio_file::{self, Encoding, Writer};

use crate::{Desk, peak};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Program {
    Tonebrush,
    /// Its finer engine.
    RubberBand,
}

/// Interleaved samples.
#[derive(Clone)]
struct Sound {
    samples: Vec<f32>,
    rate: usize,
    channels: u16,
}

impl Sound {
    fn sine(hz: f64, rate: usize) -> Self {
        let sample = |i: usize| 0.5 * (TAU * hz * i as f64 / rate as f64).sin() as f32;
        Self {
            samples: (0..3 * rate).map(sample).collect(),
            rate,
            channels: 1,
        }
    }

    /// At half its level, so that no program need clip it.
    fn recording(name: &str) -> Self {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../assets/recordings");
        let audio = audio_file::read(&folder.join(name).with_extension("flac")).unwrap();
        Self {
            samples: audio.channels[0]
                .iter()
                .map(|sample| sample / 2.0)
                .collect(),
            rate: audio.rate.get() as usize,
            channels: 1,
        }
    }

    fn stretched(&self, program: Program, time: f64, semitones: f64) -> Self {
        let (desk, rate) = (Desk::new(), SampleRate::new(self.rate as u32).unwrap());
        let mut writer = Writer::create(
            &desk.path("in.wav"),
            Encoding::FloatWav,
            rate,
            self.channels,
        )
        .unwrap();
        writer.write(&self.samples).unwrap();
        writer.finish().unwrap();
        if program == Program::Tonebrush {
            desk.run(&format!(
                "stretch in.wav -o out.wav --float --time {time} --semitones {semitones}"
            ));
        } else {
            let words = format!("-q -3 --time {time} --pitch {semitones} in.wav out.wav");
            let output = Command::new("rubberband")
                .args(words.split(' '))
                .current_dir(desk.path(""))
                .output();
            assert!(
                output
                    .expect("rubberband-cli is installed")
                    .status
                    .success()
            );
        }
        Self {
            samples: desk.wav("out.wav").1,
            ..*self
        }
    }

    /// The mean power at each whole hertz, in the seconds that fit between two times.
    fn powers(&self, from: f64, to: f64) -> Vec<f64> {
        let [from, to] = [from, to].map(|time| (time * self.rate as f64) as usize);
        let seconds = self.samples[from..to]
            .windows(self.rate)
            .step_by(self.rate / 4);
        let (count, fft) = (
            seconds.len() as f64,
            FftPlanner::new().plan_fft_forward(self.rate),
        );
        // The cube of a Hann window spreads a line over 4 Hz to each side, and leaks next to nothing beyond.
        let weight = |i: usize| (1.0 - (TAU * i as f64 / self.rate as f64).cos()).powi(3);

        let mut powers = vec![0.0; self.rate / 2];
        for second in seconds {
            let windowed = second
                .iter()
                .enumerate()
                .map(|(i, &sample)| weight(i) * f64::from(sample));
            let mut bins = Vec::from_iter(windowed.map(Complex64::from));
            fft.process(&mut bins);
            for (power, bin) in powers.iter_mut().zip(bins) {
                *power += bin.norm_sqr() / count;
            }
        }
        powers
    }

    fn middle_powers(&self) -> Vec<f64> {
        let middle = self.samples.len() as f64 / self.rate as f64 / 2.0;
        self.powers(middle - 0.6, middle + 0.6)
    }
}

fn decibels(power_ratio: f64) -> f64 {
    10.0 * power_ratio.log10()
}

/// All the power that lies further than `reach` hertz from every line, against the rest, in decibels.
fn off_the_lines(powers: &[f64], lines: &[usize], reach: usize) -> f64 {
    let mut sums = [0.0; 2];
    for (hz, power) in powers.iter().enumerate() {
        sums[usize::from(lines.iter().any(|line| line.abs_diff(hz) <= reach))] += power;
    }
    decibels(sums[0] / sums[1])
}

#[test]
fn a_shifted_sine_gains_no_other_tones() {
    let mut worst = f64::MIN;
    for hz in [55.0, 440.0, 997.0, 5_000.0, 10_000.0] {
        for (time, semitones) in [(1.0, -7.0), (1.0, 1.0), (1.0, 7.0), (4.0, 3.0)] {
            let shifted = Sound::sine(hz, 48_000).stretched(Program::Tonebrush, time, semitones);
            let line = (hz * (semitones / 12.0).exp2()).round() as usize;
            worst = worst.max(off_the_lines(&shifted.middle_powers(), &[line], 10));
        }
    }
    println!("All spurious tones of a shifted sine together: {worst:.0} dB at worst");
    assert!(worst < -70.0);
}

fn level_after_shift(hz: f64, rate: usize, semitones: f64) -> f64 {
    let sine = Sound::sine(hz, rate);
    let shifted = sine.stretched(Program::Tonebrush, 1.0, semitones);
    let [before, after] = [sine, shifted].map(|it| it.middle_powers().iter().sum::<f64>());
    decibels(after / before)
}

#[test]
fn what_is_shifted_past_half_the_rate_does_not_fold_back() {
    let worst = level_after_shift(20e3, 44_100, 7.0).max(level_after_shift(20e3, 48_000, 7.0));
    println!("20 kHz shifted up 7 semitones: {worst:.0} dB");
    assert!(worst < -70.0);
}

#[test]
fn highs_that_are_shifted_down_keep_their_level() {
    let mut worst = 0.0f64;
    for hz in [100.0, 8e3, 13e3, 15e3] {
        for (rate, semitones) in [(44_100, -1.0), (44_100, -12.0), (48_000, -7.0)] {
            worst = worst.max(level_after_shift(hz, rate, semitones).abs());
        }
    }
    println!("Level up to 15 kHz, shifted down: within {worst:.3} dB");
    assert!(worst < 0.5);
}

#[test]
fn the_lowest_bass_note_has_less_off_its_partials_than_rubber_band_leaves() {
    let source = Sound::recording("bass/E1");
    let powers = source.powers(0.3, 4.3);
    // A stiff string's partials lie ever further apart, so each is sought from the one before.
    let next =
        |&line: &usize| (line + 36..line + 52).max_by(|&a, &b| powers[a].total_cmp(&powers[b]));
    let partials = Vec::from_iter(std::iter::successors(Some(0), next).skip(1).take(24));

    let [ours, theirs] = [Program::Tonebrush, Program::RubberBand].map(|program| {
        off_the_lines(
            &source.stretched(program, 4.0, 0.0).powers(1.2, 17.2),
            &partials,
            5,
        )
    });
    let own = off_the_lines(&powers, &partials, 5);
    println!(
        "Bass E1, 4 times as long, off its partials: {ours:.1} dB; Rubber Band {theirs:.1}; the recording {own:.1}"
    );
    assert!(ours < theirs - 3.0 && ours < own + 1.0);
}

/// Of a sound that begins at `start`: the milliseconds from 10 % to 90 % of its first peak, and the
/// decibels against that peak of the most that comes over 2 ms too early.
fn rise_and_pre_echo(sound: &Sound, start: usize) -> [f64; 2] {
    let top = peak(&sound.samples[..start + sound.rate / 20]);
    let reaching = |share: f32| {
        sound
            .samples
            .iter()
            .position(|it| it.abs() > share * top)
            .unwrap()
    };
    let early = peak(&sound.samples[..start - sound.rate / 500]).max(1e-9);
    [
        1e3 * (reaching(0.9) - reaching(0.1)) as f64 / sound.rate as f64,
        2.0 * decibels((early / top).into()),
    ]
}

#[test]
fn a_stretched_pluck_rises_as_fast_as_it_did_with_nothing_before_it() {
    let strings = [
        "bass/E1",
        "bass/G2",
        "guitar/E2",
        "guitar/A2",
        "guitar/D3",
        "guitar/G3",
        "guitar/B3",
        "guitar/E4",
    ];
    let worst_of = |program: Program| {
        strings.iter().fold([f64::MIN; 2], |[rise, echo], name| {
            let mut pluck = Sound::recording(name);
            let start = pluck.rate / 4;
            pluck.samples = [&vec![0.0; start], &pluck.samples[..3 * start]].concat();
            let [before, _] = rise_and_pre_echo(&pluck, start);
            let [after, early] = rise_and_pre_echo(&pluck.stretched(program, 4.0, 0.0), 4 * start);
            [rise.max((after - before).abs()), echo.max(early)]
        })
    };
    let [ours, theirs] = [Program::Tonebrush, Program::RubberBand].map(worst_of);
    println!(
        "Eight plucks, 4 times as long, worst change of rise in ms and worst pre-echo in dB: {ours:.1?}; Rubber Band {theirs:.1?}"
    );
    assert!(ours[0] < 2.0 && ours[1] < -70.0);
}

#[test]
fn two_instruments_stay_in_their_places_and_the_length_is_exact() {
    // A flute to the left, and a cello to the right whose sound reaches the left a little later.
    let [flute, cello] = ["flute/A5", "cello/C3"].map(Sound::recording);
    let frame = |i: usize| {
        [
            flute.samples[i] + 0.3 * cello.samples[i - 20],
            0.3 * flute.samples[i] + cello.samples[i],
        ]
    };
    let duet = Sound {
        samples: (20_000..108_201).flat_map(frame).collect(),
        rate: flute.rate,
        channels: 2,
    };

    // The balance in decibels, and the correlation, of each tenth.
    let image_of = |sound: &Sound| {
        let frames = sound.samples.as_chunks::<2>().0;
        Vec::from_iter(frames.chunks_exact(frames.len() / 10).map(|part| {
            let product =
                |a: usize, b: usize| part.iter().map(|it| f64::from(it[a] * it[b])).sum::<f64>();
            [
                decibels(product(0, 0) / product(1, 1)),
                product(0, 1) / (product(0, 0) * product(1, 1)).sqrt(),
            ]
        }))
    };
    let drift_by = |program: Program| {
        let stretched = duet.stretched(program, 4.0, 3.0);
        assert!(program != Program::Tonebrush || stretched.samples.len() == 4 * duet.samples.len());
        let pairs = Vec::from_iter(image_of(&duet).into_iter().zip(image_of(&stretched)));
        [0, 1].map(|i| {
            pairs
                .iter()
                .map(|(a, b)| (a[i] - b[i]).abs())
                .fold(0.0, f64::max)
        })
    };
    let [ours, theirs] = [Program::Tonebrush, Program::RubberBand].map(drift_by);
    println!(
        "A stereo duet, 4 times as long and 3 semitones up, worst drift of balance in dB and of correlation: {ours:.3?}; Rubber Band {theirs:.3?}"
    );
    assert!(ours[0] < 0.5 && ours[1] < 0.02);
}
