//! All arithmetic on bars, across a pickup and changes of metre.

use std::ops::Range;

use crate::arrangement::Changes;
use crate::metre::Metre;
use crate::units::Beats;

/// One bar.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bar {
    /// Counted from 1. A pickup is bar 0.
    pub number: u32,
    /// Its bar line.
    pub start: Beats,
    /// The next bar line. It comes early in a pickup, and before a change of metre that falls within a bar.
    pub end: Beats,
    /// What it is counted in.
    pub metre: Metre,
}

impl Bar {
    /// How long it lasts.
    pub fn length(self) -> Beats {
        self.end - self.start
    }

    /// The count at `beat`, from 1. A pickup has the last counts of a whole bar.
    pub fn count_at(self, beat: Beats) -> f64 {
        let first_count = match self.number {
            0 => (self.end - self.metre.bar()).min(self.start),
            _ => self.start,
        };
        1.0 + self.metre.counts_in(beat - first_count).max(0.0)
    }
}

/// Where the bar lines of a piece fall. They go on for ever.
#[derive(Clone, Debug, PartialEq)]
pub struct BarMap {
    /// The first bar of each run of equal bars, in order. There is at least one.
    runs: Vec<Bar>,
}

impl BarMap {
    /// The bars of a piece that opens in `metre`.
    pub fn new(metre: Metre, pickup: Beats, changes: &Changes<Metre>) -> Self {
        let bar = |number, start: Beats, metre: Metre| Bar {
            number,
            start,
            end: start + metre.bar(),
            metre,
        };
        let mut starts = changes.clone();
        for beat in [Beats(0.0), pickup] {
            starts.set(beat, Some(changes.at(beat).map_or(metre, |(_, it)| *it)));
        }

        let mut runs: Vec<Bar> = Vec::new();
        for (start, &metre) in starts.iter() {
            let number = runs
                .last()
                .map_or(u32::from(pickup <= Beats::HAIR), |last| {
                    let bars = (start - Beats::HAIR - last.start).0 / last.metre.bar().0;
                    last.number.saturating_add(bars.ceil() as u32)
                });
            if let Some(last) = runs.last_mut() {
                last.end = last.end.min(start);
            }
            runs.push(bar(number, start, metre));
        }
        Self { runs }
    }

    /// The first bar of each run of bars in one metre, in order. A pickup is a run of its own.
    pub fn runs(&self) -> &[Bar] {
        &self.runs
    }

    /// The bar that `beat` is in. A hair before a bar line is on it.
    pub fn at(&self, beat: Beats) -> Bar {
        let beat = beat.max(Beats(0.0)) + Beats::HAIR;
        let run = self.runs.partition_point(|run| run.start <= beat).max(1) - 1;
        let first = self.runs[run];
        self.in_run(run, ((beat - first.start).0 / first.metre.bar().0) as u32)
    }

    /// The bar with that number, or the first one if there is no pickup to be bar 0.
    pub fn numbered(&self, number: u32) -> Bar {
        let run = self.runs.partition_point(|run| run.number <= number).max(1) - 1;
        self.in_run(run, number.saturating_sub(self.runs[run].number))
    }

    /// The bars from the one that `beat` is in onwards, without end.
    pub fn from(&self, beat: Beats) -> impl Iterator<Item = Bar> {
        (self.at(beat).number..=u32::MAX).map(|number| self.numbered(number))
    }

    /// The first bar line at or after `beat`.
    pub fn line_from(&self, beat: Beats) -> Beats {
        let bar = self.at(beat);
        if beat <= bar.start + Beats::HAIR {
            bar.start
        } else {
            bar.end
        }
    }

    /// The bar line that is nearest to `beat`.
    pub fn nearest_line(&self, beat: Beats) -> Beats {
        let bar = self.at(beat);
        if beat - bar.start < bar.end - beat {
            bar.start
        } else {
            bar.end
        }
    }

    /// The whole bars that `span` lies in.
    pub fn around(&self, span: Range<Beats>) -> Range<Beats> {
        self.at(span.start).start..self.line_from(span.end)
    }

