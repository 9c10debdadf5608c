//! Carries out a scene's cues: on the engine, in the trail and in the take.

use std::sync::Arc;

use tonebrush_score::Beats;
use tonebrush_sensor::feature::Feature;
use tonebrush_synth::{Engine, GrainSource, Instrument, SoundscapeParameters};

use super::piece_clock::PieceClock;
use super::recorder::Recorder;
use super::trail::Trail;
use crate::cue::{Action, Cue, Voices};
use crate::music::Music;
use crate::preset::Preset;
use crate::router::Router;
use crate::scene::{PieceUse, SceneInfo};
use crate::slot::{MAX_PLAYERS, Slot};

/// A heartbeat that is this late, even after its delay, is left out.
const STALE: f64 = 0.3;
/// A piece that follows a heart pauses after this long without a beat.
const LONGEST_BEAT: f64 = 4.0;

/// What is to be played, and how.
#[derive(Clone)]
pub(super) struct Setup {
    pub preset: Arc<Preset>,
    pub instrument: Arc<Instrument>,
    pub music: Music,
    pub leads_piece: bool,
    pub has_piece: bool,
    pub is_paused: bool,
}

impl Setup {
    pub(super) fn scene(&self) -> &'static SceneInfo {
        self.preset.scene_info()
    }

    fn router(&self) -> Router {
        Router::new(&self.preset, &self.instrument, &self.music)
    }
}

/// Where the music stands. Only music that is accompanied or quantised runs.
#[derive(Clone, Copy)]
enum Transport {
    Stopped,
    /// The engine has been asked to play, and has not begun. Nobody is heard meanwhile.
    Starting,
    Running(PieceClock),
}

pub(super) struct Performance {
    /// The wind's parameters, as they were last sent to the engine.
    pub soundscape: SoundscapeParameters,
    /// Present while a take is being recorded.
    pub recorder: Option<Recorder>,
    pub trail: Trail,
    setup: Setup,
    router: Router,
    engine: Arc<Engine>,
    transport: Transport,
    voices: Voices,
    /// Cues that are to be performed at once. It is kept so that its memory is reused.
    pending: Vec<Cue>,
    /// Heartbeats that are delayed, and not yet due.
    waiting: Vec<Cue>,
    /// When a heart last gave the piece its tempo, while it leads.
    tempo_set_at: Option<f64>,
}

impl Performance {
    pub(super) fn new(engine: Arc<Engine>, setup: Setup) -> Self {
        Self {
            recorder: None,
            trail: Trail::default(),
            soundscape: SoundscapeParameters::default(),
            router: setup.router(),
            setup,
            engine,
            transport: Transport::Stopped,
            voices: Voices::default(),
            pending: Vec::new(),
            waiting: Vec::new(),
            tempo_set_at: None,
        }
    }

    pub(super) fn setup(&self) -> &Setup {
        &self.setup
    }

    /// Ends every note, and switches to `setup`. An effort that is still held counts as a new one.
    pub(super) fn set_setup(&mut self, setup: Setup, now: f64) {
        (0..MAX_PLAYERS).for_each(|slot| self.release(slot, now));
        self.stop_leading();
        if setup.scene() != self.setup.scene() || setup.is_paused {
            self.forget_beats();
        }
        if setup.scene() != self.setup.scene() {
            self.trail = Trail::default();
        }
        let earlier = std::mem::replace(&mut self.router, setup.router());
        self.router.resume_from(&earlier);
        self.setup = setup;
        self.router.set_origin(self.clock().map(PieceClock::origin));
        self.send_wind_parameters(now);
    }

    /// Starts the music from its beginning: the melody, and the clock if there is a piece to play or a grid to keep.
    pub(super) fn start_music(&mut self, now: f64) {
        (0..MAX_PLAYERS).for_each(|slot| self.release(slot, now));
        self.router = self.setup.router();
        let music = &self.setup.music;
        if music.is_accompanied() {
            self.engine.seek(Beats(0.0));
            self.engine.play();
        }
        if music.is_accompanied() || music.is_quantised() {
            self.transport = Transport::Starting;
        }
    }

    pub(super) fn stop_music(&mut self) {
        if self.setup.music.is_accompanied() {
            self.engine.pause();
        }
        self.voices.advance(f64::INFINITY);
        self.transport = Transport::Stopped;
        self.router.set_origin(None);
    }

    /// Keeps the music's clock in step with the engine. If it has just begun to run, returns the time of its first beat.
    pub(super) fn follow_engine(&mut self, now: f64) -> Option<f64> {
        let music = &self.setup.music;
        let (clock, is_new) = match self.transport {
            Transport::Stopped => return None,
            Transport::Starting => {
                let stream = self.engine.stream_time();
                if stream.beat.is_none() && self.engine.is_playing() {
                    return None;
                }
                (PieceClock::starting(now, stream, music.tempo()), true)
            }
            Transport::Running(mut clock) => {
                clock.follow(now, self.engine.stream_time(), music.tempo());
                (clock, false)
            }
        };
        self.transport = Transport::Running(clock);
        self.router.set_origin(Some(clock.origin()));
        if let Some(recorder) = &mut self.recorder {
            recorder.count_from(clock.origin());
        }
        is_new.then_some(clock.origin())
    }

