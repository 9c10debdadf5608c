//! Carries a wide glide from one recording to the next, so that none is played far from its own pitch.
//!
//! Each recording is a tone of its own. Both are played a little ahead, the new one is shifted in time until
//! its wave lies on that of the old one, and they are faded into each other at a steady power.

use std::collections::VecDeque;
use std::sync::Arc;

use tonebrush_dsp::{TICK, Tick, apply_ramp};
use tonebrush_score::{Hertz, Pitch, Seconds};

use super::{Cue, Tone};
use crate::gesture::Gesture;
use crate::instrument::{Articulation, Source};
use crate::kit::Choke;
use crate::recording_cache::Recordings;
use crate::time::{Frames, SampleRate};

/// A bend of no more semitones than this stays on one recording.
const NARROW: f64 = 5.0;
/// A recording is left when the pitch is so many semitones from the one that it was picked for.
const REACH: f64 = 2.5;
/// A recording is picked for where the pitch will be after this long, and is kept for as long at least.
const STAY: Seconds = Seconds(0.09);
const FADE: Seconds = Seconds(0.04);
/// So many shifts within one period are tried.
const SHIFTS: usize = 48;
/// No longer period is searched: that of the piano's lowest note.
const LONGEST_PERIOD: Seconds = Seconds(1.0 / 27.5);
/// The new recording enters at the level of the old, with a gain within these. It returns to its own by this share a tick,
/// unless that would make a struck note swell.
const GAINS: [f32; 2] = [1e-3, 4.0];
const RETURN_PER_TICK: f32 = 0.004;

pub(crate) struct CrossingTone {
    gesture: Gesture,
    recordings: Arc<Recordings>,
    rate: SampleRate,
    now: Frames,
    let_go_at: Option<Seconds>,
    strand: Strand,
    /// The pitch that the present recording was picked for, and the time before which it is not left.
    picked_for: Pitch,
    stays_until: Frames,
    gain: f32,
    side: Tick,
}

/// One tone, and what it has played that has not been heard yet.
struct Strand {
    tone: Box<dyn Tone>,
    played: Frames,
    /// Mid and side.
    ahead: VecDeque<[f32; 2]>,
    has_ended: bool,
}

impl CrossingTone {
    /// Whether `gesture` glides far enough to need it, on an instrument that has several recordings.
    pub(crate) fn suits(gesture: &Gesture) -> bool {
        let has_several = match &gesture.sound.instrument.source {
            Source::Recorded(_) => gesture.string().is_none(),
            Source::GeneralMidi { .. } => true,
            Source::Font(preset) => !preset.is_kit(),
            _ => false,
        };
        has_several && gesture.width_of_bend() > NARROW
    }

    /// The tone of `gesture` from `elapsed` on. It follows the gesture's own pitch, and allocates as it plays.
    pub(crate) fn new(
        gesture: &Gesture,
        recordings: &Arc<Recordings>,
        rate: SampleRate,
        elapsed: Frames,
    ) -> Self {
        let picked_for = pitch_to_pick(gesture, rate.seconds_of(elapsed));
        Self {
            strand: Strand::new(gesture, recordings, rate, elapsed, picked_for),
            gesture: gesture.clone(),
            recordings: recordings.clone(),
            rate,
            now: elapsed,
            let_go_at: None,
            picked_for,
            stays_until: Frames(elapsed.0 + rate.frames_in(STAY).0),
            gain: 1.0,
            side: [0.0; TICK],
        }
    }

    fn cross(&mut self, age: Seconds) {
        let (gesture, rate) = (&self.gesture, self.rate);
        self.picked_for = pitch_to_pick(gesture, age);
        self.stays_until = Frames(self.now.0 + rate.frames_in(STAY).0);

        let period = Seconds(1.0 / gesture.hertz_at(age).0).min(LONGEST_PERIOD);
        let [period, fade] = [period, FADE].map(|time| rate.frames_in(time).0 as usize);
        // It starts a tick early, so that its filters have settled and its level has risen.
        let start = Frames(self.now.0.saturating_sub((TICK + period / 2) as u64));
        let mut new = Strand::new(gesture, &self.recordings, rate, start, self.picked_for);
        self.let_go_at.inspect(|&age| new.tone.let_go(age));
        new.fill(TICK + period + fade, gesture, rate);
        self.strand.fill(fade, gesture, rate);
        if new.has_ended {
            return;
        }

        let old = &self.strand.ahead.make_contiguous()[..fade];
        let overlap = best_overlap(old, &new.ahead.make_contiguous()[TICK..], period);
        let gain = (self.gain * overlap.level_ratio).clamp(GAINS[0], GAINS[1]);
        new.ahead.drain(..TICK + overlap.shift);
        for (i, (new, old)) in new.ahead.iter_mut().zip(old).enumerate() {
            let rising = (i as f32 + 0.5) / fade as f32;
            let power = 1.0 - 2.0 * rising * (1.0 - rising) * (1.0 - overlap.correlation.max(0.0));
            for (new, old) in new.iter_mut().zip(old) {
                *new = (rising * *new + (1.0 - rising) * old * self.gain / gain) / power.sqrt();
            }
        }
        (self.strand, self.gain) = (new, gain);
    }
}

