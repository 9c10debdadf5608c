//! Tells when an effort begins and when it ends.

use super::history::History;

/// An effort begins when all of this long a stretch is out of rest, so that one spike is none.
const OPENING: f64 = 0.025;
/// By then it must stand this far above `BACKGROUND_FACTOR` times the tension between efforts.
const LEAST_LEVEL: f64 = 0.015;
const BACKGROUND_FACTOR: f64 = 2.0;
/// More than this is no tension, but an effort that has risen very slowly.
const MOST_BACKGROUND: f64 = 0.15;
/// The tension is followed with these time constants.
const BACKGROUND_RISE: f64 = 1.5;
const BACKGROUND_FALL: f64 = 0.3;
/// An effort ends when its mean over `CLOSING` has fallen to this share of its recent peak.
const RELEASED_SHARE: f64 = 0.18;
const CLOSING: f64 = 0.1;
/// Below this level an effort flickers in and out of rest, so its mean is taken over longer.
const WEAK: f64 = 0.1;
const CLOSING_IF_WEAK: f64 = 0.3;
/// The peak is forgotten with this time constant, so that a muscle that tires slowly keeps its note.
const PEAK_DECAY: f64 = 2.0;

#[derive(Clone, Default)]
pub(crate) struct Gate {
    history: History,
    last_time: Option<f64>,
    background: f64,
    /// The recent peak of the effort that is being made.
    peak: Option<f64>,
}

impl Gate {
    /// Takes the level at `time`, and returns whether an effort is being made.
    pub(crate) fn push(&mut self, time: f64, level: f64) -> bool {
        let seconds = (time - self.last_time.replace(time).unwrap_or(time)).max(0.0);
        let left_after = |time_constant: f64| (-seconds / time_constant).exp();
        self.history.push(time, level);

        if let Some(peak) = self.peak {
            let peak = self
                .history
                .mean(CLOSING)
                .max(peak * left_after(PEAK_DECAY));
            let recent = self.history.mean(if peak < WEAK {
                CLOSING_IF_WEAK
            } else {
                CLOSING
            });
            self.peak = Some(peak).filter(|_| recent > RELEASED_SHARE * peak || level > peak);
            // What is left of an effort that has ended must not begin another.
            self.background = ((recent + self.history.mean(OPENING)) / 2.0).min(MOST_BACKGROUND);
            return self.peak.is_some();
        }

        let recent = self.history.stretch(OPENING, 0.0);
        if recent.lowest > 0.0 && recent.mean > LEAST_LEVEL + BACKGROUND_FACTOR * self.background {
            self.peak = Some(0.0);
            return true;
        }
        let lag = match level > self.background {
            true => BACKGROUND_RISE,
            false => BACKGROUND_FALL,
        };
        self.background =
            (level + (self.background - level) * left_after(lag)).min(MOST_BACKGROUND);
        false
    }
}
