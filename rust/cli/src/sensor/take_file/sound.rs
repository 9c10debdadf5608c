//! A take of the wind. Its draft is an audio file that can be played wherever it is cut off.
//!
//! For a WAV or FLAC output the draft has that very format, and is renamed at the end. The MP3 encoder
//! writes nothing until it is finished, so the draft of an MP3 file is FLAC, and is converted.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail};
use tonebrush_score::{MAX_SECONDS, Seconds};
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
    syncer: Option<Syncer>,
}

impl SoundDraft {
    pub(super) fn create(output: &Path) -> Result<Self> {
        Ok(Self {
            draft: Draft::create(output, &suffix_for(output))?,
            syncer: None,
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
        self.syncer = Some(Syncer::start(self.draft.file().try_clone()?)?);
        stage.start_take_of(Some(TakenSound::new(bounce, Seconds(MAX_SECONDS))));
        Ok(())
    }

    /// Makes the output of it, even if a failed write has ended it early. If that fails, the draft stays.
    pub(super) fn finish(self, take: Take, options: &SceneOptions, output: &Path) -> Result<()> {
        let (Self { draft, syncer }, name) = (self, output.display());
        let sound = take.sound.context("the take has no sound")?;
        if sound.is_cut_short() {
            warn(
                output,
                "a take can be three hours long, so the end is left out",
            );
        }
        let finished = sound.finish();
        let synced = syncer.map_or(Ok(()), Syncer::finish);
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

/// Has a file reach the disk once a second, which bounds what a power cut loses.
///
/// A sync can take seconds, so this has a thread of its own.
struct Syncer {
    /// Dropping it ends the thread.
    stop: Sender<()>,
    thread: JoinHandle<io::Result<()>>,
}

impl Syncer {
    const PERIOD: Duration = Duration::from_secs(1);

    fn start(file: File) -> io::Result<Self> {
        let (stop, stopped) = mpsc::channel();
        let thread = thread::Builder::new()
            .name("take sync".into())
            .spawn(move || {
                while stopped.recv_timeout(Self::PERIOD) == Err(RecvTimeoutError::Timeout) {
                    file.sync_data()?;
                }
                file.sync_all()
            })?;
        Ok(Self { stop, thread })
    }

    /// Syncs once more. Returns the first failure, since the system reports each only once.
    fn finish(self) -> io::Result<()> {
        drop(self.stop);
        self.thread.join().expect("syncing does not panic")
    }
}
