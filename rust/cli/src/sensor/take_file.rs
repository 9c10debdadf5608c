//! Keeps the take of `sensor play -o`, even if the disk fills up or the command is killed.
//!
//! While it is played, a take is written to a draft beside the output: a journal of its notes, or the
//! wind's sound. A draft is deleted only once its take is safe in the same folder.

mod draft;
mod notes;
mod sound;

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use tonebrush_messages::Message;
use tonebrush_stage::{SceneInfo, Stage, StageView, Take};

use self::notes::Journal;
use self::sound::SoundDraft;
use crate::scene_options::{Accompaniment, SceneOptions};
use crate::score_in::warn;

/// Where a take that is being recorded will be kept.
pub struct TakeFile<'a> {
    options: &'a SceneOptions,
    output: &'a Path,
    contents: Contents,
    /// The failure that the user was last told of.
    failure: Option<Message>,
}

enum Contents {
    Notes(Journal),
    Sound(SoundDraft),
}

impl<'a> TakeFile<'a> {
    /// Saves under a new name each take for `output` that an earlier run left behind, and tells the user.
    pub fn recover(options: &SceneOptions, output: &Path) -> Result<()> {
        let tell = |kept: Option<PathBuf>| {
            if let Some(kept) = kept {
                let kept = kept.display();
                warn(
                    output,
                    format!("an earlier take was cut off. It is now in {kept}"),
                );
            }
        };
        SoundDraft::recover(output).map(tell)?;
        Journal::recover(options, output).map(tell)
    }

    /// Makes the draft for a take of `scene`. While this lives, a later run with the same `output` is refused.
    pub fn claim(options: &'a SceneOptions, scene: &SceneInfo, output: &'a Path) -> Result<Self> {
        let contents = if options.writes_sound(scene, output) {
            Contents::Sound(SoundDraft::create(output)?)
        } else {
            Contents::Notes(Journal::create(output)?)
        };
        Ok(Self {
            options,
            output,
            contents,
            failure: None,
        })
    }

    /// Starts the take on `stage`.
    pub fn start(&mut self, stage: &Stage) -> Result<()> {
        match &mut self.contents {
            Contents::Notes(journal) => journal.start(stage),
            Contents::Sound(draft) => draft.start(stage, self.options, self.output),
        }
        .with_context(|| self.output.display().to_string())
    }

    /// Tells the user when writing has failed, or works again. Returns whether to play on.
    pub fn check(&mut self, view: &StageView) -> ControlFlow<()> {
        if view.take_failure == self.failure {
            return ControlFlow::Continue(());
        }

        self.failure.clone_from(&view.take_failure);
        match (&self.failure, &self.contents) {
            (None, _) => warn(self.output, "the take is being saved again"),
            (Some(failure), Contents::Notes(_)) => warn(
                self.output,
                format!("{failure}. It goes on in memory, so make room before you stop"),
            ),
            (Some(failure), Contents::Sound(_)) => {
                warn(self.output, failure);
                return ControlFlow::Break(());
            }
        }
        ControlFlow::Continue(())
    }

    /// Writes the output. If that fails, as much as can be is kept, and the error says where.
    pub fn finish(self, take: Take, piece: Option<Accompaniment>) -> Result<()> {
        match self.contents {
            Contents::Notes(journal) => journal.finish(&take, piece, self.options, self.output),
            Contents::Sound(draft) => draft.finish(take, self.options, self.output),
        }
    }
}
