//! The bars of a piece on the grid, and the metres that are written at their starts.

use std::collections::BTreeMap;
use std::ops::Range;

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

    /// The ticks of each bar that begins before `end`.
    pub(super) fn until(&self, end: u64) -> impl Iterator<Item = Range<u64>> {
        let bars = self.map.from(Beats(0.0)).map(ticks_of);
        bars.take_while(move |bar| bar.start < end)
            .filter(|bar| !bar.is_empty())
    }

    /// The start and the end of the beat that holds `tick`. A bar may end with a part of one, and a pickup may begin with one.
    pub(super) fn cell_of(&self, tick: u64) -> (u64, u64) {
        // A bar line is rounded to the grid, so the search begins a step early.
        let early = Beats(tick.saturating_sub(FINEST) as f64 / BEAT as f64);
        let bar = self.map.from(early).find(|&bar| ticks_of(bar).end > tick);
        let bar = bar.expect("bars go on for ever");
        let Range { start, end } = ticks_of(bar);
        if bar.number == 0 {
            let cell_end = end - (end - 1 - tick) / BEAT * BEAT;
            (cell_end.saturating_sub(BEAT), cell_end)
        } else {
            let cell = tick - tick.saturating_sub(start) % BEAT;
            (cell, end.min(cell + BEAT))
        }
    }
}

fn ticks_of(bar: Bar) -> Range<u64> {
    on_grid(bar.start.0, FINEST)..on_grid(bar.end.0, FINEST)
}
