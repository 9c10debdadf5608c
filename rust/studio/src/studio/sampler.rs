//! The sampler's editor, for the recorded instrument of the user's that is on the brush. All of it reads the disk.

use std::fs;

use tonebrush_score::{Design, Designs, Timbre};
use tonebrush_synth::making::{Sampler, SamplerPicture, SamplerSettings};

use super::Studio;
use crate::error::Error;
use crate::instruments::levelled;

impl Studio {
    /// Its waveform and its settings.
    pub fn sampler_picture(&self) -> Result<SamplerPicture, Error> {
        let (_, design) = self.editor().document().instruments().own_brush()?;
        Ok(self.sampler_of(&design)?.picture())
    }

    /// Gives it `settings`, as one step. Its earlier file stays, for Undo and for the pieces that use it.
    pub fn set_sampler(&self, settings: &SamplerSettings) -> Result<(), Error> {
        let (id, design) = self.editor().document().instruments().own_brush()?;
        let mut sampler = self.sampler_of(&design)?;
        let before = sampler.picture().settings;
        sampler.set(settings);
        if sampler.picture().settings == before {
            return Ok(());
        }

        let scratch = self.library.audio_scratch().map_err(Error::Unkept)?;
        let scratch = scratch.with_extension("flac");
        let kept = sampler
            .write(&scratch)
            .map_err(Error::from)
            .and_then(|()| self.keep_file(&scratch));
        fs::remove_file(scratch).ok();

        let changed = levelled(&self.library, &design.name, sampler.timbre(kept?))?;
        self.load_instruments(&Designs::default().with(&id, Some(changed.clone().into())));
        self.edit(|document| document.set_timbre(&id, changed.timbre, changed.level))
    }

    fn sampler_of(&self, design: &Design) -> Result<Sampler, Error> {
        let Timbre::Recorded { audio, hz, sustain } = &design.timbre else {
            return Err(Error::NotOwn);
        };
        Sampler::open(&self.library.audio_path(audio), *hz, *sustain).map_err(|cause| {
            Error::Inaudible {
                name: design.name.clone(),
                cause,
            }
        })
    }
}
