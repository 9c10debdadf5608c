//! The arguments that name a score and what is to play it.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use tonebrush_score::Note;
use tonebrush_synth::{Articulation, Font};

use crate::instrument_in::Own;
use crate::score_in::Score;

/// A score, and what is to play it.
#[derive(clap::Args)]
pub struct Input {
    /// A composition, a MIDI file or numbered notation
    score: PathBuf,
    /// Play every note but the drums on this
    #[arg(long)]
    instrument: Option<String>,
    /// A SoundFont that the composition uses. It may be given many times
    #[arg(long, value_name = "FONT")]
    soundfont: Vec<PathBuf>,
}

impl Input {
    /// Reads it, and prints its warnings.
    pub fn open(&self) -> Result<Score> {
        let mut score = Score::open(&self.score)?;
        for path in &self.soundfont {
            Font::open(path).with_context(|| path.display().to_string())?;
            score.files.add(path.clone())?;
        }
        if let Some(own) = self.instrument.as_deref().map(Own::find).transpose()? {
            let instrument = own.instrument();
            ensure!(
                instrument.articulation != Articulation::Drums,
                "drums have no pitches to play a score with"
            );
            let given = |(_, note): (_, &Note)| match note.instrument.is_drums() {
                true => note.clone(),
                false => Note {
                    instrument: instrument.id.clone(),
                    string: None,
                    program: None,
                    ..note.clone()
                },
            };
            score.piece.notes = score.piece.notes.iter().map(given).collect();
            score = score.with(own);
        }
        Ok(score.warned(&self.score))
    }
}
