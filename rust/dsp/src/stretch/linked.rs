//! A phase vocoder for whole recordings, analysed as they are read. All channels are turned by the
//! same angles, so the differences between them, which place a sound, stay as they were.

use std::ops::Range;

use rustfft::num_complex::Complex32;

use super::source::{Channel, Source, Window};
use super::survey::Survey;
use super::time_map::TimeMap;
use crate::phase_lock::{Regions, multiply};
use crate::stft::{FrameSize, OVERLAP, OverlapAdd, Transform};

/// In an attack, a peak whose power grows by this much in one hop is new: it takes the input's own
/// phase, which keeps the attack sharp. Older peaks ring on undisturbed.
const NEW_PEAK_GROWTH: f32 = 2.0;
/// Each output frame needs two input frames, a hop apart. From this factor on they are taken from a grid, so that the
/// earlier one is at hand already.
const LONG_STRETCH: f64 = 2.0;
/// How many places that grid has in a hop.
const GRID: isize = 4;

/// The spectra of all channels at one place in the input.
struct Analysis {
    centre: isize,
    spectra: Vec<Vec<Complex32>>,
}

/// At a factor of 1 it passes its input on as it is.
pub(super) struct LinkedVocoder<S> {
    input: S,
    factor: f64,
    size: FrameSize,
    map: TimeMap,
    transform: Transform,
    /// The latest that were taken.
    analyses: Vec<Analysis>,
    /// Those of the analysis with this centre.
    regions: (isize, Regions),
    /// Of each channel: the latest output frame, and the sum of the frames.
    outputs: Vec<(Vec<Complex32>, OverlapAdd)>,
    /// The centre of that frame, once it has begun.
    output_at: Option<isize>,
    window: Window,
}

impl<S: Source> LinkedVocoder<S> {
    /// Makes `input`, of which `survey` tells, `factor` times as long.
    pub(super) fn new(input: S, survey: &Survey, factor: f64) -> Self {
        let (size, channels) = (survey.frame_size(), survey.channels);
        let analysis = |_| Analysis {
            centre: isize::MIN,
            spectra: vec![size.empty_spectrum(); channels],
        };
        let output = |_| (size.empty_spectrum(), OverlapAdd::new(size));
        let kept = if factor >= LONG_STRETCH { GRID + 1 } else { 2 };
        Self {
            input,
            factor,
            size,
            map: TimeMap::new(survey.frames, factor, survey.onsets.clone(), size),
            transform: Transform::new(size),
            analyses: (0..kept).map(analysis).collect(),
            regions: (isize::MIN, Regions::new(size.bins())),
            outputs: (0..channels).map(output).collect(),
            output_at: None,
            window: Window::new(channels),
        }
    }

    /// Adds the frames that overlap in the hop from the output's sample `first` on, but for the last. Returns the latest centre.
    fn begin(&mut self, first: usize) -> isize {
        self.window.start = first;
        let mut centre = first as isize - self.size.samples() as isize / 2;
        for _ in 1..OVERLAP {
            centre += self.size.hop() as isize;
            self.add_frame(centre);
        }
        centre
    }

    fn add_frame(&mut self, output_at: isize) {
        let (place, hop) = (self.map.place_of(output_at), self.size.hop() as isize);
        let centre = match self.factor >= LONG_STRETCH && !place.in_attack {
            true => self.map.on_grid(output_at, hop, GRID),
            false => place.input,
        };
        // The grid may take a later frame back, by less than a hop.
        let half = self.size.samples() as isize / 2;
        let [from, to] = [place.input - 2 * hop - half, centre + half].map(|it| it.max(0) as usize);
        self.input.move_to(from..to);
        let before = self.analyze(centre - hop, centre);
        let after = self.analyze(centre, centre - hop);

        let [before, after] = [before, after].map(|place| &self.analyses[place].spectra);
        let (found_at, regions) = &mut self.regions;
        if std::mem::replace(found_at, centre) != centre {
            regions.find(after.iter().map(Vec::as_slice));
        }
        let frames = self.outputs.iter().zip(before);
        regions.follow(frames.map(|((output, _), before)| [&output[..], &before[..]]));
        if place.in_attack {
            regions.adjust(|factor, peak, power| {
                let power_before: f32 = before.iter().map(|it| it[peak].norm_sqr()).sum();
                if power > NEW_PEAK_GROWTH * power_before {
                    *factor = Complex32::ONE;
                }
            });
        }
        let factors = regions.factors();
        for ((output, sum), after) in self.outputs.iter_mut().zip(after) {
            multiply(after, factors, output);
            self.transform.synthesize(output, sum);
        }
    }

    /// The place among the analyses of that at `centre`. A new one replaces the earliest that is not at `spared`.
    fn analyze(&mut self, centre: isize, spared: isize) -> usize {
        if let Some(place) = self.analyses.iter().position(|it| it.centre == centre) {
            return place;
        }
        let analyses = self.analyses.iter_mut().enumerate();
        let (place, analysis) = analyses
            .min_by_key(|(_, it)| (it.centre == spared, it.centre))
            .expect("two or more are kept");
        analysis.centre = centre;
        for (channel, spectrum) in analysis.spectra.iter_mut().enumerate() {
            self.transform
                .analyze(&Channel(&self.input, channel), centre, spectrum);
        }
        place
    }
}

impl<S: Source> Source for LinkedVocoder<S> {
    fn move_to(&mut self, span: Range<usize>) {
        if self.factor == 1.0 {
            return self.input.move_to(span);
        }
        let mut output_at = self.output_at.unwrap_or_else(|| self.begin(span.start));
        while self.window.end() < span.end {
            self.window.forget_before(span.start);
            output_at += self.size.hop() as isize;
            self.add_frame(output_at);
            for (channel, (_, sum)) in self.window.channels.iter_mut().zip(&self.outputs) {
                channel.extend_from_slice(sum.finished());
            }
        }
        self.output_at = Some(output_at);
    }

    fn read(&self, channel: usize, start: usize, out: &mut [f32]) {
        if self.factor == 1.0 {
            self.input.read(channel, start, out);
        } else {
            self.window.read(channel, start, out);
        }
    }
}
