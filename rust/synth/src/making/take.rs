//! Trims and levels a recording.

use std::f64::consts::PI;

use tonebrush_dsp::{decibels_to_gain, peak, rms};

/// Levels are taken over steps of this length.
pub(super) const STEP_SECONDS: f64 = 0.01;
/// Averaging over this long takes out a vibrato, and leaves the player's slow swells and drifts.
pub const SLOW_SECONDS: f64 = 0.5;
const SUSTAINED_FADE_OUT_SECONDS: f64 = 0.15;

/// One channel of a recording that is being worked on.
pub struct Take {
    /// What is left of it.
    pub samples: Vec<f32>,
    /// Samples a second.
    pub rate: f64,
    /// How many samples are cut from its start.
    pub(super) skipped: usize,
}

impl Take {
    /// Mixing spaced microphones would cancel some partials, so one channel is taken.
    pub fn from_strongest_channel(channels: Vec<Vec<f32>>, rate: f64) -> Self {
        let mut samples = channels
            .into_iter()
            .max_by(|a, b| rms(a).total_cmp(&rms(b)))
            .unwrap_or_default();
        let offset = samples.iter().sum::<f32>() / samples.len() as f32;
        samples.iter_mut().for_each(|sample| *sample -= offset);
        Self {
            samples,
            rate,
            skipped: 0,
        }
    }

    /// Another `channel` of the same recording, trimmed as this one is.
    pub fn same_span_of(&self, channel: Vec<f32>) -> Self {
        let mut other = Self::from_strongest_channel(vec![channel], self.rate);
        other.keep(self.skipped, self.skipped + self.samples.len());
        other
    }

    /// How many samples take that long.
    pub fn frames_in(&self, seconds: f64) -> usize {
        (seconds * self.rate) as usize
    }

    /// Multiplies every sample by `gain`.
    pub fn scale(&mut self, gain: f32) {
        self.samples.iter_mut().for_each(|sample| *sample *= gain);
    }

    /// The level of the loudest fifth of a second.
    pub fn loudest_level(&self) -> f32 {
        peak(&self.levels().windows(20).map(rms).collect::<Vec<_>>())
    }

    /// Keeps a plucked or struck note from just before its attack until it has fallen by 60 dB.
    pub fn trim_struck(&mut self, longest_seconds: f64) {
        let threshold = peak(&self.samples) * decibels_to_gain(-26.0);
        let attack = self
            .samples
            .iter()
            .position(|sample| sample.abs() > threshold)
            .unwrap_or(0);
        let start = attack.saturating_sub(self.frames_in(0.002));

        let levels = self.levels();
        let floor = peak(&levels) * decibels_to_gain(-60.0);
        let end = levels
            .iter()
            .rposition(|&level| level > floor)
            .map_or(0, |last| (last + 1) * self.step());
        self.keep(start, end.min(start + self.frames_in(longest_seconds)));
    }

    /// Keeps a bowed or blown note from where it speaks until the player starts to let it go.
    /// A slow swell at the start is cut, or a short note would be over before it was heard.
    pub fn trim_sustained(&mut self, longest_seconds: f64) {
        let levels = self.levels();
        let top = self.loudest_level();
        let mut body: Vec<f32> = levels
            .iter()
            .copied()
            .filter(|&level| level > top / 4.0)
            .collect();
        body.sort_by(f32::total_cmp);
        let usual = body[body.len() / 2];

        let speaks = levels
            .iter()
            .position(|&level| level > usual * decibels_to_gain(-7.0))
            .unwrap_or(0);
        let start = (speaks * self.step()).saturating_sub(self.frames_in(0.035));
        let last = levels
            .iter()
            .rposition(|&level| level > usual * decibels_to_gain(-5.0))
            .unwrap_or(0);
        self.keep(
            start,
            (last * self.step()).min(start + self.frames_in(longest_seconds)),
        );
    }

    /// Takes the slow swells out of a sustained note, and returns the samples between which it holds.
    pub fn even_out(&mut self) -> [usize; 2] {
        // One pass leaves some of the quicker swells; a second takes most of what is left.
        for _ in 0..2 {
            let powers: Vec<f64> = self
                .levels()
                .iter()
                .map(|&level| f64::from(level).powi(2))
                .collect();
            let slow = smooth(&powers, (SLOW_SECONDS / STEP_SECONDS) as usize);
            let step = self.step() as f64;
            for (i, sample) in self.samples.iter_mut().enumerate() {
                *sample /= interpolate(&slow, i as f64 / step - 0.5).sqrt() as f32;
            }
        }
        let end = self.samples.len() - self.frames_in(SUSTAINED_FADE_OUT_SECONDS + 0.1);
        [self.frames_in(0.5).min(end / 2), end]
    }

    /// Makes the recording start and end in silence.
    pub fn fade_ends(&mut self, is_sustained: bool) {
        let (rise, fall) = if is_sustained {
            (
                self.frames_in(0.025),
                self.frames_in(SUSTAINED_FADE_OUT_SECONDS),
            )
        } else {
            (self.frames_in(0.001), self.samples.len() / 8)
        };
        let curve =
            |i: usize, length: usize| (0.5 - 0.5 * (PI * i as f64 / length as f64).cos()) as f32;
        self.samples
            .iter_mut()
            .take(rise)
            .enumerate()
            .for_each(|(i, sample)| *sample *= curve(i, rise));
        self.samples
            .iter_mut()
            .rev()
            .take(fall)
            .enumerate()
            .for_each(|(i, sample)| *sample *= curve(i, fall));
    }

    pub(super) fn step(&self) -> usize {
        self.frames_in(STEP_SECONDS)
    }

    pub(super) fn levels(&self) -> Vec<f32> {
        self.samples.chunks(self.step()).map(rms).collect()
    }

    pub(super) fn keep(&mut self, start: usize, end: usize) {
        self.samples.truncate(end);
        self.samples.drain(..start.min(self.samples.len()));
        self.skipped += start;
    }
}

/// The moving average of `values` under a Hann window that is `width` wide.
pub fn smooth(values: &[f64], width: usize) -> Vec<f64> {
    let average_at = |centre: usize| {
        let near = centre.saturating_sub(width / 2)..values.len().min(centre + width / 2 + 1);
        let weight = |i: usize| {
            (PI * i.abs_diff(centre) as f64 / width as f64)
                .cos()
                .powi(2)
        };
        near.clone().map(|i| weight(i) * values[i]).sum::<f64>() / near.map(weight).sum::<f64>()
    };
    (0..values.len()).map(average_at).collect()
}

/// The value at a place between two of `values`, or the nearest one beyond their ends.
pub fn interpolate(values: &[f64], place: f64) -> f64 {
    let place = place.clamp(0.0, (values.len() - 1) as f64);
    let (before, after) = (
        values[place.floor() as usize],
        values[place.ceil() as usize],
    );
    before + place.fract() * (after - before)
}
