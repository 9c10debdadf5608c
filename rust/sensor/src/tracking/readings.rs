//! Every feature of one player as a number from 0 to 1, so that any of them can steer anything.

use super::control::{Control, Controls};
use super::event::Feature;
use super::movement::Movement;
use super::quantity::Quantity::{self, *};

/// The time constant with which the reading of an event falls.
const EVENT_DECAY: f64 = 0.2;
/// The degrees a second, the degrees of roll or pitch, and the heartbeats a minute that span a reading.
const FASTEST_TURN: f64 = 360.0;
const STEEPEST: f64 = 90.0;
const HEART_RATES: [f64; 2] = [50.0, 170.0];
/// A reading that another program sends overrides the measured one for this long.
const OVERRIDE_TIME: f64 = 3.0;
/// Below this a reading is at rest.
const REST: f64 = 0.03;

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
            self.set_from_outside(event, strength);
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
            } if !quantity.is_event() => self.set_from_outside(quantity, value),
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
            (-self.since(quantity) / EVENT_DECAY).exp()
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
        matches!(quantity, Effort | X | Y) && self.since(quantity) > OVERRIDE_TIME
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
        if self.since(quantity) > OVERRIDE_TIME && !value.is_nan() {
            self.values[quantity as usize] = value.clamp(0.0, 1.0);
        }
    }

    fn set_from_outside(&mut self, quantity: Quantity, value: f64) {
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
