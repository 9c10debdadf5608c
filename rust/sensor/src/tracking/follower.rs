//! Follows one channel's effort: quickly out of rest, and steadily once it is held.
//!
//! A raw muscle signal is noise, so its strength is known only as well as it has been averaged:
//! within about 20 % after 20 ms, and 4 % after half a second. No one window is both quick and
//! steady. So the window here grows for as long as the effort stays the same, and starts again where
//! a test finds that it has changed.

use std::collections::VecDeque;

use super::calibration::Span;
use super::control::Control;
use super::frame::Measure;
use super::statistics::{approach, mean};

const LONGEST_WINDOW: f64 = 0.8;
/// Noise passes this many standard errors about once in an hour of frames.
const SIGNIFICANT: f64 = 4.5;
/// The gate never lies higher than this share of the range, however noisy rest is.
const HIGHEST_GATE: f64 = 0.2;
/// An effort ends when it falls below this share of the gate.
const CLOSING: f64 = 0.7;
/// A raw signal is averaged at least this long before its effort is taken to have ended.
const CLOSING_WINDOW: f64 = 0.06;
/// Gentle efforts are easier to tell apart than strong ones, so they get more of the range.
const MUSCLE_CURVE: f64 = 0.9;
/// The range ends a little under the greatest effort, so that its top can be held.
const REACHABLE: f64 = 0.96;
/// Of an envelope or a tilt, which are smooth already.
const SMOOTHING: f64 = 0.025;
/// Such a control has changed when it has moved by this share of its range or, as an envelope dies
/// away, of what is left of it; and by more than its ripple.
const CHANGE: f64 = 0.1;
const FADING: f64 = 0.25;
/// An envelope's ripple is much alike for this long.
const RIPPLE_TIME: f64 = 0.06;
/// A ripple of this share of the range is averaged over the longest window, and a smaller over less.
const ROUGH: f64 = 0.03;

#[derive(Debug)]
pub(super) struct Follower {
    /// The latest frames' values, newest last.
    recent: VecDeque<f64>,
    is_active: bool,
    /// How many of `recent` belong to the present effort.
    steady_frames: usize,
    /// The variance of a raw signal's frames, as a share of their squared mean.
    roughness: f64,
    smoothed: f64,
    /// What `smoothed` was when it last changed.
    anchor: f64,
    /// The standard deviation of an envelope while it is held, as a share of its height above rest.
    ripple: f64,
}

impl Default for Follower {
    fn default() -> Self {
        Self {
            recent: VecDeque::new(),
            is_active: false,
            steady_frames: 0,
            roughness: 0.3 * 0.3,
            smoothed: 0.0,
            anchor: 0.0,
            ripple: 0.06,
        }
    }
}

impl Follower {
    /// Takes the `value` of a frame that lasted `seconds`.
    pub(super) fn push(&mut self, value: f64, seconds: f64, span: Span) -> Control {
        let frames_in = |time: f64| (time / seconds.max(0.002)).ceil() as usize;
        self.recent.push_back(value);
        let surplus = self.recent.len().saturating_sub(frames_in(LONGEST_WINDOW));
        self.recent.drain(..surplus);
        approach(&mut self.smoothed, value, seconds, SMOOTHING);

        // From here on, 0 is rest and 1 is the top.
        let width = span.top - span.rest;
        let share_of = |value: f64| (value - span.rest) / width;
        let noise = span.contrast().recip();
        let gate = (SIGNIFICANT * noise).clamp(lowest_gate(span.measure), HIGHEST_GATE);
        let is_raw = span.measure == Measure::Swing;

        // The closer the gate lies to the noise, the more frames it takes to be sure.
        let sure = (2.0 * (SIGNIFICANT * noise / gate).powi(2)).round() as usize;
        let was_active = self.is_active;
        self.is_active = if was_active {
            let least = if is_raw { frames_in(CLOSING_WINDOW) } else { 1 };
            let since_onset = sure.max(least.min(self.steady_frames + 1));
            share_of(self.mean_of_last(since_onset)) > CLOSING * gate
        } else {
            self.recent.len() >= sure.min(frames_in(LONGEST_WINDOW))
                && share_of(self.mean_of_last(sure.max(1))) > gate
        };
        if !self.is_active {
            return Control::default();
        }
        if !was_active {
            (self.steady_frames, self.smoothed, self.anchor) = (0, value, value);
        }
        self.steady_frames = (self.steady_frames + 1).min(self.recent.len());

        let (estimate, error, curve) = if is_raw {
            let (estimate, error) = self.steady_estimate(seconds);
            (estimate, error, MUSCLE_CURVE)
        } else {
            let (estimate, error) = self.smooth_estimate(seconds, span);
            (estimate, error, 1.0)
        };
        let position_of = |share: f64| ((share - gate) / (REACHABLE - gate)).max(0.0).powf(curve);
        let position = position_of(share_of(estimate));
        Control {
            is_active: true,
            position: position.min(1.0),
            doubt: position_of(share_of(estimate) + error / width.abs()) - position,
            steady_for: self.steady_frames as f64 * seconds,
        }
    }

