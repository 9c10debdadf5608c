//! A drum on every heartbeat, and the tempo of the first player's heart.

use tonebrush_score::Drum;
use tonebrush_sensor::feature::Feature;

use super::{Part, Seat, drum};
use crate::MAX_PLAYERS;
use crate::cue::{Act, Cue};

/// The first is a tom, since a tablet's speaker cannot play a kick.
const DRUMS: [Drum; MAX_PLAYERS] = [Drum::Tom2, Drum::Tom5, Drum::Stick, Drum::Bell];
const LOUDNESS: f64 = 0.9;

#[derive(Default)]
pub(super) struct Pulse {
    /// Whose heart sets the tempo.
    leader: Option<Seat>,
}

impl Part for Pulse {
    fn hear(&mut self, seat: Seat, feature: &Feature, cues: &mut Vec<Cue>) {
        if let &Feature::Beat { time, bpm } = feature {
            let tempo = bpm.filter(|_| *self.leader.get_or_insert(seat) == seat);
            let acts = [
                tempo.map(Act::Tempo),
                Some(Act::Play(drum(DRUMS[seat], LOUDNESS))),
            ];
            cues.extend(acts.into_iter().flatten().map(|act| Cue { time, act }));
        }
    }

    fn lose(&mut self, seat: Seat, _: f64, _: &mut Vec<Cue>) {
        self.leader.take_if(|leader| *leader == seat);
    }
}
