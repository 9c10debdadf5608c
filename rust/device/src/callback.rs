//! What a back end's audio thread calls, and the supervisor's handle on it.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use rtrb::{Consumer, Producer, RingBuffer};

/// Fills a buffer with whole frames. Runs on the audio thread.
pub type Render = Box<dyn FnMut(&mut [f32]) + Send>;

/// The gain moves by this much for each pair of samples: from full to silence in 10 ms of stereo at 48 kHz.
const FADE_PER_PAIR: f32 = 1.0 / 480.0;
/// -14 dB, which is how far Android ducks the players that it can duck itself.
const DUCKED_GAIN: f32 = 0.2;
/// For a device with other channels than ours, this many frames are rendered at a time.
const SCRATCH_FRAMES: usize = 256;

#[derive(Default)]
struct Flags {
    is_lost: AtomicBool,
    is_closing: AtomicBool,
    is_ducked: AtomicBool,
    has_run: AtomicBool,
    rendered_samples: AtomicU64,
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
    device_channels: usize,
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
            return out.fill(0.0);
        }
        self.apply_gain(out);
        let rendered = &self.flags.rendered_samples;
        rendered.fetch_add(out.len() as u64, Ordering::Relaxed);
    }

    /// For the back end's error callback.
    pub fn loss_signal(&self) -> LossSignal {
        LossSignal(self.flags.clone())
    }

    /// Tells how many channels the device granted, and returns whether four are rendered for it.
    pub(crate) fn adapt_to(&mut self, device_channels: usize) -> bool {
        self.device_channels = device_channels;
        self.wants_four &= device_channels == 4;
        self.wants_four
    }

    #[cfg_attr(feature = "oboe", allow(dead_code, reason = "Oboe grants two"))]
    pub(crate) fn device_channels(&self) -> usize {
        self.device_channels
    }

    /// As [`Self::fill`], for frames of the channels that the device granted. One channel gets left and right
    /// together, and those that we have nothing for are silent.
    pub(crate) fn fill_device(&mut self, out: &mut [f32]) {
        let (ours, theirs) = (if self.wants_four { 4 } else { 2 }, self.device_channels);
        if ours == theirs {
            return self.fill(out);
        }

        let mut scratch = [0.0; 2 * SCRATCH_FRAMES];
        for out in out.chunks_mut(theirs * SCRATCH_FRAMES) {
            self.fill(&mut scratch[..2 * (out.len() / theirs)]);
            out.fill(0.0);
            for (frame, &[left, right]) in out.chunks_mut(theirs).zip(scratch.as_chunks().0) {
                match frame {
                    [only] => *only = (left + right) / 2.0,
                    _ => frame[..2].copy_from_slice(&[left, right]),
                }
            }
        }
    }

    /// Moves the gain towards what the supervisor asks for, without a click.
    fn apply_gain(&mut self, out: &mut [f32]) {
        let wanted = if self.flags.is_closing.load(Ordering::Relaxed) {
            0.0
        } else if self.flags.is_ducked.load(Ordering::Relaxed) {
            DUCKED_GAIN
        } else {
            1.0
        };
        if (self.gain, wanted) == (1.0, 1.0) {
            return;
        }
        for pair in out.chunks_mut(2) {
            self.gain = wanted.clamp(self.gain - FADE_PER_PAIR, self.gain + FADE_PER_PAIR);
            pair.iter_mut().for_each(|sample| *sample *= self.gain);
        }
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
                device_channels: 2,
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

    pub(crate) fn rendered_samples(&self) -> u64 {
        self.flags.rendered_samples.load(Ordering::Relaxed)
    }

    pub(crate) fn set_ducked(&self, is_ducked: bool) {
        self.flags.is_ducked.store(is_ducked, Ordering::Relaxed);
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
    fn ducking_fades_to_a_fifth_and_back() {
        let (mut handle, mut callback) = CallbackHandle::new();
        handle.hand_over(Box::new(|out| out.fill(1.0)));
        for (is_ducked, from, to) in [(true, 1.0, 0.2), (false, 0.2, 1.0)] {
            handle.set_ducked(is_ducked);
            let fade = filled(&mut callback);
            assert!((fade[0] - from).abs() < 0.01 && fade[999] == to);
        }
    }

    #[test]
    fn stereo_folds_to_one_channel_and_leaves_further_ones_silent() {
        let first_frames = |wants_four, channels| {
            let (mut handle, mut callback) = CallbackHandle::new();
            callback.wants_four = wants_four;
            let ours = if callback.adapt_to(channels) { 4 } else { 2 };
            handle.hand_over(Box::new(move |out| {
                let frames = out.chunks_mut(ours);
                frames.for_each(|frame| frame.copy_from_slice(&[1.0, 2.0, 3.0, 4.0][..ours]));
            }));
            let mut out = vec![f32::NAN; 300 * callback.device_channels()];
            callback.fill_device(&mut out);
            assert!(out.chunks(channels).all(|frame| *frame == out[..channels]));
            out[..channels].to_vec()
        };
        assert_eq!(first_frames(false, 1), [1.5]);
        assert_eq!(first_frames(true, 2), [1.0, 2.0]);
        assert_eq!(first_frames(false, 4), [1.0, 2.0, 0.0, 0.0]);
        assert_eq!(first_frames(true, 4), [1.0, 2.0, 3.0, 4.0]);
        assert_eq!(first_frames(true, 6), [1.0, 2.0, 0.0, 0.0, 0.0, 0.0]);
    }

    #[test]
    fn a_panic_gives_silence_and_asks_for_a_new_stream() {
        let (mut handle, mut callback) = CallbackHandle::new();
        handle.hand_over(Box::new(|_| panic!("on purpose")));
        assert_eq!(filled(&mut callback), [0.0; 1_000]);
        assert!(handle.is_lost());
    }
}
