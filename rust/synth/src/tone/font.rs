//! The tone of a SoundFont's preset: for each zone, sample and loop, then resampler, filter and envelope.
//!
//! Modulators are not read. Loudness acts as it does on any recording, and picks the zones as a velocity.

use std::f64::consts::SQRT_2;
use std::sync::Arc;

use tonebrush_dsp::{
    Biquad, Resampler, Signal, TICK, Tick, add_scaled, apply_ramp, decibels_to_gain,
};
use tonebrush_score::{Hertz, Pitch, Seconds};

use super::Tone;
use crate::font::{Generator, OPEN, Preset, Side, Stages, Zone, seconds_of, velocity_of};
use crate::gesture::Gesture;
use crate::recorded::Recording;
use crate::recording_cache::Recordings;
use crate::sound::Sound;
use crate::time::SampleRate;

/// E-mu's cards gave this share of the attenuation that was asked for, and fonts are voiced for them.
const ATTENUATION_SHARE: f64 = 0.4;
/// A layer has ended once its envelope has fallen by this share of 100 dB.
const SILENT_DEPTH: f64 = 0.9;
/// A release falls by 100 dB in its time. A voice's own fade sounds like it in this share of that.
const RELEASE_SHARE: f64 = 0.5;
const RELEASES: [Seconds; 2] = [Seconds(0.03), Seconds(4.0)];
/// The filter is tuned anew once its cutoff has moved by this many cents.
const CUTOFF_STEP: f64 = 5.0;

pub(crate) struct FontTone {
    layers: Vec<Layer>,
    release: Seconds,
    rate: f64,
    age: f64,
}

impl FontTone {
    /// The tone of `gesture` from `elapsed` on. It reads the samples that are not in memory.
    pub(crate) fn new(
        preset: &Preset,
        gesture: &Gesture,
        recordings: &Recordings,
        rate: SampleRate,
        elapsed: Seconds,
    ) -> Self {
        let key = gesture.sound.pitch.0.round();
        let layers = Vec::from_iter(
            zones_for(&gesture.sound, preset)
                .map(|zone| Layer::new(zone, key, gesture, recordings, elapsed)),
        );
        let release = layers
            .iter()
            .map(|layer| RELEASE_SHARE * layer.volume.release)
            .fold(0.0, f64::max);
        Self {
            layers,
            release: Seconds(release).clamp(RELEASES[0], RELEASES[1]),
            rate: rate.hz(),
            age: elapsed.0,
        }
    }

    /// Does the slow part of [`Self::new`] ahead of time.
    pub(crate) fn prepare(preset: &Preset, sound: &Sound, recordings: &Recordings) {
        for zone in zones_for(sound, preset) {
            recordings.of(&zone.clip).decode();
        }
    }
}

fn zones_for<'a>(sound: &Sound, preset: &'a Preset) -> impl Iterator<Item = &'a Zone> + use<'a> {
    preset.layers(sound.pitch.0.round() as u8, velocity_of(sound.loudness))
}

impl Tone for FontTone {
    fn play(&mut self, from: Hertz, to: Hertz, out: &mut Tick) -> bool {
        self.age += TICK as f64 / self.rate;
        out.fill(0.0);
        let (mut tick, mut goes_on) = ([0.0; TICK], false);
        for layer in self.layers.iter_mut().filter(|layer| !layer.is_over) {
            layer.play([from, to], self.age, self.rate, &mut tick);
            add_scaled(out, &tick, 1.0);
            goes_on = true;
        }
        goes_on
    }

    fn release(&self) -> Option<Seconds> {
        Some(self.release)
    }
}

/// A triangle wave from -1 to 1 that sets in after a delay.
struct Oscillator {
    delay: f64,
    hz: f64,
}

impl Oscillator {
    fn of(zone: &Zone, first: Generator) -> Self {
        Self {
            delay: seconds_of(zone.get(first)),
            hz: hertz_of(zone.after(first, 1).min(4_500.0)),
        }
    }

    fn at(&self, age: f64) -> f64 {
        4.0 * (((age - self.delay).max(0.0) * self.hz + 0.75).fract() - 0.5).abs() - 1.0
    }
}

fn hertz_of(cents: f64) -> f64 {
    Pitch(cents / 100.0).hertz().0
}

/// One zone as it sounds.
struct Layer {
    stream: Stream,
    resampler: Resampler,
    /// The note's key, the samples a second that play it, and the power with which those follow a glide.
    key: Hertz,
    speed: f64,
    tracking: f64,
    volume: Stages,
    modulation: Stages,
    oscillators: [Oscillator; 2],
    /// What the modulation LFO, the vibrato LFO and the modulation envelope add at their full height: cents, cents and centibels.
    to_pitch: [f64; 3],
    to_cutoff: [f64; 3],
    to_volume: [f64; 3],
    cutoff: f64,
    resonance_decibels: f64,
    /// With the cutoff that it is tuned to.
    filter: Option<(f64, Biquad)>,
    level: f64,
    gain: f32,
    /// The samples of the stream that are still to be heard.
    left: f64,
    is_over: bool,
}

