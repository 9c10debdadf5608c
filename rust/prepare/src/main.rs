//! Makes `assets/recordings` from unpacked packages. `scripts/recordings.sh` fetches them and runs this.

mod sources;
mod tuning;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use tonebrush_dsp::{decibels_to_gain, peak};
use tonebrush_score::{Hertz, Pitch};
use tonebrush_synth::audio_file::{self, Encoding, Writer};
use tonebrush_synth::making::Take;
use tonebrush_synth::{Articulation, RecordingInfo};

use crate::sources::Source;

/// Files are stored as loud as they can be, and turned down to their level when they are played.
const STORED_PEAK: f32 = 0.9;
/// No note at full loudness peaks higher, whatever its level asks for.
const PLAYED_PEAK: f32 = 0.95;

fn main() -> Result<()> {
    let arguments: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let [packages, output] = &arguments[..] else {
        bail!("usage: prepare-recordings PACKAGES OUTPUT")
    };

    let mut index = Vec::new();
    for source in sources::find(packages)? {
        let info =
            prepare(&source, output, &index).with_context(|| source.path.display().to_string())?;
        index.extend(info);
    }

    let rows = index
        .iter()
        .map(serde_json::to_string)
        .collect::<Result<Vec<_>, _>>()?;
    Ok(fs::write(
        output.join(RecordingInfo::INDEX_FILE),
        format!("[\n{}\n]\n", rows.join(",\n")),
    )?)
}

/// Writes one recording, unless it turns out to be a note that is `done` already.
fn prepare(
    source: &Source,
    output: &Path,
    done: &[RecordingInfo],
) -> Result<Option<RecordingInfo>> {
    let audio = audio_file::read(&source.path)?;
    let mut take = Take::from_strongest_channel(audio.channels, audio.rate.get().into());
    let is_sustained = source.instrument.articulation == Articulation::Sustained;

    let (hz, sustain) = if is_sustained {
        take.trim_sustained(source.longest_seconds);
        let hz = tuning::tune_sustained(&mut take)?;
        let steady = take.even_out();
        (Some(hz), Some(take.without_scratches(steady, hz)))
    } else {
        take.trim_struck(source.longest_seconds);
        (
            source
                .label
                .map(|label| tuning::tune_struck(&mut take, label))
                .transpose()?,
            None,
        )
    };
    take.fade_ends(is_sustained);

    let name = match hz {
        Some(hz) => Pitch::from_hertz(Hertz(hz))?.to_string().replace('♯', "s"),
        None => source.name.clone(),
    };
    if done
        .iter()
        .any(|other| source.instrument.id.is(&other.instrument) && other.name == name)
    {
        return Ok(None);
    }

    take.scale(STORED_PEAK / peak(&take.samples));
    let gain = (decibels_to_gain(source.level_decibels) / take.loudest_level())
        .min(PLAYED_PEAK / STORED_PEAK);
    let info = RecordingInfo {
        instrument: source.instrument.id.to_string(),
        name,
        rate: audio.rate.get(),
        frames: take.samples.len(),
        hz: hz.map(|hz| (hz * 1e3).round() / 1e3),
        gain: (gain * 1e3).round() / 1e3,
        sustain,
    };

    fs::create_dir_all(output.join(&info.instrument))?;
    let mut writer = Writer::create(&output.join(info.file()), Encoding::Flac, audio.rate, 1)?;
    writer.write(&take.samples)?;
    writer.finish()?;
    Ok(Some(info))
}
