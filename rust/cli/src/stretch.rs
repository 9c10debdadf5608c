//! `tonebrush stretch`

use std::path::PathBuf;

use anyhow::{Context, Result};
use tonebrush_dsp::{Material, Stretcher};
use tonebrush_score::{Range, Seconds};
use tonebrush_synth::audio_file;

use crate::audio_out::Destination;
use crate::score_in::warn;

const TIME: Range = Range {
    name: "time factor",
    low: 0.01,
    high: 100.0,
    unit: "",
};
const SHIFT: Range = Range {
    name: "shift",
    low: -48.0,
    high: 48.0,
    unit: " semitones",
};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Options {
    /// A WAV, FLAC, MP3, Ogg Vorbis or M4A recording
    audio: PathBuf,
    #[command(flatten)]
    destination: Destination,
    /// How many times as long it becomes
    #[arg(long, default_value_t = 1.0)]
    time: f64,
    /// How much higher it becomes
    #[arg(long, default_value_t = 0.0)]
    semitones: f64,
}

pub fn run(options: &Options) -> Result<()> {
    let (time, semitones) = (TIME.check(options.time)?, SHIFT.check(options.semitones)?);
    options.destination.encoding()?;
    let audio =
        audio_file::read(&options.audio).with_context(|| options.audio.display().to_string())?;
    if audio.is_cut_short {
        warn(
            &options.audio,
            "it ends before its header says that it does",
        );
    }

    let rate = f64::from(audio.rate.get());
    let channels = audio.channels.len().try_into()?;
    let mut stretcher = Stretcher::new(Material::new(audio.channels, rate), time, semitones);
    let length = Seconds(stretcher.frames_left() as f64 / rate);
    let mut out = options.destination.create(audio.rate, channels, length)?;
    while let Some(frames) = stretcher.next_frames() {
        out.write(frames)?;
    }
    out.finish()
}
