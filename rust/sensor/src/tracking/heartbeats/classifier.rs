//! Tells which peaks of an electrocardiogram's energy are beats.

use std::collections::VecDeque;

use crate::tracking::quantile;

/// How long it listens before its first verdict, and without a beat before it starts afresh.
const LEARNING: f64 = 2.5;
/// A heart's peaks stand at least this many times above the quiet between them. Those of noise do not.
const LEAST_CONTRAST: f64 = 4.0;
/// How often the quiet between peaks is noted.
const NOISE_PERIOD: f64 = 0.02;
/// Where the threshold lies between the heights of noise and of beats.
const THRESHOLD: f64 = 0.35;
/// A peak this soon after a beat, and less than this share of its height, is its T wave.
const T_WAVE: (f64, f64) = (0.36, 0.55);
/// After this many usual intervals without a beat, the peaks since are looked at again.
const OVERDUE: f64 = 1.6;
const MEMORY: usize = 8;

#[derive(Clone, Copy, Debug)]
pub(super) struct Peak {
    pub time: f64,
    pub height: f64,
}

/// The last few of something. Their median is not thrown by one artefact.
#[derive(Default)]
struct Recent {
    values: VecDeque<f64>,
    median: f64,
}

impl Recent {
    fn push(&mut self, value: f64) {
        if self.values.len() == MEMORY {
            self.values.pop_front();
        }
        self.values.push_back(value);
        // Of two middle values the lower, since a threshold that is too high never corrects itself.
        self.median = quantile(self.values.iter().copied(), 0.49);
    }
}

#[derive(Default)]
pub(super) struct PeakClassifier {
    beats: Recent,
    noise: Recent,
    intervals: Recent,
    last_beat: Option<Peak>,
    /// The peaks since the last beat, as far back as `LEARNING`.
    passed_over: Vec<Peak>,
    /// The times and heights of the energy over that time.
    glances: VecDeque<(f64, f64)>,
    /// When a beat was last found, or learning was last tried.
    waiting_since: Option<f64>,
}

impl PeakClassifier {
    pub(super) fn classify(&mut self, peak: Peak, beats: &mut Vec<f64>) {
        if self.has_learnt() && peak.height > self.threshold() && !self.is_t_wave(peak) {
            self.accept(peak, beats);
        } else {
            self.noise.push(peak.height);
            self.passed_over.push(peak);
        }
    }

    pub(super) fn pass_time(&mut self, time: f64, height: f64, beats: &mut Vec<f64>) {
        if self
            .glances
            .back()
            .is_some_and(|&(at, _)| time - at < NOISE_PERIOD)
        {
            return;
        }
        self.glances.push_back((time, height));
        while self
            .glances
            .front()
            .is_some_and(|&(at, _)| time - at > LEARNING)
        {
            self.glances.pop_front();
        }

        if time - *self.waiting_since.get_or_insert(time) > LEARNING {
            self.passed_over
                .retain(|peak| time - peak.time < 2.0 * LEARNING);
            self.waiting_since = Some(time);
            self.learn(beats);
        } else if let Some(last) = self.last_beat
            && !self.intervals.values.is_empty()
            && time - last.time > OVERDUE * self.intervals.median
        {
            self.search_back(beats);
        }
    }

    pub(super) fn finish(&mut self, beats: &mut Vec<f64>) {
        if !self.has_learnt() {
            self.learn(beats);
        }
    }

    fn has_learnt(&self) -> bool {
        !self.beats.values.is_empty()
    }

    fn threshold(&self) -> f64 {
        self.noise.median + THRESHOLD * (self.beats.median - self.noise.median).max(0.0)
    }

    fn is_t_wave(&self, peak: Peak) -> bool {
        self.last_beat.is_some_and(|beat| {
            peak.time - beat.time < T_WAVE.0 && peak.height < T_WAVE.1 * beat.height
        })
    }

    fn accept(&mut self, peak: Peak, beats: &mut Vec<f64>) {
        if let Some(last) = self.last_beat.replace(peak) {
            self.intervals.push(peak.time - last.time);
        }
        self.beats.push(peak.height);
        self.passed_over.retain(|other| other.time > peak.time);
        self.waiting_since = Some(peak.time);
        beats.push(peak.time);
    }

    fn search_back(&mut self, beats: &mut Vec<f64>) {
        let least = (self.threshold() / 2.0).max(1.5 * self.noise.median);
        let earliest = self.last_beat.map_or(0.0, |beat| beat.time + T_WAVE.0);
        let possible = self.passed_over.iter().copied();
        let possible = possible.filter(|peak| peak.height > least && peak.time > earliest);
        if let Some(peak) = possible.max_by(|a, b| a.height.total_cmp(&b.height)) {
            self.accept(peak, beats);
        }
    }

    /// Takes the height of a beat from the peaks that were passed over, and judges them again.
    fn learn(&mut self, beats: &mut Vec<f64>) {
        let quiet = quantile(self.glances.iter().map(|&(_, height)| height), 0.25);
        let heights = || self.passed_over.iter().map(|peak| peak.height);
        let highest = quantile(heights(), 1.0);
        // A flat line has ripples too, of rounding or of the last beat in the filters.
        let least = (LEAST_CONTRAST * quiet)
            .max(0.02 * self.beats.median)
            .max(1e-9);
        if highest <= least {
            return;
        }

        (self.beats, self.noise) = Default::default();
        self.beats.push(highest);
        self.noise.push(quiet);
        for peak in std::mem::take(&mut self.passed_over) {
            self.classify(peak, beats);
        }
    }
}
