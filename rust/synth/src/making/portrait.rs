//! The waveform and the spectrum of an instrument, taken from a note that it really plays.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_dsp::{FrameSize, Sonogram, peak, rms};
use tonebrush_score::Seconds;

use crate::export::render_alone;
use crate::instrument::Instrument;
use crate::recording_cache::Recordings;
use crate::sound::{Length, Sound};
use crate::time::SampleRate;

/// The loudest frame of the first second is the one that is shown.
const LISTENED: Seconds = Seconds(1.0);
const POINTS: usize = 200;
const PERIODS: f64 = 3.0;
/// The spectrum spans this many harmonics, and this many decibels.
const HARMONICS: f64 = 20.0;
const DECIBELS: f32 = 60.0;

/// What an instrument looks like.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Portrait {
    /// Three periods, from -1 to 1.
    pub wave: Vec<f32>,
    /// Levels from 0 to 1, which is 60 dB, at even steps from 0 Hz to `top_hz`.
    pub spectrum: Vec<f32>,
    /// Where the spectrum ends.
    pub top_hz: f64,
}

impl Portrait {
    /// Of a note in the middle of the range of `instrument`.
    pub fn of(instrument: &Arc<Instrument>) -> Self {
        let (rate, pitch) = (SampleRate::USUAL, instrument.middle());
        let (hz, count) = (pitch.hertz().0, rate.frames_in(LISTENED).0 as usize);
        let note = render_alone(
            Sound::new(instrument, pitch, Length::Held),
            &Recordings::default(),
            rate,
        );
        let samples = Vec::from_iter(note.flatten().chain(std::iter::repeat(0.0)).take(count));

        let size = FrameSize::for_pitch(hz / 3.0, rate.hz());
        let frames = samples
            .windows(size.samples().min(count))
            .step_by(size.hop());
        let frame = frames
            .map(|frame| (rms(frame), frame))
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .map_or(&samples[..], |it| it.1);
        let top_hz = (HARMONICS * hz).min(rate.hz() / 2.0);
        Self {
            wave: wave_of(frame, rate.hz() / hz),
            spectrum: spectrum_of(frame, size, top_hz / rate.hz()),
            top_hz,
        }
    }
}

/// It starts at the highest sample of a period, so that it stands still while the sound is changed.
fn wave_of(frame: &[f32], period: f64) -> Vec<f32> {
    let rest = &frame[frame.len() / 4..];
    let first = rest
        .iter()
        .enumerate()
        .take(period as usize)
        .max_by(|a, b| a.1.total_cmp(b.1))
        .map_or(0, |it| it.0);
    let at = |place: usize| rest.get(first + place).copied().unwrap_or(0.0);
    let wave = (0..POINTS).map(|point| {
        let place = point as f64 / (POINTS - 1) as f64 * PERIODS * period;
        at(place as usize) + place.fract() as f32 * (at(place as usize + 1) - at(place as usize))
    });
    scaled(wave.collect())
}

/// `top` is in cycles a sample.
fn spectrum_of(frame: &[f32], size: FrameSize, top: f64) -> Vec<f32> {
    let mut sonogram = Sonogram::new(size, size.samples(), 5);
    sonogram.extend(frame.iter().copied());
    // Only the middle column lies wholly within the frame.
    let bins = sonogram.finish().swap_remove(2);
    let bin_at =
        |point: usize| (point as f64 / POINTS as f64 * top * size.samples() as f64) as usize;
    let amplitudes = (0..POINTS)
        .map(|point| peak(&bins[bin_at(point)..bin_at(point + 1).max(bin_at(point) + 1)]));
    scaled(amplitudes.collect())
        .into_iter()
        .map(|amplitude| (1.0 + 20.0 * amplitude.log10() / DECIBELS).max(0.0))
        .collect()
}

fn scaled(mut values: Vec<f32>) -> Vec<f32> {
    let top = peak(&values).max(f32::MIN_POSITIVE);
    values.iter_mut().for_each(|value| *value /= top);
    values
}
