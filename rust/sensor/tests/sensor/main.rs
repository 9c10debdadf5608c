//! The sensor crate from outside: bytes and files go in, and samples and features come out.

mod features;
mod files;
mod movement;
mod packets;
mod real_data;
mod straps;

use std::io::Write;
use std::path::{Path, PathBuf};

use tonebrush_sensor::Sample;
use tonebrush_sensor::signal::{Hints, Signal, SignalError};

fn hex(text: &str) -> Vec<u8> {
    let digits: Vec<u8> = text.bytes().filter(u8::is_ascii_hexdigit).collect();
    let byte = |pair: &[u8]| u8::from_str_radix(str::from_utf8(pair).unwrap(), 16).unwrap();
    digits.chunks(2).map(byte).collect()
}

/// A real file from the folder beside the checkout, if that is there.
fn real_file(name: &str) -> Option<PathBuf> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../../../shared/data")
        .join(name);
    if !path.exists() {
        // `./run test` counts these lines. They go past the test runner, which hides what a passing test prints.
        writeln!(std::io::stderr(), "skipped: there is no real file {name}").ok();
    }
    path.exists().then_some(path)
}

/// A recording, and the folder that it lies in.
struct Opened {
    signal: Signal,
    _folder: tempfile::TempDir,
}

impl Opened {
    fn try_new(name: &str, contents: impl AsRef<[u8]>, hints: Hints) -> Result<Self, SignalError> {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join(name), contents).unwrap();
        Ok(Self {
            signal: Signal::open(&folder.path().join(name), hints)?,
            _folder: folder,
        })
    }

    fn new(contents: impl AsRef<[u8]>) -> Self {
        Self::try_new("file.csv", contents, Hints::default()).unwrap()
    }

    fn samples(&self) -> Vec<Sample> {
        self.signal.samples().unwrap().map(Result::unwrap).collect()
    }
}

/// The harmonic mean of precision and recall, where a beat is found if it is within 150 ms.
fn f1(found: &[f64], truth: &[f64]) -> f64 {
    let is_near =
        |beat: &f64, others: &[f64]| others.iter().any(|other| (other - beat).abs() <= 0.15);
    let matched = |all: &[f64], others| all.iter().filter(|beat| is_near(beat, others)).count();
    2.0 * matched(truth, found).min(matched(found, truth)) as f64
        / (found.len() + truth.len()) as f64
}
