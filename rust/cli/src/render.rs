//! `tonebrush render`

use std::fs;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use tonebrush_score::Note;
use tonebrush_synth::audio_file::Encoding;
use tonebrush_synth::{ExportSettings, Mixdown, SampleRate};

use crate::audio_out::Destination;
use crate::instrument_in;
use crate::score_in::warn;
use crate::score_options::Input;

#[derive(clap::Args)]
#[command(after_help = instrument_in::HELP)]
pub struct Options {
    #[command(flatten)]
    input: Input,
    /// The file to write: .wav, .flac or .mp3
    #[arg(short, long, value_name = "OUT", required_unless_present = "stems")]
    output: Option<PathBuf>,
    /// Write 32-bit floats instead of 16 bits (WAV only)
    #[arg(long)]
    float: bool,
    /// Write a file for each part into this folder: all equally long, and of the same kind as OUT or else WAV
    #[arg(long, value_name = "DIR")]
    stems: Option<PathBuf>,
    /// Turn the whole piece up or down to this loudness, such as -14 for streaming
    #[arg(long, value_name = "LUFS", allow_negative_numbers = true)]
    loudness: Option<f64>,
    /// End at the last bar line, with what rings on heard at the start, so that the file loops without a seam
    #[arg(long = "loop")]
    is_loop: bool,
    /// Samples a second
    #[arg(long, default_value_t = SampleRate::USUAL.get())]
    rate: u32,
    /// How many threads render; the result is the same for any number [default: one for each core]
    #[arg(long, value_parser = clap::value_parser!(u16).range(1..=256))]
    threads: Option<u16>,
    /// Leave out the reverb
    #[arg(long)]
    dry: bool,
    /// Stretch or squeeze each note's whole recording to its length
    #[arg(long)]
    fit: bool,
}

pub fn run(options: &Options) -> Result<()> {
    let rate = SampleRate::new(options.rate)?;
    let loudness = options
        .loudness
        .map(|it| Mixdown::LOUDNESS.check(it))
        .transpose()?;
    let encoding = options.encoding()?;
    let mut score = options.input.open()?;
    if options.fit {
        score.piece.notes = score.piece.notes.map(|note| Note {
            fit: true,
            ..note.clone()
        });
    }

    let threads = options
        .threads
        .and_then(|threads| NonZeroUsize::new(threads.into()));
    let settings = ExportSettings {
        rate,
        threads,
        reverb: !options.dry,
    };
    let mut mixdown = score.mixdown(settings)?;
    if options.is_loop {
        mixdown = mixdown.looping(None);
    }
    if let Some(lufs) = loudness {
        let reached;
        (mixdown, reached) = mixdown.at_loudness(lufs, |_| anyhow::Ok(()))?;
        Mixdown::shortfall(lufs, reached).inspect(|it| warn(options.input.path(), it));
    }

    if let Some(folder) = &options.stems {
        ensure!(
            mixdown.stem_count() > 0,
            "{}: nothing in it is heard, so it has no stems",
            options.input.path().display()
        );
        fs::create_dir_all(folder)
            .with_context(|| format!("{}: the folder cannot be made", folder.display()))?;
        let frames = mixdown.measure(|_| anyhow::Ok(()))?.frames;
        for (stem, alone) in mixdown.stems(frames) {
            let path = folder.join(stem.file_name(encoding.extension()));
            Destination::new(&path, options.float).write(&alone, rate)?;
        }
    }
    // The mix comes last, since it may go into the stems' new folder.
    if let Some(output) = &options.output {
        Destination::new(output, options.float).write(&mixdown, rate)?;
    }
    Ok(())
}

impl Options {
    /// That of the files to write, once it is known to suit the other options.
    fn encoding(&self) -> Result<Encoding> {
        let output = self.output.as_deref().unwrap_or(Path::new("stem.wav"));
        let encoding = Destination::new(output, self.float).encoding()?;
        ensure!(
            !(self.is_loop && encoding == Encoding::Mp3),
            "{}: most players leave a gap between the laps of an MP3, so write a loop as .wav or .flac",
            output.display()
        );
        Ok(encoding)
    }
}
