//! The one clock of the piece and all players: where the music stands, and what moves it.
//!
//! The engine plays the piece, and the clock follows the engine. Where the piece waits for a player,
//! the clock leads instead, and the [`Accompanist`] strikes the piece's notes as live ones.

mod accompanist;
mod metronome;

use std::sync::Arc;

use tonebrush_score::{Beats, Seconds};
use tonebrush_synth::Engine;

use self::accompanist::Accompanist;
use self::metronome::Metronome;
use super::piece_clock::PieceClock;
use crate::music::Music;
use crate::timebase::Timebase;

/// Time for the first click of a count-in to reach the audio callback.
const COUNT_IN_LEAD: f64 = 0.06;

#[derive(Clone, Copy)]
enum State {
    Stopped,
    /// The engine has been asked to play, and has not begun.
    Starting,
    Running(PieceClock),
    /// A heart sets the engine's pace, so the piece's seconds are no real ones.
    Paced(PieceClock),
    /// A player leads, and the piece goes no further than their next note.
    Led(PieceClock, Seconds),
}

pub(super) struct Transport {
    /// Whether the clock runs on when the piece has ended, as it does for a take.
    pub runs_on: bool,
    pub has_click: bool,
    /// Where the part of the piece that the engine plays ends.
    pub engine_end: Seconds,
    engine: Arc<Engine>,
    state: State,
    /// Where the piece stands while it is not running.
    resting_at: Seconds,
    /// Whether the engine was asked to play in this run. It is not if it has nothing to play.
    has_engine: bool,
    looped: Option<[f64; 2]>,
    /// When each count of the latest count-in sounds, and last when the piece begins.
    counts: Vec<f64>,
    metronome: Metronome,
    accompanist: Accompanist,
}

impl Transport {
    pub(super) fn new(engine: Arc<Engine>) -> Self {
        Self {
            runs_on: false,
            has_click: false,
            engine_end: Seconds(0.0),
            engine,
            state: State::Stopped,
            resting_at: Seconds(0.0),
            has_engine: false,
            looped: None,
            counts: Vec::new(),
            metronome: Metronome::default(),
            accompanist: Accompanist::default(),
        }
    }

    pub(super) fn timebase(&self) -> Timebase {
        let led = |clock: PieceClock, until| Timebase::Led {
            origin: clock.origin(),
            until,
        };
        match self.state {
            State::Stopped | State::Starting => Timebase::Still(self.resting_at),
            State::Running(clock) => Timebase::Running {
                origin: clock.origin(),
                looped: self.looped,
            },
            State::Paced(clock) => led(clock, f64::INFINITY),
            State::Led(clock, until) => led(clock, until.0),
        }
    }

    /// The stream's time at the stage's `time`, while the clock runs.
    pub(super) fn stream_time_at(&self, time: f64) -> Option<Seconds> {
        match self.state {
            State::Running(clock) => Some(clock.stream_time_at(time)),
            _ => None,
        }
    }

    pub(super) fn is_starting(&self) -> bool {
        matches!(self.state, State::Starting)
    }

    /// Which count, from 1, is sounding while it counts in.
    pub(super) fn count_in(&self, now: f64) -> Option<usize> {
        let sounded = self.counts.partition_point(|&at| at <= now);
        (sounded < self.counts.len()).then_some(sounded.max(1))
    }

    /// Whether the piece is moving, or is about to.
    pub(super) fn is_playing(&self, now: f64) -> bool {
        match self.state {
            State::Stopped => false,
            State::Led(clock, until) => now - clock.origin() < until.0,
            State::Starting | State::Running(_) | State::Paced(_) => true,
        }
    }

    /// The beat that is being heard. The engine's own allows for the speaker's latency.
    pub(super) fn heard_beat(&self, music: &Music, now: f64) -> Beats {
        match music.is_accompanied() && self.engine.is_playing() {
            true => self.engine.playhead(),
            false => music.beat_at(self.timebase().position_at(now)),
        }
    }

    /// Stops, and moves to `beat`.
    pub(super) fn locate(&mut self, beat: Beats, music: &Music) {
        (self.state, self.resting_at) = (State::Stopped, music.tempo().seconds_at(beat));
        self.counts.clear();
        self.metronome.cancel();
        self.accompanist.cancel();
        if music.is_accompanied() {
            self.engine.pause();
            self.engine.seek(beat);
        }
    }

    /// Stops where it is.
    pub(super) fn stop(&mut self, music: &Music, now: f64) {
        if !matches!(self.state, State::Stopped) {
            self.locate(self.heard_beat(music, now), music);
        }
    }

    /// The beats that repeat, if the piece is heard and some do.
    pub(super) fn loop_of(&self, music: &Music) -> Option<std::ops::Range<Beats>> {
        self.engine.looped().filter(|_| music.is_accompanied())
    }

