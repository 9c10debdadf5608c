//! What Adjust shows and changes, and what the wind's picture is drawn from.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_messages as messages;
use tonebrush_sensor::feature::{Quantity, Readings};
use tonebrush_synth::{GrainSource, Layer};

use super::Stage;
use super::view::PlayerId;
use crate::error::StageError;
use crate::parameter::Parameter;
use crate::preset::Preset;
use crate::route::{Curve, Route};
use crate::slot::MAX_PLAYERS;

/// A route as its controls have it. The ends of its range are shares of the parameter's whole one.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Knobs {
    /// The parameter's name.
    pub to: String,
    /// What steers it, if anything does.
    pub from: Option<Quantity>,
    /// From 0 to 1.
    pub ends: [f64; 2],
    /// How the values between them are spread.
    pub curve: Curve,
}

/// The preset that is playing, with one player's readings.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Adjustments {
    /// The preset's name.
    pub name: String,
    /// Whether it is the scene's built-in preset.
    pub is_built_in: bool,
    /// Each feature, whether the player gives it, and its reading.
    pub features: Vec<(Quantity, bool, f64)>,
    /// Each route, the values at its ends, and the share of its parameter's range at which it stands.
    pub routes: Vec<(Knobs, [f64; 2], f64)>,
}

/// A player's wind, to be drawn.
#[derive(Clone, Copy, Debug, Default)]
pub struct Vane {
    /// Whether the player is on the stage, and within the area.
    pub is_here: bool,
    /// Degrees to the right of the front.
    pub direction: f32,
    /// From 0 to 1.
    pub level: f32,
    /// From 0 to 1.
    pub height: f32,
    /// To the right and to the front, from -1 to 1.
    pub position: [f32; 2],
    /// How many footsteps there have been.
    pub steps: u32,
}

impl Stage {
    /// The preset of [`Self::scene`].
    pub fn preset(&self) -> Arc<Preset> {
        self.session().preset().clone()
    }

    /// Plays `preset` and its scene. It is remembered as the preset of that scene.
    pub fn set_preset(&self, preset: Arc<Preset>) -> Result<(), StageError> {
        self.session().set_preset(preset, self.now())
    }

    /// Changes one route, while the music goes on.
    pub fn adjust(
        &self,
        Knobs {
            to,
            from,
            ends,
            curve,
        }: Knobs,
    ) -> Result<(), StageError> {
        let to = Parameter::named(&to)
            .ok_or_else(|| StageError::Route(messages::stage_no_such_parameter(&to).into()))?;
        let whole = to.range();
        let range = ends.map(|share| {
            whole.clamp((1e3 * (whole.low + share * (whole.high - whole.low))).round() / 1e3)
        });
        let route = match from {
            Some(from) => Route::steered(to, from, range).curved(curve),
            None => Route::fixed(to, range[0]),
        };

        let mut preset = Preset::clone(&self.preset());
        preset.set(route).map_err(StageError::Route)?;
        self.set_preset(preset.into())
    }

    /// The preset with the readings of `player`, or of the first player if there is no such one.
    pub fn adjustments(&self, player: PlayerId) -> Adjustments {
        let session = self.session();
        let (preset, at_rest) = (session.preset(), Readings::default());
        let player = session.player_or_first(player);
        let (means, readings) = player.map_or((Default::default(), &at_rest), |player| {
            (player.means(), &player.readings)
        });
        let describe = |route: &Route| {
            let share = |value: f64| {
                (value - route.to.range().low) / (route.to.range().high - route.to.range().low)
            };
            let knobs = Knobs {
                to: route.to.to_string(),
                from: route.from,
                ends: route.range.map(share),
                curve: route.curve,
            };
            (knobs, route.range, share(route.value_for(readings)))
        };
        Adjustments {
            name: preset.name.clone(),
            is_built_in: preset == preset.scene_info().built_in_preset(),
            features: Quantity::ALL
                .map(|it| {
                    (
                        it,
                        it.is_given_by(means.senses, means.is_finger),
                        readings.get(it),
                    )
                })
                .into(),
            routes: preset.routes().iter().map(describe).collect(),
        }
    }

    /// Changes what the wind's grains are cut from.
    pub fn set_voice(&self, voice: Option<GrainSource>) {
        self.session().performance.set_voice(voice, self.now());
    }

    /// Each player's wind, by their number.
    pub fn vanes(&self) -> [Vane; MAX_PLAYERS] {
        let session = self.session();
        let owners = session.performance.wind_owners();
        std::array::from_fn(|place| {
            let parameters = session.performance.soundscape.players[place];
            let player = session.player_at(owners[place].unwrap_or(place));
            Vane {
                is_here: player.is_some_and(|player| player.readings.get(Quantity::Away) < 0.5),
                direction: parameters.direction,
                level: parameters.faders[Layer::Wind as usize].level,
                height: parameters.height,
                position: parameters.position,
                steps: parameters.counts[2],
            }
        })
    }
}
