//! The tone of a recorded instrument: recording, then phase vocoder, then resampler.
//!
//! The resampler sets the pitch. The vocoder sets the length, and only where it must: until the
//! note's time map leaves the recording's own speed, the samples are read as they are.

mod time_map;

use std::sync::Arc;

use tonebrush_dsp::{Resampler, Signal, Tick, Vocoder, apply_ramp};
use tonebrush_score::{Hertz, Seconds};

use self::time_map::TimeMap;
use super::Tone;
use crate::gesture::Gesture;
use crate::recorded::{Recording, Tail};
use crate::recording_cache::Recordings;
use crate::sound::Length;
use crate::time::SampleRate;

/// A tail that has been turned down to this is not worth computing. It is -80 dB.
const INAUDIBLE: f32 = 1e-4;

pub(crate) struct RecordedTone {
    stream: Stream,
    resampler: Resampler,
    /// Samples of the stream for each output sample, at a frequency of 1 Hz.
    step_per_hertz: f64,
    /// How far the output has come through the stream, which is read a little further ahead.
    played: f64,
    /// Set if a struck or plucked note outlasts its recording.
    tail: Option<Tail>,
    /// Whether its end is unknown, so that it must end by itself once it has died away.
    is_held: bool,
}

impl RecordedTone {
    /// The tone of `gesture` from `elapsed` on.
    pub(crate) fn new(
        gesture: &Gesture,
        recordings: &Recordings,
        rate: SampleRate,
        elapsed: Seconds,
    ) -> Self {
        let (recording, natural) = recordings.for_sound(&gesture.sound);
        let samples_per_cycle = f64::from(recording.clip().rate) / natural.0;
        let time_map = TimeMap::plan(&gesture.sound, recording.clip(), |time| {
            gesture.cycles_at(time) * samples_per_cycle
        });
        let handover = time_map.handover(recording.clip().frame_size());
        let position = (gesture.cycles_at(elapsed) * samples_per_cycle) as usize;
        let vocoder = handover.map(|_| Vocoder::new(recording.clip().frame_size()));
        let is_repeated = matches!(time_map, TimeMap::PingPong { .. });
        Self {
            tail: (is_repeated && recording.clip().sustain.is_none()).then(|| recording.tail()),
            is_held: gesture.sound.length == Length::Held,
            stream: Stream {
                recording,
                time_map,
                handover: handover.unwrap_or(usize::MAX),
                vocoder,
                position,
            },
            resampler: Resampler::default(),
            step_per_hertz: samples_per_cycle / rate.hz(),
            played: position as f64,
        }
    }

    /// How far its tail has been turned down by now.
    fn tail_gain(&self) -> f32 {
        let overtime = || self.played - self.stream.time_map.place(self.played);
        self.tail.map_or(1.0, |tail| tail.gain_after(overtime()))
    }
}

impl Tone for RecordedTone {
    fn play(&mut self, from: Hertz, to: Hertz, out: &mut Tick) -> bool {
        let gain_before = self.tail_gain();
        if gain_before < INAUDIBLE {
            out.fill(0.0);
            return !self.is_held;
        }
        let [from_step, to_step] = [from, to].map(|frequency| frequency.0 * self.step_per_hertz);
        self.resampler
            .process(from_step, to_step, out, |wanted| self.stream.read(wanted));
        self.played += (from_step + to_step) / 2.0 * out.len() as f64;

        let gain = self.stream.recording.clip().gain;
        apply_ramp(out, gain * gain_before, gain * self.tail_gain());
        self.stream.time_map.place(self.played) < self.stream.recording.clip().frames as f64
    }

    fn load(&self) {
        self.stream.recording.decode();
    }
}

/// The recording at its own pitch, laid out in time by a time map.
struct Stream {
    recording: Arc<Recording>,
    time_map: TimeMap,
    /// Where the vocoder takes over from the plain samples.
    handover: usize,
    vocoder: Option<Vocoder>,
    position: usize,
}

impl Stream {
    fn read(&mut self, out: &mut [f32]) {
        let (plain, stretched) =
            out.split_at_mut(self.handover.saturating_sub(self.position).min(out.len()));
        if !plain.is_empty() {
            self.recording.read(self.position, plain);
        }
        if let Some(vocoder) = &mut self.vocoder {
            let time_map = |at| self.time_map.place(at);
            vocoder.read(
                &*self.recording,
                time_map,
                self.position + plain.len(),
                stretched,
            );
        }
        self.position += out.len();
    }
}
