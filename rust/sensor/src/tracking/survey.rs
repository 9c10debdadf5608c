//! Calibrates with no help from the player: rest is the lowest that a signal stays at, and the top
//! is what its efforts reach. Its memory stays flat, however long the signal.

use super::calibration::{Block, Blocks, Calibration, HitSpan, Span, span_from};
use super::frame::{Frame, Measure, measures_for};
use super::motion::length;
use super::statistics::quantile;

/// A tilt is counted from the posture in the first so many seconds.
const OPENING: f64 = 0.4;
/// Rest is looked for in this lowest share of the signal.
const QUIET_SHARE: f64 = 0.03;
/// A block is effort if it lies this many times the noise above rest.
const LEAST_CONTRAST: f64 = 3.0;
/// The top is what this share of the effort stays under, so that one spike does not set it.
const TOP_SHARE: f64 = 0.9;

/// Rest is even noise, and motor units that fire are spikes. A recording whose quietest frames of
/// 10 ms vary by more than this share is all effort; its rest is put at `UNSEEN_REST` of its weakest.
const SPIKY: f64 = 0.45;
const UNSEEN_REST: f64 = 0.2;
/// A slower signal has so few samples in a frame that they vary as much at rest.
const LEAST_SPIKY_RATE: f64 = 450.0;
/// A slower one cannot hold a raw muscle signal, so if its level moves it is an envelope.
const LEAST_RAW_RATE: f64 = 150.0;

/// While playing, the range is at least this many times the noise, so that a twitch is not the top note.
const LEAST_LIVE_CONTRAST: f64 = 25.0;
/// While playing, this many degrees are the whole range, so that the same tilt always gives the same note.
const LIVE_TILT: f64 = 60.0;
/// In a recording, a jolt of less than this many g is no hit.
const LEAST_HIT: f64 = 0.25;

/// Blocks spread evenly over all that has been seen.
#[derive(Default)]
struct Series {
    open: Blocks,
    kept: Vec<Block>,
    /// One block in `1 << thinnings` is kept.
    thinnings: u32,
    count: usize,
}

impl Series {
    fn push(&mut self, value: f64, seconds: f64, capacity: usize) {
        let Some(block) = self.open.push(value, seconds) else {
            return;
        };
        if self.count.is_multiple_of(1 << self.thinnings) {
            self.kept.push(block);
        }
        self.count += 1;
        if self.kept.len() >= capacity {
            self.kept = self.kept.iter().copied().step_by(2).collect();
            self.thinnings += 1;
        }
    }

    fn means(&self) -> impl Iterator<Item = f64> + Clone {
        self.kept.iter().map(|block| block.mean)
    }

    /// `None` if it shows no effort.
    fn span(&self, measure: Measure) -> Option<Span> {
        let quiet = self.quiet_span(measure);
        let above = |least: f64| self.means().filter(move |&mean| mean > least);
        let clear = quiet.rest + LEAST_CONTRAST * quiet.noise;
        above(clear).nth(1)?;

        // A restless rest may outnumber the efforts, so the top is taken again without it.
        let first_top = quantile(above(clear), TOP_SHARE);
        let least = clear.max(quiet.rest + 0.1 * (first_top - quiet.rest));
        let top = quantile(above(least), TOP_SHARE);
        Some(Span { top, ..quiet })
    }

    /// For a raw signal that never rests.
    fn restless_span(&self) -> Option<Span> {
        let [low, high] =
            [QUIET_SHARE, 1.0 - QUIET_SHARE].map(|share| quantile(self.means(), share));
        let quiet = self.quiet_span(Measure::Swing);
        (quiet.noise > SPIKY * quiet.rest && low > 1e-9).then_some(Span {
            rest: UNSEEN_REST * low,
            noise: 0.25 * UNSEEN_REST * low,
            top: high,
            ..quiet
        })
    }

    /// With no top yet.
    fn quiet_span(&self, measure: Measure) -> Span {
        // A tilt may be at rest only as the recording begins.
        let is_tilt = matches!(measure, Measure::TiltFrom(_));
        let floor = quantile(self.means(), if is_tilt { 0.0 } else { QUIET_SHARE });
        let below = |most: f64| self.kept.iter().filter(move |block| block.mean <= most);
        let spread = quantile(below(floor).map(|block| block.variance), 0.5).sqrt();
        let resting: Vec<Block> = below(floor + 2.0 * spread).copied().collect();
        span_from(measure, &resting, 0.0)
    }
}

pub(crate) struct Survey {
    capacity: usize,
    /// Frames that wait until `measures` can be chosen.
    opening: Vec<Frame>,
    measures: Vec<Measure>,
    /// For each channel, one for each measure.
    series: Vec<Vec<Series>>,
    jolts: Series,
    rate: f64,
}

