//! Notes that start in the next callback, or at a later tick, without waiting in the playback ring.
//!
//! A note is ended through a flag that its handle shares with its voice, and not by a message that
//! a full ring could lose. Dropping the handle sets the flag, so no note can hang.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use rtrb::{Consumer, Producer, RingBuffer};
use tonebrush_dsp::{Stereo, TICK};
use tonebrush_score::{Pitch, Range, Seconds};

use crate::time::Frames;
use crate::voice::Voice;

/// One more than this fades out the oldest.
const MAX_SOUNDING: usize = 256;
/// With those that are fading out.
const MAX_VOICES: usize = 2 * MAX_SOUNDING;
/// A voice plays up to so many ticks on end, while its tables and buffers are in the processor's cache.
const LONGEST_RUN: usize = 8;

#[derive(Default)]
struct Flags {
    is_released: AtomicBool,
    is_cancelled: AtomicBool,
    is_steered: AtomicBool,
    /// The bits of the pitch and of the loudness that it is steered to.
    target: [AtomicU64; 2],
}

/// A sounding note. Dropping it lets a held note go; one of known length plays out.
#[derive(Default)]
pub struct LiveNote {
    flags: Arc<Flags>,
}

impl LiveNote {
    /// The briefest touch still sounds for this long, or it would be a blip and not a note.
    pub const SHORTEST: Seconds = Seconds(0.25);

    /// Slides the note to `pitch` and `loudness`, with its phase unbroken.
    pub fn steer(&self, pitch: Pitch, loudness: f64) {
        let target = [Range::KEY.clamp(pitch.0), Range::LOUDNESS.clamp(loudness)];
        if target.iter().all(|value| value.is_finite()) {
            for (shared, value) in self.flags.target.iter().zip(target) {
                shared.store(value.to_bits(), Ordering::Relaxed);
            }
            self.flags.is_steered.store(true, Ordering::Release);
        }
    }

    /// Silences the note at once.
    pub fn cancel(self) {
        self.flags.is_cancelled.store(true, Ordering::Relaxed);
    }
}

impl Drop for LiveNote {
    fn drop(&mut self) {
        self.flags.is_released.store(true, Ordering::Relaxed);
    }
}

struct LiveVoice {
    voice: Voice,
    /// The tick of the stream before which it is silent.
    start: u64,
    flags: Arc<Flags>,
}

pub(super) fn channel() -> (LiveSender, LiveVoices) {
    let (new_in, new_out) = RingBuffer::new(MAX_VOICES);
    // Room for every voice that can exist, since the sender empties it before it adds one.
    let (spent_in, spent_out) = RingBuffer::new(2 * MAX_VOICES + 1);
    let voices = LiveVoices {
        new: new_out,
        spent: spent_in,
        playing: Vec::with_capacity(MAX_VOICES),
        run: Vec::with_capacity(LONGEST_RUN),
        taken: 0,
        next_tick: 0,
    };
    (
        LiveSender {
            new: new_in,
            spent: spent_out,
        },
        voices,
    )
}

/// The engine's end.
pub(super) struct LiveSender {
    new: Producer<LiveVoice>,
    spent: Consumer<LiveVoice>,
}

impl LiveSender {
    /// Starts `voice` in the tick with the number `start`, or in the next if that is past.
    pub(super) fn start(&mut self, voice: Voice, start: u64) -> LiveNote {
        self.free_spent();
        let note = LiveNote::default();
        // The ring is full only if the callback has stopped, and then there is nothing to hear.
        self.new
            .push(LiveVoice {
                voice,
                start,
                flags: note.flags.clone(),
            })
            .ok();
        note
    }

    pub(super) fn free_spent(&mut self) {
        while self.spent.pop().is_ok() {}
    }
}

/// The callback's end.
pub(super) struct LiveVoices {
    new: Consumer<LiveVoice>,
    spent: Producer<LiveVoice>,
    /// The oldest comes first.
    playing: Vec<LiveVoice>,
    run: Vec<Stereo>,
    taken: usize,
    /// The number of the tick that follows the run.
    next_tick: u64,
}

impl LiveVoices {
    /// A tick of all voices. No more are made than the callback is `due`, so a new note is never late.
    pub(super) fn next(&mut self, due: usize) -> &Stereo {
        if self.taken == self.run.len() {
            self.play_a_run(due.min(LONGEST_RUN));
        }
        self.taken += 1;
        &self.run[self.taken - 1]
    }

    fn play_a_run(&mut self, ticks: usize) {
        self.admit_new();
        self.run.clear();
        self.run.resize(ticks, Stereo::SILENCE);
        self.taken = 0;

        let [mut mid, mut side] = [[0.0; TICK]; 2];
        for LiveVoice {
            voice,
            start,
            flags,
        } in &mut self.playing
        {
            if flags.is_cancelled.load(Ordering::Relaxed) {
                voice.cut_in(Frames(0));
            } else if flags.is_released.load(Ordering::Relaxed) {
                voice.release_at(LiveNote::SHORTEST);
            }
            let wait = start.saturating_sub(self.next_tick).min(ticks as u64);
            for mix in &mut self.run[wait as usize..] {
                if flags.is_steered.load(Ordering::Acquire) {
                    let read = |bits: &AtomicU64| f64::from_bits(bits.load(Ordering::Relaxed));
                    voice.steer(Pitch(read(&flags.target[0])), read(&flags.target[1]));
                }
                voice.play(&mut mid, &mut side);
                mix.add_mid_side(&mid, voice.is_stereo().then_some(&side), voice.pan());
                if voice.is_over() {
                    break;
                }
            }
        }
        self.next_tick += ticks as u64;
        for spent in self.playing.extract_if(.., |live| live.voice.is_over()) {
            self.spent.push(spent).ok();
        }
    }

    fn admit_new(&mut self) {
        while self.playing.len() < MAX_VOICES
            && let Ok(new) = self.new.pop()
        {
            let mut newest_first = self
                .playing
                .iter_mut()
                .rev()
                .filter(|live| !live.voice.is_cut());
            if let Some(oldest) = newest_first.nth(MAX_SOUNDING - 1) {
                oldest.voice.cut_in(Frames(0));
            }
            for old in self
                .playing
                .iter_mut()
                .filter(|it| new.voice.stops(&it.voice))
            {
                let ticks = new.start.saturating_sub(old.start.max(self.next_tick));
                if old.start <= new.start.max(self.next_tick) {
                    old.voice.cut_in(Frames(ticks * TICK as u64));
                }
            }
            self.playing.push(new);
        }
    }
}
