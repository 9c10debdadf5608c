//! Plays the piece, less its melody, from one note of the melody to the next.
//!
//! Its notes are struck as live ones, so they begin with the player's own, and ring on while the piece waits.

use std::ops::Range;

use tonebrush_score::{Beats, Seconds};
use tonebrush_synth::{Engine, Gesture};

use crate::music::{Music, TOGETHER};
use crate::stage::piece_clock::PieceClock;

/// How long before its time a note is handed to the engine.
const AHEAD: f64 = 0.04;
/// The engine holds no more live notes, so more at once would only cut each other off.
const MOST_AT_ONCE: usize = 48;

#[derive(Default)]
pub(super) struct Accompanist {
    /// The beats on which the notes that have yet to be struck begin.
    unplayed: Range<Beats>,
}

impl Accompanist {
    /// A chord that hands have played may begin just before its note of the melody, and belongs with it.
    pub(super) fn begin(&mut self, span: Range<Beats>) {
        self.unplayed = span.start - TOGETHER..span.end - TOGETHER;
    }

    pub(super) fn cancel(&mut self) {
        self.unplayed = Range::default();
    }

    /// Strikes the notes that are due soon after `now`.
    pub(super) fn play(&mut self, clock: PieceClock, music: &Music, engine: &Engine, now: f64) {
        let reached = music.beat_at(Seconds(now + AHEAD - clock.origin()));
        let due = self.unplayed.start..reached.min(self.unplayed.end);
        let (Some(orchestra), false) = (music.orchestra(), due.is_empty()) else {
            return;
        };
        self.unplayed.start = due.end;

        let piece = music.accompaniment();
        for (id, note) in piece.notes.starting_in(due).take(MOST_AT_ONCE) {
            let part = piece.notes.get_tagged(id).and_then(|(_, tags)| tags.part);
            let channel = piece.heard_in(part, note.instrument.as_str());
            let time = clock.origin() + piece.tempo.seconds_at(note.start).0;
            if !channel.mute {
                let gesture = Gesture::of(note, &piece.tempo, orchestra).through(channel);
                engine.strike_at(gesture, clock.stream_time_at(time));
            }
        }
    }
}
