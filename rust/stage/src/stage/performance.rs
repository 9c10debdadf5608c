//! Brings each player's features to their scene, and carries out its cues: on the engine, in the trail and in the take.

mod layers;
mod playing;
mod wind;

use std::sync::Arc;

use tonebrush_score::{Beats, InstrumentId};
use tonebrush_sensor::feature::Feature;
use tonebrush_synth::{Engine, Instrument, SoundscapeParameters};

use self::layers::Layers;
use super::midi_out::MidiOut;
use super::options::Options;
use super::recorder::Recorder;
use super::trail::Trail;
use super::transport::Transport;
use crate::cue::{Action, Cue, Voices};
use crate::music::Music;
use crate::preset::Preset;
use crate::press::Press;
use crate::role::Role;
use crate::router::Router;
use crate::scene::{PieceUse, Preview, SceneInfo};
use crate::slot::{MAX_ON_STAGE, Slot, slot_of};

/// A heartbeat that is this late, even after its delay, is left out.
const STALE: f64 = 0.3;
/// A piece that follows a heart pauses after this long without a beat.
const LONGEST_BEAT: f64 = 4.0;

/// What is to be played, and how.
#[derive(Clone)]
pub(super) struct Setup {
    /// These two are for the players who have no profile.
    pub preset: Arc<Preset>,
    pub instrument: Arc<Instrument>,
    pub music: Music,
    pub options: Options,
    pub leads_piece: bool,
    pub has_piece: bool,
    pub is_paused: bool,
}

impl Setup {
    pub(super) fn scene(&self) -> &'static SceneInfo {
        self.preset.scene_info()
    }

    /// The music, on the grid of the options if they have one.
    fn timed_music(&self) -> Music {
        match self.options.grid {
            Some(grid) => self.music.clone().on_grid(Some(Beats(grid))),
            None => self.music.clone(),
        }
    }
}

pub(super) struct Performance {
    /// The wind's parameters, as they were last sent to the engine.
    pub soundscape: SoundscapeParameters,
    /// Present while a take is being recorded.
    pub recorder: Option<Recorder>,
    pub midi_out: Option<MidiOut>,
    pub trails: [Trail; MAX_ON_STAGE],
    setup: Setup,
    roles: [Option<Role>; MAX_ON_STAGE],
    /// One for each scene that has been played since the setup last changed.
    routers: Vec<Router>,
    engine: Arc<Engine>,
    transport: Transport,
    /// Where the take began, if it is being played over the piece.
    take_start: Option<Beats>,
    layers: Layers,
    voices: Voices,
    /// Cues that are to be performed at once. It is kept so that its memory is reused.
    pending: Vec<Cue>,
    /// Heartbeats that are delayed and not yet due, each with its scene and its player.
    waiting: Vec<(&'static SceneInfo, Slot, Cue)>,
    /// When a heart last gave the piece its tempo, while it leads.
    tempo_set_at: Option<f64>,
}

impl Performance {
    pub(super) fn new(engine: Arc<Engine>, setup: Setup) -> Self {
        let mut transport = Transport::new(engine.clone());
        transport.has_click = setup.options.has_click;
        Self {
            soundscape: SoundscapeParameters::default(),
            recorder: None,
            midi_out: None,
            trails: Default::default(),
            setup,
            roles: Default::default(),
            routers: Vec::new(),
            engine,
            transport,
            take_start: None,
            layers: Layers::default(),
            voices: Voices::default(),
            pending: Vec::new(),
            waiting: Vec::new(),
            tempo_set_at: None,
        }
    }

    pub(super) fn setup(&self) -> &Setup {
        &self.setup
    }

    pub(super) fn role(&self, slot: Slot) -> Option<&Role> {
        self.roles[slot].as_ref()
    }

    /// Whether some player's scene is such.
    pub(super) fn has_scene(&self, is_such: impl Fn(&SceneInfo) -> bool) -> bool {
        self.roles
            .iter()
            .flatten()
            .any(|role| is_such(role.scene()))
    }

    /// Ends every note, and switches to `setup`. An effort that is still held counts as a new one.
    pub(super) fn set_setup(&mut self, setup: Setup, now: f64) {
        (0..MAX_ON_STAGE).for_each(|slot| self.release(slot, now));
        self.stop_leading();
        if setup.is_paused {
            self.forget_beats();
        }
        let has_same_melody = setup.music.melody() == self.setup.music.melody();
        let has_same_piece = std::ptr::eq(setup.music.piece(), self.setup.music.piece());
        let places: [usize; MAX_ON_STAGE] = std::array::from_fn(|slot| self.tune_place_of(slot));

        self.transport.has_click = setup.options.has_click;
        self.setup = setup;
        self.routers.clear();
        for (slot, place) in places.into_iter().enumerate() {
            if let Some(router) = self.router_of(slot).filter(|_| has_same_melody) {
                self.routers[router].set_place(slot, place);
            }
        }
        if !has_same_piece {
            self.hand_piece_to_engine();
        }
        self.send_wind_parameters(now);
    }

