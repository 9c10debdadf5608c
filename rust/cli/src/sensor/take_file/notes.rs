//! A take of notes. They stay in memory until the end, with a journal as their draft.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use tonebrush_score::format::{self, EXTENSION};
use tonebrush_stage::{Stage, Take};

use super::draft::Draft;
use crate::scene_options::{Accompaniment, SceneOptions};

const SUFFIX: &str = ".journal";

pub(super) struct Journal(Draft);

impl Journal {
    pub(super) fn create(output: &Path) -> Result<Self> {
        Draft::create(output, SUFFIX).map(Self)
    }

    /// Turns a journal that was left behind into a piece. Returns its path, unless there were no notes.
    pub(super) fn recover(options: &SceneOptions, output: &Path) -> Result<Option<PathBuf>> {
        let Some(journal) = Draft::find(output, SUFFIX)?.map(Self) else {
            return Ok(None);
        };
        let name = journal.0.path().display();
        let take = Take::recover(journal.0.file(), &options.orchestra())
            .with_context(|| name.to_string())?;
        let kept = (!take.played().is_empty())
            .then(|| journal.save_in(journal.0.folder(), &take, options))
            .transpose()
            .with_context(|| {
                format!("{name}: it holds an earlier take, which cannot be saved beside it")
            })?;
        journal.0.remove();
        Ok(kept)
    }

    pub(super) fn start(&self, stage: &Stage) -> Result<()> {
        stage.start_journaled_take(self.0.file().try_clone()?);
        Ok(())
    }

    /// Writes `take` to `output`, or else its notes to a new piece. The journal stays unless one of them is beside it.
    pub(super) fn finish(
        self,
        take: &Take,
        piece: Option<Accompaniment>,
        options: &SceneOptions,
        output: &Path,
    ) -> Result<()> {
        let error = match options.write(take, piece, output) {
            Err(error) if !take.played().is_empty() => error,
            written => {
                self.0.remove();
                return written;
            }
        };
        if let Ok(kept) = self.save_in(self.0.folder(), take, options) {
            self.0.remove();
            bail!("{error:#}. Its notes are kept in {}", kept.display());
        }

        let advice = format!(
            "{} holds the take, as far as the disk took it. Make room, and run the command again to recover it",
            self.0.path().display()
        );
        match self.save_in(&std::env::temp_dir(), take, options) {
            Ok(copy) => bail!(
                "{error:#}. {advice}. All of its notes are in the temporary folder, which a restart may empty: {}",
                copy.display()
            ),
            Err(_) => bail!("{error:#}. {advice}"),
        }
    }

    /// Saves a take's notes as a piece with a new name, and returns its path.
    fn save_in(&self, folder: &Path, take: &Take, options: &SceneOptions) -> io::Result<PathBuf> {
        let score = options.with_own_instrument(take.composition().into());
        let mut file = self.0.new_file_in(folder, EXTENSION)?;
        file.as_file_mut().write_all(&format::write(&score.piece))?;
        file.as_file().sync_all()?;
        Ok(file.keep()?.1)
    }
}
