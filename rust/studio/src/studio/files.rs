//! Files from elsewhere, and files for elsewhere. All of it may take long, so none of it holds the easel.

use std::fs::File;
use std::io::{self, BufWriter, Read};
use std::path::Path;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use serde::Deserialize;
use tonebrush_score::format::{self, ReadError};
use tonebrush_score::{AudioId, Beats, Composition, MAX_AUDIO_BYTES, PendingFile};
use tonebrush_sensor::signal::Signal;
use tonebrush_synth::audio_file::{self, Encoding, WriteError, Writer};
use tonebrush_synth::{Export, ExportSettings, Font, SampleRate, Track};

use super::Studio;
use crate::error::Error;

/// What the open piece can be written as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Format {
    /// Its sound, small.
    Mp3,
    /// Its sound, whole.
    Wav,
    /// The same samples in half the size.
    Flac,
    /// Its notes, for other programs.
    Midi,
    /// All of it, with its recordings inside.
    Composition,
    /// The whole library, and not that piece alone.
    Backup,
}

/// How an export stands, for another thread to see and to change.
#[derive(Default)]
pub struct Progress {
    share: AtomicU64,
    is_cancelled: AtomicBool,
}

impl Progress {
    /// Makes ready for the next export.
    pub fn reset(&self) {
        self.share.store(0, Ordering::Relaxed);
        self.is_cancelled.store(false, Ordering::Relaxed);
    }

    /// From 0 to 1.
    pub fn share(&self) -> f64 {
        f64::from_bits(self.share.load(Ordering::Relaxed))
    }

    /// Stops the export, which then leaves no file.
    pub fn cancel(&self) {
        self.is_cancelled.store(true, Ordering::Relaxed);
    }

    pub(super) fn report(&self, share: f64) -> Result<(), Error> {
        self.share.store(share.to_bits(), Ordering::Relaxed);
        if self.is_cancelled.load(Ordering::Relaxed) {
            Err(Error::Cancelled)
        } else {
            Ok(())
        }
    }
}

/// What became of an imported file.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Imported {
    /// It is the open piece.
    Opened,
    /// It was a backup. Its pieces are in the library.
    Restored,
}

impl Studio {
    /// Adds a composition or a MIDI file to the library, and opens it. A recording becomes a new
    /// piece that lies over it, and a backup is restored. `name` is what the user knows the file at `path` as.
    pub fn import(&self, name: &str, path: &Path) -> Result<Imported, Error> {
        let unreadable = |cause| Error::Unreadable {
            name: name.into(),
            cause,
        };
        let mut reading = match format::read_file(path) {
            Err(ReadError::Recording(_)) => {
                return self.import_recording(name, path).map(|()| Imported::Opened);
            }
            Err(ReadError::Backup) => return self.restore(name, path).map(|()| Imported::Restored),
            Err(_) if Font::is_one(path) => return Err(Error::FontAsPiece(name.into())),
            Err(ReadError::Text(_) | ReadError::WrongKind(_)) if Signal::is_evidently_one(path) => {
                return Err(Error::SignalAsPiece(name.into()));
            }
            reading => reading.map_err(unreadable)?,
        };
        self.unpack(&reading.composition, name, path)?;

        reading.name_after(Path::new(name));
        reading.warnings.extend(
            reading
                .composition
                .is_empty()
                .then(|| "it holds no notes".into()),
        );
        let notices = reading
            .warnings
            .iter()
            .map(|warning| format!("“{name}” is open, but {warning}"));
        self.take_up(self.shelf.add(reading.composition), notices);
        Ok(Imported::Opened)
    }

    /// Refuses a file of `size` bytes that is too large to be opened, before all of it is fetched. `path` holds its start.
    pub fn check_size(name: &str, path: &Path, size: u64) -> Result<(), Error> {
        let unreadable = |cause| Error::Unreadable {
            name: name.into(),
            cause,
        };
        let mut start = Vec::new();
        let read = File::open(path).and_then(|file| file.take(64).read_to_end(&mut start));
        read.map_err(|cause| unreadable(ReadError::Io(cause)))?;
        if Font::is_one(path) {
            return Font::check_size(size).map_err(|cause| Error::NoInstrument {
                name: name.into(),
                cause: cause.to_string(),
            });
        }
        match format::check_start(&start, size) {
            Ok(()) | Err(ReadError::Backup) => Ok(()),
            Err(cause @ (ReadError::TooLarge | ReadError::UnpacksTooLarge)) => {
                Err(unreadable(cause))
            }
            // Not every recording has a mark.
            Err(_) if size > MAX_AUDIO_BYTES => Err(Error::Inaudible {
                name: name.into(),
                cause: audio_file::ReadError::TooLarge,
            }),
            Err(_) => Ok(()),
        }
    }

