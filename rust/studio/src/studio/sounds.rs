//! Makes instruments of recordings, SoundFonts and other pieces. All of it reads the disk.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_messages as messages;
use tonebrush_score::{AudioId, Composition, Design, Designs, Timbre};
use tonebrush_synth::audio_file::ReadError;
use tonebrush_synth::making::{Portrait, Sampling, SamplingError, Source};
use tonebrush_synth::{Font, FontError, Orchestra, PresetName};

use super::Studio;
use crate::error::Error;
use crate::instruments::levelled;
use crate::tools::play_instrument;

/// What else a recorded instrument can be made into.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Fit {
    /// Harmonics under an envelope.
    Additive,
    /// A plucked string.
    String,
}

/// A SoundFont in the library, with the presets to choose from.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Catalogue {
    /// What the user knows its file as.
    pub file: String,
    /// By bank and program.
    pub presets: Vec<Offer>,
}

/// One of those.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Offer {
    /// What its maker calls it.
    pub name: String,
    /// What plays it. The screen only hands it back.
    #[schemars(with = "serde_json::Value")]
    pub timbre: Timbre,
}

impl Studio {
    /// Makes an instrument of the recording at `path`, and puts it on the brush. Of a piece it takes
    /// the instruments, and for a SoundFont it returns the presets. `name` is what the user knows the file as.
    pub fn take_in_sound(&self, name: &str, path: &Path) -> Result<Option<Catalogue>, Error> {
        match Source::of(name, path) {
            Source::Piece(reading) => {
                let reading = reading.map_err(|cause| Error::Unreadable {
                    name: name.into(),
                    cause,
                })?;
                self.take_instruments_of(&reading.composition, name, path)
                    .map(|()| None)
            }
            Source::Recording => {
                let title = Path::new(name).file_stem().unwrap_or_default();
                self.add_sampled(&title.to_string_lossy(), name, path)
                    .map(|()| None)
            }
            Source::Font => {
                let presets = presets_in(name, path)?;
                let font = self.keep_file(path)?;
                self.retry_stand_ins();
                Ok(Some(catalogue_of(font, name, presets)))
            }
        }
    }

    /// The presets of the SoundFont that the instrument on the brush is from.
    pub fn catalogue(&self) -> Result<Catalogue, Error> {
        let (_, design) = self.editor().document().instruments().own_brush()?;
        let Timbre::SoundFont { font, file, .. } = &design.timbre else {
            return Err(Error::NotOwn);
        };
        Ok(catalogue_of(
            font.clone(),
            file,
            presets_in(file, &self.library.audio_path(font))?,
        ))
    }

    /// Plays a note of a preset.
    pub fn hear_offer(&self, Offer { name, timbre }: Offer) -> Result<(), Error> {
        let (id, design) = (
            Design::unused_id(&name),
            levelled(&self.library, &name, timbre)?,
        );
        let designs = Designs::default().with(&id, Some(design.into()));
        let orchestra = Orchestra::default().with(&designs, |file| self.library.audio_path(file));
        play_instrument(self.engine(), orchestra.playing(&id));
        Ok(())
    }

    /// Puts a preset on the brush. It joins the collection, unless it is there already.
    pub fn take_offer(&self, Offer { name, timbre }: Offer) -> Result<(), Error> {
        let orchestra = self.orchestra();
        match orchestra.all().find(|it| {
            it.design
                .as_ref()
                .is_some_and(|design| design.timbre == timbre)
        }) {
            Some(known) => {
                let mut editor = self.editor();
                editor.tools().keep_on_palette(known.id.as_str(), true)?;
                editor.tools().choose_instrument(known.id.as_str())
            }
            None => {
                let design = levelled(&self.library, &name, timbre)?;
                self.add_instrument(design)
            }
        }
    }

    /// Adds an instrument called `name` that is fitted to the recorded one on the brush.
    pub fn add_fit(&self, fit: Fit, name: &str) -> Result<(), Error> {
        let (_, design) = self.editor().document().instruments().own_brush()?;
        let Timbre::Recorded { audio, hz, sustain } = &design.timbre else {
            return Err(Error::NotOwn);
        };
        let timbre =
            Sampling::reopen(&self.library.audio_path(audio), *hz, *sustain).and_then(|sampling| {
                match fit {
                    Fit::Additive => sampling.additive(),
                    Fit::String => sampling.string(),
                }
            });
        let design = levelled(
            &self.library,
            name,
            timbre.map_err(no_instrument(&design.name))?,
        )?;
        self.add_instrument(design)
    }

