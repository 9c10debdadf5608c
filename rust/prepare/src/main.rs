//! Makes `assets/recordings` from unpacked packages. `scripts/recordings.sh` fetches them and runs this.

mod side;
mod sources;
mod tuning;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};
use rayon::prelude::*;
use tonebrush_dsp::{decibels_to_gain, peak};
use tonebrush_score::{Hertz, Pitch};
use tonebrush_synth::audio_file::{self, Encoding, Writer};
use tonebrush_synth::making::Take;
use tonebrush_synth::{Articulation, Instrument, RecordingInfo, SampleRate};

use crate::sources::Source;

/// Files are stored as loud as they can be, and turned down to their level when they are played.
const STORED_PEAK: f32 = 0.9;
/// No note at full loudness peaks higher, whatever its level asks for.
const PLAYED_PEAK: f32 = 0.95;

/// A recording that is ready to be written.
struct Prepared {
    info: RecordingInfo,
    samples: Vec<f32>,
}

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [packages, output, ids @ ..] = &arguments[..] else {
        bail!("usage: prepare-recordings PACKAGES OUTPUT [INSTRUMENT...]")
    };
    let output = Path::new(output);
    let is_wanted = |id: &str| ids.is_empty() || ids.iter().any(|it| it == id);

    let sources = sources::find(Path::new(packages), is_wanted)?;
    let prepare = |it: &Source| prepare(it).with_context(|| it.path.display().to_string());
    let prepared: Vec<_> = sources.par_iter().map(prepare).collect::<Result<_>>()?;

    let index_file = output.join(RecordingInfo::INDEX_FILE);
    let mut index: Vec<RecordingInfo> = serde_json::from_slice(&fs::read(&index_file)?)?;
    for old in index.extract_if(.., |info| is_wanted(&info.instrument)) {
        fs::remove_file(output.join(old.file()))?;
    }
    // Two files with wrong labels may turn out to be one note.
    let mut written = BTreeSet::new();
    for recording in prepared.into_iter().flatten() {
        if written.insert(recording.info.file()) {
            recording.write(output)?;
            index.push(recording.info);
        }
    }

    let instruments = Instrument::bundled();
    index.sort_by_key(|info| instruments.iter().position(|it| it.id.is(&info.instrument)));
    let rows = index.iter().map(serde_json::to_string);
    let rows = rows.collect::<Result<Vec<_>, _>>()?.join(",\n");
    Ok(fs::write(index_file, format!("[\n{rows}\n]\n"))?)
}

/// The recording of `source`, and after it its side channel if it is to be stereo.
fn prepare(source: &Source) -> Result<Vec<Prepared>> {
    let audio = audio_file::read(&source.path)?;
    let rate = f64::from(audio.rate.get());
    let other = source.is_stereo.then(|| side::weaker_of(&audio.channels));
    let mut take = Take::from_strongest_channel(audio.channels, rate);
    let is_sustained = source.instrument.articulation == Articulation::Sustained;

    let (mut hz, mut sustain, mut side) = (None, None, None);
    if is_sustained {
        take.trim_sustained(source.longest_seconds);
        let found = tuning::tune_sustained(&mut take)?;
        let steady = take.even_out();
        (hz, sustain) = (Some(found), Some(take.without_scratches(steady, found)));
    } else {
        take.trim_struck(source.longest_seconds);
        side = other.map(|other| take.same_span_of(other));
        if let Some(label) = source.label {
            hz = Some(tuning::tune_struck(&mut take, side.as_mut(), label)?);
        }
    }
    let side = side.map(|other| side::of(&take, other));
    take.fade_ends(is_sustained);

    let sound = match hz {
        Some(hz) => Pitch::from_hertz(Hertz(hz))?.to_string().replace('♯', "s"),
        None => source.name.clone(),
    };
    let gain = (decibels_to_gain(source.level_decibels) / take.loudest_level())
        .min(PLAYED_PEAK / peak(&take.samples));
    let prepared = |mut take: Take, suffix: &str| {
        let boost = STORED_PEAK / peak(&take.samples);
        take.scale(boost);
        let info = RecordingInfo {
            instrument: source.instrument.id.to_string(),
            name: format!("{sound}{}{suffix}", source.variant),
            rate: take.rate as u32,
            frames: take.samples.len(),
            hz: hz.map(|hz| (hz * 1e3).round() / 1e3),
            gain: (gain / boost * 1e3).round() / 1e3,
            sustain,
        };
        Prepared {
            info,
            samples: take.samples,
        }
    };
    let side = side.map(|side| prepared(side, ".side"));
    Ok([prepared(take, "")].into_iter().chain(side).collect())
}

impl Prepared {
    fn write(&self, folder: &Path) -> Result<()> {
        fs::create_dir_all(folder.join(&self.info.instrument))?;
        let (path, rate) = (
            folder.join(self.info.file()),
            SampleRate::new(self.info.rate)?,
        );
        let mut writer = Writer::create(&path, Encoding::Flac, rate, 1)?;
        writer.write(&self.samples)?;
        Ok(writer.finish()?)
    }
}
