//! What a finger, a switch or a MIDI key does.

use tonebrush_sensor::feature::Controls;

/// How hard anything is pressed that cannot tell.
const PLAIN_STRENGTH: f64 = 0.8;
/// The keys that span a control's range: three octaves from the C below middle C.
const KEYS: [f64; 2] = [48.0, 84.0];

/// What is pressed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Target {
    /// A place on a pad, from its left and from its bottom, each from 0 to 1.
    Place([f64; 2]),
    /// A switch, counted from 0, out of so many.
    Switch { number: usize, of: usize },
    /// A MIDI key, and how hard it was struck, from 0 to 1.
    Key { key: u8, strength: f64 },
}

/// A finger lands, moves or lifts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Press {
    /// Which of the player's fingers, below `MAX_FINGERS`.
    pub finger: usize,
    pub target: Target,
    pub is_down: bool,
}

impl Press {
    /// The same as a place on a pad, so that routes, and scenes that know only controls, can be played by it.
    pub(crate) fn controls(self, time: f64) -> Controls {
        let place = match self.target {
            Target::Place(place) => place,
            Target::Switch { number, of } => [PLAIN_STRENGTH, (number as f64 + 0.5) / of as f64],
            Target::Key { key, strength } => {
                [strength, (f64::from(key) - KEYS[0]) / (KEYS[1] - KEYS[0])]
            }
        };
        Controls::of_finger(time, self.is_down.then_some(place))
    }
}
