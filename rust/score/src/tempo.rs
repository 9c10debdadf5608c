//! Turns beats into seconds and back.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::limits::{OutOfRange, Range};
use crate::units::{Beats, Seconds};

/// A tempo, and the beat from which it holds.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TempoChange {
    /// Where it takes over.
    pub beat: Beats,
    /// Beats a minute.
    pub bpm: f64,
}

/// The tempo at every beat. The first change is at beat 0.
#[derive(Clone, Debug, PartialEq)]
pub struct TempoMap {
    /// Each change in order, with the time at which it comes.
    changes: Arc<[(TempoChange, Seconds)]>,
    swing: f64,
}

impl TempoMap {
    const USUAL_BPM: f64 = 96.0;
    /// The values of [`Self::swing`].
    pub const SWING: Range = Range::new("swing", Self::STRAIGHT, 0.75, "");
    /// No swing: both halves of a beat are equally long.
    pub const STRAIGHT: f64 = 0.5;

    /// A map of `changes` in any order. Of two on one beat the later counts, and the earliest
    /// holds from the start.
    pub fn new(mut changes: Vec<TempoChange>) -> Result<Self, OutOfRange> {
        const BEAT: Range = Range {
            name: "beat of a tempo change",
            low: 0.0,
            high: 1e9,
            unit: "",
        };
        changes.sort_by_key(|change| change.beat);
        let opening = TempoChange {
            beat: Beats(0.0),
            bpm: changes.first().map_or(Self::USUAL_BPM, |first| first.bpm),
        };

        let mut timed = vec![(opening, Seconds(0.0))];
        for change in changes {
            BEAT.check(change.beat.0)?;
            Range::TEMPO.check(change.bpm)?;
            let (before, since) = timed[timed.len() - 1];
            if before.beat == change.beat {
                timed.pop();
            }
            timed.push((
                change,
                since + Seconds((change.beat - before.beat).0 * 60.0 / before.bpm),
            ));
        }
        Ok(Self {
            changes: timed.into(),
            swing: Self::STRAIGHT,
        })
    }

    /// One tempo throughout.
    pub fn steady(bpm: f64) -> Result<Self, OutOfRange> {
        Self::new(vec![TempoChange {
            beat: Beats(0.0),
            bpm,
        }])
    }

    /// The changes, in order.
    pub fn changes(&self) -> impl Iterator<Item = TempoChange> {
        self.changes.iter().map(|&(change, _)| change)
    }

    /// The tempo at the start.
    pub fn opening_bpm(&self) -> f64 {
        self.changes[0].0.bpm
    }

    /// The same map sped up or slowed down as a whole, so that it opens at `bpm`.
    pub fn opening_at(&self, bpm: f64) -> Result<Self, OutOfRange> {
        let scale = |change: TempoChange| TempoChange {
            bpm: change.bpm / self.opening_bpm() * bpm,
            ..change
        };
        self.with_changes(self.changes().map(scale).collect())
    }

    /// Other tempos, with the same swing.
    pub fn with_changes(&self, changes: Vec<TempoChange>) -> Result<Self, OutOfRange> {
        Self::new(changes)?.with_swing(self.swing)
    }

    /// The share of each beat's time that its first half takes. Two thirds is the swing of triplets.
    pub fn swing(&self) -> f64 {
        self.swing
    }

    /// The same tempos with another swing.
    pub fn with_swing(self, swing: f64) -> Result<Self, OutOfRange> {
        Ok(Self {
            swing: Self::SWING.check(swing)?,
            ..self
        })
    }

    /// Where `beat` would have to be written to sound at the same time without swing.
    pub fn swung(&self, beat: Beats) -> Beats {
        moving_midpoints(beat, Self::STRAIGHT, self.swing)
    }

    /// The tempo that holds at `beat`.
    pub fn bpm_at(&self, beat: Beats) -> f64 {
        self.last_where(|(change, _)| change.beat <= beat + Beats::HAIR)
            .0
            .bpm
    }

    /// When `beat` comes.
    pub fn seconds_at(&self, beat: Beats) -> Seconds {
        let beat = self.swung(beat);
        let (change, since) = self.last_where(|(change, _)| change.beat <= beat);
        since + Seconds((beat - change.beat).0 * 60.0 / change.bpm)
    }

    /// The beat that comes at `time`.
    pub fn beat_at(&self, time: Seconds) -> Beats {
        let (change, since) = self.last_where(|&(_, since)| since <= time);
        let swung = change.beat + Beats((time - since).0 * change.bpm / 60.0);
        moving_midpoints(swung, self.swing, Self::STRAIGHT)
    }

    /// How long it takes from `start` to `end`.
    pub fn seconds_between(&self, start: Beats, end: Beats) -> Seconds {
        self.seconds_at(end) - self.seconds_at(start)
    }

    fn last_where(
        &self,
        has_come: impl FnMut(&(TempoChange, Seconds)) -> bool,
    ) -> (TempoChange, Seconds) {
        self.changes[self.changes.partition_point(has_come).saturating_sub(1)]
    }
}

/// Where `beat` goes when the point at the share `from` of every beat moves to the share `to`.
fn moving_midpoints(beat: Beats, from: f64, to: f64) -> Beats {
    if from == to || !beat.0.is_finite() {
        return beat;
    }
    let (whole, share) = (beat.0.floor(), beat.0 - beat.0.floor());
    Beats(if share < from {
        whole + share * to / from
    } else {
        whole + 1.0 - (1.0 - share) * (1.0 - to) / (1.0 - from)
    })
}

impl Default for TempoMap {
    fn default() -> Self {
        Self::steady(Self::USUAL_BPM).expect("the usual tempo is in range")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn map(changes: &[(f64, f64)]) -> TempoMap {
        TempoMap::new(
            changes
                .iter()
                .map(|&(beat, bpm)| TempoChange {
                    beat: Beats(beat),
                    bpm,
                })
                .collect(),
        )
        .unwrap()
    }

    #[test]
    fn swing_delays_the_second_half_of_each_beat_and_no_beat() {
        let tempo = TempoMap::steady(60.0).unwrap().with_swing(0.75).unwrap();
        for (beat, time) in [(2.0, 2.0), (2.25, 2.375), (2.5, 2.75), (2.75, 2.875)] {
            assert_eq!(tempo.seconds_at(Beats(beat)), Seconds(time));
            assert_eq!(tempo.beat_at(Seconds(time)), Beats(beat));
        }
        assert_eq!(tempo.opening_at(120.0).unwrap().swing(), 0.75);
    }

    #[test]
    fn time_adds_up_across_changes() {
        let tempo = map(&[(4.0, 120.0), (0.0, 30.0), (0.0, 60.0)]);
        for (beat, seconds) in [(0.0, 0.0), (3.0, 3.0), (4.0, 4.0), (10.0, 7.0)] {
            assert_eq!(tempo.seconds_at(Beats(beat)), Seconds(seconds));
            assert_eq!(tempo.beat_at(Seconds(seconds)), Beats(beat));
        }
    }

    #[test]
    fn a_new_opening_tempo_scales_every_change() {
        let tempo = map(&[(0.0, 60.0), (4.0, 120.0)]);
        assert_eq!(
            tempo.opening_at(90.0),
            Ok(map(&[(0.0, 90.0), (4.0, 180.0)]))
        );
        assert!(tempo.opening_at(600.0).is_err());
    }
}
