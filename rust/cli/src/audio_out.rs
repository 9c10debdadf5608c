//! The audio file that a command writes, with its progress bar.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use tonebrush_score::{Composition, Seconds};
use tonebrush_synth::audio_file::{Encoding, Writer};
use tonebrush_synth::{Export, ExportSettings, SampleRate};

use crate::interrupt;
use crate::score_in::warn;

#[derive(clap::Args)]
pub struct Destination {
    /// The file to write: .wav or .flac
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Write 32-bit floats instead of 16 bits (WAV only)
    #[arg(long)]
    float: bool,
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
        }
    }

    /// Renders `piece` into it.
    pub fn export(&self, piece: Composition, settings: ExportSettings) -> Result<()> {
        let mut out = self.create(settings.rate, 2, piece.duration())?;
        let mut export = Export::new(piece, settings)?;
        while let Some(frames) = export.next_frames() {
            out.write(frames)?;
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
            (Some("flac"), true) => bail!(
                "{}: FLAC holds no floats, so leave out --float or write a .wav",
                self.name()
            ),
            _ => bail!("{}: the name must end in .wav or .flac", self.name()),
        })
    }

    /// Starts the file, which will be about `length` long.
    pub fn create(&self, rate: SampleRate, channels: u16, length: Seconds) -> Result<AudioOut<'_>> {
        interrupt::catch();
        let writer = Writer::create(&self.output, self.encoding()?, rate, channels)
            .with_context(|| self.name())?;
        let progress =
            ProgressBar::new((length.0 * f64::from(rate.get()) * f64::from(channels)) as u64)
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
