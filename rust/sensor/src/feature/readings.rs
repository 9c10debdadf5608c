//! Every feature of one player as a number from 0 to 1, so that any of them can steer anything.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Control, Controls, Feature, Movement};
use crate::Senses;

/// The time constant with which the reading of an event falls.
const FLASH: f64 = 0.2;
/// The degrees a second, the degrees of roll or pitch, and the heartbeats a minute that span a reading.
const FASTEST_TURN: f64 = 360.0;
const STEEPEST: f64 = 90.0;
const HEART_RATES: [f64; 2] = [50.0, 170.0];
/// A reading that is told from outside holds for this long against what is measured.
const TOLD_FOR: f64 = 3.0;
/// Below this a reading is at rest.
const REST: f64 = 0.03;

/// Something that is known of a player. `docs/wind.md` has the scale of each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Quantity {
    /// A muscle's effort, a tilt, or a finger's height.
    Effort,
    /// The first channel, or a finger's place across.
    X,
    /// The second channel if there is one, or a finger's height.
    Y,
    /// How lively the movement is.
    Activity,
    /// The same in four steps.
    State,
    /// 1 in the lowest of those.
    Still,
    /// Where the player faces. The front is 0.5.
    Heading,
    /// How fast that changes.
    Turning,
    /// The sensor's roll.
    Roll,
    /// Its pitch.
    Pitch,
    /// What steps add up to.
    Height,
    /// The position, from left to right.
    Across,
    /// And from back to front.
    Forward,
    /// 1 once the player has left.
    Away,
    /// How fast the heart beats.
    HeartRate,
    /// An event: a footstep.
    Step,
    /// An event: a sudden stop.
    Hit,
    /// An event: a heartbeat.
    Beat,
}

use Quantity::*;

impl Quantity {
    /// Each of them, in the order of their places.
    pub const ALL: [Self; 18] = [
        Effort, X, Y, Activity, State, Still, Heading, Turning, Roll, Pitch, Height, Across,
        Forward, Away, HeartRate, Step, Hit, Beat,
    ];

    /// The one that files and addresses call `name`, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|quantity| quantity.to_string().eq_ignore_ascii_case(name))
    }

    /// Whether it happens at a moment. Its reading then leaps up, and falls away.
    pub fn is_event(self) -> bool {
        matches!(self, Step | Hit | Beat)
    }

    /// Whether a source with `senses`, or a finger, gives it.
    pub fn is_given_by(self, senses: Senses, is_finger: bool) -> bool {
        match self {
            Effort | X | Y => senses.muscle || senses.tilt || is_finger,
            HeartRate | Beat => senses.heart,
            Hit => senses.hits,
            _ => senses.tilt,
        }
    }

    fn at_rest(self) -> f64 {
        match self {
            Heading | Roll | Pitch | Across | Forward => 0.5,
            Still => 1.0,
            _ => 0.0,
        }
    }
}

impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl Feature {
    /// When it was so.
    pub fn time(&self) -> f64 {
        match *self {
            Self::Controls(Controls { time, .. }) | Self::Movement(Movement { time, .. }) => time,
            Self::Beat { time, .. }
            | Self::Hit { time, .. }
            | Self::Step(time)
            | Self::Told { time, .. } => time,
        }
    }

    /// The event that it is, if it is one, with its strength.
    pub fn event(&self) -> Option<(Quantity, f64)> {
        match *self {
            Self::Step(_) => Some((Step, 1.0)),
            Self::Beat { .. } => Some((Beat, 1.0)),
            Self::Hit { strength, .. } => Some((Hit, strength)),
            Self::Told {
                quantity, value, ..
            } if quantity.is_event() && value > 0.0 => Some((quantity, value)),
            _ => None,
        }
    }
}

/// How a player stands.
#[derive(Clone, Debug)]
pub struct Readings {
    values: [f64; Quantity::ALL.len()],
    /// When each event last happened, or each other quantity was last told from outside.
    moments: [f64; Quantity::ALL.len()],
    time: f64,
    controls: Controls,
    movement: Option<Movement>,
}

impl Default for Readings {
    fn default() -> Self {
        Self {
            values: Quantity::ALL.map(Quantity::at_rest),
            moments: [f64::NEG_INFINITY; _],
            time: 0.0,
            controls: Controls::default(),
            movement: None,
        }
    }
}