    /// The waveform and the spectrum of the instrument on the brush.
    pub fn portrait(&self) -> Portrait {
        let brush = Arc::clone(self.editor().canvas().brush());
        Portrait::of(&brush)
    }

    /// Makes an instrument called `title` of the recording at `path`, which the user knows as `name`.
    pub(super) fn add_sampled(&self, title: &str, name: &str, path: &Path) -> Result<(), Error> {
        let sampling = Sampling::of(path).map_err(|error| match error {
            // Unlike the other causes, this one says nothing against the recording.
            SamplingError::Read(cause @ ReadError::Io(_)) => Error::Inaudible {
                name: name.into(),
                cause,
            },
            other => no_instrument(name)(other),
        })?;
        let trimmed = self
            .library
            .audio_scratch()
            .map_err(Error::Unkept)?
            .with_extension("flac");
        sampling.write(&trimmed)?;
        let audio = self.keep_file(&trimmed)?;
        fs::remove_file(trimmed).ok();

        let design = levelled(&self.library, title, sampling.recorded(audio))?;
        self.add_instrument(design)
    }

    fn take_instruments_of(
        &self,
        piece: &Composition,
        name: &str,
        path: &Path,
    ) -> Result<(), Error> {
        if piece.instruments.is_empty() {
            return Err(Error::NoInstrument {
                name: name.into(),
                cause: messages::studio_piece_has_no_sounds().into(),
            });
        }
        self.unpack(
            &Composition {
                backing: None,
                ..piece.clone()
            },
            name,
            path,
        )?;
        piece
            .instruments
            .iter()
            .try_for_each(|(id, design)| self.editor().tools().add_instrument(id, design.clone()))
    }

    /// Adds `design` to the collection with a name and an ink of its own, and puts it on the brush.
    fn add_instrument(&self, design: Design) -> Result<(), Error> {
        let id = Design::unused_id(&design.name);
        let design = Arc::new(
            self.editor()
                .document()
                .instruments()
                .with_unique_name_and_ink(design),
        );
        self.load_instruments(&Designs::default().with(&id, Some(design.clone())));
        self.editor().tools().add_instrument(&id, design)
    }

    /// Adds the instruments on the disk to the collection. Returns warnings.
    pub(super) fn read_collection(&self) -> Vec<String> {
        let (stored, warnings) = self.library.designs();
        self.load_instruments(&stored);
        self.editor().instruments_mut().add_stored(&stored);
        warnings
    }

    /// Reads the files that `designs` need, so that the editor can play them without the disk.
    /// Instruments that play on a stand-in get another chance too.
    pub(super) fn load_instruments(&self, designs: &Designs) {
        let playing = self.editor().document().instruments().playing().clone();
        let mut loaded = self.editor().document().instruments().loaded().clone();

        // The two are read apart, since they may give one id to different timbres.
        let mut read = loaded.read_missing(&playing, &self.library);
        loaded.extend(read.clone());
        read.extend(loaded.read_missing(designs, &self.library));
        self.editor().instruments_mut().add_loaded(read);
    }

    /// Looks once more for the files of the instruments that play on a stand-in.
    fn retry_stand_ins(&self) {
        self.load_instruments(&Designs::default());
    }

    /// The instruments as they are now, to be used without holding the editor.
    pub(super) fn orchestra(&self) -> Orchestra {
        self.editor().document().orchestra().clone()
    }
}

fn presets_in(name: &str, path: &Path) -> Result<Vec<PresetName>, Error> {
    let unusable = |cause: FontError| Error::NoInstrument {
        name: name.into(),
        cause: cause.to_string(),
    };
    Ok(Font::open(path).map_err(unusable)?.presets())
}

fn catalogue_of(font: AudioId, file: &str, presets: Vec<PresetName>) -> Catalogue {
    let offer = |PresetName {
                     bank,
                     program,
                     name,
                 }| Offer {
        name,
        timbre: Timbre::SoundFont {
            font: font.clone(),
            file: file.into(),
            bank,
            program,
        },
    };
    Catalogue {
        file: file.into(),
        presets: presets.into_iter().map(offer).collect(),
    }
}

fn no_instrument(name: &str) -> impl FnOnce(SamplingError) -> Error {
    move |cause| Error::NoInstrument {
        name: name.into(),
        cause: cause.to_string(),
    }
}
