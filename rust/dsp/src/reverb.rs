//! The sound of a small hall: a feedback delay network (Jot and Chaigne, 1991).
//!
//! All-pass filters first smear each channel into many echoes. Sixteen delay lines then feed each
//! other through a Hadamard matrix, each losing just enough for the same decay time, and the highs
//! sooner. Every delay is a tick or longer, so each stage is a vector loop over a whole tick.

use crate::block::{Stereo, TICK, Tick};
use crate::delay::Delay;
use crate::simd::{add_scaled, vectorized};

const LINES: usize = 16;
/// Spread unevenly over two octaves, so that their resonances do not coincide.
const LINE_MILLISECONDS: [f64; LINES] = [
    23.3, 26.9, 29.3, 31.9, 35.9, 38.9, 42.1, 46.7, 50.3, 55.7, 60.1, 66.1, 71.9, 78.7, 85.9, 94.1,
];
const DIFFUSER_MILLISECONDS: [[f64; 4]; 2] = [[3.1, 4.9, 8.3, 12.7], [3.7, 5.3, 7.9, 13.9]];
const DIFFUSION: f32 = 0.62;
/// Time to fall by 60 dB, for low frequencies and at `HIGH_HZ`.
const DECAY_SECONDS: f64 = 1.6;
const HIGH_DECAY_SECONDS: f64 = 0.8;
const HIGH_HZ: f64 = 6_000.0;
/// Puts the hall about 12 dB under the sound that excites it.
const RETURN_GAIN: f32 = 0.34;

/// A stereo reverberator.
pub struct Reverb {
    diffusers: [[Delay; 4]; 2],
    lines: [Line; LINES],
}

impl Reverb {
    /// How long the hall takes to fall silent.
    pub const TAIL_SECONDS: f64 = 2.0;

    /// A silent hall at `rate` samples a second.
    pub fn new(rate: f64) -> Self {
        let delay = |milliseconds: f64| Delay::new((milliseconds * rate / 1_000.0) as usize | 1);
        Self {
            diffusers: DIFFUSER_MILLISECONDS.map(|channel| channel.map(delay)),
            lines: LINE_MILLISECONDS.map(|milliseconds| Line::new(delay(milliseconds), rate)),
        }
    }

    /// Adds the hall's answer to `sound`. `send`, from 0 to 1, is how much of it enters the hall.
    pub fn process(&mut self, sound: &mut Stereo, send: f32) {
        vectorized(
            #[inline(always)]
            || {
                let mut inputs = [sound.left, sound.right];
                for (input, diffusers) in inputs.iter_mut().zip(&mut self.diffusers) {
                    input.iter_mut().for_each(|sample| *sample *= send);
                    for delay in diffusers {
                        all_pass(delay, input);
                    }
                }

                let mut echoes = [[0.0; TICK]; LINES];
                for (echo, line) in echoes.iter_mut().zip(&mut self.lines) {
                    *echo = line.read();
                }
                hadamard(&mut echoes);

                // Two rows of the matrix are two mixes of all lines that do not correlate.
                add_scaled(&mut sound.left, &echoes[5], RETURN_GAIN);
                add_scaled(&mut sound.right, &echoes[10], RETURN_GAIN);
                for (number, (line, mut echo)) in self.lines.iter_mut().zip(echoes).enumerate() {
                    let gain = if number % 3 == 0 { -0.5 } else { 0.5 };
                    echo.iter_mut()
                        .zip(&inputs[number % 2])
                        .for_each(|(echo, input)| *echo += gain * input);
                    line.delay.write(echo);
                }
            },
        );
    }
}

/// A delay, and the two-tap filter that stands for the walls and the air along it.
struct Line {
    delay: Delay,
    taps: [f32; 2],
    previous: f32,
}

impl Line {
    fn new(delay: Delay, rate: f64) -> Self {
        let gain_for =
            |decay_seconds: f64| 1e-3f64.powf(delay.frames() as f64 / rate / decay_seconds);
        let high_gain = gain_for(HIGH_DECAY_SECONDS) / gain_for(DECAY_SECONDS);

        // The taps (1 - b, b) have a power gain of 1 - 4 b (1 - b) sin^2(w / 2).
        let half_angle = std::f64::consts::PI * (HIGH_HZ / rate).min(0.5);
        let depth = ((1.0 - high_gain.powi(2)) / half_angle.sin().powi(2)).min(1.0);
        let b = (1.0 - (1.0 - depth).sqrt()) / 2.0;

        // The Hadamard matrix is left unscaled, so its gain is taken out here.
        let gain = gain_for(DECAY_SECONDS) / (LINES as f64).sqrt();
        Self {
            delay,
            taps: [(gain * (1.0 - b)) as f32, (gain * b) as f32],
            previous: 0.0,
        }
    }

