//! The thread that keeps the feed's ring full while a piece plays, and sleeps while none does.

use std::io;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::Duration;

use rtrb::Producer;
use tonebrush_dsp::Stereo;
use tonebrush_score::{Beats, Composition};

use super::feed::FedTick;
use super::loader::Loader;
use crate::recorded::Recordings;
use crate::renderer::Renderer;
use crate::time::SampleRate;

const BLOCK_TICKS: usize = 20;
/// The callback may not wake a thread, so a full ring is looked at again after this long.
const NAP: Duration = Duration::from_millis(4);

pub(super) enum Order {
    Connect(SampleRate, Producer<FedTick>),
    Play {
        run: u64,
        piece: Composition,
        from: Beats,
    },
    Follow(Composition),
    Stop,
}

pub(super) struct Playback {
    orders: Sender<Order>,
}

impl Playback {
    pub(super) fn spawn(recordings: Arc<Recordings>, loader: Loader) -> io::Result<Self> {
        let (orders, inbox) = channel();
        let worker = Worker {
            recordings,
            loader,
            stream: None,
            run: None,
        };
        std::thread::Builder::new()
            .name("playback".into())
            .spawn(move || worker.serve(&inbox))?;
        Ok(Self { orders })
    }

    pub(super) fn send(&self, order: Order) {
        // The thread ends only when this sender is dropped.
        self.orders.send(order).ok();
    }
}

struct Worker {
    recordings: Arc<Recordings>,
    loader: Loader,
    stream: Option<(SampleRate, Producer<FedTick>)>,
    run: Option<(u64, Renderer)>,
}

impl Worker {
    fn serve(mut self, inbox: &Receiver<Order>) {
        let mut patience = Duration::MAX;
        loop {
            match inbox.recv_timeout(patience) {
                Ok(order) => {
                    self.obey(order);
                    patience = Duration::ZERO;
                }
                Err(RecvTimeoutError::Timeout) => patience = self.feed_a_block(),
                Err(RecvTimeoutError::Disconnected) => return,
            }
        }
    }

    fn obey(&mut self, order: Order) {
        match order {
            Order::Connect(rate, ticks) => (self.stream, self.run) = (Some((rate, ticks)), None),
            Order::Play { run, piece, from } => {
                let renderer = |&(rate, _): &(SampleRate, _)| {
                    Renderer::new(piece, from, rate, self.recordings.clone())
                };
                self.run = self
                    .stream
                    .as_ref()
                    .map(renderer)
                    .map(|renderer| (run, renderer));
            }
            Order::Follow(piece) => {
                if let Some((_, renderer)) = &mut self.run {
                    renderer.follow(piece);
                }
            }
            Order::Stop => self.run = None,
        }
    }

    /// Renders a block if there is room for one. Returns how long to wait before the next.
    fn feed_a_block(&mut self) -> Duration {
        let (Some((_, ticks)), Some((run, renderer))) = (&mut self.stream, &mut self.run) else {
            return Duration::MAX;
        };
        if ticks.slots() < BLOCK_TICKS {
            return NAP;
        }

        let (from, is_past_the_end) = (renderer.beat(), renderer.is_finished());
        let mut block = [Stereo::SILENCE; BLOCK_TICKS];
        renderer.render(&mut block, |gesture| self.loader.prepare(gesture));

        let beats_per_tick = (renderer.beat() - from).0 / BLOCK_TICKS as f64;
        for (number, sound) in block.into_iter().enumerate() {
            let beat = from + Beats(number as f64 * beats_per_tick);
            ticks
                .push(FedTick {
                    run: *run,
                    beat,
                    is_past_the_end,
                    sound,
                })
                .ok();
        }
        Duration::ZERO
    }
}
