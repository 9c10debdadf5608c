//! The presets that the user has saved: a file for each in `presets/`. All of it reads the disk.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_messages as messages;
use tonebrush_score::{PendingFile, PieceId, Stored};
use tonebrush_stage::Preset;
use tonebrush_synth::audio_file::WriteError;

use super::Studio;
use crate::error::Error;

/// A saved preset, as it is listed.
#[derive(Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct PresetCard {
    /// Names it to the studio.
    pub key: String,
    /// As the user typed it. If its file cannot be read, it is the name of that file.
    pub name: String,
    /// The id of its scene, unless its file cannot be read.
    pub scene: Option<&'static str>,
}

impl Studio {
    /// The saved presets, by name.
    pub fn preset_cards(&self) -> Vec<PresetCard> {
        let describe = |(id, _): (PieceId, _)| {
            let preset = Preset::open(&self.library.path(Stored::Preset, &id)).ok();
            let (scene, name) = preset.map(|it| (it.scene_info().id(), it.name)).unzip();
            PresetCard {
                name: name.unwrap_or_else(|| format!("{id}.json")),
                key: id.to_string(),
                scene,
            }
        };
        let files = self.library.list(Stored::Preset).unwrap_or_default();
        let mut presets = Vec::from_iter(files.into_iter().map(describe));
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
        let mut preset = self.present_preset()?;
        preset.name = name.into();
        let namesake = self
            .preset_cards()
            .into_iter()
            .find(|it| it.name == name && it.scene == Some(preset.scene_info().id()));
        self.store_preset(&preset, namesake.map(|it| it.key))?;
        Ok(stage.set_preset(preset.into())?)
    }

    /// Plays a saved preset, or with no key, the present scene as it comes.
    pub fn load_preset(&self, key: Option<&str>) -> Result<(), Error> {
        let stage = self.stage()?;
        self.play_preset(match key {
            Some(key) => open(&format!("{key}.json"), &self.preset_path(key)?)?.into(),
            None => stage.scene().built_in_preset().clone(),
        })
    }

    /// Moves a saved preset to the trash.
    pub fn delete_preset(&self, key: &str) -> Result<(), Error> {
        Ok(self
            .library
            .delete(Stored::Preset, &key.to_owned().try_into()?)?)
    }

    /// Takes it out again.
    pub fn restore_preset(&self, key: &str) -> Result<(), Error> {
        self.library
            .bring_back(Stored::Preset, &key.to_owned().try_into()?)?;
        Ok(())
    }

    /// Saves and plays the preset at `path`, which the user knows as `name`. It replaces none.
    pub fn import_preset(&self, name: &str, path: &Path) -> Result<(), Error> {
        let (mut preset, saved) = (open(name, path)?, self.preset_cards());
        if preset.name.is_empty() {
            preset.name = Path::new(name)
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .into();
        }
        let is_same = |it: &PresetCard| {
            self.preset_path(&it.key)
                .is_ok_and(|path| Preset::open(&path).is_ok_and(|own| own == preset))
        };
        if !saved.iter().any(is_same) {
            preset.name = crate::names::first_free(&preset.name, |name| {
                saved.iter().any(|it| it.name == name)
            });
            self.store_preset(&preset, None)?;
        }
        self.play_preset(preset.into())
    }

    /// Writes what is playing to `path`.
    pub fn export_preset(&self, path: &Path) -> Result<(), Error> {
        let text = self.present_preset()?.write();
        Ok(PendingFile::write(path, text.as_bytes()).map_err(WriteError::Io)?)
    }

    /// What is playing, with the wind's voice.
    fn present_preset(&self) -> Result<Preset, Error> {
        let mut preset = Preset::clone(&self.stage()?.preset());
        preset.set_voice(self.settings.get().voice.clone());
        Ok(preset)
    }

    /// A preset that names no voice, or one that is not here, leaves the wind the voice that it has.
    fn play_preset(&self, preset: Arc<Preset>) -> Result<(), Error> {
        self.stage()?.set_preset(preset.clone())?;
        match preset
            .voice()
            .map(|id| (id, self.orchestra().named(id).is_some()))
        {
            Some((id, true)) => self.set_voice(Some(id))?,
            Some((_, false)) => self.notify([messages::preset_voice_missing()]),
            None => {}
        }
        Ok(())
    }

    fn store_preset(&self, preset: &Preset, key: Option<String>) -> Result<(), Error> {
        let id = key.map_or_else(|| Ok(PieceId::unused()), PieceId::try_from)?;
        Ok(self
            .library
            .write(Stored::Preset, &id, preset.write().as_bytes())?)
    }

    fn preset_path(&self, key: &str) -> Result<PathBuf, Error> {
        Ok(self
            .library
            .path(Stored::Preset, &key.to_owned().try_into()?))
    }
}

fn open(name: &str, path: &Path) -> Result<Preset, Error> {
    Preset::open(path).map_err(|cause| Error::BadPreset {
        name: name.into(),
        cause,
    })
}
