//! The guided calibration: five seconds of rest, then five of effort.

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_messages::{self as messages, Message, ToMessage};

use super::calibration::{Block, Blocks, Calibration, HitSpan, Span, span_from};
use super::frame::{Frame, Measure, measures_for};
use super::motion::length;
use super::statistics::{mean, quantile};

const PHASE: f64 = 5.0;
/// The start of each phase is left out, while the player takes in what is asked.
const REACTION: f64 = 1.0;
/// The top is what this share of the effort stays under, so that it can be reached again.
const TOP_SHARE: f64 = 0.7;
/// How many times the noise of rest an effort must stand out by.
const LEAST_CONTRAST: f64 = 2.0;
/// The same, where the rest was no even noise, but came and went: the player was not resting.
const LEAST_RESTLESS_CONTRAST: f64 = 5.0;

/// What a calibration is of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Aim {
    /// An effort or a tilt, which is held.
    Effort,
    /// Hits, which are repeated.
    Hits,
}

/// What a player who is being calibrated should do now.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Guidance {
    /// What is being calibrated.
    pub aim: Aim,
    /// True in the first half.
    pub is_resting: bool,
    /// Of this half, rounded up.
    pub seconds_left: u8,
}

/// A calibration failed, and the one before it stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.to_message())]
pub struct TooAlike;

impl ToMessage for TooAlike {
    fn to_message(&self) -> Message {
        messages::strap_calibration_failed()
    }
}

/// Why a calibration failed. The message says what to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CalibrationFault {
    /// The signal came and went while the player was to rest.
    Restless,
    /// The signal never changed at all, as when a lead is off.
    Flat,
    /// The effort did not stand out from an even rest.
    Weak,
}

impl ToMessage for CalibrationFault {
    fn to_message(&self) -> Message {
        match self {
            Self::Restless => messages::calibration_restless(),
            Self::Flat => messages::calibration_flat(),
            Self::Weak => messages::calibration_weak(),
        }
    }
}

pub(super) struct Guide {
    aim: Aim,
    /// Counted in the signal's own time, so a pause in the signal pauses the guide.
    elapsed: f64,
    resting: Vec<Frame>,
    working: Vec<Frame>,
}

impl Guide {
    pub(super) fn new(aim: Aim) -> Self {
        Self {
            aim,
            elapsed: 0.0,
            resting: Vec::new(),
            working: Vec::new(),
        }
    }

    pub(super) fn guidance(&self) -> Guidance {
        Guidance {
            aim: self.aim,
            is_resting: self.elapsed < PHASE,
            seconds_left: (PHASE - self.elapsed % PHASE).ceil() as u8,
        }
    }

    /// Returns whether it has all that it needs.
    pub(super) fn push(&mut self, frame: Frame) -> bool {
        self.elapsed += frame.seconds;
        if (REACTION..PHASE).contains(&self.elapsed) {
            self.resting.push(frame);
        } else if self.elapsed >= PHASE + REACTION {
            self.working.push(frame);
        }
        self.elapsed >= 2.0 * PHASE
    }

    /// Replaces the part of `calibration` that was aimed at.
    pub(super) fn conclude(&self, calibration: &mut Calibration) -> Result<(), CalibrationFault> {
        match self.aim {
            Aim::Effort => {
                let channels = self.working.last().map_or(0, Frame::channels);
                let spans: Vec<_> = (0..channels).map(|channel| self.span_of(channel)).collect();
                spans.iter().flatten().next().ok_or_else(|| self.fault())?;
                calibration.spans = spans;
            }
            Aim::Hits => {
                let top = quantile(jolts(&self.working), 1.0);
                let span = HitSpan::up_to(top, mean(jolts(&self.resting)));
                calibration.hits = Some(span.ok_or_else(|| self.fault())?);
            }
        }
        Ok(())
    }

    /// Why no effort was found, going by the first channel.
    fn fault(&self) -> CalibrationFault {
        let measures = Vec::from_iter(measures_for(&self.resting));
        let is_flat = |&measure: &Measure| {
            let frames = self.resting.iter().chain(&self.working);
            let values = Vec::from_iter(frames.filter_map(|frame| frame.read(0, measure)));
            values.iter().all(|it| (it - values[0]).abs() < 1e-9)
        };
        let was_restless = |&measure: &Measure| {
            let resting = blocks(&self.resting, 0, measure);
            let has_moved = resting.iter().any(|it| it.variance > 1e-18);
            has_moved && is_restless(span_from(measure, &resting, 0.0), &resting)
        };
        if measures.iter().all(is_flat) {
            CalibrationFault::Flat
        } else if measures.iter().any(was_restless) {
            CalibrationFault::Restless
        } else {
            CalibrationFault::Weak
        }
    }

    /// By whichever measure tells effort from rest best.
    fn span_of(&self, channel: usize) -> Option<Span> {
        let spans = measures_for(&self.resting).into_iter().map(|measure| {
            let working = blocks(&self.working, channel, measure);
            let means = || working.iter().map(|block| block.mean);
            let resting = blocks(&self.resting, channel, measure);
            let span = span_from(measure, &resting, 0.0);
            let falls = measure == Measure::Level && mean(means()) < span.rest;
            let top = quantile(means(), if falls { 1.0 - TOP_SHARE } else { TOP_SHARE });
            let is_effort = !working.is_empty() && (falls || top > span.rest);
            let span = Span { top, ..span };
            let least = if is_restless(span, &resting) {
                LEAST_RESTLESS_CONTRAST
            } else {
                LEAST_CONTRAST
            };
            (is_effort && span.contrast() >= least).then_some(span)
        });

        // Tensing shifts a raw signal's offset a little too, but by less than it swings.
        let reach = |span: &Span| (span.top - span.rest).abs();
        spans.flatten().max_by(|a, b| reach(a).total_cmp(&reach(b)))
    }
}

/// Whether the `resting` blocks differ from each other by much more than their own noise.
fn is_restless(span: Span, resting: &[Block]) -> bool {
    span.noise.powi(2) > 3.0 * mean(resting.iter().map(|block| block.variance))
}

fn blocks(frames: &[Frame], channel: usize, measure: Measure) -> Vec<Block> {
    let mut blocks = Blocks::default();
    let close = |frame: &Frame| blocks.push(frame.read(channel, measure)?, frame.seconds);
    frames.iter().filter_map(close).collect()
}

fn jolts(frames: &[Frame]) -> impl Iterator<Item = f64> {
    frames.iter().filter_map(Frame::jolt).map(length)
}
