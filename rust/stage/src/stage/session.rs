//! All that the stage's threads share under its lock: the players, what they play, and the take.
//!
//! It reads no clock, and is told the time with every call. It never touches a file.

mod input;
mod remembering;
mod remote;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tonebrush_score::Pitch;
use tonebrush_sensor::feature::Feature;
use tonebrush_sensor::osc::Sender;
use tonebrush_sensor::strap::{Strap, Trouble};
use tonebrush_synth::{Engine, GrainSource, Orchestra, PlayerParameters};

use super::memory::Memory;
use super::performance::{Performance, Setup};
use super::player::{Player, Source};
use super::recorder::Recorder;
use super::signal_log::SignalLog;
use super::view::{NearbyStrap, Notice, OscState, PlayerId, PlayerView, StageView, Vitals};
use crate::error::StageError;
use crate::music::Music;
use crate::preset::Preset;
use crate::scene::SceneInfo;
use crate::slot::{MAX_PLAYERS, Slot};
use crate::take::Played;

pub(super) struct Session {
    pub may_use_radio: bool,
    pub is_searching: bool,
    pub notices: Vec<Notice>,
    pub sender: Option<Sender>,
    /// When features were last sent by OSC.
    reported_at: f64,
    /// How many OSC messages have come from players who found no free slot.
    refused_messages: u32,
    is_open: bool,
    players: Vec<Player>,
    /// Those who have left with a signal, which can be saved until the next take.
    departed: Vec<(PlayerView, SignalLog)>,
    joined: u32,
    performance: Performance,
    features: Vec<Feature>,
    nearby: Vec<Strap>,
    trouble: Option<Trouble>,
    memory: Memory,
    /// The instruments that a memory may name.
    orchestra: Orchestra,
    /// The folder for the logs of signals.
    scratch: Option<PathBuf>,
}

impl Session {
    pub(super) fn new(
        engine: Arc<Engine>,
        orchestra: &Orchestra,
        memory: Memory,
        scratch: Option<&Path>,
    ) -> Self {
        let setup = memory.setup(orchestra);
        let mut session = Self {
            may_use_radio: false,
            is_searching: false,
            notices: Vec::new(),
            sender: None,
            reported_at: f64::NEG_INFINITY,
            refused_messages: 0,
            is_open: false,
            players: Vec::new(),
            departed: Vec::new(),
            joined: 0,
            performance: Performance::new(engine, setup),
            features: Vec::new(),
            nearby: Vec::new(),
            trouble: None,
            memory,
            orchestra: orchestra.clone(),
            scratch: scratch.map(Into::into),
        };
        session.add_straps(session.memory.straps.clone(), 0.0);
        session
    }

    pub(super) fn open(&mut self, has_piece: bool, now: f64) {
        if !std::mem::replace(&mut self.is_open, true) {
            self.players.iter_mut().for_each(|player| player.begin(now));
            self.change_setup(now, |setup| setup.has_piece = has_piece);
        }
    }

    pub(super) fn close(&mut self, now: f64) -> Option<Recorder> {
        let recorder = self.stop_take(now);
        self.calibrate(false, now);
        self.performance.stop_music();
        self.performance.forget_beats();
        self.is_open = false;
        recorder
    }

    /// Whether the radio should search, and the addresses that it should keep up.
    pub(super) fn radio_requests(&self) -> (bool, Vec<String>) {
        let is_on = self.is_open && self.may_use_radio;
        let straps = self.straps().filter(|_| is_on);
        (
            is_on && self.is_searching,
            straps.map(|strap| strap.address.clone()).collect(),
        )
    }

    /// A source that is already there is not added again, and a recording takes the place of the last.
    pub(super) fn add(&mut self, source: Source, now: f64) -> Result<PlayerId, StageError> {
        let is_alike = |player: &&Player| player.source.is_like(&source);
        match self.players.iter().find(is_alike).map(|player| player.id) {
            Some(id) if matches!(source, Source::Recording(_)) => self.remove(id, now),
            Some(id) => return Ok(id),
            None => {}
        }
        let is_free = |slot: &usize| self.players.iter().all(|player| player.slot != *slot);
        let slot = (0..MAX_PLAYERS).find(is_free).ok_or(StageError::Full)?;

        self.joined += 1;
        let calibration = source
            .key()
            .and_then(|key| self.memory.calibrations.get(key));
        let calibration = calibration.cloned().unwrap_or_default();
        let mut player = Player::new(PlayerId(self.joined), slot, source, calibration);
        player.begin(now);
        self.players.push(player);
        self.performance.prepare(slot);
        self.keep_scene_playable(now);
        Ok(PlayerId(self.joined))
    }

