//! A player's range.

use serde::{Deserialize, Serialize};

use super::frame::{Frame, Measure};
use super::statistics;

/// The greatest effort and the hardest hit of one player with one sensor. It can be stored.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Calibration {
    /// For each channel, unless it showed no effort.
    pub(super) spans: Vec<Option<Span>>,
    pub(super) hits: Option<HitSpan>,
}

impl Calibration {
    /// Whether it tells effort from rest on some channel.
    pub fn has_effort(&self) -> bool {
        self.lead().is_some()
    }

    /// Whether it knows how hard the player hits.
    pub fn has_hits(&self) -> bool {
        self.hits.is_some()
    }

    /// The first channel that shows effort.
    pub(super) fn lead(&self) -> Option<usize> {
        self.spans.iter().position(Option::is_some)
    }

    /// The effort in `frame`, in the sensor's own units.
    pub(crate) fn effort_in(&self, frame: &Frame) -> Option<f64> {
        let span = self.lead().and_then(|lead| Some((lead, self.spans[lead]?)));
        let (channel, measure) = span.map_or((0, Measure::Swing), |(at, span)| (at, span.measure));
        frame.read(channel, measure)
    }
}

/// One channel's range, in the units of its measure.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Span {
    pub measure: Measure,
    pub rest: f64,
    /// Below `rest` for a sensor whose reading falls with effort.
    pub top: f64,
    /// The standard deviation of a frame at rest.
    pub noise: f64,
}

impl Span {
    /// How many times the noise the effort stands out by.
    pub(super) fn contrast(self) -> f64 {
        (self.top - self.rest).abs() / self.noise
    }
}

/// The jolts, in g, of the softest and the hardest hit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct HitSpan {
    pub least: f64,
    pub top: f64,
}

impl HitSpan {
    /// For an arm, or a tablet that is shaken.
    pub(super) const USUAL: Self = Self {
        least: 0.55,
        top: 3.0,
    };

    /// Up to `top`, and clear of jolts of `noise`. `None` if that leaves no room.
    pub(super) fn up_to(top: f64, noise: f64) -> Option<Self> {
        let least = (0.15 * top).max(4.0 * noise).max(0.03);
        (top > 1.5 * least).then_some(Self { least, top })
    }
}

/// A measure over about a tenth of a second.
#[derive(Clone, Copy, Debug)]
pub(super) struct Block {
    pub mean: f64,
    /// Of the frames in it.
    pub variance: f64,
    pub peak: f64,
}

/// Gathers frames into blocks.
#[derive(Clone, Debug, Default)]
pub(super) struct Blocks {
    values: Vec<f64>,
    seconds: f64,
}

impl Blocks {
    const SECONDS: f64 = 0.099;

    pub(super) fn push(&mut self, value: f64, seconds: f64) -> Option<Block> {
        self.values.push(value);
        self.seconds += seconds;
        if self.seconds < Self::SECONDS && self.values.len() < 1_000 {
            return None;
        }
        let mean = statistics::mean(self.values.iter().copied());
        let variance = statistics::mean(self.values.iter().map(|value| (value - mean).powi(2)));
        self.seconds = 0.0;
        Some(Block {
            mean,
            variance,
            peak: self.values.drain(..).fold(f64::MIN, f64::max),
        })
    }
}

/// The span up to `top` of a channel whose blocks at rest are `resting`.
pub(super) fn span_from(measure: Measure, resting: &[Block], top: f64) -> Span {
    let rest = statistics::mean(resting.iter().map(|block| block.mean));
    let spread = |block: &Block| block.variance + (block.mean - rest).powi(2);
    // A made-up or coarse signal may have no noise at all, and rounding is no effort.
    let least_noise = match measure {
        Measure::TiltFrom(_) => 0.25,
        Measure::Movement => 0.002,
        Measure::Swing | Measure::Level => 1e-9 * (1.0 + rest.abs()),
    };
    Span {
        measure,
        rest,
        top,
        noise: statistics::mean(resting.iter().map(spread))
            .sqrt()
            .max(least_noise),
    }
}