    fn in_run(&self, run: usize, bars: u32) -> Bar {
        let first = self.runs[run];
        let line = |bars: f64| first.start + Beats(bars * first.metre.bar().0);
        let end = line(f64::from(bars) + 1.0);
        Bar {
            number: first.number.saturating_add(bars),
            start: line(bars.into()),
            end: self
                .runs
                .get(run + 1)
                .map_or(end, |next| end.min(next.start)),
            metre: first.metre,
        }
    }
}

/// `changes` without those that move no bar line: the same metre again, where a bar begins anyway.
pub(crate) fn needed_metres(
    opening: Metre,
    pickup: Beats,
    changes: &Changes<Metre>,
) -> Changes<Metre> {
    let (mut since, mut before) = (Beats(0.0), opening);
    let is_needed = |&(beat, &metre): &(Beats, &Metre)| {
        if beat + Beats::HAIR >= pickup {
            since = since.max(pickup);
        }
        let bars = (beat - since).0 / before.bar().0;
        let is_needed = metre != before || (bars - bars.round()).abs() > Beats::HAIR.0;
        if is_needed {
            (since, before) = (beat, metre);
        }
        is_needed
    };
    let needed = changes.iter().filter(is_needed);
    needed.map(|(beat, &metre)| (beat, metre)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    const FOUR_FOUR: Metre = Metre { count: 4, unit: 4 };
    const THREE_FOUR: Metre = Metre { count: 3, unit: 4 };
    const SIX_EIGHT: Metre = Metre { count: 6, unit: 8 };

    fn changes(changes: &[(f64, Metre)]) -> Changes<Metre> {
        changes
            .iter()
            .map(|&(beat, it)| (Beats(beat), it))
            .collect()
    }

    fn first_lines(bars: &BarMap) -> Vec<(u32, f64)> {
        let lines = bars.from(Beats(0.0)).map(|bar| (bar.number, bar.start.0));
        lines.take(5).collect()
    }

    #[test]
    fn a_pickup_is_bar_0_and_has_the_last_counts() {
        let bars = BarMap::new(THREE_FOUR, Beats(1.0), &Changes::default());
        assert_eq!(
            first_lines(&bars),
            [(0, 0.0), (1, 1.0), (2, 4.0), (3, 7.0), (4, 10.0)]
        );
        assert_eq!(bars.at(Beats(0.0)).count_at(Beats(0.0)), 3.0);
        assert_eq!(bars.at(Beats(5.5)).count_at(Beats(5.5)), 2.5);
    }

    #[test]
    fn a_change_of_metre_begins_a_bar_and_may_cut_one_short() {
        let later = changes(&[(4.0, THREE_FOUR), (8.0, SIX_EIGHT)]);
        let bars = BarMap::new(FOUR_FOUR, Beats(0.0), &later);
        assert_eq!(
            first_lines(&bars),
            [(1, 0.0), (2, 4.0), (3, 7.0), (4, 8.0), (5, 11.0)]
        );
        assert_eq!(bars.at(Beats(7.5)).length(), Beats(1.0));
        assert_eq!(bars.around(Beats(5.0)..Beats(8.0)), Beats(4.0)..Beats(8.0));
        assert_eq!(bars.nearest_line(Beats(9.6)), Beats(11.0));
    }

    #[test]
    fn a_hair_before_a_bar_line_is_on_it() {
        let bars = BarMap::new(FOUR_FOUR, Beats(0.0), &Changes::default());
        assert_eq!(bars.at(Beats(8.0 - 1e-9)).number, 3);
        assert_eq!(bars.line_from(Beats(8.0 + 1e-9)), Beats(8.0));
    }

    #[test]
    fn only_a_change_that_moves_a_bar_line_is_needed() {
        let given = changes(&[
            (1.0, FOUR_FOUR),
            (5.0, FOUR_FOUR),
            (7.0, FOUR_FOUR),
            (11.0, THREE_FOUR),
        ]);
        assert_eq!(
            needed_metres(FOUR_FOUR, Beats(1.0), &given),
            changes(&[(7.0, FOUR_FOUR), (11.0, THREE_FOUR)])
        );
    }
}
