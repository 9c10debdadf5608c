//! A small file of the process's warnings and panics, which the user can share. Nothing is sent anywhere.
//!
//! Each line is the milliseconds since 1970, a space, and one entry.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, Once};
use std::time::SystemTime;

use log::{LevelFilter, Log, Metadata, Record};

use crate::sync::lock;

/// A file that has grown past this loses its older half.
const MOST_BYTES: u64 = 32_000;
const LONGEST_ENTRY_CHARACTERS: usize = 500;

static LOG: LogFile = LogFile(Mutex::new(None));

struct LogFile(Mutex<Option<PathBuf>>);

/// Sends warnings and panics to the file at `path` from now on.
pub fn start_log(path: &Path) {
    *lock(&LOG.0) = Some(path.into());

    static STARTED: Once = Once::new();
    STARTED.call_once(|| {
        if log::set_logger(&LOG).is_ok() {
            log::set_max_level(LevelFilter::Warn);
        }
        let earlier_hook = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            let thread = std::thread::current();
            log::error!(
                "thread {} {panic}",
                thread.name().unwrap_or("without a name")
            );
            earlier_hook(panic);
        }));
    });
}

impl Log for LogFile {
    /// Other crates' warnings are left out, since they may name the user's files and straps.
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        metadata.target().starts_with("tonebrush")
    }

    fn log(&self, record: &Record<'_>) {
        if !self.enabled(record.metadata()) {
            return;
        }
        let entry = record.args().to_string();
        if let Some(path) = &*lock(&self.0) {
            // There is nowhere to report that the log cannot be written.
            append(path, &entry).ok();
        }
    }

    fn flush(&self) {}
}

fn append(path: &Path, entry: &str) -> io::Result<()> {
    let time = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
    let entry = entry.chars().take(LONGEST_ENTRY_CHARACTERS);
    let entry = String::from_iter(entry.map(|it| if it.is_control() { ' ' } else { it }));

    path.parent().map(fs::create_dir_all).transpose()?;
    let mut file = File::options().create(true).append(true).open(path)?;
    file.write_all(format!("{} {entry}\n", time.as_millis()).as_bytes())?;
    if file.metadata()?.len() > MOST_BYTES {
        let bytes = fs::read(path)?;
        let lines = bytes[bytes.len() / 2..].split_inclusive(|&byte| byte == b'\n');
        fs::write(path, Vec::from_iter(lines.skip(1)).concat())?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_stays_small_and_keeps_the_latest_entries_whole_on_a_line_each() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("log/engine.txt");
        for number in 0..3_000 {
            append(&path, &format!("größer\n{number}")).unwrap();
        }

        let text = fs::read_to_string(&path).unwrap();
        assert!((10_000..=32_000).contains(&text.len()));
        for (line, number) in text.lines().rev().zip((0..3_000).rev()) {
            assert_eq!(line.split_once(' ').unwrap().1, format!("größer {number}"));
        }
    }
}
