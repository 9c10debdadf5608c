//! Keeps the take of `sensor play -o`, even if the disk fills up or the command is killed.
//!
//! Notes stay in memory until the end, with a journal beside the output meanwhile. The wind is sound,
//! which goes straight to its file.

use std::fs::{self, File, TryLockError};
use std::io::{self, Read, Seek, Write};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, anyhow, bail};
use tonebrush_messages::{self as messages, Message};
use tonebrush_score::format::{self, EXTENSION};
use tonebrush_score::{MAX_SECONDS, PendingFile, Seconds};
use tonebrush_stage::{Stage, StageView, Take, TakenSound};

use crate::scene_options::SceneOptions;
use crate::score_in::warn;

const PARTLY_KEPT: &str = "What was played until then is kept in it";

/// Where a take that is being recorded will be kept.
pub struct TakeFile<'a> {
    output: &'a Path,
    draft: Draft,
    /// The failure that the user was last told of.
    failure: Option<Message>,
}

/// What is written while the take is played.
enum Draft {
    /// The journal of its notes. It is deleted once they are safe.
    Journal(PathBuf),
    /// Its sound, which becomes the output.
    Sound(PendingFile, Option<Reservation>),
}

/// Disk space that is held for an MP3 file, since its encoder writes nothing until the take ends.
struct Reservation(File);

impl Reservation {
    /// At 320 kilobits a second, the highest rate of the format.
    const BYTES_A_SECOND: u64 = 40_000;
    /// Enough for the wind to ring out after the take has stopped.
    const SECONDS_AHEAD: u64 = 12;

    fn beside(output: &Path) -> io::Result<Self> {
        let mut reservation = Self(tempfile::tempfile_in(folder_of(output))?);
        reservation.grow_to(0)?;
        Ok(reservation)
    }

    /// Makes it large enough for a take of `seconds`.
    fn grow_to(&mut self, seconds: u32) -> io::Result<()> {
        let wanted = (u64::from(seconds) + Self::SECONDS_AHEAD) * Self::BYTES_A_SECOND;
        let lacking = wanted.saturating_sub(self.0.stream_position()?);
        io::copy(&mut io::repeat(0).take(lacking), &mut self.0).map(drop)
    }
}

impl<'a> TakeFile<'a> {
    /// Starts a take on `stage`, for `output`.
    pub fn start(stage: &Stage, options: &SceneOptions, output: &'a Path) -> Result<Self> {
        let unwritable = || format!("{}: it cannot be written", output.display());
        let draft = if options.writes_sound(stage.scene(), output) {
            let file = PendingFile::new(output).with_context(unwritable)?;
            let bounce = options.bounce_into(Arc::new(file.file().try_clone()?), output)?;
            let is_mp3 = output
                .extension()
                .is_some_and(|it| it.eq_ignore_ascii_case("mp3"));
            let reservation = is_mp3
                .then(|| Reservation::beside(output))
                .transpose()
                .with_context(unwritable)?;
            stage.start_take_of(Some(TakenSound::new(bounce, Seconds(MAX_SECONDS))));
            Draft::Sound(file, reservation)
        } else {
            let path = journal_path(output);
            stage.start_journaled_take(
                open_journal(&path, options, output).with_context(unwritable)?,
            );
            Draft::Journal(path)
        };
        Ok(Self {
            output,
            draft,
            failure: None,
        })
    }

    /// Tells the user when writing has failed, or works again. Returns whether to play on.
    pub fn check(&mut self, view: &StageView) -> ControlFlow<()> {
        let mut failure = view.take_failure.clone();
        if let Draft::Sound(_, Some(reservation)) = &mut self.draft
            && let Err(cause) = reservation.grow_to(view.take_seconds.unwrap_or(0))
        {
            failure = Some(messages::take_sound_unwritten(messages::disk_problem(
                &cause,
            )));
        }
        if failure == self.failure {
            return ControlFlow::Continue(());
        }

        self.failure = failure;
        match (&self.failure, &self.draft) {
            (None, _) => warn(self.output, "the take is being saved again"),
            (Some(failure), Draft::Journal(_)) => warn(
                self.output,
                format!("{failure}. It goes on in memory, so make room before you stop"),
            ),
            (Some(failure), Draft::Sound(..)) => {
                warn(self.output, failure);
                return ControlFlow::Break(());
            }
        }
        ControlFlow::Continue(())
    }

