//! Renders as fast as the processor goes, for files. Memory stays flat whatever the length.
//!
//! The pool renders a few blocks ahead, while the caller's thread masters and writes the earlier ones.

mod mixdown;
mod stem;

use std::num::NonZeroUsize;
use std::ops::Range;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, SyncSender, channel, sync_channel};
use std::thread;

use rayon::{ThreadPool, ThreadPoolBuildError, ThreadPoolBuilder};
use tonebrush_dsp::{Reverb, TICK, Tick};
use tonebrush_messages as messages;
use tonebrush_score::{Beats, Composition, Seconds};

pub use self::mixdown::{Measurement, Mixdown};
pub use self::stem::Stem;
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
    /// Takes their memory back to the worker.
    spent: Sender<Vec<Buses>>,
    left_out: usize,
    master: Master,
    threads: ThreadPool,
    interleaved: Vec<f32>,
    rendered_ticks: usize,
    /// Where the dry sound ends, as far as is known yet.
    end_tick: usize,
    tail_ticks: usize,
    /// On the whole mix, before the hall and the limiter.
    gain: f32,
    /// The frames that are given out, if they are not all up to the end of the sound.
    window: Option<Range<usize>>,
}

impl Export {
    /// Starts at the beginning of `piece`, whose notes `orchestra` plays.
    pub fn new(
        piece: Composition,
        orchestra: Orchestra,
        settings: ExportSettings,
    ) -> Result<Self, ThreadPoolBuildError> {
        let duration = piece.duration();
        let renderer = Renderer::new(piece, orchestra, Beats(0.0), settings.rate, Arc::default());
        Self::of(renderer, duration, settings)
    }

    /// All that `renderer` gives, and at least `duration` of it.
    fn of(
        renderer: Renderer,
        duration: Seconds,
        settings: ExportSettings,
    ) -> Result<Self, ThreadPoolBuildError> {
        let ExportSettings {
            rate,
            threads,
            reverb,
        } = settings;
        let ticks_in = |time: Seconds| (rate.frames_in(time).0 as usize).div_ceil(TICK);
        let (sender, blocks) = sync_channel(BLOCKS_AHEAD);
        let (spent, spare) = channel();
        Ok(Self {
            end_tick: ticks_in(duration).max(1),
            tail_ticks: if reverb {
                ticks_in(Seconds(Reverb::TAIL_SECONDS))
            } else {
                0
            },
            threads: ThreadPoolBuilder::new()
                .num_threads(threads.map_or(0, NonZeroUsize::get))
                .build()?,
            waiting: Some(Worker {
                renderer,
                blocks: sender,
                spare,
            }),
            blocks,
            spent,
            left_out: 0,
            master: Master::new(rate, reverb),
            interleaved: Vec::new(),
            rendered_ticks: 0,
            gain: 1.0,
            window: None,
        })
    }

    /// Supplies the recording that the piece's backing names, before the first frames. Without it the backing is silent.
    pub fn over(self, track: Option<Arc<Track>>) -> Self {
        self.over_all(track.as_slice())
    }

    /// The same for a piece with several recordings, in any order.
    pub fn over_all(mut self, tracks: &[Arc<Track>]) -> Self {
        if let Some(worker) = &mut self.waiting {
            worker.renderer.set_tracks(tracks);
        }
        self
    }

    /// How much has been rendered, from 0 to 1.
    pub fn share_done(&self) -> f64 {
        let whole = self.end_tick + self.tail_ticks;
        let ticks = self
            .window
            .as_ref()
            .map_or(whole, |it| it.end.div_ceil(TICK));
        (self.rendered_ticks as f64 / ticks as f64).min(1.0)
    }

    /// The next frames, left and right interleaved, or `None` after the last.
    pub fn next_frames(&mut self) -> Option<&[f32]> {
        loop {
            // The master is a tick late, so its first is dropped and one more is taken at the end.
            let start = self.rendered_ticks * TICK;
            let wanted = self.master_a_block();
            let [from, to] = [wanted.start, wanted.end].map(|frame| {
                frame
                    .saturating_add(TICK)
                    .saturating_sub(start)
                    .min(BLOCK_TICKS * TICK)
            });
            if from < BLOCK_TICKS * TICK {
                return (from < to).then(|| &self.interleaved[2 * from..2 * to]);
            }
        }
    }

    /// Fills `interleaved` with the next block. Returns the frames that are wanted of the whole, as far as is known yet.
    fn master_a_block(&mut self) -> Range<usize> {
        let mut block = self.next_block();
        self.left_out = block.left_out;
        if let Some(last_heard) = block.ticks.iter().rposition(|tick| *tick != Buses::SILENCE) {
            self.end_tick = self.end_tick.max(self.rendered_ticks + last_heard + 1);
        }
        self.rendered_ticks += BLOCK_TICKS;

        self.interleaved.clear();
        for tick in &mut block.ticks {
            if self.gain != 1.0 {
                tick.apply_ramp(self.gain, self.gain);
            }
            let tick = self.master.process(*tick, 1.0);
            self.interleaved.extend_from_slice(&tick.interleaved());
        }
        self.spent.send(block.ticks).ok();
        match &self.window {
            Some(window) => window.clone(),
            None if block.is_finished => 0..(self.end_tick + self.tail_ticks) * TICK,
            None => 0..usize::MAX,
        }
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
    spare: Receiver<Vec<Buses>>,
}

impl Worker {
    /// Renders until the export is dropped. A panic is handed to the caller, since in the pool it would end the process.
    fn serve(mut self) {
        let render_all = AssertUnwindSafe(|| {
            loop {
                let spare = self.spare.try_recv();
                let mut ticks = spare.unwrap_or_else(|_| vec![Buses::SILENCE; BLOCK_TICKS]);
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

/// The ticks of one dry sound, in mono. A held one goes on for ever.
pub fn render_alone(
    sound: Sound,
    recordings: &Recordings,
    rate: SampleRate,
) -> impl Iterator<Item = Tick> + use<> {
    render_mid_and_side(sound, recordings, rate).map(|[mid, _]| mid)
}

/// The same with the side channel, which is silent unless the instrument is stereo.
pub(crate) fn render_mid_and_side(
    sound: Sound,
    recordings: &Recordings,
    rate: SampleRate,
) -> impl Iterator<Item = [Tick; 2]> + use<> {
    let mut voice = Voice::for_real_time(sound.into(), recordings, rate);
    std::iter::from_fn(move || {
        let [mut mid, mut side] = [[0.0; TICK]; 2];
        (!voice.is_over())
            .then(|| voice.play(&mut mid, &mut side))
            .map(|()| [mid, side])
    })
}
