//! `tonebrush sonify`

use std::path::PathBuf;

use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressFinish};

use crate::scene_options::{SceneOptions, any_kind};
use crate::signal_in::SignalOptions;
use crate::{interrupt, plot, score_in};

#[derive(clap::Args)]
pub struct Options {
    /// A recording of a sensor, or a generated one: demo:emg, demo:ecg, demo:heart or demo:motion
    signal: PathBuf,
    /// The file to write: .tonebrush, .mid, .wav, .flac or .mp3
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    #[command(flatten)]
    scene: SceneOptions,
    #[command(flatten)]
    hints: SignalOptions,
    /// Also draw the signal, what was found in it, and the notes
    #[arg(long, value_name = "OUT.png")]
    plot: Option<PathBuf>,
}

pub fn run(options: &Options) -> Result<()> {
    let Options { scene, output, .. } = options;
    let settings = scene.settings()?;
    let (music, piece) = scene.music(settings.preset.scene_info())?;
    scene.check_output(output)?;
    options.plot.as_deref().map(plot::check_name).transpose()?;

    let signal = options.hints.read(&options.signal, any_kind(&settings))?;
    let notes = || {
        tonebrush_stage::sonify_in(&music, &signal, &settings)
            .with_context(|| options.signal.display().to_string())
    };
    let plotted = options.plot.as_ref().map(|_| notes()).transpose()?;
    if let Some((path, take)) = options.plot.as_ref().zip(plotted.as_ref()) {
        plot::write(&signal, settings.preset.scene_info(), take, path)?;
    }
    if let Some(bounce) = scene.bounce(settings.preset.scene_info(), output)? {
        interrupt::catch();
        let progress =
            ProgressBar::new(signal.seconds() as u64).with_finish(ProgressFinish::AndClear);
        let goes_on = |seconds: f64| {
            progress.set_position(seconds as u64);
            !interrupt::is_requested()
        };
        return tonebrush_stage::sonify_wind(&signal, &settings, bounce, goes_on)
            .with_context(|| options.signal.display().to_string());
    }

    let take = plotted.map_or_else(notes, Ok)?;
    if take.played().is_empty() && signal.senses().muscle && !signal.has_effort() {
        score_in::warn(&options.signal, "no effort in it stands out from rest");
    }
    scene.write(&take, piece, output)
}
