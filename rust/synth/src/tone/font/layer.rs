//! One zone of a SoundFont as it sounds: sample and loop, then resampler, envelope and filter.

use std::f64::consts::{FRAC_PI_4, LOG2_10};

use tonebrush_dsp::{LowPass, Resampler, Signal, TICK, Tick, apply_ramp};
use tonebrush_score::{Hertz, Pitch, Seconds};

use crate::font::{Generator, Lfo, OPEN, Settings, Stages, Zone, hertz_of};
use crate::recorded::{Region, Transposition};
use crate::samples::PresetChoice;
use crate::tone::Cue;

/// A layer has ended once its envelope has fallen by this share of 100 dB.
const SILENT_DEPTH: f64 = 0.8;
/// The filter is tuned anew once its cutoff has moved by this many cents.
const CUTOFF_STEP: f64 = 5.0;
/// Modulators may raise a soft note by up to so many decibels. A live one gets less, since it may be steered louder.
const MOST_BOOST: f64 = 40.0;
const MOST_LIVE_BOOST: f64 = 6.0;
/// An LFO raises the volume by so many decibels at most.
const MOST_TREMOLO: f64 = 20.0;

pub(super) struct Layer {
    /// What it adds to the side channel, for each 1 that it plays.
    pub side: f32,
    region: Region,
    reader: Reader,
    /// The samples of the region that are still to be heard.
    left: f64,
    /// Whether it leaves its loop when it is let go.
    plays_its_end: bool,
    /// Whether it takes no notice of being let go.
    rings_out: bool,
    let_go_at: f64,
    rate: f64,
    /// The note's key, the step that plays it, and the power with which the step follows a glide.
    key: Hertz,
    step: f64,
    tracking: f64,
    volume: Stages,
    modulation: Option<Modulation>,
    filter: Option<Filter>,
    level: f64,
    gain: f32,
    is_over: bool,
}

enum Reader {
    Steady(Transposition),
    /// With the position in the region up to which it has been fed.
    Moving(Resampler, usize),
}

/// The two LFOs and the modulation envelope.
struct Modulation {
    lfos: [Lfo; 2],
    envelope: Stages,
    /// What each of those three adds at its full height, to the pitch, the cutoff and the volume.
    amounts: [[f64; 3]; 3],
}

impl Modulation {
    /// `None` if they move nothing.
    fn of(settings: &Settings) -> Option<Self> {
        use Generator::*;
        let amounts = [
            [ModLfoToPitch, VibLfoToPitch, ModEnvToPitch].map(|it| settings.get(it)),
            [
                settings.get(ModLfoToCutoff),
                0.0,
                settings.get(ModEnvToCutoff),
            ],
            [settings.get(ModLfoToVolume).clamp(-960.0, 960.0), 0.0, 0.0],
        ];
        (amounts != [[0.0; 3]; 3]).then(|| Self {
            lfos: [ModLfo, VibLfo].map(|first| Lfo::of(settings, first)),
            envelope: Stages::of(settings, ModEnv),
            amounts,
        })
    }

    /// What is added at `age`: cents to the pitch, cents to the cutoff, and centibels to the volume.
    fn at(&self, age: f64, let_go_at: f64) -> [f64; 3] {
        let [first, second] = self.lfos.each_ref().map(|lfo| lfo.at(age));
        let envelope = self.envelope.height_at(age, let_go_at);
        self.amounts
            .map(|amounts| amounts[0] * first + amounts[1] * second + amounts[2] * envelope)
    }
}

struct Filter {
    low_pass: LowPass,
    /// In cents: before modulation, and as it is tuned now.
    cutoff: f64,
    tuned: f64,
    resonance_decibels: f64,
}

impl Filter {
    fn process(&mut self, added_cents: f64, rate: f64, tick: &mut Tick) {
        let cutoff = (self.cutoff + added_cents).clamp(1_500.0, OPEN);
        if (self.tuned - cutoff).abs() >= CUTOFF_STEP {
            let hz = hertz_of(cutoff).min(0.45 * rate);
            self.low_pass.tune(hz, self.resonance_decibels, rate);
            self.tuned = cutoff;
        }
        self.low_pass.process(tick);
    }
}

