//! One recording in memory, decoded and analysed when first needed.

use std::sync::{Arc, OnceLock};

use tonebrush_dsp::Spectrogram;

use super::clip::Clip;

pub(crate) struct Recording {
    clip: Arc<Clip>,
    samples: OnceLock<Box<[i16]>>,
    spectrogram: OnceLock<Spectrogram>,
}

impl Recording {
    pub(super) fn new(clip: Arc<Clip>) -> Self {
        Self {
            clip,
            samples: OnceLock::new(),
            spectrogram: OnceLock::new(),
        }
    }

    pub(crate) fn clip(&self) -> &Arc<Clip> {
        &self.clip
    }

    /// Decodes the samples, or waits for the thread that is doing so.
    pub(crate) fn decode(&self) -> &[i16] {
        self.samples.get_or_init(|| self.clip.read())
    }

    /// Takes the spectra, or waits for the thread that is doing so.
    pub(crate) fn analyze(&self) {
        self.spectrogram.get_or_init(|| {
            let mut signal = vec![0.0; self.clip.frames];
            tonebrush_dsp::widen(&mut signal, self.decode());
            Spectrogram::of(&signal, self.clip.frame_size())
        });
    }

    /// The samples if they are decoded. Never waits.
    pub(crate) fn samples(&self) -> &[i16] {
        self.samples.get().map_or(&[], |samples| samples)
    }

    /// The spectra if they are taken. Never waits.
    pub(super) fn spectrogram(&self) -> Option<&Spectrogram> {
        self.spectrogram.get()
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(self.samples()) + self.spectrogram().map_or(0, Spectrogram::bytes)
    }

    pub(super) fn forget_spectrogram(&mut self) {
        self.spectrogram.take();
    }

    pub(super) fn forget_samples(&mut self) {
        self.samples.take();
    }
}