    /// Writes the output. If that fails, as much as can be is kept, and the error says where.
    pub fn finish(self, take: Take, options: &SceneOptions) -> Result<()> {
        match self.draft {
            Draft::Sound(file, reservation) => {
                drop(reservation);
                finish_sound(
                    take.sound.context("the take has no sound")?,
                    file,
                    self.output,
                )?;
                self.failure.map_or(Ok(()), |_| {
                    bail!("{}: it ends early. {PARTLY_KEPT}", self.output.display())
                })
            }
            Draft::Journal(journal) => {
                let written = options.write(&take, None, self.output);
                let outcome = match written {
                    Err(error) if !take.played().is_empty() => {
                        match rescue(&take, options, self.output) {
                            Ok(path) => Err(anyhow!(
                                "{error:#}. Its notes are kept in {}",
                                path.display()
                            )),
                            // The journal is all that is left, so it stays for the next run to recover.
                            Err(_) => return Err(error),
                        }
                    }
                    written => written,
                };
                fs::remove_file(journal).ok();
                outcome
            }
        }
    }
}

fn folder_of(output: &Path) -> &Path {
    let parent = output.parent().filter(|it| !it.as_os_str().is_empty());
    parent.unwrap_or(Path::new("."))
}

/// The output's path, with `.journal` added.
fn journal_path(output: &Path) -> PathBuf {
    let mut path = output.as_os_str().to_owned();
    path.push(".journal");
    path.into()
}

/// Opens an empty journal. The take of one that an earlier run left behind is saved first.
fn open_journal(path: &Path, options: &SceneOptions, output: &Path) -> Result<File> {
    let mut journal = File::options()
        .read(true)
        .write(true)
        .create(true)
        .truncate(false)
        .open(path)?;
    // Not every file system has locks, so only a lock that is held elsewhere is a refusal.
    if let Err(TryLockError::WouldBlock) = journal.try_lock() {
        bail!("another command is recording to it");
    }

    let earlier = Take::recover(&journal, &options.orchestra())
        .with_context(|| path.display().to_string())?;
    if !earlier.played().is_empty() {
        let kept = rescue(&earlier, options, output)?;
        warn(
            output,
            format!(
                "an earlier take was cut off. Its notes are now in {}",
                kept.display()
            ),
        );
    }
    journal.set_len(0)?;
    journal.rewind()?;
    Ok(journal)
}

/// Saves a take's notes under a new name: beside `output`, or else in the temporary folder. Returns the path.
fn rescue(take: &Take, options: &SceneOptions, output: &Path) -> io::Result<PathBuf> {
    let contents = format::write(&options.with_own_instrument(take.composition().into()).piece);
    let prefix = format!("{}-", output.file_stem().unwrap_or_default().display());
    let save_in = |folder: &Path| {
        let mut file = tempfile::Builder::new()
            .prefix(&prefix)
            .suffix(&format!(".{EXTENSION}"))
            .tempfile_in(folder)?;
        file.write_all(&contents)?;
        file.as_file().sync_all()?;
        Ok(file.keep()?.1)
    };
    save_in(folder_of(output)).or_else(|_: io::Error| save_in(&std::env::temp_dir()))
}

/// Puts the sound's file in its place, even if a failed write has ended it early.
fn finish_sound(sound: TakenSound, file: PendingFile, output: &Path) -> Result<()> {
    let name = || output.display().to_string();
    if sound.is_cut_short() {
        warn(
            output,
            "a take can be three hours long, so the end is left out",
        );
    }
    let finished = sound.finish();
    if file.file().metadata()?.len() == 0 {
        // Nothing could be kept, so any old file stays as it was.
        return finished.map(drop).with_context(name);
    }
    file.finish()
        .with_context(|| format!("{}: it cannot be written", name()))?;
    match finished {
        Ok(_) => Ok(()),
        Err(error) => bail!("{}: {error}. {PARTLY_KEPT}", name()),
    }
}
