//! The ZIP archives that phone apps export, with a table for each sensor. A table is read from where it lies, and never unpacked.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use flate2::read::DeflateDecoder;
use tonebrush_messages as messages;
use zip::{CompressionMethod, ZipArchive};

use super::SignalError;

/// A table that unpacks to more is refused.
const MAX_BYTES: u64 = 1 << 30;
/// No more are looked at.
const MAX_TABLES: usize = 64;
/// Parts of names, in the order in which their tables are preferred. Gravity tells the tilt, so it is best to have it.
const PREFERRED: [&str; 4] = ["totalacceleration.", "accelerometer.", "acc", "raw data"];

/// One file of an archive.
#[derive(Clone)]
pub(super) struct Entry {
    pub name: String,
    archive: PathBuf,
    start: u64,
    packed_bytes: u64,
    bytes: u64,
    is_deflated: bool,
}

/// The tables in the file at `path`, the likeliest first. There are none if it is no archive.
pub(super) fn tables(path: &Path) -> Result<Vec<Entry>, SignalError> {
    let (mut file, mut mark) = (BufReader::new(File::open(path)?), Vec::new());
    file.by_ref().take(4).read_to_end(&mut mark)?;
    let Some(mut archive) = (mark == b"PK\x03\x04")
        .then(|| ZipArchive::new(file).ok())
        .flatten()
    else {
        return Ok(Vec::new());
    };

    let mut entries = Vec::new();
    for place in 0..archive.len() {
        let Ok(file) = archive.by_index_raw(place) else {
            continue;
        };
        let name = file.name().map(String::from).unwrap_or_default();
        let is_deflated = file.compression() == CompressionMethod::Deflated;
        let is_readable =
            !file.encrypted() && (is_deflated || file.compression() == CompressionMethod::Stored);
        if !is_table(&name.to_lowercase()) || !is_readable || entries.len() == MAX_TABLES {
            continue;
        }
        if file.size() > MAX_BYTES {
            return Err(SignalError::header(messages::signal_unpacks_too_large(
                MAX_BYTES >> 30,
            )));
        }
        entries.extend(file.data_start().map(|start| Entry {
            name,
            archive: path.into(),
            start,
            packed_bytes: file.compressed_size(),
            bytes: file.size(),
            is_deflated,
        }));
    }
    entries.sort_by_cached_key(|entry| {
        let name = entry.name.to_lowercase();
        PREFERRED
            .iter()
            .position(|it| name.contains(it))
            .unwrap_or(PREFERRED.len())
    });
    Ok(entries)
}

/// Apps add tables about the phone, and a Mac adds a hidden twin of each file.
fn is_table(name: &str) -> bool {
    let is_about_others = name
        .split('/')
        .any(|it| it == "meta" || it.starts_with("metadata.") || it.starts_with("._"));
    [".csv", ".tsv", ".txt"].iter().any(|it| name.ends_with(it)) && !is_about_others
}

impl Entry {
    /// It gives no more than its size says.
    pub(super) fn open(&self) -> io::Result<Box<dyn Read + Send>> {
        let mut file = File::open(&self.archive)?;
        file.seek(SeekFrom::Start(self.start))?;
        let packed = file.take(self.packed_bytes);
        Ok(match self.is_deflated {
            true => Box::new(DeflateDecoder::new(packed).take(self.bytes)),
            false => Box::new(packed.take(self.bytes)),
        })
    }
}
