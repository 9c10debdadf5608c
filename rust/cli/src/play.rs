//! `tonebrush play`

use std::thread::sleep;
use std::time::Duration;

use anyhow::Result;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use tonebrush_dsp::Reverb;

use crate::instrument_in;
use crate::score_options::Input;
use crate::speaker::{self, Speaker};

#[derive(clap::Args)]
#[command(after_help = format!("{}\n\n{}", instrument_in::HELP, speaker::HELP))]
pub struct Options {
    #[command(flatten)]
    input: Input,
}

pub fn run(options: &Options) -> Result<()> {
    let score = options.input.open()?;
    let (piece, tracks) = (&score.piece, score.tracks()?);
    let mut speaker = Speaker::new()?;
    let engine = speaker.output.engine().clone();
    engine.set_tracks(tracks);
    engine.set_orchestra(&score.orchestra());
    engine.follow(piece);
    engine.play();
    speaker.output.open();

    let progress = ProgressBar::new(piece.duration().0.ceil() as u64)
        .with_style(ProgressStyle::with_template("{wide_bar} {pos} of {len} s")?)
        .with_finish(ProgressFinish::AndClear);
    while !speaker.poll("render")? || engine.is_playing() {
        progress.set_position(piece.tempo.seconds_at(engine.playhead()).0 as u64);
    }
    sleep(Duration::from_secs_f64(Reverb::TAIL_SECONDS));
    Ok(())
}
