//! Sound for a speaker: playback of a composition, and live notes on top of it.
//!
//! | Thread | Does | Reaches the callback by |
//! | --- | --- | --- |
//! | any, through [`Engine`] | sends commands, makes live voices, frees spent ones | a ring each way, and a triple buffer for the wind |
//! | playback, with a pool for the voices | renders the piece a little ahead, with fewer voices if it cannot keep up | a ring of ticks |
//! | loader | decodes recordings before they are due | `OnceLock`s |
//! | the audio callback, through [`Mixer`] | mixes; never allocates, frees, locks or waits | |
//!
//! The engine outlives its streams. Each gets a new mixer from [`Engine::connect`], and playback
//! goes on from where it was last heard.

mod clock;
mod live;
mod loader;
mod meters;
mod mixer;
mod playback;
mod ring;
mod voice_budget;

use std::io;
use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use tonebrush_dsp::{Resampler, Speakers, TICK};
use tonebrush_score::{Beats, Composition, Seconds};

use self::clock::{Clock, Position};
pub use self::live::LiveNote;
use self::live::LiveSender;
use self::loader::Loader;
use self::meters::Meters;
use self::mixer::MasterControls;
pub use self::mixer::Mixer;
use self::playback::{Command, Playback};
use self::ring::Runs;
use crate::gesture::Gesture;
use crate::instrument::{Articulation, Instrument};
use crate::kit::Takes;
use crate::levels::Levels;
use crate::orchestra::Orchestra;
use crate::recording_cache::Recordings;
use crate::soundscape::SoundscapeParameters;
use crate::time::SampleRate;
use crate::track::Track;
use crate::voice::Voice;

/// The handle by which everything but the callback controls the sound.
pub struct Engine {
    recordings: Arc<Recordings>,
    loader: Loader,
    playback: Playback,
    runs: Arc<Runs>,
    meters: Arc<Meters>,
    master: Arc<MasterControls>,
    state: Mutex<State>,
}

/// How far the callback has mixed. It is ahead of what is heard by the stream's latency.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct StreamTime {
    /// From the start of the present stream.
    pub seconds: Seconds,
    /// The beat of the piece that was mixed then, if that is playing.
    pub beat: Option<Beats>,
}

#[derive(Default)]
struct State {
    piece: Composition,
    /// The opening tempo at which the piece is played instead of its own.
    pace: Option<f64>,
    /// Where the playhead stands, or where the present run began.
    from: Beats,
    is_playing: bool,
    looped: Option<Range<Beats>>,
    stream: Option<(SampleRate, LiveSender)>,
    clock: Option<Clock>,
    takes: Takes,
    /// The soundscape's latest parameters, and the buffer that carries them to the callback.
    parameters: SoundscapeParameters,
    parameters_in: Option<triple_buffer::Input<SoundscapeParameters>>,
}

impl State {
    /// A pace that would take some tempo of the piece out of range is not followed. A recording
    /// cannot follow any, so it rests meanwhile.
    fn paced_piece(&self) -> Composition {
        let paced = self
            .pace
            .and_then(|bpm| self.piece.tempo.opening_at(bpm).ok());
        Composition {
            backing: self.piece.backing.clone().filter(|_| paced.is_none()),
            tempo: paced.unwrap_or_else(|| self.piece.tempo.clone()),
            ..self.piece.clone()
        }
    }
}

impl Engine {
    /// Starts the engine's threads. They end when it is dropped.
    pub fn new() -> io::Result<Self> {
        Self::with_render_threads(|| {})
    }

    /// The same, and each thread that renders the piece calls `set_up` first, as to raise its priority.
    pub fn with_render_threads(set_up: fn()) -> io::Result<Self> {
        let recordings = Arc::new(Recordings::for_playback());
        let loader = Loader::spawn(&recordings)?;
        let meters = Arc::<Meters>::default();
        Ok(Self {
            playback: Playback::spawn(recordings.clone(), loader.clone(), meters.clone(), set_up)?,
            meters,
            recordings,
            loader,
            runs: Arc::default(),
            master: Arc::default(),
            state: Mutex::default(),
        })
    }

    /// Makes the mixer for a new stereo stream. Notes that were live on the last one end with it.
    pub fn connect(&self, rate: SampleRate) -> Mixer {
        self.connect_to(Speakers::Two, rate)
    }

