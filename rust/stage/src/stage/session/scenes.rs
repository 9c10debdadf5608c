//! Which scene and preset each player plays, and whether their source can drive it.

use std::sync::Arc;

use super::Session;
use crate::error::StageError;
use crate::preset::Preset;
use crate::profile::Profile;
use crate::scene::SceneInfo;
use crate::stage::player::Player;

impl Session {
    pub(in crate::stage) fn choose(
        &mut self,
        scene: &SceneInfo,
        now: f64,
    ) -> Result<(), StageError> {
        self.set_preset(self.memory.preset_for(scene), now)
    }

    pub(in crate::stage) fn scene(&self) -> &'static SceneInfo {
        self.preset().scene_info()
    }

    /// That of the selected player, or else of those who have no profile.
    pub(in crate::stage) fn preset(&self) -> &Arc<Preset> {
        let role = self
            .selected_player()
            .and_then(|it| self.performance.role(it.slot));
        role.map_or(&self.performance.setup().preset, |role| &role.preset)
    }

    /// Makes it the preset of its scene, and has the selected player, or else those who have no profile, play that.
    pub(in crate::stage) fn set_preset(
        &mut self,
        preset: Arc<Preset>,
        now: f64,
    ) -> Result<(), StageError> {
        let scene = preset.scene_info();
        match self.selected_player() {
            Some(player) => self.check_scene(&[player], &preset)?,
            None => self.check_scene(&self.shared_players(), &preset)?,
        }
        self.memory.keep(&preset);
        if self.performance.setup().scene() == scene {
            self.performance.set_shared_preset(preset.clone());
        }
        match self.selected_player().map(|it| it.id) {
            Some(id) => self.change_profile(id, now, |it| it.choices.scene = scene.id().into()),
            None => self.share_preset(preset, now),
        }
        Ok(())
    }

    /// Moves each player with a profile to a scene that they can play. The others move, if none of them can play theirs, to one that the newest can.
    pub(super) fn keep_scenes_playable(&mut self, now: f64) {
        for player in &mut self.players {
            let means = player.means();
            if let Some(Profile { choices, .. }) = &mut player.profile
                && !SceneInfo::named(&choices.scene)
                    .is_some_and(|it| self.memory.preset_for(it).suits(means))
                && let Some(scene) = SceneInfo::default_for(means)
            {
                choices.scene = scene.id().into();
            }
        }

        let shared = self.shared_players();
        let newest = shared
            .last()
            .filter(|_| !can_play(&shared, &self.performance.setup().preset));
        let preset = newest
            .and_then(|it| SceneInfo::default_for(it.means()))
            .map(|it| self.memory.preset_for(it));
        // This is refused during a take of the wind, which then goes on.
        match preset.filter(|preset| self.check_scene(&shared, preset).is_ok()) {
            Some(preset) => self.share_preset(preset, now),
            None => self.assign_roles(now),
        }
    }

    /// Has those who have no profile play `preset`.
    pub(super) fn share_preset(&mut self, preset: Arc<Preset>, now: f64) {
        if preset.scene_info() != self.performance.setup().scene() {
            for id in Vec::from_iter(self.shared_players().iter().map(|player| player.id)) {
                self.calibrate_player(id, false, now);
            }
        }
        self.performance.set_shared_preset(preset);
        self.assign_roles(now);
    }

    /// Refuses a scene that none of `players` can play, or that the take which is being recorded cannot hold.
    pub(super) fn check_scene(
        &self,
        players: &[&Player],
        preset: &Preset,
    ) -> Result<(), StageError> {
        let scene = preset.scene_info();
        if let Some(first) = players.first().filter(|_| !can_play(players, preset)) {
            let name = first.name().into();
            scene
                .check(first.means())
                .map_err(|cause| StageError::Unsuited { name, cause })?;
        }
        let role = players
            .first()
            .and_then(|it| self.performance.role(it.slot));
        let before = role.map_or(self.performance.setup().scene(), |role| role.scene());
        if self.performance.recorder.is_some() && scene.is_sound() != before.is_sound() {
            return Err(StageError::OtherKindOfTake);
        }
        Ok(())
    }
}

pub(super) fn can_play(players: &[&Player], preset: &Preset) -> bool {
    players.iter().any(|player| preset.suits(player.means()))
}
