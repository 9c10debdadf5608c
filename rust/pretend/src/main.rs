//! `pretend-straps COMMAND…` runs a command among one pretend strap of each kind.
//! They are out of reach for as long as there is a file at the path in `PRETEND_STRAPS_AWAY`.
//!
//! `pretend-straps --describe` and `pretend-straps --connect NAME` give the same straps as lines of text.

use std::ffi::{OsStr, OsString};
use std::process::{Command, ExitCode};
use std::time::Duration;

use anyhow::{Context, Result};
use tonebrush_pretend::{BUS_VARIABLE, Bluez, Strap, connect_strap, describe_straps};

const POLL: Duration = Duration::from_millis(50);

fn main() -> Result<ExitCode> {
    let mut words = std::env::args_os().skip(1);
    let first = words
        .next()
        .context("name a command to run among the pretend straps")?;
    match first.to_str() {
        Some("--describe") => describe_straps()?,
        Some("--connect") => connect_strap(&words.next().unwrap_or_default().to_string_lossy())?,
        _ => return run_among_straps(&first, words),
    }
    Ok(ExitCode::SUCCESS)
}

fn run_among_straps(program: &OsStr, words: impl Iterator<Item = OsString>) -> Result<ExitCode> {
    let bluez = Bluez::start(Strap::one_of_each())?;
    // Ctrl-C reaches the command too, and the bus is cleared away once that has ended.
    ctrlc::set_handler(|| {})?;
    let folder = tempfile::tempdir()?;
    let away = folder.path().join("away");
    let mut child = Command::new(program)
        .args(words)
        .env(BUS_VARIABLE, bluez.address())
        .env("PRETEND_STRAPS_AWAY", &away)
        .spawn()
        .with_context(|| format!("{} cannot be run", program.display()))?;

    let mut are_away = false;
    let status = loop {
        if let Some(status) = child.try_wait()? {
            break status;
        }
        if away.exists() != are_away {
            are_away = !are_away;
            Strap::one_of_each()
                .iter()
                .for_each(|strap| bluez.set_in_reach(strap.name, !are_away));
        }
        std::thread::sleep(POLL);
    };
    Ok(ExitCode::from(status.code().map_or(1, |code| code as u8)))
}
