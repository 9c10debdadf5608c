//! Changes the length and the pitch of a whole recording, each apart from the other: the vocoder
//! stretches it by both factors, and the resampler then reads it faster by the pitch's.

mod linked;
mod time_map;

use std::collections::VecDeque;

use self::linked::LinkedVocoder;
use self::time_map::TimeMap;
use crate::block::TICK;
use crate::onset::find_onsets;
use crate::pitch;
use crate::resampler::Resampler;
use crate::stft::FrameSize;

/// A single pitch needs no long frame, and speech sounds hollow through one.
const PITCHED_FRAME_SECONDS: f64 = 0.04;
/// Chords have partials close together.
const UNPITCHED_FRAME_SECONDS: f64 = 0.08;

/// The stretched recording, read a tick at a time.
pub struct Stretcher<'a> {
    vocoder: LinkedVocoder<'a>,
    stretched: Vec<VecDeque<f32>>,
    resamplers: Vec<Resampler>,
    step: f64,
    frames_left: usize,
    interleaved: Vec<f32>,
}

impl<'a> Stretcher<'a> {
    /// Makes `channels`, which are equally long, `time` times as long and `semitones` higher.
    pub fn new(channels: &'a [Vec<f32>], rate: f64, time: f64, semitones: f64) -> Self {
        let frames = channels.first().map_or(0, Vec::len);
        let step = (semitones / 12.0).exp2();
        let size = frame_size_for(channels, rate);
        let map = TimeMap::new(frames, time * step, find_onsets(channels, rate), size);
        Self {
            vocoder: LinkedVocoder::new(channels, map, size),
            stretched: vec![VecDeque::new(); channels.len()],
            resamplers: channels.iter().map(|_| Resampler::default()).collect(),
            step,
            frames_left: (frames as f64 * time).round() as usize,
            interleaved: vec![0.0; TICK * channels.len()],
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
                while self.stretched[channel].len() < out.len() {
                    self.stretched
                        .iter_mut()
                        .zip(self.vocoder.next_hop())
                        .for_each(|(queue, hop)| queue.extend(hop));
                }
                let ready = self.stretched[channel].drain(..out.len());
                out.iter_mut()
                    .zip(ready)
                    .for_each(|(out, sample)| *out = sample);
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

fn frame_size_for(channels: &[Vec<f32>], rate: f64) -> FrameSize {
    let loudest = channels
        .iter()
        .max_by(|a, b| crate::peak(a).total_cmp(&crate::peak(b)));
    match loudest.and_then(|signal| pitch::find(signal, rate)) {
        Some(hz) => {
            FrameSize::for_pitch(hz, rate).max(FrameSize::at_least(PITCHED_FRAME_SECONDS * rate))
        }
        None => FrameSize::at_least(UNPITCHED_FRAME_SECONDS * rate),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::peak;
    use crate::test_signals::{RATE, decibels, noise, sine, sine_and_rest};

    fn stretch(channels: &[Vec<f32>], time: f64, semitones: f64) -> Vec<f32> {
        let mut stretcher = Stretcher::new(channels, RATE, time, semitones);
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
