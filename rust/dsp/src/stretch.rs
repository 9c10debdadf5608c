//! Changes the length and the pitch of a whole recording, each apart from the other: the vocoder
//! stretches it by both factors, and the resampler reads it faster by the pitch's.
//!
//! Each stage keeps only the little of its output that the next is reading, so memory stays flat.

mod linked;
mod material;
mod source;
mod survey;
mod time_map;

use std::sync::Arc;

use self::linked::LinkedVocoder;
pub use self::material::Material;
use self::source::{Resampled, Source, Streamed};
pub use self::survey::{Survey, Surveyor};
use crate::sample::Sample;

/// Frames are given out so many at a time.
const BLOCK: usize = 256;

/// The stretched recording, read a little at a time.
pub struct Stretcher<S = f32>(Stages<Arc<Material<S>>>);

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
        let mut stages = Stages::new(material.clone(), &material.survey, time, semitones, rate);
        stages.next = skipped;
        Self(stages)
    }

    /// How many frames are still to come.
    pub fn frames_left(&self) -> usize {
        self.0.frames_left()
    }

    /// The next frames with their channels interleaved, or `None` after the last.
    pub fn next_frames(&mut self) -> Option<&[f32]> {
        self.0.next_frames()
    }
}

/// The same for a recording that is never in memory as a whole. It must be read twice: once for its [`Survey`], and once here.
pub struct StreamStretcher<F>(Stages<Streamed<F>>);

impl<F: FnMut(&mut Vec<Vec<f32>>) -> bool> StreamStretcher<F> {
    /// `next_block` puts the next samples of each channel in the place of the last, or returns false at the end.
    pub fn new(survey: &Survey, next_block: F, time: f64, semitones: f64) -> Self {
        let source = Streamed::new(survey.channels, next_block);
        Self(Stages::new(source, survey, time, semitones, survey.rate))
    }

    /// How many frames are still to come.
    pub fn frames_left(&self) -> usize {
        self.0.frames_left()
    }

    /// The next frames with their channels interleaved, or `None` after the last.
    pub fn next_frames(&mut self) -> Option<&[f32]> {
        self.0.next_frames()
    }
}

/// Of the two resamplers, the one that has fewer samples to make does the work, and the other passes its input on.
struct Stages<S> {
    output: Resampled<LinkedVocoder<Resampled<S>>>,
    channels: usize,
    /// The next frame, and the number of all.
    next: usize,
    frames: usize,
    interleaved: Vec<f32>,
}

impl<S: Source> Stages<S> {
    fn new(source: S, survey: &Survey, time: f64, semitones: f64, rate: f64) -> Self {
        let (higher, rate_ratio) = ((semitones / 12.0).exp2(), survey.rate / rate);
        let (step, channels) = (higher * rate_ratio, survey.channels);
        let [before, after] = if step > 1.0 && time >= 1.0 {
            [step, 1.0]
        } else {
            [1.0, step]
        };
        let input = Resampled::new(source, channels, before);
        let stretched = LinkedVocoder::new(input, &survey.read_at(before), time * higher);
        Self {
            output: Resampled::new(stretched, channels, after),
            channels,
            next: 0,
            frames: (survey.frames as f64 * time / rate_ratio).round() as usize,
            interleaved: vec![0.0; BLOCK * channels],
        }
    }

    fn frames_left(&self) -> usize {
        self.frames.saturating_sub(self.next)
    }

    fn next_frames(&mut self) -> Option<&[f32]> {
        let frames = self.frames_left().min(BLOCK);
        if frames == 0 {
            return None;
        }

        self.output.move_to(self.next..self.next + BLOCK);
        let block_of = |channel| {
            let mut block = [0.0; BLOCK];
            self.output.read(channel, self.next, &mut block);
            block
        };
        match self.channels {
            1 => self.interleaved.copy_from_slice(&block_of(0)),
            2 => {
                let frames = block_of(0).into_iter().zip(block_of(1));
                let places = self.interleaved.as_chunks_mut().0.iter_mut();
                places
                    .zip(frames)
                    .for_each(|(out, frame)| *out = frame.into());
            }
            channels => {
                for channel in 0..channels {
                    let places = self.interleaved[channel..].iter_mut().step_by(channels);
                    places
                        .zip(block_of(channel))
                        .for_each(|(out, sample)| *out = sample);
                }
            }
        }
        self.next += frames;
        Some(&self.interleaved[..frames * self.channels])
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
        let material = Arc::new(Material::new(vec![signal.clone()], RATE));
        let mut vocoder = LinkedVocoder::new(material.clone(), &material.survey, 1.0 + 1e-12);
        let mut hop = [0.0; 1_000];
        vocoder.move_to(7_001..8_001);
        vocoder.read(0, 7_001, &mut hop);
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
    fn a_stream_in_blocks_of_any_size_gives_what_the_whole_recording_does() {
        let mut channels = vec![sine(300.0, 60_000), noise(60_000, 3)];
        channels[1][..30_011].fill(0.0);
        let blocks = |size: usize| {
            let cut = |start: usize, it: &Vec<f32>| it[start..(start + size).min(60_000)].to_vec();
            let block = |start| Vec::from_iter(channels.iter().map(|it| cut(start, it)));
            Vec::from_iter((0..60_000).step_by(size).map(block))
        };
        for (size, time, semitones) in [(37, 2.5, 3.0), (4_096, 0.02, -7.0), (1_152, 0.6, 12.0)] {
            let mut surveyor = Surveyor::new(2, RATE, 60_000);
            blocks(size).iter().for_each(|block| surveyor.add(block));
            let mut blocks = blocks(size).into_iter();
            let next = |out: &mut _| blocks.next().map(|block| *out = block).is_some();
            let mut stretcher = StreamStretcher::new(&surveyor.finish(), next, time, semitones);
            let mut output = Vec::<f32>::new();
            while let Some(frames) = stretcher.next_frames() {
                output.extend(frames);
            }
            assert!(output == stretch(&channels, time, semitones), "{time} x");
        }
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
