//! Plays one channel of a recording: recording, then phase vocoder, then resampler.
//!
//! The resampler sets the pitch. The vocoder sets the length, and only where it must: until the
//! note's time map leaves the recording's own speed, the samples are read as they are. Up to there,
//! a note of steady pitch reads a transposition that it shares with others.

use std::sync::Arc;

use tonebrush_dsp::{Resampler, Signal, TICK, Tick, Vocoder, apply_ramp};
use tonebrush_score::Hertz;

use super::time_map::TimeMap;
use crate::recorded::{Clip, Recording, Region, Tail, Transposition};
use crate::sound::Length;
use crate::tone::Cue;

/// A transposition is left this many ticks before the vocoder is needed, which is more than the resampler looks ahead.
const HANDOVER_TICKS: f64 = 3.0;

pub(super) struct Player {
    stream: Stream,
    reader: Reader,
    /// Samples of the stream for each output sample, at a frequency of 1 Hz.
    step_per_hertz: f64,
    /// How far the output has come through the stream, which is read a little further ahead.
    played: f64,
    /// Set if a struck or plucked note outlasts its recording.
    tail: Option<Tail>,
    /// How far that tail has been turned down by now, and the gain at which it is no longer heard.
    tail_gain: f32,
    silent_gain: f32,
    /// Whether it goes on in silence once it has died away, so that a note played by itself is as long as was asked.
    fills_its_length: bool,
}

enum Reader {
    Steady(Transposition),
    Moving(Resampler),
}

impl Player {
    /// The frequency at which a noise is to be played.
    pub(super) const NOISE: Hertz = Hertz(1.0);

    /// Plays the note of `cue` on `clip`, which runs at its own speed at the frequency `natural`.
    /// A side channel has no tail, so a note that outlasts its recording narrows to its mid as it fades.
    pub(super) fn of_note(clip: &Arc<Clip>, natural: Hertz, is_side: bool, cue: Cue) -> Self {
        let (gesture, samples_per_cycle) = (cue.gesture, f64::from(clip.rate) / natural.0);
        let needed_by = |time| gesture.cycles_at(time) * samples_per_cycle;
        let mut time_map = TimeMap::plan(&gesture.sound, clip, needed_by);
        let dies_away = matches!(time_map, TimeMap::PingPong { .. }) && clip.sustain.is_none();
        let tail = (dies_away && !is_side).then(|| cue.recordings.of(clip).tail());
        let tail = tail.filter(|tail| tail.is_needed());
        if dies_away && tail.is_none() {
            time_map = TimeMap::Unstretched;
        }

        let steady = cue.is_steady().then(|| gesture.hertz_at(cue.elapsed));
        let mut player = Self {
            tail,
            silent_gain: tail.map_or(0.0, Tail::silent_gain),
            fills_its_length: dies_away && cue.is_live && gesture.sound.length != Length::Held,
            ..Self::new(clip, natural, time_map, needed_by(cue.elapsed), steady, cue)
        };
        player.advance(0.0);
        player
    }

    /// Plays `clip` once, as it was recorded.
    pub(super) fn of_noise(clip: &Arc<Clip>, cue: Cue) -> Self {
        let steady = (!cue.is_live).then_some(Self::NOISE);
        Self::new(clip, Self::NOISE, TimeMap::Unstretched, 0.0, steady, cue)
    }

    /// Begins at `place` in its stream. `steady` is its frequency if that never moves.
    fn new(
        clip: &Arc<Clip>,
        natural: Hertz,
        time_map: TimeMap,
        place: f64,
        steady: Option<Hertz>,
        cue: Cue,
    ) -> Self {
        let recording = cue.recordings.of(clip);
        let step_per_hertz = f64::from(clip.rate) / natural.0 / cue.rate.hz();
        let kept = steady.and_then(|hertz| {
            let (whole, step) = (Region::whole(recording.clone()), hertz.0 * step_per_hertz);
            cue.recordings.transpositions.reader(&whole, step, place)
        });
        let handover = time_map.handover(clip.frame_size());
        if cue.is_live {
            recording.decode();
        }

        Self {
            played: kept.as_ref().map_or(place.floor(), Transposition::place),
            reader: kept.map_or_else(|| Reader::Moving(Resampler::default()), Reader::Steady),
            step_per_hertz,
            tail: None,
            tail_gain: 1.0,
            silent_gain: 0.0,
            fills_its_length: false,
            stream: Stream {
                vocoder: (cue.is_live && handover.is_some())
                    .then(|| Vocoder::new(clip.frame_size()).into()),
                recording,
                time_map,
                handover: handover.unwrap_or(usize::MAX),
                position: place as usize,
            },
        }
    }

    /// Fills `out` while the frequency moves from `from` to `to`. Returns false once it has ended.
    pub(super) fn play(&mut self, from: Hertz, to: Hertz, out: &mut Tick) -> bool {
        let gain_before = self.tail_gain;
        if gain_before < self.silent_gain {
            out.fill(0.0);
            return self.fills_its_length;
        }
        let [from_step, to_step] = match &self.reader {
            Reader::Steady(transposition) => [transposition.step(); 2],
            Reader::Moving(_) => [from, to].map(|frequency| frequency.0 * self.step_per_hertz),
        };
        let samples = (from_step + to_step) / 2.0 * TICK as f64;
        let reach = self.played + HANDOVER_TICKS * samples.max(TICK as f64);
        if matches!(self.reader, Reader::Steady(_)) && reach > self.stream.handover as f64 {
            let (resampler, first) = Resampler::joining(self.played, from_step);
            (self.reader, self.stream.position) = (Reader::Moving(resampler), first);
        }

        let place = self.advance(samples);
        let &Clip { gain, frames, .. } = &**self.stream.recording.clip();
        let gains = [gain * gain_before, gain * self.tail_gain];
        match &mut self.reader {
            Reader::Steady(transposition) => transposition.read(gains, out),
            Reader::Moving(resampler) => {
                resampler.process(from_step, to_step, out, |wanted| self.stream.read(wanted));
                apply_ramp(out, gains[0], gains[1]);
            }
        }
        if place >= frames as f64 {
            self.silent_gain = f32::INFINITY;
            return self.fills_its_length;
        }
        true
    }

    /// Counts so many more samples as played. Returns the place in the recording that has been reached.
    fn advance(&mut self, samples: f64) -> f64 {
        self.played += samples;
        let place = self.stream.time_map.place(self.played);
        if let Some(tail) = self.tail.filter(|_| self.played > place) {
            self.tail_gain = tail.gain_after(self.played - place);
        }
        place
    }
}

/// The recording at its own pitch, laid out in time by a time map.
struct Stream {
    recording: Arc<Recording>,
    time_map: TimeMap,
    /// Where the vocoder takes over from the plain samples.
    handover: usize,
    /// A live note has it from the start, and any other makes it when it gets there.
    vocoder: Option<Box<Vocoder>>,
    position: usize,
}

impl Stream {
    fn read(&mut self, out: &mut [f32]) {
        let (plain, stretched) =
            out.split_at_mut(self.handover.saturating_sub(self.position).min(out.len()));
        if !plain.is_empty() {
            self.recording.read(self.position, plain);
        }
        if !stretched.is_empty() {
            let new = || Vocoder::new(self.recording.clip().frame_size()).into();
            self.vocoder.get_or_insert_with(new).read(
                &*self.recording,
                |at| self.time_map.place(at),
                self.position + plain.len(),
                stretched,
            );
        }
        self.position += out.len();
    }
}
