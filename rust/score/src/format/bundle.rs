//! A composition with its recordings inside: a ZIP archive, described in `docs/file-format.md`.
//!
//! Entries are read by their known names, and no name in an archive ever becomes a path.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, Write};
use std::path::Path;

use zip::result::ZipError;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::{MAX_BYTES, ReadError, Reading};
use crate::backing::AudioId;
use crate::composition::Composition;

pub(super) const MARK: &[u8] = b"PK\x03\x04";
const COMPOSITION: &str = "composition.json";

fn entry_of(audio: &AudioId) -> String {
    format!("audio/{audio}")
}

/// Writes `composition` to `out`, with the files of its `recordings`. With none it is no archive, but plain text.
pub fn write(
    composition: &Composition,
    recordings: Vec<(AudioId, impl Read)>,
    mut out: impl Write + Seek,
) -> io::Result<()> {
    if recordings.is_empty() {
        out.write_all(&super::write(composition))?;
        return out.flush();
    }
    let mut archive = ZipWriter::new(out);
    let options = SimpleFileOptions::default();
    archive.start_file(COMPOSITION, options)?;
    archive.write_all(&super::write(composition))?;
    for (audio, mut file) in recordings {
        archive.start_file(
            entry_of(&audio),
            options.compression_method(CompressionMethod::Stored),
        )?;
        io::copy(&mut file, &mut archive)?;
    }
    archive.finish()?.flush()
}

pub(super) fn read(bundle: impl Read + Seek) -> Result<Reading, ReadError> {
    let (mut archive, mut text) = (ZipArchive::new(bundle).map_err(damaged)?, Vec::new());
    let entry = archive.by_name(COMPOSITION).map_err(|error| match error {
        ZipError::FileNotFound => ReadError::WrongKind("a ZIP archive"),
        other => damaged(other),
    })?;
    entry
        .take(MAX_BYTES as u64 + 1)
        .read_to_end(&mut text)
        .map_err(|error| ReadError::Damaged(error.to_string()))?;
    super::read_text(&text)
}

/// Lets `keep` read the recording `audio` out of the file at `path`, and name what it has read.
/// Returns false if the file is no bundle, or does not hold it.
pub fn unpack(
    path: &Path,
    audio: &AudioId,
    keep: impl FnOnce(&mut dyn Read) -> io::Result<AudioId>,
) -> Result<bool, ReadError> {
    let file = BufReader::new(File::open(path).map_err(ReadError::Io)?);
    let Ok(mut archive) = ZipArchive::new(file) else {
        return Ok(false);
    };
    let mut entry = match archive.by_name(&entry_of(audio)) {
        Err(ZipError::FileNotFound) => return Ok(false),
        entry => entry.map_err(damaged)?,
    };
    match keep(&mut entry) {
        Ok(found) if found == *audio => Ok(true),
        Err(error) if error.kind() != io::ErrorKind::InvalidData => Err(ReadError::Io(error)),
        _ => Err(ReadError::Damaged(
            "the recording in it is not as it was saved".into(),
        )),
    }
}

fn damaged(error: ZipError) -> ReadError {
    ReadError::Damaged(match error {
        ZipError::InvalidArchive(_) => "it is cut short, or its list of contents is".into(),
        other => other.to_string(),
    })
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;
    use crate::format::read_file;

    const SOUND: &[u8] = b"as good as a recording";

    fn bundled() -> (Composition, Vec<u8>) {
        let mut piece = crate::format::read(include_bytes!("../../fixtures/version-2.tonebrush"))
            .unwrap()
            .composition;
        let audio = AudioId::copying(SOUND, io::sink()).unwrap();
        piece.backing.as_mut().unwrap().audio = audio.clone();
        let mut bytes = io::Cursor::new(Vec::new());
        write(&piece, vec![(audio, SOUND)], &mut bytes).unwrap();
        (piece, bytes.into_inner())
    }

    fn open(bytes: &[u8]) -> Result<(Composition, Vec<u8>), ReadError> {
        let (file, mut sound) = (tempfile::NamedTempFile::new().unwrap(), Vec::new());
        fs::write(&file, bytes).unwrap();
        let piece = read_file(file.path())?.composition;
        let audio = &piece.backing.as_ref().unwrap().audio;
        unpack(file.path(), audio, |from| {
            AudioId::copying(from, &mut sound)
        })?;
        Ok((piece, sound))
    }

    #[test]
    fn a_bundle_gives_back_its_piece_and_its_recording() {
        let (piece, bytes) = bundled();
        assert_eq!(open(&bytes).unwrap(), (piece, SOUND.to_vec()));
    }

    #[test]
    fn a_bundle_that_is_cut_or_changed_is_called_damaged() {
        let (_, mut bytes) = bundled();
        let message = |bytes: &[u8]| open(bytes).unwrap_err().to_string();
        assert!(message(&bytes[..bytes.len() / 2]).starts_with("it is damaged: it is cut short"));

        let place = bytes
            .windows(SOUND.len())
            .position(|it| it == SOUND)
            .unwrap();
        bytes[place] ^= 1;
        assert!(message(&bytes).ends_with("the recording in it is not as it was saved"));
    }

    #[test]
    fn some_other_archive_is_called_one() {
        let mut archive = ZipWriter::new(io::Cursor::new(Vec::new()));
        archive
            .start_file("../homework.txt", SimpleFileOptions::default())
            .unwrap();
        let refusal = open(&archive.finish().unwrap().into_inner()).unwrap_err();
        assert!(refusal.to_string().starts_with("it is a ZIP archive, not"));
    }
}
