//! The layers that something sets off: a note of the pad, a phrase of grains, and a footstep.

use std::f32::consts::PI;

use tonebrush_dsp::{Biquad, Noise, Quad, Sine, Speakers, Spot, TICK, Tick, apply_ramp};
use tonebrush_score::{Hertz, Pitch, Seconds};

use super::parameters::GrainSource;
use crate::time::SampleRate;
use crate::tone::{PadTone, Tone};

/// The pad takes a key from this one up to the B above.
const LOWEST_KEY: f32 = 60.0;
const SWELL_SECONDS: f32 = 4.0;

const PHRASE_SECONDS: f32 = 6.0;
const GRAIN_SECONDS: f32 = 0.14;
const GRAINS: usize = 6;
/// How far a grain is taken from where the phrase has come to, in seconds, and how far out of tune it is.
const SCATTER: f32 = 0.05;
const DETUNE: f32 = 0.008;

const STEP_SECONDS: f32 = 0.22;
/// The toe comes down this long after the heel.
const TOE: f32 = 0.07;

/// The age of something that lasts for a while.
struct Clock {
    age: f32,
    length: f32,
    tick: f32,
}

impl Clock {
    fn stopped(length: f32, rate: SampleRate) -> Self {
        Self {
            age: length,
            length,
            tick: (TICK as f64 / rate.hz()) as f32,
        }
    }

    fn is_running(&self) -> bool {
        self.age < self.length
    }

    /// Its age at both ends of the next tick, unless it is over.
    fn advance(&mut self) -> Option<[f32; 2]> {
        let ages = self
            .is_running()
            .then(|| [self.age, (self.age + self.tick).min(self.length)])?;
        self.age = ages[1];
        Some(ages)
    }
}

pub(super) struct Swell {
    tone: PadTone,
    noise: Noise,
    pitch: Hertz,
    clock: Clock,
}

impl Swell {
    pub(super) fn new(seed: u32, rate: SampleRate) -> Self {
        Self {
            tone: PadTone::new(rate, Seconds(0.0), 0.0),
            noise: Noise::new(seed),
            pitch: Hertz(0.0),
            clock: Clock::stopped(SWELL_SECONDS, rate),
        }
    }

    /// A note that is sounding is let finish.
    pub(super) fn begin(&mut self) {
        if !self.clock.is_running() {
            self.pitch =
                Pitch((LOWEST_KEY + (11.99 * self.noise.white().abs()).floor()).into()).hertz();
            self.clock.age = 0.0;
        }
    }

    pub(super) fn end(&mut self) {
        self.clock.age = self.clock.length;
    }

    pub(super) fn play(&mut self) -> Option<Tick> {
        let [from, to] = self
            .clock
            .advance()?
            .map(|age| 0.5 * (PI * (age / SWELL_SECONDS).sqrt()).sin().powi(2));
        let mut tick = [0.0; TICK];
        self.tone.play(self.pitch, self.pitch, &mut tick);
        apply_ramp(&mut tick, from, to);
        Some(tick)
    }
}

#[derive(Clone, Copy, Default)]
struct Grain {
    /// In the source's samples: where it is, and how far it goes for each of ours.
    place: f32,
    step: f32,
    /// How much of it is left, from 1 to 0.
    left: f32,
    spot: Spot,
}

/// Goes through the voice once, in grains from all sides.
pub(super) struct Grains {
    grains: [Grain; GRAINS],
    noise: Noise,
    clock: Clock,
    /// The age of the phrase at which the next grain is due.
    next: f32,
    speed: f32,
    speakers: Speakers,
}

impl Grains {
    pub(super) fn new(seed: u32, rate: SampleRate, speakers: Speakers) -> Self {
        Self {
            grains: Default::default(),
            noise: Noise::new(seed),
            clock: Clock::stopped(PHRASE_SECONDS, rate),
            next: 0.0,
            speed: (SampleRate::USUAL.hz() / rate.hz()) as f32,
            speakers,
        }
    }

    pub(super) fn begin(&mut self) {
        (self.clock.age, self.next) = (0.0, 0.0);
    }

    pub(super) fn end(&mut self) {
        (self.clock.age, self.grains) = (self.clock.length, Default::default());
    }

