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
    unpitched: Vec<Unpitched>,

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
    /// The folders of the same notes played softer or louder, by the name of their layer.
    #[serde(default)]
    layers: BTreeMap<String, PathBuf>,
    #[serde(default)]
    stereo: bool,
    /// Notes that die away are set higher than those that hold, so that both seem as loud.
    level_decibels: f32,
    /// The notes that their neighbours replace, each with the reason.
    #[serde(default)]
    left_out: BTreeMap<String, String>,
}

/// A drum, or the noise of a key.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Unpitched {
    name: String,
    /// In the path, `{layer}` and `{take}` stand for numbers.
    file: String,
    /// The number of each layer's files, by the layer's name. The usual layer has an empty name.
    #[serde(default)]
    layers: BTreeMap<String, u8>,
    /// How many takes each layer has, if more than one.
    takes: Option<u8>,
    level_decibels: f32,
}

/// One file of a package, and what to make of it.
pub struct Source {
    pub instrument: &'static Arc<Instrument>,
    pub path: PathBuf,
    pub name: String,
    /// What follows the name of the sound in that of its recording, such as `.soft.2`.
    pub variant: String,
    pub is_stereo: bool,
    /// The note that the file's name claims. Some are wrong.
    pub label: Option<Pitch>,
    /// Of its loudest fifth of a second, at full loudness.
    pub level_decibels: f32,
    pub longest_seconds: f64,
}

/// The sources under `packages` of each instrument that `is_wanted`.
pub fn find(packages: &Path, is_wanted: impl Fn(&str) -> bool) -> Result<Vec<Source>> {
    let table: Table = serde_json::from_str(include_str!("../../../assets/instruments.json"))?;
    let mut sources = Vec::new();

    for Row { id, recordings } in table.instruments {
        let Some(recordings) = recordings.filter(|_| is_wanted(&id)) else {
            continue;
        };
        let instrument =
            Instrument::named(&id).with_context(|| format!("there is no instrument {id}"))?;
        let source = |path, name, variant, level_decibels| Source {
            instrument,
            path,
            name,
            variant,
            is_stereo: false,
            label: None,
            level_decibels,
            longest_seconds: recordings.longest_seconds,
        };

        if let Some(notes) = &recordings.notes {
            let others = notes.layers.iter().map(|(name, folder)| (&**name, folder));
            for (layer, folder) in [("", &notes.folder)].into_iter().chain(others) {
                let files = notes.files_in(&packages.join(folder));
                for (label, name, path) in files.with_context(|| format!("the package for {id}"))? {
                    sources.push(Source {
                        label: Some(label),
                        is_stereo: notes.stereo,
                        ..source(path, name, variant(layer, 1), notes.level_decibels)
                    });
                }
            }
        }
        for sound in &recordings.unpitched {
            for (variant, file) in sound.files() {
                let (path, name) = (packages.join(file), sound.name.clone());
                sources.push(source(path, name, variant, sound.level_decibels));
            }
        }
    }
    Ok(sources)
}

/// The usual layer and the first take go without saying.
fn variant(layer: &str, take: u8) -> String {
    let layer = (!layer.is_empty()).then(|| format!(".{layer}"));
    let take = (take > 1).then(|| format!(".{take}"));
    layer.into_iter().chain(take).collect()
}

impl Notes {
    /// The pitch, name and path of each note in `folder` that is wanted, from the lowest.
    fn files_in(&self, folder: &Path) -> Result<Vec<(Pitch, String, PathBuf)>> {
        let mut files = Vec::new();
        for entry in fs::read_dir(folder)? {
            let path = entry?.path();
            let stem = path.file_stem().unwrap_or_default().to_string_lossy();
            // The piano's names end in their velocity, as `A4v10` does.
            let name = stem.split('v').next().unwrap_or_default().to_owned();
            // A second take, such as `F2 v2`, is passed over.
            let label = Pitch::from_name(&name.replace('s', "#")).filter(|_| !stem.contains(' '));
            files.extend(label.map(|label| (label, name, path)));
        }
        files.retain(|(_, name, _)| !self.left_out.contains_key(name));
        files.sort_by(|a, b| a.0.0.total_cmp(&b.0.0));
        Ok(files)
    }
}

impl Unpitched {
    /// The variant and the path of each of its files.
    fn files(&self) -> Vec<(String, String)> {
        if self.layers.is_empty() {
            return vec![(String::new(), self.file.clone())];
        }
        let takes_of = |(layer, number): (&String, &u8)| {
            let file = self.file.replace("{layer}", &number.to_string());
            let take = |take: u8| {
                (
                    variant(layer, take),
                    file.replace("{take}", &take.to_string()),
                )
            };
            Vec::from_iter((1..=self.takes.unwrap_or(1)).map(take))
        };
        self.layers.iter().flat_map(takes_of).collect()
    }
}
