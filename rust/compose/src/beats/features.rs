//! What is measured of a recording to find its beat and its key: how much begins at each moment, and which pitch classes sound.

use tonebrush_dsp::{Framing, Spectra};

use crate::statistics::{mean, quantile};

/// Seconds from one strength of onset to the next.
pub(super) const ONSET_STEP: f64 = 0.005;
const FOR_ONSETS: Framing = Framing {
    rate: 16_000.0,
    hop: 80,
    window: 512,
    size: 512,
};
const FOR_CHROMA: Framing = Framing {
    rate: 8_000.0,
    hop: 1_024,
    window: 4_096,
    size: 4_096,
};
/// Onsets are looked for in so many bands, which are evenly wide in octaves as far as the bins allow.
const BANDS: usize = 40;
const BANDS_HZ: [f64; 2] = [40.0, 7_400.0];
/// A band is compared with itself this many steps earlier.
const LAG: usize = 3;
/// Changes count down to this share of a loud band's amplitude.
const FLOOR: f32 = 0.05;
/// A strength counts by how far it stands above the mean of so many steps to either side.
const AROUND: usize = 40;
/// The keys that count towards a key, and the highest of the bass.
const KEYS: std::ops::Range<f64> = 32.5..90.5;
const BASS_TOP: f64 = 52.5;

/// How strongly each pitch class sounds at one moment.
#[derive(Default)]
pub(super) struct Chroma {
    pub all: [f64; 12],
    pub bass: [f64; 12],
}

pub(super) struct Features {
    short: Spectra,
    long: Spectra,
    edges: Vec<usize>,
    /// The amplitude of each band, step after step.
    amplitudes: Vec<f32>,
    chromas: Vec<Chroma>,
}

impl Features {
    pub(super) fn new(rate: f64) -> Self {
        let [low, high] = BANDS_HZ;
        let edge = |it: usize| FOR_ONSETS.bin_of(low * (high / low).powf(it as f64 / BANDS as f64));
        let mut edges = Vec::from_iter((0..=BANDS).map(edge));
        edges.dedup();
        Self {
            short: Spectra::new(rate, FOR_ONSETS),
            long: Spectra::new(rate, FOR_CHROMA),
            edges,
            amplitudes: Vec::new(),
            chromas: Vec::new(),
        }
    }

    pub(super) fn push(&mut self, samples: &[f32]) {
        self.short.push(samples);
        self.long.push(samples);
        self.measure();
    }

    pub(super) fn finish(&mut self) {
        self.short.finish();
        self.long.finish();
        self.measure();
    }

    pub(super) fn chromas(&self) -> &[Chroma] {
        &self.chromas
    }

    /// How much begins at each step: the rise in level, summed over the bands.
    pub(super) fn onsets(&self) -> Vec<f64> {
        let loud = quantile(self.amplitudes.iter().step_by(7).map(|&it| it.into()), 0.98) as f32;
        let floor = (FLOOR * loud).max(1e-7);
        let levels = Vec::from_iter(self.amplitudes.iter().map(|it| (it / floor).ln_1p()));
        let (bands, silence) = (self.edges.len() - 1, [0.0; BANDS]);
        let earlier = std::iter::repeat_n(&silence[..], LAG).chain(levels.chunks(bands));
        let rise = |(now, before): (&[f32], &[f32])| {
            let rises = now
                .iter()
                .zip(before)
                .map(|(now, before)| (now - before).max(0.0));
            f64::from(rises.sum::<f32>())
        };
        let rises = Vec::from_iter(levels.chunks(bands).zip(earlier).map(rise));

        let around = |it: usize| &rises[it.saturating_sub(AROUND)..rises.len().min(it + AROUND)];
        (0..rises.len())
            .map(|it| (rises[it] - mean(around(it).iter().copied())).max(0.0))
            .collect()
    }

    fn measure(&mut self) {
        while let Some(power) = self.short.next_power() {
            let bands = self
                .edges
                .windows(2)
                .map(|it| power[it[0]..it[1]].iter().sum::<f32>());
            self.amplitudes.extend(bands.map(f32::sqrt));
        }
        while let Some(power) = self.long.next_power() {
            self.chromas.push(chroma_of(power));
        }
    }
}

/// Only the peaks of the spectrum count, since drums fill what lies between them.
fn chroma_of(power: &[f32]) -> Chroma {
    let mut chroma = Chroma::default();
    for (before, near) in power.windows(9).enumerate() {
        let [left, top, right] = [3, 4, 5].map(|it| f64::from(near[it]).sqrt());
        let beside = f64::from(near[0].max(near[8])).sqrt();
        if top <= left || top < right || top <= beside {
            continue;
        }
        let bin = before as f64 + 4.0 + 0.5 * (right - left) / (2.0 * top - left - right);
        let key = 69.0 + 12.0 * (bin * FOR_CHROMA.hz_per_bin() / 440.0).log2();
        if KEYS.contains(&key) {
            let class = key.round() as usize % 12;
            chroma.all[class] += top - beside;
            chroma.bass[class] += if key < BASS_TOP { top - beside } else { 0.0 };
        }
    }
    chroma
}
