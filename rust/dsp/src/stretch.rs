//! Changes the length and the pitch of a whole recording, each apart from the other: the vocoder
//! stretches it by both factors, and the resampler then reads it faster by the pitch's.

mod linked;
mod material;
mod time_map;

use std::collections::VecDeque;
use std::sync::Arc;

use self::linked::LinkedVocoder;
pub use self::material::Material;
use crate::block::TICK;
use crate::resampler::Resampler;
use crate::sample::Sample;

/// What the resamplers read.
enum Stretched<S> {
    /// The recording itself, which needs no stretching, from some frame on.
    Plain(Arc<Material<S>>, usize),
    Vocoded(Box<LinkedVocoder<S>>),
}

impl<S: Sample> Stretched<S> {
    fn add_to(&mut self, queues: &mut [VecDeque<f32>]) {
        match self {
            Self::Plain(material, next) => {
                for (queue, channel) in queues.iter_mut().zip(material.channels()) {
                    let sample = |frame| channel.get(frame).map_or(0.0, |it: &S| it.value());
                    queue.extend((*next..*next + TICK).map(sample));
                }
                *next += TICK;
            }
            Self::Vocoded(vocoder) => {
                let hops = queues.iter_mut().zip(vocoder.next_hop());
                hops.for_each(|(queue, hop)| queue.extend(hop));
            }
        }
    }
}

/// The stretched recording, read a tick at a time.
pub struct Stretcher<S = f32> {
    source: Stretched<S>,
    queues: Vec<VecDeque<f32>>,
    resamplers: Vec<Resampler>,
    step: f64,
    frames_left: usize,
    interleaved: Vec<f32>,
}

impl<S: Sample> Stretcher<S> {
    /// Makes `material` `time` times as long and `semitones` higher.
    pub fn new(material: Material<S>, time: f64, semitones: f64) -> Self {
        let rate = material.rate();
        Self::joining(material.into(), time, semitones, rate, 0)
    }

    /// The same at another sample `rate`, and with the first `skipped` frames left out at no cost.
    pub fn joining(
        material: Arc<Material<S>>,
        time: f64,
        semitones: f64,
        rate: f64,
        skipped: usize,
    ) -> Self {
        let (higher, rate_ratio) = ((semitones / 12.0).exp2(), material.rate() / rate);
        let (factor, step) = (time * higher, higher * rate_ratio);
        let (channels, first) = (
            material.channels().len(),
            (skipped as f64 * step).round() as usize,
        );
        let frames = (material.frames() as f64 * time / rate_ratio).round() as usize;
        Self {
            source: if factor == 1.0 {
                Stretched::Plain(material, first)
            } else {
                Stretched::Vocoded(LinkedVocoder::new(material, factor, first).into())
            },
            queues: vec![VecDeque::new(); channels],
            resamplers: (0..channels).map(|_| Resampler::default()).collect(),
            step,
            frames_left: frames.saturating_sub(skipped),
            interleaved: vec![0.0; TICK * channels],
        }
    }

    /// How many frames are still to come.
    pub fn frames_left(&self) -> usize {
        self.frames_left
    }

