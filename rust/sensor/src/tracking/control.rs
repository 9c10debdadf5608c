//! A player's continuous controls: efforts, a tilt, or a finger's place.

use arrayvec::ArrayVec;

/// The most channels of one source that are followed.
pub const MAX_CHANNELS: usize = 4;

/// The controls of one source at one moment.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Controls {
    /// The moment.
    pub time: f64,
    /// One for each muscle that has shown effort, one for a tilt, or a finger's x and y.
    pub channels: ArrayVec<Control, MAX_CHANNELS>,
    /// A finger's place is exactly what the player means, and needs no steadying.
    pub are_a_finger: bool,
}

impl Controls {
    /// A finger at x and y, each from 0 to 1, or one that has been lifted.
    pub fn of_finger(time: f64, place: Option<[f64; 2]>) -> Self {
        let control = |position: f64| Control {
            is_active: place.is_some(),
            position: position.clamp(0.0, 1.0),
            ..Control::default()
        };
        Self {
            time,
            channels: place.unwrap_or_default().into_iter().map(control).collect(),
            are_a_finger: true,
        }
    }

    /// The channel to play by where one is wanted: the first, or a finger's height.
    pub fn lead(&self) -> Control {
        self.channels
            .get(usize::from(self.are_a_finger))
            .copied()
            .unwrap_or_default()
    }
}

/// One effort or tilt, fitted to its player's range.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Control {
    /// False at rest.
    pub is_active: bool,
    /// From 0, just out of rest, to 1, the greatest effort.
    pub position: f64,
    /// The standard error of `position`. A muscle's signal is noise, so its strength is an estimate.
    pub doubt: f64,
    /// How long the effort has been the same, up to most of a second.
    pub steady_for: f64,
}
