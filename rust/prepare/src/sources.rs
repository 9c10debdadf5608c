//! Finds the files that become recordings, by the `recordings` entry of each row of `assets/instruments.json`.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result};
use serde::Deserialize;
use serde::de::IgnoredAny;
use tonebrush_score::Pitch;
use tonebrush_synth::Instrument;

#[derive(Deserialize)]
struct Table {
    instruments: Vec<Row>,
}

#[derive(Deserialize)]
struct Row {
    id: String,
    recordings: Option<Recordings>,
}

/// Each path in here starts with the name of a package.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Recordings {
    longest_seconds: f64,
    notes: Option<Notes>,
    #[serde(default)]
    drums: Vec<DrumFile>,

    /// The packages, which `scripts/recordings.sh` fetches.
    #[serde(default, rename = "npm")]
    _npm: IgnoredAny,
    #[serde(default, rename = "crates")]
    _crates: IgnoredAny,
}

/// A folder of files that are named after their notes, such as `Ds4.wav`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Notes {
    folder: PathBuf,
    /// Notes that die away are set higher than those that hold, so that both seem as loud.
    level_decibels: f32,
    /// The notes that their neighbours replace, each with the reason.
    #[serde(default)]
    left_out: BTreeMap<String, String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct DrumFile {
    /// What the kit calls this recording.
    name: String,
    file: PathBuf,
    level_decibels: f32,
}

/// One file of a package, and what to make of it.
pub struct Source {
    pub instrument: &'static Arc<Instrument>,
    pub path: PathBuf,
    pub name: String,
    /// The note that the file's name claims. Some are wrong.
    pub label: Option<Pitch>,
    /// Of its loudest fifth of a second, at full loudness.
    pub level_decibels: f32,
    pub longest_seconds: f64,
}

/// Every source under `packages`, by instrument and then from the lowest.
pub fn find(packages: &Path) -> Result<Vec<Source>> {
    let table: Table = serde_json::from_str(include_str!("../../../assets/instruments.json"))?;
    let mut sources = Vec::new();

    for Row { id, recordings } in table.instruments {
        let Some(recordings) = recordings else {
            continue;
        };
        let instrument =
            Instrument::named(&id).with_context(|| format!("there is no instrument {id}"))?;
        let source = |path, name, label, level_decibels| Source {
            instrument,
            path,
            name,
            label,
            level_decibels,
            longest_seconds: recordings.longest_seconds,
        };

        if let Some(notes) = recordings.notes {
            let files = notes.files_under(packages);
            for (label, name, path) in files.with_context(|| format!("the package for {id}"))? {
                sources.push(source(path, name, Some(label), notes.level_decibels));
            }
        }
        for drum in recordings.drums {
            let path = packages.join(drum.file);
            sources.push(source(path, drum.name, None, drum.level_decibels));
        }
    }
    Ok(sources)
}

impl Notes {
    /// The pitch, name and path of each note that is wanted, from the lowest.
    fn files_under(&self, packages: &Path) -> Result<Vec<(Pitch, String, PathBuf)>> {
        let mut files = Vec::new();
        for entry in fs::read_dir(packages.join(&self.folder))? {
            let path = entry?.path();
            let stem = path.file_stem().unwrap_or_default().to_string_lossy();
            // The piano's names end in their velocity layer.
            let name = stem.trim_end_matches("v10").to_owned();
            // Second takes, such as `F2 v2`, are not named as notes and so are passed over.
            let label = Pitch::from_name(&name.replace('s', "#"));
            files.extend(label.map(|label| (label, name, path)));
        }
        files.retain(|(_, name, _)| !self.left_out.contains_key(name));
        files.sort_by(|a, b| a.0.0.total_cmp(&b.0.0));
        Ok(files)
    }
}
