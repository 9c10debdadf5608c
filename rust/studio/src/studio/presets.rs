//! The presets that the user has saved: a file for each in `presets/`. All of it reads the disk.

use std::fs;
use std::path::{Path, PathBuf};

use serde::Serialize;
use tonebrush_score::{PendingFile, PieceId};
use tonebrush_stage::{Preset, Scene};
use tonebrush_synth::audio_file::WriteError;

use super::Studio;
use crate::error::Error;

const FOLDER: &str = "presets";
const TRASH: &str = "trash";

/// A saved preset, as it is listed.
#[derive(Debug, Serialize)]
pub struct SavedPreset {
    /// Names it to the studio.
    pub key: String,
    /// As the user typed it, or if its file cannot be read, that file's.
    pub name: String,
    /// `None` if its file cannot be read.
    pub scene: Option<Scene>,
}

impl Studio {
    /// By name.
    pub fn saved_presets(&self) -> Vec<SavedPreset> {
        let files = fs::read_dir(self.home.join(FOLDER))
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.path());
        let describe = |path: PathBuf| {
            let (key, preset) = (
                path.file_stem()?.to_str()?.to_owned(),
                Preset::open(&path).ok(),
            );
            let (scene, name) = preset.map(|it| (it.scene(), it.name)).unzip();
            Some(SavedPreset {
                name: name.unwrap_or_else(|| format!("{key}.json")),
                key,
                scene,
            })
        };
        let mut presets = Vec::from_iter(
            files
                .filter(|path| path.extension().is_some_and(|it| it == "json"))
                .filter_map(describe),
        );
        presets.sort_by_cached_key(|preset| preset.name.to_lowercase());
        presets
    }

    /// Saves what is playing as `name`, in the place of any of that name and scene.
    pub fn save_preset(&self, name: &str) -> Result<(), Error> {
        let (stage, name) = (
            self.stage()?,
            Some(name)
                .filter(|name| !name.trim().is_empty())
                .ok_or(Error::Unnamed)?,
        );
        let mut preset = Preset::clone(&stage.preset());
        preset.name = name.into();
        let namesake = self
            .saved_presets()
            .into_iter()
            .find(|it| it.name == name && it.scene == Some(preset.scene()));
        self.store_preset(&preset, namesake.map(|it| it.key))?;
        Ok(stage.set_preset(preset.into())?)
    }

    /// Plays a saved preset, or with no key, the present scene as it comes.
    pub fn load_preset(&self, key: Option<&str>) -> Result<(), Error> {
        let stage = self.stage()?;
        let preset = match key {
            Some(key) => open(&format!("{key}.json"), &self.preset_path(key)?)?.into(),
            None => Preset::built_in(stage.preset().scene()).clone(),
        };
        Ok(stage.set_preset(preset)?)
    }

    /// Moves a saved preset to the trash.
    pub fn delete_preset(&self, key: &str) -> Result<(), Error> {
        shift(&self.preset_path(key)?, &self.path_in(TRASH, key)?)
    }

    /// Takes it out again.
    pub fn restore_preset(&self, key: &str) -> Result<(), Error> {
        shift(&self.path_in(TRASH, key)?, &self.preset_path(key)?)
    }

    /// Saves and plays the preset at `path`, which the user knows as `name`. It replaces none.
    pub fn import_preset(&self, name: &str, path: &Path) -> Result<(), Error> {
        let (mut preset, saved) = (open(name, path)?, self.saved_presets());
        if preset.name.is_empty() {
            preset.name = Path::new(name)
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .into();
        }
        let is_same = |it: &SavedPreset| {
            self.preset_path(&it.key)
                .is_ok_and(|path| Preset::open(&path).is_ok_and(|own| own == preset))
        };
        if !saved.iter().any(is_same) {
            preset.name = crate::names::first_free(&preset.name, |name| {
                saved.iter().any(|it| it.name == name)
            });
            self.store_preset(&preset, None)?;
        }
        Ok(self.stage()?.set_preset(preset.into())?)
    }

    /// Writes what is playing to `path`.
    pub fn export_preset(&self, path: &Path) -> Result<(), Error> {
        write(&self.stage()?.preset(), path)
    }

    fn store_preset(&self, preset: &Preset, key: Option<String>) -> Result<(), Error> {
        write(
            preset,
            &self.preset_path(&key.unwrap_or_else(|| PieceId::unused().to_string()))?,
        )
    }

    fn preset_path(&self, key: &str) -> Result<PathBuf, Error> {
        self.path_in(FOLDER, key)
    }

    /// A key cannot lead out of the folder, any more than a piece's id can.
    fn path_in(&self, folder: &str, key: &str) -> Result<PathBuf, Error> {
        Ok(self
            .home
            .join(folder)
            .join(format!("{}.json", PieceId::try_from(key.to_owned())?)))
    }
}

fn open(name: &str, path: &Path) -> Result<Preset, Error> {
    Preset::open(path).map_err(|cause| Error::BadPreset {
        name: name.into(),
        cause,
    })
}

fn shift(from: &Path, to: &Path) -> Result<(), Error> {
    let moved = to
        .parent()
        .map_or(Ok(()), fs::create_dir_all)
        .and_then(|()| fs::rename(from, to));
    Ok(moved.map_err(WriteError::Io)?)
}

fn write(preset: &Preset, path: &Path) -> Result<(), Error> {
    let written = path
        .parent()
        .map_or(Ok(()), fs::create_dir_all)
        .and_then(|()| PendingFile::write(path, preset.write().as_bytes()));
    Ok(written.map_err(WriteError::Io)?)
}
