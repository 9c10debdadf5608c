//! A heart's beats and tempo, from the most exact stream that a source gives.

use std::collections::VecDeque;

use super::event::Feature;
use super::heartbeats::Heartbeats;
use super::statistics::quantile;
use crate::{Sample, Stream};

/// Beats a minute. Anything else is a missed beat or an artefact, and sets no tempo.
const PLAUSIBLE_BPM: std::ops::RangeInclusive<f64> = 25.0..=250.0;
/// A stream is ignored for this long after a sample of a more exact one.
const YIELD_TIME: f64 = 3.0;
/// Some apps log a rate only this seldom.
const LONGEST_REPORT_GAP: f64 = 65.0;
/// The tempo is the median of this many intervals.
const MEMORY: usize = 5;

pub(super) struct Pulse {
    heartbeats: Heartbeats,
    found: Vec<f64>,
    /// When an electrocardiogram last showed a beat, and when an interval last came.
    ecg_heard: f64,
    intervals_heard: f64,
    last_beat: Option<f64>,
    rates: VecDeque<f64>,
}

impl Pulse {
    /// `rate` is that of the electrocardiogram, if it is known.
    pub(super) fn new(rate: Option<f64>) -> Self {
        Self {
            heartbeats: Heartbeats::new(rate),
            found: Vec::new(),
            ecg_heard: f64::NEG_INFINITY,
            intervals_heard: f64::NEG_INFINITY,
            last_beat: None,
            rates: VecDeque::new(),
        }
    }

    pub(super) fn push(&mut self, sample: &Sample, features: &mut Vec<Feature>) {
        let (time, value) = (sample.time, sample.values[0]);
        match sample.stream {
            Stream::EcgUv => {
                self.heartbeats.push(time, value, &mut self.found);
                self.pass_on_found(features);
            }
            Stream::RrMs if time - self.ecg_heard > YIELD_TIME && value > 0.0 => {
                self.intervals_heard = time;
                self.beat(time, 60_000.0 / value, features);
            }
            Stream::HeartBpm
                if time - self.ecg_heard.max(self.intervals_heard) > YIELD_TIME
                    && PLAUSIBLE_BPM.contains(&value) =>
            {
                // A bare rate tells of no beat, so even ones are made up since the last report.
                let due = self.last_beat.map(|last| last + 60.0 / value);
                let mut next = due
                    .filter(|due| time - due < LONGEST_REPORT_GAP)
                    .unwrap_or(time);
                while next <= time {
                    self.beat(next, value, features);
                    next += 60.0 / value;
                }
            }
            _ => {}
        }
    }

    pub(super) fn finish(&mut self, features: &mut Vec<Feature>) {
        self.heartbeats.finish(&mut self.found);
        self.pass_on_found(features);
    }

    fn pass_on_found(&mut self, features: &mut Vec<Feature>) {
        for time in std::mem::take(&mut self.found) {
            let since = time - std::mem::replace(&mut self.ecg_heard, time);
            self.beat(time, 60.0 / since, features);
        }
    }

    fn beat(&mut self, time: f64, bpm: f64, features: &mut Vec<Feature>) {
        // Two streams may tell of the same beat while one takes over from the other.
        if self.last_beat.is_some_and(|last| time - last < 0.15) {
            return;
        }
        self.last_beat = Some(time);
        self.rates
            .extend(Some(bpm).filter(|bpm| PLAUSIBLE_BPM.contains(bpm)));
        if self.rates.len() > MEMORY {
            self.rates.pop_front();
        }
        let bpm = (!self.rates.is_empty()).then(|| quantile(self.rates.iter().copied(), 0.5));
        features.push(Feature::Beat { time, bpm });
    }
}
