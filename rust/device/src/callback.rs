//! What a back end's audio thread calls, and the supervisor's handle on it.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use rtrb::{Consumer, Producer, RingBuffer};

/// Fills a buffer with whole frames. Runs on the audio thread.
pub type Render = Box<dyn FnMut(&mut [f32]) + Send>;

/// A closing stream falls by this much for each pair of samples: to silence in 10 ms of stereo at 48 kHz.
const CLOSING_FADE_PER_PAIR: f32 = 1.0 / 480.0;

#[derive(Default)]
struct Flags {
    is_lost: AtomicBool,
    is_closing: AtomicBool,
    has_run: AtomicBool,
}

/// Reports that a stream has died. Any thread may use it at any time, even after the stream closed.
#[derive(Clone)]
pub struct LossSignal(Arc<Flags>);

impl LossSignal {
    /// Asks the supervisor for a new stream. Never waits.
    pub fn raise(&self) {
        self.0.is_lost.store(true, Ordering::Relaxed);
    }
}

/// The audio thread's side of a stream.
pub struct Callback {
    /// The renderer is made for the stream's rate, which is known only once this has been handed over.
    arriving: Consumer<Render>,
    render: Option<Render>,
    flags: Arc<Flags>,
    gain: f32,
    /// Whether the stream should have four channels if it can, and not two.
    pub(crate) wants_four: bool,
}

impl Callback {
    /// Fills `out` with whole frames of as many channels as the stream has. Never allocates, frees, locks or unwinds.
    pub fn fill(&mut self, out: &mut [f32]) {
        self.flags.has_run.store(true, Ordering::Relaxed);
        if self.render.is_none() {
            self.render = self.arriving.pop().ok();
        }
        let Some(render) = self.render.as_mut().filter(|_| self.gain > 0.0) else {
            return out.fill(0.0);
        };

        // Unwinding into the system's audio thread would end the process, and the user's work with it.
        if catch_unwind(AssertUnwindSafe(|| render(out))).is_err() {
            self.gain = 0.0;
            self.flags.is_lost.store(true, Ordering::Relaxed);
            out.fill(0.0);
        } else if self.flags.is_closing.load(Ordering::Relaxed) {
            for frame in out.chunks_mut(2) {
                self.gain = (self.gain - CLOSING_FADE_PER_PAIR).max(0.0);
                frame.iter_mut().for_each(|sample| *sample *= self.gain);
            }
        }
    }

    /// For the back end's error callback.
    pub fn loss_signal(&self) -> LossSignal {
        LossSignal(self.flags.clone())
    }
}

/// The supervisor's side of a stream.
pub(crate) struct CallbackHandle {
    arriving: Producer<Render>,
    flags: Arc<Flags>,
}

impl CallbackHandle {
    pub(crate) fn new() -> (Self, Callback) {
        let (producer, arriving) = RingBuffer::new(1);
        let flags = Arc::<Flags>::default();
        (
            Self {
                arriving: producer,
                flags: flags.clone(),
            },
            Callback {
                arriving,
                render: None,
                flags,
                gain: 1.0,
                wants_four: false,
            },
        )
    }

    /// Call once.
    pub(crate) fn hand_over(&mut self, render: Render) {
        self.arriving.push(render).ok();
    }

    pub(crate) fn is_lost(&self) -> bool {
        self.flags.is_lost.load(Ordering::Relaxed)
    }

    /// Whether the callback has run since this was last asked.
    pub(crate) fn has_run(&self) -> bool {
        self.flags.has_run.swap(false, Ordering::Relaxed)
    }

    pub(crate) fn fade_out(&self) {
        self.flags.is_closing.store(true, Ordering::Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn filled(callback: &mut Callback) -> Vec<f32> {
        let mut out = vec![f32::NAN; 1_000];
        callback.fill(&mut out);
        out
    }

    #[test]
    fn it_is_silent_until_it_has_a_renderer_and_fades_when_it_closes() {
        let (mut handle, mut callback) = CallbackHandle::new();
        assert_eq!(filled(&mut callback), [0.0; 1_000]);

        handle.hand_over(Box::new(|out| out.fill(1.0)));
        assert_eq!(filled(&mut callback), [1.0; 1_000]);

        handle.fade_out();
        let fade = filled(&mut callback);
        assert!(fade[0] > 0.99 && (fade[480] - 0.5).abs() < 0.01 && fade[999] == 0.0);
    }

    #[test]
    fn a_panic_gives_silence_and_asks_for_a_new_stream() {
        let (mut handle, mut callback) = CallbackHandle::new();
        handle.hand_over(Box::new(|_| panic!("on purpose")));
        assert_eq!(filled(&mut callback), [0.0; 1_000]);
        assert!(handle.is_lost());
    }
}