impl Survey {
    /// Keeps every block of a recording of up to an hour and a half.
    pub(crate) fn of_recording() -> Self {
        Self::new(1 << 16)
    }

    /// Keeps few enough blocks to be asked between two packets.
    pub(super) fn of_live_play() -> Self {
        Self::new(1 << 9)
    }

    fn new(capacity: usize) -> Self {
        Self {
            capacity,
            opening: Vec::new(),
            measures: Vec::new(),
            series: Vec::new(),
            jolts: Series::default(),
            rate: 0.0,
        }
    }

    pub(crate) fn push(&mut self, frame: &Frame) {
        if !self.measures.is_empty() {
            return self.record(frame);
        }
        self.opening.push(frame.clone());
        if frame.time - self.opening[0].time >= OPENING || self.opening.len() >= 1_000 {
            self.measures = measures_for(&self.opening);
            self.rate = frame.rate();
            for frame in std::mem::take(&mut self.opening) {
                self.record(&frame);
            }
        }
    }

    fn record(&mut self, frame: &Frame) {
        let for_each_measure = || self.measures.iter().map(|_| Series::default()).collect();
        self.series.resize_with(frame.channels(), for_each_measure);
        for (channel, all) in self.series.iter_mut().enumerate() {
            for (series, &measure) in all.iter_mut().zip(&self.measures) {
                if let Some(value) = frame.read(channel, measure) {
                    series.push(value, frame.seconds, self.capacity);
                }
            }
        }
        if let Some(jolt) = frame.jolt() {
            self.jolts.push(length(jolt), frame.seconds, self.capacity);
        }
    }

    /// The range of a whole recording. `is_raw` says that its channels are known to be no envelopes.
    pub(crate) fn calibration(&self, is_raw: bool) -> Calibration {
        let top = quantile(self.jolts.kept.iter().map(|block| block.peak), 1.0);
        let hits = HitSpan::up_to(top.min(16.0), quantile(self.jolts.means(), 0.1));
        let span_of = |all: &Vec<Series>| {
            let swings = all
                .first()
                .filter(|_| self.measures[0] == Measure::Swing && self.rate >= LEAST_SPIKY_RATE);
            self.span(all, is_raw).or_else(|| swings?.restless_span())
        };
        Calibration {
            spans: self.series.iter().map(span_of).collect(),
            hits: hits.filter(|_| top > LEAST_HIT),
        }
    }

    /// The range to play by until there has been a guided calibration. It never shrinks from `earlier`.
    pub(super) fn spans_so_far(&self, earlier: &[Option<Span>]) -> Vec<Option<Span>> {
        let widen = |(channel, all): (usize, &Vec<Series>)| {
            if let [measure @ Measure::TiltFrom(_)] = self.measures[..] {
                return Some(span_from(measure, &[], LIVE_TILT));
            }
            let earlier = earlier.get(channel).copied().flatten();
            let Some(span) = self.span(all, false) else {
                return earlier;
            };
            let reached = earlier.filter(|earlier| earlier.measure == span.measure);
            let least = span.rest + LEAST_LIVE_CONTRAST * span.noise;
            let top = span
                .top
                .max(least)
                .max(reached.map_or(least, |earlier| earlier.top));
            Some(Span { top, ..span })
        };
        self.series.iter().enumerate().map(widen).collect()
    }

    fn span(&self, all: &[Series], is_raw: bool) -> Option<Span> {
        let first = all.first()?.span(self.measures[0]);
        let [swings, levels] = all else {
            return first;
        };
        let level = levels.span(Measure::Level).filter(|_| !is_raw);
        level
            .filter(|&level| {
                self.rate < LEAST_RAW_RATE || is_envelope(swings, levels, level, first)
            })
            .or(first)
    }
}

/// An envelope rises by far more than it swings. So does a raw signal that drifts, but that goes on
/// drifting between its bursts.
fn is_envelope(swings: &Series, levels: &Series, level: Span, swing: Option<Span>) -> bool {
    // The edge of an envelope swings too, for a few blocks.
    let least_of = |run: &[Block]| run.iter().map(|block| block.mean).fold(f64::MAX, f64::min);
    let lasting: Vec<f64> = swings.kept.windows(4).map(least_of).collect();
    let strongest = quantile(lasting.iter().copied(), 0.99);
    if level.top - level.rest < 3.0 * strongest {
        return false;
    }

    let stands_out = |swing: Span| strongest > swing.rest + 10.0 * swing.noise;
    let has_bursts = swing.is_some_and(stands_out) && strongest > 0.005 * (level.top - level.rest);
    let blocks = swings.means().zip(levels.means());
    let quiet = blocks
        .filter(|&(swing, _)| swing < 0.15 * strongest)
        .map(|(_, level)| level);
    let [low, high] = [0.1, 0.9].map(|share| quantile(quiet.clone(), share));
    !has_bursts || high - low < 0.3 * (level.top - level.rest)
}
