//! Finds where a player's efforts, presses and hits begin and end, for the scenes that care for nothing else.

use tonebrush_sensor::feature::{Controls, Feature};

use crate::effort::Gate;

/// A hit cannot hold its note, so that lasts this long.
const HIT_LENGTH: f64 = 0.4;
/// A swing of the arm gives both a tilt and a hit. Two that come this close are one movement.
const ONE_MOVEMENT: f64 = 0.4;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Edge {
    Start,
    End,
}

#[derive(Clone, Copy, PartialEq)]
enum Cause {
    /// An effort counts as the first finger.
    Finger(usize),
    Hit,
}

/// Only the latest start is ended, so a finger that lifts does not end the note of one that landed after it.
#[derive(Default)]
pub(super) struct Onsets {
    gate: Gate,
    /// A bit for each finger that is down.
    fingers: u32,
    /// What caused the start that has not ended, and when.
    held: Option<(Cause, f64)>,
}

impl Onsets {
    pub(super) fn is_held(&self) -> bool {
        self.held.is_some()
    }

    pub(super) fn follow(&mut self, feature: &Feature, finger: usize) -> Option<Edge> {
        match feature {
            Feature::Controls(controls) => self.follow_controls(controls, finger),
            Feature::Hit { time, .. } => self.start(Cause::Hit, *time),
            _ => None,
        }
    }

    /// Ends a hit that has lasted long enough by `now`, and returns when it ended.
    pub(super) fn end_hit(&mut self, now: f64) -> Option<f64> {
        let is_over = |it: &mut (Cause, f64)| it.0 == Cause::Hit && now >= it.1 + HIT_LENGTH;
        Some(self.held.take_if(is_over)?.1 + HIT_LENGTH)
    }

    fn follow_controls(&mut self, controls: &Controls, finger: usize) -> Option<Edge> {
        let (control, time) = (controls.lead(), controls.time);
        let is_down = match (controls.are_a_finger, control.is_active) {
            (true, is_active) => is_active,
            (false, true) => self.gate.push(time, control.position),
            (false, false) => self.gate.push(time, 0.0),
        };
        let bit = 1 << finger;
        if is_down == (self.fingers & bit != 0) {
            return None;
        }
        self.fingers ^= bit;
        match is_down {
            true => self.start(Cause::Finger(finger), time),
            false => self
                .held
                .take_if(|it| it.0 == Cause::Finger(finger))
                .map(|_| Edge::End),
        }
    }

    fn start(&mut self, cause: Cause, time: f64) -> Option<Edge> {
        let is_same_movement = |(other, since): (Cause, f64)| {
            (other == Cause::Hit) != (cause == Cause::Hit) && time - since < ONE_MOVEMENT
        };
        if self.held.is_some_and(is_same_movement) {
            return None;
        }
        self.held = Some((cause, time));
        Some(Edge::Start)
    }
}
