//! A voice, placed to the sample within the blocks, and in the mix.

use std::ops::Range;

use tonebrush_dsp::{TICK, Tick, peak};
use tonebrush_score::{Channel, Note, NoteId};

use super::route::Route;
use crate::master::Buses;
use crate::time::Frames;
use crate::voice::Voice;

/// About the peak of a note at full loudness, which stands for its level until it has been heard.
const FULL_LEVEL: f32 = 0.25;
/// What is left of a level after a tick: a third after 130 ms, by when any attack has come.
const LEVEL_PER_TICK: f32 = 0.99;

/// A block of one voice.
#[derive(Default)]
pub(super) struct Buffer {
    /// Mid and side, each a tick longer than the block.
    channels: [Vec<f32>; 2],
    /// The ticks of the block that have been written.
    written: Range<usize>,
}

impl Buffer {
    fn ticks(&self, channel: usize) -> &[Tick] {
        self.channels[channel].as_chunks().0
    }
}

/// What the mixer says of a note.
#[derive(Clone, Copy)]
pub(super) struct Strip {
    pub channel: Channel,
    pub reverb: f32,
    /// The place of its part among those of the piece.
    pub part: Option<usize>,
}

pub(super) struct Playing {
    pub id: NoteId,
    pub note: Note,
    pub voice: Voice,
    /// From the start of the next block to the voice's next tick, in frames.
    pub wait: usize,
    /// What its last tick put into the next block, in mid and side.
    overhang: [Tick; 2],
    pub has_begun: bool,
    pub is_spent: bool,
    pub is_of_an_earlier_lap: bool,
    /// Its recent peak in the mix.
    pub level: f32,
    pub part: Option<usize>,
    /// Where it sounds as the next block begins, and where the mix now wants it, at this gain.
    route: Route,
    wanted_route: Route,
    gain: f32,
}

impl Playing {
    pub(super) fn new(id: NoteId, note: Note, voice: Voice, strip: Strip, wait: usize) -> Self {
        let pan = voice.pan_in(strip.channel);
        let route = Route::new(pan, strip.reverb);
        Self {
            level: FULL_LEVEL * note.loudness.powi(2) as f32 * pan.gain(),
            id,
            note,
            part: strip.part,
            route,
            wanted_route: route,
            gain: pan.gain(),
            voice,
            wait,
            overhang: [[0.0; TICK]; 2],
            has_begun: false,
            is_spent: false,
            is_of_an_earlier_lap: false,
        }
    }

    /// Moves it to where `strip` wants it, without a click.
    pub(super) fn follow(&mut self, strip: Strip) {
        let pan = self.voice.pan_in(strip.channel);
        self.wanted_route = Route::new(pan, strip.reverb);
        (self.gain, self.part) = (pan.gain(), strip.part);
    }

    /// From its next tick to the frame `offset` of the next block.
    pub(super) fn delay_until(&self, offset: usize) -> Frames {
        Frames(offset.saturating_sub(self.wait) as u64)
    }

    /// Writes a block of `ticks` into `buffer`.
    pub(super) fn render(&mut self, ticks: usize, buffer: &mut Buffer) {
        let (first, offset) = ((self.wait / TICK).min(ticks), self.wait % TICK);
        let channels = if self.voice.is_stereo() { 2 } else { 1 };
        for (samples, overhang) in buffer
            .channels
            .iter_mut()
            .zip(&self.overhang)
            .take(channels)
        {
            samples.resize((ticks + 1) * TICK, 0.0);
            samples[first * TICK..][..TICK].copy_from_slice(overhang);
        }

        let [mids, sides] = buffer.channels.each_mut().map(|samples| {
            let from_its_start = samples.get_mut(first * TICK + offset..);
            from_its_start.unwrap_or_default().as_chunks_mut().0
        });
        let (mut next, mut unused) = (first, [0.0; TICK]);
        while next < ticks && !self.voice.is_over() {
            let side = sides.get_mut(next - first).unwrap_or(&mut unused);
            self.voice.play(&mut mids[next - first], side);
            next += 1;
        }

        for (samples, overhang) in buffer
            .channels
            .iter_mut()
            .zip(&mut self.overhang)
            .take(channels)
        {
            samples[next * TICK + offset..(next + 1) * TICK].fill(0.0);
            overhang.copy_from_slice(&samples[next * TICK..][..TICK]);
        }
        self.wait -= first * TICK;
        (self.has_begun, self.is_spent) = (self.has_begun || next > first, next < ticks);
        buffer.written = first..ticks.min(next + 1);
    }

    /// Adds what `buffer` has for `slice`, which begins at the tick `start` of the block.
    pub(super) fn add_to(&self, slice: &mut [Buses], start: usize, buffer: &Buffer) {
        let sides = self.voice.is_stereo().then(|| buffer.ticks(1));
        let is_still = self.route == self.wanted_route;
        let route_at = |tick| match is_still {
            true => self.route,
            false => self.route.towards(self.wanted_route, tick),
        };
        for tick in buffer.written.start.max(start)..buffer.written.end.min(start + slice.len()) {
            let (mid, side) = (&buffer.ticks(0)[tick], sides.map(|sides| &sides[tick]));
            route_at(tick).add(route_at(tick + 1), mid, side, &mut slice[tick - start]);
        }
    }

    /// Ends a block of so many `ticks`, once all of it has been added.
    pub(super) fn finish_block(&mut self, ticks: usize) {
        self.route = self.route.towards(self.wanted_route, ticks);
    }

    /// Brings its level up to date with `buffer`, and returns its peak there.
    pub(super) fn gauge(&mut self, buffer: &Buffer) -> f32 {
        let heard = peak(buffer.ticks(0)[buffer.written.clone()].as_flattened()) * self.gain;
        self.level = heard.max(self.level * LEVEL_PER_TICK.powi(buffer.written.len() as i32));
        heard
    }
}
