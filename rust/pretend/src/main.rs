//! `pretend-straps COMMAND…` runs a command among one pretend strap of each kind.

use std::process::{Command, ExitCode};

use anyhow::{Context, Result};
use tonebrush_pretend::{BUS_VARIABLE, Bluez, Strap};

fn main() -> Result<ExitCode> {
    let mut words = std::env::args_os().skip(1);
    let program = words
        .next()
        .context("name a command to run among the pretend straps")?;
    let bluez = Bluez::start(Strap::one_of_each())?;
    // Ctrl-C reaches the command too, and the bus is cleared away once that has ended.
    ctrlc::set_handler(|| {})?;
    let status = Command::new(&program)
        .args(words)
        .env(BUS_VARIABLE, bluez.address())
        .status()
        .with_context(|| format!("{} cannot be run", program.display()))?;
    Ok(ExitCode::from(status.code().map_or(1, |code| code as u8)))
}