    /// Starts from where it has been stopped, after a bar of clicks if it `counts_in`.
    pub(super) fn start(&mut self, counts_in: bool, music: &Music, now: f64) {
        let has_sound = self.engine_end > self.resting_at || self.loop_of(music).is_some();
        self.has_engine = music.is_accompanied() && has_sound;
        self.looped = self.loop_in_seconds(music);
        if !counts_in {
            self.state = State::Starting;
            self.metronome.begin_at(now);
            if self.has_engine {
                self.engine.play();
            }
            return;
        }

        let counts = metronome::count_in_to(music.beat_at(self.resting_at), music);
        let wait = COUNT_IN_LEAD + counts.first().map_or(0.0, |it| it.before);
        let stream_time = self.engine.stream_time().seconds + Seconds(wait);
        self.state = State::Running(PieceClock::at(now + wait, stream_time, self.resting_at));
        let before = counts.iter().map(|it| it.before).chain([0.0]);
        self.counts = before.map(|before| now + wait - before).collect();
        self.metronome
            .count_in(&counts, now + wait, stream_time, &self.engine);
        if self.has_engine {
            self.engine.play_at(stream_time);
        }
    }

    /// Plays the accompaniment of `span` from `now` on, and then waits.
    pub(super) fn lead(&mut self, span: std::ops::Range<Beats>, music: &Music, now: f64) {
        self.locate(span.start, music);
        let until = music.tempo().seconds_at(span.end);
        let clock = PieceClock::at(now, self.engine.stream_time().seconds, self.resting_at);
        self.state = State::Led(clock, until);
        self.accompanist.begin(span);
        self.accompanist.play(clock, music, &self.engine, now);
    }

    /// Keeps in step with the engine, whose pace a heart sets if `is_paced`.
    /// If it has just been started, returns the time at which that took effect.
    pub(super) fn advance(&mut self, music: &Music, is_paced: bool, now: f64) -> Option<f64> {
        let (stream, is_playing) = (self.engine.stream_time(), self.engine.is_playing());
        let mixed = stream.beat.filter(|_| music.is_accompanied());
        let mixed = mixed.map(|beat| music.tempo().seconds_at(beat));
        self.has_engine |= mixed.is_some();
        let clock_at = |position| PieceClock::at(now, stream.seconds, position);
        let looped = self.loop_in_seconds(music);
        let has_other_loop = std::mem::replace(&mut self.looped, looped) != looped;

        match (self.state, mixed) {
            (State::Led(clock, _), _) => self.accompanist.play(clock, music, &self.engine, now),
            (State::Starting, None) if is_playing && music.is_accompanied() => {}
            (State::Starting, _) => {
                let clock = clock_at(mixed.unwrap_or(self.resting_at));
                self.state = State::Running(clock);
                self.metronome.begin_at(clock.origin() + self.resting_at.0);
                return Some(clock.origin() + self.resting_at.0);
            }
            (_, Some(position)) if is_paced => self.state = State::Paced(clock_at(position)),
            (State::Running(mut clock), Some(position)) if !has_other_loop => {
                let lap = looped.map(|[start, end]| end - start);
                clock.follow_piece(now, stream.seconds, position, lap);
                self.state = State::Running(clock);
            }
            (_, Some(position)) => self.state = State::Running(clock_at(position)),
            (State::Running(mut clock), None) => {
                clock.follow_stream(now, stream.seconds);
                self.state = State::Running(clock);
                if !is_playing && !self.runs_on {
                    self.stop_if_over(music, now);
                }
            }
            (State::Paced(_) | State::Stopped, None) => {
                self.state = State::Stopped;
                if music.is_accompanied() {
                    self.resting_at = music.tempo().seconds_at(self.engine.playhead());
                }
            }
        }
        if let (State::Running(clock), true) = (self.state, self.has_click) {
            let timebase = self.timebase();
            self.metronome
                .play(timebase, clock, music, &self.engine, now);
        }
        None
    }

    /// The engine is silent. That ends the run unless more of the piece lies ahead, such as a melody that is the players' to play.
    fn stop_if_over(&mut self, music: &Music, now: f64) {
        let (position, piece) = (self.timebase().position_at(now), music.piece());
        // An engine that reaches its end goes back to the start, and one that is paused does not.
        if self.has_engine && self.engine.playhead() > Beats(0.0) {
            self.stop(music, now);
        } else if !piece.is_empty() && position >= piece.duration() {
            self.locate(Beats(0.0), music);
        }
    }

    fn loop_in_seconds(&self, music: &Music) -> Option<[f64; 2]> {
        let span = self.loop_of(music).filter(|it| !it.is_empty())?;
        Some([span.start, span.end].map(|beat| music.tempo().seconds_at(beat).0))
    }
}