    /// The next frames with their channels interleaved, or `None` after the last.
    pub fn next_frames(&mut self) -> Option<&[f32]> {
        let (frames, channels) = (self.frames_left.min(TICK), self.resamplers.len());
        if frames == 0 {
            return None;
        }

        for (channel, resampler) in self.resamplers.iter_mut().enumerate() {
            let mut read = |out: &mut [f32]| {
                while self.queues[channel].len() < out.len() {
                    self.source.add_to(&mut self.queues);
                }
                let queue = &mut self.queues[channel];
                let (front, back) = queue.as_slices();
                let (early, late) = out.split_at_mut(front.len().min(out.len()));
                early.copy_from_slice(&front[..early.len()]);
                late.copy_from_slice(&back[..late.len()]);
                queue.drain(..out.len());
            };

            let mut tick = [0.0; TICK];
            if self.step == 1.0 {
                read(&mut tick);
            } else {
                resampler.process(self.step, self.step, &mut tick, read);
            }
            let places = self.interleaved[channel..].iter_mut().step_by(channels);
            places.zip(tick).for_each(|(out, sample)| *out = sample);
        }
        self.frames_left -= frames;
        Some(&self.interleaved[..frames * channels])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::peak;
    use crate::test_signals::{RATE, decibels, noise, sine, sine_and_rest};

    fn stretch(channels: &[Vec<f32>], time: f64, semitones: f64) -> Vec<f32> {
        let mut stretcher = Stretcher::new(Material::new(channels.to_vec(), RATE), time, semitones);
        let mut output = Vec::new();
        while let Some(frames) = stretcher.next_frames() {
            output.extend(frames);
        }
        output
    }

    #[test]
    fn asked_for_no_change_it_makes_none() {
        let signal = noise(20_000, 5);
        let output = stretch(std::slice::from_ref(&signal), 1.0, 0.0);
        assert!(
            output
                .iter()
                .zip(&signal)
                .all(|(a, b)| (a - b).abs() < 1e-4)
        );
    }

    #[test]
    fn the_vocoder_gives_back_what_it_is_not_asked_to_stretch() {
        let signal = noise(20_000, 5);
        let mut vocoder =
            LinkedVocoder::new(Material::new(vec![signal.clone()], RATE).into(), 1.0, 7_001);
        let hop: Vec<f32> = vocoder.next_hop().flatten().copied().collect();
        assert!(
            hop.iter()
                .zip(&signal[7_001..])
                .all(|(a, b)| (a - b).abs() < 1e-4)
        );
    }

    #[test]
    fn joined_part_way_and_at_another_rate_it_has_the_pitch_that_belongs_there() {
        let tune = [sine(500.0, 24_000), sine(1_000.0, 24_000)].concat();
        // Taken to be at half the rate, these are a second each of 250 and 500 Hz.
        let material = Arc::new(Material::new(vec![tune], RATE / 2.0));
        let mut stretcher = Stretcher::joining(material, 3.0, 12.0, RATE, 4 * 48_000);
        assert_eq!(stretcher.frames_left(), 2 * 48_000);
        let output: Vec<f32> = (0..200)
            .flat_map(|_| stretcher.next_frames().unwrap().to_vec())
            .collect();
        let (amplitude, rest) = sine_and_rest(&output[800..], 1_000.0);
        assert!(
            decibels(amplitude).abs() < 0.1 && rest < -60.0,
            "{amplitude}, {rest}"
        );
    }

    #[test]
    fn the_length_is_exact_however_short_the_input() {
        for (frames, time, expected) in [
            (0, 2.0, 0),
            (1, 3.0, 3),
            (1_001, 0.1, 100),
            (30_000, 1.37, 41_100),
        ] {
            assert_eq!(stretch(&[noise(frames, 1)], time, -5.0).len(), expected);
        }
    }

    #[test]
    fn a_sine_comes_out_pure_at_the_new_pitch() {
        for (time, semitones, hz) in [
            (4.0, 12.0, 2_000.0),
            (0.5, -12.0, 500.0),
            (1.5, 0.0, 1_000.0),
        ] {
            let output = stretch(&[sine(1_000.0, 96_000)], time, semitones);
            let (amplitude, rest) = sine_and_rest(&output[output.len() / 3..][..12_000], hz);
            assert!(
                decibels(amplitude).abs() < 0.1,
                "{time} x: amplitude {amplitude}"
            );
            assert!(rest < -70.0, "{time} x: other tones at {rest} dB");
        }
    }

    #[test]
    fn an_attack_stays_sharp_with_nothing_before_it() {
        let mut pluck = vec![0.0; 12_000];
        pluck.extend(
            noise(24_000, 2)
                .iter()
                .zip(0..)
                .map(|(x, i)| x * (-i as f32 / 3_000.0).exp()),
        );

        let output = stretch(&[pluck], 4.0, 0.0);
        assert!(peak(&output[..48_000 - 96]) < 1e-3, "there is a pre-echo");
        assert!(
            peak(&output[48_000..48_096]) > 0.8,
            "the attack is late or soft"
        );
    }

    #[test]
    fn the_channels_keep_their_relation() {
        let left = noise(20_000, 4);
        let right = left.iter().map(|sample| sample * -0.5).collect();
        let output = stretch(&[left, right], 2.5, 3.0);
        assert!(peak(&output) > 0.5);
        assert!(
            output
                .chunks(2)
                .all(|frame| (frame[0] * -0.5 - frame[1]).abs() < 1e-4)
        );
    }
}