    /// Lays the recording at `path` under the open piece, from its start.
    pub fn add_backing(&self, name: &str, path: &Path) -> Result<(), Error> {
        let track = self.take_in_recording(name, path)?;
        self.easel().lay(track, name, Beats(0.0))
    }

    /// Writes the open piece to `path`, as it is heard. A failure leaves whatever was there.
    pub fn export(&self, format: Format, path: &Path) -> Result<(), Error> {
        let (piece, orchestra, reverb) = {
            let mut easel = self.easel();
            easel.cancel_touch();
            (
                easel.piece().clone(),
                easel.orchestra().clone(),
                easel.settings().reverb,
            )
        };
        let encoding = match format {
            Format::Composition => return self.export_composition(&piece, path),
            Format::Backup => return self.back_up(path),
            Format::Midi => return self.export_bytes(&format::write_midi(&piece), path),
            Format::Mp3 => Encoding::Mp3,
            Format::Wav => Encoding::Wav,
            Format::Flac => Encoding::Flac,
        };

        let track = piece.backing.as_ref().and_then(|backing| {
            let track = self.deck.wait_for(&backing.audio);
            track
                .inspect_err(|cause| self.tell_left_out(&backing.name, cause))
                .ok()
        });
        let settings = ExportSettings {
            rate: SampleRate::USUAL,
            threads: None,
            reverb,
        };
        let mut export = Export::new(piece, orchestra, settings)
            .map_err(io::Error::other)?
            .over(track);
        let mut writer = Writer::create(path, encoding, settings.rate, 2)?;
        while let Some(frames) = export.next_frames() {
            writer.write(frames)?;
            self.progress.report(export.share_done())?;
        }
        self.notify(export.warning());
        Ok(writer.finish()?)
    }

    /// How the export stands.
    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    /// Keeps those of the recordings of `piece` that are in its file.
    pub(super) fn unpack(&self, piece: &Composition, name: &str, path: &Path) -> Result<(), Error> {
        for (audio, _) in piece.recordings() {
            let unpacked = format::unpack(path, &audio, |file| self.library.keep_audio(file));
            unpacked.map_err(|cause| Error::Unreadable {
                name: name.into(),
                cause,
            })?;
            self.deck.try_again();
            self.easel().look_for_files();
        }
        Ok(())
    }

    /// Decodes the recording at `path`, and only then keeps it in the library.
    pub(super) fn take_in_recording(&self, name: &str, path: &Path) -> Result<Track, Error> {
        let track = Track::of_file(path).map_err(|cause| Error::Inaudible {
            name: name.into(),
            cause,
        })?;
        self.keep_file(path)?;
        self.notify(
            track.is_cut_short().then(|| {
                format!("“{name}” is open, but it ends before its header says that it does")
            }),
        );
        Ok(track)
    }

    fn import_recording(&self, name: &str, path: &Path) -> Result<(), Error> {
        let track = self.take_in_recording(name, path)?;
        let title = Path::new(name)
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy();
        self.new_piece();
        let mut easel = self.easel();
        easel.rename(&title)?;
        easel.lay(track, name, Beats(0.0))
    }

    fn export_composition(&self, piece: &Composition, path: &Path) -> Result<(), Error> {
        let open = |(audio, name): (AudioId, String)| {
            let file = File::open(self.library.audio_path(&audio));
            Some((
                audio,
                file.inspect_err(|_| self.tell_left_out(&name, crate::deck::MISSING))
                    .ok()?,
            ))
        };
        let audio = piece.recordings().into_iter().filter_map(open).collect();
        let pending = PendingFile::new(path).map_err(WriteError::Io)?;
        format::write_bundle(piece, audio, BufWriter::new(pending.file()))
            .map_err(WriteError::Io)?;
        self.progress.report(1.0)?;
        Ok(pending.finish().map_err(WriteError::Io)?)
    }

    fn export_bytes(&self, bytes: &[u8], path: &Path) -> Result<(), Error> {
        self.progress.report(1.0)?;
        Ok(PendingFile::write(path, bytes).map_err(WriteError::Io)?)
    }

    fn tell_left_out(&self, name: &str, cause: &str) {
        self.notify([format!("“{name}” is left out, because {cause}")]);
    }
}
