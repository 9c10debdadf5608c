//! Starts and stops the music and the take, and keeps the players of the tune in step with the piece.

use tonebrush_score::{Beats, Composition};

use super::{Layers, Performance};
use crate::music::Music;
use crate::role::Role;
use crate::scene::PieceUse;
use crate::slot::{MAX_ON_STAGE, Slot};
use crate::stage::recorder::Recorder;

impl Performance {
    pub(in crate::stage) fn is_playing(&self, now: f64) -> bool {
        self.transport.is_playing(now)
    }

    pub(in crate::stage) fn is_starting(&self) -> bool {
        self.transport.is_starting()
    }

    pub(in crate::stage) fn count_in(&self, now: f64) -> Option<usize> {
        self.transport.count_in(now)
    }

    /// The beat that is being heard, or at which the piece stands.
    pub(in crate::stage) fn beat(&self, now: f64) -> Beats {
        self.transport.heard_beat(&self.setup.music, now)
    }

    /// Keeps the clock in step with the engine. If it has just been started, returns when.
    pub(in crate::stage) fn follow_engine(&mut self, now: f64) -> Option<f64> {
        let is_paced = self.tempo_set_at.is_some();
        let started = self.transport.advance(&self.setup.music, is_paced, now);
        self.share_timebase();
        started
    }

    /// Stops, and moves the piece and each player's place in its melody to `beat`.
    pub(in crate::stage) fn locate(&mut self, beat: Beats, now: f64) {
        self.transport.locate(beat, &self.setup.music);
        self.share_timebase();
        (0..MAX_ON_STAGE).for_each(|slot| self.find_place(slot, now));
    }

    /// Goes back to the start of the loop or of the piece, and plays on from there if it was playing.
    pub(in crate::stage) fn rewind(&mut self, now: f64) {
        let was_playing = self.is_playing(now);
        self.locate(self.first_beat(), now);
        if was_playing {
            self.play(false, now);
        }
    }

    /// Plays on from where the piece stands. One that waits for a player goes only as far as their next note.
    pub(in crate::stage) fn play(&mut self, counts_in: bool, now: f64) {
        if self.is_playing(now) || self.is_led_by_heart() {
            return;
        }
        let from = self.playable_from(self.beat(now));
        self.transport.locate(from, &self.setup.music);
        self.share_timebase();
        // Twinkle has no place in the piece, so its players keep theirs.
        for slot in 0..MAX_ON_STAGE {
            if self.role(slot).is_some_and(|role| self.plays_melody(role)) {
                self.find_place(slot, now);
            }
        }

        match self.leader().map(|slot| self.tune_place_of(slot)) {
            Some(place) => self.lead(from, place, now),
            None => self.transport.start(counts_in, &self.setup.music, now),
        }
        self.share_timebase();
    }

    pub(in crate::stage) fn pause(&mut self, now: f64) {
        self.transport.stop(&self.setup.music, now);
        self.share_timebase();
    }

    /// Starts the music from its beginning: the melody, and the clock if there is a piece to play or a grid to keep.
    pub(in crate::stage) fn start_music(&mut self, now: f64) {
        (0..MAX_ON_STAGE).for_each(|slot| self.release(slot, now));
        self.locate(Beats(0.0), now);
        let music = &self.setup.music;
        self.transport.runs_on = music.is_accompanied() || music.is_quantised();
        if self.transport.runs_on {
            self.take_start = self.recorder.as_ref().map(|_| Beats(0.0));
            self.play(false, now);
        }
    }

    /// Starts the piece from the beginning of its present bar for the take, unless it is playing.
    /// With nothing to keep time with, nothing starts, and the take has no place in the piece.
    pub(in crate::stage) fn start_overdub(&mut self, now: f64) {
        let (music, options) = (self.setup.music.clone(), self.setup.options);
        let has_beat = !music.is_blank() || options.has_click || options.grid.is_some();
        let mut from = self.beat(now);
        if !self.is_playing(now) {
            from = self.playable_from(music.bars().at(from).start);
            self.locate(from, now);
            if !has_beat && self.transport.loop_of(&music).is_none() {
                return;
            }
            // The wind's sound is recorded from this moment, so the piece must begin now too.
            self.play(
                options.has_count_in && !self.has_scene(|it| it.is_sound()),
                now,
            );
        }
        (self.take_start, self.transport.runs_on) = (Some(from), true);
    }

    /// Ends the take. The piece goes back to where that began, ready to be heard or added to.
    pub(in crate::stage) fn stop_take(&mut self, now: f64) -> Option<Recorder> {
        let mut recorder = self.recorder.take()?;
        recorder.set_start(self.take_start);
        self.transport.runs_on = false;
        match self.take_start.take() {
            Some(start) => self.locate(start, now),
            None => self.pause(now),
        }
        if std::mem::take(&mut self.layers).has_any() {
            self.hand_piece_to_engine();
        }
        Some(recorder)
    }

    /// Stops for good, and leaves the engine with the whole piece.
    pub(in crate::stage) fn close(&mut self, now: f64) {
        (0..MAX_ON_STAGE).for_each(|slot| self.release(slot, now));
        self.stop_leading();
        self.pause(now);
        self.transport.runs_on = false;
        self.voices.advance(f64::INFINITY);
        self.forget_beats();
        self.midi_out = None;
        if self.setup.music.is_accompanied() {
            self.engine.follow(self.setup.music.piece());
        }
        // The engine is somebody else's from now on.
        self.setup.music = self.setup.music.clone().unaccompanied();
    }