    /// Returns whether it has added anything.
    pub(super) fn add_to(&mut self, out: &mut Quad, GrainSource(samples): &GrainSource) -> bool {
        if let Some([age, _]) = self.clock.advance().filter(|ages| ages[0] >= self.next) {
            self.scatter(age / PHRASE_SECONDS, samples.len() as f32);
            self.next = age + GRAIN_SECONDS / 4.0 * (1.0 + 0.3 * self.noise.white());
        }
        let at = |place: usize| samples.get(place).copied().unwrap_or(0.0);
        let mut has_sound = false;
        for grain in self.grains.iter_mut().filter(|grain| grain.left > 0.0) {
            let tick = std::array::from_fn(|i| {
                let place = grain.place + grain.step * i as f32;
                let first = place as usize;
                at(first) + (place - first as f32) * (at(first + 1) - at(first))
            });
            let left = [
                grain.left,
                (grain.left - self.clock.tick / GRAIN_SECONDS).max(0.0),
            ];
            let [from, to] = left.map(|left| grain.spot.times((PI * left).sin().powi(2)));
            out.add_moving(&tick, from, to);
            (grain.place, grain.left, has_sound) =
                (grain.place + grain.step * TICK as f32, left[1], true);
        }
        has_sound
    }

    /// Starts a grain at `share` of the phrase and of a source of so many `samples`.
    fn scatter(&mut self, share: f32, samples: f32) {
        let rate = SampleRate::USUAL.hz() as f32;
        let last = (samples - GRAIN_SECONDS * rate).max(0.0);
        let level = (8.0 * share.min(1.0 - share)).min(1.0);
        if let Some(free) = self.grains.iter_mut().find(|grain| grain.left == 0.0) {
            *free = Grain {
                place: (share * last + SCATTER * rate * self.noise.white()).clamp(0.0, last),
                step: self.speed * (1.0 + DETUNE * self.noise.white()),
                left: 1.0,
                spot: Spot::at(180.0 * self.noise.white(), 0.8, self.speakers).times(level),
            };
        }
    }
}

/// A thump that falls in pitch, and the crunch of a heel and then a toe.
pub(super) struct Footstep {
    thump: Sine,
    noise: Noise,
    filters: [Biquad; 2],
    rate: f64,
    clock: Clock,
    /// The crunch's level, and the place, as the last tick left them. A step may cut the one before it short.
    crunch: f32,
    spots: [Spot; 2],
}

impl Footstep {
    pub(super) fn new(seed: u32, rate: SampleRate) -> Self {
        Self {
            thump: Sine::default(),
            noise: Noise::new(seed),
            filters: [
                Biquad::high_pass(350.0, rate.hz()),
                Biquad::low_pass(2_200.0, rate.hz()),
            ],
            rate: rate.hz(),
            clock: Clock::stopped(STEP_SECONDS, rate),
            crunch: 0.0,
            spots: Default::default(),
        }
    }

    pub(super) fn begin(&mut self, spot: Spot) {
        // No two steps are quite alike.
        (self.clock.age, self.spots[1]) = (0.0, spot.times(0.85 + 0.15 * self.noise.white()));
    }

    pub(super) fn end(&mut self) {
        self.clock.age = self.clock.length;
    }

    /// Returns whether it has added anything.
    pub(super) fn add_to(&mut self, out: &mut Quad) -> bool {
        let Some([_, age]) = self.clock.advance() else {
            return false;
        };
        let strike =
            |age: f32, decay: f32| (age / 0.004).clamp(0.0, 1.0) * (-age.max(0.0) / decay).exp();
        let ending = 1.0 - (age / STEP_SECONDS).powi(4);

        let mut tick = std::array::from_fn(|_| {
            self.filters
                .iter_mut()
                .fold(self.noise.white().into(), |it, filter| filter.process(it)) as f32
        });
        let crunch = ending * (strike(age, 0.018) + 0.5 * strike(age - TOE, 0.03));
        apply_ramp(
            &mut tick,
            std::mem::replace(&mut self.crunch, crunch),
            crunch,
        );
        self.thump.add_to(
            &mut tick,
            f64::from(70.0 + 90.0 * (-age / 0.02).exp()) / self.rate,
            0.6 * ending * strike(age, 0.035),
        );

        out.add_moving(&tick, self.spots[0], self.spots[1]);
        self.spots[0] = self.spots[1];
        true
    }
}
