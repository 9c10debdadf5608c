//! Turns a [`Memory`] into a session's setup and players, and back.

use tonebrush_sensor::feature::Tracker;
use tonebrush_sensor::strap::Strap;
use tonebrush_synth::{Articulation, Orchestra};

use super::Session;
use crate::music::Music;
use crate::profile::Profile;
use crate::scene::{SceneInfo, scenes, usual_instrument};
use crate::stage::memory::Memory;
use crate::stage::performance::Setup;
use crate::stage::player::Player;
use crate::stage::source::Source;

impl Memory {
    /// The setup that it remembers, with a default for whatever it lacks or no longer exists.
    pub(super) fn setup(&self, orchestra: &Orchestra) -> Setup {
        let instrument = orchestra.named(&self.instrument);
        let pitched = instrument.filter(|it| it.articulation != Articulation::Drums);
        Setup {
            preset: self.preset_for(SceneInfo::named(&self.scene).unwrap_or(&scenes()[0])),
            instrument: pitched.unwrap_or(usual_instrument()).clone(),
            music: self
                .steps
                .and_then(|steps| Music::default().with_steps(steps).ok())
                .unwrap_or_default(),
            options: self.options,
            leads_piece: !self.own_beat,
            has_piece: false,
            is_paused: false,
        }
    }
}

impl Session {
    pub(in crate::stage) fn memory(&self) -> Memory {
        let setup = self.performance.setup();
        let shared = self
            .players
            .iter()
            .filter(|player| player.profile.is_none());
        let seated = self
            .players
            .iter()
            .filter_map(|player| player.profile.as_ref());
        Memory {
            profiles: seated.chain(&self.memory.profiles).cloned().collect(),
            options: setup.options,
            straps: shared.filter_map(Player::strap).cloned().collect(),
            calibrations: self.memory.calibrations.clone(),
            scene: setup.scene().id().into(),
            presets: self.memory.presets.clone(),
            instrument: setup.instrument.id.to_string(),
            own_beat: !setup.leads_piece,
            steps: Some(setup.music.steps()).filter(|&steps| steps != Music::USUAL_STEPS),
        }
    }

    /// Takes from `other` whatever is lacking here, and puts it to use.
    pub(in crate::stage) fn add_memory(&mut self, other: Memory, now: f64) {
        let (own, has_choices) = (self.memory(), self.has_choices());
        let choices = other.setup(&self.orchestra);
        let merged = own.clone().or(other);

        for player in &mut self.players {
            let lacking = player
                .source
                .key()
                .filter(|key| !own.calibrations.contains_key(*key));
            if let Some(calibration) = lacking.and_then(|key| merged.calibrations.get(key))
                && player.tracker.guidance().is_none()
            {
                player.tracker = Tracker::live(calibration.clone());
            }
        }
        self.memory.calibrations = merged.calibrations;
        self.memory.presets = merged.presets;

        self.memory.profiles = merged.profiles;
        for own in self
            .players
            .iter_mut()
            .filter_map(|player| player.profile.as_mut())
        {
            let is_theirs = |it: &mut Profile| it.is_named(&own.choices.name);
            let merged = self.memory.profiles.extract_if(.., is_theirs).next();
            if let Some(merged) = merged {
                *own = merged;
            }
        }
        self.set_options(merged.options, now);

        if has_choices {
            let scene = self.performance.setup().scene();
            self.performance
                .set_shared_preset(self.memory.preset_for(scene));
            self.assign_roles(now);
        } else {
            let preset = self.memory.preset_for(choices.scene());
            self.change_setup(now, |setup| {
                (setup.preset, setup.instrument) = (preset, choices.instrument);
                setup.leads_piece = choices.leads_piece;
                if let Ok(music) = setup.music.clone().with_steps(choices.music.steps()) {
                    setup.music = music;
                }
            });
        }
        self.add_straps(merged.straps, now);
    }

    /// Whether the scene and the instrument are the user's: remembered, changed since, or being played.
    fn has_choices(&self) -> bool {
        let (setup, unchosen) = (
            self.performance.setup(),
            Memory::default().setup(&self.orchestra),
        );
        !self.memory.scene.is_empty()
            || !self.players.is_empty()
            || self.performance.recorder.is_some()
            || setup.scene() != unchosen.scene()
            || setup.instrument.id != unchosen.instrument.id
            || setup.leads_piece != unchosen.leads_piece
    }

    /// Adds as many of `straps` as there are free slots for.
    pub(super) fn add_straps(&mut self, straps: Vec<Strap>, now: f64) {
        for strap in straps {
            self.join(Source::Strap(strap), now).ok();
        }
    }
}
