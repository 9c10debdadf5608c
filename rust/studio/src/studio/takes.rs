//! Records takes, and puts each where it belongs: just after it is played, or at a later start if it was interrupted.

use std::io::BufReader;
use std::sync::atomic::Ordering;

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_messages as messages;
use tonebrush_score::format::ReadError;
use tonebrush_score::{Beats, Seconds};
use tonebrush_stage::{Take, TakenSound};
use tonebrush_synth::audio_file::{Encoding, Writer};
use tonebrush_synth::{Bounce, SampleRate, Speakers, Track};

use super::Studio;
use crate::error::Error;
use crate::storage::{InterruptedTake, TakeFile, TakeKind};
use crate::sync::lock;

/// With its tail, a take of the wind is within the limit of a backing.
const LONGEST_WIND_MINUTES: usize = 29;
/// A FLAC file of this size has its header and no sound.
const FLAC_HEADER_BYTES: u64 = 42;

/// Where a take has gone on the canvas.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "TakePlacement")]
pub struct Kept {
    /// How many notes it has. One of the wind has none: it is a recording.
    pub notes: usize,
    /// The beat and the row of the first.
    pub opening: [f64; 2],
}

impl Studio {
    /// Starts to record on the stage: the wind as sound, and any other scene as notes. The take goes to the disk as it is played.
    pub fn start_take(&self) -> Result<(), Error> {
        let stage = self.stage()?;
        let file = if stage.scene().is_sound() {
            let (file, writer) = self.create_sound_take(TakeKind::Wind, SampleRate::USUAL, 2)?;
            let bounce = Bounce::new(writer, SampleRate::USUAL, Speakers::Two);
            let longest = Seconds(60.0 * LONGEST_WIND_MINUTES as f64);
            stage.start_take_of(Some(TakenSound::new(bounce, longest)));
            Some(file)
        } else {
            let file = self.takes.create(TakeKind::Notes, Beats(0.0));
            match file.and_then(|file| Ok((file.file().try_clone()?, file))) {
                Ok((journal, file)) => {
                    stage.start_journaled_take(journal);
                    Some(file)
                }
                // Notes fit in memory, so a full device does not keep anyone from playing.
                Err(cause) => {
                    stage.start_take();
                    self.notify([messages::take_only_in_memory(messages::disk_problem(
                        &cause,
                    ))]);
                    None
                }
            }
        };
        let abandoned = std::mem::replace(&mut *lock(&self.stage_take), file);
        if abandoned.map(drop).is_some() {
            self.note_takes_changed();
        }
        Ok(())
    }

    /// Stops recording, and puts what was played after the piece's last bar, as one step.
    pub fn stop_take(&self) -> Result<Option<Kept>, Error> {
        self.keep_stage_take(self.stage()?.stop_take())
    }

    /// The takes that never reached a piece, the oldest first. Those with nothing in them are removed. Reads the disk.
    pub fn interrupted_takes(&self) -> Vec<InterruptedTake> {
        let is_empty = |file: &TakeFile| match file.kind() {
            TakeKind::Notes => self
                .read_journal(file)
                .is_ok_and(|take| take.played().is_empty()),
            _ => file.describe().bytes <= FLAC_HEADER_BYTES,
        };
        let (empty, takes): (Vec<_>, Vec<_>) = self.takes.interrupted().partition(is_empty);
        empty.into_iter().for_each(TakeFile::remove);
        takes.iter().map(TakeFile::describe).collect()
    }

    /// Does with an interrupted take what stopping it would have done. A recording or an instrument is called `name`.
    /// Returns where it is on the canvas, unless it is an instrument. If it fails, the take can be tried again.
    pub fn keep_interrupted_take(&self, key: &str, name: &str) -> Result<Option<Kept>, Error> {
        let file = self.claim_take(key)?;
        let kept = match file.kind() {
            TakeKind::Notes => self
                .read_journal(&file)
                .and_then(|take| self.add_notes(&take)),
            TakeKind::Wind => self.add_wind(&file, None).map(Some),
            TakeKind::Backing => {
                // The piece may have been given a recording since, which this must not replace.
                if self.snapshot().backing.is_some() {
                    self.start_piece_for_recording();
                }
                let added = self.add_microphone_take(&file, name);
                added.map(|()| Some(self.go_to_backing()))
            }
            TakeKind::Instrument | TakeKind::Voice => {
                self.add_microphone_take(&file, name).map(|()| None)
            }
        };
        self.finish_with(Some(file), kept)
    }

