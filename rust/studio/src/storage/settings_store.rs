//! The settings in memory, for any thread. Each change is handed to the autosave.

use std::ops::Deref;
use std::sync::{Arc, Mutex};

use super::autosave::Autosave;
use crate::settings::Settings;
use crate::sync::lock;

pub(crate) struct SettingsStore {
    settings: Mutex<Settings>,
    autosave: Arc<Autosave>,
}

impl SettingsStore {
    pub(crate) fn new(settings: Settings, autosave: Arc<Autosave>) -> Self {
        Self {
            settings: Mutex::new(settings),
            autosave,
        }
    }

    /// The settings, which stay locked for as long as the result is held.
    pub(crate) fn get(&self) -> impl Deref<Target = Settings> {
        lock(&self.settings)
    }

    /// Makes `change`, and saves the settings if they differ afterwards.
    pub(crate) fn change<T>(&self, change: impl FnOnce(&mut Settings) -> T) {
        let mut settings = lock(&self.settings);
        let before = settings.clone();
        change(&mut settings);
        if *settings != before {
            self.autosave.save_settings(&settings);
        }
    }
}
