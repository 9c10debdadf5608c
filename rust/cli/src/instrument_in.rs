//! Finds the INSTRUMENT that a command is given: a built-in one, or one that is made from a file.

use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Error, Result, bail};
use tonebrush_score::{Design, Designs, InstrumentId, Timbre};
use tonebrush_synth::making::{Sampling, Source, design_of};
use tonebrush_synth::{Font, Instrument, Orchestra, PresetName};

use crate::files::Files;
use crate::score_in::{Score, warn};

pub const HELP: &str = "An INSTRUMENT is an id that `tonebrush instruments --all` lists, a recording of one sound, a .tonebrush \
with an instrument of your own, or a preset of a SoundFont: FONT.sf2:NAME, FONT.sf2:PROGRAM or FONT.sf2:BANK:PROGRAM.";

/// An instrument, with its design and its files unless it is built in.
#[derive(Clone)]
pub struct Own {
    pub designs: Designs,
    pub files: Files,
    instrument: Arc<Instrument>,
}

impl Own {
    /// The instrument that `argument` names.
    pub fn find(argument: &str) -> Result<Self> {
        if let Some(instrument) = Instrument::named(argument) {
            return Ok(Self {
                designs: Designs::default(),
                files: Files::default(),
                instrument: instrument.clone(),
            });
        }
        // A path may hold colons too, so the file is the longest start that is one.
        let mut ends = argument
            .match_indices(':')
            .map(|found| found.0)
            .chain([argument.len()])
            .rev();
        let Some(end) = ends.find(|&end| Path::new(&argument[..end]).is_file()) else {
            let known = Vec::from_iter(Instrument::built_in().iter().map(|it| it.id.as_str()));
            bail!(
                "there is no instrument “{argument}”, and no such file; the instruments are {}, and those that `tonebrush instruments --all` adds",
                known.join(", ")
            );
        };
        let (path, choice) = (
            Path::new(&argument[..end]),
            argument[end..].strip_prefix(':'),
        );
        let name = || path.display().to_string();
        match Source::of(&name(), path) {
            Source::Font => Self::preset(path, choice).with_context(name),
            Source::Recording => Self::sampled(
                &path.file_stem().unwrap_or_default().to_string_lossy(),
                &Sampling::of(path).with_context(name)?,
            ),
            Source::Piece(reading) => {
                Self::within(Score::of(reading.map(|it| *it), path)?, path, choice)
            }
        }
    }

    /// One that needs no file.
    pub fn of(name: &str, timbre: Timbre) -> Result<Self> {
        Self::levelled(name, timbre, Files::default())
    }

    /// One that plays a recording.
    pub fn sampled(name: &str, sampling: &Sampling) -> Result<Self> {
        let mut files = Files::default();
        let path = files.scratch()?.join("trimmed.flac");
        sampling.write(&path)?;
        let audio = files.add(path)?;
        Self::levelled(name, sampling.recorded(audio), files)
    }

    pub fn instrument(&self) -> Arc<Instrument> {
        self.instrument.clone()
    }

    fn preset(path: &Path, choice: Option<&str>) -> Result<Self> {
        let presets = Font::open(path)?.presets();
        let is_chosen = |PresetName {
                             bank,
                             program,
                             name,
                         }: &PresetName| {
            choice.map(str::trim).is_none_or(|choice| {
                name.eq_ignore_ascii_case(choice)
                    || choice == format!("{bank}:{program}")
                    || (*bank == 0 && choice == program.to_string())
            })
        };
        let Some(PresetName {
            bank,
            program,
            name,
        }) = presets.into_iter().find(is_chosen)
        else {
            bail!(
                "it has no preset “{}”. `tonebrush instruments {}` lists those that it has",
                choice.unwrap_or_default(),
                path.display()
            );
        };
        let mut files = Files::default();
        let (font, file) = (
            files.add(path.into())?,
            path.file_name()
                .unwrap_or_default()
                .to_string_lossy()
                .into(),
        );
        Self::levelled(
            &name,
            Timbre::SoundFont {
                font,
                file,
                bank,
                program,
            },
            files,
        )
    }

    /// One of a piece's own: by its name or its id, or else the first.
    fn within(Score { piece, files }: Score, path: &Path, choice: Option<&str>) -> Result<Self> {
        let is_chosen = |(id, design): &(&InstrumentId, &Arc<Design>)| {
            choice.is_none_or(|it| id.is(it) || design.name.eq_ignore_ascii_case(it))
        };
        let found = piece.instruments.iter().find(is_chosen);
        let called = choice
            .map(|it| format!(" called “{it}”"))
            .unwrap_or_default();
        let (id, design) = found.with_context(|| {
            format!(
                "{}: it has no instrument of its own{called}",
                path.display()
            )
        })?;
        let own = Self::built(id, design.clone(), files);
        own.instrument
            .problem
            .iter()
            .for_each(|problem| warn(path, problem));
        Ok(own)
    }

    fn levelled(name: &str, timbre: Timbre, files: Files) -> Result<Self> {
        let design = design_of(name, 0, timbre, |file| files.path_of(file)).map_err(Error::msg)?;
        Ok(Self::built(&Design::unused_id(name), design.into(), files))
    }

    fn built(id: &InstrumentId, design: Arc<Design>, files: Files) -> Self {
        let designs = Designs::default().with(id, Some(design));
        let instrument = Orchestra::default()
            .with(&designs, |file| files.path_of(file))
            .playing(id)
            .clone();
        Self {
            designs,
            files,
            instrument,
        }
    }
}

impl Score {
    /// Adds the design and the files that notes on `own` need.
    pub fn with(mut self, own: Own) -> Self {
        self.piece.instruments = self.piece.instruments.and(&own.designs);
        self.files.take_from(own.files);
        self
    }
}