impl Layer {
    pub(super) fn new(zone: &Zone, choice: &PresetChoice, cue: Cue) -> Self {
        use Generator::*;
        let (settings, key) = (
            zone.settings(choice.key, choice.velocity),
            Pitch(choice.key.into()).hertz(),
        );
        let region = Region {
            recording: cue.recordings.of(&zone.clip),
            span: zone.span.clone(),
            repeat: zone.repeat.clone(),
        };
        if cue.is_live {
            region.recording.decode();
        }

        let (rate, cents) = (
            cue.rate.hz(),
            settings.cents() + choice.hit.map_or(0.0, |it| it.cents),
        );
        let speed = f64::from(zone.clip.rate) * (cents.clamp(-12_000.0, 12_000.0) / 1_200.0).exp2();
        let (volume, modulation) = (Stages::of(&settings, Volume), Modulation::of(&settings));
        let delayed = Seconds((cue.elapsed.0 - volume.delay).max(0.0));
        let skipped = cue.gesture.cycles_at(delayed) * speed / key.0;
        let moves = |what: usize| {
            modulation
                .as_ref()
                .is_some_and(|it| it.amounts[what] != [0.0; 3])
        };
        let (moves_pitch, moves_cutoff) = (moves(0), moves(1));

        let (cutoff, resonance_decibels) = (
            settings.get(Cutoff),
            settings.get(Resonance).clamp(0.0, 960.0) / 10.0,
        );
        let most_boost = if cue.is_live {
            MOST_LIVE_BOOST
        } else {
            MOST_BOOST
        };
        // The specification lowers a filter by half of its peak.
        let decibels =
            (-settings.attenuation_decibels()).min(most_boost) - resonance_decibels / 2.0;
        // At constant power, a sound in the middle is all mid, and one in a speaker is half mid and half side.
        let (side, mid) = (-settings.get(Pan).clamp(-500.0, 500.0) / 500.0 * FRAC_PI_4).sin_cos();

        let (step, tracking) = (
            speed / rate,
            settings.get(CentsPerKey).clamp(0.0, 1_200.0) / 100.0,
        );
        let is_steady = cue.is_steady() && !moves_pitch && !zone.plays_its_end();
        let kept = is_steady.then(|| {
            let step = step * (cue.gesture.hertz_at(cue.elapsed).0 / key.0).powf(tracking);
            cue.recordings.transpositions.reader(&region, step, skipped)
        });
        Self {
            side: (side / mid) as f32,
            left: region.length() - skipped,
            reader: kept.flatten().map_or_else(
                || Reader::Moving(Resampler::default(), skipped as usize),
                Reader::Steady,
            ),
            plays_its_end: zone.plays_its_end(),
            rings_out: choice.hit.is_some()
                && (zone.repeat.is_none() || volume.depth >= SILENT_DEPTH),
            let_go_at: f64::INFINITY,
            region,
            rate,
            key,
            step,
            tracking,
            volume,
            modulation,
            filter: (cutoff < OPEN || resonance_decibels > 0.0 || moves_cutoff).then(|| Filter {
                low_pass: LowPass::default(),
                cutoff,
                tuned: 0.0,
                resonance_decibels,
            }),
            level: mid * gain_of(decibels) * choice.hit.map_or(1.0, |it| it.level.into()),
            gain: 0.0,
            is_over: false,
        }
    }

    pub(super) fn is_over(&self) -> bool {
        self.is_over
    }

    /// Its release begins at `age`.
    pub(super) fn let_go(&mut self, age: f64) {
        if !self.rings_out {
            self.let_go_at = age;
        }
    }

    /// Writes the tick that ends at `age`.
    pub(super) fn play(&mut self, pitches: [Hertz; 2], age: f64, out: &mut Tick) {
        if age < self.volume.delay {
            self.is_over = age > self.let_go_at;
            return out.fill(0.0);
        }
        if self.plays_its_end && age > self.let_go_at {
            self.leave_the_loop();
        }
        let modulation = self.modulation.as_ref();
        let [to_pitch, to_cutoff, to_volume] =
            modulation.map_or([0.0; 3], |it| it.at(age, self.let_go_at));

        let [from, to] = match &self.reader {
            Reader::Steady(transposition) => [transposition.step(); 2],
            Reader::Moving(..) => self.steps(pitches, to_pitch),
        };
        self.left -= (from + to) / 2.0 * TICK as f64;
        let (risen, fallen) = self.volume.volume_at(age, self.let_go_at);
        self.is_over = fallen >= SILENT_DEPTH || self.left <= 0.0;
        let gain = if self.is_over {
            0.0
        } else {
            (self.level * risen * gain_of((to_volume / 10.0).min(MOST_TREMOLO) - 100.0 * fallen))
                as f32
        };

        let gains = [std::mem::replace(&mut self.gain, gain), gain];
        match &mut self.reader {
            Reader::Steady(transposition) => transposition.read(gains, out),
            Reader::Moving(resampler, position) => {
                resampler.process(from, to, out, |wanted| {
                    self.region.read(*position, wanted);
                    *position += wanted.len();
                });
                apply_ramp(out, gains[0], gains[1]);
            }
        }
        if let Some(filter) = &mut self.filter {
            filter.process(to_cutoff, self.rate, out);
        }
    }

    /// The resampler's steps at two `pitches`, with so many `cents` added.
    fn steps(&self, pitches: [Hertz; 2], cents: f64) -> [f64; 2] {
        let step = self.step * (cents / 1_200.0).exp2();
        pitches.map(|pitch| match pitch.0 / self.key.0 {
            ratio if self.tracking == 1.0 => step * ratio,
            ratio => step * ratio.powf(self.tracking),
        })
    }

    fn leave_the_loop(&mut self) {
        self.plays_its_end = false;
        if let Reader::Moving(resampler, position) = &mut self.reader {
            self.region = self.region.rest_from(std::mem::take(position));
            self.left = self.region.length() + resampler.unplayed() as f64;
        }
    }
}

fn gain_of(decibels: f64) -> f64 {
    ((decibels * (LOG2_10 / 20.0)) as f32).exp2().into()
}
