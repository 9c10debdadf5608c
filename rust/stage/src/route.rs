//! Routes: which feature steers each parameter of a scene, over what range.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_score::OutOfRange;
use tonebrush_sensor::feature::{Quantity, Readings};

use crate::parameter::Parameter;

/// How a feature's values from 0 to 1 are spread over a range.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Curve {
    /// Evenly.
    #[default]
    Straight,
    /// By its root: a little goes a long way.
    Early,
    /// By its square.
    Late,
    /// Slowly at both ends.
    Smooth,
}

/// What steers one parameter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Route {
    /// The parameter.
    pub to: Parameter,
    /// With `None`, it stays at the first end of the range.
    pub from: Option<Quantity>,
    /// Its values for a feature of 0 and of 1. The first may be the larger.
    pub range: [f64; 2],
    /// How the values between them are spread.
    pub curve: Curve,
}

impl Route {
    /// A route by which `from` steers `to` evenly over `range`.
    pub(crate) fn steered(to: Parameter, from: Quantity, range: [f64; 2]) -> Self {
        Self {
            to,
            from: Some(from),
            range,
            curve: Curve::Straight,
        }
    }

    /// A route that holds `to` at `value`.
    pub(crate) fn fixed(to: Parameter, value: f64) -> Self {
        Self {
            to,
            from: None,
            range: [value; 2],
            curve: Curve::Straight,
        }
    }

    pub(crate) fn curved(self, curve: Curve) -> Self {
        Self { curve, ..self }
    }

    /// The parameter's value at a player's `readings`.
    pub fn value_for(&self, readings: &Readings) -> f64 {
        self.value_at(self.from.map_or(0.0, |quantity| readings.get(quantity)))
    }

    pub(crate) fn value_at(&self, feature: f64) -> f64 {
        let share = match self.curve {
            Curve::Straight => feature,
            Curve::Early => feature.sqrt(),
            Curve::Late => feature * feature,
            Curve::Smooth => feature * feature * (3.0 - 2.0 * feature),
        };
        self.range[0] + share * (self.range[1] - self.range[0])
    }

    pub(crate) fn check(&self) -> Result<(), OutOfRange> {
        self.range
            .into_iter()
            .try_for_each(|end| self.to.range().admit(end))
    }
}

/// Finds the route to a parameter.
pub(crate) fn route_to(routes: &[Route], to: Parameter) -> Option<&Route> {
    routes.iter().find(|route| route.to == to)
}

/// Returns a parameter's value at `readings`, or 0 if no route leads to it.
pub(crate) fn value_of(routes: &[Route], parameter: Parameter, readings: &Readings) -> f64 {
    route_to(routes, parameter).map_or(0.0, |route| route.value_for(readings))
}

/// Decides when a trigger parameter fires: at each event if an event steers it, or else as its value rises through 0.5.
#[derive(Clone, Copy, Default)]
pub(crate) struct Trigger {
    was_up: Option<bool>,
}

impl Trigger {
    /// `event` is the one that has just happened, if any has.
    pub(crate) fn fires(
        &mut self,
        route: Option<&Route>,
        readings: &Readings,
        event: Option<Quantity>,
    ) -> bool {
        match route {
            Some(Route {
                from: Some(from), ..
            }) if from.is_event() => event == Some(*from),
            _ => {
                let is_up = route.is_some_and(|route| route.value_for(readings) >= 0.5);
                self.was_up.replace(is_up) == Some(false) && is_up
            }
        }
    }
}
