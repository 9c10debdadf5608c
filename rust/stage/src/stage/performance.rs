//! Carries out a scene's cues: on the engine, in the trail and in the take.

use std::sync::Arc;

use tonebrush_sensor::feature::Feature;
use tonebrush_synth::{Climate, Engine, Instrument};

use super::trail::Trail;
use crate::MAX_PLAYERS;
use crate::cue::{Act, Cue, Voices};
use crate::preset::Preset;
use crate::router::Router;
use crate::scene::{Scene, Seat};
use crate::take::Take;

/// A heartbeat that is this late, even after its delay, is left out.
const STALE: f64 = 0.3;
/// A piece waits once its heart has not been heard for this long.
const LONGEST_BEAT: f64 = 4.0;

/// What is to be played, and how.
#[derive(Clone)]
pub(super) struct Plan {
    pub preset: Arc<Preset>,
    pub instrument: Arc<Instrument>,
    pub leads_piece: bool,
    pub has_piece: bool,
    pub is_paused: bool,
}

impl Plan {
    pub(super) fn scene(&self) -> Scene {
        self.preset.scene()
    }
}

pub(super) struct Performance {
    /// As the engine was last told it.
    pub climate: Climate,
    pub take: Option<Take>,
    pub trail: Trail,
    plan: Plan,
    router: Router,
    engine: Arc<Engine>,
    voices: Voices,
    fresh: Vec<Cue>,
    /// Heartbeats that wait for their time.
    waiting: Vec<Cue>,
    /// When a heart last gave the piece its tempo, while it leads.
    led_at: Option<f64>,
}

impl Performance {
    pub(super) fn new(engine: Arc<Engine>, plan: Plan) -> Self {
        Self {
            take: None,
            trail: Trail::default(),
            climate: Climate::default(),
            router: Router::new(&plan.preset, &plan.instrument),
            plan,
            engine,
            voices: Voices::default(),
            fresh: Vec::new(),
            waiting: Vec::new(),
            led_at: None,
        }
    }

    pub(super) fn plan(&self) -> &Plan {
        &self.plan
    }

    /// Ends every note, and begins afresh by `plan`. Those who still hold an effort are heard again at once.
    pub(super) fn follow(&mut self, plan: Plan, now: f64) {
        (0..MAX_PLAYERS).for_each(|seat| self.lose(seat, now));
        self.stop_leading();
        if plan.scene() != self.plan.scene() || plan.is_paused {
            self.forget_beats();
        }
        if plan.scene() != self.plan.scene() {
            self.trail = Trail::default();
        }
        (self.router, self.plan) = (Router::new(&plan.preset, &plan.instrument), plan);
        self.blow();
    }

    /// Goes on by other routes of the same scene.
    pub(super) fn reroute(&mut self, preset: Arc<Preset>) {
        self.router.reroute(&preset);
        self.plan.preset = preset;
    }

    /// Drops the heartbeats that wait, which would be stale by the time that anything is played again.
    pub(super) fn forget_beats(&mut self) {
        self.waiting.clear();
    }

    /// Has the instrument of `seat` decoded, so that no note waits for it.
    pub(super) fn prepare(&self, seat: Seat) {
        if let Some(instrument) = self.plan.scene().instrument_at(seat, &self.plan.instrument) {
            self.engine.prepare(instrument);
        }
    }

    pub(super) fn hear(&mut self, seat: Seat, feature: &Feature, beat_delay: f64, now: f64) {
        if self.plan.is_paused {
            return;
        }
        self.router.hear(seat, feature, &mut self.fresh);
        if matches!(feature, Feature::Beat { .. }) {
            let delayed = self.fresh.drain(..).map(|cue| Cue {
                time: cue.time + beat_delay,
                ..cue
            });
            self.waiting
                .extend(delayed.filter(|cue| now - cue.time < STALE));
        }
        self.perform_fresh(now);
    }

    /// A note of a recording's blocks has come due.
    pub(super) fn hear_block(&mut self, mut cue: Cue, now: f64) {
        if self.plan.scene() == Scene::Blocks && !self.plan.is_paused {
            self.router.shape(std::slice::from_mut(&mut cue));
            self.perform(cue, now);
        }
    }

    pub(super) fn lose(&mut self, seat: Seat, now: f64) {
        self.router.lose(seat, now, &mut self.fresh);
        self.perform_fresh(now);
    }

    pub(super) fn advance(&mut self, now: f64) {
        self.router.advance(now, &mut self.fresh);
        self.fresh
            .extend(self.waiting.extract_if(.., |cue| cue.time <= now));
        self.perform_fresh(now);
        self.blow();
        if let Some(take) = &mut self.take {
            let seconds = now - take.began();
            take.sound
                .iter_mut()
                .for_each(|sound| sound.write(seconds, &self.climate));
        }
        if self.led_at.is_some_and(|at| now - at > LONGEST_BEAT) {
            self.stop_leading();
        }
    }

    /// A take is of the heart's own beat, so it cannot lead the piece meanwhile.
    pub(super) fn can_lead_piece(&self) -> bool {
        self.plan.scene() == Scene::Pulse && self.plan.has_piece && self.take.is_none()
    }

    /// Tells the engine how the wind stands, if that is news.
    fn blow(&mut self) {
        let weather = self.router.weather();
        if std::mem::replace(&mut self.climate.players, weather) != weather {
            self.engine.set_climate(&self.climate);
        }
    }

    fn perform_fresh(&mut self, now: f64) {
        let mut fresh = std::mem::take(&mut self.fresh);
        fresh.drain(..).for_each(|cue| self.perform(cue, now));
        self.fresh = fresh;
    }

    fn perform(&mut self, cue: Cue, now: f64) {
        if self.plan.scene() == Scene::Wind {
            // Its notes are only a sketch for a score.
            return self
                .take
                .iter_mut()
                .filter(|take| take.sound.is_none())
                .for_each(|take| take.write(cue.clone()));
        }
        if !(self.plan.leads_piece && self.can_lead_piece()) {
            self.voices.perform(cue.act.clone(), &self.engine);
        } else if let Act::Tempo(bpm) = cue.act {
            // At its end the piece stops, and the next beat starts it again.
            self.engine.set_pace(Some(bpm));
            self.engine.play();
            self.led_at = Some(now);
        }
        self.trail.write(cue.act.clone(), now);
        if let Some(take) = &mut self.take {
            take.write(cue);
        }
    }

    fn stop_leading(&mut self) {
        if self.led_at.take().is_some() {
            self.engine.pause();
            self.engine.set_pace(None);
        }
    }
}
