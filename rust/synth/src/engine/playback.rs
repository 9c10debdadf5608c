//! The thread that keeps the playback ring full while a piece plays, and sleeps while none does.

use std::io;
use std::ops::Range;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::{Duration, Instant};

use rayon::{ThreadPool, ThreadPoolBuilder};
use rtrb::Producer;
use tonebrush_dsp::TICK;
use tonebrush_score::{Beats, Composition};

use super::clock::Position;
use super::loader::Loader;
use super::meters::Meters;
use super::ring::RenderedTick;
use super::voice_budget::VoiceBudget;
use crate::master::Buses;
use crate::orchestra::Orchestra;
use crate::recording_cache::Recordings;
use crate::renderer::Renderer;
use crate::time::SampleRate;
use crate::track::Track;

const BLOCK_TICKS: usize = 20;
/// The callback may not wake a thread, so a full ring is looked at again after this long.
const NAP: Duration = Duration::from_millis(4);

pub(super) enum Command {
    Connect(SampleRate, Producer<RenderedTick>),
    Play {
        run: u64,
        piece: Composition,
        from: Beats,
    },
    Follow(Composition),
    Loop(Option<Range<Beats>>),
    Tracks(Vec<Arc<Track>>),
    Orchestra(Orchestra),
    Stop,
}

pub(super) struct Playback {
    commands: Sender<Command>,
}

impl Playback {
    /// The thread, and each of those that render voices for it, calls `set_up_thread` first.
    pub(super) fn spawn(
        recordings: Arc<Recordings>,
        loader: Loader,
        meters: Arc<Meters>,
        set_up_thread: fn(),
    ) -> io::Result<Self> {
        let (commands, inbox) = channel();
        let pool = ThreadPoolBuilder::new()
            .thread_name(|_| "voices".into())
            .start_handler(move |_| set_up_thread())
            .build()
            .map_err(io::Error::other)?;
        let worker = Worker {
            recordings,
            loader,
            meters,
            stream: None,
            run: None,
            voice_budget: VoiceBudget::default(),
            looped: None,
            tracks: Vec::new(),
            orchestra: Orchestra::default(),
        };
        std::thread::Builder::new()
            .name("playback".into())
            .spawn(move || {
                set_up_thread();
                worker.serve(&inbox, &pool);
            })?;
        Ok(Self { commands })
    }

    pub(super) fn send(&self, command: Command) {
        // The thread ends only when this sender is dropped.
        self.commands.send(command).ok();
    }
}

struct Worker {
    recordings: Arc<Recordings>,
    loader: Loader,
    meters: Arc<Meters>,
    stream: Option<(SampleRate, Producer<RenderedTick>)>,
    run: Option<(u64, Renderer)>,
    voice_budget: VoiceBudget,
    looped: Option<Range<Beats>>,
    tracks: Vec<Arc<Track>>,
    orchestra: Orchestra,
}

impl Worker {
    fn serve(mut self, inbox: &Receiver<Command>, pool: &ThreadPool) {
        let mut timeout = Duration::MAX;
        loop {
            match inbox.recv_timeout(timeout) {
                Ok(command) => {
                    // A command may start voices, which would otherwise go to rayon's global pool.
                    pool.install(|| self.handle(command));
                    timeout = Duration::ZERO;
                }
                Err(RecvTimeoutError::Timeout) => timeout = self.feed_a_block(pool),
                Err(RecvTimeoutError::Disconnected) => return,
            }
        }
    }

    fn handle(&mut self, command: Command) {
        match command {
            Command::Connect(rate, ticks) => (self.stream, self.run) = (Some((rate, ticks)), None),
            Command::Play { run, piece, from } => {
                self.voice_budget = VoiceBudget::default();
                let renderer = |&(rate, _): &(SampleRate, _)| {
                    Renderer::new(
                        piece,
                        self.orchestra.clone(),
                        from,
                        rate,
                        self.recordings.clone(),
                    )
                };
                self.run = self
                    .stream
                    .as_ref()
                    .map(renderer)
                    .map(|renderer| (run, renderer));
            }
            Command::Follow(piece) => {
                if let Some((_, renderer)) = &mut self.run {
                    renderer.follow(piece);
                }
            }
            Command::Loop(span) => self.looped = span,
            Command::Tracks(tracks) => self.tracks = tracks,
            Command::Orchestra(orchestra) => self.orchestra = orchestra,
            Command::Stop => self.run = None,
        }
        if let Some((_, renderer)) = &mut self.run {
            renderer.set_loop(self.looped.clone());
            renderer.set_tracks(&self.tracks);
            renderer.set_orchestra(self.orchestra.clone());
        }
    }

    /// Renders a block if there is room for one. Returns how long to wait before the next.
    fn feed_a_block(&mut self, pool: &ThreadPool) -> Duration {
        let (Some((rate, ticks)), Some((run, renderer))) = (&mut self.stream, &mut self.run) else {
            return Duration::MAX;
        };
        if ticks.slots() < BLOCK_TICKS {
            return NAP;
        }

        let is_past_the_end = renderer.is_finished();
        let beats: [Beats; BLOCK_TICKS] =
            std::array::from_fn(|tick| renderer.beat_after(tick * TICK));
        let mut block = [Buses::SILENCE; BLOCK_TICKS];
        let started = Instant::now();
        let render = || renderer.render(&mut block, |gesture| self.loader.prepare(gesture));
        let voices = pool.install(render);
        let load = started.elapsed().as_secs_f64() * rate.hz() / (BLOCK_TICKS * TICK) as f64;

        let ends = [beats[0], beats[BLOCK_TICKS - 1]];
        self.meters.push(*run, ends, renderer.take_levels());
        for (sound, beat) in block.into_iter().zip(beats) {
            let position = Position {
                run: *run,
                beat,
                is_past_the_end,
            };
            ticks.push(RenderedTick { position, sound }).ok();
        }
        let fill = 1.0 - ticks.slots() as f64 / ticks.buffer().capacity() as f64;
        renderer.limit_voices(self.voice_budget.after_block(load, voices, fill));
        Duration::ZERO
    }
}
