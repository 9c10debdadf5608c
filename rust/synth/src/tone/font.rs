//! The tone of a SoundFont's preset: the sum of a layer for each of its zones, in mid and side.

mod layer;

use tonebrush_dsp::{TICK, Tick, add_scaled, peak};
use tonebrush_score::{Hertz, Seconds};

use self::layer::Layer;
use super::{Cue, Tone};
use crate::kit::Choke;
use crate::samples::PresetChoice;

/// No note is let go sooner, or one that a drum machine wrote with no length would not be heard.
const SHORTEST: f64 = 0.01;
/// A note that has been let go ends once it has fallen to this share of its peak, which is -60 dB.
const FAINT: f32 = 1e-3;
/// Its level is looked at after so many ticks, and the last one counts by this share, since one tick is shorter than a low note's period.
const GAUGE_TICKS: u8 = 8;
const GAUGE_HOLD: f32 = 0.93;

/// Follows a note's level. An envelope alone would let it go on far under hearing, since its sample dies away too.
#[derive(Default)]
struct Gauge {
    wait: u8,
    recent: f32,
    highest: f32,
}

impl Gauge {
    fn is_faint_after(&mut self, tick: &Tick) -> bool {
        self.wait = self.wait.checked_sub(1).unwrap_or(GAUGE_TICKS - 1);
        if self.wait == 0 {
            self.recent = peak(tick).max(GAUGE_HOLD * self.recent);
            self.highest = self.highest.max(self.recent);
        }
        self.recent < FAINT * self.highest
    }
}

pub(crate) struct FontTone {
    layers: Vec<Layer>,
    /// Of the latest tick, unless all layers are in the middle.
    side: Option<Tick>,
    choke: Choke,
    gauge: Gauge,
    /// In seconds, as are the age at which it is let go and the length of a tick.
    age: f64,
    let_go_at: f64,
    tick: f64,
}

impl FontTone {
    pub(super) fn new(choice: &PresetChoice, cue: Cue) -> Self {
        let zones = || choice.preset.layers(choice.key, choice.velocity);
        let layers = Vec::from_iter(zones().map(|zone| Layer::new(zone, choice, cue)));
        let group = zones().map(|zone| zone.choke_group()).max().unwrap_or(0);
        Self {
            side: layers
                .iter()
                .any(|it| it.side != 0.0)
                .then_some([0.0; TICK]),
            layers,
            choke: Choke {
                stops: group,
                is_stopped_by: group,
            },
            gauge: Gauge::default(),
            age: cue.elapsed.0,
            let_go_at: f64::INFINITY,
            tick: TICK as f64 / cue.rate.hz(),
        }
    }
}

impl Tone for FontTone {
    fn play(&mut self, from: Hertz, to: Hertz, out: &mut Tick) -> bool {
        self.age += self.tick;
        let mut layers = self.layers.iter_mut().filter(|layer| !layer.is_over());
        let Some(first) = layers.next() else {
            out.fill(0.0);
            return false;
        };

        first.play([from, to], self.age, out);
        if let Some(side) = &mut self.side {
            *side = out.map(|sample| sample * first.side);
        }
        let mut tick = [0.0; TICK];
        for layer in layers {
            layer.play([from, to], self.age, &mut tick);
            add_scaled(out, &tick, 1.0);
            if let Some(side) = &mut self.side {
                add_scaled(side, &tick, layer.side);
            }
        }
        !(self.gauge.is_faint_after(out) && self.age > self.let_go_at)
    }

    fn is_stereo(&self) -> bool {
        self.side.is_some()
    }

    fn play_side(&mut self, _: Hertz, _: Hertz, out: &mut Tick) {
        if let Some(side) = &mut self.side {
            *out = std::mem::replace(side, [0.0; TICK]);
        }
    }

    fn let_go(&mut self, age: Seconds) {
        let age = age.0.max(SHORTEST);
        self.let_go_at = age;
        self.layers.iter_mut().for_each(|layer| layer.let_go(age));
    }

    fn has_own_release(&self) -> bool {
        true
    }

    fn choke(&self) -> Choke {
        self.choke
    }
}
