//! The audio file that a command writes, with its progress bar.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use tonebrush_score::Seconds;
use tonebrush_synth::audio_file::{Encoding, Writer};
use tonebrush_synth::{ExportSettings, Mixdown, SampleRate, Speakers};

use crate::interrupt;
use crate::score_in::{Score, warn};

#[derive(clap::Args)]
pub struct Destination {
    /// The file to write: .wav, .flac or .mp3
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Write 32-bit floats instead of 16 bits (WAV only)
    #[arg(long)]
    float: bool,
    #[arg(skip)]
    speakers: Speakers,
}

/// A file being written. It replaces an old one only when it is finished.
pub struct AudioOut<'a> {
    destination: &'a Destination,
    writer: Writer,
    progress: ProgressBar,
}

impl Destination {
    pub fn new(output: &Path, float: bool) -> Self {
        Self {
            output: output.into(),
            float,
            speakers: Speakers::Two,
        }
    }

    /// The same, for a piece that is to sound at the front of `speakers`.
    pub fn on(self, speakers: Speakers) -> Self {
        Self { speakers, ..self }
    }

    /// Renders `score` into it.
    pub fn export(&self, score: &Score, settings: ExportSettings) -> Result<()> {
        self.write(&score.mixdown(settings)?, settings.rate)
    }

    /// Renders `mixdown`, which is at `rate`, into it.
    pub fn write(&self, mixdown: &Mixdown, rate: SampleRate) -> Result<()> {
        let mut out = self.create(rate, self.speakers as u16, mixdown.duration())?;
        let mut export = mixdown.export()?;
        while let Some(frames) = export.next_frames() {
            match self.speakers {
                Speakers::Two => out.write(frames)?,
                Speakers::Four => out.write(&Vec::from_iter(
                    frames
                        .chunks(2)
                        .flat_map(|front| [front[0], front[1], 0.0, 0.0]),
                ))?,
            }
        }
        export
            .warning()
            .iter()
            .for_each(|warning| warn(&self.output, warning));
        out.finish()
    }

    pub fn encoding(&self) -> Result<Encoding> {
        let extension = self
            .output
            .extension()
            .unwrap_or_default()
            .to_ascii_lowercase();
        Ok(match (extension.to_str(), self.float) {
            (Some("wav"), false) => Encoding::Wav,
            (Some("wav"), true) => Encoding::FloatWav,
            (Some("flac"), false) => Encoding::Flac,
            (Some("mp3"), false) => Encoding::Mp3,
            (Some(kind @ ("flac" | "mp3")), true) => bail!(
                "{}: {} holds no floats, so leave out --float or write a .wav",
                self.name(),
                kind.to_uppercase()
            ),
            _ => bail!("{}: the name must end in .wav, .flac or .mp3", self.name()),
        })
    }

    /// Refuses a sound of this `length` if the file could not hold it. Returns how many samples it has.
    pub fn check_room(&self, rate: SampleRate, channels: u16, length: Seconds) -> Result<u64> {
        let samples = (length.0 * f64::from(rate.get()) * f64::from(channels)) as u64;
        self.encoding()?
            .check_room_for(samples)
            .with_context(|| self.name())?;
        Ok(samples)
    }

    /// Starts the file, which will be about `length` long.
    pub fn create(&self, rate: SampleRate, channels: u16, length: Seconds) -> Result<AudioOut<'_>> {
        let samples = self.check_room(rate, channels, length)?;
        interrupt::catch();
        let writer = Writer::create(&self.output, self.encoding()?, rate, channels)
            .with_context(|| self.name())?;
        let progress = ProgressBar::new(samples)
            .with_style(ProgressStyle::with_template("{wide_bar} {percent:>3} %")?)
            .with_finish(ProgressFinish::AndClear);
        Ok(AudioOut {
            destination: self,
            writer,
            progress,
        })
    }

    fn name(&self) -> String {
        self.output.display().to_string()
    }
}

impl AudioOut<'_> {
    pub fn write(&mut self, samples: &[f32]) -> Result<()> {
        if interrupt::is_requested() {
            bail!("{}: stopped before it was written", self.destination.name());
        }
        self.progress.inc(samples.len() as u64);
        self.writer
            .write(samples)
            .with_context(|| self.destination.name())
    }

    pub fn finish(self) -> Result<()> {
        self.progress.finish_and_clear();
        let clipped = self.writer.clipped();
        if clipped > 0 {
            warn(
                &self.destination.output,
                format!("{clipped} samples passed full scale and were clipped; --float keeps them"),
            );
        }
        self.writer
            .finish()
            .with_context(|| self.destination.name())
    }
}
