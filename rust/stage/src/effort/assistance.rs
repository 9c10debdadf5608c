//! Help for a weak muscle, for tremor and for twitches.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_sensor::feature::{Control, Controls, MAX_CHANNELS};

use super::history::History;

/// With all the help for a weak muscle, this share of the range reaches the top.
const LEAST_RANGE: f64 = 0.25;
/// The longest that tremor is averaged over, which is two cycles of the slowest: 4 Hz.
const LONGEST_TREMOR: f64 = 0.5;
const LONGEST_TWITCH: f64 = 0.6;
/// An average below this is rest.
const REST: f64 = 1e-3;

/// How much help a player gets. Each kind runs from 0, which is none, to 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Assistance {
    /// The highest note takes less effort.
    pub less_effort: f64,
    /// Shaking is smoothed out, and a switch that bounces stays pressed.
    pub tremor: f64,
    /// A brief effort or press is ignored, so every note comes that much later.
    pub twitches: f64,
}

impl Assistance {
    pub(crate) fn in_range(self) -> Self {
        let share = |value: f64| if value > 0.0 { value.min(1.0) } else { 0.0 };
        Self {
            less_effort: share(self.less_effort),
            tremor: share(self.tremor),
            twitches: share(self.twitches),
        }
    }

    /// For how long an effort is averaged, and a release is not believed.
    pub(crate) fn tremor_seconds(self) -> f64 {
        self.tremor * LONGEST_TREMOR
    }

    /// How long an effort or a press must last to count.
    pub(crate) fn twitch_seconds(self) -> f64 {
        self.twitches * LONGEST_TWITCH
    }

    fn gain(self) -> f64 {
        LEAST_RANGE.powf(-self.less_effort)
    }
}

/// Gives one player's measured controls their [`Assistance`].
#[derive(Default)]
pub(crate) struct Assistant([Channel; MAX_CHANNELS]);

#[derive(Default)]
struct Channel {
    history: History,
    active_since: Option<f64>,
}

impl Assistant {
    pub(crate) fn apply(&mut self, assistance: Assistance, controls: &mut Controls) {
        if assistance != Assistance::default() && !controls.are_a_finger {
            for (channel, control) in self.0.iter_mut().zip(&mut controls.channels) {
                *control = channel.assisted(*control, controls.time, assistance);
            }
        }
    }
}

impl Channel {
    fn assisted(&mut self, control: Control, time: f64, assistance: Assistance) -> Control {
        self.active_since = control.is_active.then(|| self.active_since.unwrap_or(time));
        // Tremor may dip into rest, so an effort that has been let through need not prove itself again.
        let is_under_way = assistance.tremor > 0.0 && self.level(assistance) > REST;
        let has_lasted = |since| is_under_way || time - since >= assistance.twitch_seconds();
        let counts = self.active_since.is_some_and(has_lasted);
        self.history
            .push(time, if counts { control.position } else { 0.0 });

        let level = self.level(assistance);
        Control {
            is_active: counts || level > REST,
            position: (level * assistance.gain()).min(1.0),
            doubt: control.doubt * assistance.gain(),
            ..control
        }
    }

    fn level(&self, assistance: Assistance) -> f64 {
        match self.history.is_empty() {
            true => 0.0,
            false => self.history.mean(assistance.tremor_seconds()),
        }
    }
}
