//! The way of a voice into the mix: between the speakers, and into the hall or past it.

use tonebrush_dsp::{Pan, Stereo, Tick};

use crate::master::Buses;

/// A change of the mix takes about 20 ms.
const GAIN_PER_TICK: f32 = 0.05;

/// A voice's gains into each of the two buses. Together they are its place and its level.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Route {
    notes: Pan,
    direct: Pan,
}

impl Route {
    /// `reverb` is the factor on what enters the hall. Above 1, the direct bus takes the excess away again.
    pub(super) fn new(pan: Pan, reverb: f32) -> Self {
        Self {
            notes: pan.times(reverb),
            direct: pan.times(1.0 - reverb),
        }
    }

    /// Where it is after so many `ticks` on its way to `goal`.
    pub(super) fn towards(self, goal: Self, ticks: usize) -> Self {
        let most = GAIN_PER_TICK * ticks as f32;
        Self {
            notes: self.notes.towards(goal.notes, most),
            direct: self.direct.towards(goal.direct, most),
        }
    }

    /// Adds a tick of a voice, while the route moves from this to `next`.
    pub(super) fn add(self, next: Self, mid: &Tick, side: Option<&Tick>, out: &mut Buses) {
        let add = |bus: &mut Stereo, from: Pan, to: Pan| {
            if from != to {
                bus.add_moving(mid, from, to);
                side.inspect(|side| bus.add_moving(*side, from.of_side(), to.of_side()));
            } else if from != Pan::SILENT {
                bus.add_mid_side(mid, side, from);
            }
        };
        add(&mut out.notes, self.notes, next.notes);
        add(&mut out.direct, self.direct, next.direct);
    }
}