    /// Lets the take run on to `now`. Over a loop, what has been recorded is heard in the laps that follow.
    pub(super) fn advance_take(&mut self, now: f64) {
        let Some(recorder) = &self.recorder else {
            return;
        };
        recorder.advance(now);
        let music = &self.setup.music;
        if self.take_start.is_some() && self.transport.loop_of(music).is_some() {
            let base = self.heard_piece(music);
            if let Some(piece) = self
                .layers
                .add(base, recorder.played(), recorder.seconds_at(now))
            {
                self.engine.follow(piece);
            }
        }
    }

    pub(in crate::stage) fn hand_piece_to_engine(&mut self) {
        let music = &self.setup.music;
        let piece = self.heard_piece(music);
        self.layers = Layers::default();
        if music.is_accompanied() {
            self.engine.follow(piece);
            self.transport.engine_end = piece.duration();
        }
    }

    /// The piece of `music`, without its melody if that is a player's to play. A melody alone stays, or Play would be silent.
    fn heard_piece<'a>(&self, music: &'a Music) -> &'a Composition {
        match self.has_melody_player() && !music.accompaniment().is_empty() {
            true => music.accompaniment(),
            false => music.piece(),
        }
    }

    pub(super) fn has_melody_player(&self) -> bool {
        self.roles
            .iter()
            .flatten()
            .any(|role| self.plays_melody(role))
    }

    /// The first player whom the piece waits for.
    pub(super) fn leader(&self) -> Option<Slot> {
        let leads = |role: &Role| role.is_waited_for && self.plays_melody(role);
        (0..MAX_ON_STAGE).find(|&slot| self.role(slot).is_some_and(leads))
    }

    /// How many notes of their tune lie behind the player in `slot`.
    pub(super) fn tune_place_of(&mut self, slot: Slot) -> usize {
        self.router_of(slot)
            .map_or(0, |router| self.routers[router].place(slot))
    }

    /// Puts `slot` on the melody's first note from where the piece is, or at the start of Twinkle.
    pub(super) fn find_place(&mut self, slot: Slot, now: f64) {
        let music = &self.setup.music;
        let beat = music.beat_at(self.transport.timebase().position_at(now));
        let melody = music
            .melody()
            .filter(|_| self.role(slot).is_some_and(|it| self.plays_melody(it)));
        let place = melody.map_or(0, |melody| melody.place_from(beat));
        self.set_place(slot, place);
    }

    /// `slot` has played a note of their tune. The piece follows if it waits for them, and they keep to its loop.
    pub(super) fn follow_tune(&mut self, slot: Slot, now: f64) {
        let (music, next) = (self.setup.music.clone(), self.tune_place_of(slot));
        let Some(melody) = music
            .melody()
            .filter(|_| self.role(slot).is_some_and(|it| self.plays_melody(it)))
        else {
            return;
        };
        if let (Some(from), true) = (
            melody.start(next.saturating_sub(1)),
            self.leader() == Some(slot),
        ) {
            self.lead(from, next, now);
            self.share_timebase();
        }
        if let Some(span) = self.transport.loop_of(&music)
            && next >= melody.place_from(span.end)
        {
            self.set_place(slot, melody.place_from(span.start));
        }
    }

    /// Plays the accompaniment `from` a beat until the melody's note at `place`, or else to the end.
    fn lead(&mut self, from: Beats, place: usize, now: f64) {
        let music = &self.setup.music;
        let end = self
            .transport
            .loop_of(music)
            .map_or(music.piece().end(), |it| it.end);
        let next = music.melody().and_then(|melody| melody.start(place));
        self.transport
            .lead(from..next.unwrap_or(end).min(end).max(from), music, now);
    }

    fn plays_melody(&self, role: &Role) -> bool {
        role.scene().piece_use() == PieceUse::Melody
            && !role.plays_twinkle
            && self.setup.music.melody().is_some()
    }

    fn set_place(&mut self, slot: Slot, place: usize) {
        if let Some(router) = self.router_of(slot) {
            self.routers[router].set_place(slot, place);
        }
    }

    fn first_beat(&self) -> Beats {
        self.transport
            .loop_of(&self.setup.music)
            .unwrap_or_default()
            .start
    }

    /// `beat`, unless it is outside the loop, or the piece has ended by then and no take is to go on from there.
    fn playable_from(&self, beat: Beats) -> Beats {
        let music = &self.setup.music;
        let has_end = self.recorder.is_none() && !music.piece().is_empty();
        let whole = Beats(0.0)..if has_end {
            music.piece().end()
        } else {
            Beats(f64::MAX)
        };
        let span = self.transport.loop_of(music).unwrap_or(whole);
        if span.contains(&beat) {
            beat
        } else {
            span.start
        }
    }

    fn share_timebase(&mut self) {
        let timebase = self.transport.timebase();
        self.routers
            .iter_mut()
            .for_each(|it| it.set_timebase(timebase));
    }
}
