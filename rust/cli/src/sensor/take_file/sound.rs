//! A take of the wind. Its draft is an audio file that can be played wherever it is cut off.
//!
//! For a WAV or FLAC output the draft has that very format, and is renamed at the end. The MP3 encoder
//! writes nothing until it is finished, so the draft of an MP3 file is FLAC, and is converted.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, anyhow, bail};
use tonebrush_score::{MAX_SECONDS, PeriodicSync, Seconds};
use tonebrush_stage::{Stage, Take, TakenSound};
use tonebrush_synth::audio_file::Encoding;

use super::draft::Draft;
use crate::scene_options::SceneOptions;
use crate::score_in::warn;

/// The longest header that is written, which is that of an extensible WAV file.
const MAX_HEADER_BYTES: u64 = 68;

pub(super) struct SoundDraft {
    draft: Draft,
    /// From the start of the take.
    sync: Option<PeriodicSync>,
}

impl SoundDraft {
    pub(super) fn create(output: &Path) -> Result<Self> {
        Ok(Self {
            draft: Draft::create(output, &suffix_for(output))?,
            sync: None,
        })
    }

    /// Renames a draft that was left behind, which needs no space. Returns its path, unless it had no sound.
    pub(super) fn recover(output: &Path) -> Result<Option<PathBuf>> {
        let Some(draft) = Draft::find(output, &suffix_for(output))? else {
            return Ok(None);
        };
        if holds_no_sound(&draft) {
            draft.remove();
            return Ok(None);
        }
        let rename = || -> io::Result<PathBuf> {
            let (_, kept) = draft
                .new_file_in(draft.folder(), extension_for(output))?
                .keep()?;
            fs::rename(draft.path(), &kept).map(|()| kept)
        };
        rename().map(Some).with_context(|| {
            let name = draft.path().display();
            format!("{name}: it holds an earlier take, and cannot be renamed")
        })
    }

    pub(super) fn start(
        &mut self,
        stage: &Stage,
        options: &SceneOptions,
        output: &Path,
    ) -> Result<()> {
        let encoding = match options.encoding(output)? {
            Encoding::Mp3 => Encoding::Flac,
            lossless => lossless,
        };
        let bounce = options.bounce_into(self.draft.file().try_clone()?, encoding)?;
        let file = Arc::new(self.draft.file().try_clone()?);
        self.sync = Some(PeriodicSync::start(file)?);
        stage.start_take_of(Some(TakenSound::new(bounce, Seconds(MAX_SECONDS))));
        Ok(())
    }

    /// Makes the output of it, even if a failed write has ended it early. If that fails, the draft stays.
    pub(super) fn finish(self, take: Take, options: &SceneOptions, output: &Path) -> Result<()> {
        let (Self { draft, sync }, name) = (self, output.display());
        let sound = take.sound.context("the take has no sound")?;
        if sound.is_cut_short() {
            warn(
                output,
                "a take can be three hours long, so the end is left out",
            );
        }
        let finished = sound.finish();
        let synced = sync
            .map_or(Ok(()), PeriodicSync::stop)
            .and_then(|()| draft.file().sync_all());
        if holds_no_sound(&draft) {
            // Nothing could be kept, so any old file stays as it was.
            draft.remove();
            return finished.map(drop).with_context(|| name.to_string());
        }

        let is_mp3 = options.encoding(output)? == Encoding::Mp3;
        let placed = if is_mp3 {
            let length = finished.as_ref().map_or(Seconds(0.0), |&length| length);
            options.transcode(draft.path(), length, output)
        } else {
            synced
                .and_then(|()| draft.replace_output())
                .with_context(|| format!("{name}: it cannot be written"))
        };
        placed.map_err(|error| {
            let kept = draft.path().display();
            anyhow!("{error:#}. {kept} holds the take, and can be played as it is")
        })?;
        if is_mp3 {
            draft.remove();
        }

        match finished {
            Ok(_) => Ok(()),
            Err(error) => bail!("{name}: {error}. What was played until then is kept in it"),
        }
    }
}

/// The extension of the draft for `output`.
fn extension_for(output: &Path) -> &'static str {
    match output.extension() {
        Some(extension) if extension.eq_ignore_ascii_case("wav") => "wav",
        _ => "flac",
    }
}

fn suffix_for(output: &Path) -> String {
    format!(".unfinished.{}", extension_for(output))
}

fn holds_no_sound(draft: &Draft) -> bool {
    draft
        .file()
        .metadata()
        .is_ok_and(|it| it.len() <= MAX_HEADER_BYTES)
}
