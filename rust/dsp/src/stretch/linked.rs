//! A phase vocoder for whole recordings, analysed as they are read. All channels are turned by the
//! same angles, so the differences between them, which place a sound, stay as they were.

use realfft::num_complex::Complex32;

use super::time_map::TimeMap;
use crate::phase_lock::{Region, find_regions, turn_of, turn_region};
use crate::stft::{Analyzer, FrameSize, OVERLAP, Synthesizer};

/// In an attack, a peak whose power grows by this much in one hop is new: it takes the input's own
/// phase, which keeps the attack sharp. Older peaks ring on undisturbed.
const NEW_PEAK_GROWTH: f32 = 2.0;

struct Channel<'a> {
    signal: &'a [f32],
    before: Vec<Complex32>,
    after: Vec<Complex32>,
    output: Vec<Complex32>,
    synthesizer: Synthesizer,
}

pub(super) struct LinkedVocoder<'a> {
    hop: isize,
    map: TimeMap,
    analyzer: Analyzer,
    channels: Vec<Channel<'a>>,
    power: Vec<f32>,
    regions: Vec<Region>,
    /// The centres of the latest frame.
    output_at: isize,
    input_at: isize,
}

impl<'a> LinkedVocoder<'a> {
    pub(super) fn new(signals: &'a [Vec<f32>], map: TimeMap, size: FrameSize) -> Self {
        let channel = |signal: &'a Vec<f32>| Channel {
            signal,
            before: size.empty_spectrum(),
            after: size.empty_spectrum(),
            output: size.empty_spectrum(),
            synthesizer: Synthesizer::new(size),
        };
        let mut vocoder = Self {
            hop: size.hop() as isize,
            map,
            analyzer: Analyzer::new(size),
            channels: signals.iter().map(channel).collect(),
            power: vec![0.0; size.bins()],
            regions: Vec::new(),
            output_at: -(size.samples() as isize) / 2,
            input_at: isize::MIN,
        };
        for _ in 1..OVERLAP {
            vocoder.add_frame();
        }
        vocoder
    }

    /// The next hop of each channel.
    pub(super) fn next_hop(&mut self) -> impl Iterator<Item = &[f32]> {
        self.add_frame();
        self.channels
            .iter()
            .map(|channel| channel.synthesizer.finished())
    }

    fn add_frame(&mut self) {
        self.output_at += self.hop;
        let place = self.map.place_of(self.output_at);
        self.analyze_at(place.input);

        for &region in &self.regions {
            let peak = region.peak();
            let (mut lead, mut power_before) = (Complex32::ZERO, 0.0);
            for channel in &self.channels {
                lead += channel.output[peak] * channel.before[peak].conj();
                power_before += channel.before[peak].norm_sqr();
            }

            let is_new = place.in_attack && self.power[peak] > NEW_PEAK_GROWTH * power_before;
            let turn = if is_new {
                Complex32::ONE
            } else {
                turn_of(lead)
            };
            for channel in &mut self.channels {
                turn_region(region, &channel.after, turn, &mut channel.output);
            }
        }
        for channel in &mut self.channels {
            channel.synthesizer.add(&channel.output);
        }
    }

    /// Takes the spectra at `centre` and one hop before it, and finds the peaks of their sum.
    fn analyze_at(&mut self, centre: isize) {
        self.power.fill(0.0);
        for channel in &mut self.channels {
            if centre - self.hop == self.input_at {
                std::mem::swap(&mut channel.before, &mut channel.after);
            } else {
                self.analyzer
                    .analyze(channel.signal, centre - self.hop, &mut channel.before);
            }
            self.analyzer
                .analyze(channel.signal, centre, &mut channel.after);
            self.power
                .iter_mut()
                .zip(&channel.after)
                .for_each(|(power, bin)| *power += bin.norm_sqr());
        }
        self.input_at = centre;
        find_regions(&self.power, &mut self.regions);
    }
}