impl Tone for CrossingTone {
    fn play(&mut self, _: Hertz, _: Hertz, out: &mut Tick) -> bool {
        let age = self.rate.seconds_of(self.now);
        let has_strayed = (self.gesture.pitch_at(age).0 - self.picked_for.0).abs() > REACH;
        if has_strayed && self.now >= self.stays_until && !self.strand.has_ended {
            self.cross(age);
        }
        let goes_on = !self.strand.has_ended || self.strand.ahead.len() > TICK;
        self.strand.fill(TICK, &self.gesture, self.rate);
        for (i, [mid, side]) in self.strand.ahead.drain(..TICK).enumerate() {
            (out[i], self.side[i]) = (mid, side);
        }

        let holds = self.gesture.sound.instrument.articulation == Articulation::Sustained;
        let goal = if holds { 1.0 } else { self.gain.min(1.0) };
        let gain = self.gain + RETURN_PER_TICK * (goal - self.gain);
        apply_ramp(out, self.gain, gain);
        apply_ramp(&mut self.side, self.gain, gain);
        (self.gain, self.now) = (gain, Frames(self.now.0 + TICK as u64));
        goes_on
    }

    fn is_stereo(&self) -> bool {
        // A user's SoundFont may place each of its zones elsewhere.
        self.strand.tone.is_stereo()
            || matches!(self.gesture.sound.instrument.source, Source::Font(_))
    }

    fn play_side(&mut self, _: Hertz, _: Hertz, out: &mut Tick) {
        *out = self.side;
    }

    fn let_go(&mut self, age: Seconds) {
        self.let_go_at = Some(age);
        self.strand.tone.let_go(age);
    }

    fn has_own_release(&self) -> bool {
        self.strand.tone.has_own_release()
    }

    fn choke(&self) -> Choke {
        self.strand.tone.choke()
    }
}

impl Strand {
    fn new(
        gesture: &Gesture,
        recordings: &Recordings,
        rate: SampleRate,
        start: Frames,
        pitch: Pitch,
    ) -> Self {
        let cue = Cue {
            gesture,
            recordings,
            rate,
            elapsed: rate.seconds_of(start),
            pitch,
            is_live: false,
        };
        Self {
            tone: cue.tone(),
            played: start,
            ahead: VecDeque::new(),
            has_ended: false,
        }
    }

    /// Plays on until so many `frames` lie ahead. After its end they are silent.
    fn fill(&mut self, frames: usize, gesture: &Gesture, rate: SampleRate) {
        while self.ahead.len() < frames {
            let next = Frames(self.played.0 + TICK as u64);
            let [from, to] = [self.played, next].map(|it| gesture.hertz_at(rate.seconds_of(it)));
            let [mut mid, mut side] = [[0.0; TICK]; 2];
            if !self.has_ended {
                self.has_ended = !self.tone.play(from, to, &mut mid);
                self.tone.play_side(from, to, &mut side);
            }
            self.ahead.extend((0..TICK).map(|i| [mid[i], side[i]]));
            self.played = next;
        }
    }
}

/// Where `gesture` is heading at `age`, but no further than a recording reaches.
fn pitch_to_pick(gesture: &Gesture, age: Seconds) -> Pitch {
    let [now, soon] = [age, age + STAY].map(|time| gesture.pitch_at(time).0);
    Pitch(soon.clamp(now - REACH, now + REACH))
}

/// How one wave lies on another.
struct Overlap {
    shift: usize,
    correlation: f32,
    /// The level of the old over that of the new.
    level_ratio: f32,
}

/// Finds by how much to shift `new`, within one `period`, so that its mid channel is most like that of `old`.
fn best_overlap(old: &[[f32; 2]], new: &[[f32; 2]], period: usize) -> Overlap {
    let stride = period.div_ceil(SHIFTS).max(1);
    let product = |a: &[[f32; 2]], b: &[[f32; 2]]| -> f32 {
        let pairs = a[..old.len()]
            .iter()
            .step_by(stride)
            .zip(b.iter().step_by(stride));
        pairs.map(|(a, b)| a[0] * b[0]).sum()
    };
    let shifts = (0..=period).step_by(stride);
    let (shift, together) = shifts
        .map(|shift| (shift, product(old, &new[shift..])))
        .max_by(|a, b| a.1.total_cmp(&b.1))
        .unwrap_or_default();
    let [old, new] = [old, &new[shift..]].map(|it| product(it, it).sqrt().max(1e-9));
    Overlap {
        shift,
        correlation: together / old / new,
        level_ratio: old / new,
    }
}