    /// The same for any `speakers`. Notes sound at the front.
    pub fn connect_to(&self, speakers: Speakers, rate: SampleRate) -> Mixer {
        Resampler::prepare_for_real_time();
        let (ticks, ring) = ring::channel(rate, self.runs.clone());
        let (clock, history) = Clock::new(rate);
        let (sender, voices) = live::channel();

        let mut state = self.state();
        let (from, is_playing) = (self.playhead_in(&state), state.is_playing);
        (state.stream, state.clock) = (Some((rate, sender)), Some(clock));
        self.playback.send(Command::Connect(rate, ticks));
        self.move_to(&mut state, from, is_playing);
        let (parameters_in, parameters) = triple_buffer::triple_buffer(&state.parameters);
        state.parameters_in = Some(parameters_in);
        Mixer::new(
            rate,
            speakers,
            ring,
            history,
            voices,
            parameters,
            self.master.clone(),
        )
    }

    /// Tells when the latest mixer's `frame` is heard, counting its frames from 0. The playhead then follows what is heard.
    pub fn set_timestamp(&self, frame: u64, heard_at: Instant) {
        if let Some(clock) = &mut self.state().clock {
            clock.set_timestamp(frame, heard_at);
        }
    }

    /// Steers the wind scene's sound from the next callback on.
    pub fn set_soundscape(&self, parameters: &SoundscapeParameters) {
        let mut state = self.state();
        state.parameters = parameters.clone();
        state
            .parameters_in
            .iter_mut()
            .for_each(|stream| stream.write(parameters.clone()));
    }

    /// Sets the piece to play. If it is playing, it goes on from the same beat.
    pub fn follow(&self, piece: &Composition) {
        let mut state = self.state();
        state.piece = piece.clone();
        self.pass_on_change(&state);
    }

    /// Plays the piece as if it opened at `bpm`, or with `None` at its own tempo again.
    pub fn set_pace(&self, bpm: Option<f64>) {
        let mut state = self.state();
        if std::mem::replace(&mut state.pace, bpm) != bpm {
            self.pass_on_change(&state);
        }
    }

    /// Makes playback that reaches the end of `span` go on from its start, without a gap.
    pub fn set_loop(&self, span: Option<Range<Beats>>) {
        self.state().looped.clone_from(&span);
        self.playback.send(Command::Loop(span));
    }

    /// Supplies the recording that the piece's backing names. Until then the backing is silent.
    pub fn set_track(&self, track: Option<Arc<Track>>) {
        self.set_tracks(track.into_iter().collect());
    }

    /// The same for a piece with several recordings, in any order.
    pub fn set_tracks(&self, tracks: Vec<Arc<Track>>) {
        self.playback.send(Command::Tracks(tracks));
    }

    /// Supplies the instruments that the piece's notes name. Notes that have begun go on as they are.
    pub fn set_orchestra(&self, orchestra: &Orchestra) {
        self.playback.send(Command::Orchestra(orchestra.clone()));
    }

    /// Plays from the playhead. At the end of the piece it stops and returns to the start.
    pub fn play(&self) {
        let mut state = self.state();
        if !state.is_playing {
            let from = state.from;
            self.move_to(&mut state, from, true);
        }
    }

    /// Plays from the playhead, beginning at `time` of the stream, as after a count-in.
    pub fn play_at(&self, time: Seconds) {
        let mut state = self.state();
        let from = self.playhead_in(&state);
        let rate = state.stream.as_ref().map(|&(rate, _)| rate);
        let first_tick = rate.map_or(0, |rate| tick_at(time, rate));
        self.begin_run(&mut state, from, Some(first_tick));
    }

    /// Fades out, and leaves the playhead where it is.
    pub fn pause(&self) {
        let mut state = self.state();
        let playhead = self.playhead_in(&state);
        self.move_to(&mut state, playhead, false);
    }

    /// Moves the playhead, playing or not.
    pub fn seek(&self, to: Beats) {
        let mut state = self.state();
        let is_playing = state.is_playing;
        self.move_to(&mut state, to, is_playing);
    }

    /// The beats that repeat, if any do.
    pub fn looped(&self) -> Option<Range<Beats>> {
        self.state().looped.clone()
    }

    /// Whether the piece is playing.
    pub fn is_playing(&self) -> bool {
        self.state().is_playing
    }

    /// The beat that is being heard. Until the stream has told when that is, it is the last one handed to it.
    pub fn playhead(&self) -> Beats {
        self.playhead_in(&self.state())
    }

