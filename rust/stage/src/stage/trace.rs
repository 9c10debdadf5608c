//! The latest stretch of a source's most informative stream, for drawing.

use std::collections::VecDeque;

use tonebrush_sensor::{Sample, Stream};

const STEPS: usize = 128;

/// The streams that are drawn, the most informative first: each with the seconds in a step, and the
/// least span of values that fills the height, so that noise at rest is not magnified.
const DRAWN: [(Stream, f64, f64); 4] = [
    (Stream::Level, 0.03, 1e-9),
    (Stream::EcgUv, 0.025, 200.0),
    (Stream::AccG, 0.025, 0.6),
    (Stream::HeartBpm, 0.25, 12.0),
];

#[derive(Default)]
pub(super) struct Trace {
    /// The place in `DRAWN` of the stream.
    rank: Option<usize>,
    steps: VecDeque<[f64; 2]>,
    last_step: i64,
    /// The greatest recent span. It shrinks slowly, so that rest looks small after an effort.
    span: f64,
    last_time: f64,
    /// The count and the sum of the intervals between samples.
    intervals: (f64, f64),
}

impl Trace {
    pub(super) fn push(&mut self, sample: &Sample) {
        let (stream, value) = match sample.stream {
            Stream::RrMs => (Stream::HeartBpm, 60_000.0 / sample.values[0].max(200.0)),
            // The sum of the axes moves with a tilt and with a hit alike.
            Stream::AccG => (Stream::AccG, sample.values.iter().sum()),
            other => (other, sample.values[0]),
        };
        let Some(rank) = DRAWN.iter().position(|drawn| drawn.0 == stream) else {
            return;
        };
        if self.rank.is_none_or(|own| rank < own) {
            *self = Self {
                rank: Some(rank),
                last_time: sample.time,
                ..Self::default()
            };
        } else if self.rank != Some(rank) {
            return;
        }

        let interval = sample.time - std::mem::replace(&mut self.last_time, sample.time);
        if interval > 0.0 && interval < 0.3 && stream != Stream::HeartBpm {
            self.intervals = (self.intervals.0 + 1.0, self.intervals.1 + interval);
        }

        let step = (sample.time / DRAWN[rank].1) as i64;
        let passed = (step - self.last_step).clamp(self.steps.is_empty().into(), STEPS as i64);
        self.last_step = self.last_step.max(step);
        self.steps.extend((0..passed).map(|_| [value; 2]));
        self.steps.drain(..self.steps.len().saturating_sub(STEPS));
        if let Some([least, most]) = self.steps.back_mut() {
            (*least, *most) = (least.min(value), most.max(value));
        }
        if passed > 0 {
            let [least, most] = self.bounds();
            self.span = (0.998 * self.span).max(most - least).max(DRAWN[rank].2);
        }
    }

    /// Samples a second to two digits, once there is a second of them.
    pub(super) fn rate(&self) -> Option<u32> {
        let (count, seconds) = self.intervals;
        let unit = 10_f64.powi(((count / seconds).log10().floor() as i32 - 1).max(0));
        (seconds >= 1.0).then(|| ((count / seconds / unit).round() * unit) as u32)
    }

    /// Returns the steps, scaled from -1 to 1, and padded with zeros to the full length.
    pub(super) fn shape(&self) -> Vec<[f32; 2]> {
        let [least, most] = self.bounds();
        let span = self.span.max(most - least).max(f64::MIN_POSITIVE);
        let scale = |value: f64| ((2.0 * value - least - most) / span) as f32;
        let lacking = std::iter::repeat_n([0.0; 2], STEPS - self.steps.len());
        lacking
            .chain(self.steps.iter().map(|step| step.map(scale)))
            .collect()
    }

    fn bounds(&self) -> [f64; 2] {
        let widen = |all: [f64; 2], step: [f64; 2]| [all[0].min(step[0]), all[1].max(step[1])];
        self.steps.iter().copied().reduce(widen).unwrap_or_default()
    }
}