impl Layer {
    fn new(
        zone: &Zone,
        key: f64,
        gesture: &Gesture,
        recordings: &Recordings,
        elapsed: Seconds,
    ) -> Self {
        use Generator::*;
        let recording = recordings.of(&zone.clip);
        recording.decode();

        let speed = f64::from(zone.clip.rate)
            * (zone.cents_at(key).clamp(-12_000.0, 12_000.0) / 1_200.0).exp2();
        let skipped = (gesture.cycles_at(elapsed) * speed / Pitch(key).hertz().0) as usize;
        let resonance_decibels = zone.get(Resonance).clamp(0.0, 960.0) / 10.0;
        // The specification lowers a filter by half of its peak.
        let decibels =
            ATTENUATION_SHARE * zone.get(Attenuation).max(0.0) / 10.0 + resonance_decibels / 2.0;
        Self {
            stream: Stream {
                recording,
                position: zone.span.start + skipped,
                end: zone.span.end,
                repeat: zone.repeat.clone(),
            },
            resampler: Resampler::default(),
            key: Pitch(key).hertz(),
            speed,
            tracking: zone.get(CentsPerKey).clamp(0.0, 1_200.0) / 100.0,
            volume: zone.stages(Volume, key),
            modulation: zone.stages(ModEnv, key),
            oscillators: [ModLfo, VibLfo].map(|first| Oscillator::of(zone, first)),
            to_pitch: [ModLfoToPitch, VibLfoToPitch, ModEnvToPitch].map(|it| zone.get(it)),
            to_cutoff: [zone.get(ModLfoToCutoff), 0.0, zone.get(ModEnvToCutoff)],
            to_volume: [zone.get(ModLfoToVolume).clamp(-200.0, 200.0), 0.0, 0.0],
            cutoff: zone.get(Cutoff),
            resonance_decibels,
            filter: None,
            // One side of a pair stands for both.
            level: f64::from(decibels_to_gain(-decibels as f32))
                * if zone.side == Side::Both { 1.0 } else { SQRT_2 },
            gain: 0.0,
            left: if zone.repeat.is_some() {
                f64::INFINITY
            } else {
                zone.span.len() as f64 - skipped as f64
            },
            is_over: false,
        }
    }

    /// Writes the tick that ends at `age`.
    fn play(&mut self, pitches: [Hertz; 2], age: f64, rate: f64, out: &mut Tick) {
        if age < self.volume.delay {
            return out.fill(0.0);
        }
        let (risen, fallen) = self.modulation.at(age);
        let heights = [
            self.oscillators[0].at(age),
            self.oscillators[1].at(age),
            risen - fallen,
        ];
        let added = |amounts: [f64; 3]| {
            (0..3)
                .map(|source| amounts[source] * heights[source])
                .sum::<f64>()
        };

        let step = self.speed / rate * (added(self.to_pitch) / 1_200.0).exp2();
        let [from, to] = pitches.map(|pitch| step * (pitch.0 / self.key.0).powf(self.tracking));
        self.resampler
            .process(from, to, out, |wanted| self.stream.read(wanted));
        self.left -= (from + to) / 2.0 * TICK as f64;
        self.filter(self.cutoff + added(self.to_cutoff), rate, out);

        let (risen, fallen) = self.volume.at(age);
        self.is_over = fallen >= SILENT_DEPTH || self.left <= 0.0;
        let decibels = added(self.to_volume) / 10.0 - 100.0 * fallen;
        let gain = if self.is_over {
            0.0
        } else {
            (self.level * risen) as f32 * decibels_to_gain(decibels as f32)
        };
        apply_ramp(out, std::mem::replace(&mut self.gain, gain), gain);
    }

    fn filter(&mut self, cutoff: f64, rate: f64, out: &mut Tick) {
        let cutoff = cutoff.clamp(1_500.0, OPEN);
        let is_tuned = match &self.filter {
            Some((tuned, _)) => (tuned - cutoff).abs() < CUTOFF_STEP,
            None => cutoff == OPEN && self.resonance_decibels == 0.0 && self.to_cutoff == [0.0; 3],
        };
        if !is_tuned {
            let mut filter = Biquad::resonant_low_pass(
                hertz_of(cutoff).min(0.45 * rate),
                self.resonance_decibels,
                rate,
            );
            self.filter
                .inspect(|(_, earlier)| filter.continue_from(earlier));
            self.filter = Some((cutoff, filter));
        }
        if let Some((_, filter)) = &mut self.filter {
            out.iter_mut()
                .for_each(|sample| *sample = filter.process((*sample).into()) as f32);
        }
    }
}

/// A sample at its own pitch, going round its loop or followed by silence.
struct Stream {
    recording: Arc<Recording>,
    position: usize,
    end: usize,
    repeat: Option<std::ops::Range<usize>>,
}

impl Stream {
    fn read(&mut self, mut out: &mut [f32]) {
        let end = self.repeat.as_ref().map_or(self.end, |repeat| repeat.end);
        while !out.is_empty() {
            if self.position >= end {
                let Some(repeat) = &self.repeat else {
                    return out.fill(0.0);
                };
                self.position = repeat.start + (self.position - end) % repeat.len();
            }
            let (now, later) = out.split_at_mut((end - self.position).min(out.len()));
            self.recording.read(self.position, now);
            (self.position, out) = (self.position + now.len(), later);
        }
    }
}
