//! What bundles and backups share: ZIP archives of text and recordings, which unpack to a bounded size.
//!
//! Entries are read by their known names, and no name in an archive ever becomes a path.

use std::borrow::Cow;
use std::io::{self, Read, Seek, SeekFrom, Write};

use tonebrush_messages as messages;
use zip::result::ZipError;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::error::ReadError;
use super::limits::MAX_UNPACKED_BYTES;
use crate::backing::AudioId;

pub(super) const MARK: &[u8] = b"PK\x03\x04";
/// The first entry of a backup.
pub(crate) const BACKUP_INDEX: &str = "backup.json";
const AUDIO: &str = "audio/";

pub(crate) struct Archive<R>(ZipArchive<R>);

impl<R: Read + Seek> Archive<R> {
    /// Refuses one that would unpack to too much. No entry gives more than the size that is counted here.
    pub(crate) fn open(mut file: R) -> Result<Self, ReadError> {
        let packed = file.seek(SeekFrom::End(0)).map_err(ReadError::Io)?;
        let mut archive = Self(ZipArchive::new(file).map_err(damaged)?);
        let allowed = MAX_UNPACKED_BYTES + if archive.is_backup() { packed } else { 0 };
        let sizes = (0..archive.0.len())
            .filter_map(|place| Some(archive.0.by_index_raw(place).ok()?.size()));
        if sizes.fold(0, u64::saturating_add) > allowed {
            return Err(ReadError::UnpacksTooLarge);
        }
        Ok(archive)
    }

    pub(super) fn is_backup(&self) -> bool {
        self.0.index_for_name(BACKUP_INDEX).is_some()
    }

    /// The entry `name`, if there is one.
    pub(crate) fn text(
        &mut self,
        name: &str,
        max_bytes: usize,
    ) -> Result<Option<Vec<u8>>, ReadError> {
        let Some(mut entry) = self.entry(name)? else {
            return Ok(None);
        };
        if entry.limit() > max_bytes as u64 + 1 {
            return Err(ReadError::TooLarge);
        }
        let mut text = Vec::new();
        entry
            .read_to_end(&mut text)
            .map_err(|error| ReadError::Damaged(error.to_string()))?;
        if entry.limit() == 0 {
            return Err(ReadError::Damaged(
                messages::archive_overlong_entry().into(),
            ));
        }
        Ok(Some(text))
    }

    pub(super) fn names(&self) -> impl Iterator<Item = Cow<'_, str>> {
        self.0.file_names().flatten()
    }

    pub(crate) fn recordings(&self) -> Vec<AudioId> {
        self.names()
            .filter_map(|name| name.strip_prefix(AUDIO)?.to_owned().try_into().ok())
            .collect()
    }

    /// Lets `keep` read the recording `audio`, and name what it has read. Returns false if that is not here.
    pub(crate) fn unpack(
        &mut self,
        audio: &AudioId,
        keep: impl FnOnce(&mut dyn Read) -> io::Result<AudioId>,
    ) -> Result<bool, ReadError> {
        use io::ErrorKind::{InvalidData, InvalidInput, UnexpectedEof};
        let Some(mut entry) = self.entry(&format!("{AUDIO}{audio}"))? else {
            return Ok(false);
        };
        match keep(&mut entry) {
            Ok(found) if found == *audio => Ok(true),
            Err(error) if ![InvalidData, InvalidInput, UnexpectedEof].contains(&error.kind()) => {
                Err(ReadError::Io(error))
            }
            _ => Err(ReadError::Damaged(
                messages::archive_recording_changed().into(),
            )),
        }
    }

    /// It is read for one byte past its size, since its checksum is tested only at its end.
    fn entry(&mut self, name: &str) -> Result<Option<io::Take<impl Read + use<'_, R>>>, ReadError> {
        let entry = match self.0.by_name(name) {
            Err(ZipError::FileNotFound) => return Ok(None),
            entry => entry.map_err(damaged)?,
        };
        let size = entry.size();
        Ok(Some(entry.take(size.saturating_add(1))))
    }
}

pub(crate) fn add_text(
    archive: &mut ZipWriter<impl Write + Seek>,
    name: &str,
    text: &[u8],
) -> io::Result<()> {
    archive.start_file(name, SimpleFileOptions::default())?;
    archive.write_all(text)
}

/// Returns its size.
pub(crate) fn add_audio(
    archive: &mut ZipWriter<impl Write + Seek>,
    audio: &AudioId,
    mut file: impl Read,
) -> io::Result<u64> {
    let as_it_is = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    archive.start_file(format!("{AUDIO}{audio}"), as_it_is)?;
    io::copy(&mut file, archive)
}

fn damaged(error: ZipError) -> ReadError {
    ReadError::Damaged(match error {
        ZipError::InvalidArchive(_) => messages::archive_invalid().into(),
        other => other.to_string(),
    })
}