    /// Switches the click, the count-in or the ceiling, without ending any note.
    pub(super) fn set_options(&mut self, options: Options, now: f64) {
        if options.grid != self.setup.options.grid {
            self.set_setup(
                Setup {
                    options,
                    ..self.setup.clone()
                },
                now,
            );
        }
        (self.setup.options, self.transport.has_click) = (options, options.has_click);
        self.apply_ceiling();
    }

    /// Changes the preset of those who have no profile for another of the same scene. Their roles must be set anew.
    pub(super) fn set_shared_preset(&mut self, preset: Arc<Preset>) {
        self.setup.preset = preset;
    }

    /// Says how the player in `slot` plays, or that there is none. Their notes end only if they would sound otherwise now.
    pub(super) fn set_role(&mut self, slot: Slot, role: Option<Role>, now: f64) {
        let (had_melody, was_led) = (self.has_melody_player(), self.leader().is_some());
        let pair = self.role(slot).zip(role.as_ref());
        let is_alike = pair.is_some_and(|(old, new)| old.sounds_like(new));
        let has_same_tune = pair.is_some_and(|(old, new)| {
            old.scene() == new.scene() && old.plays_twinkle == new.plays_twinkle
        });
        if !is_alike {
            self.release(slot, now);
            role.iter().for_each(|role| self.prepare(role));
        }
        self.roles[slot] = role;
        if !has_same_tune {
            self.trails[slot] = Trail::default();
            self.waiting.retain(|it| it.1 != slot);
            self.find_place(slot, now);
        }
        if let (Some(router), Some(role)) = (self.router_of(slot), &self.roles[slot]) {
            self.routers[router].reroute(&role.preset);
        }

        if !self.can_lead_piece() {
            self.stop_leading();
        }
        if had_melody != self.has_melody_player() {
            self.hand_piece_to_engine();
        }
        if was_led != self.leader().is_some() {
            self.pause(now);
            if self.take_start.is_some() {
                self.play(false, now);
            }
        }
    }

    /// Drops the delayed heartbeats, which would be stale by the time that playing resumes.
    pub(super) fn forget_beats(&mut self) {
        self.waiting.clear();
    }

    /// `press` is what caused `feature`, unless a sensor did. A heartbeat is played `beat_delay` after its time.
    pub(super) fn process(
        &mut self,
        slot: Slot,
        feature: &Feature,
        press: Option<Press>,
        beat_delay: f64,
        now: f64,
    ) {
        let (Some(place), Some(role), false) = (
            self.router_of(slot),
            &self.roles[slot],
            self.setup.is_paused,
        ) else {
            return;
        };
        let router = &mut self.routers[place];
        let (scene, next_note) = (router.scene(), router.place(slot));
        router.process((slot, role), feature, press, &mut self.pending);
        if router.place(slot) != next_note {
            self.follow_tune(slot, now);
        }
        if matches!(feature, Feature::Beat { .. }) && scene.piece_use() == PieceUse::Tempo {
            let delayed = self.pending.drain(..).map(|cue| Cue {
                time: cue.time + beat_delay,
                ..cue
            });
            let fresh = delayed.filter(|cue| now - cue.time < STALE);
            self.waiting.extend(fresh.map(|cue| (scene, slot, cue)));
        }
        self.perform_pending(place, slot, now);
    }

    /// Plays a note that `scene` composed from the recording in `slot`, if that is its present scene.
    pub(super) fn play_composed(&mut self, slot: Slot, scene: &SceneInfo, cue: Cue, now: f64) {
        if let Some(place) = self.router_of(slot)
            && self.routers[place].scene() == scene
            && !self.setup.is_paused
        {
            self.pending.push(cue);
            self.routers[place].shape(&mut self.pending);
            self.perform_pending(place, slot, now);
        }
    }

    pub(super) fn release(&mut self, slot: Slot, now: f64) {
        if let Some(place) = self.router_of(slot) {
            self.routers[place].release(slot, now, &mut self.pending);
            self.perform_pending(place, slot, now);
        }
    }

    pub(super) fn advance(&mut self, now: f64) {
        for place in 0..self.routers.len() {
            self.routers[place].advance(now, &mut self.pending);
            self.perform_pending(place, self.routers[place].latest(), now);
        }
        for (scene, slot, cue) in Vec::from_iter(self.waiting.extract_if(.., |it| it.2.time <= now))
        {
            self.perform(scene, slot, cue, false, now);
        }
        self.voices.advance(now);
        self.midi_out.iter_mut().for_each(|out| out.advance(now));
        self.send_wind_parameters(now);
        self.advance_take(now);
        if self.tempo_set_at.is_some_and(|at| now - at > LONGEST_BEAT) {
            self.stop_leading();
        }
    }