    fn mean_of_last(&self, frames: usize) -> f64 {
        mean(self.recent.iter().rev().take(frames.max(1)).copied())
    }

    /// The mean since the effort last changed, and its standard error.
    fn steady_estimate(&mut self, seconds: f64) -> (f64, f64) {
        // Neighbouring frames share some of their noise, so the one before the last is compared.
        if self.steady_frames > 3 {
            let [new, old] = [1, 3].map(|back| self.recent[self.recent.len() - back]);
            let spread = 2.0 * ((new - old) / (new + old + f64::MIN_POSITIVE)).powi(2);
            approach(&mut self.roughness, 1.3 * spread.min(0.8), seconds, 1.5);
        }
        if let Some(frames) = self.frames_since_change() {
            self.steady_frames = frames;
        }

        // The effort began somewhere within its first frame.
        let frames = self.steady_frames - usize::from(self.steady_frames > 2);
        let estimate = self.mean_of_last(frames);
        (estimate, estimate * (self.roughness / frames as f64).sqrt())
    }

    /// The same for an envelope or a tilt, which need averaging only as far as they ripple.
    fn smooth_estimate(&mut self, seconds: f64, span: Span) -> (f64, f64) {
        let (width, height) = (
            (span.top - span.rest).abs(),
            (self.anchor - span.rest).abs(),
        );
        let lag = (RIPPLE_TIME / seconds.max(0.002)).ceil() as usize;
        if span.measure != Measure::Level {
            self.ripple = 0.0;
        } else if let Some(oldest) = self.recent.len().checked_sub(2 * lag + 1) {
            // A second difference is blind to a ramp, and creeping towards its median is deaf to an edge.
            let [old, middle, new] = [0, 1, 2].map(|lags| self.recent[oldest + lags * lag]);
            let is_rougher = (old - 2.0 * middle + new).abs() > 1.3 * self.ripple * height;
            self.ripple = (self.ripple * (if is_rougher { 2.0 } else { -2.0 } * seconds).exp())
                .clamp(0.002, 0.3);
        }

        let ripple = self.ripple * height;
        let least_change = (CHANGE * width).min(FADING * height).max(3.5 * ripple);
        if (self.smoothed - self.anchor).abs() > least_change {
            (self.steady_frames, self.anchor) = (1, self.smoothed);
        }
        // Its first part is still on the way there.
        let window = (0.7 * self.steady_frames as f64 * seconds)
            .min(LONGEST_WINDOW * (ripple / width / ROUGH).powi(2));
        if window < 2.0 * SMOOTHING {
            return (self.smoothed, span.noise.hypot(ripple));
        }
        let estimate = self.mean_of_last((window / seconds) as usize);
        if window > 4.0 * RIPPLE_TIME {
            self.anchor = estimate;
        }
        (
            estimate,
            span.noise
                .hypot(ripple * (2.0 * RIPPLE_TIME / window).min(1.0).sqrt()),
        )
    }

    /// Splits the window where its two parts differ most, if that is more than noise would make them.
    fn frames_since_change(&self) -> Option<usize> {
        let window = || self.recent.iter().rev().take(self.steady_frames);
        let (total, count) = (window().sum::<f64>(), self.steady_frames as f64);
        let mut best = (SIGNIFICANT.powi(2) * self.roughness, None);
        let mut sum = 0.0;
        for (frames, value) in (1..self.steady_frames).zip(window()) {
            sum += value;
            let (later, earlier) = (frames as f64, count - frames as f64);
            let (new, old) = (sum / later, (total - sum) / earlier);
            // Noise grows with the level, and the larger of the two keeps one spike from counting.
            let evidence = (new - old).powi(2) * later * earlier;
            let scale = count * new.max(old) * (new + old) / 2.0;
            if evidence > best.0 * scale {
                best = (evidence / scale, Some(frames));
            }
        }
        best.1
    }
}

/// The least share of the range that counts as effort. Nobody returns to just the same posture.
fn lowest_gate(measure: Measure) -> f64 {
    match measure {
        Measure::Swing => 0.04,
        Measure::Level => 0.05,
        Measure::TiltFrom(_) | Measure::Movement => 0.1,
    }
}
