//! `tonebrush sensor scan`

use std::io::{Write, stdout};
use std::sync::mpsc::channel;
use std::time::Instant;

use anyhow::{Result, bail};
use tonebrush_sensor::strap::{Radio, RadioEvent};

use super::duration::duration_of;
use super::warnings::printable;

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Options {
    /// How long to look
    #[arg(long, default_value_t = 5.0)]
    seconds: f64,
    /// Print an array of {"name", "address", "profile"}
    #[arg(long)]
    json: bool,
}

pub fn run(options: &Options) -> Result<()> {
    let (duration, began) = (duration_of(Some(options.seconds))?, Instant::now());
    let (sender, events) = channel();
    let radio = Radio::start(began, move |event| drop(sender.send(event)))?;
    radio.search(true);

    let mut nearby = Vec::new();
    while let Ok(event) = events.recv_timeout(duration.saturating_sub(began.elapsed())) {
        match event {
            RadioEvent::Trouble(Some(trouble)) => bail!(trouble),
            RadioEvent::Nearby(found) => nearby = found,
            _ => {}
        }
    }

    let mut out = stdout().lock();
    if options.json {
        return Ok(writeln!(out, "{}", serde_json::to_string_pretty(&nearby)?)?);
    }
    if nearby.is_empty() {
        eprintln!(
            "No strap was found. Put it on or switch it on, and close any other app that uses it."
        );
    }
    for strap in nearby {
        writeln!(
            out,
            "{}  {:<14}  {}",
            strap.address,
            strap.kind,
            printable(&strap.name)
        )?;
    }
    Ok(())
}
