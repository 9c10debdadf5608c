//! Plays the piece while the microphone listens, and finds which moment of it the recording began at.

use tonebrush_score::{Beats, Composition, Seconds, TempoMap};

use crate::transport::Transport;

/// The two clocks are compared for this long.
const COMPARED_FOR: Seconds = Seconds(3.0);

pub(super) struct Along {
    tempo: TempoMap,
    from: Beats,
    began: Option<Seconds>,
}

impl Along {
    /// Plays from the start of the playhead's bar, or of the piece if that has ended. A loop would fold the recording onto itself.
    pub(super) fn start(piece: &Composition, transport: &Transport) -> Self {
        let playhead = Some(transport.playhead()).filter(|&it| it < piece.end());
        let from = piece.bars().at(playhead.unwrap_or_default()).start;
        transport.set_looping(false, None);
        transport.engine().seek(from);
        transport.play();
        Self {
            tempo: piece.tempo.clone(),
            from,
            began: None,
        }
    }

    /// Notes what is being heard of the piece now that so much is `recorded`. Samples only ever come late,
    /// so the earliest answer is the truest. The playhead already allows for the speaker's latency.
    pub(super) fn compare(&mut self, recorded: Seconds, transport: &Transport) {
        let heard = transport.playhead();
        if recorded < COMPARED_FOR && heard > self.from && transport.engine().is_playing() {
            let began = self.tempo.seconds_at(heard) - recorded;
            self.began = Some(self.began.map_or(began, |earlier| earlier.min(began)));
        }
    }

    /// The time of the piece at which the recording began.
    pub(super) fn began(&self) -> Seconds {
        self.began.unwrap_or(self.tempo.seconds_at(self.from))
    }

    /// Stops, back where it started.
    pub(super) fn stop(&self, transport: &Transport) {
        transport.pause();
        transport.engine().seek(self.from);
    }
}
