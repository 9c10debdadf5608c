//! Renders as fast as the processor goes, for files. Memory stays flat whatever the length.

use std::num::NonZeroUsize;
use std::sync::Arc;

use rayon::{ThreadPool, ThreadPoolBuildError, ThreadPoolBuilder};
use tonebrush_dsp::{Reverb, TICK, Tick};
use tonebrush_score::{Beats, Composition, Seconds};

use crate::master::{Buses, Master};
use crate::orchestra::Orchestra;
use crate::recorded::Recordings;
use crate::renderer::{MAX_VOICES, Renderer};
use crate::sound::Sound;
use crate::time::{Frames, SampleRate};
use crate::track::Track;
use crate::voice::Voice;

/// Long enough that the threads seldom meet, short enough to stay in their caches.
const BLOCK_TICKS: usize = 256;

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
    renderer: Renderer,
    master: Master,
    threads: ThreadPool,
    block: Vec<Buses>,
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
            renderer: Renderer::new(piece, orchestra, Beats(0.0), rate, Arc::default()),
            master: Master::new(rate, reverb),
            block: vec![Buses::SILENCE; BLOCK_TICKS],
            interleaved: Vec::new(),
            rendered_ticks: 0,
        })
    }

    /// Supplies the recording that the piece's backing names. Without it the backing is silent.
    pub fn over(mut self, track: Option<Arc<Track>>) -> Self {
        self.renderer.set_track(track);
        self
    }

    /// How much has been rendered, from 0 to 1.
    pub fn share_done(&self) -> f64 {
        (self.rendered_ticks as f64 / (self.end_tick + self.tail_ticks) as f64).min(1.0)
    }

    /// The next frames, left and right interleaved, or `None` after the last.
    pub fn next_frames(&mut self) -> Option<&[f32]> {
        let first = self.rendered_ticks;
        self.threads
            .install(|| self.renderer.render(&mut self.block, |_| {}));
        self.rendered_ticks += BLOCK_TICKS;
        if let Some(last_heard) = self.block.iter().rposition(|tick| *tick != Buses::SILENCE) {
            self.end_tick = self.end_tick.max(first + last_heard + 1);
        }

        // The master is a tick late, so its first is dropped and one more is taken at the end.
        let last = if self.renderer.is_finished() {
            self.end_tick + self.tail_ticks
        } else {
            usize::MAX
        };
        self.interleaved.clear();
        for (number, tick) in (first..=last).zip(&self.block) {
            let tick = self.master.process(*tick, 1.0);
            if number > 0 {
                self.interleaved.extend(tick.interleaved());
            }
        }
        (!self.interleaved.is_empty()).then_some(&self.interleaved)
    }

    /// Says so if notes were left out.
    pub fn warning(&self) -> Option<String> {
        let count = self.renderer.left_out();
        (count > 0).then(|| {
            format!("{count} notes were left out where more than {MAX_VOICES} sound at once")
        })
    }
}

/// The ticks of one dry, mono sound. A held one goes on for ever.
pub fn render_alone(
    sound: Sound,
    recordings: &Recordings,
    rate: SampleRate,
) -> impl Iterator<Item = Tick> + use<> {
    let mut voice = Voice::new(sound.into(), recordings, rate, Frames(0));
    std::iter::from_fn(move || {
        let mut tick = [0.0; TICK];
        (!voice.is_over())
            .then(|| voice.play(&mut tick))
            .map(|()| tick)
    })
}
