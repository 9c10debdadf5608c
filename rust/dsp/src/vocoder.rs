//! A phase vocoder that plays a recording along any time map: slower, faster, standing
//! still or backwards, always at the recording's own pitch.
//!
//! It takes only the spectra that it needs, as it needs them. So a note starts at once, and takes
//! the same memory however long its recording is.

use rustfft::num_complex::Complex32;

use crate::phase_lock::{Regions, multiply};
use crate::sample::Signal;
use crate::stft::{FrameSize, OVERLAP, OverlapAdd, Transform};

/// Reads a stretched signal. Wherever the time map has run at the recording's own speed since the
/// start, the output is the recording itself, so a caller can hand over from one to the other.
pub struct Vocoder {
    hop: usize,
    transform: Transform,
    /// The recording's frames on either side of the latest place, in the order of playing.
    before: Analysis,
    after: Analysis,
    /// Those of `after`.
    regions: Regions,
    latest: Vec<Complex32>,
    sum: OverlapAdd,
    /// The number of the latest output frame. Like the recording's, it is centred that many hops in.
    frame: Option<isize>,
}

/// The spectrum of one of the recording's frames.
struct Analysis {
    frame: Option<isize>,
    bins: Vec<Complex32>,
}

/// Which two of the recording's frames an output frame lies between, in the order of playing.
#[derive(Clone, Copy)]
struct Stride {
    before: isize,
    after: isize,
    share_before: f32,
}

impl Stride {
    /// From one place in the recording to the next, both in hops.
    fn between(from: f64, to: f64) -> Self {
        let (after, direction) = if to < from {
            (to.floor(), -1)
        } else {
            (to.ceil(), 1)
        };
        Self {
            before: after as isize - direction,
            after: after as isize,
            share_before: (after - to).abs() as f32,
        }
    }
}

impl Vocoder {
    /// A vocoder with frames of `size`.
    pub fn new(size: FrameSize) -> Self {
        let analysis = || Analysis {
            frame: None,
            bins: size.empty_spectrum(),
        };
        Self {
            hop: size.hop(),
            transform: Transform::new(size),
            before: analysis(),
            after: analysis(),
            regions: Regions::new(size.bins()),
            latest: size.empty_spectrum(),
            sum: OverlapAdd::new(size),
            frame: None,
        }
    }

    /// Fills `out` with the output from sample `start` on. The first read may start anywhere; each
    /// later one goes on from the last, in the same `source`. `time_map` maps an output sample to
    /// the recording's sample.
    pub fn read(
        &mut self,
        source: &(impl Signal + ?Sized),
        time_map: impl Fn(f64) -> f64,
        mut start: usize,
        mut out: &mut [f32],
    ) {
        let hop = self.hop as f64;
        let place_of = |frame: isize| time_map(frame as f64 * hop) / hop;
        let stride_to = |frame: isize| Stride::between(place_of(frame - 1), place_of(frame));

        while !out.is_empty() {
            let wanted = (start / self.hop + OVERLAP / 2) as isize;
            let latest = self
                .frame
                .unwrap_or_else(|| self.begin(source, place_of, wanted));
            for frame in latest + 1..=wanted {
                self.add_frame(source, stride_to(frame));
            }
            self.frame = Some(wanted);

            let ready = &self.sum.finished()[start % self.hop..];
            let (now, later) = out.split_at_mut(ready.len().min(out.len()));
            now.copy_from_slice(&ready[..now.len()]);
            start += now.len();
            out = later;

            // Half of a frame's work is done half a hop early, so that no one callback has all of a long frame to do.
            if start % self.hop >= self.hop / 2 {
                self.analyze(source, stride_to(wanted + 1));
            }
        }
    }

    /// Makes ready for the frames that overlap in the first hop of `wanted`, and returns the last
    /// that it has dealt with. Those at the recording's own speed cost next to nothing, so that the
    /// callback in which a note hands over takes no longer than a later one.
    fn begin(
        &mut self,
        source: &(impl Signal + ?Sized),
        place_of: impl Fn(isize) -> f64,
        wanted: isize,
    ) -> isize {
        let (hop, mut latest) = (self.hop as isize, wanted - OVERLAP as isize);
        while latest < wanted && place_of(latest + 1) == (latest + 1) as f64 {
            latest += 1;
            self.transform.pass(source, latest * hop, &mut self.sum);
        }

        let frame = place_of(latest).ceil() as isize;
        self.transform
            .analyze(source, frame * hop, &mut self.before.bins);
        self.before.frame = Some(frame);
        self.latest.copy_from_slice(&self.before.bins);
        latest
    }

    fn add_frame(&mut self, source: &(impl Signal + ?Sized), stride: Stride) {
        self.analyze(source, stride);
        let (is_backwards, share_before) = (stride.after < stride.before, stride.share_before);

        // Going backwards, each frame must itself run backwards, or a vibrato's slope inside it
        // would fight the slope from frame to frame. Conjugating a spectrum reverses its frame.
        let mirror =
            |spectrum: &mut [Complex32]| spectrum.iter_mut().for_each(|bin| bin.im = -bin.im);
        if is_backwards {
            mirror(&mut self.latest);
        }
        let (before, latest) = (&self.before.bins[..], &self.latest[..]);
        self.regions.follow([[latest, before]].into_iter());
        if share_before != 0.0 {
            self.regions.adjust(|factor, peak, power| {
                *factor *= 1.0 + share_before * (level_ratio(before[peak].norm_sqr(), power) - 1.0);
            });
        }
        multiply(&self.after.bins, self.regions.factors(), &mut self.latest);
        if is_backwards {
            mirror(&mut self.latest);
        }
        self.transform.synthesize(&self.latest, &mut self.sum);
    }

    /// Takes the spectra of two frames, unless they are at hand. At any speed up to the recording's own, one is.
    fn analyze(&mut self, source: &(impl Signal + ?Sized), Stride { before, after, .. }: Stride) {
        let has_moved = self.after.frame != Some(after);
        if self.after.frame == Some(before) || self.before.frame == Some(after) {
            std::mem::swap(&mut self.before, &mut self.after);
        }
        for (analysis, frame) in [(&mut self.before, before), (&mut self.after, after)] {
            if analysis.frame.replace(frame) != Some(frame) {
                self.transform
                    .analyze(source, frame * self.hop as isize, &mut analysis.bins);
            }
        }
        if has_moved {
            self.regions.find([&self.after.bins[..]].into_iter());
        }
    }
}

/// How much louder a peak was one frame earlier. Bounded, lest noise be raised to the level of a
/// partial that has just ended.
#[inline(always)]
fn level_ratio(power_before: f32, power: f32) -> f32 {
    const LARGEST: f32 = 4.0;
    (power_before / (power + f32::MIN_POSITIVE))
        .sqrt()
        .min(LARGEST)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_signals::{decibels, noise, sine, sine_and_rest};

    fn play(
        signal: &[f32],
        time_map: impl Fn(f64) -> f64,
        start: usize,
        frames: usize,
    ) -> Vec<f32> {
        let mut vocoder = Vocoder::new(FrameSize::at_least(1_024.0));
        let mut output = vec![0.0; frames];
        for (i, piece) in output.chunks_mut(100).enumerate() {
            vocoder.read(signal, &time_map, start + i * 100, piece);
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
