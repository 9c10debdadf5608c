//! The bars of a piece on the grid, and the metres that are written at their starts.

use std::collections::BTreeMap;

use super::grid::{BEAT, FINEST, is_on_grid, on_grid};
use crate::arrangement::Changes;
use crate::bars::{Bar, BarMap};
use crate::composition::Composition;
use crate::metre::Metre;
use crate::units::Beats;

pub(super) struct Bars {
    map: BarMap,
    /// The later metres, by their ticks.
    pub metres: BTreeMap<u64, Metre>,
    /// Whether the pickup and the later metres are left out, because one of them lies off the grid.
    pub is_simplified: bool,
}

impl Bars {
    pub(super) fn of(piece: &Composition) -> Self {
        let (mut map, end) = (piece.bars(), piece.notes.end());
        let is_off_grid = |run: &Bar| run.start < end && !is_on_grid(run.start.0, FINEST);
        let is_simplified = map.runs().iter().any(is_off_grid);
        if is_simplified {
            map = BarMap::new(map.runs()[0].metre, Beats(0.0), &Changes::default());
        }

        let only_ends_pickup = |before: Bar, run: Bar| {
            before.number == 0 && before.end == run.start && before.metre == run.metre
        };
        let changes = map.runs().windows(2).map(|pair| (pair[0], pair[1]));
        let metres = changes
            .filter(|&(before, run)| run.start < end && !only_ends_pickup(before, run))
            .map(|(_, run)| (on_grid(run.start.0, FINEST), run.metre))
            .collect();
        Self {
            map,
            metres,
            is_simplified,
        }
    }

    pub(super) fn opening_metre(&self) -> Metre {
        self.map.runs()[0].metre
    }

    /// The bar that holds `tick`.
    pub(super) fn at(&self, tick: u64) -> GridBar {
        // A bar line is rounded to the grid, so the search begins a step early.
        let early = Beats(tick.saturating_sub(FINEST) as f64 / BEAT as f64);
        let mut bars = self.map.from(early).map(GridBar::of);
        let bar = bars.find(|bar| bar.end > tick);
        bar.expect("bars go on for ever")
    }

    /// [`GridBar::cell_of`] for the bar that holds `tick`.
    pub(super) fn cell_of(&self, tick: u64) -> (u64, u64) {
        self.at(tick).cell_of(tick)
    }
}

/// A bar in ticks.
#[derive(Clone, Copy)]
pub(super) struct GridBar {
    pub start: u64,
    pub end: u64,
    is_pickup: bool,
    /// Whether it is exactly as long as its metre says.
    pub is_whole: bool,
}

impl GridBar {
    fn of(bar: Bar) -> Self {
        let [start, end] = [bar.start, bar.end].map(|it| on_grid(it.0, FINEST));
        Self {
            start,
            end,
            is_whole: (end - start) as f64 == bar.metre.bar().0 * BEAT as f64,
            is_pickup: bar.number == 0,
        }
    }

    /// The start and the end of the beat that holds `tick`. A bar may end with a part of one, and a pickup may begin with one.
    pub(super) fn cell_of(self, tick: u64) -> (u64, u64) {
        if self.is_pickup {
            let end = self.end - (self.end - 1 - tick) / BEAT * BEAT;
            (end.saturating_sub(BEAT), end)
        } else {
            let start = tick - tick.saturating_sub(self.start) % BEAT;
            (start, self.end.min(start + BEAT))
        }
    }
}
