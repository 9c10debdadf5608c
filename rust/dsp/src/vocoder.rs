//! A phase vocoder that plays a [`Spectrogram`] along any course through it: slower, faster,
//! standing still or backwards, always at the recording's own pitch.

use realfft::num_complex::Complex32;

use crate::phase_lock::{turn_of, turn_region};
use crate::simd::vectorized;
use crate::spectrogram::Spectrogram;
use crate::stft::{FrameSize, OVERLAP, Synthesizer};

/// Reads a stretched signal. Wherever the course has run at the recording's own speed since the
/// start, the output is the recording itself, so a caller can hand over from one to the other.
pub struct Vocoder {
    hop: usize,
    synthesizer: Synthesizer,
    latest: Vec<Complex32>,
    next: Vec<Complex32>,
    /// The number of the latest output frame, which is centred that many hops in.
    frame: Option<isize>,
}

impl Vocoder {
    /// A vocoder for spectrograms of `size`.
    pub fn new(size: FrameSize) -> Self {
        Self {
            hop: size.hop(),
            synthesizer: Synthesizer::new(size),
            latest: size.empty_spectrum(),
            next: size.empty_spectrum(),
            frame: None,
        }
    }

    /// Fills `out` with the output from sample `start` on. The first read may start anywhere; each
    /// later one goes on from the last. `course` maps an output sample to the recording's sample.
    pub fn read(
        &mut self,
        source: &Spectrogram,
        course: impl Fn(f64) -> f64,
        mut start: usize,
        mut out: &mut [f32],
    ) {
        let hop = self.hop as f64;
        let place_of = |frame: isize| course(frame as f64 * hop) / hop;

        while !out.is_empty() {
            let wanted = (start / self.hop + OVERLAP / 2) as isize;
            let latest = self.frame.unwrap_or_else(|| {
                let before = wanted - OVERLAP as isize;
                self.latest
                    .copy_from_slice(source.spectrum(place_of(before).ceil() as isize));
                before
            });
            for frame in latest + 1..=wanted {
                self.add_frame(
                    source,
                    place_of(frame),
                    place_of(frame) < place_of(frame - 1),
                );
            }
            self.frame = Some(wanted);

            let ready = &self.synthesizer.finished()[start % self.hop..];
            let (now, later) = out.split_at_mut(ready.len().min(out.len()));
            now.copy_from_slice(&ready[..now.len()]);
            start += now.len();
            out = later;
        }
    }

    /// Synthesises the frame at `place`, which may lie between two frames of `source`.
    fn add_frame(&mut self, source: &Spectrogram, place: f64, is_backwards: bool) {
        let (frame, direction) = if is_backwards {
            (place.floor(), -1)
        } else {
            (place.ceil(), 1)
        };
        let share_before = (frame - place).abs() as f32;
        let frame = frame as isize;
        let (before, after) = (source.spectrum(frame - direction), source.spectrum(frame));

        // Going backwards, each frame must itself run backwards, or a vibrato's slope inside it
        // would fight the slope from frame to frame. Conjugating a spectrum reverses its frame.
        let mirror =
            |spectrum: &mut [Complex32]| spectrum.iter_mut().for_each(|bin| bin.im = -bin.im);
        if is_backwards {
            mirror(&mut self.latest);
        }
        vectorized(
            #[inline(always)]
            || {
                for &region in source.regions(frame) {
                    let peak = region.peak();
                    let turn = turn_of(self.latest[peak] * before[peak].conj());
                    let gain = 1.0 + share_before * (level_ratio(before[peak], after[peak]) - 1.0);
                    turn_region(region, after, turn * gain, &mut self.next);
                }
            },
        );
        if is_backwards {
            mirror(&mut self.next);
        }
        std::mem::swap(&mut self.latest, &mut self.next);
        self.synthesizer.add(&self.latest);
    }
}

/// How much louder a peak was one frame earlier. Bounded, lest noise be raised to the level of a
/// partial that has just ended.
#[inline(always)]
fn level_ratio(before: Complex32, after: Complex32) -> f32 {
    const LARGEST: f32 = 4.0;
    (before.norm_sqr() / (after.norm_sqr() + f32::MIN_POSITIVE))
        .sqrt()
        .min(LARGEST)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_signals::{decibels, noise, sine, sine_and_rest};

    fn play(signal: &[f32], course: impl Fn(f64) -> f64, start: usize, frames: usize) -> Vec<f32> {
        let size = FrameSize::at_least(1_024.0);
        let (source, mut vocoder) = (Spectrogram::of(signal, size), Vocoder::new(size));
        let mut output = vec![0.0; frames];
        for (i, piece) in output.chunks_mut(100).enumerate() {
            vocoder.read(&source, &course, start + i * 100, piece);
        }
        output
    }

    #[test]
    fn at_its_own_speed_the_output_is_the_recording_wherever_it_starts() {
        let signal = noise(9_000, 3);
        for start in [0, 300, 5_000] {
            let output = play(&signal, |at| at, start, 9_000 - start);
            let worst = output
                .iter()
                .zip(&signal[start..])
                .map(|(a, b)| (a - b).abs())
                .fold(0.0, f32::max);
            assert!(worst < 1e-4, "from {start}: off by {worst}");
        }
    }

    #[test]
    fn a_sine_keeps_its_pitch_and_level_at_any_speed() {
        for speed in [0.25, 0.0, 1.7, -1.0] {
            let output = play(&sine(441.0, 48_000), |at| 24_000.0 + at * speed, 0, 12_000);
            let (amplitude, rest) = sine_and_rest(&output, 441.0);
            assert!(
                decibels(amplitude).abs() < 0.1,
                "speed {speed}: amplitude {amplitude}"
            );
            assert!(rest < -55.0, "speed {speed}: other tones at {rest} dB");
        }
    }

    #[test]
    fn past_the_recording_there_is_silence() {
        assert_eq!(
            crate::peak(&play(&sine(441.0, 4_000), |at| at, 6_000, 2_000)),
            0.0
        );
    }
}
