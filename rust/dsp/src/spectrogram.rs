//! A recording's spectra, taken once so that every note played from it can share them.

use realfft::num_complex::Complex32;

use crate::phase_lock::{Region, find_regions};
use crate::stft::{Analyzer, FrameSize, OVERLAP};

/// Frames before the one centred on the first sample. The first of them is silent.
const LEAD: isize = OVERLAP as isize / 2;

/// The short-time spectra of a signal, with their peaks. Frame `i` is centred `i` hops in.
pub struct Spectrogram {
    size: FrameSize,
    bins: Box<[Complex32]>,
    regions: Box<[Box<[Region]>]>,
}

impl Spectrogram {
    /// Analyses the whole of `signal`, from the silence before it to the silence after it.
    pub fn of(signal: &[f32], size: FrameSize) -> Self {
        let frames = signal.len().div_ceil(size.hop()) + 2 * LEAD as usize + 1;
        let mut bins = vec![Complex32::ZERO; frames * size.bins()];
        let mut analyzer = Analyzer::new(size);
        let (mut power, mut found) = (Vec::new(), Vec::new());

        let regions = (-LEAD..)
            .zip(bins.chunks_exact_mut(size.bins()))
            .map(|(frame, spectrum)| {
                analyzer.analyze(signal, frame * size.hop() as isize, spectrum);
                power.clear();
                power.extend(spectrum.iter().map(Complex32::norm_sqr));
                find_regions(&power, &mut found);
                Box::from(found.as_slice())
            });
        Self {
            size,
            regions: regions.collect(),
            bins: bins.into(),
        }
    }

    /// The memory that the spectra take.
    pub fn bytes(&self) -> usize {
        let regions: usize = self
            .regions
            .iter()
            .map(|regions| size_of_val(&**regions))
            .sum();
        size_of_val(&*self.bins) + regions
    }

    pub(crate) fn spectrum(&self, frame: isize) -> &[Complex32] {
        &self.bins[self.index(frame) * self.size.bins()..][..self.size.bins()]
    }

    pub(crate) fn regions(&self, frame: isize) -> &[Region] {
        &self.regions[self.index(frame)]
    }

    /// Both outermost frames are silent, so they stand for all beyond them.
    fn index(&self, frame: isize) -> usize {
        frame
            .saturating_add(LEAD)
            .clamp(0, self.regions.len() as isize - 1) as usize
    }
}
