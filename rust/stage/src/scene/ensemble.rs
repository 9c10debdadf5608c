//! The controls of all players together, for scenes in which they share one music.

use tonebrush_sensor::feature::{Control, Controls};

use crate::slot::{MAX_ON_STAGE, Slot};

#[derive(Default)]
pub(super) struct Ensemble([Option<Controls>; MAX_ON_STAGE]);

impl Ensemble {
    pub(super) fn set(&mut self, slot: Slot, controls: Option<&Controls>) {
        self.0[slot] = controls.cloned();
    }

    /// Every channel of one player, or the leading channel of each of several.
    pub(super) fn channels(&self) -> Vec<Control> {
        let players: Vec<&Controls> = self.0.iter().flatten().collect();
        match players[..] {
            [alone] => alone.channels.to_vec(),
            _ => players.into_iter().map(Controls::lead).collect(),
        }
    }

    /// The first two channels. A single one stands for both.
    pub(super) fn x_and_y(&self) -> [Control; 2] {
        match self.channels()[..] {
            [] => Default::default(),
            [only] => [only; 2],
            [x, y, ..] => [x, y],
        }
    }
}
