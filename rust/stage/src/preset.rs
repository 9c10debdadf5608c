//! A preset: a scene, and for each of its parameters the feature that steers it.

mod file;

use std::sync::{Arc, LazyLock};

use tonebrush_messages as messages;

pub use self::file::PresetError;
use crate::route::Route;
use crate::scene::{Input, Means, SceneInfo, scenes};

/// A way of playing, as data. It has one route for each parameter of its scene.
#[derive(Clone, Debug, PartialEq)]
pub struct Preset {
    /// As the user typed it. A built-in one has none.
    pub name: String,
    scene: &'static SceneInfo,
    routes: Vec<Route>,
    voice: Option<String>,
}

impl SceneInfo {
    /// Its preset before any adjustment.
    pub fn built_in_preset(&self) -> &'static Arc<Preset> {
        static PRESETS: LazyLock<Vec<Arc<Preset>>> = LazyLock::new(|| {
            let preset = |scene: &'static SceneInfo| Preset {
                name: String::new(),
                scene,
                routes: scene.routes.clone(),
                voice: None,
            };
            scenes().iter().map(preset).map(Arc::new).collect()
        });
        let own = PRESETS.iter().find(|preset| preset.scene == self);
        own.expect("every scene is in the table")
    }
}

impl Preset {
    /// The scene that it plays.
    pub fn scene_info(&self) -> &'static SceneInfo {
        self.scene
    }

    /// In the order of the screen. The first is the scene's main control.
    pub fn routes(&self) -> &[Route] {
        &self.routes
    }

    /// The id of the instrument that the wind's grains are cut from, if it names one.
    pub fn voice(&self) -> Option<&str> {
        self.voice.as_deref()
    }

    /// Changes that. Only a scene of sound has a voice.
    pub fn set_voice(&mut self, id: Option<String>) {
        self.voice = id.filter(|_| self.scene.is_sound());
    }

    /// Replaces the route that leads to the same parameter as `route`.
    pub fn set(&mut self, route: Route) -> Result<(), String> {
        route.check().map_err(|cause| cause.to_string())?;
        let Some(own) = self.routes.iter_mut().find(|own| own.to == route.to) else {
            let known = Vec::from_iter(self.routes.iter().map(|own| own.to.to_string()));
            return Err(
                messages::preset_parameter_not_in_scene(self.scene, known.join(", ")).into(),
            );
        };
        *own = route;
        Ok(())
    }

    /// Whether a source with `means` can play it: it suits the scene, or gives the feature of the first route.
    pub(crate) fn suits(&self, means: Means) -> bool {
        let main_feature = self.routes.first().and_then(|route| route.from);
        let is_given = main_feature.is_some_and(|it| it.is_given_by(means.senses, means.is_finger));
        self.scene.suits(means) || (is_given && self.scene.input != Input::Recording)
    }
}
