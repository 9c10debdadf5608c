//! A phase vocoder for whole recordings, analysed as they are read. All channels are turned by the
//! same angles, so the differences between them, which place a sound, stay as they were.

use std::sync::Arc;

use rustfft::num_complex::Complex32;

use super::Material;
use super::time_map::TimeMap;
use crate::phase_lock::{Regions, turn_of};
use crate::sample::Sample;
use crate::stft::{OVERLAP, OverlapAdd, Transform};

/// In an attack, a peak whose power grows by this much in one hop is new: it takes the input's own
/// phase, which keeps the attack sharp. Older peaks ring on undisturbed.
const NEW_PEAK_GROWTH: f32 = 2.0;

struct Channel {
    before: Vec<Complex32>,
    after: Vec<Complex32>,
    output: Vec<Complex32>,
    sum: OverlapAdd,
}

pub(super) struct LinkedVocoder<S> {
    material: Arc<Material<S>>,
    hop: isize,
    map: TimeMap,
    transform: Transform,
    channels: Vec<Channel>,
    regions: Regions,
    /// The centres of the latest frame.
    output_at: isize,
    input_at: isize,
}

impl<S: Sample> LinkedVocoder<S> {
    /// Makes `material` `factor` times as long, from the output's frame `first` on.
    pub(super) fn new(material: Arc<Material<S>>, factor: f64, first: usize) -> Self {
        let size = material.size;
        let channel = |_| Channel {
            before: size.empty_spectrum(),
            after: size.empty_spectrum(),
            output: size.empty_spectrum(),
            sum: OverlapAdd::new(size),
        };
        let mut vocoder = Self {
            hop: size.hop() as isize,
            map: TimeMap::new(material.frames(), factor, material.onsets.clone(), size),
            transform: Transform::new(size),
            channels: material.channels.iter().map(channel).collect(),
            regions: Regions::new(size.bins()),
            output_at: first as isize - size.samples() as isize / 2,
            input_at: isize::MIN,
            material,
        };
        for _ in 1..OVERLAP {
            vocoder.add_frame();
        }
        vocoder
    }

    /// The next hop of each channel.
    pub(super) fn next_hop(&mut self) -> impl Iterator<Item = &[f32]> {
        self.add_frame();
        self.channels.iter().map(|channel| channel.sum.finished())
    }

    fn add_frame(&mut self) {
        self.output_at += self.hop;
        let place = self.map.place_of(self.output_at);
        self.analyze_at(place.input);

        let factor_of = |peak: usize, power: f32| {
            let (mut lead, mut power_before) = (Complex32::ZERO, 0.0);
            for channel in &self.channels {
                lead += channel.output[peak] * channel.before[peak].conj();
                power_before += channel.before[peak].norm_sqr();
            }
            let is_new = place.in_attack && power > NEW_PEAK_GROWTH * power_before;
            if is_new {
                Complex32::ONE
            } else {
                turn_of(lead)
            }
        };
        self.regions.choose(factor_of);
        for channel in &mut self.channels {
            self.regions.apply(&channel.after, &mut channel.output);
            self.transform.synthesize(&channel.output, &mut channel.sum);
        }
    }

    /// Takes the spectra at `centre` and one hop before it, and finds the peaks of their sum.
    fn analyze_at(&mut self, centre: isize) {
        for (channel, signal) in self.channels.iter_mut().zip(&self.material.channels) {
            if centre - self.hop == self.input_at {
                std::mem::swap(&mut channel.before, &mut channel.after);
            } else {
                self.transform
                    .analyze(&signal[..], centre - self.hop, &mut channel.before);
            }
            self.transform
                .analyze(&signal[..], centre, &mut channel.after);
        }
        self.input_at = centre;
        self.regions
            .find(self.channels.iter().map(|channel| &channel.after[..]));
    }
}
