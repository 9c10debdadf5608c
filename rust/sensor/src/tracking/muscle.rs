//! Measures muscle channels, without yet knowing whether they are raw or envelopes.

use arrayvec::ArrayVec;
use tonebrush_dsp::Biquad;

use super::control::MAX_CHANNELS;
use super::rate::{RateMeter, RateStatus};

/// Below this lie the electrodes' drift and the movement of their cables.
const LOWEST_HZ: f64 = 25.0;
/// Mains hum of either kind, and the width of the notch for each. They are wide because a narrow
/// notch rings on after a burst, and misses the hum when the rate is only an estimate.
const HUM: [(f64, f64); 6] = [
    (50.0, 20.0),
    (60.0, 20.0),
    (100.0, 10.0),
    (120.0, 10.0),
    (150.0, 10.0),
    (180.0, 10.0),
];
/// The filters ring this long when they meet the hum.
const SETTLING: f64 = 0.15;
const FRAME: f64 = 0.01;
/// At a low rate a frame grows to hold this many samples, up to `LONGEST_FRAME`.
const LEAST_SAMPLES: f64 = 5.0;
const LONGEST_FRAME: f64 = 0.025;

/// One channel over one frame.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Activity {
    /// The root mean square without offset, drift and hum: the effort in a raw signal.
    pub swing: f64,
    /// The mean: the effort in an envelope.
    pub level: f64,
}

pub(super) type Activities = ArrayVec<Activity, MAX_CHANNELS>;
type Filters = ArrayVec<Biquad, { 2 + HUM.len() }>;

struct Channel {
    /// The first value. Taking it off spares the filters a step.
    offset: f64,
    filters: Filters,
    squares: f64,
    sum: f64,
}

pub(super) struct MuscleMeter {
    meter: RateMeter,
    rate: f64,
    channels: ArrayVec<Channel, MAX_CHANNELS>,
    settled_at: f64,
    frame_samples: u32,
    samples: u32,
}

impl MuscleMeter {
    pub(super) fn new(rate: Option<f64>) -> Self {
        Self {
            meter: RateMeter::new(rate),
            rate: 1.0,
            channels: ArrayVec::new(),
            settled_at: 0.0,
            frame_samples: 1,
            samples: 0,
        }
    }

    /// Returns the length and the content of the frame that this sample completes.
    pub(super) fn push(&mut self, time: f64, values: &[f64]) -> Option<(f64, Activities)> {
        let values = &values[..values.len().min(MAX_CHANNELS)];
        match self.meter.push(time) {
            RateStatus::Unknown => return None,
            RateStatus::Begin(rate) => self.begin(rate, time, values),
            _ if values.len() != self.channels.len() => self.begin(self.rate, time, values),
            RateStatus::Retune(rate) => self.tune(rate),
            RateStatus::Steady => {}
        }

        for (channel, value) in self.channels.iter_mut().zip(values) {
            let filter = |signal, filter: &mut Biquad| filter.process(signal);
            let clean = channel
                .filters
                .iter_mut()
                .fold(value - channel.offset, filter);
            channel.squares += clean * clean;
            channel.sum += value;
        }
        self.samples += 1;
        if self.samples < self.frame_samples {
            return None;
        }

        let count = f64::from(std::mem::take(&mut self.samples));
        let close = |channel: &mut Channel| Activity {
            swing: (std::mem::take(&mut channel.squares) / count).sqrt(),
            level: std::mem::take(&mut channel.sum) / count,
        };
        let activities = self.channels.iter_mut().map(close).collect();
        (time >= self.settled_at).then_some((count / self.rate, activities))
    }

    pub(super) fn rate(&self) -> f64 {
        self.rate
    }

    fn begin(&mut self, rate: f64, time: f64, values: &[f64]) {
        let channel = |&offset| Channel {
            offset,
            filters: Filters::new(),
            squares: 0.0,
            sum: 0.0,
        };
        self.channels = values.iter().map(channel).collect();
        (self.settled_at, self.samples) = (time + SETTLING, 0);
        self.tune(rate);
    }

    fn tune(&mut self, rate: f64) {
        let least = LEAST_SAMPLES.min(rate * LONGEST_FRAME).floor();
        self.frame_samples = (rate * FRAME).max(least).round().max(1.0) as u32;
        self.rate = rate;

        for channel in &mut self.channels {
            let earlier = std::mem::replace(&mut channel.filters, filters_for(rate));
            for (filter, earlier) in channel.filters.iter_mut().zip(&earlier) {
                filter.continue_from(earlier);
            }
        }
    }
}

fn filters_for(rate: f64) -> Filters {
    let high_pass = Biquad::high_pass(LOWEST_HZ.min(rate / 8.0), rate);
    let notches = HUM.into_iter().filter_map(|(hz, width)| {
        // A slow converter with no filter before it folds the mains frequency down.
        let folded = (hz - rate * (hz / rate).round()).abs();
        let is_heard = folded == hz || (hz < 100.0 && folded > rate / 8.0);
        is_heard.then(|| Biquad::notch(folded.min(0.499 * rate), width.min(rate / 12.0), rate))
    });
    [high_pass; 2].into_iter().chain(notches).collect()
}
