//! Renders as fast as the processor goes, for files. Memory stays flat whatever the length.
//!
//! The pool renders a few blocks ahead, while the caller's thread masters and writes the earlier ones.

use std::num::NonZeroUsize;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;

use rayon::{ThreadPool, ThreadPoolBuildError, ThreadPoolBuilder};
use tonebrush_dsp::{Reverb, TICK, Tick};
use tonebrush_messages as messages;
use tonebrush_score::{Beats, Composition, Seconds};

use crate::master::{Buses, Master};
use crate::orchestra::Orchestra;
use crate::recording_cache::Recordings;
use crate::renderer::{MAX_VOICES, Renderer};
use crate::sound::Sound;
use crate::time::SampleRate;
use crate::track::Track;
use crate::voice::Voice;

/// Long enough that the threads seldom meet, short enough to stay in their caches.
const BLOCK_TICKS: usize = 256;
/// Enough that the pool never waits for a caller who is only slow to wake.
const BLOCKS_AHEAD: usize = 4;

/// How to render a composition.
#[derive(Clone, Copy, Debug)]
pub struct ExportSettings {
    /// Of the output.
    pub rate: SampleRate,
    /// `None` takes one for each core. The result is the same for any number.
    pub threads: Option<NonZeroUsize>,
    /// Whether to add the hall.
    pub reverb: bool,
}

/// A composition being rendered to stereo.
pub struct Export {
    /// Until the first frames are asked for.
    waiting: Option<Worker>,
    blocks: Receiver<thread::Result<Block>>,
    left_out: usize,
    master: Master,
    threads: ThreadPool,
    interleaved: Vec<f32>,
    rendered_ticks: usize,
    /// Where the dry sound ends, as far as is known yet.
    end_tick: usize,
    tail_ticks: usize,
}

impl Export {
    /// Starts at the beginning of `piece`, whose notes `orchestra` plays.
    pub fn new(
        piece: Composition,
        orchestra: Orchestra,
        settings: ExportSettings,
    ) -> Result<Self, ThreadPoolBuildError> {
        let ExportSettings {
            rate,
            threads,
            reverb,
        } = settings;
        let ticks_in = |time: Seconds| (rate.frames_in(time).0 as usize).div_ceil(TICK);
        let (sender, blocks) = sync_channel(BLOCKS_AHEAD);
        Ok(Self {
            end_tick: ticks_in(piece.duration()).max(1),
            tail_ticks: if reverb {
                ticks_in(Seconds(Reverb::TAIL_SECONDS))
            } else {
                0
            },
            threads: ThreadPoolBuilder::new()
                .num_threads(threads.map_or(0, NonZeroUsize::get))
                .build()?,
            waiting: Some(Worker {
                renderer: Renderer::new(piece, orchestra, Beats(0.0), rate, Arc::default()),
                blocks: sender,
            }),
            blocks,
            left_out: 0,
            master: Master::new(rate, reverb),
            interleaved: Vec::new(),
            rendered_ticks: 0,
        })
    }

    /// Supplies the recording that the piece's backing names, before the first frames. Without it the backing is silent.
    pub fn over(mut self, track: Option<Arc<Track>>) -> Self {
        if let Some(worker) = &mut self.waiting {
            worker.renderer.set_track(track);
        }
        self
    }

    /// How much has been rendered, from 0 to 1.
    pub fn share_done(&self) -> f64 {
        (self.rendered_ticks as f64 / (self.end_tick + self.tail_ticks) as f64).min(1.0)
    }

    /// The next frames, left and right interleaved, or `None` after the last.
    pub fn next_frames(&mut self) -> Option<&[f32]> {
        let first = self.rendered_ticks;
        let block = self.next_block();
        self.left_out = block.left_out;
        self.rendered_ticks += BLOCK_TICKS;
        if let Some(last_heard) = block.ticks.iter().rposition(|tick| *tick != Buses::SILENCE) {
            self.end_tick = self.end_tick.max(first + last_heard + 1);
        }

        // The master is a tick late, so its first is dropped and one more is taken at the end.
        let last = if block.is_finished {
            self.end_tick + self.tail_ticks
        } else {
            usize::MAX
        };
        self.interleaved.clear();
        for (number, tick) in (first..=last).zip(&block.ticks) {
            let tick = self.master.process(*tick, 1.0);
            if number > 0 {
                self.interleaved.extend(tick.interleaved());
            }
        }
        (!self.interleaved.is_empty()).then_some(&self.interleaved)
    }

    /// Says so if notes were left out.
    pub fn warning(&self) -> Option<String> {
        let count = self.left_out;
        (count > 0).then(|| messages::export_notes_left_out(count, MAX_VOICES).into())
    }

    fn next_block(&mut self) -> Block {
        if let Some(worker) = self.waiting.take() {
            self.threads.spawn(|| worker.serve());
        }
        let block = self.blocks.recv().expect("the worker outlives the export");
        block.unwrap_or_else(|panic| panic::resume_unwind(panic))
    }
}

/// Some ticks, and the renderer's state after them.
struct Block {
    ticks: Vec<Buses>,
    is_finished: bool,
    left_out: usize,
}

struct Worker {
    renderer: Renderer,
    blocks: SyncSender<thread::Result<Block>>,
}

impl Worker {
    /// Renders until the export is dropped. A panic is handed to the caller, since in the pool it would end the process.
    fn serve(mut self) {
        let render_all = AssertUnwindSafe(|| {
            loop {
                let mut ticks = vec![Buses::SILENCE; BLOCK_TICKS];
                self.renderer.render(&mut ticks, |_| {});
                let block = Block {
                    ticks,
                    is_finished: self.renderer.is_finished(),
                    left_out: self.renderer.left_out(),
                };
                if self.blocks.send(Ok(block)).is_err() {
                    return;
                }
            }
        });
        if let Err(panic) = panic::catch_unwind(render_all) {
            self.blocks.send(Err(panic)).ok();
        }
    }
}

/// The ticks of one dry, mono sound. A held one goes on for ever.
pub fn render_alone(
    sound: Sound,
    recordings: &Recordings,
    rate: SampleRate,
) -> impl Iterator<Item = Tick> + use<> {
    let mut voice = Voice::for_real_time(sound.into(), recordings, rate);
    std::iter::from_fn(move || {
        let mut tick = [0.0; TICK];
        (!voice.is_over())
            .then(|| voice.play(&mut tick))
            .map(|()| tick)
    })
}
