//! A preset: a scene, and for each of its parameters the feature that steers it. The built-in scenes are presets too.

mod file;
mod parameter;

use std::sync::{Arc, LazyLock};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_score::OutOfRange;
use tonebrush_sensor::feature::{Quantity, Readings};

pub use self::file::PresetError;
pub use self::parameter::Parameter;
use crate::scene::{Means, Scene};

/// How a feature's way from 0 to 1 is spread over a range.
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
    /// The way between them.
    pub curve: Curve,
}

impl Route {
    /// The parameter's value for a player who stands at `readings`.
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

    fn check(&self) -> Result<(), OutOfRange> {
        self.range
            .into_iter()
            .try_for_each(|end| self.to.range().admit(end))
    }
}

/// A way of playing, as data. It has one route for each parameter of its scene.
#[derive(Clone, Debug, PartialEq)]
pub struct Preset {
    /// As the user typed it. A built-in one has none.
    pub name: String,
    scene: Scene,
    routes: Vec<Route>,
}

impl Preset {
    /// The scene as it comes.
    pub fn built_in(scene: Scene) -> &'static Arc<Self> {
        const FILES: [&str; Scene::ALL.len()] = [
            include_str!("../../../assets/presets/melody.json"),
            include_str!("../../../assets/presets/glide.json"),
            include_str!("../../../assets/presets/quartet.json"),
            include_str!("../../../assets/presets/pulse.json"),
            include_str!("../../../assets/presets/air-drum.json"),
            include_str!("../../../assets/presets/blocks.json"),
            include_str!("../../../assets/presets/wind.json"),
        ];
        static ALL: LazyLock<[Arc<Preset>; FILES.len()]> = LazyLock::new(|| {
            FILES.map(|text| {
                file::read_as_it_is(text)
                    .expect("the bundled presets are valid")
                    .into()
            })
        });
        &ALL[scene as usize]
    }

    /// Whose sounds it plays.
    pub fn scene(&self) -> Scene {
        self.scene
    }

    /// In the order of the screen. The first is what the scene is played by.
    pub fn routes(&self) -> &[Route] {
        &self.routes
    }

    /// Takes `route` in the place of that to the same parameter.
    pub fn set(&mut self, route: Route) -> Result<(), String> {
        route.check().map_err(|cause| cause.to_string())?;
        let place = self.routes.iter().position(|own| own.to == route.to);
        let known = || Vec::from_iter(self.routes.iter().map(|own| own.to.to_string())).join(", ");
        let place = place.ok_or_else(|| {
            format!(
                "the scene “{}” has no such parameter. It has {}",
                self.scene,
                known()
            )
        })?;
        self.routes[place] = route;
        Ok(())
    }

    /// Whether a source with `means` can play it.
    pub(crate) fn suits(&self, means: Means) -> bool {
        let is_led = self.routes[0]
            .from
            .is_some_and(|lead| lead.is_given_by(means.senses, means.is_finger));
        self.scene.suits(means) || (is_led && self.scene != Scene::Blocks)
    }

    pub(crate) fn route(&self, to: Parameter) -> Option<&Route> {
        self.routes.iter().find(|route| route.to == to)
    }

    /// 0 for a parameter that its scene does not have.
    pub(crate) fn value(&self, of: Parameter, readings: &Readings) -> f64 {
        self.route(of)
            .map_or(0.0, |route| route.value_for(readings))
    }
}

/// Tells when a parameter that sets something off does so: at each event that steers it, or else as it rises through a half.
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