    pub(super) fn remove(&mut self, id: PlayerId, now: f64) {
        if let Some(place) = self.players.iter().position(|player| player.id == id) {
            let mut player = self.players.remove(place);
            self.performance.release(player.slot, now);
            self.keep_scene_playable(now);
            if let Some(recorder) = &mut self.performance.recorder {
                recorder.finish_log(id, &mut player.log);
            }
            let view = player.view(&self.performance.setup().preset);
            self.departed.extend(Some(view).zip(player.log));
        }
    }

    pub(super) fn choose(&mut self, scene: &SceneInfo, now: f64) -> Result<(), StageError> {
        self.change_scene(self.memory.preset_for(scene), now)
    }

    pub(super) fn scene(&self) -> &'static SceneInfo {
        self.preset().scene_info()
    }

    pub(super) fn preset(&self) -> &Arc<Preset> {
        &self.performance.setup().preset
    }

    pub(super) fn compass(&self) -> Option<[Pitch; 2]> {
        let setup = self.performance.setup();
        (setup.scene().compass)(&setup.instrument, &setup.music)
    }

    pub(super) fn music(&self) -> &Music {
        &self.performance.setup().music
    }

    pub(super) fn start_music(&mut self, now: f64) {
        self.performance.start_music(now);
    }

    pub(super) fn set_preset(&mut self, preset: Arc<Preset>, now: f64) -> Result<(), StageError> {
        if preset.scene_info() == self.scene() {
            self.performance.reroute(preset.clone());
        } else {
            self.change_scene(preset.clone(), now)?;
        }
        self.memory.keep(&preset);
        Ok(())
    }

    pub(super) fn set_voice(&mut self, voice: Option<GrainSource>, now: f64) {
        self.performance.set_voice(voice, now);
    }

    pub(super) fn wind_parameters(&self) -> [PlayerParameters; MAX_PLAYERS] {
        self.performance.soundscape.players
    }

    pub(super) fn change_setup(&mut self, now: f64, change: impl FnOnce(&mut Setup)) {
        let mut setup = self.performance.setup().clone();
        change(&mut setup);
        self.performance.set_setup(setup, now);
        self.players
            .iter()
            .for_each(|player| self.performance.prepare(player.slot));
    }

    pub(super) fn calibrate(&mut self, is_on: bool, now: f64) {
        let scene = self.scene();
        for player in &mut self.players {
            match player.aim_in(scene).filter(|_| is_on) {
                Some(aim) => player.tracker.calibrate(aim),
                None => player.tracker.stop_calibrating(),
            }
            player.rest();
        }
        self.change_setup(now, |_| {});
    }

    /// Starts a take with `recorder`, or hands that back if the stage is closed or already recording.
    pub(super) fn start_take(&mut self, mut recorder: Recorder, now: f64) -> Option<Recorder> {
        if !self.is_open || self.performance.recorder.is_some() {
            return Some(recorder);
        }
        self.change_setup(now, |setup| setup.is_paused = false);
        recorder.begin(now, &self.performance.soundscape);
        recorder.discard(self.departed.drain(..).map(|(_, log)| log));
        for player in &mut self.players {
            if matches!(player.source, Source::Recording(_)) {
                player.begin(now);
            } else if let (Some(title), Some(folder)) = (player.log_title(), &self.scratch) {
                recorder.start_log(player.id, title, folder);
            }
        }
        self.performance.recorder = Some(recorder);
        self.performance.start_music(now);
        None
    }

    /// Ends the take. Its recorder must be finished outside the lock.
    pub(super) fn stop_take(&mut self, now: f64) -> Option<Recorder> {
        let mut recorder = self.performance.recorder.take()?;
        self.performance.stop_music();
        recorder.advance(now);
        for player in &mut self.players {
            recorder.finish_log(player.id, &mut player.log);
        }
        Some(recorder)
    }

    /// The strap at `address`, if it has been seen or is playing.
    pub(super) fn strap_at(&self, address: &str) -> Option<Strap> {
        let mut known = self.nearby.iter().chain(self.straps());
        known.find(|strap| strap.address == address).cloned()
    }

    pub(super) fn signal_of(&self, id: PlayerId) -> Option<SignalLog> {
        let departed = || Some(&self.departed.iter().find(|(it, _)| it.id == id)?.1);
        let present = self.player(id).and_then(|player| player.log.as_ref());
        present.or_else(departed).cloned()
    }

    pub(super) fn vitals(&self, id: PlayerId, now: f64) -> Option<Vitals> {
        Some(self.player(id)?.vitals(self.scene(), now))
    }

    pub(super) fn trail(&self, now: f64) -> Vec<Played> {
        self.performance.trail.until(now)
    }

    pub(super) fn view(&self, now: f64) -> StageView {
        let (setup, players) = (self.performance.setup(), || self.players.iter());
        let recorder = self.performance.recorder.as_ref();
        let is_playing = |strap: &&Strap| self.straps().any(|own| own.address == strap.address);
        StageView {
            scene: setup.scene().id().into(),
            offered: SceneInfo::listed()
                .filter(|scene| self.offers(scene))
                .map(|scene| scene.id().into())
                .collect(),
            compass: self.compass(),
            steps: setup.music.steps(),
            instrument: setup.instrument.id.clone(),
            leads_piece: self
                .performance
                .can_lead_piece()
                .then_some(setup.leads_piece),
            is_paused: setup.is_paused,
            take_seconds: recorder.map(|it| it.seconds_at(now) as u32),
            take_failure: recorder.and_then(Recorder::failure),
            can_calibrate: players().any(|player| player.aim_in(setup.scene()).is_some()),
            guidance: players().find_map(|player| player.tracker.guidance()),
            players: players().map(|player| player.view(&setup.preset)).collect(),
            departed: self
                .departed
                .iter()
                .filter(|(_, log)| !log.has_failed())
                .map(|(view, _)| view.clone())
                .collect(),
            is_searching: self.radio_requests().0,
            nearby: self
                .nearby
                .iter()
                .filter(|strap| !is_playing(strap))
                .map(NearbyStrap::of)
                .collect(),
            trouble: self.trouble.clone(),
            osc: OscState {
                listening: None,
                sending: self.sender.as_ref().map(Sender::address),
                dropped: self.refused_messages,
            },
        }
    }

    pub(super) fn player_or_first(&self, id: PlayerId) -> Option<&Player> {
        self.player(id).or(self.players.first())
    }

    pub(super) fn player_at(&self, slot: Slot) -> Option<&Player> {
        self.players.iter().find(|player| player.slot == slot)
    }

    fn change_scene(&mut self, preset: Arc<Preset>, now: f64) -> Result<(), StageError> {
        if let Some(first) = self.players.first().filter(|_| !self.can_play(&preset)) {
            let name = first.name().into();
            preset
                .scene_info()
                .check(first.means())
                .map_err(|cause| StageError::Unsuited { name, cause })?;
        }
        if self.performance.recorder.is_some()
            && preset.scene_info().is_sound() != self.scene().is_sound()
        {
            return Err(StageError::OtherKindOfTake);
        }
        self.calibrate(false, now);
        self.change_setup(now, |setup| setup.preset = preset);
        Ok(())
    }

    /// Moves to a scene that the newest player can drive, if nobody can drive the present one.
    fn keep_scene_playable(&mut self, now: f64) {
        let Some(newest) = self
            .players
            .last()
            .filter(|_| !self.can_play(self.preset()))
        else {
            return;
        };
        if let Some(scene) = SceneInfo::default_for(newest.means()) {
            // This is refused during a take of the wind, which then goes on.
            self.choose(scene, now).ok();
        }
    }

    fn offers(&self, scene: &SceneInfo) -> bool {
        self.can_play(if scene == self.scene() {
            self.preset()
        } else {
            scene.built_in_preset()
        })
    }

    fn can_play(&self, preset: &Preset) -> bool {
        self.players
            .iter()
            .any(|player| preset.suits(player.means()))
    }

    fn player(&self, id: PlayerId) -> Option<&Player> {
        self.players.iter().find(|player| player.id == id)
    }

    fn straps(&self) -> impl Iterator<Item = &Strap> {
        self.players
            .iter()
            .filter_map(|player| match &player.source {
                Source::Strap(strap) => Some(strap),
                _ => None,
            })
    }
}
