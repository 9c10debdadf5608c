//! All the features of one source.

use super::calibration::{Calibration, HitSpan, Span};
use super::control::{Controls, MAX_CHANNELS};
use super::event::Feature;
use super::follower::Follower;
use super::frame::{Frame, Meters};
use super::guide::{Aim, CalibrationFault, Guidance, Guide, TooAlike};
use super::hits::Hits;
use super::movement::MovementTracker;
use super::pulse::Pulse;
use super::steps::Steps;
use super::survey::Survey;
use crate::{Sample, Stream};

/// How often a source that has not been calibrated has its range looked at again.
const SURVEY_GAP: f64 = 0.1;

/// A source that finds its own range as it is played.
struct AutoRange {
    survey: Survey,
    spans: Vec<Option<Span>>,
    looked_at: f64,
}

/// Turns the samples of one source into features.
pub struct Tracker {
    meters: Meters,
    calibration: Calibration,
    auto_range: Option<AutoRange>,
    guide: Option<Guide>,
    verdict: Option<Result<(), CalibrationFault>>,
    followers: [Follower; MAX_CHANNELS],
    hits: Hits,
    steps: Steps,
    body: MovementTracker,
    pulse: Pulse,
}

impl Tracker {
    /// For a source that is being played. What `calibration` lacks, it finds as it goes.
    pub fn live(calibration: Calibration) -> Self {
        let auto_range = (!calibration.has_effort()).then(|| AutoRange {
            survey: Survey::of_live_play(),
            spans: Vec::new(),
            looked_at: f64::NEG_INFINITY,
        });
        Self {
            auto_range,
            ..Self::fixed(calibration, None)
        }
    }

    /// For a recording that has been surveyed. `rate` is that of its muscle or heart signal.
    pub(crate) fn fixed(calibration: Calibration, rate: Option<f64>) -> Self {
        Self {
            meters: Meters::new(rate),
            calibration,
            auto_range: None,
            guide: None,
            verdict: None,
            followers: Default::default(),
            hits: Hits::default(),
            steps: Steps::default(),
            body: MovementTracker::default(),
            pulse: Pulse::new(rate),
        }
    }

    /// Adds whatever `sample` shows to `features`. A sample that is not sound shows nothing.
    pub fn push(&mut self, sample: &Sample, features: &mut Vec<Feature>) {
        if !sample.is_sound() {
            return;
        }
        self.pulse.push(sample, features);
        if let (Stream::AccG, &[x, y, z, ..]) = (sample.stream, sample.values.as_slice())
            && self.steps.push(sample.time, [x, y, z])
        {
            features.push(Feature::Step(sample.time));
            self.body.step();
        }
        features.extend(self.body.push(sample).map(Feature::Movement));

        match (self.meters.push(sample), &mut self.guide) {
            (Some(frame), None) => self.follow(&frame, features),
            (Some(frame), Some(guide)) => {
                if guide.push(frame) {
                    self.verdict = Some(guide.conclude(&mut self.calibration));
                    self.auto_range.take_if(|_| self.calibration.has_effort());
                    self.stop_calibrating();
                }
            }
            (None, _) => {}
        }
    }

    /// The signal has ended: adds the features that were waiting for more of it.
    pub fn finish(&mut self, features: &mut Vec<Feature>) {
        self.pulse.finish(features);
    }

    /// Starts the guided calibration. It gives no controls and no hits until that is over.
    pub fn calibrate(&mut self, aim: Aim) {
        (self.guide, self.verdict) = (Some(Guide::new(aim)), None);
    }

    /// Leaves the calibration as it was.
    pub fn stop_calibrating(&mut self) {
        (self.guide, self.followers) = Default::default();
    }

    /// What the player should do, while a calibration runs.
    pub fn guidance(&self) -> Option<Guidance> {
        self.guide.as_ref().map(Guide::guidance)
    }

    /// How a calibration that has just ended went. It is told once.
    pub fn take_verdict(&mut self) -> Option<Result<(), TooAlike>> {
        Some(self.take_outcome()?.map_err(|_| TooAlike))
    }

    /// The same, with the reason for a failure.
    pub fn take_outcome(&mut self) -> Option<Result<(), CalibrationFault>> {
        self.verdict.take()
    }

    /// What guided calibrations have found.
    pub fn calibration(&self) -> &Calibration {
        &self.calibration
    }

    fn follow(&mut self, frame: &Frame, features: &mut Vec<Feature>) {
        if let Some(auto_range) = &mut self.auto_range {
            auto_range.survey.push(frame);
            if frame.time - auto_range.looked_at >= SURVEY_GAP {
                auto_range.spans = auto_range.survey.spans_so_far(&auto_range.spans);
                auto_range.looked_at = frame.time;
            }
        }
        let ranged = self.auto_range.as_ref().map(|auto_range| &auto_range.spans);
        let spans = ranged.unwrap_or(&self.calibration.spans);

        let followed = self.followers.iter_mut().zip(spans).enumerate();
        let channels = followed.filter_map(|(channel, (follower, span))| {
            let span = span.filter(|span| span.contrast() > 0.0)?;
            Some(follower.push(frame.read(channel, span.measure)?, frame.seconds, span))
        });
        features.push(Feature::Controls(Controls {
            time: frame.time,
            channels: channels.collect(),
            are_a_finger: false,
        }));

        let span = self.calibration.hits.unwrap_or(HitSpan::USUAL);
        features.extend(
            frame
                .jolt()
                .and_then(|jolt| self.hits.push(frame.time, jolt, span)),
        );
    }
}
