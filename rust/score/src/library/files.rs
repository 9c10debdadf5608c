//! Small operations on files, which the parts of the library share.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use crate::pending_file::PendingFile;

/// Everything in `folder`, which need not exist.
pub(super) fn files_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    match fs::read_dir(folder) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Vec::new()),
        entries => entries?.map(|entry| Ok(entry?.path())).collect(),
    }
}

/// Makes the folder that `path` is in, and returns `path`.
pub(super) fn prepared(path: &Path) -> io::Result<&Path> {
    path.parent().map(fs::create_dir_all).transpose()?;
    Ok(path)
}

pub(super) fn write_file(path: &Path, contents: &[u8]) -> io::Result<()> {
    PendingFile::write(prepared(path)?, contents)
}

/// `None` if there is no such file.
pub(super) fn read_if_there(path: &Path) -> io::Result<Option<Vec<u8>>> {
    match fs::read(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        contents => contents.map(Some),
    }
}

/// Its size in bytes, or 0 if it has gone.
pub(super) fn size_of_file(path: &Path) -> u64 {
    fs::metadata(path).map_or(0, |metadata| metadata.len())
}

pub(super) fn time_of(path: &Path) -> io::Result<SystemTime> {
    fs::metadata(path)?.modified()
}

pub(super) fn set_time_of(path: &Path, time: SystemTime) -> io::Result<()> {
    fs::File::open(path)?.set_modified(time)
}

pub(super) fn is_older(path: &Path, age: Duration) -> bool {
    time_of(path).is_ok_and(|time| time.elapsed().is_ok_and(|elapsed| elapsed > age))
}
