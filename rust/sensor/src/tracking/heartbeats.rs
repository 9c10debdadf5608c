//! Finds heartbeats in an electrocardiogram, of either sign and any scale.
//!
//! It follows Pan and Tompkins, as refined by Hamilton: the peaks of the signal's energy in the band
//! of the QRS complex are judged against the heights of recent beats and of recent noise.

mod classifier;

use std::collections::VecDeque;

use tonebrush_dsp::Biquad;

use self::classifier::{Peak, PeakClassifier};
use super::rate::{RateMeter, RateStatus};

/// Above drift, P waves and T waves; below hum and most muscle noise.
const BAND_HZ: [f64; 2] = [6.0, 20.0];
/// What the band's filters hold a QRS complex back by.
const FILTER_DELAY: f64 = 0.035;
/// About the width of a QRS complex.
const WINDOW: f64 = 0.09;
/// No heart beats again within this time. A peak is judged once it has stood this long.
const REFRACTORY: f64 = 0.2;
/// The filters ring this long when they meet the hum.
const SETTLING: f64 = 0.08;

pub(super) struct Heartbeats {
    meter: RateMeter,
    filters: Vec<Biquad>,
    offset: f64,
    began_at: f64,
    /// The time and the square of each filtered sample in the window, and the sum of the squares.
    window: VecDeque<(f64, f64)>,
    energy: f64,
    last_height: f64,
    /// The highest peak of late, and when its energy was greatest.
    candidate: Option<(Peak, f64)>,
    classifier: PeakClassifier,
}

impl Heartbeats {
    pub(super) fn new(rate: Option<f64>) -> Self {
        Self {
            meter: RateMeter::new(rate),
            filters: Vec::new(),
            offset: 0.0,
            began_at: 0.0,
            window: VecDeque::new(),
            energy: 0.0,
            last_height: 0.0,
            candidate: None,
            classifier: PeakClassifier::default(),
        }
    }

    /// Adds the times of any beats that this sample makes certain to `beats`, in order.
    pub(super) fn push(&mut self, time: f64, value: f64, beats: &mut Vec<f64>) {
        match self.meter.push(time) {
            RateStatus::Unknown => return,
            RateStatus::Begin(rate) => {
                (self.filters, self.offset, self.began_at) = (filters_for(rate), value, time);
            }
            RateStatus::Retune(rate) => {
                let earlier = std::mem::replace(&mut self.filters, filters_for(rate));
                for (filter, earlier) in self.filters.iter_mut().zip(&earlier) {
                    filter.continue_from(earlier);
                }
            }
            RateStatus::Steady => {}
        }
        let filter = |signal, filter: &mut Biquad| filter.process(signal);
        let filtered = self.filters.iter_mut().fold(value - self.offset, filter);
        if time - self.began_at < SETTLING {
            return;
        }

        let height = self.height_with(time, filtered * filtered);
        let is_rising = height > std::mem::replace(&mut self.last_height, height);
        if is_rising && self.candidate.is_none_or(|(peak, _)| height > peak.height) {
            let strongest = self.window.iter().max_by(|a, b| a.1.total_cmp(&b.1));
            let at = strongest.map_or(time, |&(at, _)| at) - FILTER_DELAY;
            self.candidate = Some((Peak { time: at, height }, time));
        }
        if let Some((peak, _)) = self.candidate.take_if(|(_, at)| time - *at >= REFRACTORY) {
            self.classifier.classify(peak, beats);
        }
        self.classifier.pass_time(time, height, beats);
    }

    /// The signal has ended: adds the beats that were still waiting to be judged.
    pub(super) fn finish(&mut self, beats: &mut Vec<f64>) {
        if let Some((peak, _)) = self.candidate.take() {
            self.classifier.classify(peak, beats);
        }
        self.classifier.finish(beats);
    }

    /// The root mean square of the window, once `square` has joined it.
    fn height_with(&mut self, time: f64, square: f64) -> f64 {
        self.window.push_back((time, square));
        self.energy += square;
        while let Some(&(oldest, square)) = self.window.front()
            && time - oldest > WINDOW
        {
            self.window.pop_front();
            // What rounding leaves of a huge artefact would outweigh every later beat.
            self.energy = if square > 1e6 * (self.energy - square) {
                self.window.iter().map(|&(_, square)| square).sum()
            } else {
                self.energy - square
            };
        }
        (self.energy.max(0.0) / self.window.len() as f64).sqrt()
    }
}

fn filters_for(rate: f64) -> Vec<Biquad> {
    let [low, high] = BAND_HZ.map(|hz| hz.min(0.4 * rate));
    let band = [Biquad::high_pass(low, rate), Biquad::low_pass(high, rate)];
    let hum = [50.0, 60.0].into_iter().filter(|&hz| hz < 0.49 * rate);
    let notches = hum.map(|hz| Biquad::notch(hz, 12.0, rate));
    band.into_iter().chain(band).chain(notches).collect()
}
