//! A voice, placed to the sample within the blocks, and between the speakers.

use std::ops::Range;

use tonebrush_dsp::{Pan, TICK, Tick, peak};
use tonebrush_score::{Drum, Note, NoteId};

use crate::master::Buses;
use crate::time::Frames;
use crate::voice::Voice;

/// A change of the mix takes about 20 ms.
const GAIN_PER_TICK: f32 = 0.05;
/// About the peak of a note at full loudness, which stands for its level until it has been heard.
const FULL_LEVEL: f32 = 0.25;
/// What is left of a level after a tick: a third after 130 ms, by when any attack has come.
const LEVEL_PER_TICK: f32 = 0.99;

pub(super) struct Playing {
    pub id: NoteId,
    pub note: Note,
    pub voice: Voice,
    /// From the start of the next block to the voice's next tick, in frames.
    pub wait: usize,
    /// What its last tick put into the next block.
    overhang: Tick,
    pub has_begun: bool,
    pub is_spent: bool,
    pub is_of_an_earlier_lap: bool,
    /// Its recent peak in the mix.
    pub level: f32,
    /// Where it sounds, and where the mix now wants it.
    pan: Pan,
    pub wanted_pan: Pan,
}

impl Playing {
    pub(super) fn new(id: NoteId, note: Note, voice: Voice, wait: usize) -> Self {
        Self {
            level: FULL_LEVEL * note.loudness.powi(2) as f32 * voice.pan().gain(),
            id,
            note,
            pan: voice.pan(),
            wanted_pan: voice.pan(),
            voice,
            wait,
            overhang: [0.0; TICK],
            has_begun: false,
            is_spent: false,
            is_of_an_earlier_lap: false,
        }
    }

    /// From its next tick to the frame `offset` of the next block.
    pub(super) fn delay_until(&self, offset: usize) -> Frames {
        Frames(offset.saturating_sub(self.wait) as u64)
    }

    /// Adds the ticks that [`Self::render`] has written to `block`.
    pub(super) fn add_to(&mut self, block: &mut [Buses], buffer: &[f32], written: Range<usize>) {
        let ticks = buffer[written.start * TICK..].as_chunks().0;
        for (out, mono) in block[written].iter_mut().zip(ticks) {
            if self.pan == self.wanted_pan {
                out.notes.add_placed(mono, self.pan);
            } else {
                let next = self.pan.towards(self.wanted_pan, GAIN_PER_TICK);
                out.notes
                    .add_moving(mono, std::mem::replace(&mut self.pan, next), next);
            }
        }
    }

    /// Brings its level up to date with what it has just `played`.
    pub(super) fn gauge(&mut self, played: &[f32]) {
        let left = self.level * LEVEL_PER_TICK.powi((played.len() / TICK) as i32);
        self.level = left.max(peak(played) * self.wanted_pan.gain());
    }

    pub(super) fn drum(&self) -> Option<Drum> {
        self.note
            .instrument
            .is_drums()
            .then(|| Drum::for_pitch(self.note.pitch))
    }

    /// Writes a block of `ticks` into `buffer`, and returns which of them it has written.
    pub(super) fn render(&mut self, ticks: usize, buffer: &mut Vec<f32>) -> Range<usize> {
        let (first, offset) = ((self.wait / TICK).min(ticks), self.wait % TICK);
        buffer.resize((ticks + 1) * TICK, 0.0);
        buffer[first * TICK..][..TICK].copy_from_slice(&self.overhang);

        let mut next = first;
        for tick in buffer[first * TICK + offset..]
            .as_chunks_mut()
            .0
            .iter_mut()
            .take(ticks - first)
        {
            if self.voice.is_over() {
                break;
            }
            self.voice.play(tick);
            next += 1;
        }
        buffer[next * TICK + offset..(next + 1) * TICK].fill(0.0);

        self.wait -= first * TICK;
        (self.has_begun, self.is_spent) = (self.has_begun || next > first, next < ticks);
        self.overhang
            .copy_from_slice(&buffer[next * TICK..][..TICK]);
        first..ticks.min(next + 1)
    }
}