    #[inline(always)]
    fn read(&mut self) -> Tick {
        let due = self.delay.read();
        let mut filtered = [self.taps[0] * due[0] + self.taps[1] * self.previous; TICK];
        for i in 1..TICK {
            filtered[i] = self.taps[0] * due[i] + self.taps[1] * due[i - 1];
        }
        self.previous = due[TICK - 1];
        filtered
    }
}

/// Schroeder's all-pass filter, in place.
#[inline(always)]
fn all_pass(delay: &mut Delay, sound: &mut Tick) {
    let mut stored = delay.read();
    for (sample, stored) in sound.iter_mut().zip(&mut stored) {
        let fed = *sample + DIFFUSION * *stored;
        *sample = *stored - DIFFUSION * fed;
        *stored = fed;
    }
    delay.write(stored);
}

/// The fast Walsh-Hadamard transform across the lines, unscaled.
#[inline(always)]
fn hadamard(lines: &mut [Tick; LINES]) {
    for span in [1, 2, 4, 8] {
        for group in lines.chunks_exact_mut(2 * span) {
            let (first, second) = group.split_at_mut(span);
            for (a, b) in first
                .as_flattened_mut()
                .iter_mut()
                .zip(second.as_flattened_mut())
            {
                (*a, *b) = (*a + *b, *a - *b);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_signals::{RATE, decibels, noise};
    use crate::{peak, rms};

    /// What the hall adds to `input`, played in the middle.
    fn answer(input: &[f32], seconds: f64) -> [Vec<f32>; 2] {
        let mut reverb = Reverb::new(RATE);
        let mut input = input.to_vec();
        input.resize((seconds * RATE) as usize, 0.0);
        let [mut left, mut right] = [Vec::new(), Vec::new()];
        for &dry in input.as_chunks().0 {
            let mut sound = Stereo {
                left: dry,
                right: dry,
            };
            reverb.process(&mut sound, 1.0);
            left.extend(sound.left.iter().zip(dry).map(|(wet, dry)| wet - dry));
            right.extend(sound.right.iter().zip(dry).map(|(wet, dry)| wet - dry));
        }
        [left, right]
    }

    /// A click with no highs.
    fn thump() -> Vec<f32> {
        crate::stft::hann(96).collect()
    }

    #[test]
    fn the_lows_fall_by_sixty_decibels_in_the_decay_time() {
        let [left, _] = answer(&thump(), 2.0);
        let fall = decibels(f64::from(
            rms(&left[19_200..28_800]) / rms(&left[57_600..67_200]),
        ));
        assert!(
            (fall - 30.0).abs() < 2.5,
            "fell {fall} dB in half the decay time"
        );
    }

    #[test]
    fn the_tail_is_dense_and_differs_between_the_ears() {
        let [left, right] = answer(&[1.0], 0.3).map(|channel| channel[7_200..12_000].to_vec());
        assert!(peak(&left) < 5.0 * rms(&left), "single echoes stand out");

        let product: f32 = left.iter().zip(&right).map(|(l, r)| l * r).sum();
        let correlation = product / (left.len() as f32 * rms(&left) * rms(&right));
        assert!(
            correlation.abs() < 0.2,
            "the ears correlate by {correlation}"
        );
    }

    #[test]
    fn the_hall_stays_well_under_the_music() {
        let music: Vec<f32> = noise(96_032, 1)
            .windows(32)
            .map(|run| run.iter().sum())
            .collect();
        let [left, _] = answer(&music, 2.0);
        let level = decibels(f64::from(rms(&left[48_000..]) / rms(&music)));
        assert!((-14.0..-10.0).contains(&level), "the hall is at {level} dB");
    }

    #[test]
    fn the_tail_ends_in_true_silence() {
        let [left, _] = answer(&thump(), 12.0);
        assert_eq!(peak(&left[11 * 48_000..]), 0.0);
    }
}
