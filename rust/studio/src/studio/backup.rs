//! The whole library to one file, and back. Neither holds the easel for long.

use std::fs::File;
use std::io::{self, BufReader, BufWriter};
use std::path::Path;
use std::sync::Arc;

use tonebrush_score::format::ReadError;
use tonebrush_score::{LibraryError, PendingFile, Restored};
use tonebrush_synth::audio_file::WriteError;

use super::Studio;
use crate::error::Error;

impl Studio {
    pub(super) fn back_up(&self, path: &Path) -> Result<(), Error> {
        self.autosave.flush();
        let unsaved = self.autosave.unsaved_pieces().into_iter();
        let unsaved = unsaved
            .map(|(slot, piece)| (slot.id(), Arc::unwrap_or_clone(piece)))
            .collect();
        let report = |share| self.progress.report(share).map_err(io::Error::other);

        let pending = PendingFile::new(path).map_err(WriteError::Io)?;
        let written = self
            .library
            .back_up(&unsaved, BufWriter::new(pending.file()), report);
        self.progress.report(1.0)?;
        Ok(written
            .and_then(|()| pending.finish())
            .map_err(WriteError::Io)?)
    }

    /// `name` is what the user knows the file at `path` as.
    pub(super) fn restore(&self, name: &str, path: &Path) -> Result<(), Error> {
        self.autosave.flush();
        let file = File::open(path).map_err(|cause| ReadError::Io(cause).into());
        let outcome = file.and_then(|file| self.library.restore(BufReader::new(file)));
        // Some of it may have come even if the rest has not.
        let unreadable_instruments = self.easel().reread_collection();
        self.deck.try_again();

        let Restored { added, warnings } = outcome.map_err(|error| match error {
            LibraryError::Backup(cause) => Error::Unreadable {
                name: name.into(),
                cause,
            },
            other => other.into(),
        })?;
        let summary = match added {
            0 => format!("“{name}” adds nothing that the library does not have"),
            _ => format!(
                "“{name}” is restored, and nothing was replaced. Pieces, sounds and presets added: {added}"
            ),
        };
        self.notify(
            [summary]
                .into_iter()
                .chain(warnings)
                .chain(unreadable_instruments),
        );
        Ok(())
    }
}
