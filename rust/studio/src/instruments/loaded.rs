//! Builds the user's instruments from their recordings and SoundFonts. Whatever takes the library reads the disk.

use std::sync::Arc;

use tonebrush_score::{AudioId, Design, Designs, Library, Timbre};
use tonebrush_synth::making::design_of;
use tonebrush_synth::{Instrument, Orchestra};

use crate::error::Error;

/// One instrument for each timbre that has been built from a file. They stay, so that Undo and Paste need no disk.
#[derive(Clone, Default)]
pub(crate) struct Loaded(Vec<Arc<Instrument>>);

impl Loaded {
    /// Builds those of `designs` that need a file, and are not here yet or could not be read before.
    pub(crate) fn read_missing(&self, designs: &Designs, library: &Library) -> Self {
        let is_here = |design: &Design| {
            let mut readable = self.0.iter().filter(|it| it.problem.is_none());
            readable.any(|it| timbre_of(it) == Some(&design.timbre))
        };
        let missing = designs
            .iter()
            .filter(|(_, it)| file_of(it).is_some() && !is_here(it));
        let orchestra =
            Orchestra::default().with(&missing.collect(), |file| library.audio_path(file));
        Self(
            orchestra
                .all()
                .filter(|it| it.design.is_some())
                .cloned()
                .collect(),
        )
    }

    /// Adds `newer`, each in the place of any with the same timbre.
    pub(crate) fn extend(&mut self, Self(newer): Self) {
        self.0
            .retain(|old| newer.iter().all(|new| timbre_of(new) != timbre_of(old)));
        self.0.extend(newer);
    }

    pub(crate) fn instruments(&self) -> &[Arc<Instrument>] {
        &self.0
    }
}

/// The recording or the SoundFont that `design` plays, if it has one.
pub(crate) fn file_of(design: &Design) -> Option<&AudioId> {
    match &design.timbre {
        Timbre::Recorded { audio, .. } => Some(audio),
        Timbre::SoundFont { font, .. } => Some(font),
        Timbre::Additive { .. } | Timbre::Fm { .. } | Timbre::String { .. } => None,
    }
}

/// A design of `timbre`, as loud as the other instruments.
pub(crate) fn levelled(library: &Library, name: &str, timbre: Timbre) -> Result<Design, Error> {
    let design = design_of(name, 0, timbre, |file| library.audio_path(file));
    design.map_err(|cause| Error::NoInstrument {
        name: name.into(),
        cause,
    })
}

fn timbre_of(instrument: &Instrument) -> Option<&Timbre> {
    Some(&instrument.design.as_ref()?.timbre)
}