impl Readings {
    /// Takes in `feature`.
    pub fn hear(&mut self, feature: &Feature) {
        self.pass_to(feature.time());
        if let Some((event, strength)) = feature.event() {
            self.tell(event, strength);
        }
        match feature {
            Feature::Controls(controls) => {
                self.controls.clone_from(controls);
                [Effort, X, Y]
                    .into_iter()
                    .for_each(|it| self.measure(it, level_of(self.channel(it))));
            }
            Feature::Movement(movement) => self.follow(movement),
            Feature::Beat { bpm: Some(bpm), .. } => self.measure(
                HeartRate,
                (bpm - HEART_RATES[0]) / (HEART_RATES[1] - HEART_RATES[0]),
            ),
            &Feature::Told {
                quantity, value, ..
            } if !quantity.is_event() => self.tell(quantity, value),
            _ => {}
        }
    }

    /// Lets events fall away until `time`.
    pub fn pass_to(&mut self, time: f64) {
        self.time = self.time.max(time);
    }

    /// Nothing more comes for now: the player is still, and has left from where they were.
    pub fn lose(&mut self) {
        let kept = [Heading, Across, Forward, Still].map(|quantity| (quantity, self.get(quantity)));
        *self = Self {
            time: self.time,
            ..Self::default()
        };
        kept.into_iter()
            .chain([(Away, 1.0)])
            .for_each(|(quantity, value)| self.measure(quantity, value));
    }

    /// From 0 to 1.
    pub fn get(&self, quantity: Quantity) -> f64 {
        let fallen = if quantity.is_event() {
            (-self.since(quantity) / FLASH).exp()
        } else {
            1.0
        };
        self.values[quantity as usize] * fallen
    }

    /// The seconds since an event last happened.
    pub fn since(&self, event: Quantity) -> f64 {
        self.time - self.moments[event as usize]
    }

    /// `quantity` as something to play notes by. A measured effort comes with its doubt, and anything else is exact.
    pub fn control(&self, quantity: Quantity) -> Control {
        if self.is_measured_effort(quantity) {
            return self.channel(quantity);
        }
        let position = self.get(quantity);
        Control {
            is_active: position > REST,
            position,
            ..Control::default()
        }
    }

    /// Whether `quantity` comes from the latest [`Self::controls`].
    pub fn is_measured_effort(&self, quantity: Quantity) -> bool {
        matches!(quantity, Effort | X | Y) && self.since(quantity) > TOLD_FOR
    }

    /// The latest of them.
    pub fn controls(&self) -> &Controls {
        &self.controls
    }

    /// The latest of them, if the player has a motion sensor.
    pub fn movement(&self) -> Option<&Movement> {
        self.movement.as_ref()
    }

    fn channel(&self, quantity: Quantity) -> Control {
        let channels = &self.controls.channels;
        match quantity {
            X => channels.first().copied().unwrap_or_default(),
            Y => channels
                .get(1)
                .or(channels.first())
                .copied()
                .unwrap_or_default(),
            _ => self.controls.lead(),
        }
    }

    fn follow(&mut self, movement: &Movement) {
        let ([roll, pitch, _], [across, forward]) =
            (movement.orientation.angles(), movement.position);
        let centred = |value: f64| (1.0 + value) / 2.0;
        for (quantity, value) in [
            (Activity, movement.activity),
            (State, f64::from(movement.state) / 3.0),
            (Still, (movement.state == 0).into()),
            (Heading, centred(movement.heading / 180.0)),
            (Turning, movement.turning.abs() / FASTEST_TURN),
            (Roll, centred(roll / STEEPEST)),
            (Pitch, centred(pitch / STEEPEST)),
            (Height, movement.height),
            (Across, centred(across)),
            (Forward, centred(forward)),
            (Away, movement.is_away.into()),
        ] {
            self.measure(quantity, value);
        }
        self.movement = Some(*movement);
    }

    fn measure(&mut self, quantity: Quantity, value: f64) {
        if self.since(quantity) > TOLD_FOR && !value.is_nan() {
            self.values[quantity as usize] = value.clamp(0.0, 1.0);
        }
    }

    fn tell(&mut self, quantity: Quantity, value: f64) {
        if !value.is_nan() {
            (
                self.values[quantity as usize],
                self.moments[quantity as usize],
            ) = (value.clamp(0.0, 1.0), self.time);
        }
    }
}

fn level_of(control: Control) -> f64 {
    if control.is_active {
        control.position
    } else {
        0.0
    }
}
