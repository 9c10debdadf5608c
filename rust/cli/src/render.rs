//! `tonebrush render`

use std::num::NonZeroUsize;
use std::path::PathBuf;

use anyhow::Result;
use tonebrush_score::Note;
use tonebrush_synth::{ExportSettings, SampleRate};

use crate::audio_out::Destination;
use crate::score_in::Score;

#[derive(clap::Args)]
pub struct Options {
    /// A composition, a MIDI file or numbered notation
    score: PathBuf,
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
    let mut score = Score::open(&options.score)?;
    if options.fit {
        score.piece.notes = score
            .piece
            .notes
            .iter()
            .map(|(_, note)| Note {
                fit: true,
                ..note.clone()
            })
            .collect();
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
