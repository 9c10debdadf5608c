//! One player's layers, and the smoothing of their parameters.

use std::ops::RangeInclusive;

use tonebrush_dsp::{Quad, RESONATORS, Speakers, Spot, TICK};

use super::air::Air;
use super::events::{Footstep, Grains, Swell};
use super::parameters::{Fader, GrainSource, Layer, PlayerParameters};
use crate::time::SampleRate;
use crate::tone::Wind;

/// The time constants of a fader, of the resonators' glide from state to state, and of the wind's direction.
const FADING: f64 = 0.05;
const GLIDING: f64 = 0.15;
const VEERING: f64 = 0.04;
/// For each layer, what brings it to the loudness of the others.
const GAINS: [f32; Layer::ALL.len()] = [0.22, 0.2, 0.24, 0.9, 0.5];
const SILENT: f32 = 1e-3;

pub(super) struct Buses {
    pub dry: Quad,
    pub hall: Quad,
    pub echo: Quad,
}

impl Buses {
    pub(super) const SILENCE: Self = Self {
        dry: Quad::SILENCE,
        hall: Quad::SILENCE,
        echo: Quad::SILENCE,
    };
}

pub(super) struct Player {
    rate: f64,
    speakers: Speakers,
    /// As it is heard in this tick, and was in the last.
    now: PlayerParameters,
    before: PlayerParameters,
    /// The share of the way that a fader, a glide and the direction go in a tick.
    paces: [f32; 3],
    wind: Wind,
    air: Air,
    swell: Swell,
    grains: Grains,
    footstep: Footstep,
}

impl Player {
    pub(super) fn new(
        slot: u32,
        rate: SampleRate,
        speakers: Speakers,
        target: &PlayerParameters,
    ) -> Self {
        let now = PlayerParameters {
            hz: 150.0,
            ratio: 1.15,
            counts: target.counts,
            ..PlayerParameters::default()
        };
        let seed = |layer: Layer| 1 + 16 * slot + layer as u32;
        Self {
            rate: rate.hz(),
            speakers,
            now,
            before: now,
            paces: [FADING, GLIDING, VEERING]
                .map(|lag| 1.0 - (-(TICK as f64) / rate.hz() / lag).exp() as f32),
            wind: Wind::new(seed(Layer::Wind)),
            air: Air::new(seed(Layer::Air), rate),
            swell: Swell::new(seed(Layer::Pad), rate),
            grains: Grains::new(seed(Layer::Voice), rate, speakers),
            footstep: Footstep::new(seed(Layer::Step), rate),
        }
    }

    /// Goes a tick's worth of the way to `target`. Returns whether there is anything to hear.
    pub(super) fn follow(&mut self, target: &PlayerParameters) -> bool {
        self.before = self.now;
        let (now, [fading, gliding, veering]) = (&mut self.now, self.paces);
        for (fader, target) in now.faders.iter_mut().zip(&target.faders) {
            for (value, wanted) in [
                (&mut fader.level, target.level),
                (&mut fader.hall, target.hall),
                (&mut fader.echo, target.echo),
            ] {
                approach(value, wanted, 0.0..=1.0, fading);
            }
        }
        approach(&mut now.hz, target.hz, 20.0..=2_000.0, gliding);
        approach(&mut now.ratio, target.ratio, 1.01..=2.0, gliding);
        approach(&mut now.height, target.height, 0.0..=1.0, fading);
        approach(&mut now.blend, target.blend, 0.0..=1.0, gliding);
        if target.direction.is_finite() {
            // The short way round, so that passing behind the listener is a step like any other.
            now.direction = (now.direction
                + veering * ((target.direction - now.direction + 180.0).rem_euclid(360.0) - 180.0))
                % 360.0;
        }

        let [pad, voice, step] =
            std::array::from_fn(|event| target.counts[event] > now.counts[event]);
        now.counts = target.counts;
        if pad {
            self.swell.begin();
        }
        if voice {
            self.grains.begin();
        }
        if step {
            let [across, forward] = target
                .position
                .map(|axis| if axis.is_finite() { axis } else { 0.0 });
            self.footstep.begin(Spot::at(
                across.atan2(forward).to_degrees(),
                across.hypot(forward).sqrt().min(1.0),
                self.speakers,
            ));
        }
        let is_heard = Layer::ALL.into_iter().any(|layer| self.is_heard(layer));
        if !is_heard {
            self.end_events();
        }
        is_heard
    }

    pub(super) fn add_to(&mut self, buses: &mut Buses, voice: Option<&GrainSource>) {
        let (lowest, ratio) = (
            f64::from(self.now.hz) / self.rate,
            f64::from(self.now.ratio),
        );
        for layer in Layer::ALL {
            let mut sound = Quad::SILENCE;
            let has_sound = match layer {
                Layer::Wind | Layer::Air if !self.is_heard(layer) => false,
                Layer::Wind => {
                    let [from, to] = [self.before, self.now]
                        .map(|it| Spot::at(it.direction, 1.0, self.speakers));
                    sound.add_moving(
                        &self.wind.play_whole(
                            lowest,
                            ratio,
                            [(RESONATORS as f32).sqrt().recip(); _],
                        ),
                        from,
                        to,
                    );
                    true
                }
                Layer::Air => {
                    let parts = self
                        .air
                        .play(lowest, ratio, self.now.height, self.now.blend);
                    for (part, degrees) in parts.iter().zip([-45.0, 135.0, 45.0, -135.0]) {
                        let spot = Spot::at(degrees, 1.0, self.speakers);
                        sound.add_moving(part, spot, spot);
                    }
                    true
                }
                Layer::Pad => {
                    let middle = Spot::at(0.0, 0.0, self.speakers);
                    self.swell
                        .play()
                        .map(|tick| sound.add_moving(&tick, middle, middle))
                        .is_some()
                }
                Layer::Voice => voice.is_some_and(|voice| self.grains.add_to(&mut sound, voice)),
                Layer::Step => self.footstep.add_to(&mut sound),
            };
            if has_sound {
                let [from, to] =
                    [self.before, self.now].map(|it| gains_of(it.faders[layer as usize], layer));
                for (bus, send) in [&mut buses.dry, &mut buses.hall, &mut buses.echo]
                    .into_iter()
                    .zip(0..)
                {
                    bus.add(&sound, from[send], to[send]);
                }
            }
        }
    }

    fn is_heard(&self, layer: Layer) -> bool {
        self.before.faders[layer as usize]
            .level
            .max(self.now.faders[layer as usize].level)
            > SILENT
    }

    /// Ends the layers' events, which would otherwise resume when the player is next heard.
    fn end_events(&mut self) {
        self.swell.end();
        self.grains.end();
        self.footstep.end();
    }
}

/// To the speakers, to the hall and to the echo.
fn gains_of(fader: Fader, layer: Layer) -> [f32; 3] {
    [1.0, fader.hall, fader.echo].map(|send| send * GAINS[layer as usize] * fader.level.powi(2))
}

/// Moves `value` the share `pace` of the way to `wanted`, if that is in `range`.
/// The last step lands exactly, so that nothing is retuned for ever or becomes denormal.
fn approach(value: &mut f32, wanted: f32, range: RangeInclusive<f32>, pace: f32) {
    if range.contains(&wanted) {
        let is_there = (wanted - *value).abs() < 1e-4 * wanted.max(1.0);
        *value = if is_there {
            wanted
        } else {
            *value + pace * (wanted - *value)
        };
    }
}