    fn clock(&self) -> Option<PieceClock> {
        match self.transport {
            Transport::Running(clock) => Some(clock),
            Transport::Stopped | Transport::Starting => None,
        }
    }

    /// Switches to another preset of the same scene, without ending any note.
    pub(super) fn reroute(&mut self, preset: Arc<Preset>) {
        self.router.reroute(&preset);
        self.setup.preset = preset;
    }

    /// Drops the delayed heartbeats, which would be stale by the time that playing resumes.
    pub(super) fn forget_beats(&mut self) {
        self.waiting.clear();
    }

    /// Starts to decode the instrument of `slot` in the background, so that no note waits for it.
    pub(super) fn prepare(&self, slot: Slot) {
        if let Some(instrument) = self.router.instrument(slot) {
            self.engine.prepare(instrument);
        }
    }

    pub(super) fn process(&mut self, slot: Slot, feature: &Feature, beat_delay: f64, now: f64) {
        if self.setup.is_paused || matches!(self.transport, Transport::Starting) {
            return;
        }
        self.router.process(slot, feature, &mut self.pending);
        if matches!(feature, Feature::Beat { .. }) {
            let delayed = self.pending.drain(..).map(|cue| Cue {
                time: cue.time + beat_delay,
                ..cue
            });
            self.waiting
                .extend(delayed.filter(|cue| now - cue.time < STALE));
        }
        self.perform_pending(now);
    }

    /// Plays a note that `scene` composed from a recording, if that is the present scene.
    pub(super) fn play_composed(&mut self, scene: &SceneInfo, mut cue: Cue, now: f64) {
        if self.setup.scene() == scene && !self.setup.is_paused {
            self.router.shape(std::slice::from_mut(&mut cue));
            self.perform(cue, now);
        }
    }

    pub(super) fn release(&mut self, slot: Slot, now: f64) {
        self.router.release(slot, now, &mut self.pending);
        self.perform_pending(now);
    }

    pub(super) fn advance(&mut self, now: f64) {
        self.router.advance(now, &mut self.pending);
        self.pending
            .extend(self.waiting.extract_if(.., |cue| cue.time <= now));
        self.perform_pending(now);
        self.voices.advance(now);
        self.send_wind_parameters(now);
        if let Some(recorder) = &self.recorder {
            recorder.advance(now);
        }
        if self.tempo_set_at.is_some_and(|at| now - at > LONGEST_BEAT) {
            self.stop_leading();
        }
    }

    /// Whether a heart could set the piece's tempo now.
    pub(super) fn can_lead_piece(&self) -> bool {
        self.setup.scene().piece_use() == PieceUse::Tempo && self.setup.has_piece
    }

    /// Changes what the wind's grains are cut from. The engine gets it with the wind's next change.
    pub(super) fn set_voice(&mut self, voice: Option<GrainSource>, now: f64) {
        self.soundscape.voice = voice;
        self.record_wind_parameters(now);
    }

    /// Sends the wind's parameters to the engine and the take if they changed.
    fn send_wind_parameters(&mut self, now: f64) {
        let parameters = self.router.wind_parameters();
        if std::mem::replace(&mut self.soundscape.players, parameters) != parameters {
            self.engine.set_soundscape(&self.soundscape);
            self.record_wind_parameters(now);
        }
    }

    fn record_wind_parameters(&self, now: f64) {
        if let Some(recorder) = &self.recorder {
            recorder.write_soundscape(now, &self.soundscape);
        }
    }

    fn perform_pending(&mut self, now: f64) {
        let mut pending = std::mem::take(&mut self.pending);
        pending.drain(..).for_each(|cue| self.perform(cue, now));
        self.pending = pending;
    }

    fn perform(&mut self, cue: Cue, now: f64) {
        if self.setup.scene().is_sound() {
            // Such a scene's notes are only a sketch, for a take that cannot keep its sound.
            if let Some(recorder) = self.recorder.as_mut().filter(|it| !it.has_sound()) {
                recorder.write_cue(cue);
            }
            return;
        }
        let is_leading = self.setup.leads_piece && self.can_lead_piece();
        if let Some(clock) = self.clock().filter(|_| self.setup.music.is_quantised()) {
            let stream_time = clock.stream_time_at(cue.time);
            self.voices.schedule(cue.clone(), stream_time, &self.engine);
        } else if !is_leading || self.recorder.is_some() {
            // A take records a leading heart's drum, so then that is heard too.
            self.voices.perform(cue.action.clone(), &self.engine);
        }
        if let (Action::Tempo(bpm), true) = (&cue.action, is_leading) {
            // At its end the piece stops, and the next beat starts it again.
            self.engine.set_pace(Some(*bpm));
            self.engine.play();
            self.tempo_set_at = Some(now);
        }
        self.trail.write(cue.action.clone(), now);
        if let Some(recorder) = &mut self.recorder {
            recorder.write_cue(cue);
        }
    }

    fn stop_leading(&mut self) {
        if self.tempo_set_at.take().is_some() {
            self.engine.pause();
            self.engine.set_pace(None);
        }
    }
}
