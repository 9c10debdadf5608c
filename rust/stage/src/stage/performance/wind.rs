//! The wind is sound and not notes, so its parameters go to the engine and the take in place of cues.

use tonebrush_synth::GrainSource;

use super::Performance;
use crate::router::Router;
use crate::slot::{MAX_PLAYERS, Slot};

impl Performance {
    /// Who plays each wind.
    pub(in crate::stage) fn wind_owners(&self) -> [Option<Slot>; MAX_PLAYERS] {
        self.wind_router()
            .map_or([None; MAX_PLAYERS], |it| it.winds().owners())
    }

    /// Changes what the wind's grains are cut from. The engine gets it with the wind's next change.
    pub(in crate::stage) fn set_voice(&mut self, voice: Option<GrainSource>, now: f64) {
        self.soundscape.voice = voice;
        self.record_wind_parameters(now);
    }

    /// Sends the wind's parameters to the engine and the take if they changed.
    pub(super) fn send_wind_parameters(&mut self, now: f64) {
        let parameters = self
            .wind_router()
            .map(|it| it.winds().parameters())
            .unwrap_or_default();
        if std::mem::replace(&mut self.soundscape.players, parameters) != parameters {
            self.engine.set_soundscape(&self.soundscape);
            self.record_wind_parameters(now);
        }
    }

    fn wind_router(&self) -> Option<&Router> {
        self.routers.iter().find(|it| it.scene().is_sound())
    }

    fn record_wind_parameters(&self, now: f64) {
        if let Some(recorder) = &self.recorder {
            recorder.write_soundscape(now, &self.soundscape);
        }
    }
}