    /// What the card of `slot` shows, less its player's effort.
    pub(super) fn preview(&self, slot: Slot, now: f64) -> Option<Preview> {
        let role = self.role(slot)?;
        let router = self.routers.iter().find(|it| it.scene() == role.scene())?;
        Some(router.preview(slot, role, now))
    }

    /// Whether a heart could set the piece's tempo now.
    pub(super) fn can_lead_piece(&self) -> bool {
        self.setup.has_piece && self.has_scene(|it| it.piece_use() == PieceUse::Tempo)
    }

    /// Keeps the speaker under the options' ceiling. That stays when the stage closes, since its listeners do.
    pub(super) fn apply_ceiling(&self) {
        self.engine
            .lower_ceiling(self.setup.options.ceiling_decibels());
    }

    /// The place among the routers of the one for the scene of `slot`, which is made if there is none.
    fn router_of(&mut self, slot: Slot) -> Option<usize> {
        let role = self.roles[slot].as_ref()?;
        let known = self
            .routers
            .iter()
            .position(|it| it.scene() == role.scene());
        known.or_else(|| {
            let (music, timebase) = (self.setup.timed_music(), self.transport.timebase());
            self.routers
                .push(Router::new(&role.preset, &music, timebase));
            Some(self.routers.len() - 1)
        })
    }

    /// Starts to decode what `role` plays in the background, so that no note waits for it. The click is a drum too.
    fn prepare(&self, role: &Role) {
        let chosen = role
            .scene()
            .has_instrument_choice()
            .then_some(&role.instrument);
        for instrument in chosen
            .into_iter()
            .chain(Instrument::named(InstrumentId::DRUMS))
        {
            self.engine.prepare(instrument);
        }
    }

    /// Performs the cues of the router at `place`. Those that name no voice are of `slot`.
    fn perform_pending(&mut self, place: usize, slot: Slot, now: f64) {
        let (scene, is_on_grid) = (
            self.routers[place].scene(),
            self.routers[place].is_quantising(),
        );
        let mut pending = std::mem::take(&mut self.pending);
        for cue in pending.drain(..) {
            let slot = match cue.action {
                Action::Hold(voice, _) | Action::Steer(voice, ..) | Action::Release(voice) => {
                    slot_of(voice)
                }
                Action::Play(_) | Action::Tempo(_) => slot,
            };
            self.perform(scene, slot, cue, is_on_grid, now);
        }
        self.pending = pending;
    }

    fn perform(&mut self, scene: &SceneInfo, slot: Slot, cue: Cue, is_on_grid: bool, now: f64) {
        if scene.is_sound() {
            // Such a scene's notes are only a sketch, for a take that cannot keep its sound.
            if self.recorder.as_ref().is_some_and(|it| !it.has_sound()) {
                self.record(slot, cue);
            }
            return;
        }
        let is_leading = scene.piece_use() == PieceUse::Tempo && self.is_led_by_heart();
        if let (Action::Tempo(bpm), true) = (&cue.action, is_leading) {
            // At its end the piece stops, and the next beat starts it again.
            self.engine.set_pace(Some(*bpm));
            self.engine.play();
            self.tempo_set_at = Some(now);
        }
        self.trails[slot].write(cue.action.clone(), now);
        // A take records a leading heart's drum, so then that is heard too.
        if is_leading && self.recorder.is_none() {
            return;
        }

        match self
            .transport
            .stream_time_at(cue.time)
            .filter(|_| is_on_grid)
        {
            Some(stream_time) => self.voices.schedule(cue.clone(), stream_time, &self.engine),
            None => self.voices.perform(cue.action.clone(), &self.engine),
        }
        if let Some(out) = &mut self.midi_out {
            let time = if is_on_grid { cue.time } else { now };
            out.write(
                slot,
                Cue {
                    time,
                    ..cue.clone()
                },
                now,
            );
        }
        self.record(slot, cue);
    }

    fn record(&mut self, slot: Slot, cue: Cue) {
        if let Some(recorder) = &mut self.recorder {
            let timebase = self.take_start.map(|_| self.transport.timebase());
            recorder.write_cue(cue, slot, timebase);
        }
    }

    fn is_led_by_heart(&self) -> bool {
        self.setup.leads_piece && self.can_lead_piece()
    }

    fn stop_leading(&mut self) {
        if self.tempo_set_at.take().is_some() {
            self.engine.pause();
            self.engine.set_pace(None);
        }
    }
}
