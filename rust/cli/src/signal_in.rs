//! Reads the recording that a command is given.

use std::ffi::OsStr;
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use tonebrush_sensor::Kind;
use tonebrush_sensor::signal::{Hints, Signal, SignalError};

use crate::score_in::warn;

const DEMONSTRATION: &str = "demo:";

/// What a file may not tell of itself.
#[derive(clap::Args)]
pub struct SignalOptions {
    /// What the recording is of, if it does not say: emg, ecg, heart or motion
    #[arg(long)]
    pub kind: Option<Kind>,
    /// Its samples a second, if it does not say
    #[arg(long, value_name = "HZ", allow_negative_numbers = true)]
    pub signal_rate: Option<f64>,
    /// The one channel to read, by its name or its number, as `sensor analyze` lists them
    #[arg(long, value_name = "NAME")]
    pub channel: Option<String>,
}

/// Whether `source` is meant as a recording, and not as part of a strap's name.
pub fn is_signal(source: &Path) -> bool {
    let has_extension = |extension: &OsStr| (3..=4).contains(&extension.len());
    source.is_file()
        || source.to_string_lossy().starts_with(DEMONSTRATION)
        || source.components().count() > 1
        || source.extension().is_some_and(has_extension)
}

impl SignalOptions {
    /// Reads a recording, and prints its warnings. `any_kind` is taken if nothing tells the kind.
    pub fn read(&self, path: &Path, any_kind: Option<Kind>) -> Result<Signal> {
        let name = || path.display().to_string();
        let open = |kind| {
            Signal::open_channel(
                path,
                Hints {
                    kind,
                    rate: self.signal_rate,
                },
                self.channel.as_deref(),
            )
        };
        let opened = match name()
            .strip_prefix(DEMONSTRATION)
            .filter(|_| !path.exists())
        {
            Some(kind) => Signal::demonstration(
                kind.parse()
                    .map_err(anyhow::Error::msg)
                    .with_context(name)?,
            ),
            None => match open(self.kind) {
                Err(SignalError::UnknownKind) if any_kind.is_some() => open(any_kind),
                opened => opened,
            },
        };

        let signal = opened.map_err(with_remedy).with_context(name)?;
        signal
            .warnings()
            .iter()
            .for_each(|warning| warn(path, warning));
        Ok(signal)
    }
}

fn with_remedy(error: SignalError) -> anyhow::Error {
    match error {
        SignalError::UnknownKind => anyhow!(
            "{error}. Give --kind emg, ecg, heart or motion, and --signal-rate if it has no times"
        ),
        SignalError::UnknownRate => {
            anyhow!("{error}. Give --signal-rate, such as --signal-rate 1000")
        }
        SignalError::Rate { .. } => anyhow!("{error}. Give the right one with --signal-rate"),
        other => other.into(),
    }
}
