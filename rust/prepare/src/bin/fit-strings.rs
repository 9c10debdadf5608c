//! Makes `assets/strings` from `assets/recordings`, for each string model of the instrument table.
//! `scripts/recordings.sh` runs it, with the path of `assets`.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::Value;
use tonebrush_synth::{Pluck, RecordingInfo, audio_file};

fn main() -> Result<()> {
    let assets = PathBuf::from(
        std::env::args_os()
            .nth(1)
            .context("usage: fit-strings ASSETS")?,
    );
    let recordings = assets.join("recordings");
    let index: Vec<RecordingInfo> =
        serde_json::from_slice(&fs::read(recordings.join(RecordingInfo::INDEX_FILE))?)?;

    let table: Value = serde_json::from_slice(&fs::read(assets.join("instruments.json"))?)?;
    let rows = table["instruments"].as_array().context("no instruments")?;
    for id in rows
        .iter()
        .filter_map(|row| row["source"]["fitted_to"].as_str())
    {
        let own = index.iter().filter(|info| info.instrument == id);
        let plucks = own.map(|info| measure(info, &recordings).with_context(|| info.file()));
        let mut model = serde_json::to_value(Pluck::fit(&plucks.collect::<Result<Vec<_>>>()?))?;
        shorten(&mut model)?;
        let text = model
            .to_string()
            .replace("{\"harmonics\"", "\n{\"harmonics\"");
        fs::write(assets.join(format!("strings/{id}.json")), text + "\n")?;
    }
    Ok(())
}

fn measure(info: &RecordingInfo, recordings: &Path) -> Result<Pluck> {
    let audio = audio_file::read(&recordings.join(info.file()))?;
    let signal = Vec::from_iter(audio.channels[0].iter().map(|sample| sample * info.gain));
    Pluck::measure(
        &signal,
        info.rate.into(),
        info.hz.context("it has no pitch")?,
    )
    .context("it is too short")
}

/// Keeps five digits of each number: a fiftieth of a cent, and far less than a decibel.
fn shorten(value: &mut Value) -> Result<()> {
    match value {
        Value::Number(number) => {
            *value = format!("{:.4e}", number.as_f64().unwrap_or_default())
                .parse::<f64>()?
                .into()
        }
        Value::Array(items) => items.iter_mut().try_for_each(shorten)?,
        Value::Object(fields) => fields.values_mut().try_for_each(shorten)?,
        _ => {}
    }
    Ok(())
}
