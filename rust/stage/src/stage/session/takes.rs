//! Starts and ends a take, and keeps the signals that were logged during it.

use super::Session;
use crate::stage::recorder::Recorder;
use crate::stage::signal_log::SignalLog;
use crate::stage::source::Source;
use crate::stage::view::PlayerId;

impl Session {
    /// Starts a take with `recorder`, or hands that back if the stage is closed or already recording.
    /// An overdub is played over the piece from where that stands, and any other take begins the music anew.
    pub(in crate::stage) fn start_take(
        &mut self,
        mut recorder: Recorder,
        is_overdub: bool,
        now: f64,
    ) -> Option<Recorder> {
        if !self.is_open || self.performance.recorder.is_some() {
            return Some(recorder);
        }
        self.change_setup(now, |setup| setup.is_paused = false);
        recorder.begin(now, &self.performance.soundscape);
        recorder.discard(self.departed.drain(..).map(|(_, log)| log));
        for player in &mut self.players {
            player.verdict = None;
            if matches!(player.source, Source::Recording(_)) {
                player.begin(now);
            } else if let (Some(title), Some(folder)) = (player.log_title(), &self.scratch) {
                recorder.start_log(player.id, title, folder);
            }
        }
        self.performance.recorder = Some(recorder);
        self.name_players_in_take();
        match is_overdub {
            true => self.performance.start_overdub(now),
            false => self.performance.start_music(now),
        }
        None
    }

    /// Ends the take. Its recorder must be finished outside the lock.
    pub(in crate::stage) fn stop_take(&mut self, now: f64) -> Option<Recorder> {
        let mut recorder = self.performance.stop_take(now)?;
        recorder.advance(now);
        for player in &mut self.players {
            recorder.finish_log(player.id, &mut player.log);
        }
        Some(recorder)
    }

    pub(in crate::stage) fn signal_of(&self, id: PlayerId) -> Option<SignalLog> {
        let departed = || Some(&self.departed.iter().find(|(it, _)| it.id == id)?.1);
        let present = self.player(id).and_then(|player| player.log.as_ref());
        present.or_else(departed).cloned()
    }

    /// Lets the signal of a source that is about to leave be saved until the next take.
    pub(super) fn keep_signal_of(&mut self, place: usize) {
        let view = self.view_of(&self.players[place], 0.0);
        let player = &mut self.players[place];
        if let Some(recorder) = &mut self.performance.recorder {
            recorder.finish_log(player.id, &mut player.log);
        }
        self.departed
            .retain(|(it, _)| it.id != player.id || player.log.is_none());
        self.departed.extend(view.zip(player.log.take()));
    }
}