    /// The levels of what is being heard of the piece. There are none while it stands still.
    pub fn levels(&self) -> Option<Levels> {
        self.meters.at(self.heard(&self.state())?)
    }

    /// The clock by which [`Self::strike_at`] goes. It counts on while the piece stands still, and from 0 in each new stream.
    pub fn stream_time(&self) -> StreamTime {
        let mixed = self.state().clock.as_ref().and_then(Clock::mixed);
        let Some((seconds, position)) = mixed else {
            return StreamTime::default();
        };
        let is_playing = self.runs.is_present(position.run) && !position.is_past_the_end;
        StreamTime {
            seconds,
            beat: is_playing.then_some(position.beat),
        }
    }

    /// Starts a sound in the next callback. Without a stream, nothing sounds.
    pub fn strike(&self, gesture: impl Into<Gesture>) -> LiveNote {
        self.strike_at(gesture, Seconds(0.0))
    }

    /// Starts a sound in the tick that is nearest to `time` of the stream, or in the next callback if that is past.
    pub fn strike_at(&self, gesture: impl Into<Gesture>, time: Seconds) -> LiveNote {
        let (mut gesture, mut state) = (gesture.into(), self.state());
        let Some(rate) = state.stream.as_ref().map(|&(rate, _)| rate) else {
            return LiveNote::default();
        };
        if gesture.sound.instrument.articulation == Articulation::Drums {
            gesture.take = state.takes.next(None, gesture.sound.pitch);
        }
        // Making the voice may decode a recording, which nothing else must wait for.
        drop(state);
        let voice = Voice::for_real_time(gesture, &self.recordings, rate);
        match &mut self.state().stream {
            Some((still, sender)) if *still == rate => sender.start(voice, tick_at(time, rate)),
            _ => LiveNote::default(),
        }
    }

    /// Decodes the recordings of `instrument` in the background, so that no touch waits for one.
    pub fn prepare(&self, instrument: &Arc<Instrument>) {
        self.loader.decode_all(instrument.clone());
    }

    /// Frees the recordings that are not sounding. They are decoded again when they are next needed.
    pub fn free_idle_recordings(&self) {
        self.recordings.free_idle();
    }

    /// Lets sound into the hall, or keeps it out. What is in it rings on.
    pub fn set_reverb(&self, is_on: bool) {
        self.master.set_reverb(is_on);
    }

    /// Lowers the level that no sound passes by so many decibels. Sound that is quieter than that stays as it is.
    pub fn lower_ceiling(&self, decibels: f32) {
        self.master.lower_ceiling(decibels);
    }

    /// The state, once it has caught up with what the callback has finished.
    fn state(&self) -> MutexGuard<'_, State> {
        let mut state = self.state.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, sender)) = &mut state.stream {
            sender.free_spent();
        }
        if state.is_playing && self.heard(&state).is_some_and(|it| it.is_past_the_end) {
            self.move_to(&mut state, Beats(0.0), false);
        }
        state
    }

    fn pass_on_change(&self, state: &State) {
        if state.is_playing {
            self.playback.send(Command::Follow(state.paced_piece()));
        }
    }

    fn playhead_in(&self, state: &State) -> Beats {
        self.heard(state).map_or(state.from, |it| it.beat)
    }

    /// What is being heard, if that is of the present run.
    fn heard(&self, state: &State) -> Option<Position> {
        let position = state.clock.as_ref()?.heard(Instant::now())?;
        self.runs.is_present(position.run).then_some(position)
    }

    fn move_to(&self, state: &mut State, from: Beats, is_playing: bool) {
        self.begin_run(state, from, is_playing.then_some(0));
    }

    /// Plays from `first_tick` of the stream on, or with `None` stands still.
    fn begin_run(&self, state: &mut State, from: Beats, first_tick: Option<u64>) {
        (state.from, state.is_playing) = (from, first_tick.is_some());
        let run = self.runs.begin(first_tick.unwrap_or(0));
        self.playback.send(if state.is_playing {
            Command::Play {
                run,
                piece: state.paced_piece(),
                from,
            }
        } else {
            Command::Stop
        });
    }
}

/// The tick of a stream that is nearest to `time`.
fn tick_at(time: Seconds, rate: SampleRate) -> u64 {
    (time.0 * rate.hz() / TICK as f64).round() as u64
}
