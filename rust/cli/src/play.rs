//! `tonebrush play`

use std::path::PathBuf;
use std::thread::sleep;
use std::time::Duration;

use anyhow::{Result, bail};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use tonebrush_dsp::Reverb;
use tonebrush_studio::{Output, SpeakerStatus};

use crate::score_in;

const POLL: Duration = Duration::from_millis(20);
/// A device that is being plugged or unplugged gets this many polls to come back.
const POLLS_WITHOUT_A_DEVICE: u32 = 25;

#[derive(clap::Args)]
#[command(
    after_help = "With TONEBRUSH_AUDIO set to a WAV path, that file stands in for the speaker."
)]
pub struct Options {
    /// A composition or a MIDI file
    score: PathBuf,
}

pub fn run(options: &Options) -> Result<()> {
    let piece = score_in::read(&options.score)?;
    let stand_in = std::env::var_os("TONEBRUSH_AUDIO").filter(|path| !path.is_empty());
    let output = Output::new(stand_in.map(PathBuf::from))?;
    let engine = output.engine();
    engine.follow(&piece);
    engine.play();
    output.open();

    let progress = ProgressBar::new(piece.duration().0.ceil() as u64)
        .with_style(ProgressStyle::with_template("{wide_bar} {pos} of {len} s")?)
        .with_finish(ProgressFinish::AndClear);
    let mut silent_polls = 0;
    while engine.is_playing() || output.status() != SpeakerStatus::Open {
        match output.status() {
            SpeakerStatus::Unavailable(cause) if silent_polls == POLLS_WITHOUT_A_DEVICE => {
                bail!(
                    "no sound can be played ({cause}). Connect a speaker, or write a file with `tonebrush render`"
                )
            }
            SpeakerStatus::Unavailable(_) => silent_polls += 1,
            _ => silent_polls = 0,
        }
        progress.set_position(piece.tempo.seconds_at(engine.playhead()).0 as u64);
        sleep(POLL);
    }
    sleep(Duration::from_secs_f64(Reverb::TAIL_SECONDS));
    Ok(())
}
