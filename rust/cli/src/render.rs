//! `tonebrush render`

use std::num::NonZeroUsize;

use anyhow::Result;
use tonebrush_score::Note;
use tonebrush_synth::{ExportSettings, SampleRate};

use crate::audio_out::Destination;
use crate::instrument_in;
use crate::score_options::Input;

#[derive(clap::Args)]
#[command(after_help = instrument_in::HELP)]
pub struct Options {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    destination: Destination,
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
    options.destination.export(&score, settings)
}