    /// Makes the file of a take of sound, and a writer whose every block goes straight into it.
    pub(super) fn create_sound_take(
        &self,
        kind: TakeKind,
        rate: SampleRate,
        channels: u16,
    ) -> Result<(TakeFile, Writer), Error> {
        let mut file = self
            .takes
            .create(kind, self.transport.playhead())
            .map_err(Error::Unkept)?;
        let writer = Writer::direct(file.file().clone(), Encoding::Flac, rate, channels)?;
        file.sync_in_background()?;
        Ok((file, writer))
    }

    /// Puts a take that the stage has just ended onto the canvas.
    pub(super) fn keep_stage_take(&self, take: Option<Take>) -> Result<Option<Kept>, Error> {
        let Some(mut take) = take else {
            return Ok(None);
        };
        let file = lock(&self.stage_take).take();
        let kept = match (take.sound.take(), &file) {
            (Some(sound), Some(file)) => {
                self.notify(
                    sound
                        .is_cut_short()
                        .then(|| messages::take_wind_too_long(LONGEST_WIND_MINUTES)),
                );
                // If the device filled up, the file holds what was played until then.
                self.add_wind(file, sound.finish().ok()).map(Some)
            }
            _ => self.add_notes(&take),
        };
        self.finish_with(file, kept)
    }

    /// Removes the file of a take once what was made of it is saved. After a failure it stays, as an interrupted take.
    pub(super) fn finish_with<T>(
        &self,
        file: Option<TakeFile>,
        outcome: Result<T, Error>,
    ) -> Result<T, Error> {
        match (file, &outcome) {
            (Some(file), Ok(_)) => self.autosave.remove_when_saved(file),
            // Another try would not make an instrument of it either.
            (Some(file), Err(Error::NoInstrument { .. } | Error::SilentTape)) => file.remove(),
            (file, _) => drop(file),
        }
        self.note_takes_changed();
        outcome
    }

    pub(super) fn claim_take(&self, key: &str) -> Result<TakeFile, Error> {
        self.takes.claim(key).ok_or_else(|| Error::Unknown {
            kind: "take",
            name: key.into(),
        })
    }

    pub(super) fn note_takes_changed(&self) {
        self.takes_revision.fetch_add(1, Ordering::Relaxed);
    }

    fn read_journal(&self, file: &TakeFile) -> Result<Take, Error> {
        let take = Take::recover(BufReader::new(&**file.file()), &self.orchestra());
        take.map_err(|cause| Error::Unreadable {
            name: file.describe().key,
            cause: ReadError::Io(cause),
        })
    }

    /// Adds the notes of `take` to the open piece, or to a new one if that has no room.
    fn add_notes(&self, take: &Take) -> Result<Option<Kept>, Error> {
        if take.played().is_empty() {
            return Ok(None);
        }
        let add = || self.edit(|document| document.add_take(take.played()));
        let opening = add().or_else(|_| {
            self.notify([messages::take_in_new_piece()]);
            self.new_piece();
            add()
        })?;
        self.notify(take.is_cut_short().then(messages::take_too_long));
        self.engine().seek(Beats(opening[0]));
        Ok(Some(Kept {
            notes: take.played().len(),
            opening,
        }))
    }

    /// Lays the wind under the open piece, or under a new one if that has a recording already.
    /// The `length` of a file that was never finished is found by decoding it.
    fn add_wind(&self, file: &TakeFile, length: Option<Seconds>) -> Result<Kept, Error> {
        let decode = || {
            let track = Track::of_file(file.path()).map_err(|cause| Error::Inaudible {
                name: messages::take_wind_name().into(),
                cause,
            })?;
            Ok::<_, Error>(track.length())
        };
        let length = length.map_or_else(decode, Ok)?;
        let audio = self.keep_file(file.path())?;

        let add = || self.edit(|document| document.add_wind_take(audio.clone(), length));
        if self.snapshot().backing.is_some() || add().is_err() {
            self.start_piece_for_recording();
            add()?;
        }
        Ok(self.go_to_backing())
    }

    fn start_piece_for_recording(&self) {
        self.notify([messages::take_recording_in_new_piece()]);
        self.new_piece();
    }

    /// Moves the playhead to the start of the backing, and returns where that is.
    fn go_to_backing(&self) -> Kept {
        let (start, row) = self.editor().document().backing_opening();
        self.engine().seek(start);
        Kept {
            notes: 0,
            opening: [start.0, row],
        }
    }
}
